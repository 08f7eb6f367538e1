package dev.residua.core.calibration;

/**
 * What the p-values rest on.
 *
 * @param replicates 0 if they are asymptotic
 * @param refitted whether the replicates came from a model, and not from Gaussian noise
 */
public record Basis(int replicates, boolean refitted, int failedRefits, long seed, String description) {
    static Basis asymptotic(String reason, int failedRefits, long seed) {
        return new Basis(
                0,
                false,
                failedRefits,
                seed,
                "The p-values come from large-sample formulas with Holm's"
                        + " adjustment, not from simulation, because " + reason + ".");
    }

    static Basis simulated(boolean refitted, int replicates, int failedRefits, long seed, boolean stoppedEarly) {
        String source = refitted ? " series simulated from the model and refitted" : " series of normal noise";
        String failures = failedRefits == 0 ? "" : "; " + failedRefits + " more could not be refitted";
        String description = "The p-values come from " + replicates + source + " (seed " + seed + ")" + failures
                + (stoppedEarly ? ". More were unlikely to change the verdict." : ".");
        return new Basis(replicates, refitted, failedRefits, seed, description);
    }
}
