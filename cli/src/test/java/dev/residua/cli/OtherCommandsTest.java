package dev.residua.cli;

import static dev.residua.cli.Run.AIRLINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest {
    /** R: exp(predict(arima(log(AirPassengers), c(0,1,1), c(0,1,1)), 1)$pred). */
    @Test
    void forecastsAreDatedAndOnTheOriginalScale() {
        List<String> rows = Run.of("forecast " + AIRLINE + " --level 90 --format csv")
                .out()
                .lines()
                .toList();
        assertThat(rows).hasSize(1 + 12);
        assertThat(rows.get(0)).endsWith("lower90,upper90");
        assertThat(rows.get(1)).startsWith("1961-01,1,");
        assertThat(Double.parseDouble(rows.get(1).split(",")[2])).isCloseTo(450.42, within(0.01));
    }

    @Test
    void rowsWithoutAValueSupplyFutureRegressors() {
        // Sales are three times the price, give or take 0.01, and the next price is 100.
        StringBuilder input = new StringBuilder("year,sales,price\n");
        for (int t = 0; t < 20; t++) {
            input.append(2000 + t + "," + (3 * (t * t % 7) + (t % 2 - 0.5) / 50) + "," + t * t % 7 + "\n");
        }
        input.append("2020,,100\n");
        String line = "forecast - --order 0,0,0 --regressors price --format csv --horizon ";
        String row =
                Run.piping(input.toString(), line + 1).out().lines().toList().get(1);
        assertThat(Double.parseDouble(row.split(",")[2])).isCloseTo(300, within(0.5));
        Run.piping(input.toString(), line + 2).assertRefused("no value at 2021");
        assertThat(Run.piping(input.toString(), line.replace("--horizon ", "")).out())
                .as("without --horizon, the forecast goes as far as the price")
                .hasLineCount(1 + 1);
    }

    @Test
    void aColumnNamedLikeABuiltInRegressorIsPointedOut() {
        StringBuilder input = new StringBuilder("date,value,td1\n");
        for (int t = 0; t < 24; t++) {
            input.append(YearMonth.of(2000, 1).plusMonths(t) + "," + t * t % 11 + "," + t * t % 7 + "\n");
        }
        String line = "check - --order 0,0,0 --format json" + Run.QUICK + " --regressors ";
        assertThat(Run.piping(input.toString(), line + "td1").err()).contains("built-in", "its number, 3");
        Run byNumber = Run.piping(input.toString(), line + "3");
        assertThat(byNumber.coefficientNames()).containsExactly("mean", "3");
        assertThat(byNumber.err()).doesNotContain("built-in");
    }

    @Test
    void compareAppliesSharedOptionsToEveryModel() {
        Run run = Run.of("compare @air-passengers --transform log --from 1959-06 --format json"
                + " --model \"(0 1 1)(0 1 1)\" --model \"(0 1 1)(0 1 1) td1\"");
        assertThat(run.json().at("/model/transform").asText()).isEqualTo("log");
        assertThat(run.coefficientNames()).contains("td1");
        assertThat(run.out()).contains("1959-06");
    }

    @Test
    void selectKeepsToTheGivenGrid() {
        Run run = Run.of("select @lake-huron --order 2,0,1 --transform none --format csv");
        assertThat(run.out().lines().skip(1).map(row -> row.substring(0, row.indexOf(','))))
                .containsExactlyInAnyOrder("(0 0 0)", "(0 0 1)", "(1 0 0)", "(1 0 1)", "(2 0 0)", "(2 0 1)");
    }

    @Test
    void selectTakesADriftUnlessItIsForbidden() {
        String line = "select @air-passengers --period 1 --order 1,1,1 --transform log --format json";
        assertThat(Run.of(line).coefficientNames()).contains("drift");
        assertThat(Run.of(line + " --no-drift").coefficientNames()).doesNotContain("drift");
    }

    @Test
    void improveEndsWithOptionsToPaste() {
        Run run =
                Run.of("improve @air-passengers --order 0,1,1 --seasonal 0,1,1 --checks variance-level --replicates 0");
        assertThat(run.out()).contains("--transform log --order 0,1,1 --seasonal 0,1,1");
    }

    @Test
    void listAndExplainDescribeACheck() {
        assertThat(Run.of("list").out())
                .containsPattern("ljung-box .* n >= \\d+ +lags")
                .contains("whiteness (");
        assertThat(Run.of("explain ljung-box").out()).contains("Null hypothesis", "--set ljung-box.lags", "Plugin");
    }

    @Test
    void aBrokenPluginIsNamedAndTheRestStillList(@TempDir Path folder) throws IOException {
        try (var jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("broken.jar")))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/dev.residua.core.check.DiagnosticCheck"));
            jar.write("example.Absent".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Run.of("list --plugins \"" + folder + "\"").out())
                .contains("Could not be loaded", "example.Absent", "ljung-box");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "improve", "select", "compare", "forecast", "list", "explain"})
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(Run.of("--help").out()).contains("\n  " + command + " ");
        assertThat(Run.of(command + " --help").out()).contains("Examples:", "  residua " + command);
        assertThat(Run.of("help " + command)).isEqualTo(Run.of(command + " --help"));
    }

    @Test
    void aCheckOnTheValuesSaysHowManyItNeeds() {
        String check = "check - --order 0,1,0 --checks running-total --replicates 0 --format json";
        String ten = "1\n2\n2\n9\n9\n10\n18\n18\n19\n30\n";

        assertThat(Run.of("list").out())
                .containsPattern("low-counts .* n >= 6\\b")
                .containsPattern("running-total .* n >= 11\\b");
        assertThat(Run.piping(ten, check).out()).contains("Needs at least 11 values, and has 10.");
        assertThat(Run.piping(ten + "30\n", check).out())
                .contains("running-total")
                .doesNotContain("Needs at least");
    }

    @Test
    void theVersionGoesToStandardOutput() {
        assertThat(Run.of("--version").out()).startsWith("residua ").hasLineCount(1);
    }
}
