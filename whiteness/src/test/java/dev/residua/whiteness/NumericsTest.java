package dev.residua.whiteness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.check.CheckContext;
import dev.residua.core.series.Residuals;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumericsTest {
    @ParameterizedTest
    @ValueSource(ints = {12, 131, 1000, 1001, 1024, 1366})
    void periodogramEqualsTheDefinition(int n) {
        double[] x = Data.noise(n, n);
        double[] expected = new double[(n - 1) / 2];
        for (int j = 0; j < expected.length; j++) {
            double step = 2 * Math.PI * (j + 1) / n;
            expected[j] = Math.pow(
                            IntStream.range(0, n)
                                    .mapToDouble(t -> x[t] * Math.cos(step * t))
                                    .sum(),
                            2)
                    + Math.pow(
                            IntStream.range(0, n)
                                    .mapToDouble(t -> x[t] * Math.sin(step * t))
                                    .sum(),
                            2);
        }
        assertThat(Periodogram.of(x)).containsExactly(expected, within(1e-6 * n));
    }

    /** From SciPy's {@code multivariate_normal.cdf} at the four corners. */
    @ParameterizedTest
    @CsvSource({"2, 0.7, 0.0762773462", "1, -0.3, 0.5230712289", "5, 0.9, 1.01216816e-6"})
    void largestOfTwoNormals(double z, double correlation, double tail) {
        assertThat(LargestNormal.chain(z, correlation)).isCloseTo(tail, withinPercentage(0.05));
    }

    @Test
    void anUncorrelatedChainIsIndependent() {
        assertThat(LargestNormal.chain(2.5, 0, 0)).isCloseTo(LargestNormal.independent(2.5, 3), withinPercentage(0.05));
    }

    @Property(tries = 50, seed = "1")
    void pairsAtOneLagAgreeWithTheContext(@ForAll long seed, @ForAll @IntRange(min = 1, max = 45) int lag) {
        double[] values = Arrays.stream(Data.noise(40, seed))
                .map(e -> e > 0.8 ? Double.NaN : e)
                .toArray();
        CheckContext context = CheckContext.of(Residuals.of(values));
        assertThat(Centred.of(context).pairs(lag)).isEqualTo(context.pairs(lag)[lag]);
        assertThat(Centred.of(context).autocorrelation(lag))
                .isCloseTo(context.autocorrelations(lag)[lag], within(1e-12));
    }
}
