package dev.residua.cli;

import static dev.residua.cli.Run.AIRLINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.residua.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The command still offers what the last release did. With -Dapi.record, what it offers becomes the new baseline. */
class CompatibilityTest {
    private static final String HEADER = "# What the last release promised. Do not edit: see docs/releasing.md.";
    private static final String FAMILIES = "whiteness,normality,heteroscedasticity,outliers,overfitting,forecast";

    @Test
    void everySubcommandAndOptionIsStillThere() throws IOException {
        Set<String> offered = new TreeSet<>();
        addCommand("residua", Main.parser(""), offered);
        assertKeeps("command.txt", offered);
    }

    @Test
    void theSchemaStillHasEveryField() throws IOException {
        Set<String> offered = new TreeSet<>();
        try (InputStream in = Report.class.getResourceAsStream("report.schema.json")) {
            JsonNode schema = new ObjectMapper().readTree(in);
            addSchema("", schema, offered);
            schema.get("$defs").properties().forEach(each -> addSchema(each.getKey(), each.getValue(), offered));
        }
        assertKeeps("schema.txt", offered);
    }

    /** The schema alone would miss an optional field that is no longer written, and the keys of values and tables. */
    @Test
    void theReportsStillHaveEveryField() throws IOException {
        Set<String> offered = new TreeSet<>();
        for (String line : List.of(
                "check " + AIRLINE + " --regressors td,AO1951-05 --replicates 0 --checks " + FAMILIES,
                "check @nile --order 0,0,0 --transform none --replicates 19",
                "check @presidents --order 1,0,0 --transform none --checks ljung-box --replicates 0",
                "improve @nile --order 0,0,0 --transform none --replicates 0 --checks outlier-search",
                "select @lake-huron",
                "compare @air-passengers --model \"(0 1 1)(0 1 1) log\" --model \"(1 1 1)(0 1 1) log\"",
                "forecast " + AIRLINE + " --horizon 2")) {
            String command = line.substring(0, line.indexOf(' '));
            addJson(command + " ", Run.of(line + " --all --format json").json(), offered);
        }
        Run.piping("k,t,x\n" + Run.noise("short", 2, 1), "check - --by k --order 2,0,0 --format json")
                .jsonLines()
                .forEach(failure -> addJson("failed-series ", failure, offered));
        assertKeeps("json.txt", offered);
    }

    /** The jar is examples/tsay-plugin as of release 1.0.0, compiled against it. Never rebuild it. */
    @Test
    void aPluginCompiledAgainstTheFirstReleaseStillRuns() {
        Run run = Run.of("check @sunspots --order 2,0,0 --transform none --checks tsay --replicates 99 --alpha 0.5"
                + " --format json --plugins src/api/plugin-built-for-1.0.0.jar");

        assertThat(run.json().has("problems")).isFalse();
        assertThat(run.check("tsay").get("statistic").asDouble()).isCloseTo(2.11461, within(2e-3));
        assertThat(run.json().at("/calibration/replicates").asInt()).isEqualTo(99);
        assertThat(run.json().at("/advice/0/text").asText()).contains("threshold AR");
    }

    private static void addCommand(String name, CommandLine command, Set<String> offered) {
        offered.add(name);
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String spelling : option.names()) {
                String usage = name + " " + spelling;
                offered.add(usage + (option.arity().max() > 0 ? " VALUE" : ""));
                if (option.isMultiValue()) {
                    offered.add(usage + " is repeatable");
                }
                if (!option.required()) {
                    offered.add(usage + " is optional");
                }
                if (option.negatable()) {
                    offered.add(usage + " is negatable");
                }
                for (String choice : Objects.requireNonNullElse(option.completionCandidates(), List.<String>of())) {
                    offered.add(usage + " " + choice.toLowerCase(Locale.ROOT));
                }
            }
        }
        command.getCommandSpec()
                .positionalParameters()
                .forEach(each -> offered.add(name + " ARGUMENT " + each.index()));
        command.getSubcommands().forEach((word, subcommand) -> addCommand(name + " " + word, subcommand, offered));
    }

    private static void addSchema(String path, JsonNode schema, Set<String> offered) {
        schema.path("required").forEach(name -> offered.add(path + "/" + name.asText() + " is required"));
        schema.path("enum").forEach(value -> offered.add(path + " may be " + value.asText()));
        schema.path("properties").properties().forEach(property -> {
            offered.add(path + "/" + property.getKey());
            addSchema(path + "/" + property.getKey(), property.getValue(), offered);
        });
        if (schema.has("items")) {
            addSchema(path + "[]", schema.get("items"), offered);
        }
    }

    private static void addJson(String path, JsonNode node, Set<String> offered) {
        if (node.isObject()) {
            node.properties().forEach(field -> {
                // Each check and table has keys of its own there, and the same fields as any other elsewhere.
                boolean hasOwnKeys =
                        node.has("id") && Set.of("values", "tables", "rows").contains(field.getKey());
                String owner =
                        hasOwnKeys ? path.replaceFirst("]$", node.get("id").asText() + "]") : path;
                boolean isCommon = !path.contains("checks[") || path.startsWith("check ");
                if (isCommon || !hasOwnKeys) {
                    addJson(owner + "/" + field.getKey(), field.getValue(), offered);
                }
            });
        } else if (node.isArray()) {
            node.forEach(element -> addJson(path + "[]", element, offered));
        } else if (!node.isNull()) {
            // Outside their rows, the tables of all checks have the same fields.
            String general = path.contains("/tables[]") ? path.replaceFirst("checks\\[[^]]+]", "checks[]") : path;
            offered.add(general + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }

    private static void assertKeeps(String name, Set<String> offered) throws IOException {
        Path baseline = Path.of("src/api", name);
        List<String> gone = new ArrayList<>(Files.readAllLines(baseline));
        gone.removeIf(line -> line.startsWith("#") || offered.contains(line));
        assertThat(gone)
                .as("promises of the last release, in %s, that are broken", baseline)
                .isEmpty();
        if (Boolean.getBoolean("api.record")) {
            Files.writeString(baseline, HEADER + "\n" + String.join("\n", offered) + "\n");
        }
    }
}
