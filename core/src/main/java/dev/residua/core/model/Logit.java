package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The limits of a logit, ln((y − lower + margin)/(upper − y + margin)).
 *
 * @param margin keeps the logit of a value at a limit finite; 0 where no value has been there
 */
record Logit(double lower, double upper, double margin) {
    /** Stands for limits that the series is to settle. */
    static final Logit OPEN = new Logit(0, 1, 0);

    private static final String NUMBER = "(-?\\d{1,15}(?:\\.\\d{1,20})?)";
    private static final Pattern STATED =
            Pattern.compile("logit\\[" + NUMBER + "\\.\\." + NUMBER + "(?::" + NUMBER + ")?]");
    /** Of the range. A smaller margin would make every value at a limit an outlier. */
    private static final double LEAST_MARGIN = 0.001;

    private static final double LARGEST_MARGIN = 0.02;

    Logit {
        if (!(lower < upper && Double.isFinite(upper - lower) && margin >= 0)) {
            throw new ResiduaException("a logit needs a lower limit that is below its upper one, like logit[0..100]");
        }
    }

    static Optional<Logit> parse(String text) {
        Matcher parts = STATED.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        double margin = parts.group(3) == null ? 0 : Double.parseDouble(parts.group(3));
        return Optional.of(new Logit(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2)), margin));
    }

    /** Shares lie from 0 to 1. Larger values, and any with % signs, are percentages. */
    static Logit of(TimeSeries series) {
        boolean arePercentages =
                series.isPercentages() || Arrays.stream(series.values()).anyMatch(y -> y > 1);
        return new Logit(0, arePercentages ? 100 : 1, 0);
    }

    /** Where values lie at a limit, the margin is half the distance of the nearest other value, as for rounded ones. */
    Logit withMarginFor(TimeSeries series) {
        double[] distances = Arrays.stream(series.values())
                .map(y -> Math.min(y - lower, upper - y))
                .toArray();
        if (margin > 0 || Arrays.stream(distances).noneMatch(distance -> distance == 0)) {
            return this;
        }
        double range = upper - lower;
        double nearest =
                Arrays.stream(distances).filter(distance -> distance > 0).min().orElse(range);
        double half = Math.max(LEAST_MARGIN * range, Math.min(LARGEST_MARGIN * range, nearest / 2));
        return new Logit(
                lower, upper, BigDecimal.valueOf(half).round(new MathContext(2)).doubleValue());
    }

    boolean accepts(double y) {
        return margin > 0 ? lower <= y && y <= upper : lower < y && y < upper;
    }

    double apply(double y) {
        return Math.log((y - lower + margin) / (upper - y + margin));
    }

    double invert(double z) {
        double y = lower - margin + (upper - lower + 2 * margin) / (1 + Math.exp(-z));
        return Math.max(lower, Math.min(upper, y));
    }

    double logDerivative(double y) {
        return Math.log(1 / (y - lower + margin) + 1 / (upper - y + margin));
    }

    String range() {
        return Notation.exact(lower) + " to " + Notation.exact(upper);
    }

    @Override
    public String toString() {
        return "logit[" + Notation.exact(lower) + ".." + Notation.exact(upper)
                + (margin > 0 ? ":" + Notation.exact(margin) : "") + "]";
    }
}
