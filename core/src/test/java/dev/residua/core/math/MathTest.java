package dev.residua.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.exhibit.Numbers;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathTest {
    /** R: pnorm(-30), pchisq(500, 10, lower = FALSE), pf(4, 3, 20, lower = FALSE), qt(0.975, 7). */
    @Test
    void tailsKeepTheirDigits() {
        assertThat(Tails.normal(30)).isCloseTo(4.906713927e-198, withinPercentage(1e-6));
        assertThat(Tails.chiSquared(500, 10)).isCloseTo(4.4147360999e-101, withinPercentage(1e-6));
        assertThat(Tails.fisher(4, 3, 20)).isCloseTo(0.022076999662, withinPercentage(1e-6));
        assertThat(Tails.studentQuantile(0.975, 7)).isCloseTo(2.364624252, within(1e-7));
    }

    /** For 1, gap, −1, 1, −1 the only pairs at lag 1 are the last two. */
    @Test
    void aGapDoesNotMakeNeighbours() {
        assertThat(Autocorrelations.of(new double[] {1, Double.NaN, -1, 1, -1}, 2))
                .containsExactly(1, -0.5, 0);
    }

    /** Brockwell and Davis give γ₀ = 1 + (φ + θ)²/(1 − φ²) and γ₁ = φ + θ + (φ + θ)²φ/(1 − φ²). */
    @Test
    void autocovariancesOfArmaOneOne() {
        assertThat(Autocorrelations.armaAutocovariances(new double[] {1, -0.5}, new double[] {1, 0.4}, 2))
                .containsExactly(new double[] {2.08, 1.44, 0.72}, within(1e-12));
    }

    @Property(tries = 200, seed = "1")
    void stablePolynomialsHaveTheirPartialsAndRoots(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] partials = random.doubles(random.nextInt(1, 13), -0.9, 0.9).toArray();
        double[] ar = Polynomials.fromPartialAutocorrelations(partials);
        assertThat(Polynomials.toPartialAutocorrelations(ar)).containsExactly(partials, within(1e-7));
        double[][] roots = Polynomials.inverseRoots(ar);
        assertThat(Polynomials.fromInverseRoots(roots)).containsExactly(ar, within(1e-9));
        double largest = Arrays.stream(roots)
                .mapToDouble(root -> Math.hypot(root[0], root[1]))
                .max()
                .orElseThrow();
        assertThat(Polynomials.hasRootsOutside(ar, 0.999 / largest)).isTrue();
        assertThat(Polynomials.hasRootsOutside(ar, 1.001 / largest)).isFalse();
    }

    @Test
    void leastSquaresSetsADependentColumnAside() {
        LeastSquares fit = LeastSquares.of(new double[] {1, 1, 1}, new double[] {2, 2, 2}, new double[] {0, 1, 2});
        assertThat(fit.rank()).isEqualTo(2);
        assertThat(fit.coefficients(new double[] {1, 2, 6})).containsExactly(new double[] {0.5, 0, 2.5}, within(1e-12));
        assertThat(fit.unscaledCovariance()[0]).containsExactly(new double[] {5.0 / 6, 0, -0.5}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "0.00134809, 0.001348",
        "20599.87, 20600",
        "-1.5e-7, -1.5e-7",
        "2.5e12, 2.5e12",
        "0, 0",
        "NaN, n/a",
        "100, 100"
    })
    void numbersAreShortAndNeverNaN(double value, String text) {
        assertThat(Numbers.format(value)).isEqualTo(text);
    }
}
