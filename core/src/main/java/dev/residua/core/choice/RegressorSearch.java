package dev.residua.core.choice;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Stage;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.score.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Adds the regressors that the checks propose and the engine accepts, one at a time, until there are no more. */
final class RegressorSearch {
    private final Engine engine;
    private final Fits fits;
    private final List<Regressor> stated;

    /** Whether regressors are looked for once, when asked, and not afresh for each rival. */
    private final boolean shared;

    private final Map<ModelSpec, Optional<Draft>> known = new HashMap<>();

    RegressorSearch(Engine engine) {
        this.engine = engine;
        fits = engine.fits;
        stated = engine.brief.stated().regressors();
        // What a regression leaves of counts is no count.
        shared = engine.pace.sharesRegressors() && engine.brief.stated().shocks() != Shocks.COUNTS;
    }

    /** Starts afresh beside the transform, differences and orders of a model, keeping only the stated regressors. */
    Optional<Draft> beside(ModelSpec spec) {
        return known.computeIfAbsent(
                bare(spec), bare -> fits.of(bare).map(Draft::new).map(draft -> shared ? draft : search(draft)));
    }

    /**
     * Fits a rival, with regressors of its own or the draft's. It needs no search of its own where the draft's regressors show
     * that none would help it. Fixed seasons may be proposed in place of a seasonal difference.
     */
    Optional<Draft> rivalOf(Draft draft, ModelSpec spec) {
        boolean losesSeasons = spec.seasonalDifferences() < draft.spec().seasonalDifferences();
        if (shared) {
            return borrowing(draft, spec).map(rival -> losesSeasons ? effects(rival) : rival);
        }
        boolean isShort = fits.series().observedCount() < Policy.FEWEST_TO_SPARE_A_SEARCH;
        return losesSeasons || isShort || known.containsKey(bare(spec))
                ? beside(spec)
                : borrowing(draft, spec)
                        .filter(rival -> isBeyondHelp(rival.model(), draft.model()))
                        .or(() -> beside(spec));
    }

    private Optional<Draft> borrowing(Draft draft, ModelSpec spec) {
        boolean isAlike = Shapes.ofErrors(spec).equals(Shapes.ofErrors(draft.spec()));
        return (isAlike ? fits.near(draft.model(), spec) : fits.of(spec)).map(draft::with);
    }

    private boolean isBeyondHelp(FittedModel rival, FittedModel draft) {
        int added = rival.spec().differences() - draft.spec().differences();
        return added < 0
                ? !rival.process().hasRootsOutside(ArmaFactor.AR, 1 / Policy.WANDERING_ROOT)
                : added == 0 && engine.surplus(draft, rival) + gainFromWildValues(rival) < -Policy.CLEAR;
    }

    /**
     * Returns about how many points a model would gain if each of its large residuals were given to an outlier. That
     * has no bound where they have bent the whole fit, and so have inflated the other residuals too.
     */
    private static double gainFromWildValues(FittedModel model) {
        double[] residuals = CheckContext.of(model).standardized();
        double beyond = 0;
        double largest = 0;
        for (double residual : residuals) {
            double square = residual * residual;
            if (square > Policy.OUTLYING_SQUARE) {
                beyond += square - Policy.OUTLYING_SQUARE;
                largest = Math.max(largest, square);
            }
        }
        int n = residuals.length;
        return largest > Policy.BENDING_SHARE_OF_ONE * n || beyond > Policy.BENDING_SHARE_OF_ALL * n
                ? Double.POSITIVE_INFINITY
                : -n * Math.log1p(-beyond / n);
    }

    /** Gives a draft regressors of its own, unless all rivals share them. */
    Draft withOwn(Draft draft) {
        return shared ? draft : again(draft);
    }

    /** Looks at the regressors again, once the differences and orders have changed. */
    Draft again(Draft draft) {
        return shared ? effects(draft) : beside(draft.spec()).orElse(draft);
    }

    /** Adds the effects that rivals will share. A wild value would drown them, so it cannot wait for the other outliers. */
    Draft withEffects(Draft draft) {
        if (!shared) {
            return draft;
        }
        Draft first = effects(draft);
        boolean isWild = Arrays.stream(CheckContext.of(first.model()).standardized())
                .anyMatch(size -> Math.abs(size) >= Policy.GROSS);
        return isWild ? effects(withOutliers(first, type -> true)) : first;
    }

    /** Adds outliers beside all that a draft has, unless its own search has done so. */
    Draft withOutliers(Draft draft) {
        boolean wasSearched = !shared && !draft.spec().modelsShocks();
        return wasSearched ? draft : withOutliers(draft, engine.pace.grossOnly()::contains);
    }

    /** Returns the fit without the outliers that were found, if there were any. */
    Optional<Draft> withoutOutliers(Draft draft) {
        return Optional.of(withoutFoundOutliers(draft.spec()))
                .filter(spec -> !spec.equals(draft.spec()))
                .flatMap(spec -> fits.near(draft.model(), spec))
                .map(draft::with);
    }

    /** A wild value or a wild season can pass for an effect, which has nothing left to explain once that is modelled. */
    Draft withoutIdleEffects(Draft draft) {
        List<Regressor> effects =
                new ArrayList<>(withoutFoundOutliers(draft.spec()).regressors());
        effects.removeAll(stated);
        if (effects.size() * draft.spec().fitCost(fits.series()) > Policy.QUICK_FIT) {
            return draft;
        }
        FittedModel model = draft.model();
        for (Regressor effect : effects) {
            FittedModel larger = model;
            model = fits.near(larger, larger.spec().minus(effect))
                    .filter(smaller -> engine.surplus(smaller, larger) < Policy.CLEAR)
                    .orElse(larger);
        }
        return draft.with(model);
    }

