package dev.residua.report.effects;

import dev.residua.core.exhibit.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/**
 * The change in a column for which its effect is stated.
 *
 * @param step 1, or a power of ten where 1 would be far too much or too little for the column
 * @param usual two standard deviations of the column, or 1 for a flag, by which its effect is ranked
 * @param isFlag whether the column holds only 0 and 1
 */
record Rise(double step, double usual, boolean isFlag) {
    private static final double WIDE = 100;
    private static final double LARGEST_WRITTEN_OUT = 1e12;

    static Rise of(double[] values) {
        if (Arrays.stream(values).allMatch(value -> value == 0 || value == 1)) {
            return new Rise(1, 1, true);
        }
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double deviation = Math.sqrt(Arrays.stream(values)
                        .map(value -> Math.pow(value - all.getAverage(), 2))
                        .sum()
                / values.length);
        boolean oneSuits = all.getMax() - all.getMin() >= 1 && deviation < WIDE;
        double step = oneSuits || deviation == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(deviation)));
        return new Rise(step, 2 * deviation, false);
    }

    /** Returns such as "rise of 1 in price". */
    String words(String column) {
        String amount = step > 1 && step <= LARGEST_WRITTEN_OUT
                ? String.format(Locale.ROOT, "%,.0f", step)
                : Numbers.format(step);
        return "rise of " + amount + " in " + column;
    }
}
