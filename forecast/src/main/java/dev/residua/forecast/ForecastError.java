package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Measure;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * X-13's average absolute percentage error of forecasts over each of the last three seasonal cycles.
 *
 * <p>For cycle k, the last k cycles are dropped and one is forecast. Within sample, the coefficients are those of the
 * whole series; out of sample they are estimated again. Without seasons a cycle is four steps. If a value is not
 * positive, the errors are absolute and not percentages. Source: U.S. Census Bureau (2019), RegARIMA Model Diagnostics.
 *
 * @since 1.0
 */
public final class ForecastError implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("forecast-error", "forecast", "Average forecast error")
            .nullHypothesis("The model forecasts the last three seasonal cycles well enough.")
            .explanation("Hides each of the last three seasonal cycles in turn, forecasts it, and averages the"
                    + " percentage errors. Smaller is better, and the figure can be compared between models of the"
                    + " same series. A large error may only mean that the series is noisy; if one cycle stands out,"
                    + " look for a break in it.")
            .citation("U.S. Census Bureau (2019), RegARIMA Model Diagnostics")
            .needs(InputLevel.MODEL)
            .minimumResiduals(16)
            .role(Role.ADVISORY)
            .gives(Measure.PERCENTAGE_ERROR)
            .option("limit", "Warn above this average error, in per cent; by default the check only describes.")
            .build();

    private static final int CYCLES = 3;
    private static final int STEPS_WITHOUT_SEASONS = 4;
    /** About 1,000 times that of the airline model on 12 years of months. */
    private static final double MAX_WORK_OF_REFIT = 1e7;

    private final OptionalDouble limit;

    /** Creates the check with its defaults. */
    public ForecastError() {
        this(OptionalDouble.empty());
    }

    private ForecastError(OptionalDouble limit) {
        this.limit = limit;
    }

    /** Returns the check without a limit: what is a large error depends on the series. */
    public static ForecastError withDefaults() {
        return new ForecastError();
    }

    /**
     * Returns the check that warns above an average error within sample, in per cent.
     *
     * @throws ResiduaException unless the limit is positive
     */
    public ForecastError withLimit(double percent) {
        if (!(percent > 0)) {
            throw OptionValue.of("limit", Numbers.format(percent)).invalid("above 0");
        }
        return new ForecastError(OptionalDouble.of(percent));
    }

    @Override
    public DiagnosticCheck withOption(OptionValue option) {
        if (!option.name().equals("limit")) {
            throw option.unknown();
        }
        return withLimit(option.asDouble());
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        TimeSeries series = model.series();
        int steps = series.period() > 1 ? series.period() : STEPS_WITHOUT_SEASONS;
        int end = Origins.observedLength(series);
        if (end - CYCLES * steps <= context.residuals().offset()) {
            return CheckResult.skipped(
                    "Needs more than " + CYCLES * steps + " residuals, and has " + context.n() + ".");
        }
        boolean relative = Arrays.stream(series.values()).noneMatch(value -> value <= 0);
        Table.Builder table = Table.builder("by-year", relative ? "Average errors, in per cent" : "Average errors")
                .guide("The errors should be small, and alike from year to year.")
                .column("from", "From")
                .column("to", "To")
                .column("withinSample", "Within sample")
                .column("outOfSample", "Out of sample");
        double within = 0;
        double outside = 0;
        for (int start = end - steps; start >= end - CYCLES * steps; start -= steps) {
            double own = averageError(series, start, withinSample(model, start, steps), relative);
            double refitted = averageError(series, start, outOfSample(context, start, steps), relative);
            table.row(series.label(start), series.label(start + steps - 1), own, refitted);
            within += own / CYCLES;
            outside += refitted / CYCLES;
        }
        if (!Double.isFinite(within)) {
            return CheckResult.skipped("One of the last three cycles has no value that can be forecast.");
        }
        String unit = relative ? "%" : "";
        CheckResult.Builder result = CheckResult.builder("Forecasts of the last " + CYCLES * steps
                        + " values are off by " + Numbers.format(within, 3) + unit + " on average"
                        + (Double.isFinite(outside)
                                ? " (" + Numbers.format(outside, 3) + unit + " out of sample)."
                                : "."))
                .value(relative ? "aape" : "aae", within)
                .value(relative ? "aapeOutOfSample" : "aaeOutOfSample", outside)
                .table(table.build());
        if (relative) {
            result.statistic(within).measure(Measure.PERCENTAGE_ERROR, within);
        }
        return (relative && limit.isPresent() ? result.warnIf(within > limit.getAsDouble()) : result).build();
    }

    private static double[] withinSample(FittedModel model, int start, int steps) {
        Transform transform = model.spec().transform();
        double[] errors = model.regressionErrors();
        double[] known = Arrays.copyOf(errors, start + steps);
        Arrays.fill(known, start, known.length, Double.NaN);
        ArimaFilter filter = ArimaFilter.of(model.process(), known);
        double[] predicted = filter.predict(known);
        return IntStream.range(start, known.length)
                .mapToDouble(t -> Double.isFinite(filter.relativeVariance(t))
                        ? transform.invert(transform.apply(model.series().value(t)) - errors[t] + predicted[t])
                        : Double.NaN)
                .toArray();
    }

    private static double[] outOfSample(CheckContext context, int start, int steps) {
        FittedModel model = context.model().orElseThrow();
        return context.estimator()
                .filter(estimator ->
                        !model.spec().isRunningTotal() && model.spec().fitCost(model.series()) <= MAX_WORK_OF_REFIT)
                .flatMap(estimator -> Origins.forecast(model, estimator, start, steps))
                .map(forecast -> IntStream.rangeClosed(1, steps)
                        .mapToDouble(forecast::point)
                        .toArray())
                .orElse(new double[0]);
    }

    private static double averageError(TimeSeries series, int start, double[] forecasts, boolean relative) {
        return IntStream.range(0, forecasts.length)
                .mapToDouble(i -> Math.abs(series.value(start + i) - forecasts[i])
                        * (relative ? 100 / series.value(start + i) : 1))
                .filter(error -> !Double.isNaN(error))
                .average()
                .orElse(Double.NaN);
    }
}
