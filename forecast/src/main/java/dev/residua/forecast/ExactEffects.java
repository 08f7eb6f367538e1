package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What regressors add to an exact pattern. */
final class ExactEffects {
    static final ExactEffects NONE = new ExactEffects(List.of(), new double[0], new double[0]);

    final List<Regressor> regressors;
    private final double[] coefficients;

    /** For each column, the one value that it has had, or NaN if it has varied. */
    private final double[] constants;

    private ExactEffects(List<Regressor> regressors, double[] coefficients, double[] constants) {
        this.constants = constants;
        this.regressors = regressors;
        this.coefficients = coefficients;
    }

    /**
     * Regresses the values beside a cycle and, if asked, a slope. Empty if those leave the effect of a column open, unless
     * that column has never varied.
     */
    static Optional<ExactEffects> fit(
            List<Regressor> regressors, TimeSeries series, double[] values, int cycle, boolean hasSlope) {
        IntToDoubleFunction changes = changes(values, cycle, hasSlope);
        int[] rows = IntStream.range(cycle + (hasSlope ? 1 : 0), values.length)
                .filter(t -> Double.isFinite(changes.applyAsDouble(t)))
                .toArray();
        double[][] columns = columns(regressors, series, values.length);
        double[] constants = Arrays.stream(columns)
                .mapToDouble(column -> constant(column, values))
                .toArray();
        int[] varied = IntStream.range(0, columns.length)
                .filter(j -> Double.isNaN(constants[j]))
                .toArray();
        double[] coefficients = new double[columns.length];
        // With fewer than two rows to spare, an exact fit may be chance.
        if (rows.length < varied.length + 2) {
            return Optional.empty();
        }
        if (varied.length > 0) {
            LeastSquares fit = LeastSquares.of(Arrays.stream(varied)
                    .mapToObj(j -> Arrays.stream(rows)
                            .mapToDouble(changes(columns[j], cycle, hasSlope))
                            .toArray())
                    .toArray(double[][]::new));
            if (fit.rank() < varied.length) {
                return Optional.empty();
            }
            double[] fitted =
                    fit.coefficients(Arrays.stream(rows).mapToDouble(changes).toArray());
            IntStream.range(0, varied.length).forEach(k -> coefficients[varied[k]] = fitted[k]);
        }
        return Optional.of(new ExactEffects(regressors, coefficients, constants));
    }

    private static double constant(double[] column, double[] values) {
        DoubleSummaryStatistics observed = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .mapToDouble(t -> column[t])
                .summaryStatistics();
        return observed.getMin() == observed.getMax() ? observed.getMin() : Double.NaN;
    }

    /** The differences that remove the cycle and the slope. */
    private static IntToDoubleFunction changes(double[] column, int cycle, boolean hasSlope) {
        IntToDoubleFunction overCycle = t -> column[t] - column[t - cycle];
        return hasSlope ? t -> overCycle.applyAsDouble(t) - overCycle.applyAsDouble(t - 1) : overCycle;
    }

    private static double[][] columns(List<Regressor> regressors, TimeSeries series, int length) {
        return regressors.stream()
                .flatMap(regressor -> Arrays.stream(regressor.columns(series, length, noDynamics(series))))
                .toArray(double[][]::new);
    }

    private static ArimaProcess noDynamics(TimeSeries series) {
        return ArimaProcess.of(ModelSpec.arima(0, 0, 0), series.period());
    }

    /** Returns the sum of the effects at each of so many times. It fails if a regressor does not reach that far, or first varies after the series. */
    double[] over(TimeSeries series, int length) {
        double[][] columns = columns(regressors, series, length);
        int end = Origins.observedLength(series);
        double[] sums = new double[length];
        for (int j = 0; j < columns.length; j++) {
            for (int t = 0; t < length; t++) {
                sums[t] += t < end ? coefficients[j] * columns[j][t] : effect(series, j, t, columns[j][t]);
            }
        }
        return sums;
    }

    /** Returns the sum of the effects at each of so many steps back from the first value. */
    double[] before(TimeSeries series, int steps) {
        int first = Origins.leadingGaps(series);
        int added = Math.max(0, steps - first);
        double[][] columns = regressors.stream()
                .flatMap(each -> Arrays.stream(EarlierColumns.of(each, series, first - steps, noDynamics(series))))
                .toArray(double[][]::new);
        double[] sums = new double[steps];
        for (int i = 0; i < steps; i++) {
            int t = first - 1 - i;
            for (int j = 0; j < columns.length; j++) {
                sums[i] += effect(series, j, t, columns[j][added + t]);
            }
        }
        return sums;
    }

    private double effect(TimeSeries series, int column, int index, double value) {
        if (!Double.isNaN(constants[column]) && value != constants[column]) {
            throw new ResiduaException("the regressor '" + columnName(series, column)
                    + "' has never varied, so its effect at " + series.describe(index) + " is unknown");
        }
        return coefficients[column] * value;
    }

    private String columnName(TimeSeries series, int column) {
        return regressors.stream()
                .flatMap(regressor -> regressor.coefficientNames(series).stream())
                .toList()
                .get(column);
    }
}
