package dev.residua.testkit;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.Tails;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import java.util.List;

/** A backtest of a random walk, whose forecasts and 80% intervals are right if its steps are normal noise. */
final class WalkBacktest {
    private static final int HORIZON = 3;
    private static final double HALF_WIDTH = Tails.normalQuantile(0.9);

    private WalkBacktest() {}

    /** Takes the steps, and the standard deviation that the forecaster believes them to have. */
    static CheckContext of(TimeSeries steps, double deviation) {
        TimeSeries padded = steps.withLeadingGaps(1);
        double[] levels = new double[padded.length()];
        double[] observed = new double[padded.length()];
        for (int t = 1; t < levels.length; t++) {
            boolean isGap = Double.isNaN(padded.value(t));
            levels[t] = levels[t - 1] + (isGap ? 0 : padded.value(t));
            observed[t] = isGap ? Double.NaN : levels[t];
        }
        Backtest.Builder backtest = Backtest.builder(padded.withValues(observed), "walk", 0.1, 0.9);
        for (int origin = 0; origin < levels.length; origin++) {
            for (int horizon = 1; horizon <= HORIZON; horizon++) {
                double half = HALF_WIDTH * deviation * Math.sqrt(horizon);
                backtest.add(origin, horizon, levels[origin], levels[origin] - half, levels[origin] + half);
            }
        }
        return CheckContext.of(List.of(backtest.build()));
    }
}
