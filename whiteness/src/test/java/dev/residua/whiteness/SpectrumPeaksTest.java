package dev.residua.whiteness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.Status;
import dev.residua.core.series.Residuals;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpectrumPeaksTest {
    private static long warnings(int series, double amplitude) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> IntStream.range(0, 144)
                        .mapToDouble(t -> random.nextGaussian() + amplitude * Math.cos(2 * Math.PI * 0.3482 * t))
                        .toArray())
                .limit(series)
                .filter(values -> new SpectrumPeaks()
                                .run(Residuals.of(values).withPeriod(12))
                                .status(0.05)
                        == Status.WARN)
                .count();
    }

    /** At most 5% of 1,000, plus three binomial standard errors. */
    @Test
    void noiseSeldomWarns() {
        assertThat(warnings(1000, 0)).isLessThanOrEqualTo(70);
    }

    @Test
    void aTradingDayCycleWarns() {
        assertThat(warnings(100, 1)).isGreaterThanOrEqualTo(90);
    }
}
