package dev.residua.core.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The squared length of a whitened, fading step that starts at each date, after de Jong and Penzer (1998).
 *
 * <p>What the filter carries from one time to the next is a vector: its ARMA state, the last d + sD levels, and the
 * height of each step. The squares still to come are a quadratic form in that vector, which is worked out from the end.
 */
final class GapSmoother {
    /** A weight that dies out is cut off here, or its square would end in subnormal numbers, which are very slow. */
    private static final double NEGLIGIBLE = 1e-140;

    private final LagPolynomial ar;
    private final LagPolynomial differencing;
    private final double[] decays;

    // Where the levels, the latest first, and the heights begin in the vector.
    private final int levels;
    private final int heights;

    private final double[][] form;

    GapSmoother(LagPolynomial ar, LagPolynomial differencing, int size, double[] decays) {
        this.ar = ar;
        this.differencing = differencing;
        this.decays = decays;
        levels = size;
        heights = levels + differencing.degree;
        form = new double[heights + decays.length][heights + decays.length];
    }

    /** Moves back to time t. There is no gain at the observations that fix the starting levels. */
    void retreat(int t, @Nullable Gain gain, boolean observed) {
        for (double[] row : form) {
            retreat(row, t, gain, observed);
        }
        for (int i = 0; i < form.length; i++) {
            for (int j = 0; j < i; j++) {
                double kept = form[i][j];
                form[i][j] = form[j][i];
                form[j][i] = kept;
            }
        }
        for (double[] row : form) {
            retreat(row, t, gain, observed);
        }
        if (gain != null && observed) {
            addSquaredError(1 / gain.variance());
        }
    }

    /** Returns the squares of a step of height 1 that starts now. */
    double squares(int step) {
        return form[heights + step][heights + step];
    }

    private void addSquaredError(double weight) {
        double[] error = new double[form.length];
        Arrays.fill(error, heights, error.length, 1);
        spreadPrediction(-1, error);
        for (int i = 0; i < error.length; i++) {
            for (int j = 0; j < error.length && error[i] != 0; j++) {
                form[i][j] += weight * error[i] * error[j];
            }
        }
    }

    /** Turns the weights of the next vector into those of this one: the transpose of a step of the filter. */
    private void retreat(double[] weights, int t, @Nullable Gain gain, boolean observed) {
        double ofError = 0;
        if (gain != null) {
            double[] state = gain.state();
            ar.spread(weights[levels - 1], weights, levels - 1);
            for (int i = levels - 1; i > 0; i--) {
                weights[i] = weights[i - 1];
                ofError += state[i] * weights[i];
            }
            for (int i = 0; i < gain.gaps().length; i++) {
                int place = levels + t - gain.gaps()[i];
                ofError += place < heights ? gain.revisions()[i] * weights[place] : 0;
            }
        }
        double ofLevel = 0;
        if (heights > levels) {
            ofLevel = weights[levels];
            System.arraycopy(weights, levels + 1, weights, levels, heights - levels - 1);
            weights[heights - 1] = 0;
        }
        weights[0] = 0;
        if (gain != null) {
            spreadPrediction(flushed(observed ? -ofError : ofLevel), weights);
        }
        for (int k = 0; k < decays.length; k++) {
            weights[heights + k] = decays[k] * weights[heights + k] + (observed ? ofError + ofLevel : 0);
        }
    }

    private void spreadPrediction(double amount, double[] weights) {
        weights[0] += amount;
        for (int i = 0; i < differencing.lags.length; i++) {
            weights[levels + differencing.lags[i] - 1] += differencing.weights[i] * amount;
        }
    }

    private static double flushed(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
}
