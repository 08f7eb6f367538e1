package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static dev.residua.io.Samples.MONTHLY;
import static dev.residua.io.Samples.day;
import static dev.residua.io.Samples.month;
import static dev.residua.io.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Aggregation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AggregationTest {
    private static final String SALES =
            "id,shop,date,x\nI1,A,2023-01-02,1\nI2,A,2023-01-03,8\nI3,A,2023-01-02,5\nI4,A,2023-01-04,2\nI5,A,2023-01-03,\n";

    private final Reading reading = new Reading();

    private TimeSeries read(String text, Aggregation way, Frequency frequency) {
        return reading.with(reader -> reader.withAggregation(way).withFrequency(frequency))
                .one(text);
    }

    @ParameterizedTest
    @CsvSource({"SUM,6", "MEAN,3", "LAST,5"})
    void rowsOfOneTimeAreCombined(Aggregation way, double first) {
        assertThat(reading.with(reader -> reader.withAggregation(way))
                        .one(SALES)
                        .values())
                .containsExactly(first, 8, 2);
    }

    @Test
    void theLastOfATimeComesFirstInAFileThatRunsBackwards() {
        reading.with(reader -> reader.withAggregation(Aggregation.LAST));
        assertThat(reading.one("year,x\n2003,1\n2002,7\n2002,4\n2001,9\n").values())
                .containsExactly(9, 7, 1);
    }

    @Test
    void codesAreFoundBeforeTheyAreAveraged() {
        assertThat(read(
                                "date,x\n" + lines(14, i -> day(i) + "," + (i == 3 ? -999 : 2 + i / 7)),
                                Aggregation.MEAN,
                                Frequency.WEEKLY)
                        .values())
                .containsExactly(2, 3);
    }

    @Test
    void sumsLeaveOutThePeriodsThatAreOnlyPartlyCovered() {
        TimeSeries months = read("date,x\n" + lines(100, i -> day(i) + ",1"), Aggregation.SUM, Frequency.MONTHLY);
        assertThat(months.values()).containsExactly(28, 31);
        assertThat(months.label(0)).isEqualTo("2023-02");
        assertThat(reading.notes)
                .filteredOn(note -> note.contains("only a part"))
                .hasSize(2);
        assertThat(read(
                                "date,x\n" + lines(11, i -> month(i).atEndOfMonth() + ",1"),
                                Aggregation.SUM,
                                Frequency.QUARTERLY)
                        .values())
                .containsExactly(3, 3, 3);
    }

    @Test
    void regressorsAreAveragedBesideSums() {
        reading.covariates = List.of("price");
        TimeSeries series =
                read("date,x,price\n" + lines(6, i -> month(i) + ",1," + i), Aggregation.SUM, Frequency.QUARTERLY);
        assertThat(series.covariate("price").orElseThrow()).containsExactly(1, 4);
    }

    @Test
    void whatCannotBeAggregatedIsRefused() {
        assertThatThrownBy(() -> read(MONTHLY, Aggregation.SUM, Frequency.DAILY))
                .hasMessageContaining("finer than the times, which are monthly");
        assertThatThrownBy(() -> read("x\n1\n5\n2\n", Aggregation.SUM, Frequency.DAILY))
                .hasMessageContaining("needs a column of times");
        assertThatThrownBy(() -> read("t,x\n1,1\n2,5\n3,2\n", Aggregation.SUM, Frequency.DAILY))
                .hasMessageContaining("needs dates");
        assertThatThrownBy(() -> reading.with(reader -> reader.withFrequency(Frequency.YEARLY))
                        .one(MONTHLY))
                .hasMessageContaining("needs --aggregate");
    }

    @Test
    void neitherAnInvoiceNumberNorAConstantIsSuggestedAsAKey() {
        assertThatThrownBy(() -> reading.one(SALES))
                .hasMessageContainingAll("line 4 repeats", "line 2", "--aggregate sum")
                .hasMessageNotContaining("--by");
    }

    @Test
    void theKeyThatIsSuggestedSeparatesTheSeries() {
        String text = "id,unit,land,item,date,x\n"
                + lines(
                        24,
                        i -> "R" + i + ",kg," + "NS".charAt(i % 2) + "," + "ab".charAt(i / 2 % 2) + "," + month(i / 4)
                                + "," + value(i));
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("--by 'land,item'");
        reading.by = "item";
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("--by 'item,land'");
    }

    @Test
    void unevenEventsAreOfferedAFrequencyThatFits() {
        String text = "time,x\n" + lines(40, i -> day(i / 4).atTime(9 + i * 7 % 8, i) + ",1");
        assertThatThrownBy(() -> reading.one(text))
                .hasMessageContaining("with --frequency daily")
                .hasMessageNotContaining("--time none");
    }

    @Test
    void ignoringTheTimesIsNotOfferedForAStrayRow() {
        assertThatThrownBy(() -> reading.one(MONTHLY.replace("2019-01", "1st half")))
                .hasMessageContaining("line 14")
                .hasMessageNotContaining("--time none");
    }
}
