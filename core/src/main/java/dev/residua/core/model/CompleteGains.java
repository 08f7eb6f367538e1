package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Autocorrelations;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The gains of an ARMA process without gaps, by the Chandrasekhar (Schur) recursion: O(r) a step, and free once they
 * have converged.
 */
final class CompleteGains {
    /** Later changes are of the order of its square. */
    private static final double CONVERGED = 1e-9;

    private final LagPolynomial ar;
    // Covariances of the next r values with the forward and the backward prediction error.
    private final double[] forward;
    private final double[] backward;
    private boolean converged;
    private @Nullable Gain steady;

    CompleteGains(ArimaProcess process, LagPolynomial ar) {
        this.ar = ar;
        int size = process.longestLag() + 1;
        double[] gamma = Autocorrelations.armaAutocovariances(process.arPolynomial(), process.maPolynomial(), size);
        forward = Arrays.copyOf(gamma, size);
        backward = Arrays.copyOfRange(gamma, 1, size + 1);
    }

    /** Returns the length of a gain. */
    int size() {
        return forward.length;
    }

    /** Returns whether the last gain holds from now on. */
    boolean isSteady() {
        return converged;
    }

    Gain next() {
        if (steady != null) {
            return steady;
        }
        double[] state = new double[size()];
        Gain gain = Gain.of(advance(state), state);
        steady = converged ? gain : null;
        return gain;
    }

    /** Writes the next {@link Gain#state}, and returns its variance. */
    double advance(double[] state) {
        int size = forward.length;
        double variance = forward[0];
        if (!(variance > 0 && variance < Double.POSITIVE_INFINITY)) {
            throw new ResiduaException("the model is too close to a unit root for its likelihood to be computed");
        }
        double precision = 1 / variance;
        double partial = backward[0] * precision;
        boolean mayHaveConverged = Math.abs(backward[0]) < CONVERGED * variance;
        state[0] = 1;
        forward[0] -= partial * backward[0];
        for (int i = 1; i < size; i++) {
            double ahead = forward[i];
            double behind = backward[i];
            state[i] = ahead * precision;
            forward[i] = ahead - partial * behind;
            backward[i - 1] = behind - partial * ahead;
        }
        backward[size - 1] = ar.extrapolate(backward, size - 1);
        converged = mayHaveConverged && remaining() < CONVERGED * variance;
        return variance;
    }

    private double remaining() {
        double sum = 0;
        for (double covariance : backward) {
            sum += Math.abs(covariance);
        }
        return sum;
    }
}
