package dev.residua.core.score;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * How much better one model predicts than another, in points: twice the rise in the log score of the one-step forecasts.
 *
 * <p>It is taken in the units of the data, on the observations that both models predict from all those before. So unlike
 * AICC it compares models with other differences, transforms, outliers or spans.
 *
 * @param count the number of those observations
 * @param fit the rise before any price is paid
 * @param optimism what the further parameters would gain by chance, as AICC has it
 * @param price the same, with each term also paying for the search that finds such terms
 */
public record Score(int count, double fit, double optimism, double price) {
    /** Returns nothing where the likelihoods do not compare. The two series must end together. */
    public static Optional<Score> of(FittedModel before, FittedModel after) {
        boolean alike = before.series().length() == after.series().length()
                && before.effectiveObservations() == after.effectiveObservations()
                && Comparability.obstacleBesideOutliers(before, after).isEmpty();
        if (alike) {
            double fit = 2 * (after.adjustedLogLikelihood() - before.adjustedLogLikelihood());
            return priced(before, after, after.effectiveObservations(), fit);
        }
        return on(index -> true, before, after);
    }

    /** Does the same on some observations only, given by their index in the series of {@code after}. */
    public static Optional<Score> on(IntPredicate counts, FittedModel before, FittedModel after) {
        for (Shocks apart : List.of(Shocks.EMPIRICAL, Shocks.COUNTS)) {
            if ((before.spec().shocks() == apart) != (after.spec().shocks() == apart)) {
                return Optional.empty();
            }
        }
        Predictions old = Predictions.of(before, after);
        Predictions changed = Predictions.of(after, after);
        int[] common = Arrays.stream(old.sharedWith(changed)).filter(counts).toArray();
        double jacobians = 0;
        if (!before.spec().transform().equals(after.spec().transform())) {
            int withZeros = common.length;
            common = Arrays.stream(common)
                    .filter(t -> after.series().value(t) != 0 || (old.hasSlopeAtZero() && changed.hasSlopeAtZero()))
                    .toArray();
            if (withZeros - common.length > Policy.MOST_ZERO_VALUES * withZeros) {
                return Optional.empty();
            }
            jacobians = 2 * (changed.logJacobian(common) - old.logJacobian(common));
        }
        return priced(before, after, common.length, old.deviance(common) - changed.deviance(common) + jacobians);
    }

    /** Returns whether one model leads another at all, for two that have both been accepted. */
    public static boolean leads(FittedModel model, FittedModel other) {
        return of(other, model).filter(score -> score.lead() > 0).isPresent();
    }

    /** Returns the rise once every term has paid its price. */
    public double lead() {
        return fit - price;
    }

    /** Returns whether the second model is clearly worse even if no search is charged for. */
    public boolean isStepBack() {
        return fit - optimism <= -Policy.CLEAR;
    }

    /** Returns the fall in the error, as a share, that would earn so many points. */
    public double asShare(double points) {
        return -Math.expm1(-points / (2.0 * count));
    }

    private static Optional<Score> priced(FittedModel before, FittedModel after, int n, double fit) {
        if (n == 0 || !Double.isFinite(fit)) {
            return Optional.empty();
        }
        double optimism = optimism(after.parameterCount(), n) - optimism(before.parameterCount(), n);
        boolean sameDifferences = before.spec().differences() == after.spec().differences()
                && before.spec().seasonalDifferences() == after.spec().seasonalDifferences();
        return Optional.of(
                new Score(n, fit, optimism, price(after, n, sameDifferences) - price(before, n, sameDifferences)));
    }

    /** AICC's penalty, which stays finite where the common observations are fewer than it needs. */
    private static double optimism(int parameters, int n) {
        return 2.0 * parameters * n / Math.max(1, n - parameters - 1);
    }

    /**
     * A difference learns a level or the seasons as it goes, while a regressor in its place has seen all the values. That
     * foresight is worth ln n a coefficient, so between other differences regressors pay as terms do.
     */
    private static double price(FittedModel model, int n, boolean sameDifferences) {
        long outliers = model.spec().regressors().stream()
                .filter(each -> each.kind() == Regressor.Kind.OUTLIER)
                .count();
        long terms = sameDifferences
                ? freeTerms(model.spec())
                : model.freeCoefficientNames().size() - outliers;
        // The optimism has already charged 2 for each.
        return optimism(model.freeCoefficientNames().size() + 1, n)
                + terms * (Policy.priceOfTerm(n) - 2)
                + outliers * (Policy.priceOfOutlier(n) - 2)
                + Policy.priceOfShocks(model, n);
    }

    /** Returns the number of AR and MA coefficients that are estimated. */
    public static int freeTerms(ModelSpec spec) {
        int terms = 0;
        for (ArmaFactor factor : ArmaFactor.values()) {
            for (int order = 1; order <= spec.order(factor); order++) {
                terms += spec.fixed().containsKey(factor.coefficientName(order)) ? 0 : 1;
            }
        }
        return terms;
    }
}
