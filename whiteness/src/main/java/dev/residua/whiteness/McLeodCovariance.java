package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import java.util.List;

/**
 * U = I − X(X′X)⁻¹X′, which is n times the large-sample covariance of the residual autocorrelations (McLeod 1978).
 * Without a model it is the identity.
 */
final class McLeodCovariance {
    /** Where U is smaller than this, terms of order 1/n outweigh it. */
    static final double FLOOR = 0.01;

    private static final double NEGLIGIBLE_SQUARES = 1e-9;
    private static final int MIN_TERMS = 32;
    /** The sum for a root on the unit circle never converges. By these limits its share of U is close to nothing. */
    private static final int MAX_TERMS = 2048;

    private static final int MAX_CYCLES = 100;

    private final double[][] basis;

    private McLeodCovariance(int maxLag, CheckContext context) {
        int reach = context.model()
                .map(model ->
                        model.process().arPolynomial().length + model.process().maPolynomial().length)
                .orElse(0);
        int limit = Math.max(MAX_TERMS, MAX_CYCLES * context.residuals().period());
        int terms = Math.max(Math.max(MIN_TERMS, maxLag), 4 * reach);
        double[][] x = Sensitivities.ofImpulse(terms, context);
        while (terms < limit && !hasDiedOut(x)) {
            terms *= 4;
            x = Sensitivities.ofImpulse(terms, context);
        }
        // An orthonormal basis needs no inverse, so factors that cancel do no harm.
        LeastSquares span = LeastSquares.of(x);
        basis = new double[x.length][];
        Arrays.setAll(basis, column -> Arrays.copyOf(span.orthonormalColumn(column), maxLag + 1));
    }

    static McLeodCovariance upTo(int maxLag, CheckContext context) {
        return context.shared(
                List.of(McLeodCovariance.class, maxLag),
                McLeodCovariance.class,
                () -> new McLeodCovariance(maxLag, context));
    }

    /** Returns the element of U for two positive lags. */
    double at(int first, int second) {
        double value = first == second ? 1 : 0;
        for (double[] unit : basis) {
            value -= unit[first] * unit[second];
        }
        return value;
    }

    /** Returns the standard error of each residual autocorrelation; element k belongs to lag k. */
    static double[] standardErrors(int maxLag, CheckContext context) {
        McLeodCovariance u = upTo(maxLag, context);
        int[] pairs = context.pairs(maxLag);
        int n = context.n();
        double[] errors = new double[maxLag + 1];
        for (int lag = 1; lag <= maxLag; lag++) {
            double shareOfPairs = Math.min(1, (double) pairs[lag] / (n - lag));
            errors[lag] = Math.sqrt(Math.max(FLOOR, u.at(lag, lag)) * shareOfPairs / n);
        }
        return errors;
    }

    private static boolean hasDiedOut(double[][] columns) {
        double squares = 0;
        for (double[] column : columns) {
            for (int lag = column.length * 3 / 4; lag < column.length; lag++) {
                squares += column[lag] * column[lag];
            }
        }
        return squares < NEGLIGIBLE_SQUARES;
    }
}
