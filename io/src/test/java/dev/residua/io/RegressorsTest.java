package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static dev.residua.io.Samples.VALUES;
import static dev.residua.io.Samples.cells;
import static dev.residua.io.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressorsTest {
    private final Reading reading = new Reading();

    /** The last cell is in the future. */
    private TimeSeries read(String name, String... cells) {
        reading.covariates = List.of(name);
        return reading.one("year,x,r\n"
                + lines(cells.length, i -> 2001 + i + "," + (i + 1 < cells.length ? value(i) : "") + "," + cells[i]));
    }

    @ParameterizedTest
    @CsvSource({"True,False", "yes,NO", "Y,N", "ja,nein", "yes,''"})
    void truthsAreOnesAndZeros(String yes, String no) {
        assertThat(read("r", no, yes, no, no, yes).covariate("r").orElseThrow()).containsExactly(0, 1, 0, 0, 1);
    }

    @Test
    void eachCategoryButTheCommonestHasAColumn() {
        TimeSeries series = read("r", "", "sale", "None", "fair", "", "Sale");
        assertThat(series.covariateNames()).containsExactly("r[fair]", "r[sale]");
        assertThat(series.covariate("r[sale]").orElseThrow()).containsExactly(0, 1, 0, 0, 0, 1);
        assertThat(reading.notes).singleElement().asString().contains("3 categories", "'none'");
    }

    @Test
    void aCategoryOfTheFutureAloneHasNoValue() {
        assertThat(read("r", "a", "b", "a", "c").covariate("r[b]").orElseThrow())
                .containsExactly(0, 1, 0);
        assertThat(reading.notes).anyMatch(note -> note.contains("missing where it is 'c'"));
    }

    @Test
    void whatCannotBeARegressorIsRefused() {
        assertThatThrownBy(() -> read("r", "a", "a", "a", "b")).hasMessageContaining("never changes");
        assertThatThrownBy(() -> read("r", "1", "4", "oops", "2")).hasMessageContaining("line 4: 'oops'");
        assertThatThrownBy(() -> read("r", "", "", "", "2")).hasMessageContaining("no value where the series has one");
        assertThatThrownBy(() -> read("r", cells(70, i -> "id" + i).split(",")))
                .hasMessageContaining("limit of 60 categories");
        reading.columns = List.of("x");
        assertThatThrownBy(() -> read("x_lag1", "1", "4", "3", "2")).hasMessageContaining("a lag of the series itself");
    }

    @Test
    void aLagStartsTheSeriesLaterAndReachesFurther() {
        TimeSeries series = read("r_lag2", "7", "1", "4", "2", "8");
        assertThat(series.label(0)).isEqualTo("2003");
        assertThat(series.values()).containsExactly(VALUES[2], VALUES[3]);
        assertThat(series.covariate("r_lag2").orElseThrow()).containsExactly(7, 1, 4, 2, 8);
        assertThat(reading.notes).singleElement().asString().contains("skipped 2 leading rows");
    }
}
