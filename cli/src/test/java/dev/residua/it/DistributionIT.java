package dev.residua.it;

import static dev.residua.it.Installation.MAIN_JOB;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
    private static Installation installation;
    private static Path home;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        installation = Installation.unpack(folder.resolve("a folder with spaces"));
        home = installation.home();
    }

    @Test
    void runsTheMainJob() {
        Run run = installation.residua(MAIN_JOB);

        assertThat(run.out()).as("R's estimates").contains("-0.4018", "-0.5569");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void givesTheSameReportOnTheModulePath() {
        Run modular = Run.jdk(home, "java", "-p", "lib", "-m", "dev.residua.cli/dev.residua.cli.Main", MAIN_JOB);

        assertThat(modular).isEqualTo(installation.residua(MAIN_JOB));
    }

    @Test
    void writesABatchAsParquetAndReadsItOnEitherPath(@TempDir Path folder) throws IOException {
        Path shops =
                Files.writeString(folder.resolve("shops.csv"), "shop,x\n" + "007,1\n007,4\n=b,2\n=b,8\n".repeat(9));
        Path table = folder.resolve("forecasts.parquet");
        installation
                .residua("forecast", shops, "--by", "shop", "--order", "0,1,0", "--horizon", "20", "-o", table)
                .succeeded();
        List<?> reading = List.of(
                "residuals",
                table,
                "--by",
                "series",
                "--column",
                "upper95",
                "--time",
                "none",
                "--order",
                "0,1,0",
                "--format",
                "json");

        Run run = installation.residua(reading).succeeded();

        assertThat(run.out()).hasLineCount(2).contains("\"007\"", "\"=b\"", "\"n\":20");
        assertThat(Run.jdk(home, "java", "-p", "lib", "-m", "dev.residua.cli/dev.residua.cli.Main", reading))
                .isEqualTo(run);
    }

    @Test
    void readsAnOldWorkbookOnTheModulePath() {
        Path shops =
                Path.of(System.getProperty("residua.root"), "formats/src/test/resources/dev/residua/formats/shops.xls");
        List<?> reading = List.of("forecast", shops, "--by", "shop", "--order", "0,1,0", "--format", "csv");

        Run run = Run.jdk(home, "java", "-p", "lib", "-m", "dev.residua.cli/dev.residua.cli.Main", reading);

        assertThat(run.succeeded().out()).contains("B,2022-01,1,629.125");
    }

    @Test
    void loadsNoLibraryOfAnotherFormatForPlainText() {
        Map<String, String> options = Map.of("JAVA_OPTS", "-Xlog:class+load:stderr");
        assertThat(Run.of(home, options, installation.script(), MAIN_JOB)
                        .succeeded()
                        .err())
                .contains("ParquetFormat")
                .doesNotContain("org.apache.poi", "formats.shaded", "com.ibm.icu");
    }

    @Test
    void holdsTheWindowsScriptAndTheLicence() {
        assertThat(home.resolve("bin/residua.cmd")).content().startsWith("@echo off\r\n");
        assertThat(home.resolve("LICENSE")).isNotEmptyFile();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void runsThroughALinkFromAnotherFolderAndPassesOnTheStatus(@TempDir Path folder) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(installation.script()));
        Files.copy(home.resolve("examples/nile.csv"), folder.resolve("the nile.csv"));

        Run run =
                Run.of(folder, Map.of(), link, "check", "the nile.csv", "--order", "0,0,0", "--fail-on", "inadequate");

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).containsIgnoringCase("inadequate");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void opensAFileWithAnAccentInItsNameWhereNoLocaleIsSet() {
        String script = "name=$(printf 'd\\303\\251bit.csv'); cp examples/nile.csv $name;"
                + " bin/residua check $name --order 1,0,0; status=$?; rm $name; exit $status";

        Run run = Run.of(home, Map.of("LC_ALL", "C"), "sh", "-c", script);

        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void startsFromItsClassArchiveAndTakesJavaOptions(@TempDir Path folder) throws IOException {
        // Java 17 archives no class from a path with a space in it.
        Path script = Installation.unpack(folder).script();
        Map<String, String> options = Map.of("JAVA_OPTS", "-XX:+UseG1GC -Xlog:class+load,gc:stderr");

        Run run = Run.of(folder, options, script, "--version").succeeded();

        assertThat(run.out()).isEqualTo("residua " + Sources.VERSION + "\n");
        assertThat(run.err()).contains("Using G1", "dev.residua.cli.Main source: shared objects file");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void doesWithoutTheOptimisingCompilerOnlyForSmallData(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("small"), new byte[16_000]);
        Files.write(folder.resolve("-large file"), new byte[16_001]);
        Map<String, String> options = Map.of("JAVA_OPTS", "-XX:+PrintCommandLineFlags");

        assertThat(Run.of(folder, options, installation.script(), "small").err())
                .contains("TieredStopAtLevel=1");
        for (String word : List.of("-large file", "--load=-large file", "model.spc", "-")) {
            assertThat(Run.of(folder, options, installation.script(), word).err())
                    .contains("MaxRAMPercentage")
                    .doesNotContain("TieredStopAtLevel");
        }
    }

    @Test
    void startsWithTheCompilersThatTheUserAsksFor(@TempDir Path folder) {
        assertThat(Run.of(folder, Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=4"), installation.script(), "--version")
                        .succeeded()
                        .out())
                .startsWith("residua ");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void namesAJavaHomeThatHoldsNoJava(@TempDir Path folder) {
        Run run = Run.of(home, Map.of("JAVA_HOME", folder.toString()), installation.script(), "list");

        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err()).hasLineCount(1).contains("JAVA_HOME", folder.toString());
    }

    @Test
    @DisabledOnOs(
            value = {OS.WINDOWS, OS.MAC},
            disabledReason = "needs Bash 4")
    void completesAnOption() {
        String script = "source completion/residua.bash; COMP_LINE='residua check --tra';"
                + " COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_residua; echo ${COMPREPLY[@]}";

        assertThat(Run.of(home, Map.of(), "bash", "-c", script).out()).isEqualTo("--transform\n");
    }
}
