package dev.residua.io;

import static dev.residua.io.TimeSamples.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import java.time.LocalDate;
import java.time.chrono.JapaneseChronology;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** East Asian dates, footnotes on dates, and dates that cannot be read. */
class ForeignDatesTest {
    private final Reading reading = new Reading();

    @ParameterizedTest
    @CsvSource({
        "2019年|2020年|2021年, 2019",
        "平成30年度|令和元年度|令和2年度, 2018",
        "昭和63年12月|平成元年1月|平成元年2月, 1988-12",
        "二〇二〇年十一月|二〇二〇年十二月|二〇二一年一月, 2020-11",
        "民國99年12月|民國100年1月|民國100年2月, 2010-12",
        "108/12/30|108/12/31|109/01/01, 2019-12-30",
        "2020年第三季度|2020年第四季度|2021年第一季度, 2020-Q3",
        "2020年第3四半期|2020年第4四半期|2021年第1四半期, 2020-Q3",
        "2020年7～9月期|2020年10～12月期|2021年1～3月期, 2020-Q3",
        "2020년 3분기|2020년 4분기|2021년 1분기, 2020-Q3",
        "2024年第1周|2024年第2周|2024年第3周, 2024-01-01",
        "２０２１年５月３日（月）|２０２１年５月４日（火）|２０２１年５月５日（水）, 2021-05-03",
        "2021년 5월 3일 오전 11시|2021년 5월 3일 오후 12시|2021년 5월 3일 오후 1시, 2021-05-03T11:00",
        "2021年5月3日9時30分|2021年5月3日10時00分|2021年5月3日10時30分, 2021-05-03T09:30",
        "2018/12|2019/01p/|2019/02 r1/, 2018-12",
        "2018 Dec|2019 Jan (p)|2019 Feb /p1, 2018-12",
        "2018 Q4 [1]|2019 Q1²|2019 Q2 3), 2018-Q4"
    })
    void spellings(String cells, String first) {
        TimeSeries series = reading.one(file("k", List.of(cells.split("\\|"))).replace(',', ';'));
        assertThat(series.values()).containsExactly(10, 11, 12);
        assertThat(series.label(0)).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"GGGGGy.M.d, 2019-04-20", "GGGGGy/MM/dd, 1988-12-25", "Gy年M月d日, 1926-12-10", "Gy年M月d日, 1912-07-15"})
    void erasAgreeWithTheCalendarOfTheJdk(String pattern, LocalDate first) {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(pattern, Locale.JAPAN).withChronology(JapaneseChronology.INSTANCE);
        TimeSeries series = reading.one(file(
                "基準日",
                IntStream.range(0, 30)
                        .mapToObj(first::plusDays)
                        .map(format::format)
                        .toList()));
        assertThat(series.length()).isEqualTo(30);
        assertThat(series.label(0)).isEqualTo(first.toString());
    }

    @Test
    void theSpaceInALabelIsNoDelimiter() {
        List<String> weeks =
                IntStream.rangeClosed(1, 24).mapToObj(i -> "Week " + i).toList();
        assertThat(reading.one(file("k", weeks)).values()).containsExactly(TimeSamples.numbers(24));
    }

    @Test
    void footnotesOnYears() {
        TimeSeries series = reading.one("year;x\n2016;4\n2017;6\n2018;5\n2019 1/;8\n2020p/;7\n");
        assertThat(series.values()).containsExactly(4, 6, 5, 8, 7);
        assertThat(series.label(4)).isEqualTo("2020");
    }

    @Test
    void aTimeThatCannotBeReadIsRefusedUnlessIgnored() {
        String text = file(
                "k",
                IntStream.range(0, 12).mapToObj(i -> "2021~" + (12 - i) + "~").toList());
        assertThatThrownBy(() -> reading.one(text)).hasMessageContainingAll("'k' may hold the dates", "--time none");
        reading.time = "none";
        assertThat(reading.one(text).values()).startsWith(10, 11);
    }

    @Test
    void labelsThatCountUpwardsAndMeasuredTimesNeedNoOption() {
        assertThat(reading.one(file(
                                "k",
                                IntStream.range(1, 9).mapToObj(i -> "Day" + i).toList()))
                        .length())
                .isEqualTo(8);
        assertThatThrownBy(() -> reading.one(file(
                        "k",
                        IntStream.range(1, 9).mapToObj(i -> "Day" + (9 - i)).toList())))
                .hasMessageContaining("--time none");
        reading.columns = List.of("x");
        assertThat(reading.one(file("waiting time", List.of(3.5, 1.5, 8.5, 2.5)))
                        .length())
                .isEqualTo(4);
    }
}
