package dev.residua.core.choice;

import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Lag;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.score.Doubts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the differences and orders afresh once lags of a column have entered. Until then the errors held that column's delayed
 * effect, and may have needed a difference or further terms for it alone. Dropping those one at a time seldom gets there.
 */
final class AfterLags {
    /** For the t of a unit root in the errors: about Engle and Granger's 1% point for one regressor. */
    private static final double CLEAR_RETURN = 4;

    private AfterLags() {}

    static boolean haveEntered(Trial trial) {
        return trial.after().spec().regressors().stream()
                .filter(each -> !trial.before().spec().regressors().contains(each))
                .anyMatch(AfterLags::isLagOfColumn);
    }

    static boolean areIn(ModelSpec spec) {
        return spec.regressors().stream().anyMatch(AfterLags::isLagOfColumn);
    }

    private static boolean isLagOfColumn(Regressor term) {
        return Lag.in(term).isPresent()
                || (term.kind() == Regressor.Kind.TRANSFER && !term.covariates().isEmpty());
    }

    /**
     * Returns whether an undifferenced model has lags, and errors that clearly return to their mean. A difference is then no
     * longer the safe default, as it would discard what the levels say about the long-run effect.
     */
    static boolean explainTheLevel(FittedModel model) {
        if (!areIn(model.spec()) || Doubts.hasRootNearOne(model, ArmaFactor.AR)) {
            return false;
        }
        List<String> names = IntStream.rangeClosed(1, model.spec().order(ArmaFactor.AR))
                .mapToObj(ArmaFactor.AR::coefficientName)
                .toList();
        double pull = 1;
        double variance = 0;
        for (String name : names) {
            pull -= model.estimate(name).orElseThrow();
            for (String other : names) {
                boolean isHeld = model.spec().fixed().containsKey(name)
                        || model.spec().fixed().containsKey(other);
                variance += isHeld ? 0 : model.covariance(name, other).orElse(Double.NaN);
            }
        }
        return pull > CLEAR_RETURN * Math.sqrt(variance);
    }

    /**
     * Returns the remedy of other errors, unless the present ones are chosen again.
     *
     * @param engine one that keeps the regressors as they are
     */
    static Optional<Suggestion> otherErrors(Trial lags, Engine engine) {
        ModelSpec spec = lags.after().spec();
        RegressorSearch search = new RegressorSearch(engine);
        Notes unread = new Notes();
        Differences differences = new Differences(engine, search, unread);
        return differences
                .start(engine.brief.stated())
                .map(differences::choose)
                .map(new Precautions(engine, search, unread)::take)
                .map(Draft::spec)
                .filter(chosen -> !chosen.equals(spec))
                .map(chosen -> new Suggestion(
                        remedy(spec, chosen).withModel(chosen),
                        lags.suggestion().source()));
    }

    /** Returns the brief that frees the ARMA coefficients which the search has held at zero, and keeps the user's. */
    static Brief brief(ModelSpec spec, ModelSpec initial) {
        ModelSpec freed = spec;
        for (ArmaFactor factor : ArmaFactor.values()) {
            for (int order = 1; order <= spec.order(factor); order++) {
                String name = factor.coefficientName(order);
                freed = initial.fixed().containsKey(name) ? freed : freed.withFree(name);
            }
        }
        return new Brief(freed, false, true, !spec.statesMean(), false, false, false);
    }

    private static Remedy remedy(ModelSpec before, ModelSpec after) {
        int[] change = {
            after.differences() - before.differences(), after.seasonalDifferences() - before.seasonalDifferences()
        };
        if (Arrays.stream(change).allMatch(each -> each == 0)) {
            return Remedy.of(Cause.ARMA_TERM, "Choose the orders again, now that the lags are in the model.");
        }
        return Remedy.of(
                Cause.DIFFERENCING,
                Arrays.stream(change).allMatch(each -> each <= 0)
                        ? "Take fewer differences: they are not needed now that the lags are in the model."
                        : "Choose the differences again, now that the lags are in the model.");
    }
}
