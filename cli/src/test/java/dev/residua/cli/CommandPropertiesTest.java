package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Runs the commands on generated series and options, and holds each result to the {@link Invariants}. */
class CommandPropertiesTest {
    private static final String SEED = "1";

    @Provide
    Arbitrary<Scenario> scenarios() {
        return Scenarios.any();
    }

    /** Returns the report, unless the input was refused, after holding it to what is true of every command. */
    private static Optional<JsonNode> soundReport(Scenario scenario, Run run) {
        if (!Invariants.ranOrWasRefused(run)) {
            return Optional.empty();
        }
        JsonNode report = run.json();
        Invariants.everySentenceHasItsNumbers(report);
        Invariants.noCheckIsLost(report);
        Invariants.statedRegressorsAreUsed(scenario, report);
        if (report.has("model")) {
            Invariants.printedOptionsGiveThePrintedModel(scenario, report);
        }
        return Optional.of(report);
    }

    @Property(tries = 100, seed = SEED)
    void forecast(@ForAll("scenarios") Scenario scenario) {
        Run run = scenario.run("forecast --no-check --paths 1 --horizon " + Scenarios.FUTURE);
        soundReport(scenario, run).ifPresent(report -> {
            Invariants.boundsAreInOrder(report, "lower95", "lower80", "forecast", "upper80", "upper95");
            assertThat(report.at("/tables/0/rows").findValues("path1")).hasSize(Scenarios.FUTURE);
            if (report.has("model")) {
                Invariants.statedTermsAreUsed(scenario.terms(), report.get("model"));
            }
        });
    }

    @Property(tries = 60, seed = SEED)
    void check(@ForAll("scenarios") Scenario scenario) {
        soundReport(scenario, scenario.run("check --all --replicates 0")).ifPresent(report -> {
            Invariants.statedTermsAreUsed(scenario.terms(), report.get("model"));
            Invariants.adviceGivesTheGainThatItQuotes(scenario, report);
        });
    }

    @Property(tries = 30, seed = SEED)
    void improve(@ForAll("scenarios") Scenario scenario) {
        soundReport(scenario, scenario.run("improve --replicates 0"));
    }

    @Property(tries = 30, seed = SEED)
    void select(@ForAll("scenarios") Scenario scenario) {
        // Here the orders are only the largest to try.
        List<String> kept = scenario.terms().stream()
                .filter(term -> !term.startsWith("--order") && !term.startsWith("--seasonal"))
                .toList();
        soundReport(scenario, scenario.run("select"))
                .ifPresent(report -> Invariants.statedTermsAreUsed(kept, report.get("model")));
    }
}
