package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.math.Tails;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Intervals allow for other trends, other transforms, and other readings of the latest outliers. */
class RivalModelsTest {
    private static final int RUNS = 1000;
    private static final int PATHS = 4000;
    private static final int STEP = 6;
    private static final int LONG = 400;

    @Test
    void aDriftThatWandersLosesLessThanHalfAsMuchCoverage() {
        assertHalvesTheLossOfAWalkWithDrift(random -> draw("(0 2 1)", 20 + STEP, random, -0.75));
    }

    @Test
    void aSpreadThatGrowsWithTheLevelLosesLessThanHalfAsMuchCoverage() {
        assertHalvesTheLossOfAWalkWithDrift(random -> {
            double[] values = new double[30 + STEP];
            values[0] = 10;
            for (int t = 1; t < values.length; t++) {
                values[t] = values[t - 1] + 1 + 0.03 * values[t - 1] * random.nextGaussian();
            }
            return values;
        });
    }

    @ParameterizedTest
    @CsvSource({"(0 1 1), -0.5", "(1 0 0), 0.6"})
    void aCorrectModelKeepsItsCoverage(String model, double coefficient) {
        RandomGenerator random = new SplittableRandom(1);
        int covered = 0;
        for (int run = 0; run < RUNS; run++) {
            double[] values = Arrays.stream(draw(model, 100 + STEP, random, coefficient))
                    .map(value -> 50 + value)
                    .toArray();
            covered += covers(estimated(model, Arrays.copyOf(values, 100), STEP), values) ? 1 : 0;
        }
        // Three standard errors of a share of 0.95.
        assertThat((double) covered / RUNS).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / RUNS)));
    }

    @Test
    void theIntervalsDoNotDependOnTheUnits() {
        double[] values = Data.AIR.values();
        Forecast small = estimated("(0 1 0) drift LS143", values, STEP);
        Forecast large = estimated(
                "(0 1 0) drift LS143",
                Arrays.stream(values).map(value -> 1e9 * value).toArray(),
                STEP);
        assertThat(small.unsettledOutliers()).hasSize(1);
        assertThat(large.upper(STEP, 0.95) / 1e9).isCloseTo(small.upper(STEP, 0.95), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(0 0 0) LS400", "(0 0 0) AO400", "(0 0 0) TC400"})
    void aJumpOnTheLastValueMayPassOrLast(String model) {
        FittedModel fitted = fit(model, noisePlus(t -> t == LONG - 1 ? 30 : 0));
        Forecast forecast = fitted.forecast(20).withEstimationError();
        double[][] paths = forecast.paths(PATHS, 1);
        assertThat(forecast.lower(20, 0.95)).isBetween(-6.0, 0.0);
        assertThat(forecast.upper(20, 0.95)).isBetween(30.0, 36.0);
        assertThat(share(paths, 20, 15)).isCloseTo(0.5, within(0.03));
        for (int step : new int[] {1, 20}) {
            assertThat(forecast.point(step)).isEqualTo(fitted.forecast(20).point(step));
            assertThat(forecast.mean(step)).isEqualTo(forecast.point(step));
            assertThat(share(paths, step, forecast.lower(step, 0.8))).isCloseTo(0.1, within(0.02));
            assertThat(share(paths, step, forecast.upper(step, 0.8))).isCloseTo(0.9, within(0.02));
            assertThat(forecast.point(step)).isBetween(forecast.lower(step, 0.05), forecast.upper(step, 0.05));
        }
        ForecastTable table = ForecastTable.of(fitted, 3);
        assertThat(table.withEstimationError().toSummary().notes()).anyMatch(note -> note.contains("position 400"));
        assertThat(table.toSummary().notes()).noneMatch(note -> note.contains("position 400"));
    }

    /** The odds halve with each value that holds, and half of the blips end at the first step. */
    @ParameterizedTest
    @CsvSource({"2, 0.3333", "3, 0.2", "4, 0.1111", "12, 0"})
    void aShiftIsLessLikelyABlipTheLongerItHolds(int values, double chance) {
        String model = "(0 0 0) LS" + (LONG - values + 1);
        double[][] paths = estimated(model, noisePlus(t -> t >= LONG - values ? 30 : 0), 20)
                .paths(PATHS, 1);
        assertThat(share(paths, 1, 15)).isCloseTo(chance / 2, within(0.02));
        assertThat(share(paths, 20, 15)).isCloseTo(chance, within(0.025));
    }

    @Test
    void aRandomWalkCarriesOnFromItsLastValueIfThatWasNoBlip() {
        double[] walk = draw("(0 1 0)", LONG, new SplittableRandom(1));
        walk[LONG - 1] += 30;
        Forecast forecast = estimated("(0 1 0) AO400", walk, 1);
        // Half of the future lies about each of the last two values, so the quartiles are those values.
        assertThat(forecast.lower(1, 0.5)).isCloseTo(walk[LONG - 2], within(1e-6));
        assertThat(forecast.upper(1, 0.5)).isCloseTo(walk[LONG - 1], within(1e-6));
    }

    @Test
    void whatTheDataOrTheUserHasSettledIsReadOneWay() {
        assertThat(estimated("(0 0 0) AO399", noisePlus(t -> t == 398 ? 30 : 0), 1)
                        .unsettledOutliers())
                .isEmpty();
        assertThat(estimated("(0 0 0) TC398", noisePlus(t -> t < 397 ? 0 : 30 * Math.pow(0.7, t - 397)), 1)
                        .unsettledOutliers())
                .isEmpty();
        assertThat(estimated("(0 0 0) LS400 LS400=30", noisePlus(t -> t == 399 ? 30 : 0), 1)
                        .unsettledOutliers())
                .isEmpty();
        assertThat(estimated("(0 0 0) LS396 LS399", noisePlus(t -> t >= 395 && t < 398 ? 30 : 0), 1)
                        .lower(1, 0.95))
                .isGreaterThan(-6);
        assertThat(estimated("(0 0 0) AO9 LS399", noisePlus(t -> t == 8 || t >= 398 ? 30 : 0), 1)
                        .unsettledOutliers())
                .containsExactly(Regressor.parse("LS399"));
    }

    /** The textbook interval of a walk with drift, from m steps, has t with m − 1 degrees of freedom and s²(h + h²/m). */
    private static void assertHalvesTheLossOfAWalkWithDrift(Function<RandomGenerator, double[]> source) {
        RandomGenerator random = new SplittableRandom(1);
        int textbook = 0;
        int widened = 0;
        for (int run = 0; run < RUNS; run++) {
            double[] values = source.apply(random);
            Forecast forecast = estimated("(0 1 0) drift", Arrays.copyOf(values, values.length - STEP), STEP);
            double m = forecast.model().effectiveObservations();
            double half = Tails.studentQuantile(0.975, m - 1)
                    * Math.sqrt(forecast.model().sigma2() * m / (m - 1) * (STEP + STEP * STEP / m));
            textbook += Math.abs(values[values.length - 1] - forecast.point(STEP)) <= half ? 1 : 0;
            widened += covers(forecast, values) ? 1 : 0;
        }
        assertThat(Math.abs(0.95 * RUNS - widened)).isLessThan((0.95 * RUNS - textbook) / 2);
    }

    private static boolean covers(Forecast forecast, double[] values) {
        double last = values[values.length - 1];
        return forecast.lower(STEP, 0.95) <= last && last <= forecast.upper(STEP, 0.95);
    }

    private static double share(double[][] paths, int step, double below) {
        return Arrays.stream(paths)
                .mapToDouble(path -> path[step - 1] < below ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double[] noisePlus(IntToDoubleFunction effect) {
        double[] values = draw("(0 0 0)", LONG, new SplittableRandom(1));
        Arrays.setAll(values, t -> values[t] + effect.applyAsDouble(t));
        return values;
    }

    private static double[] draw(String model, int length, RandomGenerator random, double... coefficients) {
        return ArimaProcess.of(ModelSpec.parse(model), 1)
                .withCoefficients(coefficients)
                .simulate(length, random);
    }

    private static FittedModel fit(String model, double[] values) {
        return Data.ESTIMATOR.fit(TimeSeries.of(values), ModelSpec.parse(model));
    }

    private static Forecast estimated(String model, double[] values, int horizon) {
        return fit(model, values).forecast(horizon).withEstimationError();
    }
}
