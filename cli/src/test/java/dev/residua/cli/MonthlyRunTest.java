package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.io.ModelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** --save, --load, monitor and residuals. */
class MonthlyRunTest {
    private static final String MODEL = " --transform log --order 0,1,1 --seasonal 0,1,1";
    /** To the end of 1982: the seat-belt law came in February 1983. */
    private static final int BEFORE_THE_LAW = 168;

    @TempDir
    Path folder;

    private Path models;

    private static String rows(String key, String example, int from, int to) throws IOException {
        return Files.readAllLines(Run.example(example)).subList(1 + from, 1 + to).stream()
                .map(line -> key + "," + line + "\n")
                .collect(Collectors.joining());
    }

    private static Run batch(String rows, String line) {
        return Run.piping("shop,date,value\n" + rows, line.replaceFirst(" ", " - --by shop "));
    }

    @BeforeEach
    void save() throws IOException {
        models = folder.resolve("models.json");
        String rows = rows("air", "air-passengers", 0, 132) + rows("<b>cars", "uk-driver-deaths", 0, BEFORE_THE_LAW);
        assertThat(batch(rows, "check --save " + models + MODEL + Run.QUICK).status())
                .isZero();
    }

    @Test
    void monitorsWorstFirst() throws IOException {
        assertThat(Files.readAllLines(models)).hasSize(2);
        String rows = rows("air", "air-passengers", 132, 134) + rows("<b>cars", "uk-driver-deaths", 100, 170);
        Run run = batch(rows, "monitor --format csv --fail-on look --load " + models);
        List<String> lines = run.out().lines().toList();
        assertThat(lines).hasSize(3);
        assertThat(lines.get(1)).startsWith("<b>cars,170,look at this value,").contains("1983-02 is 1057");
        assertThat(lines.get(2)).startsWith("air,134,keep,");
        assertThat(run.status()).isEqualTo(1);
        assertThat(batch(rows, "monitor --fail-on refit --load " + models).status())
                .isZero();
        assertThat(batch(rows, "monitor --format html --load " + models).out())
                .contains("data-sketch", "fitted to here")
                .doesNotContain("<b>cars");
    }

    @Test
    void takesOneNewRowASeries() throws IOException {
        Run run = batch("air,1960-01-31,417\n<b>cars,1983-01-31,900\n", "monitor --format csv --load " + models);
        assertThat(run.out()).contains("air,133,keep", "The value at 1983-01 is 900");
    }

    @Test
    void namesSeriesWithoutModelsAndModelsWithoutSeries() throws IOException {
        Run run = batch(
                rows("air", "air-passengers", 132, 134) + rows("new", "air-passengers", 0, 9),
                "monitor --load " + models);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .contains("no model was saved for the series 'new'", "no series was read for 1 of the saved models");
    }

    @Test
    void refitsOnlyWhenAskedAndLosesNoModel() throws IOException {
        double saved = ModelFile.read(models).model("air").estimate("ma1").orElseThrow();
        String rows = rows("air", "air-passengers", 0, 144);
        String check = "check --format json --load " + models + Run.QUICK;
        assertThat(batch(rows, check)
                        .json()
                        .at("/model/coefficients/0/estimate")
                        .asDouble())
                .isEqualTo(saved);
        batch(rows, check + " --refit --save " + models);
        // R's estimate for the whole series.
        assertThat(ModelFile.read(models).model("air").estimate("ma1").orElseThrow())
                .isBetween(-0.4019, -0.4017);
        assertThat(ModelFile.read(models).names()).containsExactly("air", "<b>cars");
        Run partly =
                batch(rows + rows("<b>cars", "uk-driver-deaths", 0, 5), "check --save " + models + MODEL + Run.QUICK);
        assertThat(partly.err()).contains("1 of them keep an earlier one");
        assertThat(ModelFile.read(models).names()).containsExactlyInAnyOrder("air", "<b>cars");
    }

    @Test
    void overwritesNothingElse() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        String before = Files.readString(models);
        Run.of("check " + Run.AIRLINE + " --save " + notes).assertRefused("replaces only a file of models");
        Run.of("check " + Run.AIRLINE + " --save @air-passengers").assertRefused("would overwrite the input");
        Run.of("monitor @air-passengers --load " + models + " -o " + models)
                .assertRefused("would overwrite the file of --load");
        Run.of("check " + Run.AIRLINE + " --save " + models + " -o " + models)
                .assertRefused("would overwrite the file of --save");
        Run.of("check @air-passengers --order 0,0,0 --regressors nothing --save " + models)
                .assertRefused("nothing");
        Run.of("check " + Run.AIRLINE + " --load " + models).assertRefused("add --refit");
        Run.of("check @air-passengers --refit").assertRefused("goes with --load");
        assertThat(notes).hasContent("mine");
        assertThat(models).hasContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("notes.txt", "models.json");
    }

    @Test
    void listsAResidualForEveryDate() {
        List<String> lines = Run.of("residuals @air-passengers --order 0,1,0 --format csv")
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(145).startsWith("time,value,forecast,forecastError,residual,standardised,cleaned");
        assertThat(lines.get(1)).matches("1949-01,112(\\.0)?,,,,,112(\\.0)?");
        assertThat(lines.get(2)).matches("1949-02,118(\\.0)?,112(\\.0)?,6(\\.0)?,6(\\.0)?,0\\.\\d+,118(\\.0)?");
    }
}
