package dev.residua.outliers;

import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;

/** The effect of each type of outlier on a series, as a filter that is applied to a single impulse. */
record Shapes(SearchOptions options, TimeSeries series, ArimaProcess process) {
    /** Returns x convolved with the effect of a type; for an additive outlier that is x itself, not a copy. */
    double[] apply(OutlierType type, double[] x) {
        return switch (type) {
            case AO -> x;
            case LS -> accumulate(x, 1, 1);
            case TC -> accumulate(x, options.delta().orElse(OutlierType.defaultDecay(series.period())), 1);
            case SLS -> accumulate(x, 1, series.period());
            case IO ->
                Polynomials.applyInverse(
                        Polynomials.multiply(process.differencingPolynomial(), process.arPolynomial()),
                        Polynomials.apply(process.maPolynomial(), x));
        };
    }

    /** Returns the effect on the series of an outlier of size 1. */
    double[] column(Event event) {
        return regressor(event).columns(series, series.length(), process)[0];
    }

    Regressor regressor(Event event) {
        String date = series.label(event.index());
        return event.type() == OutlierType.TC && options.delta().isPresent()
                ? Regressor.temporaryChange(date, options.delta().getAsDouble())
                : Regressor.outlier(event.type(), date);
    }

    private static double[] accumulate(double[] x, double decay, int step) {
        double[] sums = x.clone();
        for (int t = step; t < sums.length; t++) {
            // A decaying sum would otherwise end in subnormal numbers, which are very slow.
            if (Math.abs(sums[t - step]) > 1e-150) {
                sums[t] += decay * sums[t - step];
            }
        }
        return sums;
    }
}
