package dev.residua.core.shocks;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * The likelihood of a variance's coefficients, for shocks that are normal or Student's t with variance 1.
 *
 * @param tail the reciprocal of the degrees of freedom; 0 is the normal distribution
 */
@SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
record ShockLikelihood(VarianceForm form, double[] squares, double tail) {
    ShockLikelihood withTail(double other) {
        return new ShockLikelihood(form, squares, other);
    }

    double[] variances(double[] coefficients) {
        return form.variances(coefficients, squares, squares.length);
    }

    /** Returns the rise in log-likelihood over normal shocks of a constant variance. */
    double gain(double[] coefficients) {
        double[] variances = variances(coefficients);
        double df = 1 / tail;
        double constant =
                tail == 0 ? 0 : 2 * (Gamma.logGamma((df + 1) / 2) - Gamma.logGamma(df / 2)) - Math.log((df - 2) / 2);
        LogSum logVariances = new LogSum();
        LogSum logKernels = new LogSum();
        double sum = 0;
        for (int t = 0; t < squares.length; t++) {
            if (!Double.isNaN(squares[t])) {
                logVariances.add(variances[t]);
                if (tail == 0) {
                    sum += squares[t] - squares[t] / variances[t];
                } else {
                    sum += squares[t] + constant;
                    logKernels.add(1 + squares[t] / (variances[t] * (df - 2)));
                }
            }
        }
        return (sum - logVariances.total() - (tail == 0 ? 0 : (df + 1) * logKernels.total())) / 2;
    }

    /** Returns what a fit maximises: the gain, less the prior's penalty. */
    double objective(double[] coefficients) {
        double[][] prior = form.prior();
        double penalty = 0;
        for (int j = 0; j < prior.length; j++) {
            penalty += coefficients[j] * LeastSquares.dot(prior[j], coefficients) / 2;
        }
        return gain(coefficients) - penalty;
    }

    double[] gradient(double[] coefficients, double[] variances, double[][] slopes) {
        double[] surprises = new double[squares.length];
        for (int t = 0; t < squares.length; t++) {
            double ratio = squares[t] / variances[t];
            surprises[t] = Double.isNaN(ratio) ? 0 : (ratio * (1 + tail) / (1 + tail * (ratio - 2)) - 1) / 2;
        }
        double[][] prior = form.prior();
        double[] gradient = new double[coefficients.length];
        Arrays.setAll(
                gradient,
                j -> LeastSquares.dot(slopes[j], surprises)
                        - (prior.length == 0 ? 0 : LeastSquares.dot(prior[j], coefficients)));
        return gradient;
    }

    /** Returns the expected information, the prior's included. */
    double[][] information(double[][] slopes) {
        double[][] prior = form.prior();
        double[][] information = new double[slopes.length][slopes.length];
        double[] observed = new double[squares.length];
        for (int j = 0; j < slopes.length; j++) {
            for (int t = 0; t < squares.length; t++) {
                observed[t] = Double.isNaN(squares[t]) ? 0 : slopes[j][t];
            }
            for (int i = 0; i <= j; i++) {
                information[j][i] =
                        LeastSquares.dot(observed, slopes[i]) / (2 + 6 * tail) + (prior.length == 0 ? 0 : prior[j][i]);
                information[i][j] = information[j][i];
            }
        }
        return information;
    }

    /** Sums logarithms by taking one of a long product, which is far cheaper. */
    private static final class LogSum {
        private double product = 1;
        private double sum;

        void add(double factor) {
            product *= factor;
            if (!(product > 1e-100 && product < 1e100)) {
                sum += Math.log(product);
                product = 1;
            }
        }

        double total() {
            return sum + Math.log(product);
        }
    }
}
