package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotalsAndSpansTest {
    private static final String FORECAST = "forecast " + Run.AIRLINE + " --no-check ";

    @Test
    void theDefaultHorizonCompletesTheLastPeriod() {
        Run run = Run.of(FORECAST + "--span ..1960-07 --total year --format csv");
        assertThat(run.out().lines())
                .satisfiesExactly(
                        header ->
                                assertThat(header).startsWith("period,from,to,steps,covers,observed,forecast,lower80"),
                        begun ->
                                assertThat(begun).startsWith("1960,1960-01,1960-12,5,\"whole, partly observed\",3317,"),
                        next -> assertThat(next).startsWith("1961,1961-01,1961-12,12,whole,,"));
    }

    @Test
    void theFileAfterTotalIsNotTakenForAPeriod() {
        assertThat(Run.of("forecast --total " + Run.AIRLINE + " --no-check").out())
                .contains("The total for 1961-01 to 1961-12 is");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "markdown", "json", "csv", "html"})
    void aBatchHasTotalsInEveryFormat(String format) {
        Run run = Run.piping(
                "key,t,value\n" + Run.noise("a", 30, 1) + Run.noise("b", 40, 2),
                "forecast - --by key --order 0,0,0 --no-check --horizon 3 --total --format " + format);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().replaceAll("\\s+", " "))
                .containsPattern("31(\\.\\.| to )33")
                .containsPattern("41(\\.\\.| to )43");
    }

    @Test
    void aModelSpanGivesTheCoefficientsAndTheWholeSeriesTheOrigin() {
        String walk = "forecast @air-passengers --order 0,1,0 --drift --no-check --horizon 1 --format json ";
        JsonNode row = Run.of(walk + "--model-span 1950..1958").json().at("/tables/0/rows/0");
        // The drift of a random walk is its average step: from 115 in 1950-01 to 337 in 1958-12. The series ends at
        // 432.
        assertThat(row.get("time").asText()).isEqualTo("1961-01");
        assertThat(row.get("forecast").asDouble()).isCloseTo(432 + (337 - 115) / 107.0, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--total yearly | --total takes one of",
                "--total day | at least once a day",
                "--back -1 | --back must be from",
                "--model-span soon | is not a span",
                "--model-span 1970.. | holds no observation",
                "--model-span 1955.. --back 2 | starts with the series, at 1949-01"
            })
    void badRequestsNameTheirCause(String options, String cause) {
        Run run = Run.of(FORECAST + options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
