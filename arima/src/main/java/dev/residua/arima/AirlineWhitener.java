package dev.residua.arima;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;

/**
 * The exact whitener for (0 d q)(0 D 1) with a small q and no gaps, at a cost that does not grow with the period.
 *
 * <p>Write w = θ(B)u. Then u is one first-order moving average for each season, and they all have the same gains. The
 * q values of w before the sample, which u needs, are integrated out: they act as regressors, and add the log of their
 * own determinant. A whitened column therefore has q elements more than there are residuals.
 */
final class AirlineWhitener implements Whitener {
    private static final int MAX_REGULAR_ORDER = 2;

    private final Whitener general;
    private final int order;
    private final int period;
    /** A unit value at each time before the sample, and its whitened form made orthogonal. */
    private final double[][] impulses;

    private final double[][] basis;
    private final double[] spare;
    private final int[] cycles;
    // For each cycle, what a residual takes from that of the cycle before, and from u.
    private final double[] gains;
    private final double[] weights;

    /** Takes the whitener that would otherwise serve, and the number of differenced values. */
    AirlineWhitener(Whitener general, int order, int period, int count) {
        this.general = general;
        this.order = order;
        this.period = period;
        impulses = new double[order][order + count];
        basis = new double[order][order + count];
        for (int j = 0; j < order; j++) {
            impulses[j][j] = 1;
        }
        spare = new double[order + count];
        cycles = new int[order + count];
        for (int t = period; t < cycles.length; t++) {
            cycles[t] = cycles[t - period] + 1;
        }
        gains = new double[(order + count + period - 1) / period];
        weights = new double[gains.length];
    }

    static boolean suits(ModelSpec spec) {
        return spec.order(ArmaFactor.AR) + spec.order(ArmaFactor.SAR) == 0
                && spec.order(ArmaFactor.MA) <= MAX_REGULAR_ORDER
                && spec.order(ArmaFactor.SMA) == 1;
    }

    @Override
    public double[] prepare(double[] levels) {
        double[] differenced = general.prepare(levels);
        double[] padded = new double[order + differenced.length];
        System.arraycopy(differenced, 0, padded, order, differenced.length);
        return padded;
    }

    @Override
    public double[] difference(double[] prepared) {
        return prepared;
    }

    @Override
    public boolean hasResidual(int index) {
        return index >= order;
    }

    @Override
    public double whiten(double[] coefficients, double[][] columns, double[][] out) {
        // Dividing by θ(B) is stable only if it is invertible; its mirror image has the same likelihood.
        double[] theta =
                MirrorRoots.outward(new double[] {1, order > 0 ? coefficients[0] : 0, order > 1 ? coefficients[1] : 0});
        double logDeterminant = setGains(coefficients[order], columns[0].length);
        int count = order + columns.length;
        for (int c = 0; c < count; c += 2) {
            int partner = Math.min(c + 1, count - 1);
            filterTwo(
                    theta,
                    pick(c, impulses, columns),
                    pick(c, basis, out),
                    pick(partner, impulses, columns),
                    partner == c ? spare : pick(partner, basis, out));
        }
        double determinant = 1;
        for (int j = 0; j < order; j++) {
            double squares = LeastSquares.dot(basis[j], basis[j]);
            determinant *= squares;
            for (int c = j + 1; c < count; c++) {
                double[] later = pick(c, basis, out);
                Vectors.subtract(later, LeastSquares.dot(later, basis[j]) / squares, basis[j]);
            }
        }
        return logDeterminant + Math.log(determinant);
    }

    private double[] pick(int index, double[][] ofImpulses, double[][] ofData) {
        return index < order ? ofImpulses[index] : ofData[index - order];
    }

    /** Returns the log-determinant of the covariance of u. */
    private double setGains(double seasonalTheta, int length) {
        double gain = 0;
        double logarithm = 0;
        double ofOneSeason = 1;
        int last = gains.length - 1;
        for (int cycle = 0; cycle <= last; cycle++) {
            double variance = 1 + seasonalTheta * (seasonalTheta - gain);
            double precision = 1 / variance;
            weights[cycle] = Math.sqrt(precision);
            gains[cycle] = cycle == 0 ? 0 : seasonalTheta * weights[cycle - 1] * weights[cycle];
            gain = seasonalTheta * precision;
            if (cycle == last) {
                logarithm += period * Math.log(ofOneSeason) + (length - last * period) * Math.log(variance);
            } else if (ofOneSeason > 1e200) {
                logarithm += period * Math.log(ofOneSeason);
                ofOneSeason = 1;
            }
            ofOneSeason *= variance;
        }
        return logarithm;
    }

    /** Divides by θ(B) and whitens each season. Each step waits for the last, so two columns cost little more than one. */
    private void filterTwo(double[] theta, double[] w, double[] e, double[] otherW, double[] otherE) {
        double first = theta[1];
        double second = theta[2];
        double u = 0;
        double earlierU = 0;
        double otherU = 0;
        double earlierOtherU = 0;
        for (int t = 0; t < w.length; t++) {
            double next = w[t] + Vectors.FLOOR - second * earlierU - first * u;
            double otherNext = otherW[t] + Vectors.FLOOR - second * earlierOtherU - first * otherU;
            earlierU = u;
            earlierOtherU = otherU;
            u = next;
            otherU = otherNext;
            int cycle = cycles[t];
            if (cycle == 0) {
                e[t] = weights[0] * next;
                otherE[t] = weights[0] * otherNext;
            } else {
                e[t] = weights[cycle] * next - gains[cycle] * e[t - period];
                otherE[t] = weights[cycle] * otherNext - gains[cycle] * otherE[t - period];
            }
        }
    }
}
