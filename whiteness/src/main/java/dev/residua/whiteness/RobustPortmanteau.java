package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * Escanciano and Lobato's (2009) portmanteau test, which chooses its own lag and holds under conditional
 * heteroscedasticity.
 *
 * <p>Q<sub>p</sub> = Σz<sub>k</sub>² over lags 1 to p, with z<sub>k</sub> =
 * Σe<sub>t</sub>e<sub>t−k</sub>/√Σe<sub>t</sub>²e<sub>t−k</sub>². The lag p maximises Q<sub>p</sub> − p ln n, or
 * Q<sub>p</sub> − 2p if some z<sub>k</sub>² exceeds 2.4 ln n. Where the model is known, the z<sub>k</sub> are first
 * cleared of the effect of estimating it.
 *
 * <p>The limit is χ²(1), as p tends to 1. That is far too light in the tail at usual lengths, so the p-value adds the
 * chance that a later lag is chosen.
 *
 * @since 1.0
 */
public final class RobustPortmanteau extends LaggedCheck {
    private static final double SPIKE = 2.4;
    private static final int MAX_PAID_LAGS = 12;
    private static final CheckInfo INFO = CheckInfo.builder(
                    "robust-portmanteau", "whiteness", "Robust automatic portmanteau test")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("Asks whether the residual autocorrelations are too large as a group, and lets the data"
                    + " choose how many lags to include. Unlike ljung-box, it is not misled when large errors come in"
                    + " runs. If ljung-box objects and this does not, look at arch-lm before adding a term; if this"
                    + " objects, a term is missing.")
            .citation("Escanciano and Lobato (2009)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .option(LAGS, "The last lag that may be chosen; by default as for ljung-box.")
            .build();

    /** Creates the check with its default lag. */
    public RobustPortmanteau() {}

    private RobustPortmanteau(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static RobustPortmanteau withDefaults() {
        return new RobustPortmanteau();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public RobustPortmanteau withLags(int lags) {
        return new RobustPortmanteau(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        Choice choice = choose(lags, context);
        if (choice.available == 0) {
            return CheckResult.skipped("The model has too many terms for only " + lags + " lags to be tested.");
        }
        double p = pValue(choice.q, choice.available, Math.log(context.n()));
        CheckResult.Builder result = CheckResult.builder("The autocorrelations give a robust Q = "
                        + Numbers.format(choice.q) + " up to lag " + choice.lag
                        + ". The test chose that lag among the first " + lags + ".")
                .statistic(choice.q)
                .pValue(p)
                .value("lag", choice.lag)
                .value("lags", lags);
        return TermRemedy.offerUpTo(lags, p, context, result).build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        return choose(lags, context).q;
    }

    private static Choice choose(int lags, CheckContext context) {
        double[] z = PivotalAutocorrelations.of(lags, context);
        double logN = Math.log(context.n());
        double penalty = logN;
        for (double value : z) {
            penalty = value * value > SPIKE * logN ? 2 : penalty;
        }
        int count = 0;
        int chosenLag = 0;
        double q = 0;
        double chosenQ = Double.NaN;
        double best = Double.NEGATIVE_INFINITY;
        for (int lag = 1; lag <= lags; lag++) {
            if (!Double.isNaN(z[lag])) {
                q += z[lag] * z[lag];
                count++;
                if (q - count * penalty > best) {
                    best = q - count * penalty;
                    chosenLag = lag;
                    chosenQ = q;
                }
            }
        }
        return new Choice(chosenLag, chosenQ, count);
    }

    /**
     * Mixes χ²(1) with the two ways of choosing a later lag. In each, Q is the threshold that had to be passed, plus an
     * overshoot that is near χ²(2), plus the terms that had no part in passing it.
     */
    private static double pValue(double q, int available, double logN) {
        double later = 0;
        double tail = 0;
        for (int more = 1; more < Math.min(available, MAX_PAID_LAGS); more++) {
            // Spitzer's identity gives, to first order, the chance that just this many more lags pay their penalty.
            double chance = Tails.chiSquared(more * logN, more) / more;
            later += chance;
            tail += chance * Tails.chiSquared(q - more * logN, 3);
        }
        double spike = Tails.chiSquared(SPIKE * logN, 1);
        // Each lag before a spike adds 1 to Q on average and costs 2, so a spike far out is seldom reached.
        for (int lag = 2; lag <= Math.min(available, 2 * SPIKE * logN); lag++) {
            later += spike;
            tail += spike * Tails.chiSquared(q - SPIKE * logN, lag + 1);
        }
        return Math.min(1, tail + (1 - later) * Tails.chiSquared(q, 1));
    }

    private record Choice(int lag, double q, int available) {}
}
