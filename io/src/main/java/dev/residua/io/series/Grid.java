package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Words;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.Fill;
import dev.residua.io.layout.Covariate;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.time.Axis;
import dev.residua.io.time.Schedule;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of one series along its axis, while they are filled and trimmed to what can be modelled. */
final class Grid {
    /** Holidays and outages leave fewer gaps than this share, so only more of them suggest a list of changes. */
    private static final double GAPS_OF_CHANGES = 0.2;

    private final Axis axis;
    private final ReadOptions options;
    private final Consumer<String> notes;
    private final Aggregator aggregator;
    /** The last slot that the whole file covers, or -1. */
    private final int fileEnd;

    private final Map<String, double[]> covariates = new LinkedHashMap<>();
    private final Map<String, Covariate> origins = new HashMap<>();
    private @Nullable Timeline timeline;
    private double[] values;

    /** Takes the values by row, and the newest time up to which they are filled. */
    Grid(Axis axis, double[] column, ReadOptions options, @Nullable LocalDateTime end, Consumer<String> notes) {
        this.axis = axis;
        this.options = options;
        this.notes = notes;
        timeline = axis.timeline;
        fileEnd = timeline == null || end == null ? -1 : lastSlotBy(timeline, end);
        axis.notes(!options.reshaped).forEach(notes);
        aggregator = new Aggregator(axis, options.aggregation);
        values = aggregator.values(column, options.frequency == null ? -1 : fileEnd, notes);
    }

    private static int lastSlotBy(Timeline timeline, LocalDateTime end) {
        int slot = -1;
        while (!timeline.dateTime(slot + 1).isAfter(end)) {
            if (++slot >= Limits.OBSERVATIONS) {
                throw Limits.exceeded("the series", Limits.OBSERVATIONS, "observations");
            }
        }
        return slot;
    }

    /** Takes the column by row. */
    void addCovariate(String name, double[] column, Covariate origin) {
        covariates.put(name, aggregator.covariate(column));
        origins.put(name, origin);
    }

    /** The start of a last period that was left out, since the rows cover only a part of it. */
    @Nullable
    LocalDateTime partPeriod() {
        return aggregator.partPeriod();
    }

    boolean isEmpty() {
        return firstKnown(values) == values.length;
    }

    TimeSeries toSeries() {
        if (options.fill == null) {
            dropShutTimes();
            suggestFilling();
        } else {
            fill(options.fill);
        }
        TimeSeries series = trimmed();
        noteHoles(series);
        series = options.datesSingleRows && axis.onlyDay != null ? series.withTimeline(axis.onlyDay) : series;
        return options.period == null ? series : series.withPeriod(options.period);
    }

    /** Days and hours that have rows but no values are shut, as if they had no rows. */
    private void dropShutTimes() {
        Timeline all = timeline;
        Schedule schedule =
                all == null || axis.rules.isOfModel(all) ? null : Schedule.ofValues(all, values, axis.rules);
        if (all == null || schedule == null) {
            return;
        }
        Timeline open = schedule.timeline();
        int[] kept = IntStream.range(0, values.length)
                .filter(t -> open.indexAt(all.dateTime(t)).isPresent())
                .toArray();
        timeline = open.from(open.indexAt(all.dateTime(kept[0])).orElseThrow());
        change(column -> pick(column, kept), column -> pick(column, kept));
        schedule.notes().forEach(notes);
    }

    private void change(UnaryOperator<double[]> ofValues, UnaryOperator<double[]> ofCovariates) {
        values = ofValues.apply(values);
        covariates.replaceAll((name, column) -> ofCovariates.apply(column));
    }

    private void fill(Fill way) {
        Filling filling = new Filling(way, values, Math.max(length(values, 0) - 1, fileEnd));
        if (!filling.isIdle()) {
            change(filling::values, filling::covariate);
            notes.accept(filling.note(!covariates.isEmpty()));
        }
    }

    private void suggestFilling() {
        int absent = axis.timesWithoutRow();
        Fill way = absent < 2 ? null : Filling.likely(values, options.aggregation == Aggregation.SUM);
        if (way == Fill.ZERO || (way != null && absent > GAPS_OF_CHANGES * axis.length())) {
            notes.accept("give " + Filling.offer(way));
        }
    }

    static double[] pick(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }

    private static int firstKnown(double[] column) {
        int first = 0;
        while (first < column.length && Double.isNaN(column[first])) {
            first++;
        }
        return first;
    }

    /** The series up to its last value, and from where every regressor has begun. */
    private TimeSeries trimmed() {
        int length = length(values, 0);
        TimeSeries series = TimeSeries.of(length == values.length ? values : Arrays.copyOf(values, length));
        series = timeline == null ? series.withPeriod(axis.undatedPeriod) : series.withTimeline(timeline);
        int start = firstKnown(values);
        String latest = null;
        for (Map.Entry<String, double[]> covariate : covariates.entrySet()) {
            Covariate origin = origin(covariate.getKey());
            double[] column = lagged(covariate.getValue(), origin.lag());
            series = series.withCovariate(covariate.getKey(), Arrays.copyOf(column, length(column, length)));
            if (firstKnown(column) > start && origin.delaysStart()) {
                start = firstKnown(column);
                latest = covariate.getKey();
            }
        }
        if (latest == null) {
            boolean fromFirstValue = options.reshaped || options.frequency != null;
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

    private Covariate origin(String covariate) {
        return Objects.requireNonNull(origins.get(covariate));
    }

    private void noteHoles(TimeSeries series) {
        series.covariateNames().stream()
                .filter(name -> origin(name).lag() == 0 && origin(name).delaysStart())
                .map(name -> noteOnHoles(series, name))
                .filter(note -> !note.isEmpty())
                .distinct()
                .forEach(notes);
    }

    private String noteOnHoles(TimeSeries series, String name) {
        double[] column = series.covariate(name).orElseThrow();
        int[] holes = IntStream.range(0, series.length())
                .filter(t -> Double.isNaN(column[t]) && !Double.isNaN(series.value(t)))
                .toArray();
        if (holes.length == 0) {
            return "";
        }
        return Cells.quote(origin(name).name()) + " has no value at " + series.describe(holes[0])
                + (holes.length == 1 ? "" : " and " + Words.count(holes.length - 1L, "more time"))
                + "; the observations that depend on it are treated as missing";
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
