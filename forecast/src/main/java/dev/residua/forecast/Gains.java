package dev.residua.forecast;

import java.util.Arrays;

/** Turns the forecasts of a running total into those of what each step adds. Only those can be summed over a period. */
final class Gains {
    private Gains() {}

    /** The limits of a gain follow from those of the total only at the first step, and are {@code NaN} after it. */
    static ForecastSheet of(ForecastSheet totals) {
        double last = last(totals);
        return new ForecastSheet(
                totals.past().increments(),
                false,
                totals.horizon(),
                totals.coverages(),
                step -> totals.point().applyAsDouble(step)
                        - (step == 1 ? last : totals.point().applyAsDouble(step - 1)),
                (step, coverage) -> step == 1 ? totals.limit().at(1, coverage) - last : Double.NaN,
                (count, seed) -> along(totals.futures().draw(count, seed), totals));
    }

    static double[][] along(double[][] paths, ForecastSheet totals) {
        double last = last(totals);
        double[][] gains = new double[paths.length][totals.horizon()];
        for (int k = 0; k < paths.length; k++) {
            double[] path = paths[k];
            Arrays.setAll(gains[k], i -> path[i] - (i == 0 ? last : path[i - 1]));
        }
        return gains;
    }

    private static double last(ForecastSheet totals) {
        return totals.past().value(totals.past().length() - 1);
    }
}