    /**
     * Outliers can imitate any effect, so they enter last, all in one go. If an effect shows only once they are in, they
     * are dropped and searched for again beside it.
     */
    private Draft search(Draft bare) {
        Draft found = grow(
                bare,
                (draft, tried) -> effect(draft.model(), tried)
                        .or(() -> draft.hasOutliers()
                                ? withGrossOutliersOnly(draft).flatMap(cleaned -> effect(cleaned, tried))
                                : accepted(draft.model(), true, each -> !tried.contains(target(each)))));
        return found.hasOutliers() ? withoutIdleEffects(found) : found;
    }

    /** Adds effects to a draft, and leaves the outliers for later. */
    Draft effects(Draft start) {
        return grow(start, (draft, tried) -> effect(draft.model(), tried));
    }

    private Draft grow(Draft start, BiFunction<Draft, Set<ModelSpec>, Optional<Suggestion>> next) {
        Draft draft = start;
        Set<ModelSpec> tried = new HashSet<>(Set.of(start.spec()));
        for (int step = 0; step < Policy.MOST_PROPOSALS; step++) {
            Optional<Suggestion> best = next.apply(draft, tried);
            if (best.isEmpty()) {
                break;
            }
            tried.add(target(best.get()));
            draft = adopt(draft, best.get(), target(best.get()));
        }
        return draft;
    }

    private Draft adopt(Draft draft, Suggestion suggestion, ModelSpec spec) {
        return fits.near(draft.model(), spec)
                .map(larger -> draft.adopting(suggestion, larger))
                .orElse(draft);
    }

    private Optional<Suggestion> effect(FittedModel model, Set<ModelSpec> tried) {
        return accepted(model, false, each -> !tried.contains(target(each)));
    }

    /** Returns the best supported remedy, for outliers or for an effect, that changes only regressors and pays its price. */
    private Optional<Suggestion> accepted(FittedModel model, boolean forOutliers, Predicate<Suggestion> wanted) {
        if (!engine.brief.regressors()) {
            return Optional.empty();
        }
        return engine.proposals(model, check -> check.proposesRegressors() && check.proposesOutliers() == forOutliers)
                .filter(each -> each.remedy().stage() == Stage.REGRESSION && each.isForOutliers() == forOutliers)
                .filter(each -> each.spec().regressors().containsAll(stated)
                        && bare(each.spec()).equals(bare(model.spec())))
                .filter(wanted)
                .filter(each -> fits.near(model, each.spec())
                        .filter(larger -> engine.accepts(new Trial(each, model, larger)))
                        .isPresent())
                .findFirst();
    }

    /** Where rivals share their regressors, the search runs on the series less its effects, which is far quicker. */
    private Draft withOutliers(Draft draft, Predicate<OutlierType> mustBeGross) {
        Engine errors = shared ? engine.onErrorsOf(draft.model()) : engine;
        return errors.fits
                .near(draft.model(), shared ? Shapes.ofErrors(draft.spec()) : draft.spec())
                .flatMap(model -> new RegressorSearch(errors).accepted(model, true, each -> true))
                .map(found -> {
                    Regressor[] kept = found.spec().regressors().stream()
                            .filter(each -> !draft.spec().regressors().contains(each))
                            .filter(each ->
                                    each.outlierType().filter(mustBeGross).isEmpty() || isGross(each, found))
                            .toArray(Regressor[]::new);
                    return kept.length == 0
                            ? draft
                            : adopt(draft, found, draft.spec().plus(kept));
                })
                .orElse(draft);
    }

    private boolean isGross(Regressor regressor, Suggestion found) {
        return found.source().result().outliers().stream()
                .anyMatch(outlier -> Math.abs(outlier.tValue()) >= Policy.GROSS && standsFor(regressor, outlier));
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
                        .noneMatch(other -> Math.abs(other.tValue()) >= Policy.GROSS
                                && Math.abs(other.index() - outlier.index()) <= Policy.SAME_EVENT))
                .toList();
        if (lesser.isEmpty() || lesser.size() == found.size()) {
            return Optional.empty();
        }
        return fits.near(
                model,
                model.spec()
                        .withRegressors(model.spec().regressors().stream()
                                .filter(each -> lesser.stream().noneMatch(outlier -> standsFor(each, outlier)))
                                .toList()));
    }

    private boolean standsFor(Regressor regressor, Outlier outlier) {
        return regressor.outlierType().equals(Optional.of(outlier.type()))
                && regressor.onset(fits.series()).equals(OptionalInt.of(outlier.index()));
    }

    /** Shared outliers were taken out before the effects were looked for, and stay. */
    private ModelSpec target(Suggestion suggestion) {
        return suggestion.isForOutliers() || shared ? suggestion.spec() : withoutFoundOutliers(suggestion.spec());
    }

    private ModelSpec bare(ModelSpec spec) {
        return spec.withRegressors(stated);
    }

    private ModelSpec withoutFoundOutliers(ModelSpec spec) {
        return spec.withRegressors(spec.regressors().stream()
                .filter(each -> each.kind() != Regressor.Kind.OUTLIER || stated.contains(each))
                .toList());
    }
}
