package dev.residua.core.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OrderingTest {
    private static final double[] AWKWARD = {
        Double.NaN, Double.POSITIVE_INFINITY, -Double.MAX_VALUE, Double.MAX_VALUE, Double.MIN_VALUE, 0, -0.0, 1
    };

    private static final List<ToDoubleFunction<SplittableRandom>> SAMPLES = List.of(
            SplittableRandom::nextGaussian,
            random -> random.nextInt(4),
            random -> Math.exp(100 * random.nextGaussian()),
            random -> Double.MIN_VALUE * random.nextInt(100),
            random -> random.nextInt(10) == 0 ? AWKWARD[random.nextInt(AWKWARD.length)] : random.nextDouble());

    @Property(tries = 300, seed = "1")
    void agreesWithAStableSortByComparison(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ToDoubleFunction<SplittableRandom> sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
        double[] values = new double[random.nextInt(400)];
        Arrays.setAll(values, i -> sample.applyAsDouble(random));

        assertThat(Ordering.rising(values))
                .containsExactly(IntStream.range(0, values.length)
                        .filter(i -> !Double.isNaN(values[i]))
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> values[i] + 0.0))
                        .mapToInt(i -> i)
                        .toArray());
    }
}
