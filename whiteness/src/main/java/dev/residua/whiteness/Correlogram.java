package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.Tails;
import java.util.Arrays;

/** Correlations by lag with their standard errors, as a chart and a table. Element k belongs to lag k. */
final class Correlogram {
    private static final int MAX_SEASONAL_MARKERS = 6;

    private final String id;
    private final String title;
    private final double[] correlations;
    private final double[] standardErrors;
    private final CheckContext context;
    private final double critical;

    Correlogram(String id, String title, double[] correlations, double[] standardErrors, CheckContext context) {
        this.id = id;
        this.title = title;
        this.correlations = correlations;
        this.standardErrors = standardErrors;
        this.context = context;
        critical = -Tails.normalQuantile(context.alpha() / 2);
    }

    /** Returns a confidence level as a legend shows it, such as {@code 95% limits}. */
    static String limits(CheckContext context) {
        return Numbers.format(100 * (1 - context.alpha()), 6) + "% limits";
    }

    Chart.Builder chart(String guide) {
        int lags = correlations.length - 1;
        double[] x = Layer.sequence(1, lags);
        double[] lower = new double[lags];
        double[] upper = new double[lags];
        Arrays.setAll(upper, i -> critical * standardErrors[i + 1]);
        Arrays.setAll(lower, i -> -upper[i]);
        Chart.Builder chart = Chart.builder(id, title)
                .guide(guide)
                .axes("Lag", "Correlation")
                .layer(Layer.band(limits(context), x, lower, upper))
                .layer(Layer.bars("Correlation", x, Arrays.copyOfRange(correlations, 1, lags + 1)))
                .marker(1, "low");
        int period = context.residuals().period();
        for (int cycle = 1; period > 1 && cycle <= Math.min(MAX_SEASONAL_MARKERS, lags / period); cycle++) {
            chart.marker((double) cycle * period, "seasonal");
        }
        return chart;
    }

    Table table() {
        Table.Builder table = Table.builder(id, title)
                .guide("A few lags fall outside their limits by chance; low and seasonal ones matter most.")
                .column("lag", "Lag")
                .column("correlation", "Correlation")
                .column("standardError", "Std. error")
                .column("outside", "Outside limits")
                .column("kind", "Kind");
        int period = context.residuals().period();
        int[] leading = LagScore.leadingLags(context);
        for (int lag = 1; lag < correlations.length; lag++) {
            String kind = period > 1 && lag % period == 0
                    ? "seasonal"
                    : Arrays.binarySearch(leading, lag) >= 0 ? "low" : null;
            table.row(
                    lag,
                    correlations[lag],
                    standardErrors[lag],
                    Math.abs(correlations[lag]) > critical * standardErrors[lag],
                    kind);
        }
        return table.build();
    }
}
