package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static dev.residua.io.TimeSamples.MONDAY;
import static dev.residua.io.TimeSamples.every;
import static dev.residua.io.TimeSamples.file;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.Fill;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class FillTest {
    private static final String SPARSE =
            "date,x,price\n2024-01-05,3,9\n2024-01-08,1,8\n2024-01-14,2,7\n2024-01-15,,6\n";

    private final Reading reading = new Reading();

    private static LocalDate day(int index) {
        return MONDAY.toLocalDate().plusDays(index);
    }

    @Test
    void absentDaysAreFilledAndTheFutureIsNot() {
        reading.covariates = List.of("price");
        TimeSeries zeros = reading.with(reader -> reader.withFill(Fill.ZERO)).one(SPARSE);
        assertThat(zeros.values()).containsExactly(3, 0, 0, 1, 0, 0, 0, 0, 0, 2);
        assertThat(zeros.covariate("price").orElseThrow()).containsExactly(9, 9, 9, 8, 8, 8, 8, 8, 8, 7, 6);
        assertThat(reading.with(reader -> reader.withFill(Fill.PREVIOUS))
                        .one(SPARSE)
                        .values())
                .containsExactly(3, 3, 3, 1, 1, 1, 1, 1, 1, 2);
    }

    @Test
    void aShopThatIsPlainlyShutAtWeekendsGetsZerosOnlyOnWorkingDays() {
        reading.with(reader -> reader.withFill(Fill.ZERO));
        TimeSeries series = reading.one(file(every(1440, 70, t -> TimeSamples.isWeekday(t) && t.getDayOfYear() != 10)));
        assertThat(series.observedCount()).isEqualTo(series.length()).isEqualTo(50);
        assertThat(series.value(7)).isZero();
    }

    @Test
    void everySeriesOfABatchIsFilledToTheEndOfTheFile() {
        reading.by = "sku";
        List<SeriesFile.Entry> items = reading.with(reader -> reader.withFill(Fill.ZERO))
                .all(
                        "sku,date,x\nrare,2020-01,4\nrare,2020-03,2\nonce,2020-04,7\nusual,2020-02,1\nusual,2020-03,5\nusual,2020-06,3\n");
        assertThat(items.get(0).read(note -> {}).values()).containsExactly(4, 0, 2, 0, 0, 0);
        assertThat(items.get(1).read(note -> {}).values()).containsExactly(7, 0, 0);
    }

    @Test
    void aMonthThatTheFileCoversOnlyInPartIsLeftOutOfEverySeries() {
        reading.by = "sku";
        reading.with(reader ->
                reader.withFill(Fill.ZERO).withAggregation(Aggregation.SUM).withFrequency("monthly"));
        List<SeriesFile.Entry> items = reading.all("sku,date,x\n" + lines(70, i -> "daily," + day(i) + ",1")
                + lines(10, i -> "stopped," + day(i) + ",1") + "rare,2024-01-01,2\nrare,2024-03-02,5\n");
        assertThat(items.stream().map(item -> item.read(note -> {}).values()))
                .containsExactly(new double[] {31, 29}, new double[] {10, 0}, new double[] {2, 0});
    }

    @Test
    void theLikelyWayIsSuggested() {
        assertThatThrownBy(() -> reading.one("date,x\n" + lines(20, i -> day(i * i + i % 3) + "," + (2 + i / 4.0))))
                .hasMessageContaining("--fill previous");
        assertThatThrownBy(() -> reading.one("date,x\n" + lines(20, i -> day(i * i + i % 3) + "," + (1 + i * 2 % 3))))
                .hasMessageContaining("--fill zero");
        assertThatThrownBy(() -> reading.one(
                        "date,x\n" + lines(40, i -> MONDAY.plusSeconds(9973L * i * i) + "," + (20.5 + i * 7 % 5))))
                .hasMessageContaining("--aggregate sum --frequency daily --fill zero");
    }

    @Test
    void gapsAmongCountsGetAHintAndGapsAmongTemperaturesDoNot() {
        reading.one("date,x\n" + lines(30, i -> day(i + i / 9) + "," + (20.5 + i * 7 % 5)));
        assertThat(reading.notes).noneMatch(note -> note.contains("--fill"));
        reading.one("date,x\n" + lines(30, i -> day(i + i / 9) + "," + (1 + i * 7 % 5)));
        assertThat(reading.notes).anyMatch(note -> note.contains("--fill zero"));
    }

    @Test
    void oneMistypedDateIsNotTakenForAListOfChanges() {
        assertThatThrownBy(() -> reading.one("date,x\n"
                        + lines(40, i -> day(0).plusMonths(i).minusDays(i == 20 ? 12 : 0) + "," + i)))
                .hasMessageNotContaining("--fill");
    }

    @Test
    void rowsInMemoryAreLaidOutLikeThoseOfAFile() {
        TimeSeries rows = TimeSeries.of(5, 2, 1, NaN).withCovariate("price", 7, 4, 6, 9);
        TimeSeries series = SeriesReader.withDefaults()
                .withAggregation(Aggregation.SUM)
                .withFill(Fill.ZERO)
                .place(List.of(MONDAY.plusDays(3), MONDAY, MONDAY, MONDAY.plusDays(4)), rows);
        assertThat(series.values()).containsExactly(3, 0, 0, 5);
        assertThat(series.covariate("price").orElseThrow()).containsExactly(5, 5, 5, 7, 9);
        assertThatThrownBy(() -> SeriesReader.withDefaults().place(List.of(MONDAY), rows))
                .hasMessageContaining("cannot date 4 rows");
    }
}
