package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;

/**
 * Box and Pierce's (1970) portmanteau test: Q = nΣr<sub>k</sub>² over lags 1 to L, which is χ² with L less the number
 * of free ARMA coefficients.
 *
 * @since 1.0
 */
public final class BoxPierce extends LaggedCheck {
    private static final CheckInfo INFO = CheckInfo.builder("box-pierce", "whiteness", "Box-Pierce test")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("The original test of whether the residual autocorrelations are too large as a group. A"
                    + " small p-value means that a term is missing. In short series it objects too seldom, which"
                    + " ljung-box and li-mcleod correct; use it to compare with published figures.")
            .citation("Box and Pierce (1970)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .onRequestOnly()
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public BoxPierce() {}

    private BoxPierce(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static BoxPierce withDefaults() {
        return new BoxPierce();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public BoxPierce withLags(int lags) {
        return new BoxPierce(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        return Portmanteau.result(discrepancyUpTo(lags, context), lags, context).build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        return Portmanteau.boxPierce(lags, context);
    }
}
