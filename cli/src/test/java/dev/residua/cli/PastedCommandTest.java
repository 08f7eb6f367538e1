package dev.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import dev.residua.core.model.ModelSpec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each printed command goes through a real shell, and must fit the model that the advice's own options state. */
@DisabledOnOs(OS.WINDOWS)
class PastedCommandTest {
    private static final String OUTLIERS = " --checks outlier-search --replicates 0";
    private static final String JSON = " --format json";
    private static final String DEATHS = "@uk-driver-deaths --transform log --order 0,1,1 --seasonal 0,1,1";

    @Test
    void anAutomaticModelIsNotSpelledOut() throws IOException {
        JsonNode report = Run.of("check @uk-driver-deaths --transform log --no-find-regressors" + OUTLIERS + JSON)
                .json();

        assertThat(command(report))
                .contains("--no-find-regressors", "--then --regressors ")
                .doesNotContain("--order");
        assertFits(command(report), "check @uk-driver-deaths " + options(report));
    }

    @Test
    void aStatedModelKeepsHowTheFileIsReadButWritesNoFile(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Run.example("uk-driver-deaths"), folder.resolve("it's $HOME; (a) *.csv"));
        Path copy = folder.resolve("copy.txt");
        String reading = "check \"" + file + "\" --span 1975.. --missing=-999 ";
        JsonNode report = Run.of(
                        reading + "--transform log --order 0,1,1 --seasonal 0,1,1 --also " + copy + OUTLIERS + JSON)
                .json();

