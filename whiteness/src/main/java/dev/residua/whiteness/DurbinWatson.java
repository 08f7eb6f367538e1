package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * Durbin and Watson's d = Σ(e<sub>t</sub> − e<sub>t−1</sub>)²/Σe<sub>t</sub>², not centred, as in X-13.
 *
 * <p>The two-sided p-value is normal. Fitted ARMA coefficients pull d towards 2, so its variance is scaled by McLeod's
 * (1978) U₁₁, which for an autoregression gives Durbin's h. There is no p-value if coefficients were fitted and the
 * model is unknown, or if nU₁₁ is below 25.
 *
 * @since 1.0
 */
public final class DurbinWatson implements DiagnosticCheck {
    /** With a smaller nU₁₁, the bias of the estimates rivals what variance is left. */
    private static final double MIN_INFORMATION = 25;

    private static final CheckInfo INFO = CheckInfo.builder("durbin-watson", "whiteness", "Durbin-Watson test")
            .nullHypothesis("Neighbouring residuals are uncorrelated.")
            .explanation("Compares each residual with the one before. The statistic is near 2 if they are unrelated,"
                    + " towards 0 if they move together, and towards 4 if they alternate. Fitting an AR or MA term"
                    + " pushes it to 2 whatever else is wrong, so the usual tables do not apply. If the model is"
                    + " known, the p-value allows for that. Where it cannot, no p-value is given.")
            .citation("Durbin and Watson (1950); McLeod (1978)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .onRequestOnly()
            .build();

    /** Creates the check. */
    public DurbinWatson() {}

    /** Returns the check with its default settings. */
    public static DurbinWatson withDefaults() {
        return new DurbinWatson();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        int pairs = context.pairs(1)[1];
        if (pairs == 0) {
            return CheckResult.skipped("Gaps leave no two residuals side by side.");
        }
        double d = statistic(context);
        boolean testable = context.residuals().fittedParameters() == 0
                || (context.model().isPresent()
                        && context.n() * covariance(context).at(1, 1) >= MIN_INFORMATION);
        double p = testable ? Tails.chiSquared(discrepancy(context), 1) : Double.NaN;
        String finding = "The statistic is " + Numbers.fixed(d, 2)
                + (testable
                        ? ", where uncorrelated residuals give about 2."
                        : ". Fitting a model pulls it towards 2, so it cannot be tested here.");
        return TermRemedy.offerAt(
                        1, p, context, CheckResult.builder(finding).statistic(d).pValue(p))
                .build();
    }

    @Override
    public double discrepancy(CheckContext context) {
        double n = context.n();
        int pairs = context.pairs(1)[1];
        McLeodCovariance u = covariance(context);
        // Taking out a mean lowers every autocorrelation by 1/n, and fitting mixes those biases by U.
        double bias = 0;
        for (int lag = ZeroMean.isFitted(context) ? context.defaultLags() : 0; lag > 0; lag--) {
            bias -= u.at(1, lag) / n;
        }
        double expected = 2 * (1 - 1 / n - bias);
        double share = Math.max(McLeodCovariance.FLOOR, u.at(1, 1));
        double stretches = n - pairs;
        double variance = 4 * (share * pairs + stretches) / (n * (n + 2)) * Math.pow((n - 1) / pairs, 2);
        return Math.pow(statistic(context) - expected, 2) / variance;
    }

    private static McLeodCovariance covariance(CheckContext context) {
        return McLeodCovariance.upTo(context.defaultLags(), context);
    }

    /** With gaps, the sum over the pairs that are left is scaled up to n − 1 of them. */
    private static double statistic(CheckContext context) {
        double[] e = context.scaled();
        double squares = 0;
        for (int t = 1; t < e.length; t++) {
            double change = e[t] - e[t - 1];
            squares += Double.isNaN(change) ? 0 : change * change;
        }
        return squares / context.pairs(1)[1] * (context.n() - 1) / context.n();
    }
}
