package dev.residua.heteroscedasticity;

import dev.residua.core.check.CheckContext;

/** The squared residuals over their mean, which no unit of measurement can overflow.  */
final class Squares {
    /** A mean square below this share of the overall one is rounding error. */
    static final double NEGLIGIBLE = 1e-24;

    /** With gaps closed. Shared between checks: never written to. */
    final double[] values;
    /** The index in the series of each value. */
    final int[] indices;

    private Squares(CheckContext context) {
        values = context.residuals().observed();
        indices = context.residuals().observedIndices();
        double scale = 1 / Math.hypot(context.mean(), context.standardDeviation());
        for (int i = 0; i < values.length; i++) {
            double scaled = values[i] * scale;
            values[i] = scaled * scaled;
        }
    }

    /** Returns those of the normal scores, for the tests whose distribution rests on normal residuals. */
    static Squares of(CheckContext context) {
        return asTheyAre(context.withNormalScores());
    }

    static Squares asTheyAre(CheckContext context) {
        return context.shared(Squares.class, Squares.class, () -> new Squares(context));
    }

    double mean(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / (to - from);
    }

    /** Returns the rise in log-likelihood from giving two groups of residuals their own variances. */
    static double gainOfSplit(int firstCount, double firstMean, int secondCount, double secondMean) {
        double pooled = (firstCount * firstMean + secondCount * secondMean) / (firstCount + secondCount);
        return -0.5
                * (firstCount * Math.log(Math.max(NEGLIGIBLE, firstMean / pooled))
                        + secondCount * Math.log(Math.max(NEGLIGIBLE, secondMean / pooled)));
    }
}
