package dev.residua.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierEffectTest {
    /** A length of 6 has no third sine, and one of 7.5 does not repeat after a turn. */
    @ParameterizedTest
    @ValueSource(strings = {"6", "7", "7.5", "200"})
    void theEffectAndTheColumnsAreTheWavesOfTheirNames(String length) {
        TimeSeries series = TimeSeries.of(new double[101]);
        Regressor term = Regressor.parse("fourier[" + length + ":3]");
        FittedModel.Builder builder =
                FittedModel.builder(series, ModelSpec.arima(0, 1, 0).plus(term));
        double[] expected = new double[series.length()];
        double coefficient = 0;
        for (String name : term.coefficientNames(series)) {
            builder.coefficient(name, ++coefficient);
            for (int t = 0; t < expected.length; t++) {
                expected[t] += coefficient * wave(name, t / Double.parseDouble(length));
            }
        }
        FittedModel model = builder.build();
        assertThat(model.effectOf(term)).containsExactly(expected, within(1e-10));
        model.freeRegressionColumns()
                .forEach((name, column) ->
                        assertThat(column[100]).isCloseTo(wave(name, 100 / Double.parseDouble(length)), within(1e-10)));
    }

    private static double wave(String name, double turns) {
        double angle = 2 * Math.PI * turns * Integer.parseInt(name.substring(name.length() - 1));
        return name.contains(".cos") ? Math.cos(angle) : Math.sin(angle);
    }
}
