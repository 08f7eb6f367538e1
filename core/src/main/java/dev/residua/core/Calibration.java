package dev.residua.core;

import dev.residua.core.calibration.Basis;

/**
 * How the p-values of a diagnosis were obtained. Immutable.
 *
 * @since 1.0
 */
public final class Calibration {
    private final Basis basis;

    Calibration(Basis basis) {
        this.basis = basis;
    }

    /** Returns the method. */
    public Method method() {
        if (basis.replicates() == 0) {
            return Method.ASYMPTOTIC;
        }
        return basis.refitted() ? Method.BOOTSTRAP : Method.NOISE;
    }

    /** Returns the number of simulated series behind the p-values; 0 if they are asymptotic. */
    public int replicates() {
        return basis.replicates();
    }

    /** Returns the number of simulated series that could not be refitted and were left out. */
    public int failedRefits() {
        return basis.failedRefits();
    }

    /** Returns the seed. */
    public long seed() {
        return basis.seed();
    }

    /** Returns the above in one sentence, with the reason where nothing was simulated. */
    public String description() {
        return basis.description();
    }

    /** Where the null distributions come from. */
    public enum Method {
        /** Series simulated from the fitted model, and refitted. */
        BOOTSTRAP,
        /** Gaussian noise, for residuals to which nothing was fitted. */
        NOISE,
        /** Each check's own approximation. */
        ASYMPTOTIC
    }
}