        assertThat(command(report)).contains("--missing=-999").doesNotContain("--also", "--then", "--format");
        assertThat(Files.readAllLines(copy)).map(String::strip).contains(command(report));
        assertFits(command(report), reading + options(report));
    }

    @Test
    void aSavedModelIsChangedAndFittedAgain(@TempDir Path folder) throws IOException {
        Path saved = folder.resolve("model.json");
        Run.of("residuals " + DEATHS + " --span ..1984-06 --save " + saved);
        JsonNode checked = Run.of("check @uk-driver-deaths --load " + saved + OUTLIERS + JSON)
                .json();
        JsonNode improved = Run.of("improve @uk-driver-deaths --load " + saved + Run.QUICK + JSON)
                .json();

        assertFits(command(checked), "check @uk-driver-deaths " + options(checked));
        assertFits(improved.at("/improvement/command").asText(), "check " + DEATHS);
    }

    @Test
    void aModelThatWasSavedOverIsChangedFromWhatItHasBecome(@TempDir Path folder) throws IOException {
        Path saved = folder.resolve("model.json");
        Run.of("residuals " + DEATHS + " --regressors AO1975-06 --save " + saved);
        JsonNode report = Run.of("check @uk-driver-deaths --load " + saved + " --save " + saved + OUTLIERS + JSON
                        + " --then --drop AO1975-06")
                .json();

        assertFits(command(report), "check @uk-driver-deaths " + options(report));
    }

    @Test
    void savingOneSeriesOfABatchKeepsTheModelsOfTheOthers(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("two.csv"), "k,t,x\n" + spiked("a", 20, 1) + spiked("b", 35, 2));
        String batch = "check " + file + " --by k" + Run.QUICK;
        Path saved = folder.resolve("models.json");
        Run.of(batch + " --order 0,0,0 --save " + saved);
        Run.of(batch + " --series a --order 1,0,0 --save " + saved);

        assertThat(Run.of(batch + JSON + " --load " + saved).jsonLines())
                .map(report -> report.at("/model/name").asText())
                .containsExactly("(1 0 0)", "(0 0 0)");
    }

    @Test
    void aLaterCutDoesNotMoveTheTermsOfASeriesWithoutDates() {
        String line = "check @nile --time none --column 2 --order 0,0,0" + Run.QUICK;

        Run.of(line + " --regressors AO43 --then --span 30..").assertRefused("would move AO43");
        Run.of(line + " --variance break[48] --then --span 30..").assertRefused("would move variance=break[48]");
        assertThat(Run.of(line + JSON + " --regressors AO43 --then --span ..80").coefficientNames())
                .contains("AO43");
        assertThat(Run.of(line + JSON + " --regressors AO43 --then --span 30.. --drop AO43 --regressors AO14")
                        .coefficientNames())
                .containsExactly("mean", "AO14");
    }

    @Test
    void aSpecInAFolderIsPickedByItsName(@TempDir Path folder) throws IOException {
        Files.copy(Path.of("src/test/resources/dev/residua/cli/x13/drivers.dat"), folder.resolve("drivers.dat"));
        String series = "series{title=\"Deaths\" file=\"drivers.dat\" format=datevalue}" + " transform{function=log}";
        Files.writeString(folder.resolve("a b.spc"), series + " arima{model=(0 1 1)(0 1 1)}");
        Files.writeString(folder.resolve("other.spc"), series + " arima{model=(1 1 0)(0 1 1)}");
        JsonNode report =
                Run.of("check " + folder + OUTLIERS + JSON).jsonLines().get(0);

        assertThat(command(report)).contains("--series 'a b' --then");
        assertFits(command(report), "check @uk-driver-deaths " + options(report));
    }

    @Test
    void eachSeriesOfABatchHasItsOwnCommand(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("shops.csv"), "shop,t,x\n" + spiked("-north", 20, 1) + spiked("Joe's", 35, 2));
        List<JsonNode> reports = Run.of("check " + file + " --by shop --order 0,0,0" + OUTLIERS + JSON)
                .jsonLines();

        assertThat(reports).hasSize(2);
        assertThat(pasted(command(reports.get(0))).at("/model/name").asText()).isEqualTo("(0 0 0) AO20");
        assertThat(pasted(command(reports.get(1))).at("/model/name").asText()).isEqualTo("(0 0 0) AO35");
        assertThat(Run.of("check " + file + " --by shop --series Joe's --order 0,0,0" + Run.QUICK)
                        .out())
                .contains("shops (Joe's): 50 observations");
        Run.of("check " + file + " --by shop --series south").assertRefused("no series is called 'south'");
        Run.of("check @nile --series south").assertRefused("read as a single series");
    }

    @Test
    void theCommandOfAnImprovementFitsItsFinalModel() throws IOException {
        JsonNode report = Run.of(
                        "improve @nile --transform none --no-find-regressors --then --order 0,0,0 --span 1880.."
                                + OUTLIERS + JSON)
                .json();

        assertThat(report.at("/improvement/steps")).isNotEmpty();
        assertFits(
                report.at("/improvement/command").asText(),
                "check @nile --span 1880.. " + report.at("/improvement/options").asText());
    }

    @Test
    void aSearchEndsWithTheCommandThatChecksItsModel() throws IOException {
        JsonNode report = Run.of("compare @nile --span 1900.. --model \"(1 0 0)\" --model \"(0 0 1)\"" + JSON)
                .json();

        assertFits(
                report.get("command").asText() + Run.QUICK,
                "check @nile --span 1900.. " + report.at("/model/options").asText());
    }

    @Test
    void standardInputIsLeftForTheReaderToFillIn() {
        String text = Run.piping("k,t,Count\n" + spiked("a", 20, 1), "check - --order 0,0,0" + OUTLIERS)
                .out();

        assertThat(text).contains("standard input (Count): ", "residua check FILE --checks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (0 1 1) td1 AO1951 LS1960    | (0 1 1) td1 AO1951 LS1960 TC1970 | --regressors TC1970
            (0 1 1) td1 AO1951 AO1951=2  | (1 1 1) td1 LS1951 | --drop AO1951 --order 1,1,1 --regressors LS1951
            (1 0 0) mean                 | (1 1 0)            | --order 1,1,0 --no-mean
            (1 0 0)                      | (1 1 0)            | --order 1,1,0
            (1 1 0) no-mean              | (1 0 0)            | --order 1,0,0 --mean
            (1 0 0) closed=Sun           | (1 0 0) closed=Sun closed=Dec25 | --closed Dec25
            """)
    void aChangeNamesOnlyWhatDiffers(String base, String target, String change) {
        assertThat(ModelChange.between(ModelSpec.parse(base), ModelSpec.parse(target)))
                .isEqualTo(change);
    }

    @Test
    void optionsAfterThenChangeTheModelAndOthersKeepTheirMeaning() {
        JsonNode report = Run.of("check @nile --order 0,1,1 --drift --regressors LS1899,AO1913 --then --drop AO1913"
                        + JSON + " --order=1,0,0 --no-drift --then --regressors AO1877" + Run.QUICK)
                .json();

        assertThat(report.at("/model/name").asText()).isEqualTo("(1 0 0) LS1899 AO1877");
    }

    @Test
    void aChangeThatCannotBeMadeIsRefused() {
        Run.of("check @nile --then --all").assertRefused("--then must be followed by a change");
        Run.of("check @nile --drop LS1899").assertRefused("goes after --then");
        Run.of("check @nile --order 0,1,1 --then --drop LS1899").assertRefused("the model is (0 1 1)");
        Run.of("check @nile --residuals --then --drift").assertRefused("takes no model options");
        Run.of("forecast @nile --model-span ..1950 --then --span 1900..").assertRefused("give only one of them");
    }

    private static String command(JsonNode report) {
        return report.at("/advice/0/command").asText();
    }

    private static String options(JsonNode report) {
        return report.at("/model/options").asText() + " "
                + report.at("/advice/0/options").asText();
    }

    private static void assertFits(String command, String spelledOut) throws IOException {
        JsonNode fitted = pasted(command).get("model");
        JsonNode expected = Run.of(spelledOut + Run.QUICK + JSON).json().get("model");

        assertThat(ModelSpec.parse(fitted.get("name").asText()))
                .isEqualTo(ModelSpec.parse(expected.get("name").asText()));
        assertThat(fitted.get("logLikelihood").asDouble())
                .isCloseTo(expected.get("logLikelihood").asDouble(), within(1e-6));
    }

    private static JsonNode pasted(String command) throws IOException {
        Process shell =
                new ProcessBuilder("sh", "-c", "residua() { printf '%s\\n' \"$@\"; }; " + command + JSON).start();
        String[] words = Splitter.on('\n')
                .omitEmptyStrings()
                .splitToList(new String(shell.getInputStream().readAllBytes(), UTF_8))
                .toArray(String[]::new);
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status =
                Main.run(new Console(new ByteArrayInputStream(new byte[0]), out, err, false, false, Map.of()), words);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8)).json();
    }

    /** Rows of key, t and noise, with one wild value. */
    private static String spiked(String key, int wild, long seed) {
        Random random = new Random(seed);
        StringBuilder rows = new StringBuilder();
        for (int t = 1; t <= 50; t++) {
            rows.append(key + "," + t + "," + (random.nextGaussian() + (t == wild ? 12 : 0)) + "\n");
        }
        return rows.toString();
    }
}
