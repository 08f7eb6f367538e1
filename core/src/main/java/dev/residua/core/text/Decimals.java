package dev.residua.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds numbers for display. It lies below both {@code model} and {@code exhibit}, whose {@code Numbers} states the rules. */
public final class Decimals {
    private static final int DEFAULT_DIGITS = 4;

    private Decimals() {}

    public static String format(double value) {
        return format(value, DEFAULT_DIGITS);
    }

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

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "n/a";
    }
}
