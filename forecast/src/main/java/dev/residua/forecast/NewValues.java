package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Tails;
import dev.residua.core.model.CountDistribution;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The observations after a fit, each against its one-step forecast. A value beyond its limits is a gap to the forecasts
 * after it, so that one wrong figure does not make its successors look wrong too.
 */
final class NewValues {
    /** The part of the false alarms that single values get. Runs and spread share the rest. */
    static final double SHARE = 0.6;

    /** Each costs a pass over the series, and by then the model has long been given up. */
    private static final int MOST_SET_ASIDE = 12;

    private static final double SMALLEST_TAIL = 1e-15;
    private static final double LARGEST_COUNT = 1e7;

    final FittedModel model;
    /** As it was recorded. */
    final TimeSeries series;
    /** As the model prepares it. */
    final TimeSeries modelled;
    /** The index in the series of the first time after the fit. */
    final int fitEnd;

    final ErrorScale scale;
    /** The largest score that raises no alarm. */
    final double limit;

    final List<Value> values = new ArrayList<>();
    /** Those of them that are not at closed times. */
    final List<Value> open = new ArrayList<>();

    /** The new times that have a value, but lack a lagged column or the previous total to forecast it from. */
    final List<String> unjudged;
    /** The number of new values at closed times that are 0, as they should be. */
    int closedAsExpected;

    /** Forecast and limits are on the original scale. A value outside the transform's range has an infinite score. */
    record Value(
            int index, double forecast, double lower, double upper, double score, double pValue, boolean unusual) {}

    NewValues(FittedModel model, TimeSeries window, double rate) {
        this.model = model;
        modelled = model.extendTo(window).series();
        double[] all = modelled.asRecorded().values();
        boolean[] closed = model.spec().closedTimes(modelled, all.length);
        int offset = all.length - window.length();
        List<Integer> leftOut = new ArrayList<>();
        for (int t = Math.max(0, offset); t < all.length; t++) {
            if (Double.isNaN(modelled.value(t)) && !closed[t] && !Double.isNaN(window.value(t - offset))) {
                leftOut.add(t);
            }
        }
        series = modelled.asRecorded();
        String last = model.series().label(model.series().length() - 1);
        fitEnd = series.locate(last).orElseThrow() + 1;
        if (fitEnd > series.length()) {
            throw new ResiduaException("the series ends at " + series.label(series.length() - 1)
                    + ", before the model's last observation at " + last);
        }
        unjudged = leftOut.stream().filter(t -> t >= fitEnd).map(series::label).toList();
        scale = new ErrorScale(model);
        limit = -Tails.studentQuantile(SHARE * rate / 2, scale.degreesOfFreedom);
        double[] kept = modelled.values();
        Arrays.setAll(kept, t -> isPossible(kept[t]) ? kept[t] : Double.NaN);
        FittedModel applied = model.applyTo(modelled.withValues(kept));
        ResidualTable table = ResidualTable.of(applied);
        int setAside = 0;
        for (int t = fitEnd; t < all.length; t++) {
            if (closed[t]) {
                watch(t, table.asRecorded(t, 0));
            } else if (!Double.isNaN(modelled.value(t)) && !Double.isNaN(table.prediction(t))) {
                Value value = applied.countAt(t).isPresent() ? judgeCount(t, applied, table) : judge(t, table);
                values.add(value);
                open.add(value);
                if (value.unusual() && t + 1 < all.length && setAside++ < MOST_SET_ASIDE) {
                    kept[t] = Double.NaN;
                    applied = model.applyTo(modelled.withValues(kept));
                    table = ResidualTable.of(applied);
                }
            }
        }
    }

    private boolean isPossible(double value) {
        ModelSpec spec = model.spec();
        if (spec.shocks() == Shocks.COUNTS) {
            return value >= 0 && value % 1 == 0 && value <= LARGEST_COUNT;
        }
        return spec.transform().accepts(value) && !(spec.isRunningTotal() && value < 0);
    }

    /** A closed time has one right value. That is no error of forecast, so it stays out of the runs and the spread. */
    private void watch(int index, double expected) {
        double excess = series.value(index) - expected;
        if (excess == 0) {
            closedAsExpected++;
        } else if (!Double.isNaN(excess)) {
            values.add(new Value(index, expected, expected, expected, excess * Double.POSITIVE_INFINITY, 0, true));
        }
    }

    private Value judge(int index, ResidualTable table) {
        Transform transform = model.spec().transform();
        double mean = table.prediction(index);
        double deviation = table.deviation(index);
        double reach = scale.standardised(limit);
        double observed = modelled.value(index);
        double score = isPossible(observed)
                ? scale.score((transform.apply(observed) - mean) / deviation)
                : Math.copySign(Double.POSITIVE_INFINITY, observed - transform.invert(mean));
        return new Value(
                index,
                table.asRecorded(index, transform.invert(mean)),
                table.asRecorded(index, transform.invert(mean - reach * deviation)),
                table.asRecorded(index, transform.invert(mean + reach * deviation)),
                score,
                pValue(score),
                Math.abs(score) > limit);
    }

    /** A single count is judged by its exact tail, so that no alarm is the luck of a draw. Runs take the randomised score. */
    private Value judgeCount(int index, FittedModel applied, ResidualTable table) {
        CountDistribution count = applied.countAt(index).orElseThrow();
        double observed = modelled.value(index);
        double beyond = Math.max(SMALLEST_TAIL, Tails.normal(scale.standardised(limit)));
        double lower = count.quantile(beyond);
        double upper = count.quantile(1 - beyond);
        boolean unusual = !isPossible(observed) || observed < lower || observed > upper;
        double score = Math.copySign(Double.POSITIVE_INFINITY, observed - count.mean());
        double pValue = 0;
        if (isPossible(observed)) {
            double tail = Math.min(0.5, Math.min(count.atMost(observed), count.atLeast(observed)));
            pValue = pValue(scale.score(Tails.normalQuantile(Math.max(SMALLEST_TAIL, tail))));
            double randomised = scale.score(table.standardised(index));
            score = unusual ? randomised : Math.max(-limit, Math.min(limit, randomised));
        }
        return new Value(
                index,
                table.asRecorded(index, count.mean()),
                table.asRecorded(index, lower),
                table.asRecorded(index, upper),
                score,
                pValue,
                unusual);
    }

    private double pValue(double score) {
        return Double.isFinite(score) ? Tails.twoSidedStudent(score, scale.degreesOfFreedom) : 0;
    }

    String when(Value value) {
        return (series.timeline().isPresent() ? "" : "position ") + series.label(value.index());
    }
}
