package dev.residua.core.series;

import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One model's past forecasts of one series, with the values that came true. The model may be of any kind. Immutable.
 *
 * <p>Each row is a forecast. Its <em>origin</em> is the index, in {@link #actual()}, of the last value that it could use,
 * and its <em>horizon</em> is how many steps further it looks. Rows are in order of origin, then of horizon.
 *
 * <pre>{@code
 * Backtest backtest = Backtest.builder(sales, "trees", 0.1, 0.9)
 *         .add(23, 1, 104.2, 97.0, 111.5)
 *         .add(23, 2, 106.0, 95.8, 116.1)
 *         .build();
 * }</pre>
 *
 * @since 1.2.0
 */
public final class Backtest {
    private final TimeSeries actual;
    private final String model;
    private final double[] probabilities;
    private final int[] origins;
    private final int[] horizons;
    private final double[] forecasts;
    /** One column for each probability. */
    private final double[][] quantiles;

    private Backtest(Builder builder, List<Row> rows) {
        actual = builder.actual;
        model = builder.model;
        probabilities = builder.probabilities;
        origins = rows.stream().mapToInt(row -> row.origin).toArray();
        horizons = rows.stream().mapToInt(row -> row.horizon).toArray();
        forecasts = rows.stream().mapToDouble(row -> row.forecast).toArray();
        quantiles = IntStream.range(0, probabilities.length)
                .mapToObj(
                        k -> rows.stream().mapToDouble(row -> row.quantiles[k]).toArray())
                .toArray(double[][]::new);
    }

    /**
     * Starts a backtest.
     *
     * @param actual the values that came true, with gaps wherever they are not known
     * @param model the name of the forecaster
     * @param probabilities those of the quantiles that come with each forecast, in rising order; an 80% interval is 0.1 and 0.9
     * @throws ResiduaException unless the probabilities rise, and lie between 0 and 1
     */
    public static Builder builder(TimeSeries actual, String model, double... probabilities) {
        for (int k = 0; k < probabilities.length; k++) {
            if (!(probabilities[k] > (k == 0 ? 0 : probabilities[k - 1]) && probabilities[k] < 1)) {
                throw new ResiduaException("the probabilities of quantiles must rise and lie between 0 and 1, unlike "
                        + Arrays.toString(probabilities));
            }
        }
        return new Builder(actual, model, probabilities.clone());
    }

    /** Returns the values that came true. */
    public TimeSeries actual() {
        return actual;
    }

    /** Returns the name of the forecaster. */
    public String model() {
        return model;
    }

    /** Returns a copy of the probabilities of the quantiles; empty if there are only point forecasts. */
    public double[] probabilities() {
        return probabilities.clone();
    }

    /** Returns the number of rows, which is at least 1. */
    public int size() {
        return origins.length;
    }

    /** Returns the index of the last value that a row's forecast could use. */
    public int origin(int row) {
        return origins[row];
    }

    /** Returns how many steps ahead a row looks, from 1. */
    public int horizon(int row) {
        return horizons[row];
    }

    /** Returns a row's point forecast. */
    public double forecast(int row) {
        return forecasts[row];
    }

    /** Returns the value that came true for a row. */
    public double outcome(int row) {
        return actual.value(origins[row] + horizons[row]);
    }

    /** Returns a row's outcome less its forecast. */
    public double error(int row) {
        return outcome(row) - forecasts[row];
    }

    /** Returns a row's quantile for element {@code k} of {@link #probabilities()}, or {@code NaN} if it has none. */
    public double quantile(int row, int k) {
        return quantiles[k][row];
    }

    @Override
    public String toString() {
        return model + " on " + actual.name() + " (" + size() + " forecasts)";
    }

    /** Collects forecasts, in any order. */
    public static final class Builder {
        private final TimeSeries actual;
        private final String model;
        private final double[] probabilities;
        private final List<Row> rows = new ArrayList<>();

        private Builder(TimeSeries actual, String model, double[] probabilities) {
            this.actual = actual;
            this.model = model;
            this.probabilities = probabilities;
        }

        /**
         * Adds a forecast. It is left out if it is {@code NaN}, or if the value that it forecasts is not known.
         *
         * @param origin the index of the last value that it could use, from 0
         * @param horizon how many steps further it looks, from 1
         * @param quantiles one for each probability; {@code NaN} for one that is missing
         * @return this builder
         * @throws ResiduaException if the origin or horizon is out of range, a number is infinite, or the quantiles cross
         */
        public Builder add(int origin, int horizon, double forecast, double... quantiles) {
            if (origin < 0 || horizon < 1) {
                throw new ResiduaException(
                        "a forecast needs an origin from 0 and a horizon from 1, not " + origin + " and " + horizon);
            }
            if (quantiles.length != probabilities.length) {
                throw new ResiduaException("a forecast has " + quantiles.length + " quantiles for "
                        + probabilities.length + " probabilities");
            }
            Row row = new Row(origin, horizon, forecast, quantiles.clone());
            if (Double.isInfinite(forecast) || Arrays.stream(quantiles).anyMatch(Double::isInfinite)) {
                throw new ResiduaException(describe(row) + " is infinite, or has an infinite quantile");
            }
            double highest = Double.NEGATIVE_INFINITY;
            for (double quantile : quantiles) {
                if (quantile < highest) {
                    throw new ResiduaException(
                            describe(row) + " has crossed quantiles: a lower limit lies above a" + " higher one");
                }
                highest = Double.isNaN(quantile) ? highest : quantile;
            }
            boolean isKnown = horizon < actual.length() - origin && !Double.isNaN(actual.value(origin + horizon));
            if (isKnown && !Double.isNaN(forecast)) {
                rows.add(row);
            }
            return this;
        }

        /**
         * Returns the backtest.
         *
         * @throws ResiduaException if no forecast has an actual value, or two have the same origin and horizon
         */
        public Backtest build() {
            if (rows.isEmpty()) {
                throw new ResiduaException("no forecast of " + model + " has an actual value to be judged by");
            }
            Comparator<Row> order =
                    Comparator.comparingInt((Row row) -> row.origin).thenComparingInt(row -> row.horizon);
            rows.sort(order);
            for (int i = 1; i < rows.size(); i++) {
                if (order.compare(rows.get(i - 1), rows.get(i)) == 0) {
                    throw new ResiduaException(describe(rows.get(i)) + " is given twice");
                }
            }
            return new Backtest(this, rows);
        }

        private String describe(Row row) {
            return "the forecast from " + actual.label(row.origin) + " at horizon " + row.horizon;
        }
    }

    private static final class Row {
        final int origin;
        final int horizon;
        final double forecast;
        final double[] quantiles;

        Row(int origin, int horizon, double forecast, double[] quantiles) {
            this.origin = origin;
            this.horizon = horizon;
            this.forecast = forecast;
            this.quantiles = quantiles;
        }
    }
}
