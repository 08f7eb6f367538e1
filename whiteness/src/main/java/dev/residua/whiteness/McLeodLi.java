package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import java.util.Arrays;
import java.util.Optional;

/**
 * McLeod and Li's (1983) test: the Ljung-Box statistic of the squared residuals over lags 1 to L. It is χ² with L
 * degrees of freedom, as fitting an ARMA model takes none from it.
 *
 * @since 1.0
 */
public final class McLeodLi extends LaggedCheck {
    private static final double ROUNDING = 1e-9;
    /** Above this the check will not object even once calibrated, so fitting variances would be wasted. */
    private static final double WORTH_A_FIT = 0.25;

    private static final CheckInfo INFO = CheckInfo.builder("mcleod-li", "whiteness", "McLeod-Li test")
            .nullHypothesis("The squared residuals are uncorrelated.")
            .explanation("Looks for calm and turbulent stretches: it asks whether the size of a residual, whatever"
                    + " its sign, can be predicted from the sizes before it. If so, the forecasts may still be"
                    + " good, but their intervals are too wide in calm times and too narrow in turbulent ones."
                    + " Rule out outliers and a missing transform first; then consider an ARCH or GARCH model"
                    + " for the variance.")
            .citation("McLeod and Li (1983); Hipel and McLeod (1994), section 7.3.4")
            .role(Role.ASSUMPTION)
            .weight(0.05)
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public McLeodLi() {}

    private McLeodLi(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static McLeodLi withDefaults() {
        return new McLeodLi();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public McLeodLi withLags(int lags) {
        return new McLeodLi(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        if (haveOneSize(context)) {
            return CheckResult.skipped("The residuals all have the same size.");
        }
        double[] r = context.squaredAutocorrelations(lags);
        double q = Portmanteau.ljungBox(r, context);
        int freedom = Portmanteau.observedLags(lags, context);
        double[] errors = new double[lags + 1];
        Arrays.fill(errors, 1 / Math.sqrt(context.n()));
        Correlogram correlogram =
                new Correlogram("acf-of-squares", "Autocorrelations of the squared residuals", r, errors, context);
        return Portmanteau.describe("The autocorrelations of the squared residuals give Q", q, freedom, lags)
                .pValue(Portmanteau.pValue(q, freedom))
                .chart(correlogram
                        .chart("Bars should stay inside the band; tall early ones mean that large errors come in runs.")
                        .build())
                .remedy((Portmanteau.pValue(q, freedom) < Math.max(WORTH_A_FIT, 2 * context.alpha())
                                ? context.bestVarianceRemedy()
                                : Optional.<Remedy>empty())
                        .orElseGet(() -> Remedy.of(
                                Cause.VOLATILITY_CLUSTERING,
                                "Large errors come in runs, so the intervals are too narrow just after a large"
                                        + " error.")))
                .build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        return haveOneSize(context) ? Double.NaN : Portmanteau.ljungBox(context.squaredAutocorrelations(lags), context);
    }

    /** The autocorrelations of such squares would be those of rounding error. */
    private static boolean haveOneSize(CheckContext context) {
        for (double value : context.scaled()) {
            if (Math.abs(value * value - 1) > ROUNDING) {
                return false;
            }
        }
        return true;
    }
}
