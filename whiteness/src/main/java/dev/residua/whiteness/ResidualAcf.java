package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import java.util.Arrays;

/**
 * The residual autocorrelations r<sub>k</sub>, with a test aimed at lags 1, 2 and any seasonal lag.
 *
 * <p>The bands are ±z√(U<sub>kk</sub>/n), where U = I − X(X′X)⁻¹X′ allows for the model's free ARMA coefficients
 * (McLeod 1978; Hipel and McLeod 1994, section 7.3.2).
 *
 * <p>The statistic is the largest |Σe<sub>t</sub>v<sub>t</sub>|/√Σe<sub>t</sub>²v<sub>t</sub>² of those lags,
 * where v is e<sub>t−k</sub> less its regression on the derivatives of e by those coefficients. That is r<sub>k</sub>
 * over a standard error that holds under conditional heteroscedasticity too. The p-value allows for taking the
 * largest.
 *
 * @since 1.0
 */
public final class ResidualAcf extends LaggedCheck {
    private static final CheckInfo INFO = CheckInfo.builder("residual-acf", "whiteness", "Residual autocorrelations")
            .nullHypothesis("The residuals are uncorrelated at the first lags and at the seasonal lag.")
            .explanation("The bar at lag k shows how closely each residual resembles the one k steps earlier. A good"
                    + " model leaves nothing to predict, so the bars stay inside the band, which is narrower at lags"
                    + " for which the model has a term. About one bar in twenty strays by chance. The test therefore"
                    + " looks only where a missing term usually shows: lags 1 and 2 and any seasonal lag. If it"
                    + " objects, add one AR or MA term for that lag and check again.")
            .citation("McLeod (1978); Hipel and McLeod (1994), section 7.3.2")
            .role(Role.DEPENDENCE)
            .weight(1)
            .option(LAGS, "The last lag in the chart and the table; it does not change which lags are tested.")
            .build();

    /** Creates the check with its default lag. */
    public ResidualAcf() {}

    private ResidualAcf(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static ResidualAcf withDefaults() {
        return new ResidualAcf();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public ResidualAcf withLags(int lags) {
        return new ResidualAcf(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        LagScore[] scores = scores(context);
        LagScore largest = largest(scores);
        double[] correlations = new double[scores.length - 1];
        Arrays.setAll(correlations, i -> scores[i].correlation(scores[i + 1]));
        double p = LargestNormal.chain(largest.z, correlations);
        String tested = scores.length == 2 ? "1 and 2" : "1, 2 and " + scores[2].lag;
        double r = Centred.of(context).autocorrelation(largest.lag);
        Correlogram correlogram = new Correlogram(
                "acf",
                "Autocorrelations of the residuals",
                context.autocorrelations(lags),
                McLeodCovariance.standardErrors(lags, context),
                context);
        CheckResult.Builder result = CheckResult.builder("Of lags " + tested + ", lag " + largest.lag
                        + " stands out most, with an autocorrelation of " + Numbers.format(r, 2) + " (z = "
                        + Numbers.fixed(largest.z, 1) + ").")
                .statistic(Math.abs(largest.z))
                .pValue(p)
                .value("lag", largest.lag)
                .value("autocorrelation", r)
                .chart(correlogram
                        .chart("Bars should stay inside the band, above all at low and seasonal lags.")
                        .featured()
                        .build())
                .table(correlogram.table());
        return TermRemedy.offerAt(largest.lag, p, context, result).build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        double largest = 0;
        for (LagScore score : scores(context)) {
            largest = Math.max(largest, score.guardedSquare());
        }
        return largest;
    }

    private static LagScore[] scores(CheckContext context) {
        int[] lags = LagScore.leadingLags(context);
        LagScore[] scores = new LagScore[lags.length];
        for (int i = 0; i < lags.length; i++) {
            scores[i] = new LagScore(lags[i], context);
        }
        return scores;
    }

    private static LagScore largest(LagScore[] scores) {
        LagScore largest = scores[0];
        for (LagScore score : scores) {
            largest = Math.abs(score.z) > Math.abs(largest.z) ? score : largest;
        }
        return largest;
    }
}
