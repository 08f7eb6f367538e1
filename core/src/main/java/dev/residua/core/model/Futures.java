package dev.residua.core.model;

import com.google.common.base.Suppliers;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Draws the futures that a user would see: whole numbers for counts, 0 at closed times, and a running total added up. */
final class Futures {
    private static final int MOST_PATHS = 4000;
    private static final int FEWEST_PATHS = 400;
    private static final int MOST_VALUES = 4_000_000;
    private static final long SEED = 1;

    private final FittedModel model;
    private final boolean[] closed;
    private final Supplier<Function<RandomGenerator, double[]>> source;
    private final Supplier<double[][]> sortedBySteps = Suppliers.memoize(this::simulate);

    Futures(FittedModel model, Projection projection, double degreesOfFreedom, UnsettledOutliers unsettled) {
        this.model = model;
        int n = model.series().length();
        int end = n + projection.means.length;
        closed = Arrays.copyOfRange(model.spec().closedTimes(model.series(), end), n, end);
        source = Suppliers.memoize(() -> model.countModel()
                .map(counts ->
                        new CountPaths(model, counts).futures(projection, closed, Double.isFinite(degreesOfFreedom)))
                .orElseGet(() -> new Paths(model, projection, degreesOfFreedom, unsettled)::draw));
    }

    /** Returns whether the limits have no formula, and come from {@link #quantile}. */
    boolean giveTheLimits() {
        return model.spec().isRunningTotal() || model.spec().shocks() == Shocks.COUNTS;
    }

    boolean isClosed(int step) {
        return closed[step - 1];
    }

    double[] draw(RandomGenerator random) {
        return asSeen(source.get().apply(random));
    }

    /** Turns a figure of the model for each step into that of the series, in place. */
    double[] asSeen(double[] path) {
        Arrays.setAll(path, i -> closed[i] ? 0 : path[i]);
        if (model.spec().isRunningTotal()) {
            double last = lastTotal();
            Arrays.setAll(path, i -> (i == 0 ? last : path[i - 1]) + Math.max(0, path[i]));
        }
        return path;
    }

    private double lastTotal() {
        TimeSeries totals = model.series().asRecorded();
        int last = totals.length() - 1;
        if (Double.isNaN(totals.value(last))) {
            throw new ResiduaException(
                    "cannot forecast a running total from " + totals.describe(last) + ", which is a gap");
        }
        return totals.value(last);
    }

    double quantile(int step, double probability) {
        double[] sorted = sortedBySteps.get()[step - 1];
        return sorted[(int) Math.min(sorted.length - 1, probability * sorted.length)];
    }

    private double[][] simulate() {
        int paths = Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, MOST_VALUES / closed.length));
        double[][] values = new double[closed.length][paths];
        RandomGenerator random = new SplittableRandom(SEED);
        for (int path = 0; path < paths; path++) {
            double[] drawn = draw(random);
            for (int i = 0; i < drawn.length; i++) {
                values[i][path] = drawn[i];
            }
        }
        Arrays.stream(values).forEach(Arrays::sort);
        return values;
    }
}
