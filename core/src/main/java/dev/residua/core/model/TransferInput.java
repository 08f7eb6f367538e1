package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The column of a transfer function in one series, from its first value for as long as it is known.
 *
 * <p>It may have holes within the series. The observations at which a missing value is a free lag are left out. For the
 * tail that decays after them, it is taken from a straight line between its neighbours.
 */
final class TransferInput {
    private final TransferFunction function;
    private final TimeSeries series;
    private final double[] values;
    private final BitSet bridged = new BitSet();
    private final int begin;
    private final int end;

    TransferInput(TransferFunction function, TimeSeries series) {
        this.function = function;
        this.series = series;
        values = series.covariate(function.input().name()).orElseThrow(this::absent);
        int first = 0;
        while (first < values.length && Double.isNaN(values[first])) {
            first++;
        }
        begin = first;
        end = bridgeGaps();
    }

    /** Returns the index after the last value that can be used. */
    private int bridgeGaps() {
        int known = begin;
        for (int t = begin + 1; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                for (int gap = known + 1; gap < t; gap++) {
                    values[gap] = values[known] + (values[t] - values[known]) * (gap - known) / (t - known);
                    bridged.set(gap);
                }
                known = t;
            } else if (t >= series.length()) {
                break;
            }
        }
        return Math.min(known + 1, values.length);
    }

    private ResiduaException absent() {
        String column = function.input().name();
        boolean hasCategories = series.covariateNames().stream().anyMatch(function.input()::hasCoefficient);
        return new ResiduaException("the regressor " + function + " needs "
                + (hasCategories
                        ? "numbers, but the column '" + column + "' holds categories"
                        : "the column '" + column + "', which the series lacks"));
    }

    /** Returns the index of the first observation whose free lags are all known. */
    int firstRow() {
        int row = begin + function.lastLag();
        while (row < series.length() && Double.isNaN(series.value(row))) {
            row++;
        }
        return row;
    }

    /** Returns the series with a gap wherever a free lag lies before the column's first value or at one of its gaps. */
    TimeSeries prepared() {
        requireKnownFor(series.length());
        return series.withGapsAt(t -> t < begin + function.lastLag() || needsBridgedValue(t));
    }

    private boolean needsBridgedValue(int row) {
        int gap = bridged.nextSetBit(row - function.lastLag());
        return gap >= 0 && gap <= row - function.firstLag();
    }

    /** Refuses a column that ends before an observation or a forecast has had what it needs of it. */
    void requireKnownFor(int length) {
        for (int t = end + function.firstLag(); t < length; t++) {
            boolean isFuture = t >= series.length();
            if (isFuture || !Double.isNaN(series.value(t))) {
                throw new ResiduaException("the regressor " + function + " needs a value of '"
                        + function.input().name() + "' at " + series.describe(end)
                        + (isFuture ? " to forecast " + series.describe(t) : ""));
            }
        }
    }

    /** Returns x(t) + δx(t − 1) + δ²x(t − 2) + …, as if x had always had its first value before. */
    double[] decayed(double decay) {
        double[] sums = new double[end];
        for (int t = begin; t < end; t++) {
            sums[t] = t == begin ? values[t] / (1 - decay) : values[t] + decay * sums[t - 1];
        }
        return sums;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int lacking = begin + function.lastLag();
        if (lacking > 0) {
            warnings.add("The regressor " + function + " has no value before " + series.describe(lacking) + ", so "
                    + (lacking == 1 ? "the time before it is" : "the " + lacking + " times before it are")
                    + " left out.");
        }
        if (!bridged.isEmpty()) {
            warnings.add("The column '" + function.input().name() + "' has no value at "
                    + series.describe(bridged.nextSetBit(0))
                    + (bridged.cardinality() == 1 ? "" : " and " + (bridged.cardinality() - 1) + " more")
                    + ". The observations that need one as a lag of " + function
                    + " are left out. For later ones, the gap is filled by interpolation.");
        }
        return warnings;
    }
}
