package dev.residua.core;

import dev.residua.core.check.Role;
import java.util.Arrays;
import java.util.List;

/**
 * Westfall and Young's adjustment, with weights and pooling.
 *
 * <p>A check's evidence is its weight over its p-value. Checks of one role pool theirs by adding it, so several that
 * nearly object count for more than one, and a row's score is that of its stronger pool. The observed row is treated
 * exactly like the simulated ones, so under the null hypothesis its rank is uniform. A single check is judged by its own
 * evidence and the weaker in its pool: it never fails on the strength of a stronger one.
 */
final class MinP {
    /** Ranks say too little about the most extreme rows, so those beyond this rank are placed by a fitted tail. */
    private static final int ANCHOR_RANK = 3;

    private static final int TAIL_SHARE = 10;

    private final int rowCount;
    private final double[] pValues;
    private final Role[] roles;
    private final double[] observed;
    private final double[] bestCase;
    private final double[] scores;

    /** Takes each row's discrepancies, the observed row first. {@code NaN} is no evidence. */
    MinP(List<double[]> rows, double[] weights, Role[] roles) {
        this.roles = roles;
        rowCount = rows.size();
        pValues = new double[weights.length];
        observed = new double[weights.length];
        bestCase = new double[weights.length];
        scores = new double[rowCount];
        double[][] pools = new double[Role.values().length][rowCount];
        for (int check = 0; check < weights.length; check++) {
            double[] column = new double[rowCount];
            for (int row = 0; row < rowCount; row++) {
                column[row] = rows.get(row)[check];
            }
            Ranking ranking = new Ranking(column);
            pValues[check] = ranking.shareAtLeast(column[0]);
            observed[check] = weights[check] / ranking.tailProbability(column[0]);
            // The root of a small count has a standard error of ½, so this is two below the observed rank.
            double lowestRank = Math.pow(Math.max(0, Math.sqrt(pValues[check] * rowCount) - 1), 2);
            boolean isHigh = pValues[check] * TAIL_SHARE <= 1;
            bestCase[check] = isHigh ? weights[check] * rowCount / lowestRank : observed[check];
            double[] pool = pools[roles[check].ordinal()];
            for (int row = 0; row < rowCount; row++) {
                pool[row] += weights[check] / ranking.tailProbability(column[row]);
                scores[row] = Math.max(scores[row], pool[row]);
            }
        }
    }

    /** Returns the Monte Carlo p-value of one check. */
    double pValue(int check) {
        return pValues[check];
    }

    double adjustedPValue(int check) {
        return Math.max(pValues[check], (double) rowsAtLeast(pooled(check, observed[check])) / rowCount);
    }

    /** Returns how many simulated rows look at least as bad as the observed one. */
    int exceedances() {
        return rowsAtLeast(scores[0]) - 1;
    }

    /** Returns the smallest adjusted p-value that more rows could plausibly give, as the top ranks are rough. */
    double bestCasePValue() {
        double best = 0;
        for (int check = 0; check < observed.length; check++) {
            best = Math.max(best, pooled(check, bestCase[check]));
        }
        return (double) rowsAtLeast(best) / rowCount;
    }

    /** Adds in the order of the checks, so that the strongest gets exactly its row's sum. */
    private double pooled(int check, double own) {
        double sum = 0;
        for (int other = 0; other < observed.length; other++) {
            if (other == check) {
                sum += own;
            } else if (roles[other] == roles[check] && observed[other] <= own) {
                sum += observed[other];
            }
        }
        return sum;
    }

    private int rowsAtLeast(double score) {
        int count = 0;
        for (double other : scores) {
            count += other >= score ? 1 : 0;
        }
        return count;
    }

    private static final class Ranking {
        private final double[] sorted;
        private final int count;
        private final double anchor;
        private final double tailScale;

        Ranking(double[] column) {
            sorted = column.clone();
            Arrays.sort(sorted);
            int known = sorted.length;
            while (known > 0 && Double.isNaN(sorted[known - 1])) {
                known--;
            }
            count = known;
            // Few replicates need a tail too, or the most extreme rows of all the checks would tie.
            int tail = Math.max(count / TAIL_SHARE, Math.min(count / 2, TAIL_SHARE));
            if (tail <= ANCHOR_RANK) {
                anchor = Double.POSITIVE_INFINITY;
                tailScale = 0;
                return;
            }
            anchor = sorted[count - ANCHOR_RANK];
            // In an exponential tail, rank times the gap to the next value is an estimate of the scale.
            double sum = 0;
            for (int rank = ANCHOR_RANK - 1; rank <= tail; rank++) {
                sum += rank * (sorted[count - rank] - sorted[count - rank - 1]);
            }
            tailScale = sum / (tail - ANCHOR_RANK + 2);
        }

        double shareAtLeast(double value) {
            if (Double.isNaN(value)) {
                return 1;
            }
            int low = 0;
            int high = count;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (sorted[middle] < value) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return (double) (count - low) / count;
        }

        double tailProbability(double value) {
            return value > anchor && tailScale > 0 && Double.isFinite(tailScale)
                    ? smoothShare(anchor) * Math.exp((anchor - value) / tailScale)
                    : smoothShare(value);
        }

        /** Shifts a rank by up to half a place toward the nearer value, as ties between checks would waste some of α. */
        private double smoothShare(double value) {
            double share = shareAtLeast(value);
            int index = count - (int) Math.round(share * count);
            if (index == 0 || index >= count - 1) {
                return share;
            }
            double between = (sorted[index + 1] - value) / (sorted[index + 1] - sorted[index - 1]);
            return Double.isNaN(between) ? share : share + (between - 0.5) / count;
        }
    }
}
