package dev.residua.overfitting;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.Regressor;
import dev.residua.overfitting.comparison.Nesting;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The likelihood-ratio test of a model against a larger one that contains it. Immutable.
 *
 * <p>The statistic 2(ln L₁ − ln L₀) is χ² with as many degrees of freedom as the larger model has more parameters
 * (Hipel and McLeod 1994, section 7.2). Fit the larger model with {@link ModelEstimator#fitBeside}, so that its
 * likelihood is not below the smaller one's.
 *
 * @since 1.0
 */
public final class LikelihoodRatio {
    private final FittedModel smaller;
    private final FittedModel larger;

    private LikelihoodRatio(FittedModel smaller, FittedModel larger) {
        this.smaller = smaller;
        this.larger = larger;
    }

    /**
     * Tests {@code smaller} against {@code larger}.
     *
     * @throws ResiduaException unless {@link #applies} holds; the message says why
     */
    public static LikelihoodRatio of(FittedModel smaller, FittedModel larger) {
        obstacle(smaller, larger).ifPresent(reason -> {
            throw new ResiduaException(
                    "no likelihood-ratio test of " + smaller.spec() + " against " + larger.spec() + ": " + reason);
        });
        return new LikelihoodRatio(smaller, larger);
    }

    /**
     * Returns whether both are maximum-likelihood fits to the same series, transformed and differenced alike, and
     * holding some coefficients of {@code larger} gives {@code smaller}.
     */
    public static boolean applies(FittedModel smaller, FittedModel larger) {
        return obstacle(smaller, larger).isEmpty();
    }

    private static Optional<String> obstacle(FittedModel smaller, FittedModel larger) {
        return smaller.spec().method() == EstimationMethod.ML && larger.spec().method() == EstimationMethod.ML
                ? Nesting.obstacle(smaller, larger)
                : Optional.of("both must be fitted by maximum likelihood");
    }

    /** Returns the model of the null hypothesis. */
    public FittedModel smaller() {
        return smaller;
    }

    /** Returns the model that contains it. */
    public FittedModel larger() {
        return larger;
    }

    /** Returns twice the rise in log-likelihood, or 0 if there is none. */
    public double statistic() {
        return Math.max(0, 2 * (larger.logLikelihood() - smaller.logLikelihood()));
    }

    /** Returns the number of added parameters. */
    public int degreesOfFreedom() {
        return larger.parameterCount() - smaller.parameterCount();
    }

    /** Returns the χ² p-value. */
    public double pValue() {
        return Tails.chiSquared(statistic(), degreesOfFreedom());
    }

    /** Returns why the p-value is too small in this case, if it is. */
    public Optional<String> caveat() {
        return caveat(Comparability.outliersOnlyIn(larger, smaller));
    }

    /** Takes those of the added outliers whose dates may have been picked from the data. */
    Optional<String> caveat(List<Regressor> found) {
        if ((adds(ArmaFactor.AR) && adds(ArmaFactor.MA)) || (adds(ArmaFactor.SAR) && adds(ArmaFactor.SMA))) {
            return Optional.of("AR and MA terms are added together and can cancel, so the p-value is too small");
        }
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of("the p-value holds only if the outliers' dates were known beforehand");
    }

    /** Returns the test for a renderer. Its kind is {@code likelihood-ratio}. */
    public Summary toSummary() {
        Summary.Builder summary = Summary.builder("likelihood-ratio", "Likelihood-ratio test", larger.series())
                .conclusion("Going from " + smaller.spec() + " to " + larger.spec() + " gives a likelihood ratio of "
                        + Numbers.format(statistic()) + " on " + degreesOfFreedom() + " df (p "
                        + Numbers.probability(pValue()) + ").")
                .value("statistic", statistic())
                .value("df", degreesOfFreedom())
                .value("pValue", pValue())
                .table(table(List.of(this), model -> model.spec().toString()));
        caveat().ifPresent(caveat -> summary.note("Here " + caveat + "."));
        return summary.build();
    }

    static Table table(List<LikelihoodRatio> tests, Function<FittedModel, String> name) {
        Table.Builder table = Table.builder("likelihood-ratio", "Likelihood-ratio tests of nested models")
                .guide("A small p-value speaks for the larger model.")
                .column("smaller", "Smaller")
                .column("larger", "Larger")
                .column("statistic", "LR")
                .column("df", "df")
                .column("pValue", "p");
        for (LikelihoodRatio test : tests) {
            table.row(
                    name.apply(test.smaller),
                    name.apply(test.larger),
                    test.statistic(),
                    test.degreesOfFreedom(),
                    test.pValue());
        }
        return table.build();
    }

    private boolean adds(ArmaFactor factor) {
        return larger.spec().order(factor) > smaller.spec().order(factor);
    }
}
