package dev.residua.forecast;

import com.google.common.math.Quantiles;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A series that follows a rule exactly: a constant, a straight line, a fixed rate of growth, or one of those plus a
 * repeating cycle and the effects of regressors. It has no shocks, so no model can be fitted, but it can be continued. Immutable.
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
    private final ExactEffects effects;
    private final ForecastLayout layout;
    private final boolean allowsNegative;

    /** The values are on the scale, and without the effects. */
    private ExactPattern(
            TimeSeries series, Transform scale, double[] values, int cycle, double tolerance, ExactEffects effects) {
        this.series = series;
        this.scale = scale;
        this.effects = effects;
        layout = ForecastLayout.PLAIN;
        allowsNegative = false;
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

    private ExactPattern(ExactPattern pattern, ForecastLayout layout, boolean allowsNegative) {
        series = pattern.series;
        scale = pattern.scale;
        end = pattern.end;
        slope = pattern.slope;
        levels = pattern.levels;
        blips = pattern.blips;
        effects = pattern.effects;
        this.layout = layout;
        this.allowsNegative = allowsNegative;
    }

    /** Returns the simplest rule that every value follows, apart from at most one isolated blip in 30. */
    public static Optional<ExactPattern> in(TimeSeries series) {
        ModelSpec plain = ModelSpec.arima(0, 0, 0);
        return in(series, plain).or(() -> in(series, plain.withTransform(Transform.log())));
    }

    /**
     * As {@link #in(TimeSeries)}, but only on the scale of a model's transform, and with its regressors. Its other terms
     * play no part. With regressors, the rule must settle the effect of each that has varied, leave no blip, and have no cycle but that
     * of the period.
     *
     * @throws ResiduaException if the series lacks what a regressor needs
     * @since 1.2.0
     */
    public static Optional<ExactPattern> in(TimeSeries given, ModelSpec model) {
        TimeSeries series =
                model.withClosures(List.of()).withRunningTotal(false).prepare(given);
        TimeSeries past = series.slice(0, Origins.observedLength(series));
        Transform scale = model.transform();
        if (!Arrays.stream(past.values()).allMatch(value -> Double.isNaN(value) || scale.accepts(value))) {
            return Optional.empty();
        }
        return model.regressors().isEmpty()
                ? on(scale, series, scale.apply(past))
                : besideRegressors(model.regressors(), scale, series, scale.apply(past));
    }

    private static double tolerance(double[] values) {
        return ROUNDING
                * Arrays.stream(values)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
    }

    private static Optional<ExactPattern> besideRegressors(
            List<Regressor> regressors, Transform scale, TimeSeries series, double[] values) {
        for (int cycle : new int[] {1, series.period()}) {
            for (boolean hasSlope : new boolean[] {false, true}) {
                Optional<ExactPattern> pattern = ExactEffects.fit(regressors, series, values, cycle, hasSlope)
                        .map(effects -> {
                            double[] rest = effects.over(series, values.length);
                            Arrays.setAll(rest, t -> values[t] - rest[t]);
                            return new ExactPattern(series, scale, rest, cycle, tolerance(values), effects);
                        })
                        .filter(found -> found.holds() && found.blips.isEmpty());
                if (pattern.isPresent()) {
                    return pattern;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<ExactPattern> on(Transform scale, TimeSeries series, double[] values) {
        double tolerance = tolerance(values);
        int count = series.observedCount();
        return IntStream.concat(IntStream.rangeClosed(1, LONGEST_UNSTATED_CYCLE), IntStream.of(series.period()))
                .filter(cycle -> cycle == 1 ? count >= 2 : count >= (cycle == series.period() ? 2 : 3) * cycle + 2)
                .filter(cycle -> risesEvenly(values, cycle, tolerance, count / VALUES_PER_BLIP))
                .mapToObj(cycle -> new ExactPattern(series, scale, values, cycle, tolerance, ExactEffects.NONE))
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
                && blips.stream().noneMatch(t -> t == end - 1 || blips.contains(t + 1))
                && !isRareDemand();
    }

    /** Whole numbers among zeros are no blips, but the sales of a slow item, whose mean is above 0. */
    private boolean isRareDemand() {
        return !blips.isEmpty()
                && IntStream.range(0, end).allMatch(t -> rule(t) == 0)
                && blips.stream().allMatch(t -> series.value(t) > 0 && series.value(t) % 1 == 0);
    }

    private static double median(DoubleStream values) {
        double[] known = values.filter(Double::isFinite).toArray();
        return known.length == 0 ? Double.NaN : Quantiles.median().computeInPlace(known);
    }

    private double rule(int index) {
        return levels[Math.floorMod(index, levels.length)] + slope * index;
    }

    /**
     * Returns the value at a step after the last one that is present, counted from 1.
     *
     * @throws ResiduaException if a regressor does not reach that far
     */
    public double point(int step) {
        double effect = effects.regressors.isEmpty() ? 0 : effects.over(series, end + step)[end + step - 1];
        return scale.invert(rule(end + step - 1) + effect);
    }

    /**
     * Returns the pattern with so many simulated paths in its summary. They differ only if there were blips.
     *
     * @throws ResiduaException unless the count is from 0 to 10,000
     * @since 1.2.0
     */
    public ExactPattern withPaths(int count, long seed) {
        return new ExactPattern(this, layout.withPaths(count, seed), allowsNegative);
    }

    /**
     * Returns the pattern with means in its summary, in place of medians. They differ only after a transform, with blips.
     *
     * @since 1.2.0
     */
    public ExactPattern withMeans() {
        return new ExactPattern(this, layout.withMeans(), allowsNegative);
    }

    /**
     * Returns the pattern with bounds and paths that may fall below zero though the series never has.
     *
     * @since 1.2.0
     */
    public ExactPattern withoutFloor() {
        return new ExactPattern(this, layout, true);
    }

    /**
     * Returns the pattern with totals in its summary, as {@link ForecastTable#withTotals} has them.
     *
     * @since 1.2.0
     */
    public ExactPattern withTotals(TotalPeriod period) {
        return new ExactPattern(this, layout.withTotals(period), allowsNegative);
    }

    /**
     * Returns the pattern with so many backcasts in its summary, as {@link ForecastTable#withBackcasts} has them.
     *
     * @throws ResiduaException unless the number is from 0 to 10,000
     * @since 1.2.0
     */
    public ExactPattern withBackcasts(int steps) {
        return new ExactPattern(this, layout.withBackcasts(steps), allowsNegative);
    }

    /**
     * Returns the continuation in the form of {@link ForecastTable#toSummary()}, without a model. The intervals have no
     * width, unless there were blips.
     *
     * @throws ResiduaException unless the horizon is from 1 to 10,000, every regressor reaches that far, and each coverage is
     *     between 0 and 1
     */
    public Summary toSummary(int horizon, double... coverages) {
        if (horizon < 1 || horizon > MAX_HORIZON) {
            throw new ResiduaException("the horizon must be from 1 to " + MAX_HORIZON + ", not " + horizon);
        }
        double deviation = Math.sqrt(blips.stream()
                        .mapToDouble(t -> Math.pow(scale.apply(series.value(t)) - rule(t), 2))
                        .sum()
                / series.observedCount());
        double[] added = effects.over(series, end + horizon);
        double[] future = IntStream.range(end, end + horizon)
                .mapToDouble(t -> rule(t) + added[t])
                .toArray();
        PatternTable table = new PatternTable(
                series, scale, deviation, ForecastSheet.valid(coverages), layout.means(), allowsNegative);
        return layout.summary(series, table.sheet(future, false), steps -> table.sheet(earlier(steps), true), "")
                .note(this + ". No model was fitted: the pattern is continued, and the intervals assume that it lasts.")
                .build();
    }

    /** Returns the rule's values going back from the first value, on its scale. */
    private double[] earlier(int steps) {
        double[] values = effects.before(series, steps);
        int first = Origins.leadingGaps(series);
        Arrays.setAll(values, i -> values[i] + rule(first - 1 - i));
        return values;
    }

    /** Returns the rule in words. */
    @Override
    public String toString() {
        String line = "follows a straight line" + (scale.equals(Transform.none()) ? "" : " once it is transformed");
        String trend = scale.equals(Transform.log()) ? "changes at a fixed rate" : line;
        String cycle = "repeats a cycle of " + levels.length;
        String rule = levels.length == 1
                ? (slope == 0 ? "is constant" : trend)
                : slope == 0 ? cycle : trend + " and " + cycle;
        if (!effects.regressors.isEmpty()) {
            return "The series " + rule + ", apart from the exact effect of "
                    + effects.regressors.stream().map(Regressor::name).collect(Collectors.joining(", "));
        }
        String except = blips.size() == 1 ? series.label(blips.get(0)) : blips.size() + " one-off values";
        return "The series " + rule + (blips.isEmpty() ? "" : ", except for " + except);
    }
}
