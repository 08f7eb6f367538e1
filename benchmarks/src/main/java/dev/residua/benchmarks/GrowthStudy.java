package dev.residua.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Shows how the time and memory of whole jobs grow, from the usual size to ten times that. Each job chooses a model for
 * a simulated series and checks it, on one thread. P-values are asymptotic, since the count of replicates changes with
 * the size.
 */
public final class GrowthStudy {
    private static final int GROWTH = 10;
    private static final int SERIES = 2;
    private static final long WARM_UP_NANOS = 30_000_000_000L;
    private static final double GAP_SHARE = 0.02;
    private static final int DAYS_AN_OUTLIER = 500;
    private static final Diagnostics DIAGNOSTICS =
            Diagnostics.discover().withThreads(1).withReplicates(0);

    private GrowthStudy() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        System.out.println("| series | usual n | ms | MB allocated | time at 10 n | memory at 10 n |");
        print("days with holidays, a yearly cycle, outliers and 2% gaps", 1461, GrowthStudy::days);
        print("months with trading days and three outliers", 144, GrowthStudy::months);
    }

    private static void print(String name, int length, BiFunction<Integer, SplittableRandom, TimeSeries> generator) {
        List<TimeSeries> usual = draw(generator, length, GROWTH * SERIES);
        List<TimeSeries> larger = draw(generator, GROWTH * length, SERIES);
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            Cost.of(usual);
            Cost.of(larger);
        }
        Cost small = Cost.of(usual);
        Cost large = Cost.of(larger);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.0f | %.0f | %.1f | %.1f |%n",
                name,
                length,
                small.nanos / 1e6,
                small.bytes / 1e6,
                large.nanos / small.nanos,
                large.bytes / small.bytes);
    }

    private static List<TimeSeries> draw(
            BiFunction<Integer, SplittableRandom, TimeSeries> generator, int length, int count) {
        SplittableRandom random = new SplittableRandom(length);
        return Stream.generate(() -> generator.apply(length, random))
                .limit(count)
                .toList();
    }

    private static TimeSeries days(int length, SplittableRandom random) {
        Timeline dates = Timeline.of(Frequency.DAILY, LocalDate.of(1985, 1, 1).atStartOfDay());
        double[] values = simulate("(1 0 0)(0 1 1)", dates, length, random, 0.5, -0.85);
        add(values, dates, "holidays[US]", -5);
        add(values, dates, "fourier[year:2]", 2);
        for (int t = 0; t < length; t++) {
            values[t] += random.nextInt(DAYS_AN_OUTLIER) == 0 ? 8 : 0;
            values[t] = random.nextDouble() < GAP_SHARE ? Double.NaN : values[t];
        }
        return TimeSeries.of(values).withTimeline(dates);
    }

    private static TimeSeries months(int length, SplittableRandom random) {
        Timeline dates = Timeline.monthly(1905, 1);
        double[] values = simulate("(0 1 1)(0 1 1)", dates, length, random, -0.4, -0.6);
        add(values, dates, "td1", 0.2);
        for (OutlierType type : List.of(OutlierType.AO, OutlierType.LS, OutlierType.TC)) {
            add(values, dates, type + dates.label(random.nextInt(length / 10, length)), 6);
        }
        return TimeSeries.of(values).withTimeline(dates);
    }

    private static double[] simulate(
            String model, Timeline dates, int length, SplittableRandom random, double... coefficients) {
        return ArimaProcess.of(ModelSpec.parse(model), dates.naturalPeriod())
                .withCoefficients(coefficients)
                .simulate(length, random);
    }

    private static void add(double[] values, Timeline dates, String regressor, double size) {
        TimeSeries series = TimeSeries.of(values).withTimeline(dates);
        ArimaProcess noise = ArimaProcess.of(ModelSpec.arima(0, 0, 0), series.period());
        for (double[] column : Regressor.parse(regressor).columns(series, values.length, noise)) {
            Arrays.setAll(values, t -> values[t] + size * column[t]);
        }
    }

    /** The means over some series. */
    private record Cost(double nanos, double bytes) {
        static Cost of(List<TimeSeries> all) {
            ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long nanos = System.nanoTime();
            long bytes = thread.getCurrentThreadAllocatedBytes();
            all.forEach(series -> DIAGNOSTICS.run(DIAGNOSTICS.choose(series).model()));
            return new Cost(
                    (double) (System.nanoTime() - nanos) / all.size(),
                    (double) (thread.getCurrentThreadAllocatedBytes() - bytes) / all.size());
        }
    }
}
