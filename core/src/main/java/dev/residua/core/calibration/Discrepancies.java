package dev.residua.core.calibration;

import dev.residua.core.check.CheckContext;
import dev.residua.core.task.Attempt;
import dev.residua.core.task.Log;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One check's discrepancy on the data and on each replicate, and whether those are fit to calibrate it. */
final class Discrepancies {
    /** Leaving out a share of the replicates can move a p-value by that share, so it must be small beside α. */
    private static final double TOLERATED_SHARE_OF_ALPHA = 0.1;

    private final Outcome outcome;
    private final Settings settings;
    /** Row 0 is the data and row i the i-th replicate. Each is written by one thread. */
    private final double[] values;

    private int failures;
    private int firstFailedRow = Integer.MAX_VALUE;
    private @Nullable Throwable firstFailure;

    Discrepancies(Outcome outcome, Settings settings, CheckContext data, int replicates) {
        this.outcome = outcome;
        this.settings = settings;
        this.values = new double[replicates + 1];
        measure(0, data);
    }

    Outcome outcome() {
        return outcome;
    }

    void measure(int row, CheckContext sample) {
        values[row] = settings.watching(
                outcome.info(),
                () -> Attempt.of(() -> outcome.source().check().discrepancy(sample), failure -> fail(row, failure)));
    }

    /** Keeps the failure of the lowest row, so that the report does not depend on which thread came first. */
    private synchronized double fail(int row, Throwable failure) {
        failures++;
        if (row < firstFailedRow) {
            firstFailedRow = row;
            firstFailure = failure;
        }
        return Double.NaN;
    }

    double[] values(int[] rows) {
        double[] chosen = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            chosen[i] = values[rows[i]];
        }
        return chosen;
    }

    boolean isKnownOnData() {
        return !Double.isNaN(values[0]);
    }

    /** Takes the rows that were measured, the data's included. */
    synchronized boolean canBeRanked(int[] rows) {
        return isKnownOnData()
                && failures <= TOLERATED_SHARE_OF_ALPHA * settings.alpha() * rows.length
                && 2 * unknown(rows) < rows.length;
    }

    synchronized boolean isInDoubt(int[] rows) {
        return isKnownOnData() && (failures > 0 || !canBeRanked(rows));
    }

    /** Returns what went wrong, if anything did. A check that has no p-value may also have no discrepancy. */
    synchronized Optional<String> fault(int[] rows) {
        String ofAll = " of " + (rows.length - 1) + " simulated series";
        if (firstFailure != null) {
            Log.debug("the discrepancy of " + outcome.info().id() + " failed", firstFailure);
            return Optional.of("its discrepancy failed on " + (firstFailedRow == 0 ? "the data" : failures + ofAll)
                    + " (" + Log.describe(firstFailure) + ")");
        }
        if (!isKnownOnData()) {
            return outcome.pValue().isPresent() ? Optional.of("its discrepancy is NaN on the data") : Optional.empty();
        }
        return canBeRanked(rows) ? Optional.empty() : Optional.of("its discrepancy is NaN on " + unknown(rows) + ofAll);
    }

    private int unknown(int[] rows) {
        int count = 0;
        for (int row : rows) {
            count += Double.isNaN(values[row]) ? 1 : 0;
        }
        return count;
    }
}
