package dev.residua.outliers;

import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The effect of each type of outlier on a series, as a filter that is applied to a single impulse. */
record Shapes(SearchOptions options, TimeSeries series, ArimaProcess process, Map<Event, Regressor> named) {
    Shapes(SearchOptions options, TimeSeries series, ArimaProcess process) {
        this(options, series, process, new ConcurrentHashMap<>());
    }

    /** Returns the shapes at other ARMA coefficients, which share the regressors made so far. */
    Shapes under(ArimaProcess other) {
        return new Shapes(options, series, other, named);
    }

    /** Added in a recursion, it keeps a decaying sum and its square from the subnormal numbers, which are very slow. */
    private static final double FLOOR = 1e-140;

    /** Returns x convolved with the effect of a type; for an additive outlier that is x itself, not a copy. */
    double[] apply(OutlierType type, double[] x) {
        return switch (type) {
            case AO -> x;
            case LS, TC -> accumulate(x, decay(type));
            case SLS -> Polynomials.applyInverse(Polynomials.of(new double[] {1}, -1, series.period()), x);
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
        return named.computeIfAbsent(event, this::name);
    }

    private Regressor name(Event event) {
        String date = series.label(event.index());
        return event.type() == OutlierType.TC && options.delta().isPresent()
                ? Regressor.temporaryChange(date, options.delta().getAsDouble())
                : Regressor.outlier(event.type(), date);
    }

    /** Adds the squares of {@link #apply}, with a sign, to some sums in place. */
    void addSquares(OutlierType type, double[] x, double sign, double[] sums) {
        double[] terms = isStep(type) ? x : apply(type, x);
        double decay = decay(type);
        double sum = 0;
        for (int t = 0; t < sums.length; t++) {
            sum = terms[t] + FLOOR + decay * sum;
            sums[t] += sign * sum * sum;
        }
    }

    /** Returns whether the effect of a type falls by a fixed share, its {@link #decay}, at each step. */
    static boolean isStep(OutlierType type) {
        return type != OutlierType.IO && type != OutlierType.SLS;
    }

    double decay(OutlierType type) {
        return switch (type) {
            case LS -> 1;
            case TC -> options.delta().orElse(OutlierType.defaultDecay(series.period()));
            case AO, IO, SLS -> 0;
        };
    }

    private static double[] accumulate(double[] x, double decay) {
        double[] sums = new double[x.length];
        double sum = 0;
        for (int t = 0; t < sums.length; t++) {
            sum = x[t] + FLOOR + decay * sum;
            sums[t] = sum;
        }
        return sums;
    }
}
