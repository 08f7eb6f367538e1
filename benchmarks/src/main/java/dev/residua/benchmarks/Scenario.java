package dev.residua.benchmarks;

import dev.residua.core.check.Cause;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * A way to simulate series, and the model that is fitted to them.
 *
 * @param causes what advice should name; empty if the model is correct
 */
record Scenario(
        String name, ModelSpec model, int period, Function<RandomGenerator, double[]> generator, Set<Cause> causes) {
    static Scenario of(
            String name, String model, int period, Function<RandomGenerator, double[]> generator, Cause... causes) {
        return new Scenario(name, ModelSpec.parse(model), period, generator, Set.of(causes));
    }

    /** Returns the series with this number, the same on any thread. */
    TimeSeries draw(long seed, int number) {
        SplittableRandom random =
                new SplittableRandom(new SplittableRandom(seed ^ name.hashCode()).nextLong() + number);
        return TimeSeries.of(generator.apply(random.split())).withPeriod(period);
    }
}
