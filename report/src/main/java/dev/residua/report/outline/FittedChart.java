package dev.residua.report.outline;

import dev.residua.core.check.Outlier;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Block.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The chart that opens a page: the series, its fitted values, and its events. */
final class FittedChart {
    /** An effect that acts on more than this share of the dates is a pattern, and not an event. */
    private static final double COMMONEST_EVENT = 0.2;
    /** Beyond this length single values cannot be told apart, so the last few are drawn again by themselves. */
    private static final int LONGEST_LEGIBLE = 1000;

    private static final int FEWEST_RECENT = 120;
    private static final int CYCLES_RECENT = 3;

    private final FittedModel model;
    private final List<Outlier> found;
    private final TimeSeries series;

    FittedChart(FittedModel model, List<Outlier> found) {
        this.model = model;
        this.found = found;
        // The model of a running total describes its steps, whose faults the total would hide.
        this.series =
                model.spec().isRunningTotal() ? model.series() : model.series().asRecorded();
    }

    Figure whole() {
        String title = model.spec().isRunningTotal()
                ? "What each step adds to the total, and its fitted values"
                : "The series and its fitted values";
        return figure(Chart.builder("series", title), 0);
    }

    Optional<Figure> recent() {
        int shown = Math.max(FEWEST_RECENT, Math.min(LONGEST_LEGIBLE, CYCLES_RECENT * series.period()));
        if (series.length() <= LONGEST_LEGIBLE) {
            return Optional.empty();
        }
        return Optional.of(figure(Chart.builder("recent", "The last " + shown + " values"), series.length() - shown));
    }

    private Figure figure(Chart.Builder chart, int from) {
        int length = series.length();
        IntPredicate isShown = index -> index >= from && index < length;
        double[] times = Layer.sequence(from, length - from);
        chart.overTime("")
                .layer(Layer.line("Observed", times, Arrays.copyOfRange(series.values(), from, length)))
                .layer(Layer.line("Fitted", times, Arrays.copyOfRange(fitted(), from, length)));
        int[] events = eventDates().filter(isShown).toArray();
        if (events.length > 0) {
            chart.layer(SeriesCharts.points("Holiday or event in the model", series, events));
        }
        List<Label> labels = labelsInModel().stream()
                .filter(label -> isShown.test(label.index()))
                .toList();
        boolean isCrowded = labels.size() > SeriesCharts.MOST_LABELS;
        if (isCrowded) {
            int[] dates = labels.stream().mapToInt(Label::index).toArray();
            chart.layer(SeriesCharts.points("Outlier in the model", series, dates));
        } else {
            labels.forEach(label -> chart.marker(label.index(), label.text()));
        }
        List<Outlier> missed =
                found.stream().filter(outlier -> isShown.test(outlier.index())).toList();
        chart.guide(
                "A fitted value is the forecast from the values before it, and should lie close to what was observed."
                        + (labels.isEmpty() || isCrowded ? "" : " Dotted lines mark outliers and shifts."));
        return new Figure(SeriesCharts.marked(chart, series, missed), series);
    }

    private double[] fitted() {
        Residuals residuals = model.residuals();
        double[] fitted = new double[series.length()];
        Arrays.fill(fitted, Double.NaN);
        int[] indices = residuals.observedIndices();
        double[] predictions = residuals.fittedValues().orElse(new double[0]);
        for (int i = 0; i < predictions.length; i++) {
            double value = model.spec().transform().invert(predictions[i]);
            fitted[indices[i]] = Double.isFinite(value) ? value : Double.NaN;
        }
        return fitted;
    }

    private List<Label> labelsInModel() {
        List<Label> labels = new ArrayList<>();
        for (Regressor regressor : model.spec().regressors()) {
            String text = regressor
                    .outlierType()
                    .map(FittedChart::word)
                    .orElse(regressor.kind() == Regressor.Kind.RAMP ? "ramp" : Abridged.name(regressor.name()));
            regressor.onset(model.series()).ifPresent(index -> labels.add(new Label(index, text)));
        }
        return labels;
    }

    private IntStream eventDates() {
        return model.spec().regressors().stream()
                .filter(regressor -> regressor.kind() == Regressor.Kind.CONTRIBUTED && regressor.isOutlierOrCalendar())
                .flatMapToInt(regressor -> Arrays.stream(datesOfEvent(model.effectOf(regressor))))
                .distinct();
    }

    /** Returns the indices at which the columns are not 0, or none if there are too many for an event. */
    static int[] datesOfEvent(double[]... columns) {
        int length = columns[0].length;
        int[] dates = IntStream.range(0, length)
                .filter(t -> Arrays.stream(columns).anyMatch(column -> column[t] != 0))
                .toArray();
        return dates.length <= COMMONEST_EVENT * length ? dates : new int[0];
    }

    static String word(OutlierType type) {
        return switch (type) {
            case AO -> "outlier";
            case LS -> "level shift";
            case TC -> "temporary change";
            case IO -> "shock";
            case SLS -> "seasonal shift";
        };
    }

    private record Label(int index, String text) {}
}
