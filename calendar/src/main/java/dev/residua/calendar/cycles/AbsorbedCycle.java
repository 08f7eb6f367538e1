package dev.residua.calendar.cycles;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The test for a slow cycle that a difference, or an AR root near 1, has absorbed. Such a filter damps the cycle, but it
 * damps the slow noise around it just as much. So the residuals are averaged over twelfths of the cycle, and the first
 * two harmonics are measured against the scatter of those means, not against the residuals' variance.
 *
 * <p>Several ARMA terms together can also tilt that scatter. So the changes between the means of the unfiltered errors
 * are tested too, which asks whether the cycle is more than even a random walk would give.
 */
final class AbsorbedCycle {
    private static final int BLOCKS_A_TURN = 12;
    private static final int SHORTEST_CYCLE = 4 * BLOCKS_A_TURN;
    private static final int TESTED_HARMONICS = 2;
    /** A third harmonic is kept out of the scatter, where it would hide the first two. */
    private static final int REMOVED_HARMONICS = 3;

    private static final int FEWEST_DEGREES_OF_FREEDOM = 8;
    /** Changes in the means of a random walk have a correlation of ¼ (Working 1960), so slow waves have 1 + 2/4 of the power. */
    private static final double EXCESS_OF_AVERAGED_WALK = 1.5;

    private AbsorbedCycle() {}

    /** The two tests agree closely on a random walk, and the second is cautious on anything rougher, so they count as one. */
    static OptionalDouble pValue(CheckContext context, double length) {
        if (length < SHORTEST_CYCLE) {
            return OptionalDouble.empty();
        }
        TimeSeries series = context.residuals().asSeries();
        Blocks residuals = new Blocks(series.values(), length);
        boolean seasonsAverageOut = series.period() > length - 1 || length >= SHORTEST_CYCLE * series.period();
        DoubleStream ofErrors = context.model().stream()
                .filter(model -> model.spec().differences() + model.spec().seasonalDifferences() < 2)
                .filter(model -> seasonsAverageOut && context.n() >= 2 * length)
                .flatMapToDouble(model -> ofChanges(new Blocks(model.regressionErrors(), length)).stream());
        double[] weights = Arrays.stream(residuals.counts).map(Math::sqrt).toArray();
        return DoubleStream.concat(test(residuals.means, weights, 1).stream(), ofErrors)
                .min();
    }

    private static OptionalDouble ofChanges(Blocks errors) {
        double[] changes = new double[errors.means.length];
        double[] weights = new double[changes.length];
        for (int block = 1; block < changes.length; block++) {
            changes[block] = errors.means[block] - errors.means[block - 1];
            weights[block] = errors.counts[block] > 0 && errors.counts[block - 1] > 0 ? 1 : 0;
        }
        return test(changes, weights, EXCESS_OF_AVERAGED_WALK);
    }

    private static OptionalDouble test(double[] means, double[] weights, double excess) {
        double[] sums = new double[means.length];
        Arrays.setAll(sums, block -> weights[block] * means[block]);
        int filled = (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
        LeastSquares fit = LeastSquares.of(design(weights));
        int left = filled - fit.rank();
        double[] scatter = fit.residuals(sums);
        double unexplained = LeastSquares.dot(scatter, scatter);
        if (left < FEWEST_DEGREES_OF_FREEDOM || unexplained == 0) {
            return OptionalDouble.empty();
        }
        double explained = 0;
        for (int j = 1; j <= 2 * TESTED_HARMONICS; j++) {
            explained += Math.pow(LeastSquares.dot(fit.orthonormalColumn(j), sums), 2);
        }
        int tested = 2 * TESTED_HARMONICS;
        return OptionalDouble.of(Tails.fisher(explained / tested / (excess * unexplained / left), tested, left));
    }

    private static double[][] design(double[] weights) {
        double[][] columns = new double[1 + 2 * REMOVED_HARMONICS][weights.length];
        columns[0] = weights;
        for (int harmonic = 1; harmonic <= REMOVED_HARMONICS; harmonic++) {
            for (int block = 0; block < weights.length; block++) {
                double angle = 2 * Math.PI * harmonic * (block % BLOCKS_A_TURN) / BLOCKS_A_TURN;
                columns[2 * harmonic - 1][block] = weights[block] * Math.cos(angle);
                columns[2 * harmonic][block] = weights[block] * Math.sin(angle);
            }
        }
        return columns;
    }

    /** The mean of each twelfth of the cycle, and how many values it has. */
    private static final class Blocks {
        final double[] means;
        final double[] counts;

        Blocks(double[] values, double length) {
            double perValue = BLOCKS_A_TURN / length;
            means = new double[(int) ((values.length - 1) * perValue) + 1];
            counts = new double[means.length];
            for (int t = 0; t < values.length; t++) {
                if (!Double.isNaN(values[t])) {
                    means[(int) (t * perValue)] += values[t];
                    counts[(int) (t * perValue)]++;
                }
            }
            Arrays.setAll(means, block -> counts[block] > 0 ? means[block] / counts[block] : 0);
        }
    }
}
