package dev.residua.report.effects;

import dev.residua.core.exhibit.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/**
 * An effect in the data's own terms, with its 95% interval, and the words for both.
 *
 * @param lower {@code NaN} if there is no interval
 * @param fixed whether the user set it
 */
public record Size(double value, double lower, double upper, Unit unit, boolean fixed) {
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(?:\\d{3})+$)");
    private static final int MOST_DECIMALS = 8;
    private static final double WHOLE_BELOW = 1000;
    private static final double LARGEST_WRITTEN_OUT = 1e15;

    public boolean hasInterval() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    /** Returns the first word for a rise, and the second for a fall. */
    String either(String rise, String fall) {
        return value < 0 ? fall : rise;
    }

    /** Returns such as "22%", without a sign. */
    String amount() {
        return number(Math.abs(value)) + unit.suffix;
    }

    /** Returns such as "22% lower". */
    String higherOrLower() {
        return amount() + either(" higher", " lower");
    }

    /** Returns such as " (95%: 13 to 30%)", which follows an {@link #amount} and so counts in its direction. */
    String interval() {
        return value < 0 ? range(number(-upper), number(-lower)) : range(number(lower), number(upper));
    }

    /** Returns such as " (95%: -3 to +5%)". */
    String signedInterval() {
        return range(signed(lower), signed(upper));
    }

    /** Returns the figure and its interval as they are, for a level or a length. */
    String plain(String noun) {
        return number(value) + noun + range(number(lower), number(upper));
    }

    private String range(String from, String to) {
        if (hasInterval()) {
            return " (95%: " + from + " to " + to + (unit == Unit.PERCENT ? "%" : "") + ")";
        }
        return fixed ? " (fixed, not estimated)" : " (no interval)";
    }

    private String signed(double number) {
        String text = number(number);
        return number > 0 && text.chars().anyMatch(digit -> digit >= '1' && digit <= '9') ? "+" + text : text;
    }

    private String number(double number) {
        int decimals = decimals();
        if (!(Math.abs(number) < LARGEST_WRITTEN_OUT) || decimals > MOST_DECIMALS) {
            return Numbers.format(number, 3);
        }
        String text = BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        int point = text.contains(".") ? text.indexOf('.') : text.length();
        return THOUSANDS.matcher(text.substring(0, point)).replaceAll(",") + text.substring(point);
    }

    /** Two or three digits are shown, and more where the ends of the interval could not otherwise be told apart. */
    private int decimals() {
        double width = hasInterval() ? upper - lower : 0;
        double magnitude = Math.max(Math.abs(value), width / 2);
        if (!(magnitude > 0 && Double.isFinite(magnitude))) {
            return 0;
        }
        int digits = unit == Unit.STEPS || (width == 0 && unit != Unit.PERCENT) ? 3 : 2;
        int decimals = digits - 1 - (int) Math.floor(Math.log10(magnitude));
        if (width > 0) {
            decimals = Math.max(decimals, (int) Math.ceil(Math.log10(2 / width)));
        }
        if (magnitude < WHOLE_BELOW) {
            decimals = Math.max(decimals, 0);
        }
        // A fall of 99.7% must not read as one of 100%.
        return unit == Unit.PERCENT && value < -99 ? Math.max(decimals, 1) : decimals;
    }

    /** What a figure is measured in. */
    public enum Unit {
        PERCENT("%"),
        PERCENTAGE_POINTS(" percentage points"),
        /** The units of the series itself. */
        DATA(""),
        /** A length of time, in observations. */
        STEPS("");

        private final String suffix;

        Unit(String suffix) {
            this.suffix = suffix;
        }
    }
}
