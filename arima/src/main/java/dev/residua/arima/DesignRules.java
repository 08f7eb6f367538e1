package dev.residua.arima;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Refuses, by name, data and regressors from which nothing can be estimated. */
final class DesignRules {
    /** Variation below this share of the values' size is rounding error. */
    private static final double ROUNDING = 1e-14;

    private static final double MIN_SCALE = 1e-140;
    private static final double MAX_SCALE = 1e140;

    private DesignRules() {}

    static void requireVariation(ModelSpec spec, double[] levels, Whitener whitener, double[] prepared) {
        double noise = ROUNDING * largest(levels);
        if (isConstant(levels, t -> !Double.isNaN(levels[t]), noise)) {
            throw new ResiduaException("the series is constant, so no model can be fitted to it");
        }
        if (spec.isDifferenced() && isConstant(whitener.difference(prepared), whitener::hasResidual, noise)) {
            throw new ResiduaException("differencing makes the series constant, so no model can be fitted to it");
        }
    }

    static void requireEffect(TimeSeries series, Regressor term, double[] levels, double[] differenced) {
        if (largest(differenced) > ROUNDING * largest(levels)) {
            return;
        }
        int onset = term.onset(series).orElse(0);
        String reason = "differencing removes it";
        if (onset < 0 || onset >= series.length()) {
            reason = "the series runs from " + series.label(0) + " to " + series.label(series.length() - 1);
        } else if (IntStream.range(0, levels.length).allMatch(t -> levels[t] == 0 || Double.isNaN(series.value(t)))) {
            reason = "it is zero at every observation";
        }
        throw new ResiduaException("the regressor " + term + " cannot be estimated: " + reason);
    }

    /** The likelihood would be flat in the decay, and the forecasts would follow whichever value the search began at. */
    static void requireAftermath(TimeSeries series, TransferFunction function) {
        int lastFree = function.onset(series).orElse(0) + function.lastLag() - function.firstLag();
        if (IntStream.range(Math.max(0, lastFree + 1), series.length()).allMatch(t -> Double.isNaN(series.value(t)))) {
            throw new ResiduaException("the decay of " + function + " cannot be estimated: nothing was observed after "
                    + series.describe(lastFree) + "; fix " + function.decayName() + " at a value");
        }
    }

    static LeastSquares requireIndependent(List<String> names, double[][] columns) {
        LeastSquares fit = LeastSquares.of(columns);
        for (int j = 0; j < columns.length; j++) {
            if (!fit.isIndependent(j)) {
                double[] shares = fit.coefficients(columns[j]);
                double size = largest(columns[j]);
                List<String> partners = IntStream.range(0, j)
                        .filter(i -> Math.abs(shares[i]) * largest(columns[i]) > 1e-6 * size)
                        .mapToObj(names::get)
                        .toList();
                throw new ResiduaException("the regressor " + names.get(j) + " is collinear with "
                        + String.join(", ", partners) + ": drop one of them");
            }
        }
        return fit;
    }

    /** Returns the size of what the regressors leave of the differenced series. */
    static double requireRemainder(double[] levels, double[] remainder) {
        double size = largest(remainder);
        if (!(size > ROUNDING * largest(levels))) {
            throw new ResiduaException("the regressors fit the series exactly, so nothing is left to model");
        }
        if (size < MIN_SCALE || size > MAX_SCALE) {
            throw new ResiduaException("the values are too " + (size < 1 ? "small" : "large")
                    + " for their variance to be computed: rescale them");
        }
        return size;
    }

    private static boolean isConstant(double[] x, IntPredicate counts, double noise) {
        int first = -1;
        for (int t = 0; t < x.length; t++) {
            if (counts.test(t)) {
                first = first < 0 ? t : first;
                if (Math.abs(x[t] - x[first]) > noise) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }
}
