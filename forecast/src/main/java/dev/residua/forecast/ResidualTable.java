package dev.residua.forecast;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.CountDistribution;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.model.Transform;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a model makes of each observation. Every column is a series with the model's own dates, and {@code NaN} where
 * there is nothing to give, as for the observations that differencing uses up. Immutable.
 *
 * @since 1.1
 */
public final class ResidualTable {
    private final FittedModel model;
    private final Transform transform;
    private final double[] predictions;
    private final double[] residuals;
    private final double[] deviations;
    private final boolean[] closed;
    private final TimeSeries recorded;

    private ResidualTable(FittedModel model) {
        this.model = model;
        transform = model.spec().transform();
        double[] effect = effect(term -> true);
        double[] predicted = model.filter().predict(model.regressionErrors());
        predictions = new double[effect.length];
        Arrays.setAll(
                predictions,
                t -> Double.isFinite(model.filter().relativeVariance(t)) ? predicted[t] + effect[t] : Double.NaN);
        Arrays.setAll(
                predictions, t -> model.countAt(t).map(CountDistribution::mean).orElse(predictions[t]));
        forgetWhereUnknown();
        recorded = model.series().asRecorded();
        closed = model.spec().closedTimes(recorded, recorded.length());
        deviations = model.shockDeviations();
        double sigma = Math.sqrt(model.sigma2());
        residuals = model.residuals().asSeries().values();
        if (model.spec().variance().kind() != Variance.Kind.CONSTANT) {
            Arrays.setAll(residuals, t -> residuals[t] * deviations[t] / sigma);
        } else {
            Arrays.fill(deviations, sigma);
        }
    }

    /** A gap at which a column has no value has no forecast either. */
    private void forgetWhereUnknown() {
        TimeSeries series = model.series();
        model.spec().regressors().stream()
                .map(Regressor::underlying)
                .flatMap(regressor -> switch (regressor.kind()) {
                    case COLUMN -> regressor.coefficientNames(series).stream();
                    case CONTRIBUTED -> regressor.covariates().stream();
                    default -> Stream.empty();
                })
                .flatMap(name -> series.covariate(name).stream())
                .forEach(column -> Arrays.setAll(
                        predictions, t -> t < column.length && !Double.isNaN(column[t]) ? predictions[t] : Double.NaN));
        for (TransferFunction function : TransferFunction.in(model.spec())) {
            function.covariates()
                    .forEach(name ->
                            forgetWhereUnknown(function, series.covariate(name).orElseThrow()));
        }
    }

    /** The effect is followed from the first observation on, and needs the column at each free lag. */
    private void forgetWhereUnknown(TransferFunction function, double[] column) {
        int first = Origins.leadingGaps(model.series());
        Arrays.fill(predictions, 0, first, Double.NaN);
        for (int t = first; t < predictions.length; t++) {
            if (IntStream.rangeClosed(t - function.lastLag(), t - function.firstLag())
                    .anyMatch(earlier -> earlier >= column.length || Double.isNaN(column[earlier]))) {
                predictions[t] = Double.NaN;
            }
        }
    }

    /** Returns the table of a model. */
    public static ResidualTable of(FittedModel model) {
        return new ResidualTable(model);
    }

    /** Returns the forecast of each value from those before it, on the original scale; at a gap too. */
    public TimeSeries forecasts() {
        return column(t -> asRecorded(t, closed[t] ? 0 : transform.invert(predictions[t])));
    }

    /** Turns a figure that the model gives for an index into one of the series, which differs for a running total. */
    double asRecorded(int index, double modelled) {
        if (!model.spec().isRunningTotal()) {
            return modelled;
        }
        return index == 0 ? Double.NaN : recorded.value(index - 1) + Math.max(0, modelled);
    }

    /** Returns the residuals on the transformed scale, not divided by any standard deviation. For counts they are {@link FittedModel#residuals() quantile residuals}. */
    public TimeSeries residuals() {
        return column(t -> residuals[t]);
    }

    /** Returns each residual over the standard deviation of its shock. */
    public TimeSeries standardised() {
        return column(this::standardised);
    }

    double standardised(int index) {
        return residuals[index] / deviations[index];
    }

    /** Returns the values without the effects that are {@link Regressor#isOutlierOrCalendar() outliers or of the calendar}. */
    public TimeSeries cleaned() {
        double[] effect = effect(Regressor::isOutlierOrCalendar);
        TimeSeries series = model.series();
        double[] cleaned = recorded.values();
        double removed = 0;
        for (int t = 0; t < cleaned.length; t++) {
            double value = series.value(t);
            boolean isAltered = effect[t] != 0 && !Double.isNaN(value);
            double without = isAltered ? transform.invert(transform.apply(value) - effect[t]) : cleaned[t];
            removed += isAltered ? value - without : 0;
            cleaned[t] = model.spec().isRunningTotal() ? cleaned[t] - removed : without;
        }
        return column(t -> cleaned[t]);
    }

    /** Returns all the columns as a summary of the kind {@code residuals}. */
    public Summary toSummary() {
        TimeSeries series = recorded;
        double[] forecasts = forecasts().values();
        double[] standardised = standardised().values();
        double[] cleaned = cleaned().values();
        Table.Builder table = Table.builder("residuals", "Residuals")
                .guide("The error is the value minus its forecast. The residual is measured after any transform.")
                .column("time", "Time")
                .column("value", "Value")
                .column("forecast", "Forecast")
                .column("forecastError", "Error")
                .column("residual", "Residual")
                .column("standardised", "Standardised")
                .column("cleaned", "Cleaned");
        for (int t = 0; t < series.length(); t++) {
            double value = series.value(t);
            table.row(
                    series.label(t),
                    value,
                    forecasts[t],
                    value - forecasts[t],
                    residuals[t],
                    standardised[t],
                    cleaned[t]);
        }
        double[] times = Layer.sequence(0, series.length());
        return Summary.builder("residuals", "Residuals", series)
                .conclusion(model.residuals().count() + " of " + series.length() + " observations have a residual.")
                .model(model)
                .table(table.build())
                .chart(Chart.builder("one-step", "Values and one-step forecasts")
                        .guide("The forecasts should follow the values closely.")
                        .overTime(series.name())
                        .layer(Layer.line("Observed", times, series.values()))
                        .layer(Layer.reference("Forecast", times, forecasts))
                        .layer(Layer.line("Cleaned", times, cleaned))
                        .build())
                .chart(Chart.builder("standardised", "Standardised residuals")
                        .guide("They should scatter evenly about zero, nearly all within 3.")
                        .overTime("Standard deviations")
                        .layer(Layer.bars("Residual", times, standardised))
                        .build())
                .build();
    }

    /** Returns the forecast of an index on the transformed scale. */
    double prediction(int index) {
        return predictions[index];
    }

    /** Returns the standard deviation of that forecast's error, with the model taken as known. */
    double deviation(int index) {
        return deviations[index] * Math.sqrt(model.filter().relativeVariance(index));
    }

    private double[] effect(Predicate<Regressor> wanted) {
        double[] effect = new double[model.series().length()];
        model.spec().regressionTerms().stream()
                .filter(wanted)
                .map(model::effectOf)
                .forEach(own -> Arrays.setAll(effect, t -> effect[t] + own[t]));
        return effect;
    }

    private TimeSeries column(IntToDoubleFunction value) {
        return recorded.withValues(IntStream.range(0, predictions.length)
                .mapToDouble(value)
                .map(each -> Double.isFinite(each) ? each : Double.NaN)
                .toArray());
    }
}
