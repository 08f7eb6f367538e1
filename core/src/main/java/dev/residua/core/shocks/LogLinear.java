package dev.residua.core.shocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A variance whose log is a sum of known columns times coefficients: a constant, a trend, steps or seasons. */
public final class LogLinear implements VarianceForm {
    public static final String LEVEL = "ln-variance";

    private final List<String> names;
    private final List<IntToDoubleFunction> columns;
    private final int levels;
    private final double[][] prior;
    private final double[][] withinSeries;

    /** The first {@code levels} columns add up to 1 everywhere, so their coefficients carry the units. */
    LogLinear(List<String> names, List<IntToDoubleFunction> columns, int levels, double[][] prior, int length) {
        this.names = names;
        this.columns = columns;
        this.levels = levels;
        this.prior = prior;
        withinSeries = new double[columns.size()][length];
        for (int j = 0; j < withinSeries.length; j++) {
            Arrays.setAll(withinSeries[j], columns.get(j));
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
                length);
    }

    /** Each step's coefficient is the change at its index. */
    public static LogLinear steps(List<String> labels, List<Integer> indices, int length) {
        List<String> names = new ArrayList<>(List.of(LEVEL));
        List<IntToDoubleFunction> columns = new ArrayList<>(List.of(t -> 1));
        labels.forEach(label -> names.add(LEVEL + "." + label));
        indices.forEach(index -> columns.add(t -> t >= index ? 1 : 0));
        return new LogLinear(List.copyOf(names), columns, 1, new double[0][], length);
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
        for (int j = 0; j < coefficients.length; j++) {
            sum += coefficients[j] * at(j, index);
        }
        return Math.exp(sum);
    }

    /** Takes no more exponentials than there are changes, which are few in a constant or a step. */
    @Override
    public double[] variances(double[] coefficients, double[] squares, int length) {
        double[] variances = new double[length];
        for (int j = 0; j < coefficients.length; j++) {
            double coefficient = coefficients[j];
            double[] column = withinSeries[j];
            int known = Math.min(length, column.length);
            for (int t = 0; t < known; t++) {
                variances[t] += coefficient * column[t];
            }
            for (int t = known; t < length; t++) {
                variances[t] += coefficient * at(j, t);
            }
        }
        double logarithm = 0;
        double variance = 1;
        for (int t = 0; t < length; t++) {
            if (variances[t] != logarithm) {
                logarithm = variances[t];
                variance = Math.exp(logarithm);
            }
            variances[t] = variance;
        }
        return variances;
    }

    double at(int column, int index) {
        return index < withinSeries[column].length
                ? withinSeries[column][index]
                : columns.get(column).applyAsDouble(index);
    }

    @Override
    public double[][] logSlopes(double[] coefficients, double[] squares, double[] variances) {
        return withinSeries;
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
