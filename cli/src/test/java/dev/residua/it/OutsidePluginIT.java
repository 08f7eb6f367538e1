package dev.residua.it;

import static dev.residua.it.Installation.MAIN_JOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.residua.core.Diagnostics;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugin in examples/, built by its own POM and dropped into an installation. */
class OutsidePluginIT {
    private static Path project;
    private static Path jar;
    private static Installation installation;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        Sources.copy(folder, "examples");
        project = folder.resolve("examples/tsay-plugin");
        assertThat(Maven.run(project, "verify").succeeded().out()).containsPattern("Tests run: [1-9]");
        jar = project.resolve("target/tsay-plugin-0.1.0.jar");
        installation = Installation.unpack(folder);
    }

    @Test
    void isListedWithItsVersionAndExplained() {
        assertThat(installation.residua("list").out()).doesNotContain("org.example.tsay");
        assertThat(withPlugin("list")).contains("org.example.tsay 0.1.0", "Tsay's test for non-linearity");
        assertThat(withPlugin("explain", "tsay")).contains("Biometrika");
    }

    @Test
    void loadsFromThePluginsFolderOfTheInstallation() throws IOException {
        Path copy = Files.copy(jar, installation.home().resolve("plugins/tsay.jar"));
        try {
            assertThat(installation.residua("list").out()).contains("org.example.tsay 0.1.0");
        } finally {
            Files.delete(copy);
        }
    }

    @Test
    void loadsFromAHostsClassLoader() throws IOException {
        try (var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Diagnostics.class.getClassLoader())) {
            assertThat(Diagnostics.discover(loader).catalog().pluginOf("tsay")).hasToString("org.example.tsay 0.1.0");
        }
        assertThat(Diagnostics.discover().catalog().families()).doesNotContain("nonlinearity");
    }

    @ParameterizedTest
    @CsvSource({
        "text, Quadratic terms explain",
        "markdown, Quadratic terms explain",
        "csv, Quadratic terms explain",
        "json, Quadratic terms explain",
        "html, Each residual against the one before"
    })
    void showsInEveryFormatWithItsVersion(String format, String expected) {
        assertThat(withPlugin(MAIN_JOB, "--all", "--format", format)).contains(expected, "org.example.tsay", "0.1.0");
    }

    @Test
    void getsAPValueBySimulation() throws IOException {
        JsonNode check = new ObjectMapper()
                .readTree(withPlugin(
                        List.of("check", "examples/sunspots.csv", "--order", "2,0,0", "--transform", "none"),
                        List.of("--checks", "tsay", "--replicates", "999", "--format", "json")))
                .at("/checks/0");

        // R, with e = embed(resid(arima(x, c(2, 0, 0))), 3): anova(lm(e[, 1] ~ e[, -1]), lm(e[, 1] ~ poly(e[, -1],
        // degree = 2)))
        assertThat(check.get("statistic").asDouble()).isCloseTo(2.11461, within(2e-3));
        assertThat(check.get("asymptoticPValue").asDouble()).isCloseTo(0.098843, within(5e-4));
        double thousandths = 1000 * check.get("pValue").asDouble();
        assertThat(thousandths).as("a rank among 1000").isCloseTo(Math.rint(thousandths), within(1e-6));
        assertThat(thousandths)
                .as("within four standard errors of the F test's")
                .isBetween(60.0, 137.0);
        assertThat(check.has("adjustedPValue")).isTrue();
    }

    @Test
    void contributesARegressorThatImproveAndTheAutomaticModelAdopt(@TempDir Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("month,pay\n");
        Random noise = new Random(1);
        for (YearMonth month = YearMonth.of(2010, 1); month.getYear() < 2020; month = month.plusMonths(1)) {
            long paydays = month.atDay(1)
                    .datesUntil(month.plusMonths(1).atDay(1))
                    .filter(day -> ChronoUnit.DAYS.between(LocalDate.of(2024, 1, 12), day) % 14 == 0)
                    .count();
            rows.append(month + "," + (5 * paydays + noise.nextGaussian()) + "\n");
        }
        Path file = Files.writeString(folder.resolve("pay.csv"), rows);
        ObjectMapper json = new ObjectMapper();
        assertThat(withPlugin("list")).contains("paydays[2024-01-05]: the number of paydays");
        assertThat(json.readTree(withPlugin("check", file, "--order", "0,0,0", "--format", "json"))
                        .at("/advice/0/cause")
                        .asText())
                .isEqualTo("omitted-paydays");
        assertThat(withPlugin("improve", file, "--order", "0,0,0"))
                .contains("Omitted paydays: Count", "paydays[2024-01-12]");
        assertThat(withPlugin("forecast", file)).contains("paydays[2024-01-12]");
        JsonNode stated = json.readTree(withPlugin(
                "check", file, "--order", "0,0,0", "--regressors", "paydays[2024-01-12]", "--format", "json"));
        assertThat(stated.at("/model/coefficients/1/estimate").asDouble()).isCloseTo(5, within(1.0));
    }

    @Test
    void isRefusedWhenCompiledAgainstANewerCore(@TempDir Path folder) throws IOException {
        Path core = Files.copy(installation.jarOf("core"), folder.resolve("core.jar"));
        Run.jdk(folder, "jar", "--update", "--file", core, "--module-version", "1.999.0");
        String modules = core + File.pathSeparator + installation.home().resolve("lib");
        Run.jdk(folder, "javac", "-p", modules, "-d", "classes", Sources.files(project.resolve("src/main/java")));
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Run.jdk(folder, "jar", "--create", "--file", plugins.resolve("tsay.jar"), "-C", "classes", ".");

        assertRefused(plugins);
    }

    @Test
    void isRefusedWhenItsManifestAsksForANewerSpi(@TempDir Path folder) throws IOException {
        Path copy = Files.copy(jar, folder.resolve("tsay.jar"));
        Path manifest = Files.writeString(folder.resolve("manifest.txt"), "Residua-SPI-Version: 1.999\n");
        Run.jdk(folder, "jar", "--update", "--file", copy, "--manifest", manifest);

        assertRefused(folder);
    }

    private static void assertRefused(Path plugins) {
        Run run = installation.residua(MAIN_JOB, "--all", "--plugins", plugins);

        assertThat((run.out() + run.err()).replaceAll("\\s+", " "))
                .containsPattern("org.example.tsay .*was refused: it was built for version 1.999")
                .contains("Upgrade Residua")
                .doesNotContain("Quadratic terms");
        assertThat(run.out()).containsIgnoringCase("ljung-box");
    }

    private static String withPlugin(Object... arguments) {
        return installation
                .residua(List.of(arguments), "--plugins", jar.getParent())
                .out();
    }
}
