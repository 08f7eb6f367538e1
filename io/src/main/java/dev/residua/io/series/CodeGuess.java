package dev.residua.io.series;

import dev.residua.io.cells.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Tells codes for a missing value, such as -99.99 and 9999, from data by how far they lie from the other values. */
final class CodeGuess {
    private static final int FEWEST_OTHERS = 3;
    /** Prices end in nines too, but a price list has few different values. */
    private static final int FEWEST_DISTINCT_BELOW = 5;
    /** Nines with up to three decimals, and the fill values of binary formats. Sorted, for a binary search. */
    private static final double[] CODES = codes();

    private CodeGuess() {}

    private static double[] codes() {
        List<Double> codes = new ArrayList<>(List.of(
                32_767.0,
                32_768.0,
                2_147_483_647.0,
                2_147_483_648.0,
                1e20,
                1e30,
                1e36,
                9.96921e36,
                9.99e8,
                8888.0,
                7777.0));
        for (int nines = 1; nines <= 10; nines++) {
            for (int decimals = 0; decimals <= 4; decimals++) {
                codes.add(Double.parseDouble("9".repeat(nines) + "." + "9".repeat(decimals)));
            }
        }
        return codes.stream().mapToDouble(code -> code).sorted().toArray();
    }

    private static boolean mayBeCode(double value) {
        return Math.abs(value) >= CODES[0] && Arrays.binarySearch(CODES, Math.abs(value)) >= 0;
    }

    /** Replaces the codes by NaN. {@code where} names the column in the notes, if it is not that of the values. */
    static void blank(double[] values, String where, Consumer<String> notes) {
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
                Arrays.setAll(values, i -> values[i] == code ? Double.NaN : values[i]);
                notes.accept(
                        text + where + " lies far from the other values, and was read as a code for a missing one ("
                                + Words.count(count, "time") + "); --missing none keeps it");
            } else if ((distance > (high - low) / 4 && (Math.abs(code) >= 99 || count > 1)) || (code < 0 && low >= 0)) {
                notes.accept(text + where
                        + " lies apart from the other values; if it stands for a missing one, give --missing=" + text);
            }
        }
    }

    /** A whole number such as -1 or -200 that recurs as the only negative one among varied values, or NaN. */
    private static double loneNegative(double[] values) {
        double lowest = Arrays.stream(values).filter(value -> value < 0).min().orElse(Double.NaN);
        boolean isLone = lowest % 1 == 0
                && Arrays.stream(values).noneMatch(value -> value < 0 && value != lowest)
                && Arrays.stream(values).filter(value -> value == lowest).count() > 1;
        return isLone && isVaried(values) ? lowest : Double.NaN;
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
