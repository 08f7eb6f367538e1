package dev.residua.arima;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.Arrays;

/**
 * The exact whitener for the usual models without gaps: those that a {@link ShortMaFilter} suits, with AR terms that do
 * not reach far.
 *
 * <p>The AR polynomial, of degree p, turns all but the first p values into a pure moving average (Ansley 1979). Those p
 * are then predicted from it, and their errors come last in a whitened column.
 */
final class ShortMaWhitener implements Whitener {
    /** Beyond this, factorising the covariance of the first values costs more than the general recursion. */
    private static final int MAX_AR_DEGREE = 16;

    /** Without a seasonal MA term the general recursion soon settles, and is then the quicker. */
    private static final int MAX_LENGTH_WITHOUT_SEASONS = 400;

    private final Whitener general;
    private final ArimaProcess shape;
    private final ShortMaFilter filter;
    private final int order;
    private final int firstMa;
    private final boolean seasonal;
    private final int degree;

    /** Where the errors of the first p values begin in a column. */
    private final int end;

    /** For each of those values, the head of its whitened covariances with the filter's u. */
    private final double[][] links;

    private final double[][] components;
    private final double[] folded;
    private final double[][] covariance;
    private final double[][] factor;

    /** Takes the whitener that would otherwise serve, and the number of differenced values. */
    ShortMaWhitener(Whitener general, ArimaProcess shape, int count) {
        this.general = general;
        this.shape = shape;
        order = shape.coefficients(ArmaFactor.MA).length;
        firstMa = shape.coefficients(ArmaFactor.AR).length;
        seasonal = shape.coefficients(ArmaFactor.SMA).length > 0;
        degree = shape.arPolynomial().length - 1;
        end = order + count - degree;
        int head = degree == 0 ? 0 : Math.min(end, order + (seasonal ? shape.period() : 0));
        filter = new ShortMaFilter(order, seasonal ? shape.period() : end, head, end, order + count);
        links = new double[degree][head];
        components = new double[degree][order];
        folded = new double[head];
        covariance = new double[degree][degree];
        factor = new double[degree][degree];
    }

    static boolean suits(ModelSpec spec, int period, int count) {
        int degree = spec.order(ArmaFactor.AR) + period * spec.order(ArmaFactor.SAR);
        return degree <= Math.min(MAX_AR_DEGREE, count - 1)
                && spec.order(ArmaFactor.MA) <= ShortMaFilter.MAX_REGULAR_ORDER
                && spec.order(ArmaFactor.SMA) <= 1
                && (spec.order(ArmaFactor.SMA) == 1 || count <= MAX_LENGTH_WITHOUT_SEASONS);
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
        double[] theta = MirrorRoots.outward(
                new double[] {1, order > 0 ? coefficients[firstMa] : 0, order > 1 ? coefficients[firstMa + 1] : 0});
        double seasonalTheta = seasonal ? coefficients[coefficients.length - 1] : 0;
        filter.set(theta[1], theta[2], seasonalTheta);
        double[] ar = degree == firstMa
                ? ArmaFactor.AR.polynomial(Arrays.copyOf(coefficients, degree))
                : shape.withCoefficients(coefficients).arPolynomial();
        for (int c = 0; c < columns.length; c++) {
            toMovingAverage(ar, columns[c], out[c]);
        }
        double logDeterminant = filter.whiten(out, columns.length);
        if (degree > 0) {
            logDeterminant += factorise(ar, theta, seasonalTheta);
            for (int c = 0; c < columns.length; c++) {
                whitenFirst(out[c]);
            }
        }
        return logDeterminant;
    }

    private void toMovingAverage(double[] ar, double[] column, double[] sums) {
        Arrays.fill(sums, 0, order, 0);
        System.arraycopy(column, order, sums, end, degree);
        if (degree == 2) {
            double last = ar[1];
            double earlier = ar[2];
            for (int t = order; t < end; t++) {
                sums[t] = column[t + 2] + last * column[t + 1] + earlier * column[t];
            }
            return;
        }
        System.arraycopy(column, order + degree, sums, order, end - order);
        for (int lag = 1; lag <= degree; lag++) {
            double coefficient = ar[lag];
            int shift = degree - lag;
            if (coefficient != 0) {
                for (int t = order; t < end; t++) {
                    sums[t] += coefficient * column[t + shift];
                }
            }
        }
    }

    /** Factorises the covariance of the first values given the rest, and returns its log-determinant. */
    private double factorise(double[] ar, double[] theta, double seasonalTheta) {
        int period = seasonal ? shape.period() : 0;
        double ofU = 1 + seasonalTheta * seasonalTheta;
        double[] psi = Polynomials.expand(theta, ar, order + period + 1);
        double[] gamma = Autocorrelations.armaAutocovariances(ar, theta, period + degree - 1);
        for (int i = 0; i < degree; i++) {
            double[] link = links[i];
            // Value i holds ψ of each u up to its own time, and each u is correlated with those a period away.
            int last = i - degree + order;
            Arrays.fill(link, 0);
            addReversed(link, ofU, psi, last);
            addReversed(link, seasonalTheta, psi, last - period);
            addReversed(link, seasonalTheta, psi, last + period);
            filter.whitenHead(link);
            filter.components(link, components[i]);
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = ofU * gamma[i - j]
                        + seasonalTheta * (gamma[i - j + period] + gamma[Math.abs(i - j - period)])
                        - filter.productOfHeads(link, links[j])
                        + LeastSquares.dot(components[i], components[j]);
            }
        }
        if (!SmallMatrices.factor(covariance, 0, factor)) {
            return Double.NaN;
        }
        double root = 1;
        for (int i = 0; i < degree; i++) {
            root *= factor[i][i];
        }
        return 2 * Math.log(root);
    }

    private static void addReversed(double[] link, double weight, double[] psi, int last) {
        for (int k = Math.min(last, link.length - 1); k >= 0; k--) {
            link[k] += weight * psi[last - k];
        }
    }

    private void whitenFirst(double[] column) {
        filter.fold(column, folded);
        for (int i = 0; i < degree; i++) {
            double error = column[end + i] - LeastSquares.dot(links[i], folded);
            for (int j = 0; j < i; j++) {
                error -= factor[i][j] * column[end + j];
            }
            column[end + i] = error / factor[i][i];
        }
    }
}
