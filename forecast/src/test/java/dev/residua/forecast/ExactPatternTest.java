package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExactPatternTest {
    private static Optional<ExactPattern> in(int n, IntToDoubleFunction value) {
        return ExactPattern.in(
                TimeSeries.of(IntStream.range(0, n).mapToDouble(value).toArray()));
    }

    @Test
    void rulesAreContinued() {
        List<IntToDoubleFunction> rules = List.of(
                t -> 0, t -> 7.5, t -> 3 - 0.1 * t, t -> Math.pow(1.05, t), t -> t % 5 * 11, t -> t % 3 + 0.7 * t);
        for (IntToDoubleFunction rule : rules) {
            assertThat(in(24, t -> t == 4 ? Double.NaN : rule.applyAsDouble(t))
                            .orElseThrow()
                            .point(3))
                    .isCloseTo(rule.applyAsDouble(26), within(1e-9));
        }
    }

    @Test
    void aRareBlipIsNamedAndNotRepeated() {
        ExactPattern pattern = in(40, t -> t == 12 ? 9 : t % 2).orElseThrow();
        assertThat(pattern.point(1)).isZero();
        assertThat(pattern).hasToString("The series repeats a cycle of 2, except for 13");
        assertThat((Double) pattern.toSummary(1, 0.95)
                        .tables()
                        .get(0)
                        .cell(0, "upper95")
                        .orElseThrow())
                .isCloseTo(1.959964 * 9 / Math.sqrt(40), within(1e-5));
    }

    @Test
    void whatMayBeAChangeOrChanceIsNoPattern() {
        assertThat(in(40, t -> t == 39 ? 9 : 1)).isEmpty();
        assertThat(in(90, t -> t >= 87 ? 9 : 1)).isEmpty();
        assertThat(in(60, t -> t % 13 == 5 ? t : 0)).isEmpty();
        assertThat(in(3, t -> t)).isEmpty();
        assertThat(in(50, t -> t + 1e-6 * Math.sin(t * t))).isEmpty();
    }
}
