package dev.residua.cli.input;

import dev.residua.cli.input.TimeColumn.Form;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.function.Consumer;

/** One series of a file, not yet laid on its time axis. That step may fail, and may run on any thread. */
public final class UnreadSeries {
    private final RowGroup rows;
    private final int index;
    private final Format format;

    UnreadSeries(RowGroup rows, int index, Format format) {
        this.rows = rows;
        this.index = index;
        this.format = format;
    }

    /** The key of a long file, the column of a wide one, or both. */
    public String name() {
        Roles roles = format.roles();
        int column = roles.values.get(index);
        boolean isOnlyUntitled =
                !roles.severalValues && format.columns().titles().get(column).isEmpty();
        String title = isOnlyUntitled ? "value" : format.columns().name(column);
        if (roles.keys.isEmpty()) {
            return title;
        }
        String key = rows.key.isEmpty() ? "(no name)" : rows.key;
        return roles.severalValues ? key + "/" + title : key;
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** Builds the series, telling {@code notes} what was reordered or filled in. */
    public TimeSeries read(Consumer<String> notes) {
        double[] column = rows.numbers(index);
        Axis axis = axis();
        double[] values = withoutTrailingGaps(axis.place(column), 0);
        if (values.length == 0) {
            throw new ResiduaException(Cells.quote(name()) + " has no values");
        }
        axis.notes.forEach(notes);
        markMissingCode(values, notes);
        TimeSeries series = TimeSeries.of(values).withName(name());
        series = axis.timeline == null ? series.withPeriod(axis.undatedPeriod) : series.withTimeline(axis.timeline);
        Integer period = format.options().period();
        if (period != null) {
            series = series.withPeriod(period);
        }
        int covariate = format.roles().values.size();
        for (String name : format.roles().covariates.keySet()) {
            series = series.withCovariate(
                    name, withoutTrailingGaps(axis.place(rows.numbers(covariate++)), values.length));
        }
        return series;
    }

    private Axis axis() {
        TimeColumn time = format.roles().time;
        if (time.form() == Form.DATE) {
            return DatedTimes.axis(rows.times());
        }
        NumericTimes numbers =
                new NumericTimes(rows.times(), time.name(), format.options().period());
        return switch (time.form()) {
            case NUMBER -> numbers.axis();
            case YEAR_AND_PERIOD -> numbers.yearsAndPeriods();
            default -> numbers.undated();
        };
    }

    /** X-13 writes -99999 for a missing value in its year-period-value files. */
    private void markMissingCode(double[] values, Consumer<String> notes) {
        if (format.roles().time.form() != Form.YEAR_AND_PERIOD
                || format.layout().hasHeader()) {
            return;
        }
        boolean found = false;
        for (int i = 0; i < values.length; i++) {
            found |= values[i] == -99_999;
            values[i] = values[i] == -99_999 ? Double.NaN : values[i];
        }
        if (found) {
            notes.accept("-99999 was read as X-13's code for a missing value");
        }
    }

    private static double[] withoutTrailingGaps(double[] values, int shortest) {
        int length = values.length;
        while (length > shortest && Double.isNaN(values[length - 1])) {
            length--;
        }
        return length == values.length ? values : Arrays.copyOf(values, length);
    }
}
