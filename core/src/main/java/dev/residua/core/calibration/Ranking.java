package dev.residua.core.calibration;

import dev.residua.core.math.Ordering;
import java.util.Arrays;

/** One check's discrepancies in order: how far out in their own distribution each one lies. */
final class Ranking {
    /** Ranks say too little about the most extreme rows, so those beyond this rank are placed by a fitted tail. */
    private static final int ANCHOR_RANK = 3;

    private static final int TAIL_SHARE = 10;

    /** A value this many scales out is overwhelming, however rough the scale. */
    private static final double FARTHEST = 100;

    /**
     * A tail whose scale comes from k gaps predicts (1 + x/k)⁻ᵏ. There are nine or more, but not every tail is exponential;
     * with six, correct models reach small p-values less often than they should.
     */
    private static final double TRUSTED_GAPS = 6;

    private final double[] tailProbabilities;
    private double pValue = 1;
    private double logVariance;
    private double cautiousTail = 1;

    /** Takes a value for each row, the observed one first. {@code NaN} is no evidence. */
    Ranking(double[] column) {
        int[] order = Ordering.rising(column);
        int count = order.length;
        double[] sorted = new double[count];
        for (int i = 0; i < count; i++) {
            sorted[i] = column[order[i]];
        }
        tailProbabilities = new double[column.length];
        Arrays.fill(tailProbabilities, 1);
        for (int i = 0, firstTied = 0; i < count; i++) {
            firstTied = sorted[i] == sorted[firstTied] ? firstTied : i;
            tailProbabilities[order[i]] = smoothShare(sorted, firstTied);
            if (order[i] == 0) {
                pValue = (double) (count - firstTied) / count;
                logVariance = (1 - pValue) / (count - firstTied);
            }
        }
        // Few replicates need a tail too, or the most extreme rows of all the checks would tie.
        int tail = Math.max(count / TAIL_SHARE, Math.min(count / 2, TAIL_SHARE));
        if (tail > ANCHOR_RANK) {
            extrapolate(sorted, order, tail);
        }
    }

    /** Returns the share of the rows that are at least as extreme as the observed one. */
    double pValue() {
        return pValue;
    }

    /** Returns a row's p-value, made smooth and extended beyond the ranks. */
    double tailProbability(int row) {
        return tailProbabilities[row];
    }

    /** Returns the Monte Carlo variance of the log of the observed row's tail probability. */
    double logVariance() {
        return logVariance;
    }

    /** Returns a cautious p-value from the fitted tail, if the observed row lies out there, and else its rank's. */
    double tailPValue() {
        return Math.min(pValue, cautiousTail);
    }

    private void extrapolate(double[] sorted, int[] order, int tail) {
        int count = sorted.length;
        // In an exponential tail, rank times the gap to the next value is an estimate of the scale.
        double sum = 0;
        for (int rank = ANCHOR_RANK - 1; rank <= tail; rank++) {
            sum += rank * (sorted[count - rank] - sorted[count - rank - 1]);
        }
        int gaps = tail - ANCHOR_RANK + 2;
        double scale = sum / gaps;
        int anchor = count - ANCHOR_RANK;
        for (int i = anchor + 1; i < count && scale > 0 && Double.isFinite(scale); i++) {
            double beyond = (sorted[i] - sorted[anchor]) / scale;
            tailProbabilities[order[i]] = tailProbabilities[order[anchor]] * Math.exp(-beyond);
            if (order[i] == 0) {
                logVariance = 1.0 / ANCHOR_RANK + Math.pow(Math.min(beyond, FARTHEST), 2) / gaps;
                cautiousTail = tailProbabilities[order[anchor]] * Math.pow(1 + beyond / TRUSTED_GAPS, -TRUSTED_GAPS);
            }
        }
    }

    /** Shifts a rank by up to half a place toward the nearer value, as ties between checks would waste some of α. */
    private static double smoothShare(double[] sorted, int index) {
        int count = sorted.length;
        double share = (double) (count - index) / count;
        if (index == 0 || index >= count - 1) {
            return share;
        }
        double between = (sorted[index + 1] - sorted[index]) / (sorted[index + 1] - sorted[index - 1]);
        return Double.isNaN(between) ? share : share + (between - 0.5) / count;
    }
}
