package dev.residua.core.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PointsTest {
    @Test
    void pointsInAnyOrderKeepTheirPairs() {
        Layer scatter = Layer.points("scatter", new double[] {3, 1, 2}, new double[] {30, 10, 20});

        assertThat(scatter.x()).containsExactly(1, 2, 3);
        assertThat(scatter.y()).containsExactly(10, 20, 30);
    }
}
