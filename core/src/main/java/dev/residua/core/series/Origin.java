package dev.residua.core.series;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a series remembers of the values as they were recorded.
 *
 * @param recorded those values, if some were left out or they were turned into increments
 * @param source the name of their file without its extension, or empty text
 */
@SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
record Origin(double @Nullable [] recorded, boolean increments, boolean percentages, String source) {
    static final Origin PLAIN = new Origin(null, false, false, "");

    private static final Pattern EXTENSION = Pattern.compile("(?<=.)(\\.[A-Za-z]{2,7})?(\\.gz|\\.zip)?$");

    /** Titles of columns that add nothing to the name of their file. */
    private static final Pattern EMPTY_TITLE = Pattern.compile("(?i)(obs_)?values?|y|actuals?|series|column ?\\d+");

    Origin from(String fileName) {
        return new Origin(
                recorded, increments, percentages, EXTENSION.matcher(fileName).replaceFirst(""));
    }

    /** A column's title, such as Count, seldom tells one series from another, so the file is named too. */
    String titleOf(String name) {
        if (source.isEmpty()) {
            return name;
        }
        return EMPTY_TITLE.matcher(name).matches() || name.equalsIgnoreCase(source)
                ? source
                : source + " (" + name + ")";
    }

    Origin asPercentages() {
        return new Origin(recorded, increments, true, source);
    }

    Origin keeping(double[] values) {
        return new Origin(values, increments, percentages, source);
    }

    Origin ofTotals(double[] totals) {
        return new Origin(totals, true, percentages, source);
    }

    Origin plain() {
        return new Origin(null, false, percentages, source);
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
