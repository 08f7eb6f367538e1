package dev.residua.core.choice;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Stage;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Adds the regressors that the checks propose, one at a time, until they propose no more. */
final class RegressorSearch {
    private static final int MAX_STEPS = 12;
    /** The |t| of an outlier that is about twice the usual critical value. */
    static final double GROSS = 8;

    private static final int SAME_EVENT = 3;

    private final Fits fits;
    private final Proposer proposer;
    private final List<Regressor> stated;
    private final Map<ModelSpec, Optional<Draft>> known = new HashMap<>();

    RegressorSearch(Fits fits, Proposer proposer, List<Regressor> stated) {
        this.fits = fits;
        this.proposer = proposer;
        this.stated = stated;
    }

    /** Searches afresh beside the transform, differences and orders of a model, keeping only the stated regressors. */
    Optional<Draft> beside(ModelSpec spec) {
        return known.computeIfAbsent(bare(spec), bare -> fits.of(bare).map(this::search));
    }

    ModelSpec bare(ModelSpec spec) {
        return spec.withRegressors(stated);
    }

    /** Returns the fit without the outliers that were found, if there were any. */
    Optional<FittedModel> withoutOutliers(FittedModel model) {
        return Optional.of(withoutFoundOutliers(model.spec()))
                .filter(spec -> !spec.equals(model.spec()))
                .flatMap(spec -> fits.near(model, spec));
    }

    /** Searches for outliers alone, beside all that a model has. */
    Draft outliersBeside(FittedModel model) {
        Draft draft = new Draft(model, List.of());
        return outliers(model).map(found -> adopt(draft, found)).orElse(draft);
    }

    private ModelSpec withoutFoundOutliers(ModelSpec spec) {
        return spec.withRegressors(spec.regressors().stream()
                .filter(each -> each.kind() != Regressor.Kind.OUTLIER || stated.contains(each))
                .toList());
    }

    /**
     * Outliers can imitate any effect, so they enter last, all in one go. If an effect shows only once they are in, they
     * are dropped and searched for again beside it.
     */
    private Draft search(FittedModel bare) {
        return withoutSymptoms(grow(
                new Draft(bare, List.of()),
                (draft, tried) -> effect(draft.model(), tried)
                        .or(() -> draft.hasOutliers()
                                ? withGrossOutliersOnly(draft).flatMap(cleaned -> effect(cleaned, tried))
                                : outliers(draft.model()).filter(found -> !tried.contains(target(found))))));
    }

    /** Adds effects to a draft, without the cost of a search for outliers. */
    Draft effects(Draft start) {
        return grow(start, (draft, tried) -> effect(draft.model(), tried));
    }

    /** Returns the remedy for a model's outliers, if it has any. */
    Optional<Suggestion> outliers(FittedModel model) {
        return best(model, CheckInfo::proposesOutliers, Suggestion::isForOutliers);
    }

    private Draft grow(Draft start, BiFunction<Draft, Set<ModelSpec>, Optional<Suggestion>> next) {
        Draft draft = start;
        Set<ModelSpec> tried = new HashSet<>(Set.of(start.spec()));
        for (int step = 0; step < MAX_STEPS; step++) {
            Optional<Suggestion> best = next.apply(draft, tried);
            if (best.isEmpty()) {
                break;
            }
            tried.add(target(best.get()));
            draft = adopt(draft, best.get());
        }
        return draft;
    }

    private Draft adopt(Draft draft, Suggestion suggestion) {
        return fits.near(draft.model(), target(suggestion))
                .map(larger -> draft.adopting(suggestion, larger))
                .orElse(draft);
    }

    private Optional<Suggestion> effect(FittedModel model, Set<ModelSpec> tried) {
        return best(
                model,
                check -> !check.proposesOutliers(),
                each -> !each.isForOutliers() && !tried.contains(target(each)));
    }

    private Optional<Suggestion> best(FittedModel model, Predicate<CheckInfo> asked, Predicate<Suggestion> wanted) {
        return proposer.propose(model, asked).stream()
                .filter(each -> isUsable(each, model) && wanted.test(each))
                .max(Comparator.comparingDouble(each -> each.support(model.effectiveObservations())));
    }

    /** Wild values drown an effect, and the lesser outliers found with them may absorb it. This model shows it. */
    private Optional<FittedModel> withGrossOutliersOnly(Draft draft) {
        FittedModel model = draft.model();
        List<Outlier> found = draft.adopted().stream()
                .filter(Suggestion::isForOutliers)
                .flatMap(each -> each.source().result().outliers().stream())
                .toList();
        // One event, such as a slump, may take several outliers side by side, of which only one is gross.
        List<Outlier> lesser = found.stream()
                .filter(outlier -> found.stream()
                        .noneMatch(other -> Math.abs(other.tValue()) >= GROSS
                                && Math.abs(other.index() - outlier.index()) <= SAME_EVENT))
                .toList();
        if (lesser.isEmpty() || lesser.size() == found.size()) {
            return Optional.empty();
        }
        return fits.near(
                model,
                model.spec()
                        .withRegressors(model.spec().regressors().stream()
                                .filter(each ->
                                        lesser.stream().noneMatch(outlier -> standsFor(each, outlier, fits.series())))
                                .toList()));
    }

    static boolean standsFor(Regressor regressor, Outlier outlier, TimeSeries series) {
        return regressor.outlierType().equals(Optional.of(outlier.type()))
                && regressor.onset(series).equals(OptionalInt.of(outlier.index()));
    }

    /** One wild value can pass for an effect, which then has nothing left to explain beside that outlier. */
    private Draft withoutSymptoms(Draft draft) {
        FittedModel model = draft.model();
        if (draft.hasOutliers()) {
            for (Regressor effect : withoutFoundOutliers(draft.spec()).regressors()) {
                FittedModel larger = model;
                model = stated.contains(effect)
                        ? larger
                        : fits.near(larger, larger.spec().minus(effect))
                                .filter(smaller -> Rivalry.aiccLead(larger, smaller) < Comparability.CLEAR_DIFFERENCE)
                                .orElse(larger);
            }
        }
        return draft.with(model);
    }

    private ModelSpec target(Suggestion suggestion) {
        return suggestion.isForOutliers() ? suggestion.spec() : withoutFoundOutliers(suggestion.spec());
    }

    /** A remedy may change only the regressors, and none that was stated. */
    private boolean isUsable(Suggestion suggestion, FittedModel model) {
        return suggestion.remedy().stage() == Stage.REGRESSION
                && suggestion
                        .remedy()
                        .model()
                        .filter(spec -> spec.regressors().containsAll(stated)
                                && bare(spec).equals(bare(model.spec())))
                        .isPresent();
    }
}
