package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.math.Tails;

/** What the tests of a straight normal plot share: Royston's normal z, and Anderson-Darling beyond its range. */
final class Straightness {
    private static final int MOST_FOR_ROYSTON = 5000;

    private Straightness() {}

    /** Returns ln(1 − r²), which stays finite when rounding takes r² to 1. */
    static double logGap(double squaredCorrelation) {
        return Math.log(Math.max(1 - squaredCorrelation, Math.ulp(1.0)));
    }

    static CheckResult result(CheckContext context, String opening, double statistic, double z) {
        if (context.n() <= MOST_FOR_ROYSTON) {
            return Family.result(
                            context,
                            opening + ", where perfectly normal residuals" + " give 1.",
                            statistic,
                            Tails.normal(z))
                    .build();
        }
        double p = AndersonDarling.pValue(AndersonDarling.statistic(context), context.n());
        return Family.result(
                        context,
                        opening + ". With over 5,000 residuals, the p-value comes from the Anderson-Darling" + " test.",
                        statistic,
                        p)
                .build();
    }

    static double discrepancy(CheckContext context, double z) {
        return context.n() <= MOST_FOR_ROYSTON ? z * Math.abs(z) : AndersonDarling.statistic(context);
    }
}
