package dev.residua.core.model;

/**
 * How one time point updates the filter.
 *
 * @param variance of the prediction error, in units of σ²; infinite while the observation only fixes a starting level
 * @param state what a unit error adds to the prediction of the differenced series 0, 1, … steps ahead
 * @param gaps the earlier gaps whose estimates it revises
 * @param revisions what a unit error adds to each of those
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, read in the innermost loop and never compared.
record Gain(double variance, double[] state, int[] gaps, double[] revisions) {
    private static final int[] NO_GAPS = {};
    private static final double[] NO_REVISIONS = {};

    static Gain of(double variance, double[] state) {
        return new Gain(variance, state, NO_GAPS, NO_REVISIONS);
    }
}
