package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalsTest {

    private static FittedModel fit(String model, double... values) {
        return Data.ESTIMATOR.fit(TimeSeries.of(values), ModelSpec.parse(model));
    }

    private static double cell(ForecastTable table, int row, String key) {
        return (Double) table.toSummary().tables().get(0).cell(row, key).orElseThrow();
    }

    // R: predict(lm(y ~ t), data.frame(t = 10), interval = "prediction")
    @Test
    void aRegressionGetsTheTextbookInterval() {
        Forecast forecast =
                fit("(0 0 0) drift", 3, 5, 4, 8, 7, 11, 10).forecast(3).withEstimationError();
        assertThat(forecast.lower(3, 0.95)).isCloseTo(9.32639251, within(1e-6));
        assertThat(forecast.upper(3, 0.95)).isCloseTo(19.81646463, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"(1 0 0), 0.6, 25, 1", "(0 1 1), -0.7, 25, 6", "(1 1 0) drift, 0.5, 30, 6"})
    void shortSeriesLoseLessThanHalfAsMuchCoverage(String notation, double coefficient, int n, int step) {
        ModelSpec spec = ModelSpec.parse(notation);
        SplittableRandom random = new SplittableRandom(1);
        int runs = 1500;
        int estimated = 0;
        int known = 0;
        for (int run = 0; run < runs; run++) {
            double[] values =
                    ArimaProcess.of(spec, 1).withCoefficients(coefficient).simulate(n + step, random);
            Forecast forecast = fit(notation, Arrays.copyOf(values, n)).forecast(step);
            double error = Math.abs(values[n + step - 1] - forecast.point(step));
            known += error <= forecast.upper(step, 0.95) - forecast.point(step) ? 1 : 0;
            estimated += error <= forecast.withEstimationError().upper(step, 0.95) - forecast.point(step) ? 1 : 0;
        }
        assertThat(Math.abs(0.95 * runs - estimated)).isLessThan((0.95 * runs - known) / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"log", "sqrt", "lambda=0.2"})
    void pathsHaveTheStatedMean(String transform) {
        Forecast forecast = ofAir(transform);
        double[][] paths = forecast.paths(20_000, 1);
        for (int step : List.of(1, 12)) {
            double[] values =
                    Arrays.stream(paths).mapToDouble(path -> path[step - 1]).toArray();
            double mean = Arrays.stream(values).average().orElseThrow();
            double deviation = Math.sqrt(Arrays.stream(values)
                    .map(value -> Math.pow(value - mean, 2))
                    .average()
                    .orElseThrow());
            assertThat(mean).isCloseTo(forecast.mean(step), within(4 * deviation / Math.sqrt(paths.length)));
        }
        assertThat(forecast.mean(12)).isGreaterThan(forecast.point(12));
        assertThat(forecast.withEstimationError().mean(12)).isGreaterThan(forecast.mean(12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"log", "sqrt", "lambda=0.2"})
    void pathsHaveTheStatedIntervals(String transform) {
        Forecast forecast = ofAir(transform).withEstimationError();
        double[][] paths = forecast.paths(20_000, 1);
        for (int step : List.of(1, 12)) {
            double upper = forecast.upper(step, 0.8);
            assertThat(Arrays.stream(paths)
                            .filter(path -> path[step - 1] > upper)
                            .count())
                    .isBetween(1830L, 2170L);
        }
        assertThat(forecast.paths(2, 1)[1]).isEqualTo(paths[1]);
    }

    private static Forecast ofAir(String transform) {
        return Data.ESTIMATOR
                .fit(Data.AIR, ModelSpec.parse("(1 1 0) drift " + transform))
                .forecast(12);
    }

    @Test
    void theStepsOfARandomWalksPathAreIndependent() {
        FittedModel walk = fit("(0 1 0)", 1, 3, 2, 5, 4, 6, 9, 7);
        double meanSquare = Arrays.stream(walk.forecast(9).paths(5000, 1))
                .mapToDouble(path -> Math.pow(path[8] - path[7], 2))
                .average()
                .orElseThrow();
        assertThat(meanSquare / walk.sigma2()).isCloseTo(1, within(0.08));
    }

    @Test
    void onlyASeriesThatWasNeverNegativeGetsAFloor() {
        ForecastTable counts = ForecastTable.of(fit("(0 0 0)", 0, 5, 1, 0, 2, 7), 1);
        assertThat(cell(counts, 0, "lower95")).isNegative();
        assertThat(cell(counts.withFloorAtZero(), 0, "lower95")).isZero();
        assertThat(counts.withFloorAtZero().toSummary().notes()).anyMatch(note -> note.contains("never been negative"));
        assertThat(cell(ForecastTable.of(fit("(0 0 0)", -1, 5, 1, 0, 2, 7), 1).withFloorAtZero(), 0, "lower95"))
                .isNegative();
    }
}
