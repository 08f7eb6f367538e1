package dev.residua.overfitting.search;

import dev.residua.core.series.TimeSeries;
import java.util.Arrays;

/**
 * The share of the detrended series' variance that a slowly changing seasonal pattern explains. The trend is the mean
 * over one cycle, and the pattern the mean of the same season in the nearest cycles.
 */
public final class SeasonalStrength {
    /** Above this, a seasonal difference is taken. */
    public static final double STRONG = 0.55;

    private static final int CYCLES_EACH_SIDE = 3;

    private SeasonalStrength() {}

    /** Returns whether more than two cycles were observed. */
    static boolean isMeasurable(TimeSeries series) {
        return series.period() > 1 && series.observedCount() > 2 * series.period() + 3;
    }

    public static double of(double[] values, int period) {
        double[] trend = trend(interpolated(values), period);
        double[] detrended = new double[values.length];
        Arrays.setAll(detrended, t -> values[t] - trend[t]);
        double total = 0;
        double remainder = 0;
        for (int t = 0; t < values.length; t++) {
            double sum = 0;
            int count = 0;
            for (int cycle = -CYCLES_EACH_SIDE; cycle <= CYCLES_EACH_SIDE; cycle++) {
                int other = t + cycle * period;
                if (other >= 0 && other < values.length && !Double.isNaN(detrended[other])) {
                    sum += detrended[other];
                    count++;
                }
            }
            if (count > 1 && !Double.isNaN(detrended[t])) {
                double error = detrended[t] - sum / count;
                total += detrended[t] * detrended[t];
                // A mean of few cycles absorbs noise, which would make every short series look seasonal.
                remainder += error * error * count / (count - 1);
            }
        }
        return total > 0 ? Math.max(0, 1 - remainder / total) : 0;
    }

    /** The centred moving average, carried on to both ends with the slope of the nearest cycle. */
    private static double[] trend(double[] x, int period) {
        int half = period / 2;
        int last = x.length - 1 - half;
        double[] trend = new double[x.length];
        double window = Arrays.stream(x, 0, 2 * half).sum();
        for (int t = half; t <= last; t++) {
            window += x[t + half];
            trend[t] = (period % 2 == 0 ? window - (x[t - half] + x[t + half]) / 2 : window) / period;
            window -= x[t - half];
        }
        for (int step = 1; step <= half; step++) {
            trend[half - step] = trend[half] - step * (trend[half + period] - trend[half]) / period;
            trend[last + step] = trend[last] + step * (trend[last] - trend[last - period]) / period;
        }
        return trend;
    }

    /** Fills gaps with straight lines, and those at the ends with the nearest value. */
    private static double[] interpolated(double[] values) {
        double[] filled = values.clone();
        int previous = -1;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                for (int gap = previous + 1; gap < t; gap++) {
                    double slope = previous < 0 ? 0 : (values[t] - values[previous]) / (t - previous);
                    filled[gap] = values[t] - slope * (t - gap);
                }
                previous = t;
            }
        }
        Arrays.fill(filled, previous + 1, filled.length, values[previous]);
        return filled;
    }
}
