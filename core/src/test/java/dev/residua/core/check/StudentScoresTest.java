package dev.residua.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentScoresTest {
    @ParameterizedTest
    @ValueSource(doubles = {2.01, 2.5, 4, 11.3, 200, 5000})
    void aScoreHasTheTailProbabilityOfItsValue(double df) {
        StudentScores scores = new StudentScores(df);
        TDistribution student = new TDistribution(df);
        NormalDistribution normal = new NormalDistribution();
        for (double t = 0.01; student.cumulativeProbability(-t) > 1e-7; t *= 1.1) {
            double expected = normal.inverseCumulativeProbability(student.cumulativeProbability(-t));
            assertThat(scores.of(-t)).isCloseTo(expected, within(1e-8)).isEqualTo(-scores.of(t));
        }
        assertThat(scores.of(0)).isZero();
    }
}
