package dev.residua.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;

/** Submits jobs to a master and executor JVMs on the loopback address, which get Residua from the bundle alone. */
class ClusterIT {
    private static final Path BUNDLE = Path.of(System.getProperty("residua.bundle"));
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    private static final int TIME_LIMIT_MINUTES = 8;

    private Path home;

    @Test
    void theBundleHasNothingThatSparkHasToo() throws IOException {
        try (JarFile bundle = new JarFile(BUNDLE.toFile())) {
            assertThat(bundle.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    // Jollyday names its own classes in its resources, so it cannot be moved; Spark does not have it.
                    .allMatch(name -> name.startsWith("dev/residua/") || name.startsWith("de/focus_shift/jollyday/"));
        }
    }

    @Test
    void executorsGiveTheLocalResults() throws Exception {
        List<TimeSeries> stores = Stores.sales(6);
        home = Files.createTempDirectory(BUNDLE.getParent(), "cluster");
        installSpark();
        submit(
                "local-cluster[2,1,1024]",
                List.of("--jars", BUNDLE.toString(), "--class", SalesJob.class.getName(), "job.jar"),
                List.of(write(stores).toString(), "results"));
        Map<String, JsonNode> results = read(home.resolve("results"));
        assertThat(results).hasSameSizeAs(stores);
        try (Stream<Path> files = Files.walk(home.resolve("work"))) {
            assertThat(files.filter(file -> file.endsWith("stderr")))
                    .as("executors' logs")
                    .hasSize(2);
        }
        Diagnostics diagnostics = Diagnostics.discover().withReplicates(199);
        for (TimeSeries store : stores) {
            Diagnosis local = diagnostics.run(store, Stores.MODEL);
            JsonNode result = results.get(store.name());
            assertThat(result.path("verdict").asText())
                    .isEqualTo(local.verdict().toString());
            assertThat(result.path("outliers")).hasSameSizeAs(local.outliers());
            assertThat(result.path("checks")).hasSameSizeAs(local.checks());
            for (JsonNode check : result.path("checks")) {
                CheckOutcome expected = local.check(check.path("id").asText()).orElseThrow();
                assertThat(check.path("finding").asText())
                        .isEqualTo(expected.result().finding());
                assertThat(check.path("pValue").asDouble(-1))
                        .isEqualTo(expected.pValue().orElse(-1));
            }
        }
    }

    @Test
    void theBundleForecastsWithNoCode() throws Exception {
        TimeSeries store = Stores.sales(1).get(0);
        home = Files.createTempDirectory(BUNDLE.getParent(), "cluster");
        installSpark();
        List<String> lines = new ArrayList<>(List.of("store,month,sales"));
        for (int t = 0; t < store.length(); t++) {
            lines.add(store.name() + "," + store.label(t) + "," + store.value(t));
        }
        Files.write(home.resolve("sales.csv"), lines);
        Files.writeString(home.resolve("events.csv"), "2003-05-10,fair");
        String arguments = "forecast sales.csv --by store --order 0,1,1 --seasonal 0,1,1 --transform log"
                + " --events events.csv --horizon 3 --level 90 -o next";
        submit("local-cluster[1,2,1024]", List.of(BUNDLE.toString()), List.of(arguments.split(" ")));

        Diagnostics diagnostics = Diagnostics.discover();
        Regressor fair =
                Regressor.parse("event[fair:2003-05-10]", diagnostics.catalog().regressorProviders());
        FittedModel model = diagnostics.estimator().fit(store, Stores.MODEL.plus(fair));
        Forecast local = model.forecast(3).withEstimationError();
        String verdict = diagnostics.run(model).verdict().toString();
        try (ParquetReader<Group> rows = ParquetReader.builder(
                        new GroupReadSupport(),
                        new org.apache.hadoop.fs.Path(home.resolve("next").toUri()))
                .build()) {
            for (int step = 1; step <= 3; step++) {
                Group row = rows.read();
                assertThat(row.getString("time", 0)).isEqualTo(local.label(step));
                assertThat(row.getDouble("forecast", 0)).isEqualTo(local.point(step));
                assertThat(row.getDouble("upper90", 0)).isEqualTo(local.upper(step, 0.9));
                assertThat(row.getString("verdict", 0)).isEqualTo(verdict);
            }
            assertThat(rows.read()).isNull();
        }
    }

    /** Lays out what Spark's launcher expects of an installation, from the jars that Maven resolved. */
    private void installSpark() throws IOException {
        Path jars = Files.createDirectory(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("residua-")) {
                Files.createSymbolicLink(jars.resolve(Math.abs(entry.hashCode()) + "-" + jar.getFileName()), jar);
            }
        }
        Files.createFile(home.resolve("RELEASE"));
        String job = SalesJob.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(home.resolve("job.jar")));
                InputStream bytes = SalesJob.class.getResourceAsStream("/" + job)) {
            jar.putNextEntry(new JarEntry(job));
            bytes.transferTo(jar);
        }
    }

    private void submit(String master, List<String> job, List<String> arguments)
            throws IOException, InterruptedException {
        String javaHome = System.getProperty("java.home");
        List<String> command = new ArrayList<>();
        command.add(Path.of(javaHome, "bin", "java").toString());
        command.addAll(List.of((QUICK_START + " " + JavaModuleOptions.defaultModuleOptions()).split(" ")));
        command.addAll(List.of("-cp", home.resolve("jars") + File.separator + "*"));
        command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", master));
        Stream.of(
                        "spark.ui.enabled=false",
                        "spark.ui.killEnabled=false",
                        "spark.master.rest.enabled=false",
                        "spark.driver.host=127.0.0.1",
                        "spark.executor.extraJavaOptions=" + QUICK_START,
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "spark.cores.max=2",
                        "spark.sql.adaptive.enabled=false",
                        "spark.sql.shuffle.partitions=4")
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.addAll(job);
        command.addAll(arguments);
        Path log = home.resolve("submit.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", javaHome,
                        "SPARK_HOME", home.toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_IP", "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
        Process driver = builder.start();
        try {
            boolean succeeded = driver.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES) && driver.exitValue() == 0;
            assertThat(succeeded).withFailMessage(Files.readString(log)).isTrue();
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    private Path write(List<TimeSeries> stores) throws IOException {
        List<String> lines = new ArrayList<>();
        for (TimeSeries store : stores) {
            for (int t = 0; t < store.length(); t++) {
                lines.add(store.name() + "," + store.label(t) + "-01," + store.value(t));
            }
        }
        return Files.write(home.resolve("sales.csv"), lines);
    }

    private static Map<String, JsonNode> read(Path folder) throws IOException {
        Map<String, JsonNode> results = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path part :
                    files.filter(file -> file.toString().endsWith(".json")).toList()) {
                for (String line : Files.readAllLines(part)) {
                    JsonNode result = new ObjectMapper().readTree(line);
                    results.put(result.path("store").asText(), result);
                }
            }
        }
        return results;
    }
}
