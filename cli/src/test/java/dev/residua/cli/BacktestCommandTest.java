package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestCommandTest {
    /** Noise about 100, forecast by a sound model and by one that is 2 too high. */
    private static String table(int series, int origins) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("unique_id,ds,cutoff,y,High,Sound,Sound-lo-95,Sound-hi-95\n");
        for (int s = 0; s < series; s++) {
            for (int t = 1; t <= origins; t++) {
                rows.append("s" + s + "," + (t + 1) + "," + t + "," + (100 + random.nextGaussian())
                        + ",102,100,98.04,101.96\n");
            }
        }
        return rows.toString();
    }

    private static String daily(int days, IntToDoubleFunction error) {
        return IntStream.range(0, days)
                .mapToObj(t -> LocalDate.of(2020, 1, 1).plusDays(t) + "," + (50 + error.applyAsDouble(t)) + ",50\n")
                .collect(Collectors.joining("", "date,actual,forecast\n", ""));
    }

    @Test
    void prophetsIntervalsForAirPassengersAreTooNarrow() {
        Run run = Run.of("backtest @prophet-air-passengers --format json");
        assertThat(run.json().at("/backtest/origins").asInt()).isEqualTo(20);
        assertThat(run.json().at("/backtest/longestHorizon").asInt()).isEqualTo(12);
        assertThat(run.json().get("advice").findValuesAsText("cause")).contains("narrow-intervals");
        // Prophet's seasons are additive, and those of the passengers grow. With one origin in three that is only a
        // hint.
        assertThat(run.check("qs").get("status").asText()).isEqualTo("warn");
        assertThat(run.check("qs").has("adjustedPValue")).isFalse();
        assertThat(run.err()).contains("80%");
        assertThat(Run.of("backtest @prophet-air-passengers --format html").out())
                .contains("The latest forecast of each value", "Error by horizon", "Coverage by horizon", "PIT");
        assertThat(Run.of("backtest @prophet-air-passengers --fail-on caution").status())
                .isEqualTo(1);
    }

    @Test
    void theBestOfSeveralModelsIsReportedWithTheRanking() {
        JsonNode report = Run.piping(table(1, 40), "backtest - --format json").json();
        assertThat(report.at("/backtest/model").asText()).isEqualTo("Sound");
        assertThat(report.at("/tables/0/rows/1/model").asText()).isEqualTo("High");
        assertThat(report.at("/tables/0/rows/1/inBestSet").asBoolean(true)).isFalse();
        assertThat(report.at("/tables/0/rows/1/cause").asText()).isEqualTo("bias");
    }

    @Test
    void manySeriesGetARowEachAndOnePooledVerdict() {
        String line = "backtest - --forecast High --fail-on inadequate --format ";
        Run run = Run.piping(table(60, 3), line + "json");
        List<JsonNode> lines = run.jsonLines();
        assertThat(lines).hasSize(61);
        assertThat(lines.get(60).get("kind").asText()).isEqualTo("pooled-backtest");
        assertThat(lines.get(60).at("/advice/0/cause").asText()).isEqualTo("bias");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Run.piping(table(60, 3), line + "csv").out().lines().toList())
                .hasSize(62)
                .element(1)
                .asString()
                .startsWith("all series,180,inadequate");
        assertThat(Run.piping(table(60, 3), line + "text").out()).contains("With only 3 origins", "Series by series");
    }

    @Test
    void thePooledLineSaysWhatTheSeriesShare() {
        JsonNode biased = Run.piping(table(5, 30), "backtest - --forecast High --format json")
                .jsonLines()
                .get(5);
        JsonNode sound = Run.piping(table(5, 30), "backtest - --forecast Sound --format json")
                .jsonLines()
                .get(5);
        assertThat(biased.at("/shared/0/key").asText()).isEqualTo("bias");
        assertThat(biased.at("/shared/0/series")).hasSize(5);
        assertThat(sound.get("shared")).isEmpty();
    }

    @Test
    void oneOriginCannotTellABiasFromACommonShock() {
        assertThat(Run.piping(table(50, 1), "backtest -").out())
                .startsWith("NO VERDICT")
                .contains("too few origins");
    }

    @Test
    void aVerdictOnIntervalsAloneSaysSo() {
        String rare = IntStream.range(0, 30)
                .mapToObj(t -> LocalDate.of(2020, 1, 1).plusDays(t) + "," + (t % 6 == 0 ? 2 : 0) + ",0.3,0,1\n")
                .collect(Collectors.joining("", "date,actual,forecast,lower,upper\n", ""));
        String caveat = "The point forecasts could not be tested.";
        assertThat(Run.piping(rare, "backtest -").out()).containsIgnoringWhitespaces("ADEQUATE", caveat);
        assertThat(Run.piping(table(1, 40), "backtest - --format html").out()).doesNotContain(caveat);
    }

    @Test
    void aBadSeriesFailsAloneAndStaysOutOfThePool() {
        Run run = Run.piping(table(3, 5) + "s1,2,1,100,102,100,98,102\n", "backtest - --format json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("s1: line 17 repeats the time and the origin of line 7");
        assertThat(run.jsonLines().get(3).at("/backtest/series").asInt()).isEqualTo(2);
    }

    @Test
    void seasonsLeftInTheErrorsCountButAnOutlierIsOnlyAHint() {
        Random random = new Random(1);
        Run weekly = Run.piping(
                daily(210, t -> random.nextGaussian() + (t % 7 == 0 ? 3 : -0.5)), "backtest - --format json");
        assertThat(weekly.check("qs").get("status").asText()).isEqualTo("fail");
        Run wild = Run.piping(daily(210, t -> random.nextGaussian() + (t == 99 ? 12 : 0)), "backtest - --format json");
        assertThat(wild.check("bonferroni-residual").get("status").asText()).isEqualTo("warn");
        assertThat(wild.check("bonferroni-residual").has("adjustedPValue")).isFalse();
    }

    @Test
    void aSavedTableGetsTheSameVerdict(@TempDir Path folder) {
        Path saved = folder.resolve("table.csv");
        JsonNode made = Run.of("backtest " + Run.AIRLINE + " --origins 20 --format json --save-table \"" + saved + "\"")
                .json();
        JsonNode read = Run.of("backtest --format json \"" + saved + "\"").json();
        assertThat(read.get("backtest")).isEqualTo(made.get("backtest"));
        assertThat(read.at("/verdict/pValue").asDouble())
                .isCloseTo(made.at("/verdict/pValue").asDouble(), within(1e-9));
    }

    /** The whole automatic choice runs, with an outlier for it to find, and then all that follows one origin is changed. */
    @Property(tries = 4, seed = "1")
    void nothingAfterAnOriginReachesItsForecasts(
            @ForAll long seed,
            @ForAll @IntRange(min = 46, max = 48) int known,
            @ForAll @DoubleRange(min = 20, max = 500) double jump)
            throws IOException {
        Random random = new Random(seed);
        double[] y = IntStream.range(0, 49)
                .mapToDouble(t -> 10 + random.nextGaussian() + (t == 44 ? 8 : 0))
                .toArray();
        List<String> before = forecasts(t -> y[t]);
        List<String> after = forecasts(t -> t < known ? y[t] : y[t] - jump);
        List<String> early = before.stream()
                .filter(row -> Integer.parseInt(row.substring(0, 2)) <= known)
                .toList();
        assertThat(early).isNotEmpty();
        assertThat(after).containsAll(early);
        assertThat(after.equals(before)).isEqualTo(known == 48);
    }

    /** Returns each row's origin, forecast and bounds. */
    private static List<String> forecasts(IntToDoubleFunction value) throws IOException {
        String series = IntStream.range(0, 49)
                .mapToObj(t -> value.applyAsDouble(t) + "\n")
                .collect(Collectors.joining("", "value\n", ""));
        Path saved = Files.createTempFile("backtest", ".csv");
        try {
            Run run = Run.piping(series, "backtest - --origins 3 --horizon 2 --save-table \"" + saved + "\"");
            assertThat(run.status()).as(run.err()).isZero();
            return Files.readAllLines(saved).stream()
                    .skip(1)
                    .map(row -> row.split(",", 5))
                    .map(cells -> cells[2] + "," + cells[4])
                    .toList();
        } finally {
            Files.delete(saved);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@prophet-air-passengers --order 0,1,1 --level 80 | --order is for a series",
                "@prophet-air-passengers --origins 5 --level 80 | --origins is for a series",
                "@prophet-air-passengers --horizon 3 | --horizon does not apply",
                "@prophet-air-passengers --lower yhat_lower | --lower and --upper go together",
                "@prophet-air-passengers --level 0.8 | --level takes percentages",
                "@prophet-air-passengers --forecast trees | no column 'trees'",
                "@nile --step 0 | at least 1",
                "@nile --origins 500 | no room for 500 origins",
                "@nile --save-table @nile | would overwrite the input"
            })
    void badUsageNamesItsCause(String line, String cause) {
        Run.of("backtest " + line).assertRefused(cause);
    }

    @Test
    void aTableWithUnknownTitlesIsToldHowToNameThem() {
        String rows = "month,sold,plan\n2024-01,5,6\n2024-02,7,6\n2024-03,4,8\n";

        Run.piping(rows, "backtest -").assertRefused("name its columns with --actual and --forecast");
        assertThat(Run.piping(rows, "check -").err()).contains("--column").doesNotContain("--actual");
    }

    @Test
    void thePoolThinsItsSeriesEvenlyBeyondItsLimit() {
        BacktestPool pool = new BacktestPool(10);
        for (int s = 0; s < 35; s++) {
            pool.add(List.of(Backtest.builder(TimeSeries.of(1, 2).withName("s" + s), "m")
                    .add(0, 1, 1)
                    .build()));
        }
        assertThat(pool.backtests())
                .extracting(each -> each.actual().name())
                .containsExactly("s0", "s4", "s8", "s12", "s16", "s20", "s24", "s28", "s32");
        assertThat(pool.notes()).singleElement().asString().contains("one series in 4: 9 of 35");
    }
}
