package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.ForecastContest;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Two models' out-of-sample forecasts, one step and one seasonal cycle ahead, each fitted anew at every origin.
 * Immutable.
 *
 * <p>Unlike AICC, it holds between models with different differences, outliers or spans. Recent errors count more
 * than old ones, and the seasonal lead more than one step.
 *
 * @since 1.0
 */
public final class ForecastComparison implements ForecastContest {
    private static final int DEFAULT_CYCLES = 4;
    /** A few seconds of refitting, in the units of {@link ModelSpec#fitCost}. */
    private static final double MAX_DEFAULT_WORK = 5e8;

    private final TimeSeries series;
    private final Contestant first;
    private final Contestant second;
    private final int firstOrigin;
    private final int failures;
    private final List<SquaredErrorDifference> differences = new ArrayList<>();
    private final Preference preference;

    private ForecastComparison(ModelEstimator estimator, Contestant first, Contestant second, int firstOrigin) {
        series = first.judged();
        this.first = first;
        this.second = second;
        this.firstOrigin = firstOrigin;
        History one = new History(series, firstOrigin, (origin, steps) -> first.forecast(estimator, origin, steps));
        History other = new History(series, firstOrigin, (origin, steps) -> second.forecast(estimator, origin, steps));
        failures = one.failures() + other.failures();
        for (int i = 0; i < one.leads().size(); i++) {
            History.Lead lead = one.leads().get(i);
            differences.add(new SquaredErrorDifference(
                    lead.steps, lead.first, lead.squares(), other.leads().get(i).squares()));
        }
        differences.removeIf(difference -> difference.count() == 0);
        if (differences.isEmpty()) {
            throw new ResiduaException(
                    "the models cannot both be fitted at any origin from " + series.describe(firstOrigin));
        }
        preference = Preference.of(differences);
    }

    /**
     * Compares the forecasts from the last four cycles, at least 48 origins, but at most half of the series. A very
     * long series gets fewer.
     *
     * @throws ResiduaException if the series do not end alike, or are too short or too long for six origins
     */
    public static ForecastComparison of(ModelEstimator estimator, FittedModel first, FittedModel second) {
        TimeSeries series = first.series().asRecorded();
        return endingAlike(
                estimator,
                first,
                second,
                defaultOrigin(Contestant.endingWith(series, first), Contestant.endingWith(series, second)));
    }

    /**
     * Compares the forecasts from a first origin on.
     *
     * @param start the date or 1-based position of the last value that the first forecasts may use
     * @throws ResiduaException if the series do not end alike, or the models cannot be fitted from there
     */
    public static ForecastComparison of(ModelEstimator estimator, FittedModel first, FittedModel second, String start) {
        return endingAlike(estimator, first, second, History.locate(start, first.series()));
    }

    /**
     * Compares models that were fitted to any parts of one series, by their forecasts of its last values. A model whose part
     * ends early keeps its coefficients from then on. The origins are those of {@link #of(ModelEstimator, FittedModel, FittedModel)},
     * and indices count in the whole series.
     *
     * @throws ResiduaException if a model's series is no part of the whole, or is too short or too long for six origins
     * @since 1.2.0
     */
    public static ForecastComparison over(
            TimeSeries whole, ModelEstimator estimator, FittedModel first, FittedModel second) {
        Contestant one = Contestant.within(whole, first);
        Contestant other = Contestant.within(whole, second);
        return new ForecastComparison(estimator, one, other, defaultOrigin(one, other));
    }

    /**
     * As {@link #over(TimeSeries, ModelEstimator, FittedModel, FittedModel)}, from a first origin on.
     *
     * @param start the date or 1-based position, in the whole series, of the last value that the first forecasts may use
     * @throws ResiduaException if a model's series is no part of the whole, or the models cannot be fitted from there
     * @since 1.2.0
     */
    public static ForecastComparison over(
            TimeSeries whole, ModelEstimator estimator, FittedModel first, FittedModel second, String start) {
        return new ForecastComparison(
                estimator,
                Contestant.within(whole, first),
                Contestant.within(whole, second),
                History.locate(start, whole));
    }

    private static int defaultOrigin(Contestant first, Contestant second) {
        TimeSeries series = first.judged();
        int wanted = Math.min(
                History.originsIn(series, DEFAULT_CYCLES), Math.min(first.usableOrigins(), second.usableOrigins()));
        int origins = (int) Math.min(wanted, MAX_DEFAULT_WORK / (first.fitCost() + second.fitCost()));
        if (origins < History.FEWEST_ORIGINS) {
            throw new ResiduaException("the series is too " + (origins < wanted ? "long" : "short")
                    + " to be refitted at " + History.FEWEST_ORIGINS + " origins");
        }
        return Origins.observedLength(series) - 1 - origins;
    }

