package dev.residua.structure;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** Series with a covariate named x, for the checks of a regression. */
final class Regressions {
    private Regressions() {}

    static double[] autoregression(int n, double phi, double drift, RandomGenerator random) {
        return Data.simulate(n, random, (t, last) -> drift + phi * last).values();
    }

    static double[] values(int n, IntToDoubleFunction rule) {
        double[] values = new double[n];
        Arrays.setAll(values, rule);
        return values;
    }

    /** Returns an effect plus errors, with x as its covariate. */
    static TimeSeries of(double[] x, IntToDoubleFunction effect, double[] errors) {
        return TimeSeries.of(values(errors.length, t -> effect.applyAsDouble(t) + errors[t]))
                .withCovariate("x", x);
    }

    static Diagnostics asymptotic(DiagnosticCheck... checks) {
        return Diagnostics.of(checks).withEstimator(Data.ESTIMATOR).withReplicates(0);
    }

    /** Returns the largest share of so many trials that a true rate exceeds only once in 700. */
    static double atMost(double rate, int trials) {
        return rate + 3 * Math.sqrt(rate * (1 - rate) / trials);
    }
}
