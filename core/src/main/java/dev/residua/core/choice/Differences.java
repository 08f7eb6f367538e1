package dev.residua.core.choice;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.score.Doubts;
import dev.residua.core.score.Policy;
import dev.residua.core.score.Score;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the differences, and with them the orders. */
final class Differences {
    private final Engine engine;
    private final Shapes shapes;
    private final RegressorSearch search;
    private final Orders orders;
    private final Notes notes;

    Differences(Engine engine, RegressorSearch search, Notes notes) {
        this.engine = engine;
        this.shapes = engine.shapes;
        this.search = search;
        this.orders = new Orders(engine);
        this.notes = notes;
    }

    /** Returns the most differenced default model that the series and the stated terms allow, before any search for regressors. */
    Optional<Draft> start(ModelSpec base) {
        boolean seasonal = isWorthASeasonalDifference(base);
        return Stream.of(new int[] {1, 1}, new int[] {0, 1}, new int[] {1, 0}, new int[] {0, 0})
                .filter(count -> count[1] == 0 || (seasonal && (count[0] == 0 || engine.pace.carriesSlopes())))
                .flatMap(count -> engine.fits.of(shapes.byDefault(base, count[0], count[1])).stream())
                .findFirst()
                .map(Draft::new);
    }

    /** A needless one puts an MA root on the unit circle, where every fit is slow. That matters where each has many columns. */
    private boolean isWorthASeasonalDifference(ModelSpec base) {
        int period = engine.fits.series().period();
        if (!shapes.allowsSeasons() || (period > engine.pace.longestDifferencedSeason() && engine.brief.regressors())) {
            return false;
        }
        return !engine.pace.sharesRegressors()
                || engine.fits
                        .of(shapes.byDefault(base, 1, 0))
                        .map(CheckContext::of)
                        .map(left -> left.autocorrelations(period)[period] * Math.sqrt(left.n()) > Policy.CLEAR_SEASONS)
                        .orElse(true);
    }

    /** Keeps a seasonal difference unless a model without one is better, and then settles the regular one. */
    Draft choose(Draft draft) {
        Optional<Draft> rival = draft.spec().seasonalDifferences() == 0
                ? Optional.empty()
                : search.rivalOf(draft, shapes.byDefault(draft.spec(), 1, 0));
        if (rival.isEmpty()) {
            return regular(draft);
        }
        // On a smooth series a seasonal difference stands in for missing AR terms, so the rival may take those first.
        List<Draft> plain = new ArrayList<>(List.of(orders.chooseRegular(rival.get())));
        boolean isAlone = draft.spec().differences() == 0;
        if (isAlone) {
            withDifferences(rival.get(), 0).map(orders::chooseRegular).ifPresent(plain::add);
        }
        Draft seasonal = isAlone ? orders.chooseRegular(draft) : draft;
        FittedModel best = Collections.max(
                        plain, Comparator.comparingDouble(each -> engine.surplus(seasonal.model(), each.model())))
                .model();
        if (engine.accepts(seasonal.model(), best)) {
            notes.put(
                    Notes.Topic.SEASONS,
                    "No seasonal difference: the model without one fits " + Notes.howMuchBetter(best, seasonal.model())
                            + ".");
            return regular(rival.get());
        }
        notes.put(
                Notes.Topic.SEASONS,
                "A seasonal difference is taken: the model with one fits " + Notes.howMuchBetter(seasonal.model(), best)
                        + ".");
        if (isAlone) {
            notes.put(
                    Notes.Topic.LEVEL,
                    engine.pace.carriesSlopes()
                            ? "No regular difference: it does not suit this series with the terms that were given."
                            : "No regular difference is added to the seasonal one. On weekly or more frequent data,"
                                    + " the two together would project a short-lived rise or fall far into the"
                                    + " future.");
        }
        return regular(seasonal);
    }

    /** Sets one regular difference against none and, where its model asks for it, against two. */
    Draft regular(Draft draft) {
        Draft once = orders.choose(draft);
        if (draft.spec().differences() != 1) {
            return once;
        }
        notes.remove(Notes.Topic.DOUBT);
        Optional<Draft> level =
                withDifferences(once, 0).filter(rival -> comesNear(rival, once)).map(orders::choose);
        if (level.filter(rival -> beatsDifference(rival, once)).isPresent()) {
            FittedModel fixed = level.get().model();
            String despite = shifts(fixed.spec(), once.spec()).isEmpty() ? "" : " apart from its shifts";
            notes.put(
                    Notes.Topic.LEVEL,
                    "No regular difference: a model whose level is fixed" + despite + " fits "
                            + Notes.howMuchBetter(fixed, once.model()) + ".");
            noteDoubt(fixed, once.model());
            return level.get();
        }
        boolean asksForMore =
                once.spec().seasonalDifferences() == 0 && Doubts.hasRootNearOne(once.model(), ArmaFactor.AR);
        Optional<Draft> twice = (asksForMore ? withDifferences(once, 2) : Optional.<Draft>empty())
                .map(orders::choose)
                .filter(rival -> engine.accepts(once.model(), rival.model()));
        if (twice.isPresent()) {
            notes.put(
                    Notes.Topic.LEVEL,
                    "Two regular differences: after one, the series still wanders (an AR root is" + " near 1).");
            return twice.get();
        }
        notes.put(
                Notes.Topic.LEVEL,
                "One regular difference is taken, which lets the level wander: no model with a"
                        + " fixed level fits clearly better.");
        level.ifPresent(rival -> noteDoubt(once.model(), rival.model()));
        return once;
    }

