package dev.residua.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.testkit.Services;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Series that resemble one of the kinds, and are none. */
class OrdinarySeriesTest {
    private static final int SERIES = 40;

    static Stream<DiagnosticCheck> checks() {
        return Stream.of(new RunningTotal(), new InactiveSpan(), new FixedZeros(), new LowCounts(), new BoundedRange());
    }

    static Stream<Named<Function<Data, TimeSeries>>> lookalikes() {
        return Stream.of(
                Named.of("a steady rise from zero", data -> Data.summed(Data.monthly(80, t -> data.normal(10, 1)))),
                Named.of(
                        "exponential growth",
                        data -> Data.monthly(80, t -> Math.exp(0.06 * t + data.normal(0, 0.008)))),
                Named.of(
                        "a price that is seldom raised",
                        data -> Data.summed(Data.monthly(80, t -> t == 0 ? 120 : 2.5 * data.poisson(0.15)))),
                Named.of(
                        "an index below 100",
                        data -> Data.summed(Data.monthly(80, t -> t == 0 ? 60 : data.normal(0.2, 1)))),
                Named.of(
                        "an index with a slump",
                        data -> Data.monthly(120, t -> data.normal(t == 90 ? 65 : t == 91 ? 72 : 80, 0.4))),
                Named.of("ratings", data -> Data.monthly(120, t -> Math.rint(data.normal(4, 0.5)))),
                Named.of("larger counts", data -> Data.monthly(80, t -> data.poisson(12))),
                Named.of(
                        "a week of holidays at the end",
                        data -> Data.dated(Frequency.DAILY, 300, t -> t > 292 ? 0 : data.normal(300, 20))),
                Named.of(
                        "one shut month",
                        data -> Data.dated(Frequency.DAILY, 300, t -> t >= 90 && t < 120 ? 0 : data.normal(300, 20))));
    }

    @ParameterizedTest
    @MethodSource("lookalikes")
    void noCheckObjects(Function<Data, TimeSeries> generator) {
        Data data = new Data(2);
        for (int i = 0; i < SERIES; i++) {
            TimeSeries series = generator.apply(data);
            assertThat(checks())
                    .allMatch(check -> Data.run(check, series, "(0 1 0)").isSkipped());
        }
    }

    @Test
    void aThinDemandIsNeitherClosedNorStopped() {
        Data data = new Data(3);
        long claims = IntStream.range(0, 500)
                .mapToObj(i -> Data.monthly(48, t -> data.poisson(0.35)))
                .filter(series ->
                        ZeroRun.in(series).isPresent() || ShutTimes.in(series).isPresent())
                .count();

        // Each of the two is held to 0.001, so three claims have a chance of 8% at most.
        assertThat(claims).isLessThan(3);
    }

    @Test
    void everyCheckIsDeclared() {
        assertThat(Services.verify(LowCounts.class)).hasSize(5);
    }
}
