package dev.residua.outliers;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.OutlierType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The distribution of the largest |t| over all types and dates in a series without outliers.
 *
 * <p>Each t has Student's distribution, but those of similar shapes exceed a level z together: given that one does,
 * another with correlation ρ does so with a probability near P(|Z| &gt; z·√((1 − ρ)/(1 + ρ))). Each t is counted only
 * when the earlier one that is most like it stays below z, and the number of such exceedances is taken as Poisson.
 */
final class LargestT {
    /** Enough of the shapes to tell how alike they are. */
    private static final int MAX_LAGS = 2000;

    private static final double HIGHEST_LEVEL = 1e6;

    private static final double USUAL_SQUARE = 14;
    private static final double PRECISION = 1e-5;
    private static final int MAX_SECANTS = 100;

    private final int dates;
    private final int degreesOfFreedom;
    /** For each type, √((1 − ρ)/(1 + ρ)) for the most similar of itself a date earlier and the types before it. */
    private final double[] distances;

    LargestT(Regression clean) {
        Background background = clean.background;
        dates = background.series().observedCount();
        degreesOfFreedom = clean.degreesOfFreedom() - 1;
        double[] pi = background.shapes.process().piWeights(Math.min(MAX_LAGS, (dates + 1) / 2));
        List<OutlierType> types = background.types();
        List<double[]> earlier = new ArrayList<>();
        distances = new double[types.size()];
        for (int i = 0; i < distances.length; i++) {
            double[] trace = background.shapes.apply(types.get(i), pi);
            int step = types.get(i) == OutlierType.SLS ? background.series().period() : 1;
            double rho = correlation(trace, delayed(trace, step));
            for (double[] other : earlier) {
                rho = Math.max(rho, correlation(trace, other));
            }
            earlier.add(trace);
            distances[i] = Math.sqrt(Math.max(0, 1 - rho) / (1 + rho));
        }
    }

    /** Returns the probability that some |t| exceeds a level. */
    double pValue(double level) {
        // Below 1 the count of separate exceedances falls again, because they merge.
        return -Math.expm1(-exceedances(Math.max(level, 1)));
    }

    /** Returns the level that some |t| exceeds with probability α. */
    double criticalValue(double alpha) {
        if (pValue(1) <= alpha) {
            return 1;
        }
        // The log of the count falls almost linearly in the square of the level, so a few secants find it.
        double wanted = Math.log(-Math.log1p(-alpha));
        double square = USUAL_SQUARE;
        double excess = Math.log(exceedances(Math.sqrt(square))) - wanted;
        double next = Math.max(1, square + 2 * excess);
        for (int step = 0; step < MAX_SECANTS && Math.abs(next - square) > PRECISION * square; step++) {
            double nextExcess = Math.log(exceedances(Math.sqrt(next))) - wanted;
            double slope = (nextExcess - excess) / (next - square);
            square = next;
            excess = nextExcess;
            next = Math.max(1, Math.min(HIGHEST_LEVEL * HIGHEST_LEVEL, square - excess / slope));
        }
        return Math.sqrt(next);
    }

    private double exceedances(double level) {
        double separate = 0;
        for (double distance : distances) {
            separate += 1 - Tails.twoSidedNormal(level * distance);
        }
        return (1 + (dates - 1) * separate) * Tails.twoSidedStudent(level, degreesOfFreedom);
    }

    private static double[] delayed(double[] x, int step) {
        double[] later = new double[x.length];
        Arrays.setAll(later, t -> t < step ? 0 : x[t - step]);
        return later;
    }

    private static double correlation(double[] x, double[] y) {
        double lengths = Math.sqrt(LeastSquares.dot(x, x) * LeastSquares.dot(y, y));
        return lengths > 0 ? Math.abs(LeastSquares.dot(x, y)) / lengths : 0;
    }
}
