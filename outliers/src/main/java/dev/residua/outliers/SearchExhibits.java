package dev.residua.outliers;

import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Outlier;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;

/** The tables and charts of a search. */
final class SearchExhibits {
    private final OutlierFindings findings;
    private final TimeSeries series;

    SearchExhibits(OutlierFindings findings) {
        this.findings = findings;
        series = findings.clean.background.series();
    }

    void addTo(CheckResult.Builder result) {
        if (!findings.outliers().isEmpty()) {
            findings.model().ifPresent(model -> result.table(refit(model)));
            result.chart(adjusted());
        }
        if (!findings.nearMisses().isEmpty()) {
            result.table(nearMisses());
        }
        if (!findings.notes().isEmpty()) {
            Table.Builder notes = Table.builder("notes", "Limits of this search")
                    .guide("What the data or the input did not allow.")
                    .column("note", "Note");
            findings.notes().forEach(note -> notes.row(note));
            result.table(notes.build());
        }
        result.chart(firstScan());
    }

    private Table nearMisses() {
        Table.Builder table = Table.builder("near-misses", "Near misses")
                .guide("These were left out; add one if you know of an event at its date.")
                .column("type", "Type")
                .column("time", "Date")
                .column("index", "Position")
                .column("estimate", "Size")
                .column("tValue", "t");
        for (Outlier outlier : findings.nearMisses()) {
            int index = outlier.index();
            table.row(outlier.type().name(), series.label(index), index + 1, outlier.estimate(), outlier.tValue());
        }
        return table.build();
    }

    private Table refit(FittedModel after) {
        FittedModel before = findings.clean.background.model().orElseThrow();
        Table.Builder table = Table.builder("refit", "The model before and after adding the outliers")
                .guide("The further σ falls, the more the outliers had widened the forecast intervals.")
                .column("name", "Quantity")
                .column("before", "Before")
                .column("after", "After");
        before.freeCoefficientNames().forEach(name -> table.row(name, before.estimate(name), after.estimate(name)));
        return table.row("sigma", Math.sqrt(before.sigma2()), Math.sqrt(after.sigma2()))
                .row("log-likelihood", before.logLikelihood(), after.logLikelihood())
                .build();
    }

    private Chart adjusted() {
        double[] dates = Layer.sequence(0, series.length());
        Chart.Builder chart = Chart.builder("adjusted-series", "With and without the outliers")
                .guide("The lines separate where an outlier has an effect; the adjusted one should show no break.")
                .overTime(series.name())
                .layer(Layer.line("observed", dates, series.values()))
                .layer(Layer.line("adjusted", dates, findings.adjustedSeries().values()));
        return marked(chart);
    }

    private Chart firstScan() {
        Scan scan = findings.clean.scan();
        double[] largest = new double[series.length()];
        Arrays.setAll(largest, t -> Double.isNaN(series.value(t)) ? Double.NaN : scan.strength(scan.strongestAt(t)));
        double level = findings.thresholds.first();
        Chart.Builder chart = Chart.builder("outlier-t", "Evidence for an outlier at each date")
                .guide("In a clean series every bar stays below the line. Large outliers can mask smaller ones here.")
                .overTime("largest |t|")
                .layer(Layer.bars("largest |t| of any type", Layer.sequence(0, largest.length), largest))
                .layer(Layer.reference(
                        "critical value", new double[] {0, largest.length - 1}, new double[] {level, level}));
        return marked(chart);
    }

    private Chart marked(Chart.Builder chart) {
        findings.outliers()
                .forEach(outlier -> chart.marker(outlier.index(), outlier.type().name()));
        return chart.build();
    }
}
