package dev.residua.core.shocks;

import java.util.List;

/**
 * GARCH(1,1): the variance is ω + α·(last square) + β·(last variance). Before the first residual both are the mean
 * square, as in Fiorentini, Calzolari and Panattoni (1996).
 */
public final class Garch implements VarianceForm {
    public static final List<String> NAMES = List.of("omega", "alpha1", "beta1");

    private static final double LEAST_OMEGA = 1e-6;
    private static final double MOST_PERSISTENCE = 0.9999;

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

    @Override
    public double next(double[] coefficients, int index, double variance, double square) {
        return coefficients[0] + coefficients[1] * square + coefficients[2] * variance;
    }

    @Override
    public double[][] logSlopes(double[] coefficients, double[] squares, double[] variances) {
        double[][] slopes = new double[NAMES.size()][squares.length];
        double byOmega = 1;
        double byAlpha = 1;
        double byBeta = 1;
        boolean begun = false;
        for (int t = 0; t < squares.length; t++) {
            boolean known = !Double.isNaN(squares[t]);
            begun |= known;
            if (begun) {
                double inverse = 1 / variances[t];
                slopes[0][t] = byOmega * inverse;
                slopes[1][t] = byAlpha * inverse;
                slopes[2][t] = byBeta * inverse;
                double carried = coefficients[2] + (known ? 0 : coefficients[1]);
                byOmega = 1 + carried * byOmega;
                byAlpha = (known ? squares[t] : variances[t]) + carried * byAlpha;
                byBeta = variances[t] + carried * byBeta;
            }
        }
        return slopes;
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
