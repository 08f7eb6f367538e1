package dev.residua.overfitting;

import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.FittedModel;
import dev.residua.overfitting.comparison.Lineup;
import dev.residua.overfitting.comparison.Recommendation;
import java.util.List;

/**
 * What a {@link ModelComparison} found. Immutable.
 *
 * @since 1.0
 */
public final class Comparison {
    private final Lineup lineup;
    private final Recommendation recommendation;
    private final List<LikelihoodRatio> likelihoodRatios;
    private final Summary summary;

    Comparison(Lineup lineup, Recommendation recommendation, List<LikelihoodRatio> likelihoodRatios, Summary summary) {
        this.lineup = lineup;
        this.recommendation = recommendation;
        this.likelihoodRatios = likelihoodRatios;
        this.summary = summary;
    }

    /** Returns the models in the order given. */
    public List<FittedModel> models() {
        return lineup.models();
    }

    /** Returns the model to use. */
    public FittedModel recommended() {
        return recommendation.model();
    }

    /** Returns whether the evidence for it is clear, rather than a tie that had to be broken. */
    public boolean isClear() {
        return recommendation.clear();
    }

    /** Returns the recommendation and its reason in words. */
    public String reason() {
        return recommendation.sentence(lineup);
    }

    /** Returns whether AICC can compare all the models. */
    public boolean isAiccComparable() {
        return lineup.groups().size() == 1;
    }

    /** Returns a test for each pair of nested models. */
    public List<LikelihoodRatio> likelihoodRatios() {
        return likelihoodRatios;
    }

    /** Returns the comparison for a renderer. Its kind is {@code comparison}, and its first table has a row a model. */
    public Summary toSummary() {
        return summary;
    }

    @Override
    public String toString() {
        return reason();
    }
}
