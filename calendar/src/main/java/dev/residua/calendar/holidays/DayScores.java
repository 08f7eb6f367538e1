package dev.residua.calendar.holidays;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.residua.calendar.dates.Cycle;
import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Waves;
import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Ordering;
import dev.residua.core.math.Tails;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How unusual each day is, or each week or month where the series has no days. The scores are the normal scores of
 * ranks, so no wild value can pass for a holiday: only days that recur can add up.
 */
final class DayScores {
    /** Fewer days than this do not show that something recurs. */
    static final int FEWEST_DAYS = 3;

    /** Each score is measured against the spread of this many on either side, as some seasons are noisier. */
    private static final int NEIGHBOURS = 30;

    /** The days on either side that show the level of the season. */
    private static final long SEASON_REACH = 45;

    private static final int CENTRING_PASSES = 3;
    private static final int LONGEST_TRACE = 48;

    private static final LoadingCache<Integer, double[]> NORMAL_SCORES = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(64)
            .build(CacheLoader.from(DayScores::normalScores));

    /** {@code NaN} where a day has no residual. */
    private final double[] scores;

    private final int count;

    DayScores(CheckContext context, DayGrid days) {
        TimeSeries residuals = context.residuals().asSeries();
        double[] raw =
                DayGrid.hasTimesOfDay(residuals.timeline().orElseThrow()) ? byDay(context, days) : residuals.values();
        if (!DayGrid.isMonthlyOrLonger(days.timeline())) {
            centreLocally(raw, days);
        }
        if (!days.isCoarse()) {
            centreWeekdays(raw, days);
            raw = evenSpread(raw);
        }
        int[] order = Ordering.rising(raw);
        scores = ranked(raw, order);
        count = order.length;
    }

    /** Returns the grid that the scores lie on: the series' own, or that of its days. */
    static DayGrid grid(TimeSeries series) {
        Timeline dates = series.timeline().orElseThrow();
        if (!DayGrid.hasTimesOfDay(dates)) {
            return DayGrid.of(dates, series.length());
        }
        long days = ChronoUnit.DAYS.between(
                dates.dateTime(0).toLocalDate(),
                dates.dateTime(series.length() - 1).toLocalDate());
        return DayGrid.of(Timeline.of(Frequency.DAILY, dates.dateTime(0)), Math.toIntExact(days + 1));
    }

    /** Returns how many of some days have a score. */
    int seen(int[] days) {
        int seen = 0;
        for (int day : days) {
            seen += Double.isNaN(scores[day]) ? 0 : 1;
        }
        return seen;
    }

    /** Returns the sum of some days' scores over its standard error, or 0 if fewer than {@code fewest} have one. */
    double z(int[] days, int fewest) {
        int seen = 0;
        double sum = 0;
        for (int day : days) {
            if (!Double.isNaN(scores[day])) {
                seen++;
                sum += scores[day];
            }
        }
        return seen < fewest || seen == count ? 0 : sum / Math.sqrt(seen * (1 - (double) seen / count));
    }

    /** Does the same for days with weights, which must be 0 where there is no score. */
    double z(double[] weights) {
        double sum = 0;
        for (int day = 0; day < weights.length; day++) {
            sum += weights[day] == 0 || Double.isNaN(scores[day]) ? 0 : weights[day] * scores[day];
        }
        double squares = LeastSquares.dot(weights, weights);
        return squares > 0 ? sum / Math.sqrt(squares) : 0;
    }

