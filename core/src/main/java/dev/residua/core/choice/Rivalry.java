package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.stream.IntStream;

/**
 * Compares models that AICC cannot, because they are differenced differently. Each predicts the same later observations
 * from all those before, and those conditional likelihoods do compare.
 */
final class Rivalry {
    private Rivalry() {}

    /** Returns by how much the first model's BIC on their common observations is lower. Both have one transform. */
    static double lead(FittedModel first, FittedModel second) {
        int[] common = common(first, second).toArray();
        return score(second, common, false) - score(first, common, false);
    }

    /** Does the same for a model of the square roots against one of the values. It leaves out zeros, where a root has no slope. */
    static double leadOfRoots(FittedModel roots, FittedModel plain) {
        int[] positive =
                common(roots, plain).filter(t -> plain.series().value(t) > 0).toArray();
        return score(plain, positive, false) - score(roots, positive, true);
    }

    private static IntStream common(FittedModel first, FittedModel second) {
        return IntStream.range(0, first.series().length())
                .filter(t -> first.filter().hasResidual(t) && second.filter().hasResidual(t));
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

    private static double score(FittedModel model, int[] common, boolean asRoots) {
        double[] residuals = model.filter().whiten(model.regressionErrors());
        double squares = 0;
        double logVariances = 0;
        double logJacobian = 0;
        for (int t : common) {
            squares += residuals[t] * residuals[t];
            logVariances += Math.log(model.filter().relativeVariance(t));
            logJacobian += asRoots ? Math.log(0.5 / Math.sqrt(model.series().value(t))) : 0;
        }
        double n = common.length;
        long outliers = outliers(model.spec());
        return n * Math.log(squares / n)
                + logVariances
                - 2 * logJacobian
                + Math.log(n) * (model.parameterCount() - outliers)
                + priceOfOutlier(common.length) * outliers;
    }
}
