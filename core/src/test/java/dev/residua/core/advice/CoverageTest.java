package dev.residua.core.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.series.Residuals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A third of the residuals are ±3 and the rest ±1, so σ is 1.91 and the 80% interval, ±2.45, holds just the calm ones. A sign
 * of variance that picks out all the wild ones finds an error of 0.8, and one that picks at random about 0.13.
 */
class CoverageTest {
    private static Residuals wildAt(int length, IntPredicate isWild) {
        return Residuals.of(IntStream.range(0, length)
                .mapToDouble(t -> (isWild.test(t) ? 3 : 1) * (t % 2 * 2 - 1))
                .toArray());
    }

    /** Picks a third of the places in a cycle, at random. */
    private static IntPredicate scattered(int cycle) {
        List<Integer> places = new ArrayList<>(IntStream.range(0, cycle).boxed().toList());
        Collections.shuffle(places, new Random(1));
        return t -> places.get(t % cycle) < cycle / 3;
    }

    private static Worth worth(Residuals residuals, Cause cause, OptionalDouble overall) {
        return Coverage.of(CheckContext.of(residuals), cause, overall);
    }

    private static double error(Residuals residuals, Cause cause) {
        return worth(residuals, cause, OptionalDouble.empty()).coverageError().orElseThrow();
    }

    /** Of the 20 values that follow a wild one, 19 are wild; and the first of a burst comes after the longest calm. */
    @Test
    void shortBurstsShowInTheRecentPastOnly() {
        Residuals bursts = wildAt(3000, t -> t % 60 < 20);
        assertThat(error(bursts, Cause.VOLATILITY_CLUSTERING)).isCloseTo(0.8 - 0.05, within(1e-12));
        assertThat(worth(bursts, Cause.VOLATILITY_CLUSTERING, OptionalDouble.empty())
                        .finding())
                .contains("80% intervals", "5% of the values in turbulent stretches", "95% in calm ones");
        assertThat(error(bursts, Cause.CHANGING_VARIANCE)).isLessThan(0.5);
    }

    /** Looking both ways leaves in doubt only the one value at either edge of the 100. */
    @Test
    void aSlowChangeShowsInTheNeighboursOnBothSides() {
        assertThat(error(wildAt(300, t -> t >= 100 && t < 200), Cause.CHANGING_VARIANCE))
                .isCloseTo(0.79, within(0.011));
    }

    @Test
    void wildSeasonsShowInTheOtherCycles() {
        Residuals seasonal = wildAt(600, scattered(120));
        assertThat(error(seasonal.withPeriod(120), Cause.CHANGING_VARIANCE)).isCloseTo(0.8, within(1e-12));
        assertThat(error(seasonal, Cause.CHANGING_VARIANCE)).isLessThan(0.5);
    }

    @Test
    void noResidualIsASignOfItsOwnVariance() {
        assertThat(error(wildAt(600, scattered(600)).withPeriod(300), Cause.CHANGING_VARIANCE))
                .isLessThan(0.5);
    }

    @Test
    void aVarianceThatFollowsTheLevelShowsInTheFittedValues() {
        IntPredicate isWild = scattered(600);
        Residuals residuals = wildAt(600, isWild)
                .withFittedValues(IntStream.range(0, 600)
                        .mapToDouble(t -> isWild.test(t) ? 30 : 10)
                        .toArray());
        assertThat(error(residuals, Cause.CHANGING_VARIANCE)).isCloseTo(0.8, within(1e-12));
        assertThat(error(residuals, Cause.VOLATILITY_CLUSTERING)).isLessThan(0.5);
    }

    /** Every ±1 is inside the 80% interval. The error of 0.2, less 2√(0.8·0.2/n), is 0.016 for 19 values and 0.021 for 20. */
    @Test
    void aMissMustBeBeyondChanceUnlessNothingElseWasMeasured() {
        OptionalDouble noGain = OptionalDouble.of(0);
        assertThat(worth(wildAt(20, t -> false), Cause.NON_NORMAL, noGain).isNegligible())
                .isFalse();
        double[] withGap = wildAt(20, t -> false).values();
        withGap[7] = Double.NaN;
        Residuals nineteen = Residuals.of(withGap);
        assertThat(error(nineteen, Cause.NON_NORMAL)).isCloseTo(0.2, within(1e-12));
        assertThat(worth(nineteen, Cause.NON_NORMAL, noGain).isNegligible()).isTrue();
        assertThat(worth(nineteen, Cause.NON_NORMAL, OptionalDouble.empty()).isNegligible())
                .isFalse();
    }
}
