package dev.residua.calendar.dates;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;

/**
 * The cosines and sines of a cycle's harmonics. They are worked out for one turn where that is a whole number of
 * observations, and otherwise for the whole series. The first harmonic is kept, as every refit needs it again.
 */
public final class Waves {
    private static final int VALUES_KEPT = 1_000_000;
    private static final int LEAST_WEIGHT = 100;
    private static final Cache<List<Object>, Waves> KNOWN = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(VALUES_KEPT)
            .weigher((List<Object> key, Waves waves) -> Math.max(LEAST_WEIGHT, waves.turn()))
            .build();

    private final int length;
    private final double[] firstCosine;
    private final double[] firstSine;

    private Waves(Cycle cycle, TimeSeries series, int length) {
        double[] angles = cycle.angles(series, cycle.repeatsAfter(series, length));
        this.length = length;
        firstCosine = Arrays.stream(angles).map(Math::cos).toArray();
        firstSine = Arrays.stream(angles).map(Math::sin).toArray();
    }

    public static Waves of(Cycle cycle, TimeSeries series, int length) {
        return KNOWN.asMap()
                .computeIfAbsent(List.of(cycle, series.timeline(), length), key -> new Waves(cycle, series, length));
    }

    /** Returns the length of the arrays that {@link #forEach} hands over. */
    public int turn() {
        return firstCosine.length;
    }

    /** Returns a new array that repeats the values of one turn over the whole series. */
    public double[] repeated(double[] turn) {
        double[] values = Arrays.copyOf(turn, length);
        for (int done = turn.length; done < length; done *= 2) {
            System.arraycopy(values, 0, values, done, Math.min(done, length - done));
        }
        return values;
    }

    /** Sums a series over its turns. A wave has the same product with those sums as with the series. */
    public double[] folded(double[] values) {
        double[] sums = new double[turn()];
        for (int from = 0; from < values.length; from += sums.length) {
            int count = Math.min(sums.length, values.length - from);
            for (int t = 0; t < count; t++) {
                sums[t] += values[from + t];
            }
        }
        return sums;
    }

    /** Hands over one turn of each harmonic up to {@code highest}. The arrays are reused, so copy what is to be kept. */
    public void forEach(int highest, Visitor visitor) {
        double[] cosine = firstCosine.clone();
        double[] sine = firstSine.clone();
        for (int harmonic = 1; harmonic <= highest; harmonic++) {
            visitor.visit(harmonic, cosine, sine);
            for (int t = 0; t < cosine.length; t++) {
                double turned = cosine[t] * firstCosine[t] - sine[t] * firstSine[t];
                sine[t] = sine[t] * firstCosine[t] + cosine[t] * firstSine[t];
                cosine[t] = turned;
            }
        }
    }

    /** Receives one harmonic. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int harmonic, double[] cosine, double[] sine);
    }
}
