package dev.residua.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.forecast.Monitor;
import dev.residua.forecast.Monitoring;
import dev.residua.overfitting.OrderSearch;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark in local mode, against the library on its own. */
class SparkDiagnosticsTest {
    private static final SparkDiagnostics.Configuration QUICK = diagnostics -> diagnostics.withReplicates(0);
    private static final Diagnostics LOCAL = QUICK.apply(Diagnostics.discover());
    private static final SparkDiagnostics MONTHLY = SparkDiagnostics.by("store")
            .withDates("month", Frequency.MONTHLY)
            .withValue("sales")
            .withDiagnostics(QUICK);

    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.session.timeZone", "America/New_York")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void equalsTheLocalResultsWhateverThePartitioning() {
        List<TimeSeries> stores = Stores.sales(4);
        Dataset<Row> sales = table(stores);
        SparkDiagnostics airline = MONTHLY.withModel(Stores.MODEL);
        List<Row> results = airline.run(sales.coalesce(1)).collectAsList();
        assertThat(results).hasSize(4);
        for (TimeSeries store : stores) {
            assertSame(only(results, store.name()), LOCAL.run(store, Stores.MODEL));
        }
        assertThat(only(results, "s1").<Row>getList(7))
                .anyMatch(outlier -> outlier.mkString(" ").startsWith("AO 41 2003-06 "));
        for (Dataset<Row> spread : List.of(sales.repartition(7), sales.repartition(3, col("store")))) {
            assertThat(airline.run(spread).collectAsList()).containsExactlyInAnyOrderElementsOf(results);
        }
    }

    @Test
    void choosesAModelWhereNoneIsGiven() {
        TimeSeries store = Stores.sales(1).get(0);
        OrderSearch search = OrderSearch.of(LOCAL.estimator());
        Dataset<Row> sales = table(List.of(store));
        assertSame(MONTHLY.run(sales).head(), LOCAL.run(LOCAL.choose(store).model()));
        ModelSpec base = ModelSpec.parse("(0 0 0) sqrt td1");
        ModelRequest request = ModelRequest.automatic(base.withMean(false));
        assertSame(
                MONTHLY.withChoice(request).run(sales).head(),
                LOCAL.run(LOCAL.choose(store, request).model()));
        assertSame(
                MONTHLY.withOrderSearch(base).run(sales).head(),
                LOCAL.run(search.withBase(base).run(store).best()));
    }

    @Test
    void aLagInEitherSpellingReachesBackBeyondTheSpan() {
        SplittableRandom random = new SplittableRandom(1);
        double[] price = random.doubles(60).toArray();
        double[] values = random.doubles(60).toArray();
        List<Row> rows = IntStream.range(0, 60)
                .mapToObj(t -> RowFactory.create(7, t, values[t], price[t]))
                .toList();
        TimeSeries byHand = TimeSeries.of(values).slice(4, 60).withCovariate("x", Arrays.copyOfRange(price, 2, 60));
        double expected = LOCAL.estimator()
                .fit(byHand, ModelSpec.parse("(1 0 0) x"))
                .estimate("x")
                .orElseThrow();
        for (String lag : List.of("price_lag2", "lag[price:2]")) {
            Row result = SparkDiagnostics.by("shop")
                    .withIndex("t")
                    .withSpan(Span.parse("5.."))
                    .withModel(ModelSpec.parse("(1 0 0) " + lag))
                    .withDiagnostics(QUICK)
                    .run(frame("shop int, t int, value double, price double", rows))
                    .head();
            assertThat((Double) field(result, "coefficients", "estimate").get(2))
                    .isCloseTo(expected, within(1e-6));
        }
    }

    @Test
    void aTransferFunctionReadsItsColumn() {
        SplittableRandom random = new SplittableRandom(1);
        double[] ads = random.doubles(60).toArray();
        double[] values = random.doubles(60).toArray();
        List<Row> rows = IntStream.range(0, 60)
                .mapToObj(t -> RowFactory.create(7, t + 1, values[t], ads[t]))
                .toList();
        ModelSpec model = ModelSpec.parse("(0 0 0) transfer[ads:1]");
        Row result = SparkDiagnostics.by("shop")
                .withIndex("t")
                .withModel(model)
                .withDiagnostics(QUICK)
                .run(frame("shop int, t int, value double, ads double", rows))
                .head();
        double decay = LOCAL.estimator()
                .fit(TimeSeries.of(values).withCovariate("ads", ads), model)
                .estimate("transfer[ads:1].decay")
                .orElseThrow();
        assertThat((Double) field(result, "coefficients", "estimate").get(2)).isCloseTo(decay, within(1e-6));
    }

    @Test
    void curvesAndChangesAreComputedFromTheirColumn() {
        SplittableRandom random = new SplittableRandom(1);
        double[] price = random.doubles(60, 1, 9).toArray();
        double[] values = random.doubles(60).toArray();
        List<Row> rows = IntStream.range(0, 60)
                .mapToObj(t -> RowFactory.create(7, t, values[t], price[t]))
                .toList();
        ModelSpec model = ModelSpec.parse("(0 0 0) log[price] square[price] knot[price:5] change[price:30@5]");
        double[] expected =
                LOCAL
                        .estimator()
                        .fit(TimeSeries.of(values).withCovariate("price", price), model)
                        .coefficients()
                        .stream()
                        .mapToDouble(each -> each.estimate())
                        .toArray();
        Row result = SparkDiagnostics.by("shop")
                .withIndex("t")
                .withModel(model)
                .withDiagnostics(QUICK)
                .run(frame("shop int, t int, value double, price double", rows))
                .head();
        assertThat(field(result, "coefficients", "estimate").stream()
                        .mapToDouble(each -> (Double) each)
                        .toArray())
                .hasSize(5)
                .containsExactly(expected, within(1e-9));
    }

    @Test
    void readsRegressorsGapsAndSeveralKeys() {
        SplittableRandom random = new SplittableRandom(1);
        double[] price = random.doubles(60).toArray();
        double[] values = random.doubles(60).toArray();
        values[10] = Double.NaN;
        values[20] = Double.NaN;
        price[20] = Double.NaN;
        List<Row> rows = IntStream.range(0, 60)
                .filter(t -> t != 20)
                .mapToObj(t -> RowFactory.create(7, null, 1000 + t, t == 10 ? null : values[t], price[t]))
                .toList();
        ModelSpec model = ModelSpec.arima(1, 0, 0).plus(Regressor.column("net.price, $"));
        Row result = SparkDiagnostics.by("shop", "item")
                .withIndex("t")
                .withPeriod(4)
                .withModel(model)
                .withDiagnostics(QUICK)
                .run(frame("shop int, item string, t int, value double, `net.price, $` double", rows))
                .head();
        assertThat(result.<Integer>getAs("shop")).isEqualTo(7);
        assertThat(result.<String>getAs("item")).isNull();
        assertSame(result, LOCAL.run(TimeSeries.of(values).withPeriod(4).withCovariate("net.price, $", price), model));
    }

    @Test
    void readsInstantsInUtcAcrossAChangeOfClocks() {
        double[] values = new SplittableRandom(1).doubles(100).toArray();
        values[70] = 9;
        List<Row> rows = IntStream.range(0, 100)
                .mapToObj(t -> RowFactory.create(
                        "a", Instant.parse("2024-11-02T12:00:00Z").plusSeconds(1800L * t), values[t]))
                .toList();
        Row result = SparkDiagnostics.by("meter")
                .withDates("at", Frequency.MINUTELY, 30)
                .withModel(ModelSpec.arima(1, 0, 0))
                .withDiagnostics(QUICK)
                .run(frame("meter string, at timestamp, value double", rows))
                .head();
        Timeline halfHours = Timeline.of(Frequency.MINUTELY, LocalDateTime.parse("2024-11-02T12:00"))
                .withStep(30);
        assertSame(result, LOCAL.run(TimeSeries.of(values).withTimeline(halfHours), ModelSpec.arima(1, 0, 0)));
        assertThat(result.<Row>getList(7).get(0).getString(2)).isEqualTo("2024-11-03T23:00");
    }

    @Test
    void givesABadSeriesAnErrorAndGoesOn() {
        LocalDate may = LocalDate.of(2020, 5, 1);
        List<Row> bad = List.of(
                RowFactory.create("short", may, 1.0),
                RowFactory.create("twice", may, 1.0),
                RowFactory.create("twice", may.plusDays(9), 2.0),
                RowFactory.create("undated", null, 1.0),
                RowFactory.create("infinite", may, Double.POSITIVE_INFINITY),
                RowFactory.create("sparse", may, 1.0),
                RowFactory.create("sparse", may.plusYears(500), 1.0));
        Dataset<Row> sales = table(Stores.sales(1)).union(frame("store string, month date, sales double", bad));
        List<Row> results = MONTHLY.withModel(Stores.MODEL).run(sales).collectAsList();
        assertThat(error(results, "s0")).isNull();
        assertThat(error(results, "short")).contains("too few observations");
        assertThat(error(results, "twice")).isEqualTo("two rows have the time 2020-05");
        assertThat(error(results, "undated")).isEqualTo("a row has no time");
        assertThat(error(results, "infinite")).contains("2020-05", "infinite");
        assertThat(error(results, "sparse")).contains("check the frequency");
        assertThat(only(results, "short").<String>getAs("verdict")).isNull();
    }

    @Test
    void givesAKeyWithTooManyRowsAnErrorAndGoesOn() {
        List<TimeSeries> stores = Stores.sales(2);
        Dataset<Row> sales = table(List.of(stores.get(0), stores.get(1).slice(0, 48)));
        List<Row> results =
                MONTHLY.withRowLimit(48).withModel(Stores.MODEL).run(sales).collectAsList();
        assertThat(error(results, "s0")).contains("over the limit of 48 rows");
        assertThat(error(results, "s1")).isNull();
    }

    @Test
    void cutsEverySeriesToASpan() {
        Dataset<Row> sales = table(Stores.sales(1));
        Row cut = MONTHLY.withSpan(Span.parse("13..52"))
                .withModel(Stores.MODEL)
                .run(sales)
                .first();
        assertThat(cut.<Integer>getAs("n")).isEqualTo(40);
    }

    @Test
    void namesTheChecksThatAVerdictLost() {
        Row result = MONTHLY.withDiagnostics(each -> QUICK.apply(each).withCheck(new Broken()))
                .run(table(Stores.sales(1)))
                .first();
        assertThat(result.<String>getAs("verdict")).isNotNull();
        assertThat(result.<String>getList(result.fieldIndex("lostChecks"))).containsExactly("broken");
        assertThat(result.<String>getList(result.fieldIndex("problems"))).isEmpty();
    }

    private static final class Broken implements DiagnosticCheck {
        @Override
        public CheckInfo info() {
            return CheckInfo.builder("broken", "test", "Broken").build();
        }

        @Override
        public CheckResult evaluate(CheckContext context) {
            throw new InternalError();
        }
    }

    @Test
    void refusesABadSetUpOnTheDriver() {
        Dataset<Row> sales = table(Stores.sales(1));
        assertRefused(MONTHLY.withValue("price"), sales, "no column 'price'; the columns are store, month, sales");
        assertRefused(MONTHLY.withValue("store"), sales, "must hold numbers");
        assertRefused(MONTHLY.withIndex("month"), sales, "call withDates");
        assertRefused(MONTHLY, sales.withColumn("month", col("month").cast("string")), "to_date");
        assertThatThrownBy(() -> MONTHLY.forecast(sales, 0)).hasMessageContaining("horizon must be from 1");
        assertThatThrownBy(() -> MONTHLY.forecast(sales, 1, 95)).hasMessageContaining("below 1, not 95");
        assertRefused(MONTHLY.withDiagnostics(each -> each.withSelection(List.of("nonsense"))), sales, "nonsense");
        assertRefused(
                SparkDiagnostics.by("model")
                        .withDates("month", Frequency.MONTHLY)
                        .withValue("sales"),
                sales.withColumnRenamed("store", "model"),
                "rename that key");
    }

    @Test
    void sendsAModelWhole() {
        ModelSpec spec = ModelSpec.parse("(2 0 1)(0 1 1) lambda=0.25 no-mean drift easter[8] TC5[0.5] ar1=0 css")
                .plus(Regressor.column("log"))
                .withFixed("log", 1e-9);
        ModelSpec sent =
                ModelSpec.parse(Fitting.of(ModelRequest.of(spec), false).notation());
        assertThat(sent).isEqualTo(spec);
        assertThat(sent.withDifferences(0, 0).hasMean()).isFalse();
    }

    private static void assertSame(Row result, Diagnosis local) {
        assertThat(result.<String>getAs("error")).isNull();
        assertThat(result.<Integer>getAs("n")).isEqualTo(local.series().length());
        assertThat(result.<String>getAs("model"))
                .isEqualTo(local.model().orElseThrow().spec().toString());
        assertThat(result.<String>getAs("verdict")).isEqualTo(local.verdict().toString());
        assertThat(result.<Double>getAs("pValue"))
                .isEqualTo(local.verdict().pValue().orElseThrow());
        assertThat(field(result, "coefficients", "estimate"))
                .isEqualTo(local.model().orElseThrow().coefficients().stream()
                        .map(coefficient -> coefficient.estimate())
                        .toList());
        assertThat(field(result, "checks", "finding"))
                .isEqualTo(local.checks().stream()
                        .map(check -> check.result().finding())
                        .toList());
        assertThat(field(result, "outliers", "tValue"))
                .isEqualTo(local.outliers().stream()
                        .map(outlier -> outlier.tValue())
                        .toList());
        assertThat(field(result, "advice", "text"))
                .isEqualTo(local.advice().stream().map(advice -> advice.text()).toList());
    }

    private static void assertRefused(SparkDiagnostics diagnostics, Dataset<Row> data, String message) {
        assertThatThrownBy(() -> diagnostics.run(data))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(message);
    }

    private static List<Object> field(Row result, String array, String name) {
        return result.<Row>getList(result.fieldIndex(array)).stream()
                .map(element -> element.<Object>getAs(name))
                .toList();
    }

    private static String error(List<Row> results, String store) {
        return only(results, store).getAs("error");
    }

    private static Row only(List<Row> results, String store) {
        return results.stream()
                .filter(row -> row.getString(0).equals(store))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the observations in random order, dated at the end of each month. */
    @Test
    void monitorsSavedModelsAsTheLibraryDoes() {
        List<TimeSeries> stores = Stores.sales(4);
        SparkDiagnostics airline = MONTHLY.withModel(Stores.MODEL);
        // The outlier of every second store comes after the fit.
        Dataset<Row> models = airline.fit(table(
                stores.subList(0, 3).stream().map(store -> store.slice(0, 38)).toList()));
        List<TimeSeries> news =
                stores.subList(1, 4).stream().map(store -> store.slice(38, 44)).toList();
        List<Row> results = airline.monitor(table(news), models).collectAsList();
        assertThat(results).hasSize(4);
        for (int i = 1; i < 3; i++) {
            Monitoring local = Monitor.withDefaults()
                    .run(LOCAL.estimator().fit(stores.get(i).slice(0, 38), Stores.MODEL), news.get(i - 1));
            Row row = only(results, "s" + i);
            assertThat(row.<String>getAs("action")).isEqualTo(local.action().toString());
            assertThat(row.<Double>getAs("pValue")).isEqualTo(local.pValue());
        }
        assertThat(only(results, "s1").<String>getList(5)).containsExactly("2003-06");
        assertThat(only(results, "s0").<String>getAs("error")).contains("but no rows");
        assertThat(only(results, "s3").<String>getAs("error")).contains("no model was saved");
    }

    @Test
    void aStructKeyMatchesWhateverItsNullabilityAndMetadata(@TempDir Path folder) {
        Metadata comment =
                new MetadataBuilder().putString("comment", "the region").build();
        Dataset<Row> data = table(Stores.sales(2))
                .withColumn(
                        "store",
                        struct(
                                col("store"),
                                lit(1).as("region", comment),
                                array(struct(lit(2).as("aisle"))).as("aisles")));
        SparkDiagnostics airline = MONTHLY.withModel(Stores.MODEL);
        Dataset<Row> fitted = airline.fit(data);
        String path = folder.resolve("models").toString();
        fitted.write().parquet(path);
        Dataset<Row> readBack = spark.read().parquet(path);
        String plain = "struct<store:string,region:int,aisles:array<struct<aisle:int>>>";
        Dataset<Row> bare = data.withColumn("store", col("store").cast(plain));
        for (Dataset<Row> results : List.of(airline.monitor(data, readBack), airline.monitor(bare, fitted))) {
            assertThat(results.collectAsList())
                    .extracting(row -> row.<String>getAs("action"))
                    .containsExactly("keep", "keep");
        }
        Dataset<Row> other =
                readBack.withColumn("store", col("store").cast(plain.replace("region:int", "region:long")));
        assertThatThrownBy(() -> airline.monitor(data, other)).hasMessageContaining("region:bigint");
    }

    private static Dataset<Row> table(List<TimeSeries> stores) {
        List<Row> rows = new ArrayList<>();
        for (TimeSeries store : stores) {
            for (int t = 0; t < store.length(); t++) {
                LocalDate first = store.timeline().orElseThrow().dateTime(t).toLocalDate();
                rows.add(RowFactory.create(
                        store.name(), first.with(TemporalAdjusters.lastDayOfMonth()), store.value(t)));
            }
        }
        Collections.shuffle(rows, new Random(1));
        return frame("store string, month date, sales double", rows);
    }

    private static Dataset<Row> frame(String schema, List<Row> rows) {
        return spark.createDataFrame(rows, StructType.fromDDL(schema));
    }
}
