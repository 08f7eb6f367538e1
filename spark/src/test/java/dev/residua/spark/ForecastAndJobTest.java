package dev.residua.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Diagnostics;
import dev.residua.core.Improvement;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forecasts, improvement and the job without code, in local mode and in a time zone whose days begin before UTC's. */
class ForecastAndJobTest {
    private static final SparkDiagnostics QUICK =
            SparkDiagnostics.by("store").withDates("at").withDiagnostics(each -> each.withReplicates(0));
    private static final TimeSeries STORE = Stores.sales(2).get(1);

    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.session.timeZone", "Europe/Berlin")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void closedTimesAndCountsReachTheForecasts() {
        SplittableRandom random = new SplittableRandom(1);
        List<Row> rows = new ArrayList<>();
        LocalDate monday = LocalDate.parse("2024-01-01");
        for (LocalDate day : monday.datesUntil(monday.plusWeeks(12)).toList()) {
            double sales = day.getDayOfWeek() == DayOfWeek.SUNDAY ? 0 : random.nextInt(5);
            rows.add(RowFactory.create("shop", day, sales));
        }
        double openMean = rows.stream().mapToDouble(row -> row.getDouble(2)).sum() / (12 * 6);
        List<Row> week = QUICK.withModel(ModelSpec.parse("(0 0 0) shocks=counts closed=Sun"))
                .forecast(frame("store string, at date, value double", rows), 7, 0.9)
                .collectAsList();
        assertThat(week).hasSize(7);
        assertThat(week.get(6).mkString(" ")).startsWith("shop 2024-03-31 7 0.0 0.0 0.0 ");
        assertThat(week.subList(0, 6)).allSatisfy(day -> {
            assertThat(day.<Double>getAs("forecast")).isCloseTo(openMean, within(1e-6));
            assertThat(day.<Double>getAs("lower90")).isZero();
            assertThat(day.<Double>getAs("upper90")).isIn(4.0, 5.0, 6.0);
        });
    }

    @Test
    void improvesAsTheLibraryDoes() {
        Improvement local = Diagnostics.discover().withReplicates(0).improve(STORE, Stores.MODEL);
        Row result = QUICK.withModel(Stores.MODEL).improve(months("date")).head();
        assertThat(result.<String>getAs("initialModel")).isEqualTo(Stores.MODEL.toString());
        assertThat(result.<String>getAs("model"))
                .contains("AO2003-06")
                .isEqualTo(local.model().spec().toString());
        assertThat(result.<Row>getList(result.fieldIndex("steps")))
                .extracting(step -> step.<String>getAs("evidence"))
                .isEqualTo(
                        local.steps().stream().map(Improvement.Step::evidence).toList());
        assertThat(result.<String>getAs("conclusion")).isEqualTo(local.conclusion());
    }

    @Test
    void takesMidnightsAsDatesAndOtherwiseNamesTheCast() {
        SparkDiagnostics inferred = QUICK.withModel(ModelSpec.arima(0, 1, 0));
        SparkDiagnostics monthly = inferred.withDates("at", Frequency.MONTHLY);
        Dataset<Row> midnights = months("timestamp_ltz");
        Dataset<Row> inUtc = midnights.withColumn("at", expr("from_utc_timestamp(at, 'Europe/Berlin')"));
        for (Dataset<Row> next :
                List.of(inferred.forecast(midnights, 1), monthly.forecast(midnights, 1), monthly.forecast(inUtc, 1))) {
            assertThat(next.head().<String>getAs("time")).isEqualTo("2006-03");
        }
        Dataset<Row> mornings = midnights.withColumn("at", expr("at + interval 9 hours"));
        assertThat(monthly.forecast(mornings, 1).head().<String>getAs("error"))
                .endsWith("col(\"at\").cast(\"timestamp_ntz\")");
    }

    @Test
    void theJobForecastsFromCsvAndOverwritesNothing(@TempDir Path folder) throws IOException {
        List<String> lines = new ArrayList<>(List.of("store;month;sales;price", "short;2020-01;NA;1"));
        for (int t = 0; t < 32; t++) {
            String month = LocalDate.of(2020, 1, 1).plusMonths(t).toString().substring(0, 7);
            int price = t * t % 7;
            lines.add("007;" + month + ";" + (t < 30 ? 100 - 3 * price + (t < 15 ? 0.01 : -0.01) : "NA") + ";" + price);
            lines.add("7;" + month + ";" + (t < 30 ? "5" : "") + ";0");
        }
        Path input = Files.write(folder.resolve("sales.csv"), lines);
        String output = folder.resolve("next").toString();
        JobOptions options = options(
                "forecast --by store --delimiter semicolon --missing NA --frequency monthly --order 0,0,0"
                        + " --regressors price --horizon 2 --level 97.5 --no-check -o",
                output,
                input.toString());
        assertThat(SparkJob.run(spark, options)).contains("1 series failed");
        List<Row> rows = spark.read().parquet(output).orderBy("store", "step").collectAsList();
        assertThat(rows).extracting(row -> row.getString(0)).containsExactly("007", "007", "7", "7", "short");
        assertThat(rows.get(1).<String>getAs("time")).isEqualTo("2022-08");
        assertThat(rows.get(1).<Double>getAs("forecast")).isCloseTo(100 - 3 * (31 * 31 % 7), within(0.01));
        assertThat(rows.get(1).<String>getAs("verdict")).isNull();
        assertThat(rows.get(3).<Double>getAs("upper97.5")).as("a constant").isEqualTo(5);
        assertThatThrownBy(() -> SparkJob.run(spark, options))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("already exists");
        JobOptions absent = options("check --by store -o", output, input + ".gz");
        assertThatThrownBy(() -> SparkJob.run(spark, absent)).hasMessageStartingWith("cannot read " + input);
    }

    @Test
    void theJobChecksParquetWithTheCommandsOptions(@TempDir Path folder) {
        String input = folder.resolve("sales").toString();
        String output = folder.resolve("verdicts").toString();
        months("date").withColumn("region", expr("1")).write().parquet(input);
        SparkJob.run(
                spark,
                options(
                        "check --by region,store --order 0,1,1 --seasonal 0,1,1 --transform log --span 2001.."
                                + " --checks ljung-box --replicates 0 -o",
                        output,
                        input));
        Row result = spark.read().parquet(output).head();
        assertThat(result.mkString("|")).startsWith("1|s1|62|" + Stores.MODEL + "|");
        assertThat(result.<Row>getList(result.fieldIndex("checks")))
                .extracting(check -> check.getString(0))
                .containsExactly("ljung-box");
    }

    @Test
    void theJobRefusesWhatItWouldIgnore() {
        assertThatThrownBy(() -> options("select in")).hasMessageContaining("check|improve|forecast");
        assertThatThrownBy(() -> options("check in -o out")).hasMessageContaining("--by and -o are required");
        assertThatThrownBy(() -> options("forecast in --by a -o out --paths 3"))
                .hasMessageContaining("--paths does not apply on Spark");
        assertThatThrownBy(() -> options("check in --by a -o out --span 1.. --span ..9"))
                .hasMessageContaining("only once");
        assertThatThrownBy(() -> options("check in --by a -o out --ordr 1,0,0"))
                .hasMessageContaining("did you mean --order");
        assertThat(options("check in --by a -o hdfs://cluster/out --no-mean").output())
                .isEqualTo("hdfs://cluster/out");
    }

    private static JobOptions options(String line, String... paths) {
        List<String> words = new ArrayList<>(List.of(line.split(" ")));
        words.addAll(List.of(paths));
        return new JobOptions(words);
    }

    private static Dataset<Row> months(String type) {
        List<Row> rows = new ArrayList<>();
        for (int t = 0; t < STORE.length(); t++) {
            rows.add(RowFactory.create(STORE.name(), STORE.label(t), STORE.value(t)));
        }
        return frame("store string, at string, value double", rows).withColumn("at", expr("cast(at as " + type + ")"));
    }

    private static Dataset<Row> frame(String schema, List<Row> rows) {
        return spark.createDataFrame(rows, StructType.fromDDL(schema));
    }
}
