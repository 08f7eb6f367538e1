package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.series.Residuals;
import java.util.Arrays;

/** The residuals in time order with mean 0 and variance 1, and zero at gaps, so that a gap drops out of any product. */
final class Centred {
    /** Shared between checks: never written to. */
    final double[] values;

    private final int[] gaps;

    private Centred(CheckContext context) {
        Residuals residuals = context.residuals();
        double[] standardized = context.standardized();
        if (!residuals.hasGaps()) {
            values = standardized;
            gaps = new int[0];
            return;
        }
        values = residuals.values();
        gaps = new int[values.length - standardized.length];
        int seen = 0;
        for (int t = 0; t < values.length; t++) {
            if (Double.isNaN(values[t])) {
                gaps[t - seen] = t;
                values[t] = 0;
            } else {
                values[t] = standardized[seen++];
            }
        }
    }

    static Centred of(CheckContext context) {
        return context.shared(Centred.class, Centred.class, () -> new Centred(context));
    }

    /** Returns x delayed by {@code lag} steps, with zeros before its start. */
    static double[] delay(double[] x, int lag) {
        double[] delayed = new double[x.length];
        if (lag < x.length) {
            System.arraycopy(x, 0, delayed, lag, x.length - lag);
        }
        return delayed;
    }

    /** Sets a column to zero wherever there is no residual, and returns it. */
    double[] clearGaps(double[] column) {
        for (int gap : gaps) {
            column[gap] = 0;
        }
        return column;
    }

    /** Returns one autocorrelation, without the cost of those before it. */
    double autocorrelation(int lag) {
        return LeastSquares.dot(values, delay(values, lag)) / (values.length - gaps.length);
    }

    /** Returns the number of pairs of residuals that lie {@code lag} apart. */
    int pairs(int lag) {
        int pairs = Math.max(0, values.length - lag);
        for (int gap : gaps) {
            pairs -= gap >= lag ? 1 : 0;
            pairs -= gap + lag < values.length && Arrays.binarySearch(gaps, gap + lag) < 0 ? 1 : 0;
        }
        return pairs;
    }
}
