package dev.residua.core.calibration;

/**
 * What the p-values rest on.
 *
 * @param replicates 0 if they are asymptotic
 * @param refitted whether the replicates came from a model, and not from Gaussian noise
 */
public record Basis(int replicates, boolean refitted, int failedRefits, long seed, String description) {
    static Basis asymptotic(String reason, int failedRefits, long seed) {
        return new Basis(0, false, failedRefits, seed, "Asymptotic p-values with Holm's adjustment: " + reason + ".");
    }

    static Basis simulated(boolean refitted, int replicates, int failedRefits, long seed, boolean stoppedEarly) {
        String source = refitted ? " simulated and refitted series" : " series of Gaussian noise";
        String failures = failedRefits == 0 ? "" : "; " + failedRefits + " more could not be refitted";
        String description = "Calibrated on " + replicates + source + " (seed " + seed + ")" + failures
                + (stoppedEarly ? ", which settled the verdict." : ".");
        return new Basis(replicates, refitted, failedRefits, seed, description);
    }
}
