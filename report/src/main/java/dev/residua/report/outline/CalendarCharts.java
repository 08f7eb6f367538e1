package dev.residua.report.outline;

import dev.residua.core.Diagnosis;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The mean residual by hour, weekday and month, wherever the dates have several of each. */
final class CalendarCharts {
    private static final int FEWEST_IN_A_GROUP = 2;

    private CalendarCharts() {}

    static List<Block> of(Diagnosis diagnosis) {
        TimeSeries residuals = diagnosis.residuals().asSeries();
        return residuals.timeline().stream()
                .flatMap(dates -> Arrays.stream(Unit.values())
                        .filter(unit -> unit.suits(dates, residuals.length()))
                        .flatMap(unit -> chart(unit, dates, residuals).stream()))
                .<Block>map(chart -> new Figure(chart, residuals))
                .toList();
    }

    private static Optional<Chart> chart(Unit unit, Timeline dates, TimeSeries residuals) {
        Map<Integer, List<Double>> groups = new TreeMap<>();
        double spread = 0;
        for (int t = 0; t < residuals.length(); t++) {
            if (!Double.isNaN(residuals.value(t))) {
                groups.computeIfAbsent(dates.dateTime(t).get(unit.field), key -> new ArrayList<>())
                        .add(residuals.value(t));
                spread = Math.hypot(spread, residuals.value(t));
            }
        }
        groups.values().removeIf(group -> group.size() < FEWEST_IN_A_GROUP);
        if (groups.size() < 2) {
            return Optional.empty();
        }
        double deviation = spread / Math.sqrt(residuals.observedCount());
        double[] x = groups.keySet().stream().mapToDouble(key -> key).toArray();
        double[] means = groups.values().stream()
                .mapToDouble(group -> group.stream().collect(Collectors.averagingDouble(value -> value)))
                .toArray();
        double[] limits = groups.values().stream()
                .mapToDouble(group -> 2 * deviation / Math.sqrt(group.size()))
                .toArray();
        return Optional.of(Chart.builder("residuals-by-" + unit.word, "Mean residual by " + unit.word)
                .guide("Nearly all bars should stay inside the band, with no wave running through them.")
                .axes(unit.axis, "")
                .layer(Layer.band(
                        "±2 standard errors",
                        x,
                        Arrays.stream(limits).map(limit -> -limit).toArray(),
                        limits))
                .layer(Layer.bars("Mean residual", x, means))
                .build());
    }

    private enum Unit {
        HOUR("hour", "Hour", ChronoField.HOUR_OF_DAY, Frequency.HOURLY),
        WEEKDAY("weekday", "Weekday (1 is Monday)", ChronoField.DAY_OF_WEEK, Frequency.DAILY),
        MONTH("month", "Month (1 is January)", ChronoField.MONTH_OF_YEAR, Frequency.MONTHLY);

        private final String word;
        private final String axis;
        private final ChronoField field;
        private final Frequency coarsest;

        Unit(String word, String axis, ChronoField field, Frequency coarsest) {
            this.word = word;
            this.axis = axis;
            this.field = field;
            this.coarsest = coarsest;
        }

        /** The series must go round the whole day, week or year. */
        boolean suits(Timeline dates, int length) {
            return !coarsest.isShorterThan(dates.frequency())
                    && field.getRangeUnit().between(dates.dateTime(0), dates.dateTime(length)) >= 1;
        }
    }
}
