package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static dev.residua.io.Samples.MONTHLY;
import static dev.residua.io.Samples.MONTHS;
import static dev.residua.io.Samples.N;
import static dev.residua.io.Samples.VALUES;
import static dev.residua.io.Samples.assertIsTheSample;
import static dev.residua.io.Samples.cells;
import static dev.residua.io.Samples.day;
import static dev.residua.io.Samples.month;
import static dev.residua.io.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShapesTest {
    private static final String YEARS =
            "Year," + MONTHS + ",Annual\n" + lines(3, y -> 2018 + y + "," + cells(12, m -> value(12 * y + m)) + ",7");
    private static final String ALL = cells(N, Samples::value);
    private static final String COUNTRIES = "Source,A bank\n\nIndicator,Country,"
            + cells(N + 1, i -> 1980 + i + " [YR" + (1980 + i) + "]") + "\nGDP,Chad,..," + ALL + "\nGDP,Mali,"
            + cells(N + 1, i -> "..") + "\nGDP,Peru," + ALL + ",9\nUpdated in 2024\n";

    private final Reading reading = new Reading();

    private static String monthsDown(IntFunction<Object> label) {
        return "Month,2018,2019,2020,Mean\n"
                + lines(12, m -> label.apply(m) + "," + cells(3, y -> value(12 * y + m)) + ",7") + "Total,1,2,3,4\n";
    }

    static Stream<String> monthlyLayouts() {
        String body = MONTHLY.substring(MONTHLY.indexOf('\n') + 1);
        return Stream.of(
                YEARS,
                "Rainfall in mm\n" + YEARS + "Mean," + cells(13, i -> 1) + "\n",
                YEARS.replace(",", "  "),
                YEARS.replace(MONTHS, "Jan,Feb,Mrz,Apr,Mai,Jun,Jul,Aug,Sep,Okt,Nov,Dez"),
                YEARS.replace(MONTHS, cells(12, m -> m + 1)),
                "2018 2020\n"
                        + YEARS.substring(YEARS.indexOf('\n') + 1)
                                .replace(",7\n", "\n")
                                .replace(',', ' '),
                monthsDown(m -> Month.of(m + 1)),
                monthsDown(m -> m + 1),
                YEARS.replaceAll("(?m)^([^,]*),(.*)", "$2,$1"),
                YEARS.replace(MONTHS, "J,F,M,A,M,J,J,A,S,O,N,D"),
                "item," + cells(N, Samples::month) + "\nx," + ALL + "\nCite as: a bank, 2024\n",
                "year month x\n"
                        + lines(
                                N,
                                i -> month(i).toString().replace('-', ' ') + " " + value(i)
                                        + (i > 33 ? " Provisional" : "")),
                "date,T\n" + lines(N, i -> month(i).atDay(1) + " - " + month(i).atEndOfMonth() + "," + value(i)),
                monthsDown(m -> Month.of(m + 1).getDisplayName(TextStyle.FULL, Locale.FRENCH)),
                "item," + cells(N, Samples::month) + ",Total\nx," + ALL + ",7\n",
                "item," + cells(N, i -> month(N - 1 - i)) + ",2019\nx," + cells(N, i -> value(N - 1 - i)) + ",7\n",
                cells(N, Samples::month) + "\n" + ALL + "\n",
                "," + cells(N, i -> i % 12 == 0 ? 2018 + i / 12 : "") + "\n," + cells(3, y -> MONTHS) + "\nx," + ALL
                        + "\n",
                "Year,Month,x\n"
                        + lines(
                                N,
                                i -> (i % 12 == 0 ? 2018 + i / 12 : "") + "," + month(i).getMonth() + "," + value(i)),
                "Title,Rain\nUnit,mm\nNext release,22 April 2026\nNotes,\n2018,7\n2019,7\n"
                        + lines(8, q -> 2018 + q / 4 + " Q" + (q % 4 + 1) + ",7") + body,
                "Station,Oslo\nUnit,mm\nDecimals,1\n" + body,
                "lat,lon,height,zone\n52.5,13.4,38,GMT\n\n" + MONTHLY,
                "# station,yyyymm,x\n" + body.replace("-", "").replaceAll("(?m)^2", "A,2"),
                withYearTotals("year,period,x", m -> String.format(",M%02d", m)),
                withYearTotals("year,month,x", m -> "," + m),
                withYearTotals("year,month,x", m -> "," + (m == 13 ? "Annual" : m)),
                withYearTotals("year,month,x", m -> "," + (m == 13 ? "Total" : Month.of(m))),
                withYearTotals("yyyymm,x", m -> String.format("%02d", m)),
                "Page,Views\n/a,3\n/b,5\n/c,9\n\n" + MONTHLY + "\nCountry,Users\nChad,1\nMali,7\nPeru,4\n",
                "year,x\n2018,1\n2019,5\n2020,2\n\n" + MONTHLY);
    }

    private static String withYearTotals(String header, IntFunction<String> period) {
        return header + "\n"
                + lines(
                        39,
                        i -> 2018 + i / 13 + period.apply(i % 13 + 1) + "," + (i % 13 == 12 ? "7" : value(i - i / 13)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void monthlyLayouts(String text) {
        assertIsTheSample(reading.one(text), 12, "2018-01");
    }

    @Test
    void whatAGridLeavesOutIsNamed() {
        reading.one(YEARS);
        assertThat(reading.notes).singleElement().asString().contains("a row for each year", "left out 'Annual'");
    }

    @Test
    void aGridMayBeginAndEndWithinAYear() {
        TimeSeries series = reading.one("  Qtr1 Qtr2 Qtr3 Qtr4\n2001 5 3\n2002 8 1 *** 4\n2003 6\n");
        assertThat(series.values()).containsExactly(5, 3, 8, 1, Double.NaN, 4, 6);
        assertThat(series.label(0)).isEqualTo("2001-Q3");
    }

    @Test
    void aYearMayRunFromAprilToMarch() {
        String text = YEARS.replace(MONTHS, MONTHS.substring(12) + ",Jan,Feb,Mar")
                .replace("2018,", "2018/19,")
                .replace("2019,", "2019/20,")
                .replace("2020,", "2020/21,");
        assertIsTheSample(reading.one(text), 12, "2018-04");
    }

    @Test
    void daysByHours() {
        String text = "date," + cells(24, h -> h + ":00") + "\n"
                + lines(2, d -> day(d) + "," + cells(24, h -> 24 * d + h < N ? value(24 * d + h) : ""));
        assertIsTheSample(reading.one(text), 24, "2023-01-02T00:00");
    }

    @Test
    void aNamedColumnOfAGridIsReadAsItStands() {
        reading.columns = List.of("Feb");
        assertThat(reading.one(YEARS).values()).containsExactly(VALUES[1], VALUES[13], VALUES[25]);
        reading.columns = List.of("2019");
        assertThat(reading.one(monthsDown(m -> Month.of(m + 1))).values())
                .containsExactly(Arrays.copyOfRange(VALUES, 12, 24));
    }

    @Test
    void rowsAreNamedByTheLabelThatTellsThemApart() {
        List<SeriesFile.Entry> series = reading.all(COUNTRIES);
        assertThat(series).extracting(SeriesFile.Entry::name).containsExactly("Chad", "Peru");
        assertIsTheSample(series.get(0).read(note -> {}), 1, "1981");
        assertThat(reading.notes).anyMatch(note -> note.contains("skipped 3 lines without data"));
    }

    @Test
    void oneRowIsPickedByItsName() {
        reading.columns = List.of("chad");
        assertThat(reading.all(COUNTRIES)).extracting(SeriesFile.Entry::name).containsExactly("Chad");
        reading.columns = List.of("Mars");
        assertThatThrownBy(() -> reading.one(COUNTRIES)).hasMessageContaining("no row with values is named 'Mars'");
    }

    @Test
    void aRowWithMoreNumbersThanTimesIsRefused() {
        assertThatThrownBy(() -> reading.one("item,2001,2002,2003\na,1,234,5,6\n"))
                .hasMessage("line 2 has 5 cells where 4 are expected");
    }

    @Test
    void undatedRowsMayDifferInLength() {
        reading.by = "V1";
        List<SeriesFile.Entry> series =
                reading.all(cells(20, i -> "V" + (i + 1)) + "\nH1," + ALL + "\nH2," + cells(10, i -> i * i) + ",,\n");
        assertIsTheSample(series.get(0).read(note -> {}), 1, "1");
        assertThat(series.get(1).rowCount()).isEqualTo(10);
    }

    @Test
    void valuesThatLookLikeYearsAreNoHeader() {
        reading.columns = List.of("b");
        assertThat(reading.one("shop,a,b,c\nx,2001,2002,2003\ny,1990,2010,1800\nz,2020,1999,1700\n")
                        .values())
                .containsExactly(2002, 2010, 1999);
    }

    @Test
    void anyRowOfMetadataMayNameAColumn() {
        String text =
                ",Employed,Unemployed\nUnit,000,000\nType,Trend,Trend\nStart,Jan-2018,Jan-2018\nObs,36,36\nID,A1X,A2X\n"
                        + lines(N, i -> month(i) + ",7," + value(i));
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("'Employed' (2), 'Unemployed' (3)");
        reading.columns = List.of("A2X");
        assertIsTheSample(reading.one(text), 12, "2018-01");
    }

    @Test
    void oneOfSeveralTablesIsChosenByNumberTitleOrColumn() {
        String text = "Old\n" + YEARS.replace(".5", ".25") + "New\n" + YEARS + "\n" + MONTHLY.replace("x", "visits");
        assertThat(reading.one(text).value(0)).isEqualTo(100.25);
        assertThat(reading.notes.get(0)).contains("3 tables: 'Old', 'New'", "--table");
        assertIsTheSample(reading.with(reader -> reader.withTable("2")).one(text), 12, "2018-01");
        assertIsTheSample(reading.with(reader -> reader.withTable("new")).one(text), 12, "2018-01");
        assertThat(reading.with(reader -> reader.withColumns("visits"))
                        .one(text)
                        .name())
                .isEqualTo("visits");
        assertThatThrownBy(() -> reading.with(reader -> reader.withTable("2")).one(MONTHLY))
                .hasMessageContaining("the file has one");
    }

    @Test
    void pagesUnderOneHeaderAreOneTable() {
        String text = lines(
                N,
                i -> (i % 10 == 0 ? "year,month,day,x\n" : "")
                        + day(i).toString().replace('-', ',') + "," + value(i));
        assertIsTheSample(reading.one(text), 7, "2023-01-02");
    }

    @Test
    void aRowOfUnreadableNumbersIsNotSkipped() {
        assertThatThrownBy(() -> reading.all("item,2001,2002,2003\na,1,5,6\nb,1k,2k,4k\n")
                        .get(1)
                        .read(note -> {}))
                .hasMessageContaining("line 3: '1k'");
    }

    @Test
    void columnsThatShareATitleAreOfferedByNumber() {
        assertThatThrownBy(() -> reading.one("date,x,x\n2001-01,1,5\n2001-02,7,2\n"))
                .hasMessageContaining("'x' (2), 'x' (3)");
    }

    @Test
    void anotherSpellingIsNotAnotherFrequency() {
        assertIsTheSample(reading.one(MONTHLY.replaceAll("(2018-0[1-5])", "$1-01")), 12, "2018-01");
    }
}
