package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Forecasts and their intervals on the original scale, with dates. Immutable.
 *
 * <p>They begin after the last value that is present, so rows at the end of a series that hold only regressors are
 * what is forecast.
 *
 * @since 1.0
 */
public final class ForecastTable {
    private static final int FEWEST_PAST_VALUES_SHOWN = 36;

    private final FittedModel model;
    private final Forecast forecast;
    private final double[] coverages;

    private ForecastTable(FittedModel model, Forecast forecast, double... coverages) {
        this.model = model;
        this.forecast = forecast;
        this.coverages = coverages;
    }

    /**
     * Forecasts with 80% and 95% intervals.
     *
     * @throws ResiduaException unless the horizon is from 1 to 10,000 and every regressor reaches that far
     */
    public static ForecastTable of(FittedModel model, int horizon) {
        return new ForecastTable(model, withoutFinalGaps(model).forecast(horizon), 0.8, 0.95);
    }

    private static FittedModel withoutFinalGaps(FittedModel model) {
        int length = Origins.observedLength(model.series());
        if (length == model.series().length()) {
            return model;
        }
        FittedModel.Builder shorter = FittedModel.builder(model.series().slice(0, length), model.spec());
        model.freeCoefficientNames()
                .forEach(name -> shorter.coefficient(name, model.estimate(name).orElseThrow()));
        if (model.spec().method() == EstimationMethod.CSS) {
            // A least-squares fit takes its variance from its own residuals.
            shorter.conditionalResiduals(
                    Arrays.copyOf(model.residuals().asSeries().values(), length));
        }
        return shorter.build();
    }

    /**
     * Returns the table with other intervals, such as 0.9.
     *
     * @throws ResiduaException unless each coverage is between 0 and 1
     */
    public ForecastTable withCoverages(double... coverages) {
        for (double coverage : coverages) {
            if (!(coverage > 0 && coverage < 1)) {
                throw new ResiduaException("a coverage must be above 0 and below 1, not " + Numbers.format(coverage));
            }
        }
        return new ForecastTable(
                model, forecast, Arrays.stream(coverages).sorted().distinct().toArray());
    }

    /** Returns the forecasts. */
    public Forecast forecast() {
        return forecast;
    }

    /**
     * Returns them for a renderer. The kind is {@code forecast}, and the table has the columns {@code time}, {@code
     * step}, {@code forecast}, then {@code lower95} and {@code upper95} and so on.
     */
    public Summary toSummary() {
        Summary.Builder summary = Summary.builder("forecast", "Forecast", model.series())
                .conclusion(conclusion())
                .model(model)
                .value("horizon", forecast.horizon())
                .table(table())
                .chart(chart());
        if (!model.spec().transform().equals(Transform.none())) {
            summary.note("Forecasts are transformed back as they are, so each is a median and not a mean.");
        }
        return summary.note("The intervals assume that the model is adequate and its ARMA coefficients are exact.")
                .build();
    }

    private String conclusion() {
        String text = "The forecast for " + when(1) + " is " + format(forecast.point(1)) + interval(1);
        int last = forecast.horizon();
        return last == 1
                ? text + "."
                : text + ", and for " + when(last) + " it is " + format(forecast.point(last)) + interval(last) + ".";
    }

    /** Keeps enough digits to show the uncertainty, however small that is beside the level. */
    private String format(double value) {
        double spread = forecast.point(1) - forecast.lower(1, 0.95);
        double digits = Math.ceil(Math.log10(Math.abs(value) / spread)) + 2;
        return Numbers.format(value, digits > 4 ? (int) Math.min(15, digits) : 4);
    }

    private String when(int step) {
        return (model.series().timeline().isPresent() ? "" : "position ") + forecast.label(step);
    }

    private String interval(int step) {
        if (coverages.length == 0) {
            return "";
        }
        double widest = coverages[coverages.length - 1];
        double upper = forecast.upper(step, widest);
        return " (" + percent(widest) + "%: " + format(forecast.lower(step, widest))
                + (Double.isFinite(upper) ? " to " + format(upper) : " or more") + ")";
    }

    private Table table() {
        Table.Builder table = Table.builder("forecasts", "Forecasts")
                .column("time", "Time")
                .column("step", "Step")
                .column("forecast", "Forecast");
        for (double coverage : coverages) {
            String percent = percent(coverage);
            table.column("lower" + percent, "Lower " + percent + "%")
                    .column("upper" + percent, "Upper " + percent + "%");
        }
        for (int step = 1; step <= forecast.horizon(); step++) {
            List<Object> cells = new ArrayList<>(List.of(forecast.label(step), step, forecast.point(step)));
            for (double coverage : coverages) {
                cells.add(forecast.lower(step, coverage));
                cells.add(forecast.upper(step, coverage));
            }
            table.row(cells.toArray());
        }
        return table.build();
    }

    private Chart chart() {
        TimeSeries past = forecast.model().series();
        int end = past.length();
        int shown = Math.min(end, Math.max(FEWEST_PAST_VALUES_SHOWN, 4 * Math.max(forecast.horizon(), past.period())));
        double[] future = Layer.sequence(end, forecast.horizon());
        Chart.Builder chart = Chart.builder("forecast", "Forecasts")
                .guide("The forecasts should carry on the level and the seasons of the past.")
                .overTime(past.name());
        for (int i = coverages.length - 1; i >= 0; i--) {
            double coverage = coverages[i];
            chart.layer(Layer.band(
                    percent(coverage) + "% interval",
                    future,
                    bySteps(step -> forecast.lower(step, coverage)),
                    bySteps(step -> forecast.upper(step, coverage))));
        }
        return chart.layer(Layer.line(
                        "Observed",
                        Layer.sequence(end - shown, shown),
                        Arrays.copyOfRange(past.values(), end - shown, end)))
                .layer(Layer.line("Forecast", future, bySteps(forecast::point)))
                .build();
    }

    private double[] bySteps(IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, forecast.horizon())
                .mapToDouble(value)
                .map(each -> Double.isFinite(each) ? each : Double.NaN)
                .toArray();
    }

    private static String percent(double coverage) {
        return BigDecimal.valueOf(coverage)
                .movePointRight(2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
