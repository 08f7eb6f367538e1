package dev.residua.core.exhibit;

import dev.residua.core.text.Decimals;
import java.util.List;
import java.util.StringJoiner;

/**
 * Numbers as findings and reports show them, the same in every locale.
 *
 * @since 1.0
 */
public final class Numbers {

    private Numbers() {}

    /** Returns the number to four significant digits. */
    public static String format(double value) {
        return Decimals.format(value);
    }

    /**
     * Returns the number to the given significant digits, without trailing zeros. Whole digits are kept below 1e9;
     * from there, and below 1e-4, the form is {@code 1.5e-7}. What is not finite is {@code n/a}.
     */
    public static String format(double value, int digits) {
        return Decimals.format(value, digits);
    }

    /** Returns the number with exactly this many decimals, or {@code n/a} if it is not finite. */
    public static String fixed(double value, int decimals) {
        return Decimals.fixed(value, decimals);
    }

    /** Returns a probability to two significant digits, or {@code <1e-15} for a smaller one. */
    public static String probability(double p) {
        return p < 1e-15 ? "<1e-15" : format(p, 2);
    }

    /**
     * Returns rising whole numbers in the form {@code 3-7, 12}, or {@code none}.
     *
     * @since 1.1
     */
    public static String ranges(List<Integer> rising) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        int start = 0;
        for (int i = 0; i < rising.size(); i++) {
            if (i + 1 == rising.size() || rising.get(i + 1) > rising.get(i) + 1) {
                text.add(start == i ? rising.get(i).toString() : rising.get(start) + "-" + rising.get(i));
                start = i + 1;
            }
        }
        return text.toString();
    }
}
