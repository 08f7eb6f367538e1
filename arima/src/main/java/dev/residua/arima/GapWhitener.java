package dev.residua.arima;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.series.Residuals;
import java.util.Arrays;

/** The exact whitener for a series with gaps. It works on levels, so a gap costs one residual whatever is differenced. */
final class GapWhitener implements Whitener {
    private final ArimaProcess shape;
    private final double[] pattern;
    private final int start;
    private final ArimaFilter differencer;

    GapWhitener(ArimaProcess shape, double[] values) {
        this.shape = shape;
        this.pattern = values;
        this.start = Residuals.of(values).offset();
        this.differencer = ArimaFilter.of(shape, values);
    }

    @Override
    public double[] prepare(double[] levels) {
        // Differencing removes any constant, and without it a large level would cost digits in every pass.
        double origin = shape.differencingPolynomial().length > 1 ? levels[start] : 0;
        double[] prepared = new double[levels.length];
        Arrays.setAll(prepared, t -> Double.isNaN(pattern[t]) ? 0 : levels[t] - origin);
        return prepared;
    }

    @Override
    public double[] difference(double[] prepared) {
        return differencer.whiten(prepared);
    }

    @Override
    public boolean hasResidual(int index) {
        return differencer.hasResidual(index);
    }

    @Override
    public double whiten(double[] coefficients, double[][] columns, double[][] out) {
        try {
            ArimaFilter filter = ArimaFilter.of(shape.withCoefficients(coefficients), pattern);
            double[][] whitened = filter.whitenAll(columns);
            for (int c = 0; c < columns.length; c++) {
                System.arraycopy(whitened[c], 0, out[c], 0, pattern.length);
            }
            return filter.logDeterminant();
        } catch (ResiduaException atAUnitRoot) {
            return Double.NaN;
        }
    }
}
