package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BriefReportTest {
    @Test
    void aDailyReportFitsSeventyLines() {
        Run run = Run.of(
                "check @simulated-orders --order 1,0,0 --regressors fourier[year:10],holidays[US]" + " --replicates 0");

        assertThat(run.out().lines()).hasSizeBetween(20, 70);
        assertThat(run.out()).contains("What to do");
    }

    @Test
    void aLongReportGivesUpDetailsBeforeItsFirstAdvice(@TempDir Path folder) throws IOException {
        String line = "check " + wildDays(folder) + " --order 12,0,0 --seasonal 1,1,0 --replicates 0"
                + " --regressors AO2021-01-20,AO2021-02-20,LS2021-05-01,LS2021-08-01,fourier[year:1]";
        Run run = Run.of(line);

        assertThat(run.out().lines()).hasSizeBetween(50, 70);
        assertThat(words(run))
                .contains(". Outliers: ", "latest-value", "possible outliers")
                .doesNotContain("Outliers that are not in the model");
    }

    @Test
    void aLongImprovementNamesItsStepsAndLeavesTheirDescriptionsToAll() {
        String line = "improve @air-passengers --order 0,0,0 --replicates 0";
        Run run = Run.of(line);

        assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(70);
        assertThat(words(run))
                .contains("The changes dealt with: wrong transform", "--all shows each change")
                .contains("p-values are optimistic", "How to use the final model")
                .doesNotContain("The model was then");
    }

    @Test
    void aShortImprovementDescribesEachStep() {
        assertThat(words(Run.of("improve @nile --order 0,0,0 --replicates 0")))
                .contains("The model was then")
                .doesNotContain("The changes dealt with");
    }

    @Test
    void lagsThatAreFixedAtZeroShareARow() {
        String line = "check @nile --order 6,0,0 --fix ar1=0,ar2=0,ar3=0,ar4=0,ar5=0" + Run.QUICK;

        assertThat(words(Run.of(line))).contains("lags fixed at 0 5 terms ar6 ").doesNotContain(" ar3 ");
        assertThat(words(Run.of(line + " --all"))).contains(" ar3 0 fixed");
    }

    @Test
    void noLineEndsInsideTheOrdersOfAModel() {
        String line = "compare @nile --model \"(1 0 0) LS1899\" --model \"(0 0 0) LS1899\"";

        assertThat(Run.of(line).out()).contains("within 2 of that of\n(1 0 0) LS1899");
    }

    @Test
    void aSavedImprovementSaysHowToLoadIt(@TempDir Path folder) {
        String line = "improve @nile --order 0,0,0 --replicates 0";

        assertThat(words(Run.of(line))).contains("Add --save");
        assertThat(words(Run.of(line + " --save " + folder.resolve("nile.json"))))
                .contains("--load", "nile.json")
                .doesNotContain("--save");
    }

    @Test
    void aForecastSaysThatItsSeriesWasTooShortForSeasons() {
        String line = "forecast @air-passengers --no-check --span ..";

        assertThat(words(Run.of(line + "1950-08"))).contains("Seasonal terms were not tried");
        assertThat(words(Run.of(line + "1951-12"))).doesNotContain("Seasonal terms were not tried");
    }

    @Test
    void theReasonsForAChoiceWaitForAllButItsCautionsDoNot() {
        String line = "check @nile" + Run.QUICK;

        assertThat(words(Run.of(line))).contains("chosen to suit these data").doesNotContain("No model was given");
        assertThat(words(Run.of(line + " --all"))).contains("chosen to suit these data", "No model was given");
    }

    @Test
    void aStepThatRaisesAiccDoesNotQuoteIt() {
        JsonNode search = Run.of("improve @sunspots --order 2,1,0 --replicates 0 --format json")
                .json()
                .get("improvement");
        double before = search.at("/initial/model/aicc").asDouble();
        int rises = 0;
        for (JsonNode step : search.get("steps")) {
            double after = step.at("/model/aicc").asDouble();
            if (after > before) {
                rises++;
                assertThat(step.get("evidence").asText()).doesNotContain("AICC goes");
            }
            before = after;
        }
        assertThat(rises).isPositive();
    }

    /** Days that grow, with a weekly cycle, errors that double halfway, and a spike on every 60th. */
    private static Path wildDays(Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("date,sales\n");
        for (int t = 1; t <= 360; t++) {
            double log = t / 200.0 + 0.1 * (t % 7) + (t > 180 ? 0.1 : 0.05) * random.nextGaussian();
            rows.append(LocalDate.of(2021, 1, 1).plusDays(t) + "," + Math.exp(log + (t % 60 == 0 ? 1 : 0)) + "\n");
        }
        return Files.writeString(folder.resolve("days.csv"), rows);
    }

    private static String words(Run run) {
        return run.out().replaceAll("\\s+", " ");
    }
}
