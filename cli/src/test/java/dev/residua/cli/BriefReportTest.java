package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class BriefReportTest {
    @Test
    void aDailyReportFitsSeventyLines() {
        Run run = Run.of("check @simulated-orders --order 1,0,0 --regressors fourier[year:10],holidays[US]"
                + " --replicates 0");

        assertThat(run.out().lines()).hasSizeBetween(20, 70);
        assertThat(run.out()).contains("What to do");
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

    private static String words(Run run) {
        return run.out().replaceAll("\\s+", " ");
    }
}
