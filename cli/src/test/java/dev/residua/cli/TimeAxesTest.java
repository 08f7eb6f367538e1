package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.ModelFile;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opening hours and retail periods, from the file through to forecasts, saved models and monitoring. */
class TimeAxesTest {
    private static final String FORECAST = " --no-check --format json --horizon ";

    /** Ten hours on each working day from Monday 3 June 2024; 300 of them end on Friday 12 July. */
    private static final List<LocalDateTime> HOURS = Stream.iterate(
                    LocalDateTime.of(2024, 6, 3, 0, 0), t -> t.plusHours(1))
            .filter(t -> t.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && t.getHour() >= 8 && t.getHour() <= 17)
            .limit(400)
            .toList();

    @TempDir
    Path folder;

    private static double visits(LocalDateTime time) {
        boolean isHoliday = time.toLocalDate().equals(LocalDate.of(2024, 7, 4))
                || time.toLocalDate().equals(LocalDate.of(2024, 6, 19));
        return 100 - 30 * Math.cos(2 * Math.PI * (time.getHour() - 8) / 10) - (isHoliday ? 40 : 0);
    }

    private static <T> String rows(List<T> times, ToDoubleFunction<T> mean) {
        Random random = new Random(times.size());
        return times.stream()
                .map(time -> time + "," + (mean.applyAsDouble(time) + random.nextGaussian()) + "\n")
                .collect(Collectors.joining("", "date,value\n", ""));
    }

    private static JsonNode step(Run run, int step) {
        return run.json().at("/tables/0/rows/" + (step - 1));
    }

    @Test
    void cyclesAndHolidaysFollowTheOpeningHours() {
        Run run = Run.piping(
                rows(HOURS.subList(0, 300), TimeAxesTest::visits),
                "forecast - --order 0,0,0 --regressors fourier[day:1],holidays[US]" + FORECAST + 360);
        assertThat(step(run, 1).get("time").asText()).isEqualTo("2024-07-15T08:00");
        assertThat(step(run, 1).get("forecast").asDouble()).isCloseTo(70, within(1.0));
        assertThat(step(run, 6).get("forecast").asDouble()).isCloseTo(130, within(1.0));
        // Labor Day.
        assertThat(step(run, 356).get("time").asText()).isEqualTo("2024-09-02T13:00");
        assertThat(step(run, 356).get("forecast").asDouble()).isCloseTo(90, within(1.0));
    }

    @Test
    void aSavedModelJudgesASingleHourAndAWeekend() throws IOException {
        Path saved = folder.resolve("model.json");
        Run.piping(
                        rows(HOURS.subList(0, 299), TimeAxesTest::visits),
                        "forecast - --order 0,0,0 --regressors fourier[day:1],holidays[US] --save " + saved + FORECAST
                                + 1)
                .json();
        assertThat(Files.readString(saved)).containsPattern("\"formatVersion\" ?: 2");
        String monitor = "monitor - --format json --load " + saved;
        assertThat(Run.piping(rows(HOURS.subList(299, 301), TimeAxesTest::visits), monitor)
                        .out())
                .contains("The 2 new values agree");
        assertThat(Run.piping(rows(HOURS.subList(299, 300), time -> 10), monitor)
                        .out())
                .contains("2024-07-12T17:00")
                .doesNotContain("agrees");

        // Read alone, the hours of one afternoon show no opening hours.
        Path afternoon =
                Files.writeString(folder.resolve("new.csv"), rows(HOURS.subList(307, 310), TimeAxesTest::visits));
        FittedModel model = ModelFile.read(saved).model();
        TimeSeries joined =
                model.extendTo(SeriesReader.withDefaults().read(afternoon)).series();
        assertThat(joined.length()).isEqualTo(310);
        assertThat(joined.label(310)).isEqualTo("2024-07-16T08:00");
    }

    @Test
    void theExtraWeekOfARetailYearIsForecast() {
        List<LocalDate> years = Stream.of(
                        "2016-01-31 2017-01-29 2018-02-04 2019-02-03 2020-02-02 2021-01-31 2022-01-30 2023-01-29"
                                .split(" "))
                .map(LocalDate::parse)
                .toList();
        List<LocalDate> starts = years.stream()
                .flatMap(year -> IntStream.range(0, 12).mapToObj(p -> year.plusWeeks(p / 3 * 13L + p % 3 * 4L)))
                .toList();
        Path saved = folder.resolve("model.json");
        ToDoubleFunction<LocalDate> sales = day ->
                100.0 * day.datesUntil(starts.get(starts.indexOf(day) + 1)).count() / 7;
        Run.piping(
                        rows(starts.subList(0, 84), sales),
                        "forecast - --order 0,0,0 --regressors seasonal,leap-year --save " + saved + FORECAST + 1)
                .json();
        Run run = Run.piping(rows(starts.subList(84, 86), sales), "forecast - --load " + saved + FORECAST + 22);
        assertThat(step(run, 10).get("time").asText()).isEqualTo("2023-12-24");
        assertThat(step(run, 10).get("forecast").asDouble()).isCloseTo(600, within(4.0));
        assertThat(step(run, 11).get("time").asText()).isEqualTo("2024-02-04");
        assertThat(step(run, 22).get("forecast").asDouble()).isCloseTo(500, within(4.0));
    }

    private static String months(String key, IntFunction<String> price) {
        Random random = new Random(1);
        return IntStream.range(0, 42)
                .mapToObj(t -> key + "," + YearMonth.of(2020, 1).plusMonths(t) + ","
                        + (t < 40 ? Double.toString(50 + t % 3 * 5 + random.nextGaussian()) : "") + "," + price.apply(t)
                        + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aHoleInARegressorIsLikeAGapInTheSeries() {
        String whole = "shop,date,sales,price\n" + months("a", t -> Integer.toString(t % 3));
        String command = "forecast - --column sales --order 1,0,0 --regressors price" + FORECAST + 2;
        Run hole = Run.piping(whole.replaceFirst("(2021-05,.*,)\\d", "$1"), command);
        assertThat(hole.err() + hole.out()).contains("'price' has no value at 2021-05");
        assertThat(step(hole, 1))
                .isEqualTo(step(Run.piping(whole.replaceFirst("2021-05,[^,]*", "2021-05,"), command), 1));
    }

    @Test
    void aRegressorThatIsAlwaysZeroIsDroppedInABatchUnlessTheFutureNeedsIt() {
        String header = "shop,date,sales,price\n";
        String never = months("never", t -> "0");
        String command = "forecast - --column sales --order 1,0,0" + FORECAST + 2;
        Run batch = Run.piping(
                header + never + months("later", t -> t == 41 ? "1" : "0"), command + " --by shop --regressors price");
        List<JsonNode> results = batch.jsonLines();
        assertThat(results.get(0).toString()).contains("price is always zero");
        assertThat(results.get(0).at("/tables/0/rows/0")).isEqualTo(step(Run.piping(header + never, command), 1));
        assertThat(results.get(1).get("error").asText()).contains("the forecast needs its effect");
        assertThat(Run.piping(header + never, command + " --regressors price").err())
                .contains("zero at every observation");
    }
}
