package dev.residua.report.outline;

import dev.residua.core.Diagnosis;
import dev.residua.core.check.Outlier;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The charts of the series and its residuals, which a page has whichever checks were run. */
public final class SeriesCharts {
    /** More labels than this would hide the series. */
    private static final int MOST_LABELS = 30;

    private SeriesCharts() {}

    static List<Block> of(Diagnosis diagnosis) {
        List<Block> figures = new ArrayList<>();
        diagnosis
                .model()
                .ifPresent(model -> figures.add(new Figure(series(model, diagnosis.outliers()), model.series())));
        diagnosis
                .model()
                .filter(SeriesCharts::hasChangingVariance)
                .ifPresent(model -> figures.add(new Figure(deviations(model), model.series())));
        figures.add(new Figure(residuals(diagnosis), diagnosis.series()));
        return figures;
    }

    public static Block plain(TimeSeries series) {
        return new Figure(line(series).build(), series);
    }

    private static Chart.Builder line(TimeSeries series) {
        return Chart.builder("series", "The series")
                .overTime("")
                .layer(Layer.line(series.name(), Layer.sequence(0, series.length()), series.values()));
    }

    private static Chart series(FittedModel model, List<Outlier> outliers) {
        TimeSeries series = model.series();
        Chart.Builder chart = line(series)
                .guide("There should be no ringed outlier, and no jump or change of pattern that the model lacks.");
        for (Regressor regressor : model.spec().regressors()) {
            regressor.onset(series).stream()
                    .filter(index -> index >= 0 && index < series.length())
                    .forEach(index -> chart.marker(
                            index,
                            regressor
                                            .outlierType()
                                            .map(Enum::name)
                                            .orElse(regressor.kind() == Regressor.Kind.RAMP ? "ramp" : regressor.name())
                                    + " (in model)"));
        }
        return marked(chart, series, outliers);
    }

    private static Chart residuals(Diagnosis diagnosis) {
        TimeSeries residuals = diagnosis.residuals().asSeries();
        double[] observed = diagnosis.residuals().observed();
        double largest = Arrays.stream(observed).map(Math::abs).max().orElseThrow();
        double limit = 2
                * largest
                * Math.sqrt(Arrays.stream(observed)
                        .map(e -> Math.pow(e / largest, 2))
                        .average()
                        .orElseThrow());
        double[] ends = {0, residuals.length() - 1};
        Chart.Builder chart = Chart.builder(
                        "residuals",
                        diagnosis
                                        .model()
                                        .filter(SeriesCharts::hasChangingVariance)
                                        .isPresent()
                                ? "Standardised residuals"
                                : "Residuals")
                .guide("They should scatter evenly about zero, with no pattern and about 19 in 20 inside the band.")
                .overTime("")
                .layer(Layer.band(
                        "±2 standard deviations", ends, new double[] {-limit, -limit}, new double[] {limit, limit}))
                .layer(Layer.line("Residual", Layer.sequence(0, residuals.length()), residuals.values()));
        return marked(chart, residuals, diagnosis.outliers());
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

    private static Chart marked(Chart.Builder chart, TimeSeries values, List<Outlier> found) {
        List<Outlier> outliers = found.stream()
                .filter(outlier -> outlier.index() < values.length())
                .toList();
        if (!outliers.isEmpty()) {
            chart.layer(Layer.points(
                    "Outlier",
                    outliers.stream().mapToDouble(Outlier::index).toArray(),
                    outliers.stream()
                            .mapToDouble(outlier -> values.value(outlier.index()))
                            .toArray()));
        }
        if (outliers.size() <= MOST_LABELS) {
            outliers.forEach(
                    outlier -> chart.marker(outlier.index(), outlier.type().name()));
        }
        return chart.build();
    }
}
