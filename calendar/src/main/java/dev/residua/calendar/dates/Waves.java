package dev.residua.calendar.dates;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;

/** The cosines and sines of a cycle's harmonics at each observation. They are kept, as every refit needs them again. */
public final class Waves {
    private static final int VALUES_KEPT = 2_000_000;
    private static final Cache<List<Object>, Waves> KNOWN = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(VALUES_KEPT)
            .weigher((List<Object> key, Waves waves) -> waves.firstCosine.length)
            .build();

    private final double[] firstCosine;
    private final double[] firstSine;

    private Waves(double[] angles) {
        firstCosine = Arrays.stream(angles).map(Math::cos).toArray();
        firstSine = Arrays.stream(angles).map(Math::sin).toArray();
    }

    public static Waves of(Cycle cycle, TimeSeries series, int length) {
        return KNOWN.asMap()
                .computeIfAbsent(
                        List.of(cycle, series.timeline(), length), key -> new Waves(cycle.angles(series, length)));
    }

    /** Hands over harmonics 1 to {@code highest} in turn. The arrays are reused, so the visitor must copy what it keeps. */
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
