package dev.residua.forecast;

import com.google.common.math.Quantiles;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A series that follows a rule exactly: a constant, a straight line, a fixed rate of growth, or one of those plus a
 * repeating cycle. It has no shocks, so no model can be fitted, but it can be continued. Immutable.
 *
 * @since 1.1
 */
public final class ExactPattern {
    /** One value in so many may break the rule. That is rarer than a 95% interval allows. */
    private static final int VALUES_PER_BLIP = 30;

    private static final int LONGEST_UNSTATED_CYCLE = 60;
    private static final int MAX_HORIZON = 10_000;
    /** Differences below this share of the largest value are rounding error. */
    private static final double ROUNDING = 1e-12;

    private final TimeSeries series;
    private final Transform scale;
    private final int end;
    private final double slope;
    private final double[] levels;
    private final List<Integer> blips;

    private ExactPattern(TimeSeries series, Transform scale, double[] values, int cycle, double tolerance) {
        this.series = series;
        this.scale = scale;
        end = values.length;
        double rise = median(IntStream.range(cycle, end).mapToDouble(t -> values[t] - values[t - cycle]));
        slope = Math.abs(rise) > tolerance ? rise / cycle : 0;
        levels = new double[cycle];
        Arrays.setAll(
                levels,
                season -> median(IntStream.iterate(season, t -> t < end, t -> t + cycle)
                        .mapToDouble(t -> values[t] - slope * t)));
        blips = IntStream.range(0, end)
                .filter(t -> Math.abs(values[t] - rule(t)) > tolerance * end)
                .boxed()
                .toList();
    }

    /** Returns the simplest rule that every value follows, apart from at most one isolated blip in 30. */
    public static Optional<ExactPattern> in(TimeSeries series) {
        TimeSeries past = series.slice(0, Origins.observedLength(series));
        return Stream.of(Transform.none(), Transform.log())
                .filter(scale ->
                        Arrays.stream(past.values()).allMatch(value -> Double.isNaN(value) || scale.accepts(value)))
                .flatMap(scale -> on(scale, series, scale.apply(past)).stream())
                .findFirst();
    }

    private static Optional<ExactPattern> on(Transform scale, TimeSeries series, double[] values) {
        double tolerance = ROUNDING
                * Arrays.stream(values)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        int count = series.observedCount();
        return IntStream.concat(IntStream.rangeClosed(1, LONGEST_UNSTATED_CYCLE), IntStream.of(series.period()))
                .filter(cycle -> cycle == 1 ? count >= 2 : count >= (cycle == series.period() ? 2 : 3) * cycle + 2)
                .filter(cycle -> risesEvenly(values, cycle, tolerance, count / VALUES_PER_BLIP))
                .mapToObj(cycle -> new ExactPattern(series, scale, values, cycle, tolerance))
                .filter(ExactPattern::holds)
                .findFirst();
    }

    /** A quick test that nearly every series fails within a few values. One blip upsets four of these differences. */
    private static boolean risesEvenly(double[] values, int cycle, double tolerance, int blipsAllowed) {
        int upsets = 0;
        for (int t = cycle + 1; t < values.length && upsets <= 4 * blipsAllowed; t++) {
            upsets += Math.abs(values[t] - values[t - cycle] - values[t - 1] + values[t - cycle - 1]) > 4 * tolerance
                    ? 1
                    : 0;
        }
        return upsets <= 4 * blipsAllowed;
    }

    /** Any two values lie on a line, and three often do, so a slope needs four. */
    private boolean holds() {
        int count = series.observedCount();
        return Arrays.stream(levels).allMatch(Double::isFinite)
                && (slope == 0 || count >= 4)
                && blips.size() <= count / VALUES_PER_BLIP
                && blips.stream().noneMatch(t -> t == end - 1 || blips.contains(t + 1));
    }

    private static double median(DoubleStream values) {
        double[] known = values.filter(Double::isFinite).toArray();
        return known.length == 0 ? Double.NaN : Quantiles.median().computeInPlace(known);
    }

    private double rule(int index) {
        return levels[index % levels.length] + slope * index;
    }

    /** Returns the value at a step after the last one that is present, counted from 1. */
    public double point(int step) {
        return scale.invert(rule(end + step - 1));
    }

    /**
     * Returns the continuation in the form of {@link ForecastTable#toSummary()}, without a model. The intervals have no
     * width, unless there were blips.
     *
     * @throws ResiduaException unless the horizon is from 1 to 10,000 and each coverage is between 0 and 1
     */
    public Summary toSummary(int horizon, double... coverages) {
        if (horizon < 1 || horizon > MAX_HORIZON) {
            throw new ResiduaException("the horizon must be from 1 to " + MAX_HORIZON + ", not " + horizon);
        }
        double deviation = Math.sqrt(blips.stream()
                        .mapToDouble(t -> Math.pow(scale.apply(series.value(t)) - rule(t), 2))
                        .sum()
                / series.observedCount());
        boolean neverNegative = Arrays.stream(series.values()).noneMatch(value -> value < 0);
        ForecastSheet sheet = new ForecastSheet(
                series.slice(0, end),
                horizon,
                ForecastSheet.valid(coverages),
                this::point,
                (step, coverage) -> Math.max(
                        neverNegative ? Math.min(0, point(step)) : Double.NEGATIVE_INFINITY,
                        scale.invert(rule(end + step - 1) + deviation * Tails.normalQuantile((1 + coverage) / 2))));
        return sheet.summary(series, "", new double[0][])
                .note(this + ". No model was fitted: the pattern is continued, and the intervals assume that it lasts.")
                .build();
    }

    /** Returns the rule in words. */
    @Override
    public String toString() {
        String trend = scale.equals(Transform.none()) ? "follows a straight line" : "changes at a fixed rate";
        String cycle = "repeats a cycle of " + levels.length;
        String rule = levels.length == 1
                ? (slope == 0 ? "is constant" : trend)
                : slope == 0 ? cycle : trend + " and " + cycle;
        String except = blips.size() == 1 ? series.label(blips.get(0)) : blips.size() + " blips";
        return "The series " + rule + (blips.isEmpty() ? "" : ", except for " + except);
    }
}
