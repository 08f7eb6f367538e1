package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.series.Residuals;
import org.junit.jupiter.api.Test;

class ResidualSimulatorTest {
    private static final Diagnostics FIRST_VALUE =
            Diagnostics.of(new FirstValue()).withReplicates(999);

    private static Residuals startingWith(double first, int count) {
        double[] values = new double[count];
        values[0] = first;
        return Residuals.of(values).withFittedParameters(1);
    }

    /** The first value is uniform under the host's model, so that of 0.8 has a p-value of 0.2. */
    @Test
    void ranksTheDataAmongTheHostsReplicates() {
        Diagnosis diagnosis = FIRST_VALUE.run(startingWith(0.8, 30), random -> startingWith(random.nextDouble(), 30));
        assertThat(diagnosis.calibration().method()).isEqualTo(Calibration.Method.BOOTSTRAP);
        assertThat(diagnosis.verdict().pValue().orElseThrow()).isBetween(0.16, 0.24);
    }

    @Test
    void saysSoIfTheHostCannotRefitOrReturnsAnotherLength() {
        Diagnosis diagnosis = FIRST_VALUE.run(startingWith(0.8, 30), random -> {
            throw new IllegalStateException("no fit");
        });
        assertThat(diagnosis.calibration().description()).contains("999 of 999 simulated series could not be refitted");
        assertThatThrownBy(() -> FIRST_VALUE.run(startingWith(0.8, 30), random -> startingWith(1, 29)))
                .hasMessageContaining("returned 29 residuals, but the data have 30");
    }

    private static final class FirstValue implements DiagnosticCheck {
        @Override
        public CheckInfo info() {
            return CheckInfo.builder("first-value", "test", "First value")
                    .nullHypothesis("It is small.")
                    .explanation("For a test.")
                    .citation("None")
                    .build();
        }

        @Override
        public CheckResult evaluate(CheckContext context) {
            return CheckResult.builder("Measured.")
                    .statistic(discrepancy(context))
                    .pValue(0.9)
                    .build();
        }

        @Override
        public double discrepancy(CheckContext context) {
            return context.residuals().observed()[0];
        }
    }
}
