package dev.residua.core.check;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.model.OutlierType;

/**
 * An outlier that a check found. Immutable.
 *
 * @since 1.0
 */
public final class Outlier {
    private final OutlierType type;
    private final int index;
    private final double estimate;
    private final double tValue;

    private Outlier(OutlierType type, int index, double estimate, double tValue) {
        this.type = type;
        this.index = index;
        this.estimate = estimate;
        this.tValue = tValue;
    }

    /** Returns an outlier at a 0-based index of the series, with its size on the transformed scale and its t. */
    public static Outlier of(OutlierType type, int index, double estimate, double tValue) {
        checkArgument(index >= 0 && Double.isFinite(estimate) && Double.isFinite(tValue), "an outlier must be finite");
        return new Outlier(type, index, estimate, tValue);
    }

    /** Returns the type. */
    public OutlierType type() {
        return type;
    }

    /** Returns the 0-based index in the series. */
    public int index() {
        return index;
    }

    /** Returns the size, on the transformed scale. */
    public double estimate() {
        return estimate;
    }

    /** Returns the size over its standard error. */
    public double tValue() {
        return tValue;
    }

    @Override
    public String toString() {
        return type + " at position " + (index + 1);
    }
}
