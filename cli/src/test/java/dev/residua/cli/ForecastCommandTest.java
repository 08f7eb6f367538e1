package dev.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastCommandTest {
    private static final String COUNTS = "n\n0\n5\n1\n0\n2\n7\n";

    private static JsonNode firstRow(Run run) {
        return run.json().at("/tables/0/rows/0");
    }

    /** The mean is 2.5 and the sum of squares 41.5; t(5) is 2.570582. */
    @Test
    void intervalsAllowForEstimationUnlessToldOtherwise() {
        String line = "forecast - --order 0,0,0 --format json";
        JsonNode estimated = firstRow(Run.piping(COUNTS, line));
        assertThat(estimated.get("upper95").asDouble())
                .isCloseTo(2.5 + 2.570582 * Math.sqrt(41.5 / 5 * 7 / 6), within(1e-5));
        assertThat(estimated.get("lower95").asDouble()).isZero();
        assertThat(firstRow(Run.piping(COUNTS, line + " --allow-negative"))
                        .get("lower95")
                        .asDouble())
                .isNegative();
        assertThat(firstRow(Run.piping(COUNTS, line + " --intervals normal"))
                        .get("lower95")
                        .asDouble())
                .isCloseTo(2.5 - 1.959964 * Math.sqrt(41.5 / 6 * 7 / 6), within(1e-5));
    }

    @Test
    void aFailingModelIsPointedOutInEveryFormat() {
        String line = "forecast @sunspots --order 1,0,0";
        assertThat(Run.of(line + " --format json").json().at("/values/verdict").asText())
                .isEqualTo("inadequate");
        assertThat(Run.of(line).out().replaceAll("\\s+", " ")).contains("The model is inadequate");
        assertThat(Run.of(line + " --format csv").err()).contains("fails the checks");
        assertThat(Run.of(line + " --no-check").out()).doesNotContain("inadequate");
    }

    @Test
    void meansAndPathsAreOffered() {
        String line = "forecast " + Run.AIRLINE + " --no-check --format json";
        JsonNode row = firstRow(Run.of(line + " --point mean --paths 2"));
        assertThat(row.get("forecast").asDouble())
                .isGreaterThan(firstRow(Run.of(line)).get("forecast").asDouble());
        assertThat(row.get("path1").asDouble())
                .isNotEqualTo(row.get("path2").asDouble())
                .isBetween(350.0, 550.0);
        Run.of(line + " --paths -1").assertRefused("paths must be from 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --order 0,1,1"})
    void aConstantIsContinued(String options) {
        Run run = Run.piping("v\n" + "4\n".repeat(9), "forecast - --format json" + options);
        assertThat(firstRow(run).get("forecast").asDouble()).isEqualTo(4);
        assertThat(run.out()).contains("The series is constant");
    }

    @Test
    void quotedNamesAreColumns() {
        String table = "y,\"a,b\",td\n1,0,2\n4,1,3\n2,0,1\n6,1,7\n1,0,4\n5,1,2\n3,0,9\n";
        var out = new ByteArrayOutputStream();
        var console = new Console(
                new ByteArrayInputStream(table.getBytes(UTF_8)),
                out,
                new ByteArrayOutputStream(),
                false,
                false,
                Map.of());
        Main.run(
                console,
                "check",
                "-",
                "--column",
                "y",
                "--order",
                "0,0,0",
                "--regressors",
                "\"a,b\",\"td\"",
                "--fix",
                "\"a,b\"=3");
        assertThat(out.toString(UTF_8)).contains("Model (0 0 0) \"a,b\" \"td\" \"a,b\"=3");
    }
}
