package dev.residua.core.model;

import dev.residua.core.math.Polynomials;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;

/** The mean and the drift, as columns in time. */
final class Trend extends Regressor {
    static final Trend MEAN = new Trend("mean", Kind.MEAN);
    static final Trend DRIFT = new Trend("drift", Kind.DRIFT);

    private Trend(String name, Kind kind) {
        super(name, kind);
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        double[] undone = kind() == Kind.MEAN ? process.differencingPolynomial() : new double[] {1, -1};
        return new double[][] {undone.length == 1 ? ones : Polynomials.applyInverse(undone, ones)};
    }
}
