package dev.residua.core.series;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a series remembers of the values as they were recorded.
 *
 * @param recorded those values, if some were left out or they were turned into increments
 */
@SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
record Origin(double @Nullable [] recorded, boolean increments, boolean percentages) {
    static final Origin PLAIN = new Origin(null, false, false);

    Origin asPercentages() {
        return new Origin(recorded, increments, true);
    }

    Origin keeping(double[] values) {
        return new Origin(values, increments, percentages);
    }

    Origin ofTotals(double[] totals) {
        return new Origin(totals, true, percentages);
    }

    Origin plain() {
        return new Origin(null, false, percentages);
    }

    Origin map(UnaryOperator<double[]> change) {
        return recorded == null ? this : keeping(change.apply(recorded));
    }

    /** Values of another length are no longer those that were derived. */
    Origin ofLength(int length) {
        return recorded == null || recorded.length == length ? this : plain();
    }

    /** Returns the very array that it is given if there is nothing to restore. */
    double[] restore(double[] values) {
        double[] before = recorded;
        if (before == null || increments) {
            return before == null ? values : before;
        }
        double[] filled = new double[values.length];
        Arrays.setAll(filled, t -> Double.isNaN(values[t]) ? before[t] : values[t]);
        return filled;
    }
}
