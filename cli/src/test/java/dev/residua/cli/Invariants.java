package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What must be true of every report, whatever the series. */
final class Invariants {
    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\b(NaN|Infinity|n/a|null)\\b");

    private static final Pattern NEGATIVE_AMOUNT =
            Pattern.compile("(lowers?|raises?|falls?|rises?|scores?|gains?)( [\\w-]+)?( by)? -\\d");

    private Invariants() {}

    /** Returns whether there is a report. If not, the input was refused in plain words. */
    static boolean ranOrWasRefused(Run run) {
        assertThat(run.status()).as(run.err()).isIn(Exit.RAN, Exit.BAD_INPUT);
        assertThat(run.err()).doesNotContainPattern(NOT_A_NUMBER).doesNotContain("Exception");
        return run.status() == Exit.RAN;
    }

    static void everySentenceHasItsNumbers(JsonNode node) {
        if (node.isTextual()) {
            assertThat(node.asText())
                    .doesNotContainPattern(NOT_A_NUMBER)
                    .doesNotContainPattern(NEGATIVE_AMOUNT)
                    .doesNotContain("Exception");
        }
        node.forEach(Invariants::everySentenceHasItsNumbers);
    }

    static void noCheckIsLost(JsonNode report) {
        for (JsonNode check : report.path("checks")) {
            assertThat(check.get("status").asText()).as("%s", check).isNotEqualTo("error");
        }
    }

    /** {@code columns} are those that must rise from first to last in every row of the forecasts. */
    static void boundsAreInOrder(JsonNode report, String... columns) {
        assertThat(report.at("/tables/0/rows")).isNotEmpty();
        for (JsonNode row : report.at("/tables/0/rows")) {
            List<Double> values = new ArrayList<>();
            for (String column : columns) {
                assertThat(row.path(column).isNumber())
                        .as("%s in %s", column, row)
                        .isTrue();
                values.add(row.get(column).asDouble());
            }
            assertThat(values).as("%s", row).isSorted();
        }
    }

    static void statedRegressorsAreUsed(Scenario scenario, JsonNode report) {
        // A later step of improve may drop a regressor, and then says so.
        JsonNode model = report.has("improvement") ? report.at("/improvement/initial/model") : report.path("model");
        List<String> used = new ArrayList<>();
        model.path("regressors").forEach(name -> used.add(name.asText()));
        for (String regressor : scenario.regressors()) {
            if (report.has("model")) {
                assertThat(used).contains(regressor);
            } else {
                assertThat(report.get("notes").toString()).contains("exact effect of", regressor);
            }
        }
    }

    static void statedTermsAreUsed(List<String> terms, JsonNode model) {
        List<String> names = model.get("coefficients").findValuesAsText("name");
        for (String term : terms) {
            String option = term.split(" ", -1)[0].substring(2);
            String value = term.substring(term.indexOf(' ') + 1);
            switch (option) {
                case "order", "seasonal" ->
                    assertThat(model.get(option).toString()).as(term).isEqualTo("[" + value + "]");
                case "transform", "method", "variance", "shocks" -> {
                    if (!value.equals("auto")) {
                        assertThat(model.get(option).asText()).as(term).contains(value);
                    }
                }
                // The mean of a differenced series is its drift.
                case "mean" -> assertThat(names).as(term).containsAnyOf("mean", "drift");
                case "drift" -> assertThat(names).as(term).contains("drift");
                case "no-mean", "no-drift" -> assertThat(names).as(term).doesNotContain(option.substring(3));
                default -> assertThat(model.get("options").asText()).contains(value);
            }
        }
    }

    /** Applies each piece of advice as a user would, and measures the one-step errors in the table of residuals. */
    static void adviceGivesTheGainThatItQuotes(Scenario scenario, JsonNode report) {
        String options = report.at("/model/options").asText();
        for (JsonNode advice : report.get("advice")) {
            if (scenario.isRandom()
                    && advice.has("options")
                    && advice.path("gain").has("errorReduction")) {
                Run applied = scenario.runWith(
                        "residuals", options + " " + advice.get("options").asText());
                double found =
                        errorReduction(scenario.runWith("residuals", options).json(), applied.json());
                assertThat(advice.at("/gain/errorReduction").asDouble())
                        .as("%s", advice)
                        .isCloseTo(found, within(0.001));
            }
        }
    }

    /** Takes two reports of the command {@code residuals}, whose series end together. */
    static double errorReduction(JsonNode before, JsonNode after) {
        JsonNode oldRows = before.at("/tables/0/rows");
        JsonNode newRows = after.at("/tables/0/rows");
        double oldSquares = 0;
        double newSquares = 0;
        for (int back = 1; back <= newRows.size(); back++) {
            JsonNode oldError = oldRows.get(oldRows.size() - back).path("forecastError");
            JsonNode newError = newRows.get(newRows.size() - back).path("forecastError");
            if (oldError.isNumber() && newError.isNumber()) {
                oldSquares += Math.pow(oldError.asDouble(), 2);
                newSquares += Math.pow(newError.asDouble(), 2);
            }
        }
        return 1 - Math.sqrt(newSquares / oldSquares);
    }

    static void printedOptionsGiveThePrintedModel(Scenario scenario, JsonNode report) {
        // Without shocks the likelihood rises without limit towards a unit root, so there is no one fit to come back
        // to.
        if (!scenario.isRandom()) {
            return;
        }
        JsonNode model = report.get("model");
        JsonNode again = scenario.runWith("residuals", model.get("options").asText())
                .json()
                .get("model");
        assertThat(again.get("options")).isEqualTo(model.get("options"));
        assertThat(again.get("coefficients").findValues("name"))
                .isEqualTo(model.get("coefficients").findValues("name"));
        if (report.path("notes").toString().contains("more than one maximum")) {
            return;
        }
        assertThat(again.path("logLikelihood").asDouble())
                .as("the log-likelihood of %s", model.get("options"))
                .isCloseTo(model.path("logLikelihood").asDouble(), within(0.01));
    }
}
