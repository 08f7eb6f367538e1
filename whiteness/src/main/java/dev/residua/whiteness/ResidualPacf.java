package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;

/**
 * The residual partial autocorrelations π<sub>k</sub>, with a test for a spike at any lag up to L.
 *
 * <p>The statistic is the largest |π<sub>k</sub>|√(n(n + 2)/(n − k)), taken as the largest of L − m independent normal
 * variables for m fitted ARMA coefficients. The bands are those of {@link ResidualAcf}, as the two functions agree in
 * large samples under the null hypothesis (Monti 1994).
 *
 * @since 1.0
 */
public final class ResidualPacf extends LaggedCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "residual-pacf", "whiteness", "Residual partial autocorrelations")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("The bar at lag k shows how much the residual k steps back helps to predict the present one,"
                    + " once the residuals between them are allowed for. One tall bar suggests an AR term at that"
                    + " lag; bars that fade slowly suggest an MA term. The test asks whether the tallest bar is more"
                    + " than chance would give among all the bars.")
            .citation("Box and Jenkins (1976); Monti (1994)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public ResidualPacf() {}

    private ResidualPacf(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static ResidualPacf withDefaults() {
        return new ResidualPacf();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public ResidualPacf withLags(int lags) {
        return new ResidualPacf(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        double[] partials = context.partialAutocorrelations(lags);
        double[] terms = Portmanteau.ljungBoxTerms(partials, context);
        int lag = Portmanteau.largestLag(terms);
        double z = Math.sqrt(terms[lag]);
        int free = Portmanteau.degreesOfFreedom(lags, context);
        double p = free > 0 ? LargestNormal.independent(z, free) : Double.NaN;
        Correlogram correlogram = new Correlogram(
                "pacf",
                "Partial autocorrelations of the residuals",
                partials,
                McLeodCovariance.standardErrors(lags, context),
                context);
        CheckResult.Builder result = CheckResult.builder("The partial autocorrelation that stands out most is "
                        + Numbers.format(partials[lag], 2) + ", at lag " + lag + ".")
                .statistic(z)
                .pValue(p)
                .value("lag", lag)
                .value("partialAutocorrelation", partials[lag])
                .chart(correlogram
                        .chart("Bars should stay inside the band; a lone tall one suggests an AR term at its lag.")
                        .build())
                .table(correlogram.table());
        return TermRemedy.offerAt(lag, p, context, result).build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        double[] terms = Portmanteau.ljungBoxTerms(context.partialAutocorrelations(lags), context);
        return terms[Portmanteau.largestLag(terms)];
    }
}
