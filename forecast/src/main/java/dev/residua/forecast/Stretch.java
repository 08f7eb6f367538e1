package dev.residua.forecast;

import dev.residua.core.math.Tails;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The stretch of new values whose errors are least like the model's, in their mean or in their spread. Scores are cut off
 * at the limit for single values, so that one wild value makes no run.
 *
 * @param first its first place among the new values at open times
 * @param mean that of the scores, or of their squares
 * @param pValue for one look, and allowing for the lengths tried and the test's share of the false alarms
 */
record Stretch(int first, int length, double mean, double pValue) {
    private static final int[] RUN_LENGTHS = {3, 6, 12, 24};
    private static final int[] SPREAD_LENGTHS = {6, 12, 24};
    private static final double RUN_SHARE = 0.25;
    private static final double SPREAD_SHARE = 1 - NewValues.SHARE - RUN_SHARE;

    /** An error in the estimated level is common to all the forecasts, and adds 1/n to the variance of their mean. */
    static Optional<Stretch> worstRun(NewValues values) {
        ErrorScale scale = values.scale;
        return worst(
                values,
                RUN_LENGTHS,
                RUN_SHARE,
                score -> score,
                (mean, length) -> Tails.twoSidedStudent(
                        mean / Math.sqrt(1 / length + 1.0 / scale.residuals), scale.degreesOfFreedom));
    }

    static Optional<Stretch> worstSpread(NewValues values) {
        int df = values.scale.degreesOfFreedom;
        return worst(
                values,
                SPREAD_LENGTHS,
                SPREAD_SHARE,
                score -> score * score,
                (mean, length) -> mean == 0
                        ? 0
                        : 2 * Math.min(Tails.fisher(mean, length, df), Tails.fisher(1 / mean, df, length)));
    }

    private static Optional<Stretch> worst(
            NewValues values, int[] lengths, double share, DoubleUnaryOperator term, DoubleBinaryOperator tail) {
        double[] sums = new double[values.open.size() + 1];
        for (int i = 1; i < sums.length; i++) {
            double score = values.open.get(i - 1).score();
            sums[i] = sums[i - 1] + term.applyAsDouble(Math.max(-values.limit, Math.min(values.limit, score)));
        }
        Stretch worst = null;
        for (int length : lengths) {
            for (int first = 0; first + length < sums.length; first++) {
                double mean = (sums[first + length] - sums[first]) / length;
                double p = tail.applyAsDouble(mean, length) * lengths.length / share;
                if (worst == null || p < worst.pValue) {
                    worst = new Stretch(first, length, mean, p);
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    String dates(NewValues values) {
        return "from " + values.when(values.open.get(first)) + " to "
                + values.when(values.open.get(first + length - 1));
    }
}
