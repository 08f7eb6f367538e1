package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Words;
import dev.residua.io.time.Axis;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of one series along its axis, while they are trimmed to what can be modelled. */
final class Grid {
    private static final int FEWEST_WEEKEND_DAYS = 4;

    private @Nullable Timeline timeline;
    private final int undatedPeriod;
    private double[] values;
    private final Map<String, double[]> covariates = new LinkedHashMap<>();
    private final Map<String, Integer> lags = new HashMap<>();

    Grid(Axis axis, double[] values) {
        timeline = axis.timeline;
        undatedPeriod = axis.undatedPeriod();
        this.values = values;
    }

    void addCovariate(String name, double[] column, int lag) {
        covariates.put(name, column);
        lags.put(name, lag);
    }

    /** Days with rows but never a value on Saturday or Sunday are business days. */
    void dropEmptyWeekends(Consumer<String> notes) {
        Timeline days = timeline;
        if (days == null || days.frequency() != Frequency.DAILY || days.step() != 1) {
            return;
        }
        int firstDay = days.dateTime(0).getDayOfWeek().ordinal();
        IntPredicate isWeekend = day -> (firstDay + day) % 7 >= DayOfWeek.SATURDAY.ordinal();
        int[] weekends = IntStream.range(firstValue(), length(values, 0))
                .filter(isWeekend)
                .toArray();
        if (weekends.length < FEWEST_WEEKEND_DAYS
                || Arrays.stream(weekends).anyMatch(day -> !Double.isNaN(values[day]))) {
            return;
        }
        int[] kept =
                IntStream.range(0, values.length).filter(isWeekend.negate()).toArray();
        timeline = Timeline.of(Frequency.BUSINESS_DAILY, days.dateTime(kept[0]));
        values = pick(values, kept);
        covariates.replaceAll((name, column) -> pick(column, kept));
        notes.accept("no Saturday or Sunday has a value, so the series was read as Monday to Friday");
    }

    static double[] pick(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }

    boolean isEmpty() {
        return firstValue() == values.length;
    }

    private int firstValue() {
        return firstKnown(values);
    }

    private static int firstKnown(double[] column) {
        int first = 0;
        while (first < column.length && Double.isNaN(column[first])) {
            first++;
        }
        return first;
    }

    /** The series up to its last value, and from where every regressor has begun. */
    TimeSeries toSeries(boolean fromFirstValue, Consumer<String> notes) {
        int length = length(values, 0);
        TimeSeries series = TimeSeries.of(length == values.length ? values : Arrays.copyOf(values, length));
        series = timeline == null ? series.withPeriod(undatedPeriod) : series.withTimeline(timeline);
        int start = firstValue();
        String latest = null;
        for (Map.Entry<String, double[]> covariate : covariates.entrySet()) {
            double[] column = lagged(covariate.getValue(), lags.getOrDefault(covariate.getKey(), 0));
            series = series.withCovariate(covariate.getKey(), Arrays.copyOf(column, length(column, length)));
            if (firstKnown(column) > start) {
                start = firstKnown(column);
                latest = covariate.getKey();
            }
        }
        if (latest == null) {
            return fromFirstValue && start > 0 ? series.slice(start, length) : series;
        }
        if (start >= length) {
            throw new ResiduaException(
                    "the regressor " + Cells.quote(latest) + " has no value where the series has one");
        }
        notes.accept("skipped " + Words.count(start, "leading row") + ", since " + Cells.quote(latest)
                + " has no value before " + series.describe(start));
        return series.slice(start, length);
    }

    private static double[] lagged(double[] column, int lag) {
        double[] shifted = new double[column.length + lag];
        Arrays.fill(shifted, 0, lag, Double.NaN);
        System.arraycopy(column, 0, shifted, lag, column.length);
        return shifted;
    }

    /** The length without trailing gaps. */
    private static int length(double[] column, int shortest) {
        int length = column.length;
        while (length > shortest && Double.isNaN(column[length - 1])) {
            length--;
        }
        return length;
    }
}
