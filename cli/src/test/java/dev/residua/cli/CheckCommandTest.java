package dev.residua.cli;

import static dev.residua.cli.Run.AIRLINE;
import static dev.residua.cli.Run.QUICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final String JSON = QUICK + " --format json";

    /** R: m = arima(diff(diff(log(AirPassengers)), 12), c(0,0,1), c(0,0,1), include.mean = FALSE); Box.test(m$res, 24, "L", 2). */
    @Test
    void theAirlineModelAgreesWithR() {
        Run run = Run.of("check " + AIRLINE + " --lags 24" + JSON);
        assertThat(run.json().at("/series/period").asInt()).isEqualTo(12);
        assertThat(run.json().at("/model/logLikelihood").asDouble()).isCloseTo(244.696, within(2e-3));
        assertThat(run.check("ljung-box").get("statistic").asDouble()).isCloseTo(23.915, within(0.01));
        assertThat(run.check("ljung-box").get("df").asInt()).isEqualTo(22);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void withNoModelOneIsSelectedAndNamed() {
        Run run = Run.of("check @air-passengers" + JSON);
        assertThat(run.json().at("/model/transform").asText()).isEqualTo("log");
        assertThat(run.out()).contains("No model was given", "--order 0,1,1 --seasonal 0,1,1");
    }

    @ParameterizedTest
    @CsvSource({"'@air-passengers --order 0,1,1 --seasonal 0,1,1', log", "'@sunspots --order 2,0,0', none"})
    void anAutomaticTransformTakesLogsOnlyWhereTheyHelpAndExist(String model, String transform) {
        JsonNode report = Run.of("check " + model + " --transform auto" + JSON).json();
        assertThat(report.at("/model/transform").asText()).isEqualTo(transform);
    }

    @Test
    void laterOptionsOverrideOrAddToEarlierOnes() {
        String start =
                "check @air-passengers --order 2,0,0 --drift --mean --fix ar2=0 --regressors td,leap-year" + JSON;
        assertThat(Run.of(
                                start
                                        + " --order 0,1,1 --no-drift --no-mean --fix none --regressors none,AO29 --regressors easter[8],AO29")
                        .coefficientNames())
                .containsExactly("ma1", "AO29", "easter[8]");
    }

    @Test
    void adviceCanBeAppendedToTheCommandLine() {
        String line =
                "check @air-passengers --order 0,1,1 --seasonal 0,1,1 --checks variance-level --replicates 0 --format json";
        String advice = Run.of(line).json().at("/advice/0/options").asText();
        assertThat(Run.of(line + " " + advice).json().at("/model/transform").asText())
                .isEqualTo("log");
    }

    @Test
    void setOverridesLagsForOneCheck() {
        Run run = Run.of("check " + AIRLINE + " --set box-pierce.lags=7 --lags 12 --checks box-pierce" + JSON);
        assertThat(run.check("ljung-box").get("df").asInt()).isEqualTo(10);
        assertThat(run.check("box-pierce").get("df").asInt()).isEqualTo(5);
    }

    @Test
    void residualsLoseADegreeOfFreedomForEachFittedParameter() {
        Run run = Run.piping(
                "id,t,e\n" + Run.noise("a", 60, 1), "check - --residuals --fitted-params 3 --lags 10" + JSON);
        assertThat(run.json().has("model")).isFalse();
        assertThat(run.check("ljung-box").get("df").asInt()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({
        "'--order 0,0,0 --checks ljung-box', inadequate, 1",
        "'--order 0,0,0 --checks ljung-box', material, 1",
        "'--order 0,1,1 --seasonal 0,1,1 --checks ljung-box --transform log', material, 0",
        "'--order 0,1,1 --seasonal 0,1,1 --checks variance-level', caution, 1",
        "'--order 0,1,1 --seasonal 0,1,1 --checks variance-level', inadequate, 0",
        "'--order 0,1,1 --seasonal 0,1,1 --checks ljung-box --transform log', caution, 0",
        "'--order 0,1,1 --seasonal 0,1,1 --checks latest-value --transform log', caution, 0",
        "'--order 0,1,1 --seasonal 0,1,1 --checks latest-value', inadequate, 2"
    })
    void failOnSetsTheExitStatus(String options, String level, int status) {
        assertThat(Run.of("check @air-passengers --replicates 0 " + options + " --fail-on " + level)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void screeningFailsOnAnImplausibleNewValue() throws IOException {
        String input = Files.readString(Run.example("air-passengers")) + "1961-01,4500\n";
        String line = "check - --transform log --order 0,1,1 --seasonal 0,1,1 --checks latest-value --fail-on caution";
        assertThat(Run.piping(input, line).status()).isEqualTo(1);
    }

    @Test
    void resultsDoNotDependOnThreads() {
        String line = "check @lake-huron --order 1,0,0 --checks ljung-box --replicates 99 --format json --threads ";
        assertThat(Run.of(line + 1).json()).isEqualTo(Run.of(line + 3).json());
    }
}
