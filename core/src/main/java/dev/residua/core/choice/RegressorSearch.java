package dev.residua.core.choice;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Stage;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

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
        return proposer.propose(model, RegressorSearch::findsOutliers).stream()
                .filter(each -> each.isForOutliers() && isUsable(each, model))
                .max(Comparator.comparingDouble(each -> each.support(model.effectiveObservations())))
                .flatMap(found -> fits.near(model, found.spec()).map(larger -> new Draft(larger, List.of(found))))
                .orElse(new Draft(model, List.of()));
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
        FittedModel model = bare;
        List<Suggestion> adopted = new ArrayList<>();
        Set<ModelSpec> tried = new HashSet<>(Set.of(bare.spec()));
        for (int step = 0; step < MAX_STEPS; step++) {
            boolean hasOutliers = adopted.stream().anyMatch(Suggestion::isForOutliers);
            FittedModel current = model;
            Optional<Suggestion> best = best(current, !hasOutliers, tried)
                    .or(() -> withGrossOutliersOnly(current, adopted).flatMap(cleaned -> best(cleaned, false, tried)));
            if (best.isEmpty()) {
                break;
            }
            ModelSpec target = target(best.get());
            tried.add(target);
            Optional<FittedModel> larger = fits.near(model, target);
            if (larger.isPresent()) {
                model = larger.get();
                adopted.removeIf(Suggestion::isForOutliers);
                adopted.add(best.get());
            }
        }
        return withoutSymptoms(new Draft(model, List.copyOf(adopted)));
    }

    /** Adds effects to a draft, without the cost of a search for outliers. */
    Draft effects(Draft start) {
        Draft draft = start;
        Set<ModelSpec> tried = new HashSet<>(Set.of(start.spec()));
        for (int step = 0; step < MAX_STEPS; step++) {
            Optional<Suggestion> best = best(draft.model(), false, tried);
            if (best.isEmpty()) {
                break;
            }
            tried.add(target(best.get()));
            Optional<FittedModel> larger = fits.near(draft.model(), target(best.get()));
            draft = larger.isPresent() ? draft.adopting(best.get(), larger.get()) : draft;
        }
        return draft;
    }

    /** Returns the remedy for a model's outliers, if it has any. */
    Optional<Suggestion> outliers(FittedModel model) {
        return proposer.propose(model, RegressorSearch::findsOutliers).stream()
                .filter(each -> each.isForOutliers() && isUsable(each, model))
                .findFirst();
    }

    private static boolean findsOutliers(CheckInfo check) {
        return check.family().equals("outliers");
    }

    private Optional<Suggestion> best(FittedModel model, boolean mayBeOutliers, Set<ModelSpec> tried) {
        int n = model.effectiveObservations();
        return proposer.propose(model, check -> mayBeOutliers || !findsOutliers(check)).stream()
                .filter(each -> isUsable(each, model)
                        && (mayBeOutliers || !each.isForOutliers())
                        && !tried.contains(target(each)))
                .max(Comparator.comparing((Suggestion each) -> !each.isForOutliers())
                        .thenComparingDouble(each -> each.support(n)));
    }

    /** Wild values drown an effect, and the lesser outliers found with them may absorb it. This model shows it. */
    private Optional<FittedModel> withGrossOutliersOnly(FittedModel model, List<Suggestion> adopted) {
        List<Outlier> found = adopted.stream()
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
                                .filter(each -> lesser.stream()
                                        .noneMatch(outlier -> each.outlierType().equals(Optional.of(outlier.type()))
                                                && each.onset(fits.series()).equals(OptionalInt.of(outlier.index()))))
                                .toList()));
    }

    /** One wild value can pass for an effect, which then has nothing left to explain beside that outlier. */
    private Draft withoutSymptoms(Draft draft) {
        FittedModel model = draft.model();
        if (draft.adopted().stream().anyMatch(Suggestion::isForOutliers)) {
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
