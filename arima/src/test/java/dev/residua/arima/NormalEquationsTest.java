package dev.residua.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NormalEquationsTest {
    @Test
    void recoversExactCoefficientsAndDeclinesDependentColumns() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] data = new double[15][100];
        for (int j = 1; j < data.length; j++) {
            for (int t = 3 * j; t < 100; t++) {
                data[j][t] = random.nextGaussian();
                data[0][t] += j * data[j][t];
            }
        }
        assertThat(new NormalEquations().solve(data).orElseThrow())
                .containsExactly(IntStream.rangeClosed(1, 14).asDoubleStream().toArray(), within(1e-9));
        Arrays.setAll(data[14], t -> data[13][t] + 1e-5 * data[14][t]);
        assertThat(new NormalEquations().solve(data)).isEmpty();
    }

    @Test
    void aKeptFactorGivesTheAnswerOfOrthogonalisingWhetherTheColumnsMoveLittleOrMuch() {
        SplittableRandom random = new SplittableRandom(2);
        double[][] data = new double[51][700];
        NormalEquations equations = new NormalEquations();
        for (double change : new double[] {1, 1e-4, 0.02, 0.3, 3, 1e-3}) {
            for (double[] column : data) {
                Arrays.setAll(column, t -> column[t] + change * random.nextGaussian());
            }

            assertThat(equations.solve(data).orElseThrow())
                    .containsExactly(
                            LeastSquares.of(Arrays.copyOfRange(data, 1, data.length))
                                    .coefficients(data[0]),
                            within(1e-8));
        }
    }
}
