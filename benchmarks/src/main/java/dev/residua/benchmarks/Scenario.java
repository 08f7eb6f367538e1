package dev.residua.benchmarks;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * A way to simulate series, and the model that is fitted to them.
 *
 * @param cause what advice should name; empty if the model is correct
 * @param directed the id of the check that is aimed at the fault; empty if none is singled out
 * @param isResiduals whether the series is checked as residuals, with no model
 */
record Scenario(
        String name,
        ModelSpec model,
        Function<RandomGenerator, TimeSeries> generator,
        String cause,
        String directed,
        boolean isResiduals) {

    static Scenario of(String name, String model, int period, Function<RandomGenerator, double[]> values) {
        return of(name, model, period, values, "");
    }

    static Scenario of(
            String name, String model, int period, Function<RandomGenerator, double[]> values, String cause) {
        return new Scenario(
                name,
                ModelSpec.parse(model),
                values.andThen(each -> TimeSeries.of(each).withPeriod(period)),
                cause,
                "",
                false);
    }

    Scenario then(BiFunction<TimeSeries, RandomGenerator, TimeSeries> change) {
        return new Scenario(
                name, model, random -> change.apply(generator.apply(random), random), cause, directed, isResiduals);
    }

    Scenario dated(Timeline timeline) {
        return then((series, random) -> series.withTimeline(timeline));
    }

    /** Returns the same fault in a series of months, where the checks of seasons and the calendar compete for α. */
    Scenario monthly() {
        return new Scenario(name + ", monthly", model, generator, cause, directed, isResiduals)
                .dated(Timeline.monthly(2000, 1));
    }

    Scenario asResiduals() {
        return new Scenario(name, model, generator, cause, directed, true);
    }

    Scenario aimedAt(String check, String itsCause) {
        return new Scenario(name, model, generator, itsCause, check, isResiduals);
    }

    /** Returns the series with this number, the same on any thread. */
    TimeSeries draw(long seed, int number) {
        SplittableRandom random =
                new SplittableRandom(new SplittableRandom(seed ^ name.hashCode()).nextLong() + number);
        return generator.apply(random.split());
    }
}
