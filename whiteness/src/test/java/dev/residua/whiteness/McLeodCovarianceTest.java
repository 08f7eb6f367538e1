package dev.residua.whiteness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.residua.core.check.CheckContext;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class McLeodCovarianceTest {
    private static final int REPLICATES = 600;
    private static final int LENGTH = 1200;

    static Stream<Arguments> models() {
        return Stream.of(
                arguments("(1 0 0)", 1, new double[] {0.6}),
                arguments("(3 0 0) ar2=0", 1, new double[] {0.5, 0, 0.3}),
                arguments("(0 1 1)(0 1 1)", 12, new double[] {-0.4, -0.6}));
    }

    @ParameterizedTest
    @MethodSource("models")
    void bandsMatchSimulatedVariances(String model, int period, double[] coefficients) {
        int lags = 13;
        double[][] r = new double[lags + 1][REPLICATES];
        double[] predicted = new double[lags + 1];
        for (int i = 0; i < REPLICATES; i++) {
            CheckContext context = Data.fit(Data.simulate(model, period, LENGTH, i, coefficients), model);
            double[] errors = McLeodCovariance.standardErrors(lags, context);
            for (int lag = 1; lag <= lags; lag++) {
                r[lag][i] = context.autocorrelations(lags)[lag];
                predicted[lag] += errors[lag] * errors[lag] / REPLICATES;
            }
        }
        for (int lag = 1; lag <= lags; lag++) {
            // Four standard errors of a simulated variance.
            assertThat(StatUtils.variance(r[lag]))
                    .as("lag %d", lag)
                    .isCloseTo(predicted[lag], withinPercentage(400 * Math.sqrt(2.0 / REPLICATES)));
        }
    }

    /** Box and Pierce's closed form is U(j, k) = δ − φ^(j + k − 2)(1 − φ²). */
    @ParameterizedTest
    @ValueSource(doubles = {-0.7, 0.3, 0.99})
    void autoregressionHasItsClosedForm(double phi) {
        McLeodCovariance u = of("(1 0 0) no-mean", Map.of("ar1", phi));
        assertThat(u.at(1, 1)).isCloseTo(phi * phi, within(1e-8));
        assertThat(u.at(1, 2)).isCloseTo(-phi * (1 - phi * phi), within(1e-8));
        assertThat(u.at(3, 3)).isCloseTo(1 - Math.pow(phi, 4) * (1 - phi * phi), within(1e-8));
    }

    @Test
    void factorsThatCancelCountOnce() {
        assertThat(of("(1 0 1) no-mean", Map.of("ar1", 0.5, "ma1", -0.5)).at(1, 1))
                .isCloseTo(0.25, within(1e-8));
    }

    @Test
    void unitRootsAndFixedCoefficientsTakeNothing() {
        assertThat(of("(0 1 1)", Map.of("ma1", -1.0)).at(1, 1)).isCloseTo(1, within(1e-3));
        assertThat(of("(1 0 0) no-mean ar1=0.5", Map.of()).at(1, 1)).isEqualTo(1);
    }

    private static McLeodCovariance of(String model, Map<String, Double> coefficients) {
        FittedModel.Builder builder = FittedModel.builder(TimeSeries.of(Data.noise(50, 1)), ModelSpec.parse(model));
        coefficients.forEach(builder::coefficient);
        return McLeodCovariance.upTo(3, CheckContext.of(builder.build()));
    }
}
