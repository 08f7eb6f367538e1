package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangleTest {
    private static final int N = 1201;

    /** For a constant and a line, |X′X| is n²(n² − 1)/12 wherever the line starts. A far start defeats the products. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e9})
    void aLineKeepsItsDigitsAndRepeatedOrEmptyColumnsAreSetAside(double start) {
        double[] ones = new double[N];
        Arrays.fill(ones, 1);
        double[] line = new double[N];
        Arrays.setAll(line, t -> start + t);
        for (double[] idle : new double[][] {new double[N], ones}) {
            Triangle triangle = new Triangle(new double[][] {ones, idle, line});
            assertThat(triangle.isIndependent(1)).isFalse();
            assertThat(triangle.logDeterminant()).isCloseTo(Math.log(N * N * (N * N - 1.0) / 12), within(1e-8));
            double[] ofSlope = {0, 0, 1};
            triangle.solveTransposed(ofSlope);
            triangle.solve(ofSlope);
            assertThat(ofSlope[1]).isZero();
            assertThat(ofSlope[2] * N * (N * N - 1.0) / 12).isCloseTo(1, within(1e-8));
        }
    }
}