    /** Matches each day's residuals with the trace that a rise around midday would leave in them. */
    private static double[] byDay(CheckContext context, DayGrid days) {
        TimeSeries residuals = context.residuals().asSeries();
        DayGrid times = DayGrid.of(residuals.timeline().orElseThrow(), residuals.length());
        Waves waves = Waves.of(Cycle.DAY, residuals, residuals.length());
        double[] ofOneDay = new double[waves.turn()];
        waves.forEach(1, (harmonic, cosine, sine) -> Arrays.setAll(ofOneDay, t -> 1 - 0.9 * cosine[t]));
        double[] rise = waves.repeated(ofOneDay);
        int reach = (int) Math.min(LONGEST_TRACE, Math.ceil(Cycle.DAY.length(residuals)));
        double[] weights =
                context.model().map(model -> model.process().piWeights(reach)).orElse(new double[] {1});
        double[] sums = new double[days.length()];
        double[] squares = new double[days.length()];
        int midnight = 0;
        for (int t = 0; t < rise.length; t++) {
            midnight = times.day(t) == times.day(midnight) ? midnight : t;
            if (!Double.isNaN(residuals.value(t))) {
                double trace = 0;
                for (int lag = 0; lag <= t - midnight && lag < weights.length; lag++) {
                    trace += weights[lag] * rise[t - lag];
                }
                int day = (int) (times.day(t) - days.day(0));
                sums[day] += trace * residuals.value(t);
                squares[day] += trace * trace;
            }
        }
        Arrays.setAll(sums, day -> sums[day] / Math.sqrt(squares[day]));
        return sums;
    }

    /**
     * Many holidays are Mondays, so a weekly pattern that the model lacks would look like them. The means are Huber's,
     * or one wild value would make such a pattern.
     */
    private static void centreWeekdays(double[] values, DayGrid days) {
        int[] weekdays = new int[values.length];
        Arrays.setAll(weekdays, t -> Math.floorMod(days.day(t), 7));
        for (int pass = 0; pass < CENTRING_PASSES; pass++) {
            double limit = 2 * meanSize(values);
            double[] sums = new double[7];
            int[] counts = new int[7];
            for (int t = 0; t < values.length; t++) {
                if (!Double.isNaN(values[t])) {
                    sums[weekdays[t]] += values[t] > limit ? limit : values[t] < -limit ? -limit : values[t];
                    counts[weekdays[t]]++;
                }
            }
            for (int t = 0; t < values.length; t++) {
                values[t] -= sums[weekdays[t]] / counts[weekdays[t]];
            }
        }
    }

    /** A season that the model lacks would make the days of every holiday in it look alike. Wild values are cut back. */
    private static void centreLocally(double[] values, DayGrid days) {
        int reach = (int) Math.max(FEWEST_DAYS, SEASON_REACH * days.length() / (days.day(days.length()) - days.day(0)));
        double limit = 2 * meanSize(values);
        double[] means = localMeans(values, value -> Math.max(-limit, Math.min(limit, value)), reach);
        Arrays.setAll(values, t -> values[t] - means[t]);
    }

    private static double meanSize(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += Math.abs(value);
                count++;
            }
        }
        return sum / count;
    }

    private static double[] evenSpread(double[] values) {
        double[] even = localMeans(values, Math::abs, NEIGHBOURS);
        Arrays.setAll(even, t -> values[t] / even[t]);
        return even;
    }

    /** Returns the mean of a function of the values within reach of each. */
    private static double[] localMeans(double[] values, DoubleUnaryOperator function, int reach) {
        double[] sums = new double[values.length + 1];
        int[] counts = new int[values.length + 1];
        for (int t = 0; t < values.length; t++) {
            sums[t + 1] = sums[t] + (Double.isNaN(values[t]) ? 0 : function.applyAsDouble(values[t]));
            counts[t + 1] = counts[t] + (Double.isNaN(values[t]) ? 0 : 1);
        }
        double[] means = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            int from = Math.max(0, t - reach);
            int to = Math.min(values.length, t + reach + 1);
            means[t] = (sums[to] - sums[from]) / (counts[to] - counts[from]);
        }
        return means;
    }

    /** Equal values share the mean of their scores. */
    private static double[] ranked(double[] values, int[] order) {
        double[] byRank = NORMAL_SCORES.getUnchecked(order.length);
        double[] scores = new double[values.length];
        Arrays.fill(scores, Double.NaN);
        for (int from = 0, to = 0; from < order.length; from = to) {
            double sum = 0;
            for (; to < order.length && values[order[to]] == values[order[from]]; to++) {
                sum += byRank[to];
            }
            for (int rank = from; rank < to; rank++) {
                scores[order[rank]] = sum / (to - from);
            }
        }
        return scores;
    }

    /** Blom's positions. */
    private static double[] normalScores(int count) {
        return IntStream.range(0, count)
                .mapToDouble(rank -> Tails.normalQuantile((rank + 0.625) / (count + 0.25)))
                .toArray();
    }
}
