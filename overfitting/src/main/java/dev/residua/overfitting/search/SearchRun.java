package dev.residua.overfitting.search;

import dev.residua.core.Diagnostics;
import dev.residua.core.ModelChoice;
import dev.residua.core.ModelRequest;
import dev.residua.core.ResiduaException;
import dev.residua.core.Rivals;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.terms.Term;
import dev.residua.overfitting.terms.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One search of one series: transform and differences first, then the orders, then subsets. */
public final class SearchRun {
    private static final int MAX_DEFAULT_GRID = 100;
    private static final double VISIBLE_LIKELIHOOD = 0.005;
    private static final int MAX_GRID = 2000;
    /** The default grid on about 50 years of months, in the units of {@link ModelSpec#fitCost}. */
    private static final double MAX_DEFAULT_GRID_WORK = 4e6;

    private static final int SUBSET_STARTS = 3;

    private final TimeSeries series;
    private final ModelEstimator estimator;
    private final SearchOptions options;
    private Rivals rivals;
    private final List<String> notes = new ArrayList<>();

    public SearchRun(TimeSeries series, ModelEstimator estimator, SearchOptions options) {
        this.series = series;
        this.estimator = estimator;
        this.options = options;
        rivals = Rivals.byAicc(series, estimator, options.workers, SearchRun::isNested);
    }

    /** Returns what was tried, the chosen model first. */
    public List<Rivals.Entry> select() {
        Differencing differencing = differencing(options.autoTransform ? transform() : options.base.transform());
        notes.addAll(differencing.notes());
        if (series.period() > 1 && !SeasonalStrength.isMeasurable(series)) {
            notes.add("Seasonal terms are not tried by default, because the series is not much longer than two"
                    + " seasonal cycles.");
        }
        Grid grid = grid(differencing.spec());
        boolean stepwise = options.stepwise.orElseGet(() -> isBig(grid));
        if (!stepwise && grid.size() > MAX_GRID) {
            throw new ResiduaException("the grid has " + grid.size() + " models and the limit is " + MAX_GRID
                    + ": lower the orders, or search stepwise");
        }
        rivals = rivals.plus(List.of(grid.pilot(false), grid.pilot(true)));
        boolean drift = rivals.ranked().get(0).spec().hasDrift();
        // After a whole grid, the only neighbour left to try differs in the drift.
        rivals = rivals.plus(stepwise ? grid.starts(drift) : grid.all(drift)).walk(grid::around);
        if (options.subsets) {
            searchSubsets(grid);
        }
        if (rivals.ranked().get(0).model().isEmpty()) {
            Rivals.Entry simplest = entryOf(grid.at(drift, 0, 0, 0, 0));
            throw new ResiduaException(
                    "no model can be fitted: " + simplest.problem().orElseThrow());
        }
        notes.add((stepwise ? "The search was stepwise within " : "The grid was ")
                + grid
                + (grid.mayDrift() ? "; AICC also decided on a drift." : "."));
        noteOtherMaximum(rivals.ranked().get(0).model().orElseThrow());
        return rivals.ranked();
    }

    private void noteOtherMaximum(FittedModel best) {
        double alone = Rivals.byBic(series, estimator)
                .plus(List.of(best.spec()))
                .ranked()
                .get(0)
                .model()
                .map(FittedModel::logLikelihood)
                .orElse(Double.NEGATIVE_INFINITY);
        if (Math.abs(best.logLikelihood() - alone) > VISIBLE_LIKELIHOOD) {
            notes.add("The likelihood of the selected model has more than one maximum. The search reached this one by"
                    + " starting from another model's estimates, so fitting the model afresh gives other"
                    + " coefficients.");
        }
    }

    /** Returns how {@link #select} chose. */
    public List<String> notes() {
        return notes;
    }

    private Differencing differencing(Transform transform) {
        return new Differencing(
                series, options.base.withTransform(transform), options.differences, options.seasonalDifferences);
    }

    /** Compares one small model on both scales, differenced as the logs need. */
    private Transform transform() {
        boolean positive = Arrays.stream(series.values()).noneMatch(value -> value <= 0);
        ModelSpec pilot = grid(differencing(positive ? Transform.log() : Transform.none())
                        .spec())
                .pilot(true);
        try {
            ModelChoice choice = Diagnostics.of()
                    .withEstimator(estimator)
                    .choose(series, ModelRequest.of(pilot).choosing(ModelRequest.Part.TRANSFORM));
            notes.addAll(choice.notes());
            return choice.model().spec().transform();
        } catch (ResiduaException cannotBeFitted) {
            notes.add("No transform: the series could not be fitted on both scales to compare them.");
            return Transform.none();
        }
    }

    private Grid grid(ModelSpec base) {
        boolean seasonal = SeasonalStrength.isMeasurable(series);
        Map<ArmaFactor, Integer> limits = new EnumMap<>(ArmaFactor.class);
        for (ArmaFactor factor : ArmaFactor.values()) {
            int byDefault = factor.isSeasonal() ? (seasonal ? 1 : 0) : (seasonal ? 2 : 3);
            boolean applies = !factor.isSeasonal() || series.period() > 1;
            limits.put(factor, applies ? options.limits.getOrDefault(factor, byDefault) : 0);
        }
        boolean mayDrift =
                base.differences() + base.seasonalDifferences() == 1 && !base.statesMean() && !base.hasDrift();
        return new Grid(base, limits, mayDrift);
    }

    private boolean isBig(Grid grid) {
        return grid.size() > MAX_DEFAULT_GRID || grid.size() * grid.largest().fitCost(series) > MAX_DEFAULT_GRID_WORK;
    }

    /** Eliminates backwards from the best few models, and from the longest pure AR and MA. */
    private void searchSubsets(Grid grid) {
        List<ModelSpec> starts = new ArrayList<>();
        rivals.ranked().stream().limit(SUBSET_STARTS).forEach(candidate -> starts.add(candidate.spec()));
        ModelSpec best = starts.get(0);
        int seasonalP = best.order(ArmaFactor.SAR);
        int seasonalQ = best.order(ArmaFactor.SMA);
        starts.add(grid.at(best.hasDrift(), grid.limit(ArmaFactor.AR), 0, seasonalP, seasonalQ));
        starts.add(grid.at(best.hasDrift(), 0, grid.limit(ArmaFactor.MA), seasonalP, seasonalQ));
        List<ModelSpec> round = starts;
        while (!round.isEmpty()) {
            rivals = rivals.plus(round);
            round = round.stream()
                    .distinct()
                    .flatMap(spec -> entryOf(spec).model().flatMap(SearchRun::withoutWeakestTerm).stream())
                    .toList();
        }
    }

    private Rivals.Entry entryOf(ModelSpec spec) {
        return rivals.ranked().stream()
                .filter(entry -> entry.spec().equals(spec))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isNested(ModelSpec smaller, ModelSpec larger) {
        return Terms.areNested(smaller, larger) && larger.regressionTerms().containsAll(smaller.regressionTerms());
    }

    private static Optional<ModelSpec> withoutWeakestTerm(FittedModel model) {
        ToDoubleFunction<Term> strength = term ->
                Math.abs(model.coefficient(term.name()).orElseThrow().tValue().orElse(Double.POSITIVE_INFINITY));
        return Terms.free(model.spec()).stream()
                .min(Comparator.comparingDouble(strength))
                .filter(term -> strength.applyAsDouble(term) < 2)
                .map(term -> term.dropFrom(model.spec()));
    }
}
