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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Two models' out-of-sample forecasts, one step and one seasonal cycle ahead, each fitted anew at every origin.
 * Immutable.
 *
 * <p>Unlike AICC, it holds between models with different differences, outliers or starts of the series.
 *
 * @since 1.0
 */
public final class ForecastComparison implements ForecastContest {
    private static final int DEFAULT_CYCLES = 4;
    /** A few seconds of refitting, in the units of {@link ModelSpec#fitCost}. */
    private static final double MAX_DEFAULT_WORK = 5e8;

    private static final double ALPHA = 0.05;

    private final FittedModel first;
    private final FittedModel second;
    private final int firstOrigin;
    private final int failures;
    private final List<SquaredErrorDifference> differences = new ArrayList<>();

    private ForecastComparison(ModelEstimator estimator, FittedModel first, FittedModel second, int firstOrigin) {
        this.first = first;
        this.second = second;
        this.firstOrigin = firstOrigin;
        History one = new History(first, estimator, firstOrigin);
        History other = new History(second, estimator, alignedOrigin());
        failures = one.failures() + other.failures();
        for (int i = 0; i < one.leads().size(); i++) {
            History.Lead lead = one.leads().get(i);
            differences.add(new SquaredErrorDifference(
                    lead.steps, lead.first, lead.squares(), other.leads().get(i).squares()));
        }
        differences.removeIf(difference -> difference.count() == 0);
        if (differences.isEmpty()) {
            throw new ResiduaException("the models cannot both be fitted at any origin from "
                    + first.series().describe(firstOrigin));
        }
    }

    /**
     * Compares the forecasts from the last four cycles, at least 48 origins, but at most half of the series. A very
     * long series gets fewer.
     *
     * @throws ResiduaException if the series do not end alike, or are too short or too long for six origins
     */
    public static ForecastComparison of(ModelEstimator estimator, FittedModel first, FittedModel second) {
        int wanted =
                Math.min(History.defaultOrigins(first, DEFAULT_CYCLES), History.defaultOrigins(second, DEFAULT_CYCLES));
        int origins = (int) Math.min(
                wanted,
                MAX_DEFAULT_WORK
                        / (first.spec().fitCost(first.series()) + second.spec().fitCost(second.series())));
        if (origins < History.FEWEST_ORIGINS) {
            throw new ResiduaException("the series is too " + (origins < wanted ? "long" : "short")
                    + " to be refitted at " + History.FEWEST_ORIGINS + " origins");
        }
        return new ForecastComparison(estimator, first, second, Origins.observedLength(first.series()) - 1 - origins);
    }

    /**
     * Compares the forecasts from a first origin on.
     *
     * @param start the date or 1-based position of the last value that the first forecasts may use
     * @throws ResiduaException if the series do not end alike, or the models cannot be fitted from there
     */
    public static ForecastComparison of(ModelEstimator estimator, FittedModel first, FittedModel second, String start) {
        return new ForecastComparison(estimator, first, second, History.locate(start, first.series()));
    }

    private int alignedOrigin() {
        int firstEnd = Origins.observedLength(first.series());
        int secondEnd = Origins.observedLength(second.series());
        int origin = firstOrigin + secondEnd - firstEnd;
        if (origin < 0
                || first.series().period() != second.series().period()
                || !Arrays.equals(
                        first.series().values(),
                        firstOrigin,
                        firstEnd,
                        second.series().values(),
                        origin,
                        secondEnd)) {
            throw new ResiduaException("the two models' series must have the same period, and the same values from "
                    + first.series().describe(firstOrigin) + " on");
        }
        return origin;
    }

    /** Returns the difference one step ahead and, for a seasonal series, one cycle ahead. */
    public List<SquaredErrorDifference> differences() {
        return List.copyOf(differences);
    }

    /**
     * Returns the model with the smaller errors, unless they tie. Where the leads disagree, one that is significant
     * decides, and otherwise the product of the ratios of the errors.
     */
    @Override
    public Optional<FittedModel> better() {
        double direction = isClear()
                ? significantDirections().sum()
                : differences.stream()
                        .mapToDouble(each -> Math.log(each.firstRmse() / each.secondRmse()))
                        .sum();
        return direction < 0 ? Optional.of(first) : direction > 0 ? Optional.of(second) : Optional.empty();
    }

    /** Returns whether the test is significant at 5% for some lead, and for none in the other direction. */
    @Override
    public boolean isClear() {
        return significantDirections().sum() != 0;
    }

    private DoubleStream significantDirections() {
        return differences.stream()
                .filter(each -> each.pValue().orElse(1) <= ALPHA)
                .mapToDouble(each -> Math.signum(each.statistic().orElseThrow()));
    }

    /**
     * Returns the comparison for a renderer. Its kind is {@code forecast-comparison}; its value {@code better} is 1 or
     * 2, and {@code clear} is {@link #isClear()}.
     */
    @Override
    public Summary toSummary() {
        Summary.Builder summary = Summary.builder("forecast-comparison", "Out-of-sample forecasts", first.series())
                .conclusion(better().map(model -> model.spec() + " has the smaller out-of-sample errors"
                                + (isClear() ? "." : ", but by no more than chance allows."))
                        .orElse("The two models forecast alike."))
                .value("better", better().map(model -> model.equals(first) ? 1 : 2))
                .value("clear", isClear())
                .note("Out-of-sample forecasts start from " + first.series().describe(firstOrigin)
                        + ", and the models are fitted anew at each origin.")
                .table(table())
                .chart(chart());
        if (failures > 0) {
            summary.note(failures + " of those fits failed, and their origins are left out for both models.");
        }
        return summary.build();
    }

    private Table table() {
        Table.Builder table = Table.builder("out-of-sample", "Out-of-sample errors")
                .guide("A negative difference and Diebold-Mariano statistic favour the first model.")
                .column("first", "First")
                .column("second", "Second")
                .column("lead", "Lead")
                .column("forecasts", "n")
                .column("firstRmse", "RMSE 1")
                .column("secondRmse", "RMSE 2")
                .column("squaredErrorDifference", "ΔSSE")
                .column("dieboldMariano", "DM")
                .column("pValue", "p");
        for (SquaredErrorDifference each : differences) {
            double[] sums = each.cumulative();
            table.row(
                    first.spec(),
                    second.spec(),
                    each.lead(),
                    each.count(),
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
                        "squared-error-difference", "Squared errors: " + first.spec() + " less " + second.spec())
                .guide("A line that keeps falling favours the first model, and one that keeps rising the second.")
                .overTime("Cumulative difference")
                .layer(Layer.reference(
                        "Equal",
                        new double[] {firstOrigin, Origins.observedLength(first.series()) - 1},
                        new double[2]));
        for (SquaredErrorDifference each : differences) {
            double[] sums = each.cumulative();
            chart.layer(
                    Layer.line(History.leadName(each.lead()), Layer.sequence(each.firstIndex(), sums.length), sums));
        }
        return chart.build();
    }
}
