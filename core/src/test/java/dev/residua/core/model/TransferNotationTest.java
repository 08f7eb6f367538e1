package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransferNotationTest {
    @ParameterizedTest
    @CsvSource({
        "transfer[ads], transfer[ads:0]",
        "transfer[gas:3..3], transfer[gas:3]",
        "transfer[ls1983-02:1..2], transfer[LS1983-02:1..2]",
        "transfer[TC2024-03-01T06:30], transfer[TC2024-03-01T06:30:0]",
        "transfer[TC2024-03-01T06:30:2], transfer[TC2024-03-01T06:30:2]"
    })
    void everySpellingHasOneName(String written, String name) {
        assertThat(Regressor.parse(written).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TV (a+b, 5%)", "LS1", "ratio:3", "a=\"b\"", "größe[1]"})
    void anyColumnReadsBackAsThatColumn(String column) {
        TransferFunction function = TransferFunction.of(Regressor.column(column), 1, 2);
        ModelSpec spec = ModelSpec.arima(0, 0, 0).plus(function).withFixed(function.decayName(), 0.5);
        ModelSpec read = ModelSpec.parse(spec.toString());
        assertThat(read).isEqualTo(spec);
        assertThat(read.regressors().get(0).covariates()).containsExactly(column);
        assertThat(read.minus(function).fixed()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x:5..3", "x:-1", "x:1000", "x:0..60", "IO5", "TC5[0.8]", "x%2:1"})
    void nonsenseIsRefused(String arguments) {
        assertThatThrownBy(() -> Regressor.parse("transfer[" + arguments + "]"))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("transfer");
    }

    /** By hand: 2, then 1 + 2/2, and half of that at each later step. */
    @Test
    void theResponseIsThatOfTheRecursion() {
        String step = "transfer[LS3:1..2]";
        FittedModel model = FittedModel.builder(
                        TimeSeries.of(3, 1, 4, 1, 5, 9, 2, 6), ModelSpec.parse("(0 0 0) no-mean " + step))
                .coefficient(step + ".lag1", 2)
                .coefficient(step + ".lag2", 1)
                .coefficient(step + ".decay", 0.5)
                .covariance(() -> new double[][] {{1, 0, 0}, {0, 4, 0}, {0, 0, 0.25}})
                .build();
        Response response = Response.in(model).get(0);
        assertThat(IntStream.range(0, 5).mapToDouble(lag -> response.effect(lag).estimate()))
                .containsExactly(0.0, 2.0, 2.0, 1.0, 0.5);
        assertThat(response.cumulative(4).estimate()).isEqualTo(5.5);
        assertThat(response.longRun().estimate()).isEqualTo(6);
        assertThat(response.effect(2).standardError().orElseThrow()).isCloseTo(Math.sqrt(5.25), within(1e-12));
        assertThat(model.effectOf(response.function())).containsExactly(0, 0, 0, 2, 4, 5, 5.5, 5.75);
    }
}
