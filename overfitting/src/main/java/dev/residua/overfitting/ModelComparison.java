package dev.residua.overfitting;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.Measure;
import dev.residua.core.exhibit.ForecastContest;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Excerpt;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.comparison.ComparisonSheet;
import dev.residua.overfitting.comparison.Lineup;
import dev.residua.overfitting.comparison.OutOfSample;
import dev.residua.overfitting.comparison.OutlierUnion;
import dev.residua.overfitting.comparison.Recommendation;
import dev.residua.overfitting.comparison.SummarisedContest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Compares models side by side and recommends one. Immutable.
 *
 * <pre>{@code
 * Comparison comparison = ModelComparison.of(Diagnostics.discover()).run(series, List.of(first, second));
 * }</pre>
 *
 * <p>AICC decides among models of the same series, span, differencing and outliers; a difference under 2 is no clear
 * preference. Between other models, out-of-sample errors decide. Outliers that were {@linkplain #withKnown known
 * beforehand} may differ.
 *
 * @since 1.0
 */
public final class ModelComparison {
    private final Diagnostics diagnostics;
    private final @Nullable BiFunction<FittedModel, FittedModel, ? extends ForecastContest> contest;
    private final List<Regressor> known;

    private ModelComparison(
            Diagnostics diagnostics,
            @Nullable BiFunction<FittedModel, FittedModel, ? extends ForecastContest> contest,
            List<Regressor> known) {
        this.known = known;
        this.diagnostics = diagnostics;
        this.contest = contest;
    }

    /**
     * Fits with the estimator of {@code diagnostics}, and fills the table from those of its checks that give a
     * {@link Measure}, at its α and with its options.
     */
    public static ModelComparison of(Diagnostics diagnostics) {
        return new ModelComparison(diagnostics, null, List.of());
    }

    /**
     * Adds out-of-sample evidence, such as that of the forecast plugin's {@code ForecastComparison}.
     *
     * @param contest compares two models' forecasts. Its value {@code better} is 1 or 2 for the model with the smaller
     *     errors, and {@code clear} says whether that is more than chance. Its first table, charts and notes are shown.
     *     A {@link ResiduaException} from it becomes a note.
     * @deprecated {@link #withContest} takes the outcome as a type, and not by the names of values
     */
    @Deprecated(since = "1.1")
    public ModelComparison withOutOfSample(BiFunction<FittedModel, FittedModel, Summary> contest) {
        return withContest((first, second) -> new SummarisedContest(first, second, contest.apply(first, second)));
    }

    /**
     * Adds out-of-sample evidence, such as that of the forecast plugin's {@code ForecastComparison}.
     *
     * @param contest compares two models' forecasts. The first table, the charts and the notes of its summary are shown.
     *     A {@link ResiduaException} from it becomes a note.
     * @since 1.1
     */
    public ModelComparison withContest(BiFunction<FittedModel, FittedModel, ? extends ForecastContest> contest) {
        return new ModelComparison(diagnostics, contest, known);
    }

    /**
     * Marks interventions whose dates were known beforehand, such as the day that a law came in. AICC then compares models
     * that differ in them. It would favour an outlier whose date was picked from the data.
     *
     * @param interventions regressors such as {@code LS1983-02}; a run fails if none of its models has one of them
     * @since 1.2.0
     */
    public ModelComparison withKnown(Collection<Regressor> interventions) {
        return new ModelComparison(diagnostics, contest, List.copyOf(interventions));
    }

    /**
     * Fits the models and compares them. None gets a lower likelihood than one nested in it. An observation
     * that one model lacks a lagged value for is left out of all.
     *
     * @throws ResiduaException if there are fewer than two, two are the same, or one cannot be fitted
     */
    public Comparison run(TimeSeries series, List<ModelSpec> specs) {
        return runWithSpans(series, specs.stream().map(ComparedModel::of).toList());
    }

    /**
     * As {@link #run(TimeSeries, List)}, with each model fitted to its own span. AICC compares only those of one span, so
     * the others need a {@linkplain #withContest contest}.
     *
     * @throws ResiduaException if there are fewer than two, two are the same, or one cannot be fitted to its span
     * @since 1.2.0
     */
    public Comparison runWithSpans(TimeSeries series, List<ComparedModel> entries) {
        TimeSeries shared = series;
        for (ComparedModel entry : entries) {
            // The rows that a lag costs are lost to all, but what else a model does to the values is its own affair.
            shared = entry.spec().prepare(shared).asRecorded();
        }
        return compare(shared, fit(shared, entries));
    }

    private List<FittedModel> fit(TimeSeries series, List<ComparedModel> entries) {
        ModelEstimator estimator = diagnostics.estimator();
        List<FittedModel> models = new ArrayList<>();
        List<List<Object>> seen = new ArrayList<>();
        for (ComparedModel entry : entries) {
            TimeSeries part = sharedPart(entry, entries, series);
            List<Object> identity = List.of(entry.spec(), spanOf(entry, series));
            if (seen.contains(identity)) {
                throw new ResiduaException("the model " + entry + " is given twice");
            }
            seen.add(identity);
            try {
                models.add(estimator.fit(part, entry.spec()));
            } catch (ResiduaException e) {
                throw new ResiduaException("cannot fit " + entry + ": " + e.getMessage(), e);
            }
        }
        List<FittedModel> smallestFirst = models.stream()
                .sorted(Comparator.comparingInt(FittedModel::parameterCount))
                .toList();
        for (FittedModel larger : smallestFirst) {
            models.stream()
                    .filter(smaller -> LikelihoodRatio.applies(smaller, larger))
                    .max(Comparator.comparingDouble(FittedModel::logLikelihood))
                    .map(smaller -> estimator.refit(larger.series(), larger.spec(), smaller))
                    .filter(continued -> continued.logLikelihood() > larger.logLikelihood())
                    .ifPresent(continued -> models.set(models.indexOf(larger), continued));
        }
        return models;
    }

