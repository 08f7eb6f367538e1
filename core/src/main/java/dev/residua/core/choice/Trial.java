package dev.residua.core.choice;

import dev.residua.core.ResiduaException;
import dev.residua.core.Workers;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.Variance;
import java.util.Optional;

/** A remedy's model, fitted and set against the model that it would replace. */
record Trial(Suggestion suggestion, FittedModel before, FittedModel model) {
    static Optional<Trial> of(Suggestion suggestion, FittedModel before, ModelEstimator estimator) {
        Workers.checkNotInterrupted();
        try {
            FittedModel after = estimator.fitBeside(before, suggestion.spec());
            return after.converged() ? Optional.of(new Trial(suggestion, before, after)) : Optional.empty();
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    /** Returns whether the two likelihoods are of the same observations, so that the gain decides by itself. */
    boolean isMeasured() {
        return Comparability.obstacleBesideOutliers(before, model).isEmpty();
    }

    /** Returns the fall in AICC, with each outlier paying for the search for its date; for other differences, the fall in BIC. */
    double gain() {
        if (!isMeasured()) {
            return before.spec().transform().equals(model.spec().transform())
                            && before.spec().shocks() == model.spec().shocks()
                    ? Rivalry.lead(model, before)
                    : 0;
        }
        return Rivalry.aiccLead(model, before);
    }

    /** Outliers have met their check's own critical value, which already allows for the search. */
    boolean isClearGain() {
        return (isMeasured() && addedOutliers() > 0)
                ? model.adjustedLogLikelihood() > before.adjustedLogLikelihood() + addedOutliers()
                : gain() >= Comparability.CLEAR_DIFFERENCE;
    }

    /** Returns whether BIC prefers the change when both models are given a variance. */
    boolean holdsBeside(Variance variance) {
        try {
            return Rivalry.bicLead(
                            model.withShocks(variance, model.spec().shocks()),
                            before.withShocks(variance, before.spec().shocks()))
                    > 0;
        } catch (ResiduaException tooShort) {
            return true;
        }
    }

    String evidence(long failuresBefore, long failuresAfter) {
        Optional<String> obstacle = Comparability.obstacle(before, model);
        if (obstacle.isEmpty()) {
            return "AICC goes from " + Numbers.fixed(before.criteria().aicc(), 1) + " to "
                    + Numbers.fixed(model.criteria().aicc(), 1) + ".";
        }
        String start = "AICC cannot compare the two, as " + obstacle.get() + "; ";
        if (failuresBefore == failuresAfter
                && before.spec().transform().equals(model.spec().transform())) {
            return start + "σ goes from " + Numbers.format(Math.sqrt(before.sigma2()), 3) + " to "
                    + Numbers.format(Math.sqrt(model.sigma2()), 3) + ".";
        }
        return start + "failed checks go from " + failuresBefore + " to " + failuresAfter + ".";
    }

    private int addedOutliers() {
        return Comparability.outliersOnlyIn(model, before).size();
    }
}
