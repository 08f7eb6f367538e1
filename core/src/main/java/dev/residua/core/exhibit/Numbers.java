package dev.residua.core.exhibit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers as findings and reports show them, the same in every locale.
 *
 * @since 1.0
 */
public final class Numbers {
    private static final int DEFAULT_DIGITS = 4;

    private Numbers() {}

    /** Returns the number to four significant digits. */
    public static String format(double value) {
        return format(value, DEFAULT_DIGITS);
    }

    /**
     * Returns the number to the given significant digits, without trailing zeros. Whole digits are kept below 1e9;
     * from there, and below 1e-4, the form is {@code 1.5e-7}. What is not finite is {@code n/a}.
     */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "n/a";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent >= 9) {
            return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return exponent >= digits ? fixed(value, 0) : rounded.toPlainString();
    }

    /** Returns the number with exactly this many decimals, or {@code n/a} if it is not finite. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "n/a";
    }

    /** Returns a probability to two significant digits, or {@code <1e-15} for a smaller one. */
    public static String probability(double p) {
        return p < 1e-15 ? "<1e-15" : format(p, 2);
    }
}
