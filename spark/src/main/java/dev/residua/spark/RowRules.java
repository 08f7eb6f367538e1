package dev.residua.spark;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.Fill;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How rows that share a time, and times without a row, are treated. The command's reader does the work.
 *
 * @param frequency the text of {@code --frequency}, which can name more steps than {@link Frequency} can
 */
record RowRules(
        @Nullable Aggregation aggregation,
        @Nullable Fill fill,
        @Nullable String frequency) implements Serializable {
    static final RowRules NONE = new RowRules(null, null, null);

    boolean changeRows() {
        return aggregation != null || fill != null;
    }

    /** Returns a frequency as the reader takes it, which finds business days by itself. */
    static @Nullable String step(@Nullable Frequency frequency, int units) {
        if (frequency == null) {
            return null;
        }
        return units + (frequency == Frequency.BUSINESS_DAILY ? Frequency.DAILY : frequency).name();
    }

    TimeSeries place(
            @Nullable String step,
            int period,
            List<Observation> rows,
            List<String> regressors,
            @Nullable TimeSeries past,
            Consumer<String> notes) {
        if (aggregation == Aggregation.LAST
                && rows.stream().mapToLong(Observation::time).distinct().count() < rows.size()) {
            throw new ResiduaException("two rows have the very same time, so neither is the last");
        }
        SeriesReader reader = SeriesReader.withDefaults().withNotes(notes);
        reader = step == null ? reader : reader.withFrequency(step);
        reader = period == 0 ? reader : reader.withPeriod(period);
        reader = aggregation == null ? reader : reader.withAggregation(aggregation);
        reader = fill == null ? reader : reader.withFill(fill);
        List<LocalDateTime> times = rows.stream()
                .map(row -> LocalDateTime.ofEpochSecond(row.time(), 0, ZoneOffset.UTC))
                .toList();
        TimeSeries columns = TimeSeries.of(column(rows, 0));
        for (int j = 0; j < regressors.size(); j++) {
            columns = columns.withCovariate(regressors.get(j), column(rows, j + 1));
        }
        return past == null ? reader.place(times, columns) : reader.place(times, columns, past);
    }

    private static double[] column(List<Observation> rows, int column) {
        return rows.stream().mapToDouble(row -> row.value(column)).toArray();
    }
}
