package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.DateOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    private static final int N = 40;
    private static final double[] VALUES =
            IntStream.range(0, N).mapToDouble(i -> i * i).toArray();

    private final Reading reading = new Reading();

    private TimeSeries read(IntFunction<Object> time) {
        return reading.one("date;value\n" + lines(N, i -> time.apply(i) + ";" + i * i));
    }

    private static void assertRegular(TimeSeries series, Frequency frequency, int period, String firstLabel) {
        assertThat(series.values()).containsExactly(VALUES);
        assertThat(series.timeline().orElseThrow().frequency()).isEqualTo(frequency);
        assertThat(series.period()).isEqualTo(period);
        assertThat(series.timeline().orElseThrow().label(0)).startsWith(firstLabel);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "yyyy-MM|01",
                "yyyy-MM-dd|31",
                "yyyy-MM-dd|15",
                "MMM yyyy|01",
                "MMMM yyyy|01",
                "yyyy MMM|01",
                "MMM-yy|01",
                "yyyy'M'MM|01",
                "yyyy'm'M|01",
                "yyyy/MM|01",
                "MM/yyyy|01",
                "MM.yyyy|01",
                "yyyy.MM|01",
                "yyyyMM|01",
                "yyyyMMdd|31",
                "dd/MM/yyyy|31",
                "MM/dd/yyyy|31",
                "dd/MM/yyyy|01",
                "M/d/yyyy|01",
                "dd.MM.yyyy|01",
                "M/d/yy|31",
                "d MMM yyyy|31",
                "dd-MMM-yy|31",
                "MMM d, yyyy|31",
                "ddMMMyyyy|01",
                "yyyy-MM-dd HH:mm:ss|01",
                "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'|01",
                "M/d/yyyy h:mm a|31"
            })
    void monthlyDates(String pattern, int day) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        TimeSeries series =
                read(i -> format.format(LocalDateTime.of(1949, 1, day, 0, 0).plusMonths(i)));
        assertRegular(series, Frequency.MONTHLY, 12, "1949-01");
    }

    @ParameterizedTest
    @CsvSource({
        "yyyy QQQ, 3, MONTHS, QUARTERLY, 4, 2021-Q1",
        "yyyy-QQQ, 3, MONTHS, QUARTERLY, 4, 2021-Q1",
        "QQQ yyyy, 3, MONTHS, QUARTERLY, 4, 2021-Q1",
        "yyyy.Q, 3, MONTHS, QUARTERLY, 4, 2021-Q1",
        "yyyy-MM-dd, 3, MONTHS, QUARTERLY, 4, 2021-Q1",
        "yyyy, 1, YEARS, YEARLY, 1, 2021",
        "dd/MM/yyyy, 1, YEARS, YEARLY, 1, 2021",
        "yyyy-MM-dd, 1, WEEKS, WEEKLY, 52, 2021-03-03",
        "yyyy-MM-dd, 1, DAYS, DAILY, 7, 2021-03-03",
        "yyyy-MM-dd HH:mm, 1, HOURS, HOURLY, 24, 2021-03-03",
        "M/d/yyyy h:mm:ss a, 1, HOURS, HOURLY, 24, 2021-03-03"
    })
    void frequencies(String pattern, int step, ChronoUnit unit, Frequency frequency, int period, String first) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        reading.dateOrder = pattern.startsWith("M") ? DateOrder.MDY : DateOrder.DMY;
        TimeSeries series =
                read(i -> format.format(LocalDateTime.of(2021, 3, 3, 0, 0).plus((long) i * step, unit)));
        assertRegular(series, frequency, period, first);
    }

    @Test
    void businessDays() {
        TimeSeries series = read(i -> LocalDate.of(2024, 1, 1).plusWeeks(i / 5).plusDays(i % 5));
        assertRegular(series, Frequency.BUSINESS_DAILY, 5, "2024-01-01");
    }

    @Test
    void hoursAcrossTheChangeFromSummerTime() {
        var start = LocalDateTime.of(2023, 10, 28, 12, 0).atZone(ZoneId.of("Europe/Berlin"));
        assertRegular(read(i -> start.plusHours(i).toOffsetDateTime()), Frequency.HOURLY, 24, "2023-10-28");
    }

    @Test
    void numbersThatAreDates() {
        assertRegular(read(i -> 45_292 + i), Frequency.DAILY, 7, "2024-01-01");
        assertRegular(read(i -> 1_704_067_200 + 3600 * i), Frequency.HOURLY, 24, "2024-01-01");
        assertRegular(read(i -> Math.round(1000 * (1949 + i / 12.0)) / 1000.0), Frequency.MONTHLY, 12, "1949-01");
        assertRegular(read(i -> 1949.25 + i / 4.0), Frequency.QUARTERLY, 4, "1949-Q2");
    }

    @Test
    void newestFirstIsPutInOrder() {
        TimeSeries series = reading.one("year,x\n2004,1\n2003,2\n2002,8\n2001,4\n");
        assertThat(series.values()).containsExactly(4, 8, 2, 1);
        assertThat(reading.notes).singleElement().asString().contains("newest row comes first");
    }

    @Test
    void aSkippedDateIsAGap() {
        TimeSeries series = reading.one("date,x\n2001-01,1\n2001-02,2\n2001-04,8\n2001-05,4\n");
        assertThat(series.values()).containsExactly(1, 2, Double.NaN, 8, 4);
        assertThat(reading.notes).singleElement().asString().contains("gap", "2001-03");
    }

    @Test
    void unevenTimesAreRefusedUnlessIgnored() {
        IntFunction<Object> uneven = i -> LocalDate.of(2001, 1, 1).plusMonths(i).minusDays(i == 20 ? 12 : 0);
        assertThatThrownBy(() -> read(uneven))
                .hasMessageContainingAll("not evenly spaced", "lines 21 and 22", "--time none");
        reading.time = "none";
        assertThat(read(uneven).values()).containsExactly(VALUES);
    }

    @Test
    void datesThatAreEvenInBothOrdersNeedTheOption() {
        String text = "date,x\n" + lines(12, i -> "01/" + (i + 1) + "/2020," + i * i);
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("--date-order");
        reading.dateOrder = DateOrder.DMY;
        assertThat(reading.one(text).period()).isEqualTo(12);
        reading.dateOrder = DateOrder.MDY;
        assertThat(reading.one(text).period()).isEqualTo(7);
    }

    @Test
    void rowsWithoutAValueYetCarryFutureRegressors() {
        reading.covariates = List.of("price");
        TimeSeries series = reading.one("year,sales,price\n2001,5,1\n2002,7,4\n2003,6,2\n2004,,9\n2005,,\n");
        assertThat(series.values()).containsExactly(5, 7, 6);
        assertThat(series.covariate("price").orElseThrow()).containsExactly(1, 4, 2, 9);
    }

    @Test
    void theCodeOfX13ForAMissingValue() {
        TimeSeries series = reading.one("1990 3 5\n1990 4 -99999\n1991 1 7\n1991 2 3\n");
        assertThat(series.values()).containsExactly(5, Double.NaN, 7, 3);
        assertThat(series.timeline().orElseThrow().label(0)).isEqualTo("1990-Q3");
    }
}
