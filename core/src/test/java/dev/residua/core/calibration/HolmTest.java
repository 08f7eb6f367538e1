package dev.residua.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HolmTest {
    /** p.adjust(c(0.01, 0.04, 0.03, 0.5), "holm") in R; with weights 3 and 1 the shares are 3/4, then all. */
    @Test
    void holmsAdjustment() {
        assertThat(Holm.adjust(new double[] {0.01, 0.04, 0.03, 0.5}, new double[] {1, 1, 1, 1}))
                .containsExactly(new double[] {0.04, 0.09, 0.09, 0.5}, within(1e-12));
        assertThat(Holm.adjust(new double[] {0.03, 0.2}, new double[] {3, 1}))
                .containsExactly(new double[] {0.04, 0.2}, within(1e-12));
    }
}
