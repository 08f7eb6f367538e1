package dev.residua.report.effects;

import dev.residua.core.math.Tails;

/**
 * A figure on the transformed scale, with its 95% interval.
 *
 * @param lower {@code NaN} if there is no interval
 * @param pValue that of the hypothesis that the figure is zero, or {@code NaN}
 * @param fixed whether the user set it, so that it has no interval
 */
record Estimate(double value, double lower, double upper, double pValue, boolean fixed) {
    static final double COVERAGE = 0.95;
    static final double NORMAL_REACH = Tails.normalQuantile((1 + COVERAGE) / 2);

    /** Takes a standard error of {@code NaN} as unknown, and one of zero as that of a fixed coefficient. */
    static Estimate normal(double value, double error) {
        if (!(error > 0)) {
            return new Estimate(value, Double.NaN, Double.NaN, Double.NaN, error == 0);
        }
        double reach = NORMAL_REACH * error;
        return new Estimate(value, value - reach, value + reach, Tails.twoSidedNormal(value / error), false);
    }

    /** Returns the mean of two or more values, with Student's interval. */
    static Estimate meanOf(double[] values) {
        int count = values.length;
        double mean = 0;
        for (double value : values) {
            mean += value / count;
        }
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        double error = Math.sqrt(squares / (count - 1) / count);
        if (!(error > 0)) {
            return normal(mean, Double.NaN);
        }
        double reach = Tails.studentQuantile((1 + COVERAGE) / 2, count - 1) * error;
        return new Estimate(mean, mean - reach, mean + reach, Tails.twoSidedStudent(mean / error, count - 1), false);
    }

    Estimate withPValue(double newPValue) {
        return new Estimate(value, lower, upper, newPValue, fixed);
    }

    /** Stretches the interval about the figure. The p-value would no longer fit it, and is dropped. */
    Estimate widened(double factor) {
        return new Estimate(
                value, value - factor * (value - lower), value + factor * (upper - value), Double.NaN, fixed);
    }

    /** Takes a factor above zero. */
    Estimate times(double factor) {
        return new Estimate(factor * value, factor * lower, factor * upper, pValue, fixed);
    }

    boolean mayBeZero() {
        return lower <= 0 && upper >= 0;
    }

    /** Returns whether chance could explain it, given that it is the most extreme of so many. */
    boolean mayBeChanceAmong(int count) {
        return pValue * count > 1 - COVERAGE;
    }
}
