package dev.residua.calendar.cycles;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The test for a slow cycle that a difference, or an AR root near 1, has absorbed. Such a filter damps the cycle, but it
 * damps the slow noise around it just as much. So the residuals are averaged over twelfths of the cycle, and the first
 * two harmonics are measured against the scatter of those means, not against the residuals' variance.
 */
final class AbsorbedCycle {
    private static final int BLOCKS_A_TURN = 12;
    private static final int SHORTEST_CYCLE = 4 * BLOCKS_A_TURN;
    private static final int TESTED_HARMONICS = 2;
    /** A third harmonic is kept out of the scatter, where it would hide the first two. */
    private static final int REMOVED_HARMONICS = 3;

    private static final int FEWEST_DEGREES_OF_FREEDOM = 8;

    private AbsorbedCycle() {}

    static OptionalDouble pValue(TimeSeries series, double[] residuals, double length) {
        if (length < SHORTEST_CYCLE) {
            return OptionalDouble.empty();
        }
        int blocks = (int) ((residuals.length - 1) * (BLOCKS_A_TURN / length)) + 1;
        double[] sums = new double[blocks];
        double[] weights = new double[blocks];
        for (int t = 0; t < residuals.length; t++) {
            int block = (int) (t * (BLOCKS_A_TURN / length));
            sums[block] += residuals[t];
            weights[block] += Double.isNaN(series.value(t)) ? 0 : 1;
        }
        int filled = (int) Arrays.stream(weights).filter(count -> count > 0).count();
        Arrays.setAll(weights, block -> Math.sqrt(weights[block]));
        Arrays.setAll(sums, block -> weights[block] > 0 ? sums[block] / weights[block] : 0);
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
        return OptionalDouble.of(Tails.fisher(explained / tested / (unexplained / left), tested, left));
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
}
