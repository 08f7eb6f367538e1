package dev.residua.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KolmogorovTailTest {
    /** From SciPy's {@code kstwobign.sf}. */
    @ParameterizedTest
    @CsvSource({
        "0, 1",
        "0.3, 0.9999906941986655",
        "1, 0.26999967167735456",
        "1.36, 0.049485876755377876",
        "4, 2.532833109818835e-14"
    })
    void agreesWithSciPy(double x, double tail) {
        assertThat(Tails.kolmogorov(x)).isCloseTo(tail, withinPercentage(1e-9));
    }
}
