package dev.residua.forecast.backtest;

import dev.residua.core.series.Backtest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The unit of each series of a pool. It comes from the first origin's forecasts, and never from the errors: skewed errors
 * divided by their own size have a mean that is not zero, and thousands of series would show it as a bias.
 */
final class Scales {
    private Scales() {}

    static double[] of(List<Backtest> backtests) {
        if (backtests.size() == 1) {
            Backtest only = backtests.get(0);
            double typical = IntStream.range(0, only.size())
                    .mapToDouble(row -> Math.abs(only.error(row)))
                    .average()
                    .orElse(0);
            return new double[] {typical > 0 ? typical : 1};
        }
        boolean byWidth = backtests.stream().allMatch(each -> each.probabilities().length > 1);
        double[] sizes = backtests.stream()
                .mapToDouble(each -> atFirstOrigin(each, byWidth))
                .toArray();
        double[] positive =
                Arrays.stream(sizes).filter(size -> size > 0).sorted().toArray();
        // A first forecast that happens to be near zero must not give its series all the weight.
        double floor = positive.length == 0 ? 1 : positive[positive.length / (byWidth ? 20 : 4)];
        return Arrays.stream(sizes).map(size -> size > floor ? size : floor).toArray();
    }

    private static double atFirstOrigin(Backtest backtest, boolean byWidth) {
        int last = backtest.probabilities().length - 1;
        return IntStream.range(0, backtest.size())
                .takeWhile(row -> backtest.origin(row) == backtest.origin(0))
                .mapToDouble(row -> byWidth
                        ? backtest.quantile(row, last) - backtest.quantile(row, 0)
                        : Math.abs(backtest.forecast(row)))
                .average()
                .orElse(0);
    }
}
