package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.residua.io.dialect.Aggregation;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which column is taken for what, and whether what a message offers then works. */
class ColumnChoiceTest {
    private static final String STEM = "Monthly average of the effective exchange rate index,";
    private static final String LONG_NAMES = "date,\"" + STEM + "   Sterling (January 2005 = 100)\",\"" + STEM
            + " Dollar (1990 average = 100)\",Bank rate at the end of the month in per cent a year\n"
            + lines(5, i -> Samples.month(i) + "," + (10 + i) + "," + (20 + i) + "," + (30 + i));

    private final Reading reading = new Reading();

    @Test
    void everyNameThatIsOfferedFindsItsColumn() {
        String question = catchThrowable(() -> reading.one(LONG_NAMES)).getMessage();
        var offers = Pattern.compile("'([^']+\\.\\.\\.)' \\((\\d)\\)")
                .matcher(question)
                .results();

        assertThat(offers).hasSize(3).allSatisfy(offer -> {
            reading.columns = List.of(offer.group(1));
            assertThat(reading.one(LONG_NAMES).value(0)).isEqualTo(10 * (Integer.parseInt(offer.group(2)) - 1));
        });
    }

    @Test
    void aBeginningMustBeUnique() {
        reading.columns = List.of("bank");
        assertThat(reading.one(LONG_NAMES).value(0)).isEqualTo(30);
        reading.columns = List.of("Monthly");
        assertThatThrownBy(() -> reading.one(LONG_NAMES))
                .hasMessageContainingAll("is the start of several column names", "Sterling...' (2)", "Dollar...' (3)");
    }

    @Test
    void aWholeNameComesBeforeABeginningAndALagBeforeBoth() {
        String text = "date,sales net,sales,price,price_lag12\n"
                + lines(6, i -> Samples.month(i) + ",1," + i * i + "," + (50 + i) + ",7");
        reading.columns = List.of("sales");
        reading.covariates = List.of("price_lag1");

        var series = reading.one(text);

        assertThat(series.values()).containsExactly(1, 4, 9, 16, 25);
        assertThat(series.covariate("price_lag1").orElseThrow()).startsWith(50, 51, 52, 53, 54);
    }

    @Test
    void aRegressorThatIsFoundByItsBeginningGetsANote() {
        reading.columns = List.of("2");
        reading.covariates = List.of("Bank");
        reading.one(LONG_NAMES);
        assertThat(reading.notes).anyMatch(note -> note.startsWith("the regressor 'Bank' is read from the column"));
    }

    @Test
    void anEmptyColumnIsNotTheTimeForTheDateInItsMetadata() {
        String text = "Title,Dollar,Dirham,Kina,Yen\nUnits,USD,AED,PGK,JPY\nSource,a,b,c,d\n"
                + "Published,18-Dec-2024,01-Oct-2024,02-Oct-2024,18-Dec-2024\nSeries ID,X1,X2,X3,X4\n"
                + lines(8, i -> Samples.day(i) + "," + i * i + ".5,,,88");
        reading.columns = List.of("X1");
        assertThat(reading.one(text).label(0)).isEqualTo("" + Samples.day(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"date,Index\n@,#.25", "date,index\n@,#", "index\n#", "date,note,index\n@,ok,#.25"})
    void aColumnCalledIndexCanHoldTheValues(String form) {
        String[] parts = form.split("\n");
        String text = parts[0] + "\n"
                + lines(6, i -> parts[1].replace("@", "" + Samples.month(i)).replace("#", "" + (100 + i * i)));
        assertThat(Math.floor(reading.one(text).value(5))).isEqualTo(125);
    }

    @Test
    void anIndexOfPricesIsNotPassedOverForAnotherColumn() {
        String text = "date,index,change\n" + lines(6, i -> Samples.month(i) + "," + (100.5 + i * i) + "," + i % 3);
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("'index' (2), 'change' (3)");
    }

    @Test
    void norIsAnIndexInWholePoints() {
        String text = "date,index,change\n" + lines(6, i -> Samples.month(i) + "," + (100 + i % 4) + "," + i % 3);
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("'index' (2), 'change' (3)");
    }

    @Test
    void aNumberDoesNotBeginALongerOne() {
        String text = "date,90th percentile,x\n" + lines(6, i -> Samples.month(i) + ",5,7");
        reading.columns = List.of("9");
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("no column '9'");
    }

    @Test
    void theKeyThatIsOfferedWithAggregationPartsAllTheSeries() {
        String text = "date,region,store,value\n"
                + lines(48, i -> Samples.day(i / 8) + ",r" + i % 2 + "," + (101 + i / 2 % 2) + "," + i);
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("--by 'region,store' with --aggregate");
    }

    @Test
    void anIndexOfRowsOrOfDecimalYearsIsStillNoValue() {
        assertThat(reading.one("index,date,x\n" + lines(5, i -> i * i + "," + Samples.month(i) + ",7"))
                        .values())
                .containsOnly(7);
        assertThat(reading.one("index,x\n" + lines(9, i -> (1990 + i / 4.0) + ",7"))
                        .period())
                .isEqualTo(4);
    }

    @Test
    void seriesWhoseOwnTimesRepeatAreOfferedAKeyBeforeTheyAreBlended() {
        String text = "probe,date,value\n" + lines(36, i -> "p" + i / 12 + "," + Samples.day(i % 12 / 2) + "," + i);

        assertThatThrownBy(() -> reading.one(text))
                .hasMessageContaining("give --by 'probe' with --aggregate mean")
                .hasMessageEndingWith("which blends those series into one");

        reading.by = "probe";
        assertThat(reading.with(reader -> reader.withAggregation(Aggregation.MEAN))
                        .one(text)
                        .values())
                .containsExactly(0.5, 2.5, 4.5, 6.5, 8.5, 10.5);
    }

    @Test
    void seriesThatShareNoTimeAreOfferedAKeyToo() {
        int[] minute = {0, 7, 26};
        String text = "probe,time,value\n"
                + lines(36, i -> "p%d,2024-01-01 %02d:%02d,%d".formatted(i % 3, i / 3, minute[i % 3], i));
        assertThatThrownBy(() -> reading.one(text)).hasMessageContaining("give --by 'probe' if");
    }

    @Test
    void aLabelThatNeverChangesIsNotOffered() {
        String text = "unit,date,value\n" + lines(12, i -> "kg," + Samples.day(i / 2) + "," + i);
        assertThat(catchThrowable(() -> reading.one(text)))
                .hasMessageContaining("--aggregate")
                .hasMessageNotContaining("--by");
    }
}
