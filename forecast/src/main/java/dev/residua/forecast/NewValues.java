package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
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

    final FittedModel model;
    final TimeSeries series;
    /** The index in the series of the first time after the fit. */
    final int fitEnd;

    final ErrorScale scale;
    /** The largest score that raises no alarm. */
    final double limit;

    final List<Value> values = new ArrayList<>();

    /** The new times that have a value, but none of a lagged column to forecast it from. */
    final List<String> unjudged;

    /** Forecast and limits are on the original scale. A value outside the transform's range has an infinite score. */
    record Value(
            int index, double forecast, double lower, double upper, double score, double pValue, boolean unusual) {}

    NewValues(FittedModel model, TimeSeries window, double rate) {
        this.model = model;
        Transform transform = model.spec().transform();
        double[] usable = window.values();
        Arrays.setAll(usable, t -> transform.accepts(usable[t]) ? usable[t] : Double.NaN);
        FittedModel applied = model.extendTo(window.withValues(usable));
        double[] kept = applied.series().values();
        double[] all = kept.clone();
        int offset = all.length - window.length();
        List<Integer> leftOut = new ArrayList<>();
        for (int t = Math.max(0, offset); t < all.length; t++) {
            if (Double.isNaN(kept[t]) && !Double.isNaN(usable[t - offset])) {
                leftOut.add(t);
            } else {
                all[t] = window.value(t - offset);
            }
        }
        series = applied.series().withValues(all);
        String last = model.series().label(model.series().length() - 1);
        fitEnd = series.locate(last).orElseThrow() + 1;
        if (fitEnd > series.length()) {
            throw new ResiduaException("the series ends at " + series.label(series.length() - 1)
                    + ", before the model's last observation at " + last);
        }
        unjudged = leftOut.stream().filter(t -> t >= fitEnd).map(series::label).toList();
        scale = new ErrorScale(model);
        limit = -Tails.studentQuantile(SHARE * rate / 2, scale.degreesOfFreedom);
        double reach = scale.standardised(limit);
        ResidualTable table = ResidualTable.of(applied);
        int setAside = 0;
        for (int t = fitEnd; t < all.length; t++) {
            if (Double.isNaN(all[t]) || Double.isNaN(table.prediction(t))) {
                continue;
            }
            Value value = judge(t, table, reach);
            values.add(value);
            if (value.unusual() && t + 1 < all.length && setAside++ < MOST_SET_ASIDE) {
                kept[t] = Double.NaN;
                table = ResidualTable.of(model.applyTo(series.withValues(kept)));
            }
        }
    }

    private Value judge(int index, ResidualTable table, double reach) {
        Transform transform = model.spec().transform();
        double mean = table.prediction(index);
        double deviation = table.deviation(index);
        double observed = series.value(index);
        double score = transform.accepts(observed)
                ? scale.score((transform.apply(observed) - mean) / deviation)
                : Double.NEGATIVE_INFINITY;
        return new Value(
                index,
                transform.invert(mean),
                transform.invert(mean - reach * deviation),
                transform.invert(mean + reach * deviation),
                score,
                Double.isFinite(score) ? Tails.twoSidedStudent(score, scale.degreesOfFreedom) : 0,
                Math.abs(score) > limit);
    }

    String when(Value value) {
        return (series.timeline().isPresent() ? "" : "position ") + series.label(value.index());
    }
}
