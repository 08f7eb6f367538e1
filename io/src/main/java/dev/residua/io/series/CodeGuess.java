package dev.residua.io.series;

import dev.residua.io.cells.Words;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Tells codes for a missing value, such as -99.99 and 9999, from data by how far they lie from the other values. */
final class CodeGuess {
    private static final int FEWEST_OTHERS = 3;
    /** Prices end in nines too, but a price list has few different values. */
    private static final int FEWEST_DISTINCT_BELOW = 5;
    /** Codes other than runs of nines, mostly the fill values of binary formats. */
    private static final double[] FILL_VALUES = {
        7777, 8888, 32_767, 32_768, 9.99e8, 2_147_483_647, 2_147_483_648.0, 1e20, 1e30, 1e36, 9.96921e36
    };
    /** A run of nines may have four decimals. */
    private static final double DECIMALS = 1e4;

    private CodeGuess() {}

    private static boolean mayBeCode(double value) {
        double size = Math.abs(value);
        for (double fill : FILL_VALUES) {
            if (size == fill) {
                return true;
            }
        }
        long digits = Math.round(size * DECIMALS);
        if (size < 9 || size > 1e10 || digits / DECIMALS != size) {
            return false;
        }
        while (digits % 10 == 0 && size < (double) digits) {
            digits /= 10;
        }
        while (digits % 10 == 9) {
            digits /= 10;
        }
        return digits == 0;
    }

    /** Returns the codes, and notes doubtful cases. {@code where} names the column, if it is not that of the values. */
    static Set<Double> codes(double[] values, String where, Consumer<String> notes) {
        Set<Double> codes = new TreeSet<>();
        Set<Double> suspects = new TreeSet<>();
        double loneNegative = loneNegative(values);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        int others = 0;
        for (double value : values) {
            if (mayBeCode(value) || value == loneNegative) {
                suspects.add(value);
            } else if (!Double.isNaN(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
                others++;
            }
        }
        for (double code : others < FEWEST_OTHERS ? Set.<Double>of() : suspects) {
            long count = Arrays.stream(values).filter(value -> value == code).count();
            double distance = Math.max(low - code, code - high);
            String text = Words.number(code);
            if (isCode(code, count, distance, low, high, values)) {
                codes.add(code);
            } else if ((distance > (high - low) / 4 && (Math.abs(code) >= 99 || count > 1)) || (code < 0 && low >= 0)) {
                notes.accept(text + where
                        + " lies apart from the other values; if it stands for a missing value, give --missing="
                        + text);
            }
        }
        return codes;
    }

    /** A whole number such as -1 or -200 that recurs as the only negative one among varied values, or NaN. */
    private static double loneNegative(double[] values) {
        double negative = Double.NaN;
        int count = 0;
        for (double value : values) {
            if (value < 0) {
                if (count++ > 0 && value != negative) {
                    return Double.NaN;
                }
                negative = value;
            }
        }
        return count > 1 && negative % 1 == 0 && isVaried(values) ? negative : Double.NaN;
    }

    private static boolean isVaried(double[] values) {
        return Arrays.stream(values)
                        .filter(Double::isFinite)
                        .distinct()
                        .limit(FEWEST_DISTINCT_BELOW + 1)
                        .count()
                > FEWEST_DISTINCT_BELOW;
    }

    private static boolean isCode(double code, long count, double distance, double low, double high, double[] values) {
        if (!mayBeCode(code)) {
            return distance > 10 * (high - low) && high > low;
        }
        if (code < 0) {
            // Nines that recur, or have decimals, are less likely to be chance.
            double share = count > 1 || code % 1 != 0 ? 0.25 : 0.5;
            return code <= -99
                    ? distance > share * (high - low) || low >= 0
                    : distance > 2 * (high - low) && code < 2 * low && code != -9;
        }
        return code > 99 && distance > 2 * (high - low) && code > 2 * Math.abs(high) && isVaried(values);
    }
}
