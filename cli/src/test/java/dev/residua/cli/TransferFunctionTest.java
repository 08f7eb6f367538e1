package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransferFunctionTest {
    private static final String INPUT = " - --column sales";
    private static final String MODEL = " --order 1,0,0 --regressors transfer[ads:3]";

    /** An effect of 2 after 3 steps that decays by 0.7, and so is 6.67 in the long run; the column wanders. */
    private static String sales(int rows) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("t,sales,ads\n");
        double[] ads = new double[rows + 40];
        double effect = 0;
        double error = 0;
        for (int t = 3; t < ads.length; t++) {
            ads[t] = ads[t - 1] + random.nextGaussian();
            effect = 0.7 * effect + 2 * ads[t - 3];
            error = 0.4 * error + random.nextGaussian();
            text.append(t < 40 ? "" : (t - 39) + "," + (effect + error) + "," + ads[t] + "\n");
        }
        return text.toString();
    }

    @Test
    void improveFindsTheTransferFunctionAndGivesUpTheDifference() {
        JsonNode model = Run.piping(
                        sales(150), "improve" + INPUT + " --order 2,1,0 --regressors ads --replicates 0 --format json")
                .json()
                .get("model");
        assertThat(model.get("name").asText()).isEqualTo("(1 0 0) transfer[ads:3]");
        JsonNode response = model.at("/responses/0");
        assertThat(2 / 0.3)
                .isBetween(
                        response.get("longRunLower95").asDouble(),
                        response.get("longRunUpper95").asDouble());
        assertThat(response.at("/effects/2").asDouble()).isZero();
        assertThat(response.at("/effects/3").asDouble()).isCloseTo(2, within(0.2));
    }

    @Test
    void improveReachesBoxAndJenkinsModels() {
        String shared = System.getProperty("residua.shared");
        assumeTrue(shared != null, "needs restricted data: set residua.shared");
        String improve = "improve " + Path.of(shared, "data/restricted/textbook") + "/";
        String options = " --column value --replicates 0 --format json --regressors ";
        assertThat(Run.of(improve + "bjsales.csv" + options + "lead")
                        .json()
                        .at("/model/name")
                        .asText())
                .isEqualTo("(0 1 1) drift transfer[lead:3]");
        assertThat(Run.of(improve + "furnace.csv" + options + "gas")
                        .json()
                        .at("/model/name")
                        .asText())
                .startsWith("(2 0 0)")
                .contains("transfer[gas:3..5]");
    }

    @Test
    void everyCheckCopesAndTheReportsShowTheResponse() {
        String check = "check" + INPUT + MODEL + " --replicates 0";
        assertThat(Run.piping(sales(100), check + " --format json")
                        .json()
                        .get("checks")
                        .findValuesAsText("status"))
                .doesNotContain("error");
        assertThat(Run.piping(sales(100), check).out().replaceAll("\\s+", " "))
                .containsPattern("lasting rise of 1 in ads raises values by 6\\.\\d+ in the long run .*after 3 steps");
        assertThat(Run.piping(sales(100), check + " --format html").out()).contains("Response to ads");
    }

    @Test
    void aSavedModelForecastsAsFarAsItsDelayAllows(@TempDir Path folder) throws IOException {
        Path saved = folder.resolve("model.json");
        String forecast = "forecast" + INPUT + " --no-check --format csv";
        List<String> fitted = Run.piping(sales(100), forecast + MODEL + " --save " + saved)
                .out()
                .lines()
                .toList();
        assertThat(fitted).hasSize(1 + 3);
        assertThat(Files.readString(saved)).containsPattern("\"formatVersion\": ?2");
        String loaded = Run.piping(sales(100), forecast + " --load " + saved)
                .out()
                .lines()
                .toList()
                .get(3);
        for (int field : new int[] {2, 6}) {
            assertThat(Double.parseDouble(loaded.split(",", -1)[field]))
                    .isCloseTo(Double.parseDouble(fitted.get(3).split(",", -1)[field]), within(1e-6));
        }
        Run.piping(sales(100), forecast + MODEL + " --horizon 4")
                .assertRefused("needs a value of 'ads' at position 101");
    }

    @Test
    void rowsWithoutTheirLagsHaveNoForecast() {
        List<String> rows = Run.piping(sales(100), "residuals" + INPUT + MODEL + " --format csv")
                .out()
                .lines()
                .toList();
        assertThat(rows.get(3).split(",", -1)[2]).isEmpty();
        assertThat(rows.get(4).split(",", -1)[2]).isNotEmpty();
    }

    @Test
    void backcastsUseTheFittedDecay() {
        String forecast = "forecast @nile --order 1,0,0 --back 1 --no-check --format csv --regressors ";
        List<Double> points = List.of(
                        "TC3[0.9]",
                        "transfer[TC3] --fix transfer[TC3:0].decay=0.9",
                        "TC1869[0.9]",
                        "transfer[TC1869] --fix transfer[TC1869:0].decay=0.9")
                .stream()
                .map(term -> Run.of(forecast + term).out().lines().toList().get(1))
                .map(row -> Double.parseDouble(row.split(",", -1)[2]))
                .toList();
        assertThat(points.get(1)).isCloseTo(points.get(0), within(1e-6));
        assertThat(points.get(3)).isCloseTo(points.get(2), within(1e-6));
    }

    @Test
    void theRowsThatItLeavesOutAreLostToEveryComparedModel() {
        for (String span : List.of("", " span=11..")) {
            String compare = "compare" + INPUT + " --from 55 --model \"(1 0 0) transfer[ads:3]" + span
                    + "\" --model \"(1 0 0) ads" + span + "\"";
            assertThat(Run.piping(sales(60), compare).out().replaceAll("\\s+", " "))
                    .contains("Prefer (1 0 0) transfer[ads:3]")
                    .doesNotContain("AICC cannot compare");
        }
    }

    @Test
    void anX13SpecHasTheLikelihoodOfTheFittedDecay(@TempDir Path folder) {
        Path spec = folder.resolve("deaths.spc");
        String options = " --checks ljung-box --replicates 0 --format json";
        JsonNode fitted = Run.of("improve @uk-driver-deaths --order 0,1,1 --seasonal 0,1,1 --transform log"
                        + " --regressors transfer[LS1983-02] --write-spec " + spec + options)
                .json()
                .get("model");
        assertThat(fitted.get("name").asText()).contains("transfer[LS1983-02:0]");
        assertThat(Run.of("check " + spec + options)
                        .json()
                        .at("/model/logLikelihood")
                        .asDouble())
                .isCloseTo(fitted.get("logLikelihood").asDouble(), within(1e-4));
    }

    @Test
    void aSharedTransferFunctionLeavesModelsNested() {
        String compare = "compare" + INPUT + " --model \"(0 0 0) transfer[ads:3]\" --model ";
        assertThat(Run.piping(sales(60), compare + "\"(1 0 0) transfer[ads:3]\"")
                        .out())
                .contains("nested models");
        assertThat(Run.piping(sales(60), compare + "\"(1 0 0) transfer[ads:2]\"")
                        .out())
                .contains("Models")
                .doesNotContain("nested models");
    }
}
