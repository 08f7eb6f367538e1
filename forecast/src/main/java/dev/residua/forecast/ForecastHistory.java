package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;

/**
 * Forecasts one step and one seasonal cycle ahead from a rolling origin, with the model fitted anew at each.
 *
 * <p>The statistic is the share of one-step 95% intervals that held the value. One-step errors are independent, so the
 * p-value is the binomial probability of as many misses or more. Source: U.S. Census Bureau (2019), RegARIMA Model
 * Diagnostics.
 *
 * @since 1.0
 */
public final class ForecastHistory implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("forecast-history", "forecast", "Forecast history")
            .nullHypothesis("Out of sample, 95% forecast intervals contain the next value 95% of the time.")
            .explanation(
                    "Replays the last years: fits the model to the data known at each date, forecasts, and compares"
                            + " with what happened. If the intervals miss too often, the series has lately become harder to"
                            + " forecast than the model says: look for outliers, a break or a growing variance.")
            .citation("U.S. Census Bureau (2019), RegARIMA Model Diagnostics")
            .needs(InputLevel.REFITTABLE)
            .minimumResiduals(24)
            .role(Role.ADVISORY)
            .option("start", "The date or position of the first origin; by default three cycles before the end.")
            .build();

    private static final int DEFAULT_CYCLES = 3;
    /** About 100 times that of the airline model on 12 years of months, over all its origins. */
    private static final double MAX_DEFAULT_WORK = 4e7;

    private final Optional<String> start;

    /** Creates the check with its defaults. */
    public ForecastHistory() {
        this(Optional.empty());
    }

    private ForecastHistory(Optional<String> start) {
        this.start = start;
    }

    /** Returns the check over the last three cycles, at least 36 origins, but at most half of the series. */
    public static ForecastHistory withDefaults() {
        return new ForecastHistory();
    }

    /** Returns the check from a first origin, a date or a 1-based position, however much refitting that takes. */
    public ForecastHistory withStart(String dateOrPosition) {
        return new ForecastHistory(Optional.of(dateOrPosition));
    }

    @Override
    public DiagnosticCheck withOption(OptionValue option) {
        if (!option.name().equals("start")) {
            throw option.unknown();
        }
        if (!option.text().matches("\\d[\\dQT:-]*")) {
            throw option.invalid("a date or a position");
        }
        return withStart(option.text());
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        TimeSeries series = model.series();
        int origins = History.defaultOrigins(model, DEFAULT_CYCLES);
        if (start.isEmpty() && origins * model.spec().fitCost(model.series()) > MAX_DEFAULT_WORK) {
            return CheckResult.skipped(
                    "Refitting at " + origins + " origins would be slow; set forecast-history.start to run it.");
        }
        int first;
        try {
            first = start.map(text -> History.locate(text, series))
                    .orElse(Origins.observedLength(series) - 1 - origins);
        } catch (ResiduaException outsideTheSeries) {
            return CheckResult.skipped("Cannot start: " + outsideTheSeries.getMessage() + ".");
        }
        History history = new History(model, context.estimator().orElseThrow(), first);
        History.Lead next = history.leads().get(0);
        if (next.count < History.FEWEST_ORIGINS) {
            return CheckResult.skipped(
                    "Needs forecasts from " + History.FEWEST_ORIGINS + " origins, and could make " + next.count + ".");
        }
        return CheckResult.builder("Since " + series.label(next.first) + ", " + (next.count - next.misses) + " of "
                        + next.count + " one-step 95% intervals contained the actual value.")
                .statistic(coverage(next))
                .pValue(
                        next.misses == 0
                                ? 1
                                : Beta.regularizedBeta(1 - History.COVERAGE, next.misses, next.count - next.misses + 1))
                .value("failedRefits", history.failures())
                .table(table(history))
                .chart(chart(history))
                .build();
    }

    private static double coverage(History.Lead lead) {
        return 1 - (double) lead.misses / lead.count;
    }

    private static Table table(History history) {
        Table.Builder table = Table.builder("by-lead", "Out-of-sample errors")
                .guide("The mean error should be small compared with the RMSE, and the coverage near 0.95.")
                .column("lead", "Lead")
                .column("forecasts", "n")
                .column("meanError", "Mean error")
                .column("rmse", "RMSE")
                .column("sumOfSquares", "SSE")
                .column("coverage", "Coverage");
        for (History.Lead lead : history.leads()) {
            double squares = last(History.cumulative(lead.squares()));
            table.row(
                    lead.steps,
                    lead.count,
                    last(History.cumulative(lead.errors)) / lead.count,
                    Math.sqrt(squares / lead.count),
                    squares,
                    coverage(lead));
        }
        return table.build();
    }

    private static Chart chart(History history) {
        Chart.Builder chart = Chart.builder("forecast-history", "Cumulative squared forecast errors")
                .guide("Each line should rise evenly; a jump marks a date that the model did not see coming.")
                .overTime("Sum of squares");
        for (History.Lead lead : history.leads()) {
            chart.layer(Layer.line(
                    History.leadName(lead.steps),
                    Layer.sequence(lead.first, lead.errors.length),
                    History.cumulative(lead.squares())));
        }
        return chart.build();
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }
}
