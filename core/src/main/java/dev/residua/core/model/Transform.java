package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.text.Decimals;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is done to the values before they are modelled. Immutable.
 *
 * @since 1.0
 */
public final class Transform {
    private static final Transform NONE = new Transform(Form.NONE, 1);
    private static final Transform LOG = new Transform(Form.LOG, 0);
    private static final Transform SQRT = new Transform(Form.SQRT, 0.5);
    private static final Transform LOGIT = new Transform(Form.OPEN_LOGIT, Double.NaN);
    private static final double MAX_POWER = 5;
    private static final int NODES_EACH_SIDE = 120;

    private final Form form;
    private final double power;
    private final Logit limits;

    private Transform(Form form, double power) {
        this(form, power, Logit.OPEN);
    }

    private Transform(Form form, double power, Logit limits) {
        this.limits = limits;
        this.form = form;
        this.power = power;
    }

    /** Returns the identity. */
    public static Transform none() {
        return NONE;
    }

    /** Returns ln y. */
    public static Transform log() {
        return LOG;
    }

    /** Returns √y. */
    public static Transform sqrt() {
        return SQRT;
    }

    /**
     * Returns (y<sup>λ</sup> − 1)/λ, or ln y for λ = 0.
     *
     * @throws ResiduaException unless λ is from −5 to 5
     */
    public static Transform boxCox(double lambda) {
        if (!(Math.abs(lambda) <= MAX_POWER)) {
            throw new ResiduaException("a Box-Cox power must be from -5 to 5, not " + lambda);
        }
        return lambda == 0 ? LOG : new Transform(Form.BOX_COX, lambda);
    }

    /**
     * Returns the logit for shares or percentages. A fit settles its limits: 0 and 100 if any value is above 1 or they are
     * {@linkplain TimeSeries#isPercentages() marked as percentages}, and else 0 and 1.
     *
     * @since 1.2.0
     */
    public static Transform logit() {
        return LOGIT;
    }

    /**
     * Returns ln((y − lower)/(upper − y)), whose forecasts stay within the limits. If values lie at a limit, a fit adds a
     * small margin to both distances, and its model names it.
     *
     * @throws ResiduaException unless the limits are finite and in order
     * @since 1.2.0
     */
    public static Transform logit(double lower, double upper) {
        return logit(new Logit(lower, upper, 0));
    }

    private static Transform logit(Logit limits) {
        return new Transform(Form.LOGIT, Double.NaN, limits);
    }

    /**
     * Reads {@code none}, {@code log}, {@code sqrt}, a Box-Cox power, {@code logit}, or {@code logit[0..250]} with its limits.
     *
     * @throws ResiduaException for anything else
     */
    public static Transform parse(String text) {
        try {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "none" -> NONE;
                case "log" -> LOG;
                case "sqrt" -> SQRT;
                case "logit" -> LOGIT;
                default ->
                    Logit.parse(text.strip()).map(Transform::logit).orElseGet(() -> boxCox(Double.parseDouble(text)));
            };
        } catch (NumberFormatException e) {
            throw new ResiduaException(
                    "unknown transform '" + text + "': use none, log, sqrt, a Box-Cox power, logit or logit[0..250]",
                    e);
        }
    }

    /** Returns the power of y: 1 for none, ½ for the root, 0 for the log. A logit has none, and gives {@code NaN}. */
    public double power() {
        return power;
    }

    /**
     * Returns whether this is a logit, which is no power of y.
     *
     * @since 1.2.0
     */
    public boolean isLogit() {
        return form == Form.LOGIT || form == Form.OPEN_LOGIT;
    }

    /** Returns this transform with the limits and the margin that a logit takes from a series. */
    Transform settledFor(TimeSeries series) {
        return isLogit() ? logit((form == Form.LOGIT ? limits : Logit.of(series)).withMarginFor(series)) : this;
    }

    /** Returns whether the transform is defined at y. */
    public boolean accepts(double y) {
        return isLogit() ? limits.accepts(y) : form == Form.NONE || y > 0 || (y == 0 && power > 0);
    }

    /** Returns the transformed value. */
    public double apply(double y) {
        return switch (form) {
            case NONE -> y;
            case LOG -> Math.log(y);
            case SQRT -> Math.sqrt(y);
            case BOX_COX -> Math.expm1(power * Math.log(y)) / power;
            case LOGIT, OPEN_LOGIT -> limits.apply(y);
        };
    }

    /**
     * Returns the transformed values, with gaps kept.
     *
     * @throws ResiduaException naming the first value at which the transform is not defined
     */
    public double[] apply(TimeSeries series) {
        Transform settled = settledFor(series);
        if (!settled.equals(this)) {
            return settled.apply(series);
        }
        double[] values = series.values();
        for (int t = 0; t < values.length && form != Form.NONE; t++) {
            double y = values[t];
            values[t] = apply(y);
            if (!Double.isNaN(y) && !(accepts(y) && Double.isFinite(values[t]))) {
                throw new ResiduaException("the " + (form == Form.BOX_COX ? "Box-Cox" : toString())
                        + " transform needs " + (accepts(y) ? "less extreme values" : domain()) + ", but "
                        + series.describe(t) + " is " + Decimals.format(y));
            }
        }
        return values;
    }

    private String domain() {
        if (isLogit()) {
            return "values from " + limits.range() + " (state other limits like logit[0..250])";
        }
        return power > 0 ? "values of 0 or more" : "values above 0";
    }

    /** Returns the value on the original scale. Beyond the transform's range it is 0, infinite, or a logit's limit. */
    public double invert(double z) {
        return switch (form) {
            case NONE -> z;
            case LOG -> Math.exp(z);
            case SQRT -> z < 0 ? 0 : z * z;
            case BOX_COX -> Math.exp(Math.log1p(Math.max(-1, power * z)) / power);
            case LOGIT, OPEN_LOGIT -> limits.invert(z);
        };
    }

    /** Returns the mean of the inverse of a normal variable, in closed form or summed over six standard deviations. */
    double meanOfInverse(double mean, double deviation) {
        if (form == Form.NONE || form == Form.LOG) {
            return form == Form.NONE ? mean : Math.exp(mean + deviation * deviation / 2);
        }
        double sum = 0;
        double weights = 0;
        for (int i = -NODES_EACH_SIDE; i <= NODES_EACH_SIDE; i++) {
            double z = 6.0 * i / NODES_EACH_SIDE;
            double weight = Math.exp(-z * z / 2);
            sum += weight * invert(mean + z * deviation);
            weights += weight;
        }
        return sum / weights;
    }

    /**
     * Returns the log of the derivative at y, an observation's share of the Jacobian.
     *
     * @since 1.2.0
     */
    public double logDerivative(double y) {
        if (isLogit()) {
            return limits.logDerivative(y);
        }
        if (power == 1) {
            return 0;
        }
        return (power - 1) * Math.log(y) + (form == Form.SQRT ? Math.log(0.5) : 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transform that
                && form == that.form
                && Double.compare(power, that.power) == 0
                && limits.equals(that.limits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(form, power);
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return switch (form) {
            case NONE, LOG, SQRT -> form.name().toLowerCase(Locale.ROOT);
            case BOX_COX -> Notation.exact(power);
            case LOGIT -> limits.toString();
            case OPEN_LOGIT -> "logit";
        };
    }

    private enum Form {
        NONE,
        LOG,
        SQRT,
        BOX_COX,
        LOGIT,
        OPEN_LOGIT
    }
}
