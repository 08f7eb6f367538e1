package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value that is being judged is never guessed to be missing, and what is guessed reaches the reports. */
class GuessedCodesTest {
    private static final int FITTED = 40;
    private static final String MEAN = " --order 0,0,0";
    private static final String GUESSED = "was read as a code for a missing value";

    @TempDir
    Path folder;

    /** Months from 2020-01 with values near 200, but for the cells given by their index. */
    private static String rows(String prefix, int from, int to, Map<Integer, String> cells) {
        return IntStream.range(from, to)
                .mapToObj(t -> prefix + YearMonth.of(2020, 1).plusMonths(t) + ","
                        + cells.getOrDefault(t, "" + (195 + t * t % 11)) + "\n")
                .collect(Collectors.joining());
    }

    private static String table(int length, Map<Integer, String> cells) {
        return "date,value\n" + rows("", 0, length, cells);
    }

    private String saved(String table, String options) {
        Path model = folder.resolve("model.json");
        Run run = Run.piping(table, "residuals - --save " + model + MEAN + options);
        assertThat(run.status()).as(run.err()).isZero();
        return " --format json --load " + model + options;
    }

    private static JsonNode monitored(String table, String load) {
        return Run.piping(table, "monitor -" + load).json().get("values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"999", "-999", "9999", "-99.99", "32767", "1e20"})
    void monitorJudgesNewValuesThatLookLikeCodes(String code) {
        String load = saved(table(FITTED, Map.of()), "");
        Map<Integer, String> cells = Map.of(FITTED + 1, code, FITTED + 3, code);
        for (int from : new int[] {0, FITTED}) {
            JsonNode values = monitored("date,value\n" + rows("", from, FITTED + 12, cells), load);
            assertThat(values.get("newValues").asInt()).isEqualTo(12);
            assertThat(values.get("unusualValues").asInt()).isEqualTo(2);
        }
    }

    @Test
    void aLoadedModelForecastsFromBeforeTheCodesThatPadAFile() {
        String rows = "y\n" + "198\n203\n200\n199\n".repeat(6);
        Path model = folder.resolve("padded.json");
        Run.piping(rows, "check - --order 0,1,0 --replicates 0 --save " + model);
        Run run = Run.piping(rows + "-999\n-999\n", "forecast - --no-check --format json --load " + model);
        assertThat(run.json().at("/tables/0/rows/0/forecast").asDouble()).isEqualTo(199);
    }

    @Test
    void aCodeOfTheHistoryStaysAGapThereAndIsJudgedAfterIt() {
        String load = saved(table(FITTED, Map.of(5, "-999")), "");
        String table = table(FITTED + 1, Map.of(5, "-999", FITTED, "-999"));
        JsonNode report = Run.piping(table, "monitor -" + load).json();
        assertThat(report.at("/values/revisedValues").asInt()).isZero();
        assertThat(report.at("/values/unusualValues").asInt()).isEqualTo(1);
        assertThat(report.get("notes").toString()).contains(GUESSED, "was kept", "--missing=-999");
        assertThat(monitored(table, load + " --missing=-999").get("action").asText())
                .isEqualTo("keep");
    }

    @Test
    void aRevisionToACodeIsJudged() {
        JsonNode values = monitored(table(FITTED, Map.of(5, "999")), saved(table(FITTED, Map.of()), ""));
        assertThat(values.get("action").asText()).isEqualTo("look at this value");
    }

    @Test
    void undatedAndSummedRowsAreJudgedToo() {
        Map<Integer, String> cells = Map.of(5, "999", 36, "999");
        for (String options : List.of(" --time none --column value", " --aggregate sum --frequency quarterly")) {
            JsonNode values = monitored(table(42, cells), saved(table(36, cells), options));
            assertThat(values.get("revisedValues").asInt()).as(options).isZero();
            assertThat(values.get("unusualValues").asInt()).as(options).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"check" + Run.QUICK, "residuals", "check --refit" + Run.QUICK})
    void everyJudgementByASavedModelKeepsTheNewValues(String command) {
        String load = saved(table(FITTED, Map.of()), "");
        JsonNode series = Run.piping(table(FITTED + 2, Map.of(FITTED, "999")), command + " -" + load)
                .json()
                .get("series");
        assertThat(series.get("n").asInt()).isEqualTo(FITTED + 2);
        assertThat(series.path("missing").asInt()).isZero();
    }

    @Test
    void latestValueJudgesTheNewestValue() {
        String check = "check - --format json --replicates 0" + MEAN;
        String named = check + " --checks latest-value";
        String recurring = table(FITTED, Map.of(5, "999", FITTED - 1, "999"));
        for (Run run : List.of(
                Run.piping(table(FITTED, Map.of(FITTED - 1, "999")), check),
                Run.piping(recurring, named),
                Run.piping(table(FITTED, Map.of(35, "999")), named + " --span ..2022-12"))) {
            assertThat(run.check("latest-value").at("/values/value").asDouble()).isEqualTo(999);
        }
        assertThat(Run.piping(recurring, named).json().at("/series/missing").asInt())
                .isEqualTo(1);
    }

    @Test
    void codesThatPadTheLastYearAreStillMissing() {
        Run run = Run.piping(table(48, Map.of(46, "-99.99", 47, "-99.99")), "check - --format json" + MEAN + Run.QUICK);
        assertThat(run.json().at("/series/end").asText()).isEqualTo("2023-10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check" + MEAN + Run.QUICK,
                "improve" + MEAN + Run.QUICK,
                "forecast --no-check" + MEAN,
                "residuals" + MEAN,
                "compare --model \"(0 0 0)\" --model \"(1 0 0)\""
            })
    void guessesReachEveryReport(String command) {
        String one = table(FITTED, Map.of(5, "999"));
        String batch = "shop,date,value\n" + rows("a,", 0, FITTED, Map.of()) + rows("b,", 0, FITTED, Map.of(5, "999"));
        for (String format : List.of("json", "html", "markdown")) {
            assertThat(Run.piping(one, command + " - --format " + format).out()).contains(GUESSED);
            assertThat(Run.piping(batch, command + " - --by shop --format " + format)
                            .out())
                    .containsOnlyOnce(GUESSED);
        }
    }

    @Test
    void textSaysItOnceOnTheScreenAndKeepsItInAFile() throws IOException {
        String table = table(FITTED, Map.of(5, "999"));
        Run run = Run.piping(table, "residuals -" + MEAN);
        assertThat(run.err()).contains("999 lies far");
        assertThat(run.out()).doesNotContain("999 lies far");
        Path report = folder.resolve("report.txt");
        Run.piping(table, "residuals - -o " + report + MEAN);
        assertThat(Files.readString(report)).contains("Input: 999 lies far");
    }

    @Test
    void aFailedSeriesHasItsNotesAndThoseOfTheFile() {
        String batch = "Sales by shop\n\nshop,date,value\n" + rows("a,", 0, FITTED, Map.of())
                + rows("b,", 0, FITTED, Map.of(FITTED - 1, "-999"));
        List<JsonNode> lines = Run.piping(batch, "residuals - --by shop --format json --transform log" + MEAN)
                .jsonLines();
        assertThat(lines.get(0).get("notes").toString()).contains("skipped").doesNotContain("-999");
        assertThat(lines.get(1).has("error")).isTrue();
        assertThat(lines.get(1).get("notes").toString()).contains("skipped", "--missing=-999");
    }
}
