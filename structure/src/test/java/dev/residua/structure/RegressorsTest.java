package dev.residua.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressorsTest {
    private static final TimeSeries SERIES = TimeSeries.of(1, 2, 3, 4, 5)
            .withTimeline(Timeline.quarterly(2000, 1))
            .withCovariate("x", 10, 20, 30, 40, 50);

    private static double[][] columns(String name, TimeSeries series, int length) {
        return Regressor.parse(name)
                .columns(series, length, ArimaProcess.of(ModelSpec.arima(0, 0, 0), series.period()));
    }

    @Test
    void columnsFollowFromTheDateAlone() {
        assertArrayEquals(new double[] {0, 0, 1, 2, 3, 4}, columns("slope[2000-Q3]", SERIES, 6)[0]);
        assertArrayEquals(new double[] {2, 3, 4}, columns("slope[2000-Q3]", SERIES.slice(3, 5), 3)[0]);
        assertArrayEquals(new double[] {0, 0, 0, -1, 1, 0}, columns("seasonal-shift[2000-Q3]", SERIES, 6)[0]);
        assertArrayEquals(new double[] {-1, 1, 0}, columns("seasonal-shift[2000-Q3]", SERIES.slice(3, 5), 3)[0]);
    }

    @Test
    void aLagReachesAsFarAheadAsItLooksBack() {
        TimeSeries prepared = ModelSpec.parse("(0 0 0) lag[x:2]").prepare(SERIES);
        assertArrayEquals(new double[] {0, 0, 10, 20, 30, 40, 50}, columns("lag[x:2]", prepared, 7)[0]);
        assertTrue(Double.isNaN(prepared.value(0)) && Double.isNaN(prepared.value(1)));
        assertTrue(assertThrows(ResiduaException.class, () -> columns("lag[x:2]", prepared, 8))
                .getMessage()
                .contains("a value of 'x' at 2001-Q2"));
    }

    @ParameterizedTest
    @CsvSource({
        "slope[], needs a date",
        "slope[soon], needs a date",
        "slope[2000-13], needs a date within the series",
        "lag[x], needs a column and",
        "lag[x:0], from 1 to 9999",
        "lag[x%2:1], as %20",
        "lag[y:1], which the series lacks"
    })
    void mistakesAreNamed(String name, String message) {
        assertTrue(assertThrows(ResiduaException.class, () -> columns(name, SERIES, 5))
                .getMessage()
                .contains(message));
    }

    @Test
    void aSeasonalShiftNeedsSeasons() {
        assertTrue(assertThrows(
                        ResiduaException.class,
                        () -> Regressor.parse("seasonal-shift[3]").coefficientNames(TimeSeries.of(1, 2, 3)))
                .getMessage()
                .contains("needs seasons"));
    }
}
