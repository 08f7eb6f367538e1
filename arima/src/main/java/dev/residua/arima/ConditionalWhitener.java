package dev.residua.arima;

import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import java.util.Arrays;

/**
 * The residuals of conditional least squares. The first unbroken run of p + sP + d + sD observations is taken as given
 * and earlier shocks as zero. A later gap is filled with its prediction.
 */
final class ConditionalWhitener implements Whitener {
    private final ArimaProcess shape;
    private final double[] pattern;
    private final int first;

    ConditionalWhitener(ArimaProcess shape, double[] values) {
        this.shape = shape;
        this.pattern = values;
        int given = shape.arPolynomial().length + shape.differencingPolynomial().length - 2;
        int t = 0;
        for (int run = 0; run < given && t < values.length; t++) {
            run = Double.isNaN(values[t]) ? 0 : run + 1;
        }
        first = t;
    }

    @Override
    public double[] prepare(double[] levels) {
        return levels.clone();
    }

    @Override
    public double[] difference(double[] prepared) {
        double[][] out = {new double[prepared.length]};
        whiten(new double[shape.coefficientCount()], new double[][] {prepared}, out);
        return out[0];
    }

    @Override
    public boolean hasResidual(int index) {
        return index >= first && !Double.isNaN(pattern[index]);
    }

    @Override
    public double whiten(double[] coefficients, double[][] columns, double[][] out) {
        ArimaProcess process = shape.withCoefficients(coefficients);
        double[] ar = Polynomials.multiply(process.differencingPolynomial(), process.arPolynomial());
        double[] ma = process.maPolynomial();
        int[] arLags = Polynomials.lags(ar);
        int[] maLags = Polynomials.lags(ma);
        for (int c = 0; c < columns.length; c++) {
            double[] levels = columns[c].clone();
            double[] residuals = out[c];
            Arrays.fill(residuals, 0);
            for (int t = first; t < levels.length; t++) {
                double prediction = 0;
                for (int lag : arLags) {
                    prediction -= ar[lag] * levels[t - lag];
                }
                for (int i = 0; i < maLags.length && maLags[i] <= t; i++) {
                    prediction += ma[maLags[i]] * residuals[t - maLags[i]];
                }
                if (hasResidual(t)) {
                    residuals[t] = levels[t] - prediction;
                } else {
                    levels[t] = prediction;
                }
            }
        }
        return 0;
    }
}
