package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;

/** What the checks of this family have in common. */
final class Family {
    static final String STANDARDISED = "Standardised residual";

    private static final double OVERLAPPING = 0.05;

    /** Above this a check will not object even once calibrated, so the fits behind a remedy would be wasted. */
    private static final double WORTH_A_REMEDY = 0.25;

    private Family() {}

    static CheckInfo.Builder describe(String id, String title) {
        return CheckInfo.builder(id, "normality", title)
                .nullHypothesis("The residuals come from a normal distribution.")
                .role(Role.ASSUMPTION)
                .weight(OVERLAPPING);
    }

    static CheckResult.Builder result(CheckContext context, String finding, double statistic, double p) {
        CheckResult.Builder result = CheckResult.builder(finding)
                .statistic(statistic)
                .pValue(p)
                .measure(Measure.NORMAL, p > context.alpha());
        return p < Math.max(WORTH_A_REMEDY, 2 * context.alpha()) ? result.remedy(Remedies.of(context)) : result;
    }

    /** Returns the result of a test of skewness and kurtosis together. */
    static CheckResult jointResult(CheckContext context, double chiSquared) {
        String finding = "The skewness is " + Numbers.fixed(context.skewness(), 2) + " and the excess kurtosis "
                + Numbers.fixed(context.excessKurtosis(), 2) + "; both are 0 for a normal.";
        return result(context, finding, chiSquared, Math.exp(-chiSquared / 2))
                .degreesOfFreedom(2)
                .build();
    }
}
