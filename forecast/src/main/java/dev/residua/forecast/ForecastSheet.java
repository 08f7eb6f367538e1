package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Forecasts or backcasts, whatever made them, with their sentence, their rows and their part of a chart.
 *
 * @param past the series up to its last value
 * @param backward whether the steps count back from its first value
 * @param point the forecast at a step, counted from 1
 * @param limit the limit at a step, for a coverage that is negative for the lower one
 */
record ForecastSheet(
        TimeSeries past,
        boolean backward,
        int horizon,
        List<Double> coverages,
        IntToDoubleFunction point,
        Limit limit,
        Futures futures) {
    private static final int MOST_PATHS_DRAWN = 5;

    @FunctionalInterface
    interface Limit {
        double at(int step, double signedCoverage);
    }

    @FunctionalInterface
    interface Futures {
        /** Returns so many paths, each with a value for every step. */
        double[][] draw(int count, long seed);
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

    double[][] paths(int count, long seed) {
        return count == 0 ? new double[0][] : futures.draw(count, seed);
    }

    String conclusion() {
        String text = "The " + (backward ? "backcast" : "forecast") + " for " + when(1) + " is " + amount(1);
        return horizon == 1 ? text + "." : text + ", and for " + when(horizon) + " it is " + amount(horizon) + ".";
    }

    /** Returns the width of the first interval that has any, as a closed time has none. The mean of rare counts can lie above it. */
    private double narrowestSpread() {
        return IntStream.rangeClosed(1, horizon)
                .mapToDouble(step -> Math.max(point.applyAsDouble(step), limit.at(step, 0.95)) - limit.at(step, -0.95))
                .filter(width -> width > 0)
                .findFirst()
                .orElse(0);
    }

    private String amount(int step) {
        return new Wording(narrowestSpread(), coverages)
                .amount(point.applyAsDouble(step), coverage -> limit.at(step, coverage));
    }

    private String when(int step) {
        return (past.timeline().isPresent() ? "" : "position ") + past.label(index(step));
    }

    private int index(int step) {
        return backward ? Origins.leadingGaps(past) - step : past.length() + step - 1;
    }

    private IntStream stepsInOrderOfTime() {
        return IntStream.rangeClosed(1, horizon).map(i -> backward ? horizon + 1 - i : i);
    }

    /** Adds the columns of the point, the limits and so many paths. */
    void addColumns(Table.Builder table, String heading, int paths) {
        table.column("forecast", heading);
        for (double coverage : coverages) {
            String percent = Wording.percent(coverage);
            table.column("lower" + percent, "Lower " + percent + "%")
                    .column("upper" + percent, "Upper " + percent + "%");
        }
        for (int path = 1; path <= paths; path++) {
            table.column("path" + path, "Path " + path);
        }
    }

    /** Adds a row a step: its time, its number, and then what {@link #addColumns} names. */
    void addRows(Table.Builder table, double[][] paths) {
        for (int step : stepsInOrderOfTime().toArray()) {
            List<Object> cells = new ArrayList<>(
                    List.of(past.label(index(step)), backward ? -step : step, point.applyAsDouble(step)));
            for (double coverage : coverages) {
                cells.add(limit.at(step, -coverage));
                cells.add(limit.at(step, coverage));
            }
            for (double[] path : paths) {
                cells.add(path[step - 1]);
            }
            table.row(cells.toArray());
        }
    }

    /** Draws the forecasts beside the nearest {@code shown} values of the series. */
    Chart chart(int shown, double[][] paths) {
        int first = backward ? 0 : past.length() - shown;
        double[] x = stepsInOrderOfTime().mapToDouble(this::index).toArray();
        Chart.Builder chart = backward
                ? Chart.builder("backcast", "Backcasts")
                        .guide("The backcasts should lead into the level and the seasons of the first values.")
                : Chart.builder("forecast", "Forecasts")
                        .guide("The forecasts should carry on the level and the seasons of the past.");
        chart.overTime(past.name());
        for (int i = coverages.size() - 1; i >= 0; i--) {
            double coverage = coverages.get(i);
            chart.layer(Layer.band(
                    Wording.percent(coverage) + "% interval",
                    x,
                    bySteps(step -> limit.at(step, -coverage)),
                    bySteps(step -> limit.at(step, coverage))));
        }
        chart.layer(Layer.line(
                        "Observed",
                        Layer.sequence(first, shown),
                        Arrays.copyOfRange(past.values(), first, first + shown)))
                .layer(Layer.line(backward ? "Backcast" : "Forecast", x, bySteps(point)));
        for (int i = 0; i < Math.min(paths.length, MOST_PATHS_DRAWN); i++) {
            double[] path = paths[i];
            chart.layer(Layer.reference("Path " + (i + 1), x, bySteps(step -> path[step - 1])));
        }
        return chart.build();
    }

    private double[] bySteps(IntToDoubleFunction value) {
        return stepsInOrderOfTime()
                .mapToDouble(value)
                .map(each -> Double.isFinite(each) ? each : Double.NaN)
                .toArray();
    }
}