    /** Returns a model's span, without the rows that the regressors of any model of that span have no value for. */
    private static TimeSeries sharedPart(ComparedModel entry, List<ComparedModel> entries, TimeSeries series) {
        TimeSeries part = entry.cut(series);
        for (ComparedModel other : entries) {
            if (spanOf(other, series).equals(spanOf(entry, series))) {
                TimeSeries usable = other.spec()
                        .withClosures(List.of())
                        .withRunningTotal(false)
                        .prepare(part);
                part = part.withGapsAt(t -> Double.isNaN(usable.value(t)));
            }
        }
        return part;
    }

    private static Optional<String> spanOf(ComparedModel entry, TimeSeries series) {
        return Excerpt.of(entry.cut(series), series).flatMap(Excerpt::span);
    }

    /**
     * Compares models that are already fitted, perhaps to different spans.
     *
     * @throws ResiduaException if there are fewer than two
     */
    public Comparison run(List<FittedModel> fitted) {
        List<FittedModel> models = fitted.stream().distinct().toList();
        TimeSeries longest = models.stream()
                .map(model -> model.series().asRecorded())
                .max(Comparator.comparingInt(TimeSeries::length))
                .orElse(TimeSeries.of());
        return compare(longest, models);
    }

    private Comparison compare(TimeSeries series, List<FittedModel> models) {
        if (models.size() < 2) {
            throw new ResiduaException("a comparison needs at least two models, and has " + models.size());
        }
        Lineup lineup = new Lineup(series, models, known);
        OutOfSample forecasts = new OutOfSample(lineup, contest);
        List<List<FittedModel>> groups = lineup.groups();
        Recommendation recommendation = groups.size() == 1
                ? Recommendation.byAicc(models, lineup, forecasts)
                : acrossGroups(groups, lineup, forecasts);
        FittedModel chosen = recommendation.model();
        models.stream().filter(model -> !model.equals(chosen)).forEach(model -> forecasts.between(chosen, model));
        List<LikelihoodRatio> ratios = models.stream()
                .flatMap(smaller -> models.stream()
                        .filter(larger -> LikelihoodRatio.applies(smaller, larger))
                        .map(larger -> LikelihoodRatio.of(smaller, larger)))
                .toList();
        Summary.Builder summary = new ComparisonSheet(lineup, diagnostics).summary(recommendation);
        if (!ratios.isEmpty()) {
            summary.table(LikelihoodRatio.table(ratios, lineup::name));
        }
        notes(lineup, ratios).forEach(summary::note);
        unionAround(chosen, lineup).ifPresent(union -> union.addTo(summary, lineup));
        forecasts.addTo(summary);
        return new Comparison(lineup, recommendation, ratios, summary.build());
    }

    private static List<String> notes(Lineup lineup, List<LikelihoodRatio> ratios) {
        List<String> notes = new ArrayList<>();
        if (lineup.models().stream().anyMatch(model -> model.spec().method() != EstimationMethod.ML)) {
            notes.add("A least-squares fit does not maximise the likelihood: its criteria are a little high, and it"
                    + " gets no likelihood-ratio test.");
        } else if (ratios.isEmpty()) {
            notes.add("No model is a special case of another (nested in it), so there is no likelihood-ratio test.");
        }
        for (LikelihoodRatio ratio : ratios) {
            ratio.caveat(lineup.foundOnlyIn(ratio.larger(), ratio.smaller()))
                    .ifPresent(caveat -> notes.add("In the test of " + lineup.name(ratio.smaller()) + " against "
                            + lineup.name(ratio.larger()) + ", " + caveat + "."));
        }
        return notes;
    }

    /** Takes the groups in turn, and sets the best model of each against the best so far by their forecasts. */
    private Recommendation acrossGroups(List<List<FittedModel>> groups, Lineup lineup, OutOfSample forecasts) {
        List<Recommendation> rounds = new ArrayList<>();
        FittedModel leader = null;
        for (List<FittedModel> group : groups) {
            FittedModel entrant = group.size() == 1
                    ? group.get(0)
                    : Recommendation.byAicc(group, lineup, forecasts).model();
            if (leader != null) {
                rounds.add(Recommendation.byForecasts(leader, entrant, lineup, forecasts, unionAround(leader, lineup)));
            }
            leader = rounds.isEmpty() ? entrant : rounds.get(rounds.size() - 1).model();
        }
        // The choice is clear only if the winner won each of its rounds clearly.
        Recommendation last = rounds.get(rounds.size() - 1);
        return rounds.stream()
                .filter(round -> round.model().equals(last.model()) && !round.clear())
                .findFirst()
                .orElse(last);
    }

    private Optional<OutlierUnion> unionAround(FittedModel leader, Lineup lineup) {
        return OutlierUnion.around(leader, lineup, diagnostics);
    }
}
