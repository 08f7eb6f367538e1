package dev.residua.structure;

import static dev.residua.structure.Regressions.asymptotic;
import static dev.residua.structure.Regressions.autoregression;
import static dev.residua.structure.Regressions.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class OmittedColumnTest {
    private static final OmittedColumn CHECK = new OmittedColumn();

    private final RandomGenerator random = new SplittableRandom(1);

    private static double[] changes(String name) {
        return Arrays.copyOf(Data.changes(Data.example(name), 1), 90);
    }

    /**
     * The first t is the root of lmtest's {@code waldtest}, as the usual variance is the larger there. The others are from
     * {@code lm} and {@code hatvalues}, with the allowance for autocorrelation.
     */
    @Test
    void theTValuesAreRs() {
        double[] huron = Data.example("lake-huron");
        TimeSeries series = TimeSeries.of(changes("nile"))
                .withCovariate("x", values(90, t -> huron[t] - 570))
                .withCovariate("sunspots", changes("sunspots"))
                .withCovariate("deaths", changes("uk-driver-deaths"))
                .withCovariate("level", Arrays.copyOf(Data.example("nile"), 90));
        Table table = CHECK.run(Data.fit(series, "(0 0 0) x")).tables().get(0);
        double[] expected = {-4.957025038, -0.8060950375, -Math.sqrt(0.1135802098)};
        for (int row = 0; row < expected.length; row++) {
            assertEquals(expected[row], (double) table.cell(row, "tValue").orElseThrow(), 1e-6);
        }
    }

    @Test
    void theColumnThatMattersIsAddedAndPaysForTheOthers() {
        double[] x = autoregression(200, 0.5, 0, random);
        TimeSeries alone = Regressions.of(x, t -> 0.4 * x[t], autoregression(200, 0.4, 0, random));
        TimeSeries crowded = alone;
        for (int j = 1; j < 20; j++) {
            crowded = crowded.withCovariate("noise" + j, autoregression(200, 0.5, 0, random));
        }
        CheckResult one = CHECK.run(Data.fit(alone, "(1 0 0)"));
        CheckResult twenty = CHECK.run(Data.fit(crowded, "(1 0 0)"));
        assertEquals(20, twenty.pValue().orElseThrow() / one.pValue().orElseThrow(), 0.1);
        assertEquals(Math.log(20), twenty.remedies().get(0).searchCost(), 1e-12);
        assertEquals(
                ModelSpec.parse("(1 0 0) x"),
                asymptotic(CHECK)
                        .improve(crowded, ModelSpec.arima(1, 0, 0))
                        .model()
                        .spec());
    }

    @Test
    void whatCannotBeTriedIsListed() {
        double[] x = autoregression(60, 0.5, 0, random);
        TimeSeries series = Regressions.of(x, t -> x[t], autoregression(60, 0, 0, random))
                .withCovariate("twice", values(60, t -> 2 * x[t]))
                .withCovariate("holed", values(60, t -> t == 9 ? Double.NaN : t));
        assertTrue(CHECK.run(Data.fit(series, "(0 0 0) x")).isSkipped());
        CheckResult result =
                CHECK.run(Data.fit(series.withCovariate("whole", autoregression(60, 0, 0, random)), "(0 0 0) x"));
        assertTrue(result.finding().endsWith("2 more could not be tried."), result.finding());
        assertEquals(
                Optional.of("adds nothing to the model's terms"),
                result.tables().get(0).cell(1, "note"));
        assertEquals(Optional.of("lacks a value"), result.tables().get(0).cell(2, "note"));
    }
}
