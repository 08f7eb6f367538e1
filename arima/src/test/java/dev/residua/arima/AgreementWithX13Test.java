package dev.residua.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from X-13ARIMA-SEATS 1.1 b60, with the signs of its MA terms reversed. */
class AgreementWithX13Test {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            air-passengers | | 244.696487 | 987.384531 | 995.821147 | 990.700518 | ma1 -0.401823, sma1 -0.556937 | 450.422303 419.147396 484.030803
            air-passengers | td leap-year easter[8] | 259.448609 | 975.909799 | 1005.31848 | 986.542844 | ma1 -0.211139, sma1 -0.549276, mon -0.00575738, tue -0.00616272, wed -0.000417314, thu -0.00160979, fri 0.000598292, sat 0.0024848, sun 0.0108641, leap-year 0.0427436, easter[8] 0.0218581 | 443.562127 415.290822 473.758026
            air-passengers | td1 easter[2] AO1951-05 | 262.055224 | 959.155499 | 975.729264 | 965.488007 | ma1 -0.206046, sma1 -0.524014, td1 -0.00285078, sat-sun 0.00712694, easter[2] 0.0174239, AO1951-05 0.0980083 | 445.639113 418.316429 474.746401
            uk-driver-deaths | LS1983-02 | 197.058049 | 2265.3458 | 2277.86546 | 2270.28575 | ma1 -0.692261, sma1 -0.881564, LS1983-02 -0.245027 | 1400.69704
            """)
    void regressionWithAirlineErrors(
            String data,
            String regressors,
            double logLikelihood,
            double aicc,
            double bic,
            double hannanQuinn,
            String coefficients,
            String forecast) {
        ModelSpec spec = ModelSpec.parse("(0 1 1)(0 1 1) log " + Objects.toString(regressors, ""));
        FittedModel fit = new ArimaEstimator().fit(Data.example(data), spec);
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-4));
        assertThat(fit.criteria().aicc()).isCloseTo(aicc, within(1e-3));
        assertThat(fit.criteria().bic()).isCloseTo(bic, within(1e-3));
        assertThat(fit.criteria().hannanQuinn()).isCloseTo(hannanQuinn, within(1e-3));
        for (String entry : coefficients.split(", ")) {
            Coefficient ours = fit.coefficient(entry.split(" ")[0]).orElseThrow();
            assertThat(ours.estimate())
                    .as(entry)
                    .isCloseTo(
                            Double.parseDouble(entry.split(" ")[1]),
                            within(0.005 * ours.standardError().orElseThrow()));
        }
        Forecast next = fit.forecast(1);
        double[] ours = {next.point(1), next.lower(1, 0.95), next.upper(1, 0.95)};
        // X-13's limits assume an infinite past, which the last series, with sma1 near −0.9, is too short for.
        double[] theirs = Arrays.stream(forecast.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(Arrays.copyOf(ours, theirs.length)).containsExactly(theirs, within(2e-5 * theirs[0]));
    }

    /** X-13's standard errors are Gauss-Newton ones, so they agree to a few per cent only. */
    @Test
    void theDerivedSundayHasAStandardError() {
        FittedModel fit = new ArimaEstimator()
                .fit(Data.example("air-passengers"), ModelSpec.parse("(0 1 1)(0 1 1) log td leap-year easter[8]"));
        Coefficient sunday = fit.coefficient("sun").orElseThrow();
        assertThat(sunday.origin()).isEqualTo(Coefficient.Origin.DERIVED);
        assertThat(sunday.standardError().orElseThrow()).isCloseTo(0.00454043868, withinPercentage(3));
    }
}
