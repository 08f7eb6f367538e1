package dev.residua.arima;

import dev.residua.core.model.ArimaProcess;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The likelihood as textbooks write it, with the whole covariance matrix: the oracle for the fast recursions. Each gap
 * is an unknown that is integrated out under a flat prior.
 */
final class DenseLikelihood {
    private static final int WEIGHTS = 6000;

    private DenseLikelihood() {}

    static double of(ArimaProcess process, double[] y) {
        double[] differencing = process.differencingPolynomial();
        int size = y.length - differencing.length + 1;
        RealMatrix differencer = MatrixUtils.createRealMatrix(size, y.length);
        for (int row = 0; row < size; row++) {
            for (int lag = 0; lag < differencing.length; lag++) {
                differencer.setEntry(row, row + differencing.length - 1 - lag, differencing[lag]);
            }
        }
        RealMatrix lower = new CholeskyDecomposition(covariance(process, size)).getL();
        RealMatrix whitener = MatrixUtils.inverse(lower).multiply(differencer);
        RealVector e = whitener.operate(MatrixUtils.createRealVector(
                Arrays.stream(y).map(value -> Double.isNaN(value) ? 0 : value).toArray()));
        double logDeterminant = IntStream.range(0, size)
                .mapToDouble(i -> 2 * Math.log(lower.getEntry(i, i)))
                .sum();
        int[] gaps =
                IntStream.range(0, y.length).filter(t -> Double.isNaN(y[t])).toArray();
        if (gaps.length > 0) {
            RealMatrix x = whitener.getSubMatrix(IntStream.range(0, size).toArray(), gaps);
            LUDecomposition normal = new LUDecomposition(x.transpose().multiply(x));
            e = e.subtract(x.operate(normal.getSolver().solve(x.preMultiply(e))));
            logDeterminant += Math.log(normal.getDeterminant());
        }
        int n = size - gaps.length;
        return -0.5 * (n * (Math.log(2 * Math.PI * e.dotProduct(e) / n) + 1) + logDeterminant);
    }

    private static RealMatrix covariance(ArimaProcess process, int size) {
        double[] ar = process.arPolynomial();
        double[] psi = Arrays.copyOf(process.maPolynomial(), WEIGHTS);
        for (int j = 1; j < WEIGHTS; j++) {
            for (int lag = 1; lag < ar.length && lag <= j; lag++) {
                psi[j] -= ar[lag] * psi[j - lag];
            }
            psi[j] = Math.abs(psi[j]) < 1e-100 ? 0 : psi[j];
        }
        RealMatrix covariance = MatrixUtils.createRealMatrix(size, size);
        for (int lag = 0; lag < size; lag++) {
            double gamma = 0;
            for (int j = lag; j < WEIGHTS; j++) {
                gamma += psi[j] * psi[j - lag];
            }
            for (int i = lag; i < size; i++) {
                covariance.setEntry(i, i - lag, gamma);
                covariance.setEntry(i - lag, i, gamma);
            }
        }
        return covariance;
    }
}