    private static ForecastComparison endingAlike(
            ModelEstimator estimator, FittedModel first, FittedModel second, int firstOrigin) {
        TimeSeries series = first.series().asRecorded();
        TimeSeries other = second.series().asRecorded();
        int firstEnd = Origins.observedLength(series);
        int secondEnd = Origins.observedLength(other);
        int origin = firstOrigin + secondEnd - firstEnd;
        if (origin < 0
                || series.period() != other.period()
                || !Arrays.equals(series.values(), firstOrigin, firstEnd, other.values(), origin, secondEnd)) {
            throw new ResiduaException("the two models' series must have the same period, and the same values from "
                    + first.series().describe(firstOrigin) + " on");
        }
        return new ForecastComparison(
                estimator, Contestant.endingWith(series, first), Contestant.endingWith(series, second), firstOrigin);
    }

    /** Returns the difference one step ahead and, for a seasonal series, one cycle ahead. */
    public List<SquaredErrorDifference> differences() {
        return List.copyOf(differences);
    }

    /**
     * Returns the model with the smaller errors, unless they tie. The newest error counts four times as much as the oldest.
     * The longest lead whose test is significant decides; if there is none, the seasonal lead counts twice.
     */
    @Override
    public Optional<FittedModel> better() {
        return winner().map(Contestant::model);
    }

    private Optional<Contestant> winner() {
        double direction = preference.direction();
        return direction < 0 ? Optional.of(first) : direction > 0 ? Optional.of(second) : Optional.empty();
    }

    /** Returns whether the test, with those weights, is significant at 5% for some lead, and for none in the other direction. */
    @Override
    public boolean isClear() {
        return preference.isClear();
    }

    /**
     * Returns the comparison for a renderer. Its kind is {@code forecast-comparison}; its value {@code better} is 1 or
     * 2, and {@code clear} is {@link #isClear()}.
     */
    @Override
    public Summary toSummary() {
        Summary.Builder summary = Summary.builder("forecast-comparison", "Out-of-sample forecasts", series)
                .conclusion(winner().map(model -> model.name() + " has the smaller out-of-sample errors"
                                + (isClear() ? "." : ", but not clearly."))
                        .orElse("The two models forecast alike."))
                .value("better", winner().map(model -> model.equals(first) ? 1 : 2))
                .value("clear", isClear())
                .note("Out-of-sample forecasts start from " + series.describe(firstOrigin)
                        + ", and the models are fitted anew at each origin"
                        + (first.endsEarly() || second.endsEarly() ? " up to the end of their spans." : "."))
                .note(first.name() + " against " + second.name() + ": " + preference.reason())
                .table(table())
                .chart(chart());
        if (failures > 0) {
            summary.note(failures + " of those fits failed, and their origins are left out for both models.");
        }
        return summary.build();
    }

    private Table table() {
        Table.Builder table = Table.builder("out-of-sample", "Out-of-sample errors")
                .guide("A ratio below 1 and a negative difference or Diebold-Mariano statistic favour the first model."
                        + " The choice rests on the recent ratio of the RMSEs and its p-value, which give the newest"
                        + " error four times the weight of the oldest.")
                .column("first", "First")
                .column("second", "Second")
                .column("lead", "Lead")
                .column("forecasts", "n")
                .column("recentRatio", "Recent ratio")
                .column("recentPValue", "Recent p")
                .column("firstRmse", "RMSE 1")
                .column("secondRmse", "RMSE 2")
                .column("squaredErrorDifference", "ΔSSE")
                .column("dieboldMariano", "DM")
                .column("pValue", "p");
        for (SquaredErrorDifference each : differences) {
            double[] sums = each.cumulative();
            SquaredErrorDifference recent = each.favouringRecent();
            table.row(
                    first.name(),
                    second.name(),
                    each.lead(),
                    each.count(),
                    recent.firstRmse() / recent.secondRmse(),
                    recent.pValue(),
                    each.firstRmse(),
                    each.secondRmse(),
                    sums[sums.length - 1],
                    each.statistic(),
                    each.pValue());
        }
        return table.build();
    }

    private Chart chart() {
        Chart.Builder chart = Chart.builder(
                        "squared-error-difference", "Squared errors: " + first.name() + " minus " + second.name())
                .guide("A line that keeps falling favours the first model, and one that keeps rising the second.")
                .overTime("Cumulative difference")
                .layer(Layer.reference(
                        "Equal", new double[] {firstOrigin, Origins.observedLength(series) - 1}, new double[2]));
        for (SquaredErrorDifference each : differences) {
            double[] sums = each.cumulative();
            chart.layer(
                    Layer.line(History.leadName(each.lead()), Layer.sequence(each.firstIndex(), sums.length), sums));
        }
        return chart.build();
    }
}
