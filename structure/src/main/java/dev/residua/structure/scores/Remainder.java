package dev.residua.structure.scores;

import dev.residua.core.math.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What some columns leave of the residuals, and how much of that one more column would explain. */
public final class Remainder {
    /** A column with less than this share of its squares to itself is one that the others explain. */
    private static final double OWN_SHARE = 1e-9;

    /** A perfect fit would make every statistic infinite. */
    private static final double MAX_SHARE = 1 - 1e-9;

    private final List<double[]> basis;
    private final double[] values;
    private final double squares;

    private Remainder(List<double[]> basis, double[] values) {
        this.basis = basis;
        this.values = values;
        squares = LeastSquares.dot(values, values);
    }

    static Remainder of(double[] residuals, List<double[]> columns) {
        Remainder remainder = new Remainder(List.of(), residuals);
        for (double[] column : columns) {
            remainder = remainder.beside(column);
        }
        return remainder;
    }

    /** Returns a column less its mean, with length 1; zeros if it is constant. */
    public static double[] centredUnit(double[] column) {
        double[] constant = new double[column.length];
        Arrays.fill(constant, 1 / Math.sqrt(column.length));
        return new Remainder(List.of(constant), column).unit(column);
    }

    /** Returns what is left once this column has had its share too. */
    public Remainder beside(double[] column) {
        double[] unit = unit(column);
        if (LeastSquares.dot(unit, unit) == 0) {
            return this;
        }
        List<double[]> larger = new ArrayList<>(basis);
        larger.add(unit);
        double[] left = values.clone();
        subtractComponent(left, unit);
        return new Remainder(larger, left);
    }

    public double[] values() {
        return values;
    }

    /** Returns how far each value's own size decides what the columns fit to it, from 0 to 1. */
    double[] leverages() {
        double[] leverages = new double[values.length];
        for (double[] unit : basis) {
            for (int i = 0; i < unit.length; i++) {
                leverages[i] += unit[i] * unit[i];
            }
        }
        return leverages;
    }

    /** Returns the degrees of freedom that one more column would leave. */
    public int freedom() {
        return values.length - basis.size() - 1;
    }

    /** Returns whether enough is left to test another column on. */
    public boolean isTestable() {
        return freedom() >= 4 && squares > OWN_SHARE * values.length;
    }

    /** Returns what is new in a column, with length 1; zeros if nothing is. */
    public double[] unit(double[] column) {
        double[] own = column.clone();
        for (double[] unit : basis) {
            subtractComponent(own, unit);
        }
        double length = LeastSquares.dot(own, own);
        double scale = length > OWN_SHARE * LeastSquares.dot(column, column) ? 1 / Math.sqrt(length) : 0;
        for (int i = 0; i < own.length; i++) {
            own[i] *= scale;
        }
        return own;
    }

    /** Returns the F statistic of a column, with 1 and {@link #freedom()} degrees of freedom. */
    public double fisher(double[] column) {
        double share = share(column);
        return freedom() * share / (1 - share);
    }

    /** Returns the F statistic of the columns that another remainder has beyond this one's. */
    double fisherAgainst(Remainder larger) {
        double share = Math.min(MAX_SHARE, 1 - larger.squares / squares);
        return share / (1 - share) * (larger.freedom() + 1) / Math.max(1, freedom() - larger.freedom());
    }

    /** Returns the rise in log-likelihood that goes with a value of {@link #fisher}. */
    public double gain(double fisher) {
        return values.length * Math.log1p(fisher / freedom()) / 2;
    }

    /** Returns the rise in log-likelihood from a column. */
    public double gain(double[] column) {
        return gain(fisher(column));
    }

    /**
     * Returns Σez/√Σe²z² for what is new in a column, z, which is standard normal under ARCH and heavy tails too. The
     * denominator is kept from falling below that for a constant variance: where it does, that is mostly chance.
     */
    public double studentised(double[] column) {
        double[] own = unit(column);
        double sum = 0;
        double variance = 0;
        for (int i = 0; i < own.length; i++) {
            double product = values[i] * own[i];
            sum += product;
            variance += product * product;
        }
        return sum / Math.sqrt(Math.max(variance, squares / own.length));
    }

    private double share(double[] column) {
        double total = LeastSquares.dot(column, column);
        double own = total;
        for (double[] unit : basis) {
            double component = LeastSquares.dot(column, unit);
            own -= component * component;
        }
        double score = LeastSquares.dot(column, values);
        return own > OWN_SHARE * total ? Math.min(MAX_SHARE, score * score / own / squares) : 0;
    }

    private static void subtractComponent(double[] x, double[] unit) {
        double component = LeastSquares.dot(x, unit);
        for (int i = 0; i < x.length; i++) {
            x[i] -= component * unit[i];
        }
    }
}
