package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static dev.residua.io.Samples.N;
import static dev.residua.io.Samples.assertIsTheSample;
import static dev.residua.io.Samples.day;
import static dev.residua.io.Samples.month;
import static dev.residua.io.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpelledTimesTest {
    private final Reading reading = new Reading();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "de|when|MMMM yyyy",
                "de|when|MMM yy",
                "fr|when|MMM-yy",
                "fr|when|EEEE d MMMM yyyy",
                "es|when|d 'de' MMMM 'de' yyyy",
                "pl|rok;m|yyyy;LLLL",
                "ru|when|LLLL yyyy",
                "hu|when|yyyy. MMMM",
                "ja|when|yyyy'\u5e74'M'\u6708'",
                "en|key|yyyyMM",
                "en|when|EEE, d'st' MMM yyyy"
            })
    void monthsInAnyLanguage(String language, String header, String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        assertIsTheSample(
                reading.one(header + ";x\n" + lines(N, i -> format.format(month(i).atDay(1)) + ";" + value(i))),
                12,
                "2018-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "stamp|yyyyMMddHH",
                "date|yyyyMMddHHmm",
                "key|yyyyMMddHHmmss",
                "time|yyyyMMdd:HHmm",
                "period|yyyy-MM-dd'T'HH",
                "year;month;day;hour|yyyy;M;d;H",
                "YEAR;MO;DY;HR|yyyy;M;d;H",
                "hour;day;month;year|H;d;M;yyyy",
                "#YY;MM;DD;hh;mm|yyyy;MM;dd;HH;mm",
                "date;hour|yyyy-MM-dd;H",
                "yyyymmdd;HH|yyyyMMdd;H",
                "year;month;day;time|yyyy;M;d;HH:mm"
            })
    void hours(String header, String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
        String text = header + ";x\n"
                + lines(N, i -> format.format(day(0).atStartOfDay().plusHours(i)) + ";" + value(i));
        assertIsTheSample(reading.one(text), 24, "2023-01-02T00:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d. Quartal %d", "T%d %d", "Qtr %d %d*"})
    void quarters(String pattern) {
        assertIsTheSample(
                reading.one("when,x\n"
                        + lines(N, i -> String.format(pattern, i % 4 + 1, 2001 + i / 4) + "," + value(i))),
                4,
                "2001-Q1");
    }

    @Test
    void yearsThatSpanTwoAreNotMonths() {
        TimeSeries series = reading.one("season,x\n2001/02,5\n2002/03,1\n2003/04,4\n");
        assertThat(series.timeline().orElseThrow())
                .isEqualTo(Timeline.of(Frequency.YEARLY, LocalDateTime.of(2001, 1, 1, 0, 0)));
    }

    @Test
    void aDateThatNeverChangesIsNotTheTime() {
        assertIsTheSample(
                reading.one("updated,year,x\n" + lines(N, i -> "2024-02-20," + (1980 + i) + "," + value(i))),
                1,
                "1980");
    }

    @Test
    void measuresWithTitlesLikeTimesStayMeasures() {
        assertIsTheSample(reading.one("year,mm\n" + lines(N, i -> 1980 + i + "," + value(i))), 1, "1980");
        reading.columns = List.of("x");
        assertIsTheSample(reading.one("response time,x\n" + lines(N, i -> 1500 + i * i % 17 + "," + value(i))), 1, "1");
        reading.by = "shop";
        String shops =
                "shop,date,time,x\n" + lines(2 * N, i -> i / N + "," + day(i % N) + "," + i % 23 + "," + value(i % N));
        assertIsTheSample(reading.one(shops), 7, "2023-01-02");
    }

    @Test
    void namesOfSeriesAreNotRespelled() {
        reading.by = "season";
        String text = "season,x\n" + lines(9, i -> 2001 + i / 3 + "/0" + (2 + i / 3) + "," + value(i));
        assertThat(reading.all(text))
                .extracting(SeriesFile.Entry::name)
                .containsExactly("2001/02", "2002/03", "2003/04");
    }

    @Test
    void hoursWorkedAreNotTheTimeOfDay() {
        reading.columns = List.of("x");
        assertIsTheSample(
                reading.one("date,hour,x\n" + lines(N, i -> day(i) + "," + i % 9 + "," + value(i))), 7, "2023-01-02");
    }

    @ParameterizedTest
    @CsvSource({"slot,P%d/FY2020", "month,Jan%.0s%s"})
    void aLikelyTimeThatCannotBeReadIsRefused(String title, String pattern) {
        String text =
                title + ",x\n" + lines(N, i -> String.format(pattern, i, i % 2 == 0 ? "" : "uary") + "," + value(i));
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("'" + title + "' may hold the dates");
    }

    @Test
    void aLikelyTimeThatCountsUpwardsIsNamed() {
        reading.one("sale date,x\n" + lines(N, i -> "the " + i + "th," + value(i)));
        assertThat(reading.notes).singleElement().asString().contains("'sale date' may hold the dates");
    }

    @Test
    void weekendsThatAreAlwaysEmptyAreNoPartOfTheSeries() {
        String text = "date,x\n" + lines(50, i -> day(i) + "," + (i % 7 > 4 ? "." : value(i / 7 * 5 + i % 7)));
        assertIsTheSample(reading.one(text), 5, "2023-01-02");
        assertThat(reading.one(text.replace("2023-01-14,.", "2023-01-14,1")).period())
                .isEqualTo(5);
        assertThat(reading.notes).anyMatch(note -> note.contains("left out 1 row on a Saturday (2023-01-14)"));
    }
}
