package dev.residua.core.check;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The one-step errors of a backtest, which stand in for residuals. Where most are lacking, they are estimated. */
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
        int span = backtest.origin(backtest.size() - 1) - backtest.origin(0) + 1;
        if (2 * rows.length <= span) {
            return estimated(backtest);
        }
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

    /** Takes each time's latest forecast, less what the errors of that origin a step and a season earlier predict. */
    private static Residuals estimated(Backtest backtest) {
        double[] errors =
                IntStream.range(0, backtest.size()).mapToDouble(backtest::error).toArray();
        errors = withoutCarryOver(backtest, errors, 1);
        if (backtest.actual().period() > 1) {
            errors = withoutCarryOver(backtest, errors, backtest.actual().period());
        }
        double[] byTime = new double[backtest.actual().length()];
        Arrays.fill(byTime, Double.NaN);
        for (int row = 0; row < backtest.size(); row++) {
            if (backtest.horizon(row) == 1 || hasEarlier(backtest, row, 1)) {
                byTime[backtest.origin(row) + backtest.horizon(row)] = errors[row];
            }
        }
        return Residuals.of(backtest.actual().withValues(byTime));
    }

    private static double[] withoutCarryOver(Backtest backtest, double[] errors, int lag) {
        double products = 0;
        double squares = 0;
        for (int row = 0; row < errors.length; row++) {
            if (hasEarlier(backtest, row, lag)) {
                products += errors[row] * errors[row - lag];
                squares += errors[row - lag] * errors[row - lag];
            }
        }
        double share = Double.isFinite(products / squares) ? products / squares : 0;
        return IntStream.range(0, errors.length)
                .mapToDouble(row -> errors[row] - (hasEarlier(backtest, row, lag) ? share * errors[row - lag] : 0))
                .toArray();
    }

    private static boolean hasEarlier(Backtest backtest, int row, int lag) {
        return row >= lag
                && backtest.origin(row - lag) == backtest.origin(row)
                && backtest.horizon(row - lag) == backtest.horizon(row) - lag;
    }
}
