package dev.residua.forecast;

import dev.residua.core.exhibit.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Puts a forecast and its widest interval into words.
 *
 * @param width that of a 95% interval, which sets how many digits are worth giving
 */
record Wording(double width, List<Double> coverages) {
    /** Takes the limit for a coverage that is negative for the lower one. */
    String amount(double point, DoubleUnaryOperator limit) {
        if (coverages.isEmpty()) {
            return number(point);
        }
        double widest = coverages.get(coverages.size() - 1);
        double upper = limit.applyAsDouble(widest);
        return number(point) + " (" + percent(widest) + "%: " + number(limit.applyAsDouble(-widest))
                + (Double.isFinite(upper) ? " to " + number(upper) : " or more") + ")";
    }

    /** Keeps enough digits to show the uncertainty, however small that is beside the level. */
    String number(double value) {
        double spread = Math.min(width, Double.MAX_VALUE) / 2;
        double digits = Math.ceil(Math.log10(Math.abs(value) / spread)) + 2;
        return Numbers.format(value, digits > 4 ? (int) Math.min(spread > 0 ? 15 : 10, digits) : 4);
    }

    static String percent(double coverage) {
        return BigDecimal.valueOf(coverage)
                .movePointRight(2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
