package dev.residua.core;

/**
 * How the p-values of a diagnosis were obtained. Immutable.
 *
 * @since 1.0
 */
public final class Calibration {
    private final Method method;
    private final int replicates;
    private final int failedRefits;
    private final long seed;
    private final String description;

    private Calibration(Method method, int replicates, int failedRefits, long seed, String description) {
        this.method = method;
        this.replicates = replicates;
        this.failedRefits = failedRefits;
        this.seed = seed;
        this.description = description;
    }

    static Calibration asymptotic(String reason, int failedRefits, long seed) {
        return new Calibration(
                Method.ASYMPTOTIC,
                0,
                failedRefits,
                seed,
                "Asymptotic p-values with Holm's adjustment: " + reason + ".");
    }

    static Calibration simulated(Method method, int replicates, int failedRefits, long seed, boolean stoppedEarly) {
        String source = method == Method.BOOTSTRAP ? " simulated and refitted series" : " series of Gaussian noise";
        String failures = failedRefits == 0 ? "" : "; " + failedRefits + " more could not be refitted";
        return new Calibration(
                method,
                replicates,
                failedRefits,
                seed,
                "Calibrated on " + replicates + source + " (seed " + seed + ")" + failures
                        + (stoppedEarly ? ", which settled the verdict." : "."));
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }

    /** Returns the number of simulated series behind the p-values; 0 if they are asymptotic. */
    public int replicates() {
        return replicates;
    }

    /** Returns the number of simulated series that could not be refitted and were left out. */
    public int failedRefits() {
        return failedRefits;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the above in one sentence, with the reason where nothing was simulated. */
    public String description() {
        return description;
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
