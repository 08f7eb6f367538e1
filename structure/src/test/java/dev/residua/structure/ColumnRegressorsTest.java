package dev.residua.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.regressors.Change;
import dev.residua.structure.regressors.Square;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The regressors that are computed from a column. */
class ColumnRegressorsTest {
    private static final ArimaProcess NOISE = ArimaProcess.of(ModelSpec.arima(0, 0, 0), 1);
    private static final TimeSeries SERIES = TimeSeries.of(5, Double.NaN, 7)
            .withTimeline(Data.MONTHS)
            .withCovariate("x", 1, Double.NaN, 3, 4)
            .withCovariate("zero", 1, 1, 1, 0)
            .withCovariate("kind[a]", 1, 0, 0, 1);

    private static double[] column(String name) {
        return Regressor.parse(name).columns(SERIES, 4, NOISE)[0];
    }

    @Test
    void eachPassesOverAGapAndReachesIntoTheFuture() {
        assertArrayEquals(new double[] {1, 0, 9, 16}, column("square[x]"));
        assertArrayEquals(new double[] {0, 0, Math.log(3), Math.log(4)}, column("log[x]"));
        assertArrayEquals(new double[] {0, 0, 0.5, 1.5}, column("knot[x:2.50]"));
        assertArrayEquals(new double[] {0, 0, 3, 4}, column("change[x:2000-03]"));
        assertArrayEquals(new double[] {0, 0, -0.5, 0.5}, column("change[x:2000-03@3.5]"));
        assertArrayEquals(new double[] {0, 0, 0, 16}, column("change[square%5Bx%5D:4]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "log[zero] | needs values above 0, but 'zero' is 0 at 2000-04",
                "square[kind] | 'kind' holds words",
                "square[] | names no column",
                "log[5%] | names no column",
                "knot[x] | needs a column and a number",
                "knot[x:NaN] | needs a column and a number",
                "change[x] | needs a column and a date",
                "change[x:2000-13] | needs a date within the series",
                "square[price] | unknown regressor 'price'"
            })
    void mistakesAreNamed(String name, String message) {
        String found = assertThrows(ResiduaException.class, () -> column(name)).getMessage();
        assertTrue(found.contains(message), found);
    }

    @Test
    void anyColumnsNameSurvivesTheNotation() {
        for (String name : List.of("TV (a+b, 5%)", "a:1", "td", "x=\"[1]\"")) {
            Regressor square = new Square(Regressor.column(name));
            ModelSpec spec = ModelSpec.arima(0, 0, 0)
                    .plus(
                            square,
                            new Change(square, "2000-01-01T10:00", BigDecimal.TEN),
                            new Change(Regressor.column(name), "7", BigDecimal.ZERO));
            ModelSpec read = ModelSpec.parse(spec.toString());
            assertEquals(spec, read);
            read.regressors().forEach(each -> assertEquals(List.of(name), each.covariates()));
        }
    }

    @Test
    void aChangeAtAPositionIsNotMovedToAnotherWindow() {
        SplittableRandom random = new SplittableRandom(1);
        TimeSeries series = Data.withDelay(60, random, "x", 0).withTimeline(Data.MONTHS);
        FittedModel model = Data.fit(series, "(0 0 0) x change[x:30@1]").model().orElseThrow();
        String message = assertThrows(ResiduaException.class, () -> model.applyTo(series.slice(10, 60)))
                .getMessage();
        assertTrue(message.endsWith("fit it by its date, 2002-06"), message);
    }
}