    /** Returns the remedy of one difference less and a level shift, if that model clearly beats this one. */
    Optional<Suggestion> breakInPlaceOfDifference(FittedModel model) {
        Draft once = new Draft(model);
        if (model.spec().differences() != 1) {
            return Optional.empty();
        }
        return withDifferences(once, 0)
                .map(search::withOutliers)
                .filter(rival -> !shifts(rival.spec(), model.spec()).isEmpty())
                .map(orders::choose)
                .filter(rival -> beatsDifference(rival, once))
                .flatMap(rival -> rival.adopted().stream()
                        .filter(Suggestion::isForOutliers)
                        .findFirst()
                        .map(found -> new Suggestion(
                                Remedy.of(
                                                Cause.DIFFERENCING,
                                                "Take one difference less: the level is fixed apart from "
                                                        + String.join(" and ", shifts(rival.spec(), model.spec()))
                                                        + ".")
                                        .withModel(rival.spec()),
                                found.source())));
    }

    /** Returns the names of a model's level shifts that another lacks. */
    static List<String> shifts(ModelSpec spec, ModelSpec other) {
        return spec.regressors().stream()
                .filter(each -> each.outlierType().equals(Optional.of(OutlierType.LS))
                        && !other.regressors().contains(each))
                .map(Regressor::name)
                .toList();
    }

    private Optional<Draft> withDifferences(Draft draft, int regular) {
        return search.rivalOf(
                draft, shapes.byDefault(draft.spec(), regular, draft.spec().seasonalDifferences()));
    }

    /**
     * Other orders seldom gain more than very strong evidence over both the default and an AR term in place of the difference.
     * Beside lags they are always tried, as the long-run effect hangs on the choice.
     */
    private boolean comesNear(Draft level, Draft once) {
        ModelSpec alike = shapes.withOrders(
                level.spec(),
                false,
                once.spec().order(ArmaFactor.AR) + 1,
                once.spec().order(ArmaFactor.MA));
        return Doubts.hasRootNearOne(once.model(), ArmaFactor.MA)
                || AfterLags.areIn(level.spec())
                || engine.surplus(once.model(), level.model()) > -Policy.VERY_STRONG
                || engine.fits
                        .near(level.model(), alike)
                        .map(fit -> engine.surplus(once.model(), fit) > -Policy.VERY_STRONG)
                        .orElse(true);
    }

    /** The rival must also beat the differenced model with the rival's own regressors, or the luck of a search would decide. */
    private boolean beatsDifference(Draft level, Draft once) {
        return engine.accepts(once.model(), level.model())
                && engine.fits
                        .near(
                                once.model(),
                                once.spec().withRegressors(level.spec().regressors()))
                        .map(alike -> engine.accepts(alike, level.model()))
                        .orElse(true);
    }

    /** Says so where neither a difference nor a fixed level has strong evidence, and what hangs on the choice. */
    private void noteDoubt(FittedModel chosen, FittedModel other) {
        if (Score.of(other, chosen)
                .filter(score -> Math.abs(score.lead()) < Policy.STRONG)
                .isEmpty()) {
            return;
        }
        int steps = Policy.longRange(chosen.series());
        double ratio = spread(other, steps) / spread(chosen, steps);
        if (Math.max(ratio, 1 / ratio) < Policy.NOTABLE_WIDENING) {
            // The difference is all but undone by its MA term, so the two are one model.
            return;
        }
        String width = Numbers.format(ratio, 2) + " times as wide as with "
                + (other.spec().differences() > 0 ? "a fixed level" : "a difference");
        String orders = other.spec().order(ArmaFactor.AR) + "," + other.spec().differences() + ","
                + other.spec().order(ArmaFactor.MA);
        notes.put(
                Notes.Topic.DOUBT,
                "The data cannot decide whether the level wanders or is fixed. With "
                        + (other.spec().differences() > 0 ? "a difference" : "a fixed level") + " (orders " + orders
                        + "), the interval " + steps + " steps ahead would be " + width
                        + ". If the level wanders, intervals keep widening with the horizon; if it is fixed, they"
                        + " level off.");
    }

    /** Returns the standard deviation that the shocks of so many steps give a forecast. */
    static double spread(FittedModel model, int steps) {
        double[] weights = model.process().psiWeights(steps);
        return Math.sqrt(model.sigma2() * LeastSquares.dot(weights, weights));
    }
}
