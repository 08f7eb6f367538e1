package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Suits one model to each series of a batch. A shop that never ran a promotion has no effect of one to estimate.
 *
 * @since 1.2.0
 */
public final class IdleColumns {
    private IdleColumns() {}

    /**
     * Returns the model without the regressors whose columns are zero throughout a series. One with a fixed coefficient stays.
     *
     * @param notes is given a sentence for each that is dropped
     * @throws ResiduaException if such a column is not zero after the series, where a forecast would need its effect
     */
    public static ModelSpec dropFrom(ModelSpec spec, TimeSeries series, Consumer<String> notes) {
        ModelSpec kept = spec;
        for (Regressor regressor : spec.regressors()) {
            List<double[]> columns = regressor.covariates().stream()
                    .flatMap(name -> series.covariate(name).stream())
                    .toList();
            if (columns.isEmpty()
                    || spec.fixed().keySet().stream().anyMatch(regressor::hasCoefficient)
                    || !columns.stream().allMatch(column -> isZero(column, series.length()))) {
                continue;
            }
            if (!columns.stream().allMatch(column -> isZero(column, column.length))) {
                throw new ResiduaException("the regressor " + regressor + " cannot be estimated: it is zero at every"
                        + " observation, yet the forecast needs its effect; state the effect with --fix, or drop the"
                        + " regressor");
            }
            kept = kept.minus(regressor);
            notes.accept("The regressor " + regressor + " is always zero in this series, so it was left out.");
        }
        return kept;
    }

    private static boolean isZero(double[] column, int length) {
        return Arrays.stream(column).limit(length).noneMatch(value -> Math.abs(value) > 0);
    }
}
