package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Compares models that AICC cannot, because they are differenced differently. Each predicts the same later observations
 * from all those before, and those conditional likelihoods do compare.
 */
final class Rivalry {
    private Rivalry() {}

    /** Returns by how much the first model's BIC on their common observations is lower. Both have one transform. */
    static double lead(FittedModel first, FittedModel second) {
        return leadOn(t -> true, first, second);
    }

    /** Does the same on some observations only. The transforms may differ among none, the square root and the log. */
    static double leadOn(IntPredicate counts, FittedModel first, FittedModel second) {
        int[] common = IntStream.range(0, first.series().length())
                .filter(t -> first.filter().hasResidual(t) && second.filter().hasResidual(t) && counts.test(t))
                .toArray();
        boolean oneScale = first.spec().transform().equals(second.spec().transform());
        return score(second, common)
                - score(first, common)
                + (oneScale ? 0 : 2 * (logJacobian(first, common) - logJacobian(second, common)));
    }

    private static double logJacobian(FittedModel model, int[] common) {
        double power = model.spec().transform().power();
        return Arrays.stream(common)
                .mapToDouble(t -> (power - 1) * Math.log(model.series().value(t)) + (power > 0 ? Math.log(power) : 0))
                .sum();
    }

    /** Returns what an outlier costs, as a deviance: BIC's ln n for its size, and 2 ln n for picking its date among all.
     * That is about the square of the usual critical value, so it matters little whether a marginal outlier is in or out.
     */
    private static double priceOfOutlier(int n) {
        return 3 * Math.log(n);
    }

    /** Returns by how much the first model's AICC is lower, with each outlier paying for its date. */
    static double aiccLead(FittedModel first, FittedModel second) {
        double beyondAicc = priceOfOutlier(first.effectiveObservations()) - 2;
        return second.criteria().aicc()
                - first.criteria().aicc()
                + beyondAicc * (outliers(second.spec()) - outliers(first.spec()));
    }

    /** Returns by how much the first model's BIC is lower, with each outlier paying for its date. */
    static double bicLead(FittedModel first, FittedModel second) {
        int n = first.effectiveObservations();
        return second.criteria().bic()
                - first.criteria().bic()
                + (priceOfOutlier(n) - Math.log(n)) * (outliers(second.spec()) - outliers(first.spec()));
    }

    private static long outliers(ModelSpec spec) {
        return spec.regressors().stream()
                .filter(each -> each.kind() == Regressor.Kind.OUTLIER)
                .count();
    }

    private static double score(FittedModel model, int[] common) {
        double[] residuals = model.filter().whiten(model.regressionErrors());
        double[] deviations = model.shockDeviations();
        double squares = 0;
        double logVariances = 0;
        for (int t : common) {
            squares += Math.pow(residuals[t] / deviations[t], 2);
            logVariances += Math.log(model.filter().relativeVariance(t) * deviations[t] * deviations[t]);
        }
        double n = common.length;
        long outliers = outliers(model.spec());
        return n * Math.log(squares / n)
                + logVariances
                + Math.log(n) * (model.parameterCount() - outliers)
                + priceOfOutlier(common.length) * outliers;
    }
}
