package dev.residua.core.exhibit;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One set of marks on a {@link Chart}. A {@code NaN} among the y values is a gap. Immutable.
 *
 * @since 1.0
 */
public final class Layer {
    private static final double[] NONE = {};

    private final Kind kind;
    private final String name;
    private final double[] x;
    private final double[] y;
    private final double[] upper;

    private Layer(Kind kind, String name, double[] x, double[] y, double[] upper) {
        checkArgument(x.length == y.length, "layer %s has %s x values and %s y values", name, x.length, y.length);
        for (int i = 0; i < x.length; i++) {
            checkArgument(Double.isFinite(x[i]) && (i == 0 || x[i] >= x[i - 1]), "x must be finite and never fall");
        }
        this.kind = kind;
        this.name = name;
        this.x = x.clone();
        this.y = y.clone();
        this.upper = upper.clone();
    }

    /** Returns data joined by a line. In every layer x must be finite and, except for points, never fall. */
    public static Layer line(String name, double[] x, double[] y) {
        return new Layer(Kind.LINE, name, x, y, NONE);
    }

    /** Returns separate points, which may be given in any order and are kept in the order of x. */
    public static Layer points(String name, double[] x, double[] y) {
        if (x.length != y.length || IntStream.range(1, x.length).allMatch(i -> x[i] >= x[i - 1])) {
            return new Layer(Kind.POINTS, name, x, y, NONE);
        }
        Integer[] order = new Integer[x.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparingDouble(i -> x[i]));
        double[] risingX = Arrays.stream(order).mapToDouble(i -> x[i]).toArray();
        double[] matchingY = Arrays.stream(order).mapToDouble(i -> y[i]).toArray();
        return new Layer(Kind.POINTS, name, risingX, matchingY, NONE);
    }

    /** Returns bars from zero. */
    public static Layer bars(String name, double[] x, double[] y) {
        return new Layer(Kind.BARS, name, x, y, NONE);
    }

    /** Returns a line to compare the data with, such as a threshold. */
    public static Layer reference(String name, double[] x, double[] y) {
        return new Layer(Kind.REFERENCE, name, x, y, NONE);
    }

    /** Returns a shaded range, such as confidence limits. */
    public static Layer band(String name, double[] x, double[] lower, double[] upper) {
        checkArgument(lower.length == upper.length, "the limits of %s differ in length", name);
        return new Layer(Kind.BAND, name, x, lower, upper);
    }

    /** Returns {@code count} x values that rise by 1 from {@code first}, for lags and series indices. */
    public static double[] sequence(int first, int count) {
        double[] x = new double[count];
        Arrays.setAll(x, i -> first + i);
        return x;
    }

    /** Returns how the layer is drawn. */
    public Kind kind() {
        return kind;
    }

    /** Returns the name in the legend. */
    public String name() {
        return name;
    }

    /** Returns a copy of the x values. */
    public double[] x() {
        return x.clone();
    }

    /** Returns a copy of the y values, or of a band's lower limits. */
    public double[] y() {
        return y.clone();
    }

    /** Returns a copy of a band's upper limits; empty for other kinds. */
    public double[] upper() {
        return upper.clone();
    }

    /** How a layer is drawn. Later releases may add kinds. */
    public enum Kind {
        /** Joined by a line. */
        LINE,
        /** Separate points. */
        POINTS,
        /** Bars from zero. */
        BARS,
        /** A dashed line to compare with. */
        REFERENCE,
        /** A shaded range. */
        BAND
    }
}
