package dev.residua.core.shocks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * GARCH(1,1): the variance is ω + α·(last square) + β·(last variance). Before the first residual both are the mean
 * square, as in Fiorentini, Calzolari and Panattoni (1996).
 */
public final class Garch implements VarianceForm {
    public static final List<String> NAMES = List.of("omega", "alpha1", "beta1");

    private static final double LEAST_OMEGA = 1e-6;
    private static final double MOST_PERSISTENCE = 0.9999;
    private static final double LONG_MEMORY = 0.8;

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public List<double[]> starts() {
        return List.of(
                new double[] {0.05, 0.1, 0.85},
                new double[] {0.01, 0.04, 0.95},
                new double[] {0.25, 0.25, 0.5},
                new double[] {0.6, 0.35, 0.05},
                new double[] {0.9, 0.05, 0.05});
    }

    /** Weak evidence can be read as a slow drift of the variance, or as short bursts. */
    @Override
    public Optional<double[]> startAwayFrom(double[] reached) {
        return Optional.of(reached[2] > LONG_MEMORY ? new double[] {0.25, 0.25, 0.5} : new double[] {0.01, 0.04, 0.95});
    }

    @Override
    public double next(double[] coefficients, int index, double variance, double square) {
        return coefficients[0] + coefficients[1] * square + coefficients[2] * variance;
    }

    @Override
    public void fill(double[] variances, double[] coefficients, double[] squares) {
        double omega = coefficients[0];
        double alpha = coefficients[1];
        double beta = coefficients[2];
        double variance = omega + alpha + beta;
        int first = Math.min(firstKnown(squares), variances.length);
        Arrays.fill(variances, 0, first, variance);
        for (int t = first; t < variances.length; t++) {
            variances[t] = variance;
            double square = t < squares.length && !Double.isNaN(squares[t]) ? squares[t] : variance;
            variance = omega + alpha * square + beta * variance;
        }
    }

    /** Runs backward, carrying what each variance does to the sum through all the later ones. */
    @Override
    public double[] weightedSlopes(double[] coefficients, double[] squares, double[] variances, double[] weights) {
        double alpha = coefficients[1];
        double beta = coefficients[2];
        double byOmega = 0;
        double byAlpha = 0;
        double byBeta = 0;
        double later = 0;
        int first = firstKnown(squares);
        for (int t = squares.length - 1; t >= first; t--) {
            double variance = variances[t];
            byOmega += later;
            byBeta += later * variance;
            if (Double.isNaN(squares[t])) {
                byAlpha += later * variance;
                later *= alpha + beta;
            } else {
                byAlpha += later * squares[t];
                later = weights[t] / variance + beta * later;
            }
        }
        return new double[] {byOmega + later, byAlpha + later, byBeta + later};
    }

    @Override
    public double[][] slopeProducts(double[] coefficients, double[] squares, double[] variances) {
        double[] withOmega = new double[4];
        double[] withAlpha = new double[4];
        double[] withBeta = new double[4];
        int count = 0;
        double byOmega = 1;
        double byAlpha = 1;
        double byBeta = 1;
        for (int t = firstKnown(squares); t < squares.length; t++) {
            double square = squares[t];
            double carried = coefficients[2];
            if (Double.isNaN(square)) {
                square = variances[t];
                carried += coefficients[1];
            } else {
                double inverse = 1 / variances[t];
                double omega = byOmega * inverse;
                double alpha = byAlpha * inverse;
                double beta = byBeta * inverse;
                withOmega[3] += omega;
                withOmega[2] += omega * beta;
                withOmega[1] += omega * alpha;
                withOmega[0] += omega * omega;
                withAlpha[3] += alpha;
                withAlpha[2] += alpha * beta;
                withAlpha[1] += alpha * alpha;
                withBeta[3] += beta;
                withBeta[2] += beta * beta;
                count++;
            }
            byOmega = 1 + carried * byOmega;
            byAlpha = square + carried * byAlpha;
            byBeta = variances[t] + carried * byBeta;
        }
        withAlpha[0] = withOmega[1];
        withBeta[0] = withOmega[2];
        withBeta[1] = withAlpha[2];
        return new double[][] {withOmega, withAlpha, withBeta, {withOmega[3], withAlpha[3], withBeta[3], count}};
    }

    private static int firstKnown(double[] squares) {
        int first = 0;
        while (first < squares.length && Double.isNaN(squares[first])) {
            first++;
        }
        return first;
    }

    @Override
    public double rescaled(int coefficient, double value, double factor) {
        return coefficient == 0 ? value * factor : value;
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public double[][] limits() {
        return new double[][] {{-1, 0, 0, -LEAST_OMEGA}, {0, -1, 0, 0}, {0, 0, -1, 0}, {0, 1, 1, MOST_PERSISTENCE}};
    }
}
