package dev.residua.testkit;

import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/** Draws residuals and series, with the fault of an alternative in them. */
record Sampler(Setup setup, int period, Alternative alternative) {
    /** Keeps series positive, for checks that try a transform. */
    private static final double LEVEL = 20;

    /** The standard deviation of fitted values that go with bare residuals, in shocks. */
    private static final double FITTED_SPREAD = 3;

    Residuals residuals(int n, RandomGenerator random) {
        double[] values = alternative.shocks(n, period, random);
        double[] fitted = new double[n];
        for (int t = 0; t < n; t++) {
            double level = random.nextGaussian();
            fitted[t] = LEVEL + FITTED_SPREAD * level;
            values[t] = values[t] * Math.exp(alternative.levelStrength() * level) + alternative.effect(t, n);
        }
        return Residuals.of(setup.series(values, period)).withFittedValues(fitted);
    }

    /** Returns a series that leaves n residuals. */
    TimeSeries series(TrueModel model, int n, RandomGenerator random) {
        int lost = model.lost(period);
        double[] shocks = new double[lost + n];
        System.arraycopy(alternative.shocks(n, period, random), 0, shocks, lost, n);
        double[] start = new double[shocks.length];
        double[] values = ArimaFilter.of(model.process(period), start).colour(shocks, start);
        Arrays.setAll(values, t -> values[t] + alternative.effect(t - lost, n));
        double strength = alternative.levelStrength();
        if (strength != 0) {
            double[] levels = StatUtils.normalize(values);
            Arrays.setAll(values, t -> Math.exp(strength * levels[t]));
        } else if (model.spec().hasMean() || model.spec().isDifferenced()) {
            double level = LEVEL - StatUtils.min(values);
            Arrays.setAll(values, t -> level + values[t]);
        }
        Transform transform = model.spec().transform();
        if (!transform.equals(Transform.none())) {
            double unit = 1 / (2 * StatUtils.max(values) * Math.max(1, Math.abs(transform.power())));
            Arrays.setAll(values, t -> transform.invert(unit * values[t]));
        }
        return setup.series(values, period);
    }
}
