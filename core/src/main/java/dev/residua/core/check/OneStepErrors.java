package dev.residua.core.check;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The errors of a backtest that do not overlap, and so can stand in for residuals. */
final class OneStepErrors {
    private OneStepErrors() {}

    /** A pool has none, since its series cannot be laid end to end. */
    static Residuals of(List<Backtest> backtests) {
        if (backtests.isEmpty()) {
            throw new ResiduaException("there is no backtest to judge");
        }
        return backtests.size() == 1
                ? of(backtests.get(0))
                : Residuals.of(TimeSeries.of().withName("all series"));
    }

    /** Each error is divided by the width of its interval, if all have one: a variance that was foreseen is no fault. */
    private static Residuals of(Backtest backtest) {
        int[] rows = IntStream.range(0, backtest.size())
                .filter(row -> backtest.horizon(row) == 1)
                .toArray();
        int last = backtest.probabilities().length - 1;
        double[] widths = Arrays.stream(rows)
                .mapToDouble(row -> last < 1 ? 0 : backtest.quantile(row, last) - backtest.quantile(row, 0))
                .toArray();
        boolean hasWidths = Arrays.stream(widths).allMatch(width -> width > 0);
        double[] errors = new double[backtest.actual().length()];
        Arrays.fill(errors, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            errors[backtest.origin(rows[i]) + 1] = backtest.error(rows[i]) / (hasWidths ? widths[i] : 1);
        }
        return Residuals.of(backtest.actual().withValues(errors));
    }
}
