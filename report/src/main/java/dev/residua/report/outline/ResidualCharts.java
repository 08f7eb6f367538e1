package dev.residua.report.outline;

import dev.residua.core.Diagnosis;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.Autocorrelations;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Residuals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Views of the residuals that each show one kind of fault. All are in standard deviations. */
final class ResidualCharts {
    static final String UNIT = "Standard deviations";

    private static final int MOST_POINTS = 1000;
    private static final int FEWEST_LAGS = 24;
    private static final int MOST_LAGS = 400;
    private static final int FEWEST_IN_A_GROUP = 12;
    private static final int MOST_GROUPS = 12;

    private final Diagnosis diagnosis;
    private final Residuals residuals;
    private final double[] scaled;
    private final double[] times;

    ResidualCharts(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
        this.residuals = diagnosis.residuals();
        double deviation = deviation(residuals.observed());
        this.scaled =
                Arrays.stream(residuals.observed()).map(e -> e / deviation).toArray();
        this.times = Arrays.stream(residuals.observedIndices()).asDoubleStream().toArray();
    }

    /** Returns the root mean square, without overflow for very large values. */
    static double deviation(double[] values) {
        return Arrays.stream(values).reduce(0, Math::hypot) / Math.sqrt(values.length);
    }

    Chart autocorrelations() {
        int period = residuals.period();
        int wanted = Math.min(MOST_LAGS, Math.max(FEWEST_LAGS, 2 * period + 2));
        int lags = Math.max(1, Math.min(wanted, residuals.count() / 2));
        double[] correlations = Arrays.copyOfRange(Autocorrelations.of(residuals.values(), lags), 1, lags + 1);
        Chart.Builder chart = Chart.builder("autocorrelations", "Correlation of each residual with earlier ones")
                .guide("A bar far outside the band is a pattern that the model has missed.")
                .axes("Steps back", "")
                .layer(band("Expected by chance", 0.5, lags + 0.5, 2 / Math.sqrt(residuals.count())))
                .layer(Layer.bars("Autocorrelation", Layer.sequence(1, lags), correlations));
        if (period > 1 && period <= lags) {
            chart.marker(period, "one cycle");
        }
        return chart.build();
    }

    Chart runningSum() {
        double[] sums = scaled.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        double[] limits = each(i -> 2 * Math.sqrt(i + 1.0));
        return Chart.builder("running-sum", "Running sum of the residuals")
                .guide("It should wander about zero. A steady climb or fall means that the forecasts lean one way.")
                .overTime(UNIT)
                .layer(Layer.band("Expected by chance", times, each(i -> -limits[i]), limits))
                .layer(Layer.line("Running sum", times, sums))
                .build();
    }

    /** The spread is measured over neighbours in time. The window is short enough to show bursts. */
    Chart spread() {
        int reach = (int) Math.ceil(Math.sqrt(scaled.length) / 2);
        double[] limits = each(i -> 2
                * deviation(
                        Arrays.copyOfRange(scaled, Math.max(0, i - reach), Math.min(scaled.length, i + reach + 1))));
        return Chart.builder("spread", "The spread of the residuals over time")
                .guide("The band follows their size, and should keep about the same width throughout.")
                .overTime(UNIT)
                .layer(Layer.band("Usual range at the time", times, each(i -> -limits[i]), limits))
                .layer(Layer.line("Residual", times, scaled))
                .build();
    }

    Optional<Chart> againstLevel() {
        Transform transform =
                diagnosis.model().map(model -> model.spec().transform()).orElseGet(Transform::none);
        return residuals
                .fittedValues()
                .map(fitted -> Arrays.stream(fitted).map(transform::invert).toArray())
                .filter(levels -> Arrays.stream(levels).allMatch(Double::isFinite))
                .map(this::againstLevel);
    }

    private Chart againstLevel(double[] levels) {
        int[] rising = IntStream.range(0, levels.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> levels[i]))
                .mapToInt(i -> i)
                .toArray();
        int groups =
                Math.max(1, Math.min(MOST_GROUPS, (int) Math.sqrt((double) rising.length / FEWEST_IN_A_GROUP) + 1));
        // Each group is a step of the band, from its first level to its last.
        double[] edges = new double[2 * groups];
        double[] limits = new double[2 * groups];
        for (int group = 0; group < groups; group++) {
            int from = group * rising.length / groups;
            int to = (group + 1) * rising.length / groups;
            edges[2 * group] = levels[rising[from]];
            edges[2 * group + 1] = levels[rising[to - 1]];
            double[] own =
                    Arrays.stream(rising, from, to).mapToDouble(i -> scaled[i]).toArray();
            Arrays.fill(limits, 2 * group, 2 * group + 2, 2 * deviation(own));
        }
        return Chart.builder("against-level", "Residuals against the level of the series")
                .guide("With the right transform the band is equally wide at low and high levels.")
                .axes("Fitted value", UNIT)
                .layer(Layer.band(
                        "Usual range at that level",
                        edges,
                        Arrays.stream(limits).map(limit -> -limit).toArray(),
                        limits))
                .layer(scatter(levels, scaled))
                .build();
    }

    /** Takes evenly spaced points of a long series, since keeping the extremes would hollow out the cloud. */
    static Layer scatter(double[] x, double[] y) {
        int count = Math.min(x.length, MOST_POINTS);
        int[] kept = IntStream.range(0, count)
                .map(i -> (int) ((long) i * x.length / count))
                .toArray();
        return Layer.points(
                count < x.length ? "Residual (a sample of " + count + ")" : "Residual",
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    }

    static Layer band(String name, double from, double to, double limit) {
        return Layer.band(name, new double[] {from, to}, new double[] {-limit, -limit}, new double[] {limit, limit});
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, scaled.length).mapToDouble(value).toArray();
    }
}
