package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * Fisher and Gallagher's (2012) weighted portmanteau test: Q = n(n + 2)Σw<sub>k</sub>r<sub>k</sub>²/(n − k), with
 * w<sub>k</sub> = (L − k + 1)/L.
 *
 * <p>The p-value is from the gamma distribution with the mean and variance of Σw<sub>k</sub>χ²(1). Fitting m ARMA
 * coefficients takes the first m terms out of that sum.
 *
 * @since 1.0
 */
public final class WeightedLjungBox extends LaggedCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "weighted-ljung-box", "whiteness", "Weighted Ljung-Box test")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("The Ljung-Box test with most weight on the first lags and least on the last. Missing"
                    + " terms usually show early, so it finds them more often and depends less on how many lags"
                    + " are tested. A small p-value means that a term is missing: residual-acf shows at which"
                    + " lag.")
            .citation("Fisher and Gallagher (2012)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public WeightedLjungBox() {}

    private WeightedLjungBox(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static WeightedLjungBox withDefaults() {
        return new WeightedLjungBox();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public WeightedLjungBox withLags(int lags) {
        return new WeightedLjungBox(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        double q = discrepancyUpTo(lags, context);
        int[] pairs = context.pairs(lags);
        int toDrop = context.residuals().fittedParameters();
        double weights = 0;
        double squaredWeights = 0;
        for (int lag = 1; lag <= lags; lag++) {
            if (pairs[lag] > 0 && toDrop-- <= 0) {
                weights += weight(lag, lags);
                squaredWeights += weight(lag, lags) * weight(lag, lags);
            }
        }
        double p = weights > 0
                ? Tails.chiSquared(q * weights / squaredWeights, weights * weights / squaredWeights)
                : Double.NaN;
        String expected = weights > 0
                ? ", where chance gives about " + Numbers.format(weights, 3) + "."
                : ", but the model has too many terms for so few lags to be tested.";
        CheckResult.Builder result = CheckResult.builder("The autocorrelations give a weighted Q = " + Numbers.format(q)
                        + " up to lag " + lags + expected)
                .statistic(q)
                .pValue(p)
                .value("lags", lags);
        return TermRemedy.offerUpTo(lags, p, context, result).build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        double[] terms = Portmanteau.ljungBoxTerms(context.autocorrelations(lags), context);
        double q = 0;
        for (int lag = 1; lag <= lags; lag++) {
            q += weight(lag, lags) * terms[lag];
        }
        return q;
    }

    private static double weight(int lag, int lags) {
        return (lags - lag + 1.0) / lags;
    }
}
