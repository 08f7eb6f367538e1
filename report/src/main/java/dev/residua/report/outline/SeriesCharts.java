package dev.residua.report.outline;

import dev.residua.core.Diagnosis;
import dev.residua.core.check.Outlier;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The charts of the series and its residuals, which a page has whichever checks were run. */
public final class SeriesCharts {
    /** More labels than this would hide the series. */
    static final int MOST_LABELS = 30;

    private SeriesCharts() {}

    /** Returns the charts with the one that opens the page first. */
    static List<Block> of(Diagnosis diagnosis) {
        List<Block> figures = new ArrayList<>();
        diagnosis.model().ifPresent(model -> {
            FittedChart fitted = new FittedChart(model, diagnosis.outliers());
            figures.add(fitted.whole());
            fitted.recent().ifPresent(figures::add);
            if (hasChangingVariance(model)) {
                figures.add(new Figure(deviations(model), model.series()));
            }
        });
        figures.add(new Figure(residuals(diagnosis), diagnosis.series()));
        return figures;
    }

    /** Returns the first of a summary's own charts that draws its series, if any does. */
    public static Optional<Figure> within(Summary summary) {
        return summary.charts().stream()
                .filter(chart ->
                        chart.isOverTime() && chart.layers().stream().anyMatch(layer -> draws(layer, summary.series())))
                .findFirst()
                .map(chart -> new Figure(chart, summary.series()));
    }

    private static boolean draws(Layer layer, TimeSeries series) {
        double[] x = layer.x();
        double[] y = layer.y();
        return layer.kind() == Layer.Kind.LINE
                && IntStream.range(0, x.length)
                        .allMatch(i -> x[i] >= 0
                                && x[i] < series.length()
                                && Double.compare(y[i], series.value((int) x[i])) == 0);
    }

    /** Returns the chart that opens the page of a summary whose own charts do not draw its series. */
    public static Figure opening(Summary summary) {
        return summary.model()
                .map(model -> new FittedChart(model, List.of()).whole())
                .orElseGet(() -> plain(summary.series()));
    }

    public static Figure plain(TimeSeries series) {
        return new Figure(line(series).build(), series);
    }

    /** Returns the series with a point at each outlier, be it in the model or found by a check. */
    public static Figure withOutliers(Diagnosis diagnosis) {
        TimeSeries series = diagnosis.series().asRecorded();
        IntStream inModel = diagnosis.model().stream()
                .flatMap(model -> model.spec().regressors().stream())
                .filter(regressor -> regressor.outlierType().isPresent())
                .flatMapToInt(regressor -> regressor.onset(series).stream());
        int[] dates = IntStream.concat(inModel, diagnosis.outliers().stream().mapToInt(Outlier::index))
                .filter(index -> index >= 0 && index < series.length())
                .toArray();
        return new Figure(line(series).layer(points("Outlier", series, dates)).build(), series);
    }

    private static Chart.Builder line(TimeSeries series) {
        return Chart.builder("series", "The series")
                .overTime("")
                .layer(Layer.line("Observed", Layer.sequence(0, series.length()), series.values()));
    }

    static Chart residuals(Diagnosis diagnosis) {
        boolean standardised =
                diagnosis.model().filter(SeriesCharts::hasChangingVariance).isPresent();
        Chart.Builder chart = Chart.builder("residuals", standardised ? "Standardised residuals" : "Residuals")
                .guide("They should scatter evenly about zero, with no pattern and about 19 in 20 inside the band.");
        return marked(inBand(chart, diagnosis), diagnosis.residuals().asSeries(), diagnosis.outliers());
    }

    static Chart.Builder inBand(Chart.Builder chart, Diagnosis diagnosis) {
        TimeSeries residuals = diagnosis.residuals().asSeries();
        double limit = 2 * ResidualCharts.deviation(diagnosis.residuals().observed());
        return chart.overTime("")
                .layer(ResidualCharts.band("±2 standard deviations", 0, residuals.length() - 1, limit))
                .layer(Layer.line("Residual", Layer.sequence(0, residuals.length()), residuals.values()));
    }

    private static boolean hasChangingVariance(FittedModel model) {
        return model.variance().kind() != Variance.Kind.CONSTANT;
    }

    private static Chart deviations(FittedModel model) {
        double[] deviations = model.shockDeviations();
        double[] raw = model.residuals().asSeries().values();
        double sigma = Math.sqrt(model.sigma2());
        Arrays.setAll(raw, t -> raw[t] * deviations[t] / sigma);
        double[] times = Layer.sequence(0, raw.length);
        return Chart.builder("shock-deviations", "Residuals and their fitted σ")
                .guide("The band should widen and narrow with the residuals, and hold about 19 in 20 throughout.")
                .overTime("")
                .layer(Layer.band(
                        "±2σ",
                        times,
                        Arrays.stream(deviations).map(each -> -2 * each).toArray(),
                        Arrays.stream(deviations).map(each -> 2 * each).toArray()))
                .layer(Layer.line("Residual", times, raw))
                .build();
    }

    static Chart marked(Chart.Builder chart, TimeSeries values, List<Outlier> found) {
        List<Outlier> outliers = found.stream()
                .filter(outlier -> outlier.index() < values.length())
                .toList();
        if (!outliers.isEmpty()) {
            int[] dates = outliers.stream().mapToInt(Outlier::index).toArray();
            chart.layer(points("Outlier or shift that the model lacks", values, dates));
        }
        if (outliers.size() <= MOST_LABELS) {
            outliers.forEach(outlier -> chart.marker(outlier.index(), FittedChart.word(outlier.type()) + "?"));
        }
        return chart.build();
    }

    static Layer points(String name, TimeSeries values, int[] indices) {
        return Layer.points(
                name,
                Arrays.stream(indices).asDoubleStream().toArray(),
                Arrays.stream(indices).mapToDouble(values::value).toArray());
    }
}
