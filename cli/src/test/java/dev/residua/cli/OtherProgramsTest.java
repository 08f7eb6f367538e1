package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program that calls the command needs: several formats, its own coefficients, and the values of regressors. */
class OtherProgramsTest {
    private static final String QUARTERS =
            "date,value\n2020-Q1,9\n2020-Q2,11\n2020-Q3,12\n2020-Q4,8\n2021-Q1,7\n2021-Q2,10\n2021-Q3,13\n2021-Q4,14\n";
    private static final String UNDATED = """
            {"format":"residua-model","formatVersion":1,"model":"(1 0 0)","sigma2":4,"converged":true,
             "coefficients":[{"name":"ar1","estimate":0.5},{"name":"mean","estimate":10}],
             "covariance":{"names":["ar1","mean"],"rows":[[0.01,0],[0,0.25]]},
             "series":{"name":"y","period":1,"start":"1","end":"8","values":[9,11,12,8,7,10,13,14]}}
            """;

    @TempDir
    Path folder;

    @Test
    void alsoWritesWhatARunInThatFormatWould() throws IOException {
        String batch = "key,t,value\n" + Run.noise("a", 40, 1) + Run.noise("b", 1, 2);
        for (String line : new String[] {"check " + Run.AIRLINE, "check - --by key --order 0,0,0"}) {
            String command = line + Run.QUICK + " --note provisional";
            Path page = folder.resolve("report.html");
            Run both = Run.piping(batch, command + " --format json --also " + page);

            assertThat(both.out())
                    .contains("provisional")
                    .isEqualTo(Run.piping(batch, command + " --format json").out());
            assertThat(Files.readString(page))
                    .contains("provisional")
                    .isEqualTo(Run.piping(batch, command + " --format html").out());
        }
    }

    @Test
    void alsoOverwritesNoOtherOutputAndLeavesNothingAfterAFailure() {
        Path page = folder.resolve("report.html");
        Run.of("check @nile -o " + page + " --also " + page).assertRefused("would overwrite the file of -o");
        Run.of("check @nile -o " + page + " --also " + folder.resolve("a.doc")).assertRefused("cannot tell a format");
        Run.of("check @nile --column absent --also " + page).assertRefused("absent");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUndatedModelTakesTheDatesOfItsOwnValuesOnly() throws IOException {
        String command = "forecast - --no-check --horizon 1 --format json --load "
                + Files.writeString(folder.resolve("model.json"), UNDATED);
        JsonNode report = Run.piping(QUARTERS, command).json();

        assertThat(report.at("/tables/0/rows/0/time").asText()).isEqualTo("2022-Q1");
        assertThat(report.at("/tables/0/rows/0/forecast").asDouble()).isCloseTo(10 + 0.5 * (14 - 10), within(1e-9));
        assertThat(report.at("/model/coefficients/1/standardError").asDouble()).isEqualTo(0.5);
        Run.piping(QUARTERS.replace(",12", ",15"), command).assertRefused("fitted to undated data");
    }

    @Test
    void regressorsListsColumnsIntoTheFuture() {
        JsonNode rows = Run.piping(
                        QUARTERS, "regressors - --regressors TC2021-Q3[0.5],AO2020-Q2 --horizon 2 --format json")
                .json()
                .at("/tables/0/rows");

        assertThat(rows.findValues("TC2021-Q3[0.5]"))
                .map(JsonNode::asDouble)
                .containsExactly(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.5, 0.25, 0.125);
        assertThat(rows.at("/1/AO2020-Q2").asDouble()).isEqualTo(1);
        assertThat(rows.at("/9/time").asText()).isEqualTo("2022-Q2");
        Run.piping(QUARTERS, "regressors - --regressors IO2021-Q3").assertRefused("depends on a model's coefficients");
    }
}
