package dev.residua.normality;

/** The skewed alternative: a normal distribution with its own standard deviation on each side of the mode. */
final class SplitNormal {
    private SplitNormal() {}

    /**
     * Returns its rise in log-likelihood over the normal. Given the mode, both deviations follow from the sums of squares
     * on either side, so one pass tries every residual as the mode.
     */
    static double gain(double[] sortedStandardized) {
        double n = sortedStandardized.length;
        double sum = 0;
        double squares = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sortedStandardized.length; i++) {
            double mode = sortedStandardized[i];
            double left = Math.max(0, squares - 2 * mode * sum + i * mode * mode) / n;
            double right = Math.max(0, 1 + mode * mode - left);
            least = Math.min(least, Math.cbrt(left) + Math.cbrt(right));
            sum += mode;
            squares += mode * mode;
        }
        return n * (Math.log(2) - 1.5 * Math.log(least));
    }
}
