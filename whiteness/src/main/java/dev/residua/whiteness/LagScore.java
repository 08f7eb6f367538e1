package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;

/**
 * The score test for one more term at one lag. The lagged residuals are first cleared of what the fitted coefficients
 * can absorb, which is the sample form of dividing the autocorrelation by McLeod's standard error.
 */
final class LagScore {
    private static final double MAX_R_SQUARED = 1 - 1e-12;

    final int lag;
    /** Studentised by Σe²v², so that it is standard normal under conditional heteroscedasticity too. */
    final double z;

    private final double[] direction;
    private final double sum;
    private final double robustVariance;
    private final int n;

    LagScore(int lag, CheckContext context) {
        this.lag = lag;
        n = context.n();
        Centred residuals = Centred.of(context);
        double[] e = residuals.values;
        double[] lagged = residuals.clearGaps(Centred.delay(e, lag));
        direction = context.shared(
                        LagScore.class, LeastSquares.class, () -> LeastSquares.of(Sensitivities.ofResiduals(context)))
                .residuals(lagged);
        double products = 0;
        double variance = 0;
        double varianceBeforeFitting = 0;
        for (int t = 0; t < e.length; t++) {
            double product = e[t] * direction[t];
            double plain = e[t] * lagged[t];
            products += product;
            variance += product * product;
            varianceBeforeFitting += plain * plain;
        }
        sum = products;
        robustVariance = Math.max(variance, McLeodCovariance.FLOOR * varianceBeforeFitting);
        z = varianceBeforeFitting > 0 ? sum / Math.sqrt(robustVariance) : 0;
    }

    /** Returns the lags at which a missing term is most likely to show: 1, 2, and any seasonal lag. */
    static int[] leadingLags(CheckContext context) {
        int period = context.residuals().period();
        return period > 2 && 2 * period <= context.n() ? new int[] {1, 2, period} : new int[] {1, 2};
    }

    /** Returns z², but never above its value under constant variance: less noise in the divisor means more power. */
    double guardedSquare() {
        return z == 0 ? 0 : sum * sum / Math.max(robustVariance, LeastSquares.dot(direction, direction));
    }

    /** Returns the rise in log-likelihood from one regression step in this direction. */
    double gain() {
        double squares = Math.max(LeastSquares.dot(direction, direction), McLeodCovariance.FLOOR * n);
        return gain(sum * sum / (squares * n), n);
    }

    /** Returns the rise in log-likelihood from explaining a share of the variance of n residuals. */
    static double gain(double rSquared, int n) {
        return -0.5 * n * Math.log1p(-Math.min(MAX_R_SQUARED, rSquared));
    }

    /** Returns the correlation of two scores under the null hypothesis. */
    double correlation(LagScore other) {
        double squares = LeastSquares.dot(direction, direction) * LeastSquares.dot(other.direction, other.direction);
        return squares > 0 ? LeastSquares.dot(direction, other.direction) / Math.sqrt(squares) : 0;
    }
}
