package dev.residua.report.outline;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Charts of the terms that a piece of advice adds to a model, or drops from it. */
final class TermCharts {
    private static final int MOST_TERMS = 5;

    private TermCharts() {}

    static Optional<Chart> missingEffect(Advice advice, Diagnosis diagnosis) {
        if (diagnosis.model().isEmpty() || advice.model().isEmpty()) {
            return Optional.empty();
        }
        FittedModel model = diagnosis.model().orElseThrow();
        double[][] columns = addedColumns(model, advice.model().orElseThrow());
        if (columns.length == 0) {
            return Optional.empty();
        }
        int[] dates = FittedChart.datesOfEvent(columns);
        return dates.length > 0 ? Optional.of(onDates(diagnosis, dates)) : againstEffect(model, columns);
    }

    private static double[][] addedColumns(FittedModel model, ModelSpec advised) {
        TimeSeries series = model.series();
        try {
            return advised.regressors().stream()
                    .filter(regressor -> !model.spec().regressors().contains(regressor))
                    .flatMap(regressor -> Arrays.stream(regressor.columns(series, series.length(), model.process())))
                    .toArray(double[][]::new);
        } catch (RuntimeException noColumns) {
            // A lag, for one, has its column only once the advised model has prepared the series. And a
            // plugin's regressor that throws must not cost the reader the report.
            return new double[0][];
        }
    }

    private static Chart onDates(Diagnosis diagnosis, int[] dates) {
        TimeSeries residuals = diagnosis.residuals().asSeries();
        return SeriesCharts.inBand(
                        Chart.builder("missing-event", "Residuals on the dates of the missing effect"), diagnosis)
                .guide("If those dates were ordinary, their residuals would lie inside the band like the rest.")
                .layer(SeriesCharts.points("Date of the effect", residuals, dates))
                .build();
    }

    /** The columns go through the model's filter, so that they are on the scale of the residuals. */
    private static Optional<Chart> againstEffect(FittedModel model, double[][] columns) {
        int[] indices = model.residuals().observedIndices();
        double[][] whitened = Arrays.stream(model.filter().whitenAll(columns))
                .map(column ->
                        Arrays.stream(indices).mapToDouble(t -> column[t]).toArray())
                .toArray(double[][]::new);
        double deviation = ResidualCharts.deviation(model.residuals().observed());
        double[] residuals = Arrays.stream(model.residuals().observed())
                .map(e -> e / deviation)
                .toArray();
        if (!Arrays.stream(whitened).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        double[] left = LeastSquares.of(whitened).residuals(residuals);
        double[] effect = IntStream.range(0, left.length)
                .mapToDouble(i -> residuals[i] - left[i])
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(effect).summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        return Optional.of(Chart.builder("missing-effect", "Residuals against the missing effect")
                .guide("The cloud should be level. It rises because the effect predicts part of each residual.")
                .axes("What the effect predicts", ResidualCharts.UNIT)
                .layer(ResidualCharts.scatter(effect, residuals))
                .layer(Layer.line("Best straight line", ends, ends))
                .build());
    }

    /** Shows the coefficients that the advice drops, and then as many of the others as there is room for. */
    static Optional<Chart> evidenceForTerms(Advice advice, Diagnosis diagnosis) {
        List<String> kept = advice.model()
                .map(spec -> spec.coefficientNames(diagnosis.series()))
                .orElse(List.of());
        List<Coefficient> terms = diagnosis.model().stream()
                .flatMap(model ->
                        model.freeCoefficientNames().stream().flatMap(name -> model.coefficient(name).stream()))
                .filter(term -> term.tValue().isPresent())
                .sorted(Comparator.comparing(term -> kept.contains(term.name())))
                .limit(MOST_TERMS)
                .toList();
        if (terms.isEmpty()) {
            return Optional.empty();
        }
        double[] sizes = terms.stream()
                .mapToDouble(term -> Math.abs(term.tValue().orElseThrow()))
                .toArray();
        Chart.Builder chart = Chart.builder("terms", "The evidence for each term")
                .guide("A term whose bar stays below the line may well be zero.")
                .axes("Term", "Standard errors from zero")
                .layer(Layer.bars("Estimate", Layer.sequence(1, sizes.length), sizes))
                .layer(Layer.reference("Limit of chance", new double[] {0.5, sizes.length + 0.5}, new double[] {2, 2}));
        for (int i = 0; i < terms.size(); i++) {
            chart.marker(i + 1, Abridged.name(terms.get(i).name()));
        }
        return Optional.of(chart.build());
    }
}
