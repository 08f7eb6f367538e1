package dev.residua.forecast;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What regressors add to an exact pattern. */
final class ExactEffects {
    static final ExactEffects NONE = new ExactEffects(List.of(), new double[0]);

    final List<Regressor> regressors;
    private final double[] coefficients;

    private ExactEffects(List<Regressor> regressors, double[] coefficients) {
        this.regressors = regressors;
        this.coefficients = coefficients;
    }

    /** Regresses the values beside a cycle and, if asked, a slope. Empty if those leave a regressor's effect open. */
    static Optional<ExactEffects> fit(
            List<Regressor> regressors, TimeSeries series, double[] values, int cycle, boolean hasSlope) {
        IntToDoubleFunction changes = changes(values, cycle, hasSlope);
        int[] rows = IntStream.range(cycle + (hasSlope ? 1 : 0), values.length)
                .filter(t -> Double.isFinite(changes.applyAsDouble(t)))
                .toArray();
        double[][] design = Arrays.stream(columns(regressors, series, values.length))
                .map(column -> Arrays.stream(rows)
                        .mapToDouble(changes(column, cycle, hasSlope))
                        .toArray())
                .toArray(double[][]::new);
        LeastSquares fit = LeastSquares.of(design);
        // With fewer than two rows to spare, an exact fit may be chance.
        if (fit.rank() < design.length || rows.length < design.length + 2) {
            return Optional.empty();
        }
        double[] coefficients =
                fit.coefficients(Arrays.stream(rows).mapToDouble(changes).toArray());
        return Optional.of(new ExactEffects(regressors, coefficients));
    }

    /** The differences that remove the cycle and the slope. */
    private static IntToDoubleFunction changes(double[] column, int cycle, boolean hasSlope) {
        IntToDoubleFunction overCycle = t -> column[t] - column[t - cycle];
        return hasSlope ? t -> overCycle.applyAsDouble(t) - overCycle.applyAsDouble(t - 1) : overCycle;
    }

    private static double[][] columns(List<Regressor> regressors, TimeSeries series, int length) {
        ArimaProcess noDynamics = ArimaProcess.of(ModelSpec.arima(0, 0, 0), series.period());
        return regressors.stream()
                .flatMap(regressor -> Arrays.stream(regressor.columns(series, length, noDynamics)))
                .toArray(double[][]::new);
    }

    /** Returns the sum of the effects at each of so many times. It fails if a regressor does not reach that far. */
    double[] over(TimeSeries series, int length) {
        double[][] columns = columns(regressors, series, length);
        double[] sums = new double[length];
        for (int j = 0; j < columns.length; j++) {
            for (int t = 0; t < length; t++) {
                sums[t] += coefficients[j] * columns[j][t];
            }
        }
        return sums;
    }
}
