package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Shocks;
import java.util.function.Function;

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

    /** Tests the distribution that the model states, by way of the residuals' normal scores. */
    static CheckResult onStatedDistribution(CheckContext context, Function<CheckContext, CheckResult> test) {
        return stated(context) == Shocks.EMPIRICAL
                ? CheckResult.skipped("The intervals come from the residuals themselves, so there is no assumed"
                        + " distribution to test.")
                : test.apply(context.withNormalScores());
    }

    static Shocks stated(CheckContext context) {
        return context.model().map(model -> model.spec().shocks()).orElse(Shocks.NORMAL);
    }

    static CheckResult.Builder result(CheckContext context, String finding, double statistic, double p) {
        String tested = switch (stated(context)) {
            case T ->
                " The model assumes heavy tails (Student's t), so the residuals were first converted to a scale"
                        + " on which they should be normal.";
            case COUNTS ->
                " The model is one of counts, so the residuals were first converted to a scale on which"
                        + " they should be normal.";
            default -> "";
        };
        CheckResult.Builder result = CheckResult.builder(finding + tested)
                .statistic(statistic)
                .pValue(p)
                .measure(Measure.NORMAL, p > context.alpha());
        if (p < Math.max(WORTH_A_REMEDY, 2 * context.alpha())) {
            Remedies.of(context).forEach(result::remedy);
        }
        return result;
    }

    /** Returns the result of a test of skewness and kurtosis together. */
    static CheckResult jointResult(CheckContext context, double chiSquared) {
        String finding = "The skewness is " + Numbers.fixed(context.skewness(), 2) + " and the excess kurtosis "
                + Numbers.fixed(context.excessKurtosis(), 2) + "; both are 0 for a normal distribution.";
        return result(context, finding, chiSquared, Math.exp(-chiSquared / 2))
                .degreesOfFreedom(2)
                .build();
    }
}
