package dev.residua.core.choice;

import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Chooses the differences. Rival models, each with its own regressors, compete in predicting the same observations. */
final class Differences {
    /**
     * Estimates are biased away from a unit root, and a level wrongly taken as fixed costs more in forecasts than a
     * needless difference does. So a model without the regular difference must lead by this much.
     */
    static final double STATIONARY_MARGIN = 4;

    /** Beside a seasonal difference it also takes the yearly growth as fixed, which needs very strong evidence. */
    private static final double FIXED_GROWTH_MARGIN = 10;

    /** Other orders seldom gain more than very strong evidence over both of two reasonable guesses. */
    private static final double GAIN_FROM_ORDERS = 10;

    private final Fits fits;
    private final Shapes shapes;
    private final RegressorSearch search;
    private final Orders orders;

    Differences(Fits fits, Shapes shapes, RegressorSearch search, Orders orders) {
        this.fits = fits;
        this.shapes = shapes;
        this.search = search;
        this.orders = orders;
    }

    /** Returns the most differenced default model that the series and the stated terms allow. */
    Optional<Draft> start(ModelSpec base) {
        int[][] counts = {{1, 1}, {0, 1}, {1, 0}, {0, 0}};
        return Arrays.stream(counts)
                .filter(count -> count[1] == 0 || shapes.allowsSeasons())
                .flatMap(count -> search.beside(shapes.byDefault(base, count[0], count[1])).stream())
                .findFirst();
    }

    /** Keeps the seasonal difference unless a model without seasons predicts better. */
    Decision seasonal(Draft draft) {
        Optional<Draft> rival = draft.spec().seasonalDifferences() == 0
                ? Optional.empty()
                : search.beside(shapes.byDefault(draft.spec(), 1, 0));
        if (rival.isEmpty()) {
            return new Decision(draft, "");
        }
        // On a smooth series a seasonal difference stands in for missing AR terms, so the rival may take those first.
        double lead =
                Rivalry.lead(draft.model(), orders.chooseRegular(rival.get()).model());
        return lead >= 0
                ? new Decision(
                        draft, "A seasonal difference is taken: it lowers BIC by " + Numbers.fixed(lead, 1) + ".")
                : new Decision(
                        rival.get(), "No seasonal difference: it raises BIC by " + Numbers.fixed(-lead, 1) + ".");
    }

    /** Sets one regular difference against none and, where its model asks for it, against two. The orders are chosen too. */
    Decision regular(Draft draft) {
        Draft once = orders.choose(draft);
        if (draft.spec().differences() == 0) {
            return new Decision(
                    once, "No regular difference: it does not suit this series with the terms that were given.");
        }
        Optional<Draft> level = levelRival(once).filter(rival -> beatsDifference(rival, once));
        if (level.isPresent()) {
            String despite = shifts(level.get(), once.spec()).isEmpty() ? "" : " apart from its shifts";
            return new Decision(
                    level.get(),
                    "No regular difference: a model whose level is fixed" + despite + " lowers BIC by "
                            + Numbers.fixed(Rivalry.lead(level.get().model(), once.model()), 1) + ".");
        }
        boolean asksForMore = once.spec().seasonalDifferences() == 0
                && RootFaults.imitatesDifference(once.model().process());
        return (asksForMore ? byDefault(once, 2).map(orders::choose) : Optional.<Draft>empty())
                .filter(twice -> Rivalry.lead(twice.model(), once.model()) >= Comparability.CLEAR_DIFFERENCE)
                .map(twice -> new Decision(twice, "Two regular differences: after one, an AR root is still near 1."))
                .orElseGet(() ->
                        new Decision(once, "One regular difference: no model with a fixed level is clearly better."));
    }

    /** Returns the remedy of one difference less and a level shift, if that model clearly beats this one. */
    Optional<Suggestion> breakInPlaceOfDifference(FittedModel model) {
        Draft once = new Draft(model, List.of());
        if (model.spec().differences() != 1) {
            return Optional.empty();
        }
        return byDefault(once, 0)
                .filter(rival -> !shifts(rival, model.spec()).isEmpty())
                .map(orders::choose)
                .filter(rival -> beatsDifference(rival, once))
                .flatMap(rival -> rival.adopted().stream()
                        .filter(Suggestion::isForOutliers)
                        .findFirst()
                        .map(found -> new Suggestion(
                                Remedy.of(
                                                Cause.DIFFERENCING,
                                                "Take one difference less: the level is fixed apart from "
                                                        + String.join(" and ", shifts(rival, model.spec())) + ".")
                                        .withModel(rival.spec()),
                                found.source())));
    }

    private Optional<Draft> byDefault(Draft draft, int regular) {
        return search.beside(
                shapes.byDefault(draft.spec(), regular, draft.spec().seasonalDifferences()));
    }

    /** Its orders are chosen only if it comes near with the default ones, or with an AR term in place of the difference. */
    private Optional<Draft> levelRival(Draft once) {
        ModelSpec differenced = once.spec();
        double needed = margin(once) - GAIN_FROM_ORDERS;
        return byDefault(once, 0)
                .filter(level -> RootFaults.undoesDifference(once.model().process())
                        || Rivalry.lead(level.model(), once.model()) > needed
                        || fits.near(
                                        level.model(),
                                        shapes.withOrders(
                                                level.spec(),
                                                false,
                                                differenced.order(ArmaFactor.AR) + 1,
                                                differenced.order(ArmaFactor.MA)))
                                .filter(alike -> Rivalry.lead(alike, once.model()) <= needed)
                                .isEmpty())
                .map(orders::choose);
    }

    private static double margin(Draft once) {
        return once.spec().seasonalDifferences() > 0 ? FIXED_GROWTH_MARGIN : STATIONARY_MARGIN;
    }

    /**
     * The rival must also beat the differenced model with the rival's own regressors, or the luck of a search would decide.
     * A difference that its own MA term undoes has no claim to the margin.
     */
    private boolean beatsDifference(Draft level, Draft once) {
        boolean undone = RootFaults.undoesDifference(once.model().process())
                && shifts(level, once.spec()).isEmpty();
        double margin = undone ? 0 : margin(once);
        return Rivalry.lead(level.model(), once.model()) > margin
                && fits.near(
                                once.model(),
                                once.spec().withRegressors(level.spec().regressors()))
                        .filter(alike -> Rivalry.lead(level.model(), alike)
                                <= (RootFaults.undoesDifference(alike.process()) ? 0 : margin))
                        .isEmpty();
    }

    private static List<String> shifts(Draft draft, ModelSpec other) {
        return draft.spec().regressors().stream()
                .filter(each -> each.outlierType().equals(Optional.of(OutlierType.LS))
                        && !other.regressors().contains(each))
                .map(Regressor::name)
                .toList();
    }
}
