package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * X-13's QS: the Ljung-Box statistic on lags s and 2s alone, with a negative autocorrelation taken as zero. It is 0
 * unless the autocorrelation at lag s is positive.
 *
 * <p>The p-value is from χ²(2), X-13's convention, which is conservative: QS is 0 half the time, and a fitted seasonal
 * term shrinks it further.
 *
 * @since 1.0
 */
public final class Qs implements DiagnosticCheck {
    private static final int CYCLES = 2;
    private static final CheckInfo INFO = CheckInfo.builder("qs", "whiteness", "QS test for seasonality")
            .nullHypothesis("The residuals have no positive correlation at the first two seasonal lags.")
            .explanation("Asks whether a residual resembles those one and two seasonal cycles earlier, as it does when"
                    + " some of the seasonal pattern is left. Only positive resemblance counts. If it objects, add a"
                    + " seasonal AR or MA term, or a seasonal difference if the pattern is strong. The asymptotic"
                    + " p-value is the one that X-13 prints, and is too large, so rely on the simulated p-value.")
            .citation("U.S. Census Bureau, X-13ARIMA-SEATS")
            .role(Role.DEPENDENCE)
            .weight(2.5)
            .suitsForecastErrors()
            .build();

    /** Creates the check. */
    public Qs() {}

    /** Returns the check with its default settings. */
    public static Qs withDefaults() {
        return new Qs();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Seasons.skipUnless(CYCLES, context).orElseGet(() -> test(context));
    }

    @Override
    public double discrepancy(CheckContext context) {
        return Seasons.skipUnless(CYCLES, context).isPresent() ? Double.NaN : statistic(context);
    }

    private static CheckResult test(CheckContext context) {
        int period = context.residuals().period();
        double qs = statistic(context);
        double p = Tails.chiSquared(qs, 2);
        double r = Centred.of(context).autocorrelation(period);
        CheckResult.Builder result = CheckResult.builder("The autocorrelation at the seasonal lag, " + period + ", is "
                        + Numbers.format(r, 2) + " (QS = " + Numbers.format(qs, 3) + ").")
                .statistic(qs)
                .degreesOfFreedom(2)
                .pValue(p);
        // The conventional p-value is so conservative that calibration can object whenever QS is positive.
        return TermRemedy.offerAt(period, qs > 0 ? 0 : 1, context, result).build();
    }

    private static double statistic(CheckContext context) {
        Centred residuals = Centred.of(context);
        int period = context.residuals().period();
        double sum = 0;
        for (int lag = period; lag <= 2 * period; lag += period) {
            double r = residuals.autocorrelation(lag);
            if (r <= 0) {
                break;
            }
            sum += r * r / residuals.pairs(lag);
        }
        return context.n() * (context.n() + 2.0) * sum;
    }
}
