package dev.residua.core.shocks;

import com.google.common.primitives.Ints;
import dev.residua.core.math.LeastSquares;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** A variance whose log is a sum of known columns times coefficients: a constant, a trend, steps or seasons. */
public final class LogLinear implements VarianceForm {
    public static final String LEVEL = "ln-variance";

    private final List<String> names;
    private final List<IntToDoubleFunction> columns;
    private final int levels;
    private final double[][] prior;
    /** Indices at which the columns are all the same form a group, so a step or a season needs one exponential. */
    private final int[] groups;
    /** By column and by group. */
    private final double[][] values;

    /**
     * The first {@code levels} columns add up to 1 everywhere, so their coefficients carry the units. For each index,
     * {@code firstAlike} gives the first at which the columns are the same.
     */
    LogLinear(
            List<String> names,
            List<IntToDoubleFunction> columns,
            int levels,
            double[][] prior,
            int length,
            IntUnaryOperator firstAlike) {
        this.names = names;
        this.columns = columns;
        this.levels = levels;
        this.prior = prior;
        groups = new int[length];
        int[] firsts = new int[length];
        int count = 0;
        for (int t = 0; t < length; t++) {
            int first = firstAlike.applyAsInt(t);
            groups[t] = first < t ? groups[first] : count++;
            firsts[groups[t]] = first;
        }
        values = new double[columns.size()][count];
        for (int j = 0; j < values.length; j++) {
            IntToDoubleFunction column = columns.get(j);
            for (int group = 0; group < count; group++) {
                values[j][group] = column.applyAsDouble(firsts[group]);
            }
        }
    }

    public static LogLinear constant(int length) {
        return steps(List.of(), List.of(), length);
    }

    /** The trend levels off once the future is as long as the past, beyond which nothing supports it. */
    public static LogLinear trend(int length) {
        return new LogLinear(
                List.of(LEVEL, LEVEL + ".trend"),
                List.of(t -> 1, t -> Math.min(t, 2 * length)),
                1,
                new double[0][],
                length,
                t -> t);
    }

    /** Each step's coefficient is the change at its index. */
    public static LogLinear steps(List<String> labels, List<Integer> indices, int length) {
        List<String> names = new ArrayList<>(List.of(LEVEL));
        List<IntToDoubleFunction> columns = new ArrayList<>(List.of(t -> 1));
        labels.forEach(label -> names.add(LEVEL + "." + label));
        indices.forEach(index -> columns.add(t -> t >= index ? 1 : 0));
        int[] starts = Ints.toArray(indices);
        return new LogLinear(List.copyOf(names), columns, 1, new double[0][], length, t -> {
            int latest = 0;
            for (int start : starts) {
                latest = start <= t ? Math.max(latest, start) : latest;
            }
            return latest;
        });
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public List<double[]> starts() {
        return List.of(new double[names.size()]);
    }

    @Override
    public double next(double[] coefficients, int index, double variance, double square) {
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            sum += coefficients[j] * at(j, index);
        }
        return Math.exp(sum);
    }

    @Override
    public void fill(double[] variances, double[] coefficients, double[] squares) {
        double[] byGroup = new double[values[0].length];
        for (int j = 0; j < values.length; j++) {
            double[] column = values[j];
            for (int group = 0; group < byGroup.length; group++) {
                byGroup[group] += coefficients[j] * column[group];
            }
        }
        for (int group = 0; group < byGroup.length; group++) {
            byGroup[group] = Math.exp(byGroup[group]);
        }
        for (int t = 0; t < variances.length; t++) {
            variances[t] = t < groups.length ? byGroup[groups[t]] : next(coefficients, t, 1, 1);
        }
    }

    double at(int column, int index) {
        return columns.get(column).applyAsDouble(index);
    }

    @Override
    public double[] weightedSlopes(double[] coefficients, double[] squares, double[] variances, double[] weights) {
        double[] byGroup = new double[values[0].length];
        for (int t = 0; t < groups.length; t++) {
            byGroup[groups[t]] += weights[t];
        }
        double[] sums = new double[values.length];
        for (int j = 0; j < sums.length; j++) {
            sums[j] = LeastSquares.dot(values[j], byGroup);
        }
        return sums;
    }

    @Override
    public double[][] slopeProducts(double[] coefficients, double[] squares, double[] variances) {
        int last = values.length;
        double[][] products = new double[last + 1][last + 1];
        double[] counts = new double[values[0].length];
        for (int t = 0; t < groups.length; t++) {
            if (!Double.isNaN(squares[t])) {
                counts[groups[t]]++;
                products[last][last]++;
            }
        }
        double[] counted = new double[counts.length];
        for (int j = 0; j < last; j++) {
            for (int group = 0; group < counts.length; group++) {
                counted[group] = counts[group] * values[j][group];
            }
            for (int i = 0; i <= j; i++) {
                products[j][i] = LeastSquares.dot(counted, values[i]);
                products[i][j] = products[j][i];
            }
            products[j][last] = LeastSquares.dot(counts, values[j]);
            products[last][j] = products[j][last];
        }
        return products;
    }

    @Override
    public double rescaled(int coefficient, double value, double factor) {
        return coefficient < levels ? value + Math.log(factor) : value;
    }

    @Override
    public double[][] prior() {
        return prior;
    }
}
