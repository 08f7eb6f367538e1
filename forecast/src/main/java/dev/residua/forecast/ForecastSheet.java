package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.TimeSeries;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lays out forecasts, whatever made them, as a conclusion, a table and a chart.
 *
 * @param past the series up to its last value
 * @param point the forecast at a step, counted from 1
 * @param limit the limit at a step, for a coverage that is negative for the lower one
 */
record ForecastSheet(TimeSeries past, int horizon, List<Double> coverages, IntToDoubleFunction point, Limit limit) {
    private static final int FEWEST_PAST_VALUES_SHOWN = 36;
    private static final int MOST_PATHS_DRAWN = 5;

    @FunctionalInterface
    interface Limit {
        double at(int step, double signedCoverage);
    }

    /** Returns each coverage once, in rising order. */
    static List<Double> valid(double... coverages) {
        for (double coverage : coverages) {
            if (!(coverage > 0 && coverage < 1)) {
                throw new ResiduaException("a coverage must be above 0 and below 1, not " + Numbers.format(coverage));
            }
        }
        return Arrays.stream(coverages).sorted().distinct().boxed().toList();
    }

    Summary.Builder summary(TimeSeries series, String warning, double[][] paths) {
        return Summary.builder("forecast", "Forecast", series)
                .conclusion((conclusion() + " " + warning).strip())
                .value("horizon", horizon)
                .table(table(paths))
                .chart(chart(paths));
    }

    private String conclusion() {
        String text = "The forecast for " + when(1) + " is " + format(point.applyAsDouble(1)) + interval(1);
        return horizon == 1
                ? text + "."
                : text + ", and for " + when(horizon) + " it is " + format(point.applyAsDouble(horizon))
                        + interval(horizon) + ".";
    }

    /** Keeps enough digits to show the uncertainty, however small that is beside the level. */
    private String format(double value) {
        double spread = Math.min(limit.at(1, 0.95) - limit.at(1, -0.95), Double.MAX_VALUE) / 2;
        double digits = Math.ceil(Math.log10(Math.abs(value) / spread)) + 2;
        return Numbers.format(value, digits > 4 ? (int) Math.min(spread > 0 ? 15 : 10, digits) : 4);
    }

    private String label(int step) {
        return past.label(past.length() + step - 1);
    }

    private String when(int step) {
        return (past.timeline().isPresent() ? "" : "position ") + label(step);
    }

    private String interval(int step) {
        if (coverages.isEmpty()) {
            return "";
        }
        double widest = coverages.get(coverages.size() - 1);
        double upper = limit.at(step, widest);
        return " (" + percent(widest) + "%: " + format(limit.at(step, -widest))
                + (Double.isFinite(upper) ? " to " + format(upper) : " or more") + ")";
    }

    private Table table(double[][] paths) {
        Table.Builder table = Table.builder("forecasts", "Forecasts")
                .column("time", "Time")
                .column("step", "Step")
                .column("forecast", "Forecast");
        for (double coverage : coverages) {
            String percent = percent(coverage);
            table.column("lower" + percent, "Lower " + percent + "%")
                    .column("upper" + percent, "Upper " + percent + "%");
        }
        for (int path = 1; path <= paths.length; path++) {
            table.column("path" + path, "Path " + path);
        }
        for (int step = 1; step <= horizon; step++) {
            List<Object> cells = new ArrayList<>(List.of(label(step), step, point.applyAsDouble(step)));
            for (double coverage : coverages) {
                cells.add(limit.at(step, -coverage));
                cells.add(limit.at(step, coverage));
            }
            for (double[] path : paths) {
                cells.add(path[step - 1]);
            }
            table.row(cells.toArray());
        }
        return table.build();
    }

    private Chart chart(double[][] paths) {
        int end = past.length();
        int shown = Math.min(end, Math.max(FEWEST_PAST_VALUES_SHOWN, 4 * Math.max(horizon, past.period())));
        double[] future = Layer.sequence(end, horizon);
        Chart.Builder chart = Chart.builder("forecast", "Forecasts")
                .guide("The forecasts should carry on the level and the seasons of the past.")
                .overTime(past.name());
        for (int i = coverages.size() - 1; i >= 0; i--) {
            double coverage = coverages.get(i);
            chart.layer(Layer.band(
                    percent(coverage) + "% interval",
                    future,
                    bySteps(step -> limit.at(step, -coverage)),
                    bySteps(step -> limit.at(step, coverage))));
        }
        chart.layer(Layer.line(
                        "Observed",
                        Layer.sequence(end - shown, shown),
                        Arrays.copyOfRange(past.values(), end - shown, end)))
                .layer(Layer.line("Forecast", future, bySteps(point)));
        for (int i = 0; i < Math.min(paths.length, MOST_PATHS_DRAWN); i++) {
            double[] path = paths[i];
            chart.layer(Layer.reference("Path " + (i + 1), future, bySteps(step -> path[step - 1])));
        }
        return chart.build();
    }

    private double[] bySteps(IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, horizon)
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
