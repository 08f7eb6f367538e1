package dev.residua.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LaggedRegressionTest {
    @Property(tries = 100, seed = "1")
    void equalsTheRegressionOnStoredColumns(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int lags, @ForAll @IntRange(max = 8) int first) {
        Random random = new Random(seed);
        double[] x = random.doubles(60).toArray();
        double[] other = random.doubles(60).toArray();
        double[][] columns = new double[lags + 1][];
        columns[0] = Arrays.copyOfRange(other, first, x.length);
        for (int lag = 1; lag <= lags; lag++) {
            int delay = lag;
            columns[lag] = IntStream.range(first, x.length)
                    .mapToDouble(t -> t < delay ? 0 : x[t - delay])
                    .toArray();
        }
        double[] y = Arrays.copyOfRange(x, first, x.length);
        double[] small = LeastSquares.of(columns[0]).residuals(y);
        double[] large = LeastSquares.of(columns).residuals(y);
        LaggedRegression regression = LaggedRegression.of(x, first, lags, other);
        assertThat(regression.partialRSquared())
                .isCloseTo(1 - LeastSquares.dot(large, large) / LeastSquares.dot(small, small), within(1e-10));
        assertThat(regression.rank()).isEqualTo(lags);
    }

    @Test
    void aColumnThatTheLagsExplainLowersTheRank() {
        double[] x = new Random(1).doubles(200).toArray();
        double[] smoothed = Polynomials.applyInverse(new double[] {1, -0.3}, Polynomials.apply(new double[] {0, 1}, x));
        assertThat(LaggedRegression.of(x, 0, 24, smoothed).rank()).isEqualTo(23);
    }
}
