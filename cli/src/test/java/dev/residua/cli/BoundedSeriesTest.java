package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Counts, closed times and running totals through files, saved models and the monitor. */
class BoundedSeriesTest {
    private static final int DAYS = 84;

    @TempDir
    Path folder;

    /** Starts on Monday, 1 January 2024. */
    private static String days(int count, IntFunction<Object> cell) {
        return IntStream.range(0, count)
                .mapToObj(t -> LocalDate.of(2024, 1, 1).plusDays(t) + "," + cell.apply(t) + "\n")
                .collect(Collectors.joining("", "date,sales\n", ""));
    }

    /** From 0 to 3, in no order. */
    private static int low(int t) {
        return new SplittableRandom(t).nextInt(4);
    }

    private static int shop(int t) {
        return t % 7 == 6 ? 0 : 100 + new SplittableRandom(t).nextInt(20);
    }

    private static int total(int t) {
        return IntStream.rangeClosed(0, t).map(BoundedSeriesTest::low).sum();
    }

    static Stream<Arguments> kinds() {
        return Stream.of(
                Arguments.of("--closed Sun", (IntFunction<Object>) BoundedSeriesTest::shop),
                Arguments.of("--shocks counts", (IntFunction<Object>) BoundedSeriesTest::low),
                Arguments.of("--shocks counts --running-total", (IntFunction<Object>) BoundedSeriesTest::total),
                Arguments.of("--transform logit", (IntFunction<Object>) t -> (97 + low(t)) + "%"));
    }

    private String saved(String options, IntFunction<Object> cell) {
        Path file = folder.resolve("model.json");
        Run run = Run.piping(days(DAYS, cell), "check - --order 0,0,0 " + options + Run.QUICK + " --save " + file);
        assertThat(run.status()).as(run.err()).isZero();
        return file.toString();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aSavedModelIsInFormatTwoAndForecastsTheSameFromOneNewRowOrAll(String options, IntFunction<Object> cell)
            throws IOException {
        String model = saved(options, cell);
        String forecast = "forecast - --no-check --format csv --load " + model;
        List<String> rows = days(DAYS + 2, cell).lines().toList();
        String latest = String.join("\n", rows.get(0), rows.get(DAYS + 1), rows.get(DAYS + 2));

        assertThat(Files.readString(Path.of(model))).containsPattern("\"formatVersion\": *2");
        assertThat(Run.piping(days(DAYS, cell), forecast).out())
                .isEqualTo(Run.piping(days(DAYS, cell), "forecast - --no-check --format csv --order 0,0,0 " + options)
                        .out());
        assertThat(Run.piping(latest, forecast).out())
                .startsWith("time")
                .isEqualTo(Run.piping(days(DAYS + 2, cell), forecast).out());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theMonitorKeepsTheModelAndSeesAnImpossibleValue(String options, IntFunction<Object> cell) {
        String monitor = "monitor - --format json --load " + saved(options, cell);
        JsonNode calm = Run.piping(days(DAYS + 7, cell), monitor).json().get("values");
        String impossible = options.contains("logit") ? "104%" : "-1";
        JsonNode upset = Run.piping(days(DAYS + 7, t -> t == DAYS + 6 ? impossible : cell.apply(t)), monitor)
                .json()
                .get("values");

        assertThat(calm.get("action").asText()).isEqualTo("keep");
        assertThat(calm.get("newValues").asInt()).isEqualTo(7);
        assertThat(calm.get("revisedValues").asInt()).isZero();
        assertThat(upset.get("unusualValues").asInt()).isOne();
    }

    @Test
    void oneOpeningAtAClosedTimeMakesNoRun() {
        String monitor = "monitor - --format json --load " + saved("--closed Sun", BoundedSeriesTest::shop);
        // Two high days within their limits, and then the Sunday.
        IntFunction<Object> cell = t -> t < DAYS + 4 ? shop(t) : 122;

        assertThat(Run.piping(days(DAYS + 7, cell), monitor)
                        .json()
                        .at("/values/action")
                        .asText())
                .isEqualTo("look at this value");
    }

    @Test
    void theReportNamesTheClosedTimesAndCountsNoneAsMissing() {
        JsonNode report = Run.piping(days(DAYS, BoundedSeriesTest::shop), "check - --format json" + Run.QUICK)
                .json();

        assertThat(report.at("/model/closed/0").asText()).isEqualTo("Sun");
        assertThat(report.at("/series/missing").asInt()).isZero();
    }

    @Test
    void closedNoneForbidsTheSearch() {
        JsonNode report = Run.piping(
                        days(DAYS, BoundedSeriesTest::shop), "check - --closed none --format json --replicates 0")
                .json();

        assertThat(report.at("/model/closed")).isEmpty();
        assertThat(report.at("/advice/0/options").asText()).endsWith("--closed Sun");
    }

    @Test
    void theResidualsOfARunningTotalAreInItsOwnTerms() {
        String table = Run.piping(
                        days(DAYS, BoundedSeriesTest::total),
                        "residuals - --order 0,0,0 --running-total --fix mean=2 --format csv")
                .out();

        assertThat(table).contains("2024-01-11," + total(10) + "," + (total(9) + 2) + ",");
    }

    @Test
    void aSaleIsAnOutlierOnlyAgainstTheCounts() {
        IntFunction<Object> thin = t -> t % 9 == 4 ? 1 + low(t) * low(t + 1) : 0;
        String check = "check - --order 0,0,0 --checks outlier-search --replicates 0 --format json";

        assertThat(Run.piping(days(DAYS, thin), check).json().path("outliers")).isNotEmpty();
        assertThat(Run.piping(days(DAYS, thin), check + " --shocks counts")
                        .json()
                        .path("outliers"))
                .isEmpty();
        assertThat(Run.piping(days(DAYS, t -> t == 40 ? 30 : low(t)), check + " --shocks counts")
                        .json()
                        .at("/outliers/0/index")
                        .asInt())
                .isEqualTo(41);
    }

    @Test
    void anObjectionToTheValuesDoesNotExcuseTheOtherChecks() {
        Run run = Run.piping(days(DAYS, t -> t % 9 == 4 ? 5 + low(t) : 0), "check - --order 0,0,0 --format json");

        assertThat(run.check("low-counts").get("status").asText()).isEqualTo("fail");
        assertThat(run.check("shapiro-wilk").get("status").asText()).isEqualTo("fail");
    }

    @Test
    void oneSaleAmongZerosIsNoExactPattern() {
        assertThat(Run.piping(days(DAYS, t -> t == 60 ? 2 : 0), "forecast - --no-check")
                        .out())
                .contains("The median is 0 at every step");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "check - --order 0,0,0 --running-total | never falls",
                "check - --order 0,0,0 --shocks counts --transform sqrt | counts cannot have a transform",
                "check - --order 0,0,0 --transform logit | values from 0 to 100",
                "check - --order 0,0,0 --closed Mon-Sun | outside its closed times",
                "forecast - --order 0,0,0 --closed Sun --back 2 | no backcasts"
            })
    void refusesByName(String line, String cause) {
        Run.piping(days(DAYS, BoundedSeriesTest::shop), line).assertRefused(cause);
    }

    @Test
    void fractionsAreNoCounts() {
        Run.piping(days(DAYS, t -> low(t) + 0.5), "check - --shocks counts").assertRefused("counts are whole numbers");
    }
}
