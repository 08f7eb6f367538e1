package dev.residua.core.calibration;

import dev.residua.core.check.Role;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Westfall and Young's adjustment, with weights and pooling.
 *
 * <p>A check's evidence is its weight over its p-value. Checks of one role pool theirs by adding it, so several that
 * nearly object count for more than one, and a row's score is that of its stronger pool. The observed row is treated
 * exactly like the simulated ones, so under the null hypothesis its rank is uniform. A single check is judged by its own
 * evidence and the weaker in its pool: it never fails on the strength of a stronger one.
 */
final class MinP {
    /** Keeps squares of evidence finite. */
    private static final double OVERWHELMING = 1e100;

    /** The variance of the log of a quantile of the scores, times the rows beyond it. Ranks make it well below 1. */
    private static final double QUANTILE_NOISE = 0.3;

    private final Role[] roles;
    private final Ranking[] rankings;
    private final double[] observed;
    private final double[] scores;

    /** Takes each check's discrepancies, the observed one first. {@code NaN} is no evidence. */
    MinP(List<double[]> columns, double[] weights, Role[] roles) {
        this.roles = roles;
        rankings = new Ranking[weights.length];
        observed = new double[weights.length];
        scores = new double[columns.get(0).length];
        Map<Role, double[]> pools = new EnumMap<>(Role.class);
        for (int check = 0; check < weights.length; check++) {
            Ranking ranking = new Ranking(columns.get(check));
            rankings[check] = ranking;
            observed[check] = weights[check] / ranking.tailProbability(0);
            double[] pool = pools.computeIfAbsent(roles[check], role -> new double[scores.length]);
            for (int row = 0; row < pool.length; row++) {
                pool[row] += weights[check] / ranking.tailProbability(row);
            }
        }
        for (double[] pool : pools.values()) {
            for (int row = 0; row < pool.length; row++) {
                scores[row] = Math.max(scores[row], pool[row]);
            }
        }
    }

    /** Returns the Monte Carlo p-value of one check. */
    double pValue(int check) {
        return rankings[check].pValue();
    }

    double adjustedPValue(int check) {
        return Math.max(pValue(check), (double) rowsAtLeast(pooled(check)) / scores.length);
    }

    /** Returns a p-value that may lie below what the ranks can show. */
    double tailPValue(int check) {
        return rankings[check].tailPValue();
    }

    /**
     * Returns by how many Monte Carlo standard errors a role's evidence exceeds what it takes to object at a level. Both
     * are compared as logs. It is negative where the role does not object, and infinite where it has no evidence at all.
     */
    double margin(Role role, double alpha) {
        double evidence = 0;
        double variance = 0;
        for (int check = 0; check < observed.length; check++) {
            if (roles[check] == role) {
                double own = Math.min(observed[check], OVERWHELMING);
                evidence += own;
                variance += own * own * rankings[check].logVariance();
            }
        }
        if (rowsAtLeast(evidence) == scores.length && variance == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        int allowed = Math.max(1, (int) (alpha * scores.length));
        double[] rising = scores.clone();
        Arrays.sort(rising);
        double needed = rising[rising.length - 1 - allowed];
        return Math.log(evidence / needed) / Math.sqrt(variance / (evidence * evidence) + QUANTILE_NOISE / allowed);
    }

    /** Adds in the order of the checks, so that the strongest gets exactly its row's sum. */
    private double pooled(int check) {
        double sum = 0;
        for (int other = 0; other < observed.length; other++) {
            if (roles[other] == roles[check] && observed[other] <= observed[check]) {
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
}
