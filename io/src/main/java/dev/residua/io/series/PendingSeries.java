package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.cells.Cells;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.Roles;
import dev.residua.io.layout.TimeColumn;
import dev.residua.io.layout.TimeColumn.Form;
import dev.residua.io.time.Axis;
import dev.residua.io.time.DatedTimes;
import dev.residua.io.time.NumericTimes;
import java.util.Arrays;
import java.util.function.Consumer;

/** One series of a file, not yet laid on its time axis. That step may fail, and may run on any thread. */
public final class PendingSeries {
    private final RowGroup rows;
    private final int index;
    private final Plan plan;

    PendingSeries(RowGroup rows, int index, Plan plan) {
        this.rows = rows;
        this.index = index;
        this.plan = plan;
    }

    /** The key of a long file, the column of a wide one, or both. */
    public String name() {
        Roles roles = plan.roles();
        int column = roles.values.get(index);
        boolean isOnlyUntitled =
                !roles.severalValues && plan.columns().titles().get(column).isEmpty();
        String title = isOnlyUntitled ? "value" : plan.columns().name(column);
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
        series = axis.timeline == null ? series.withPeriod(axis.undatedPeriod()) : series.withTimeline(axis.timeline);
        Integer period = plan.options().period;
        if (period != null) {
            series = series.withPeriod(period);
        }
        int covariate = plan.roles().values.size();
        for (String name : plan.roles().covariates.keySet()) {
            series = series.withCovariate(
                    name, withoutTrailingGaps(axis.place(rows.numbers(covariate++)), values.length));
        }
        return series;
    }

    private Axis axis() {
        TimeColumn time = plan.roles().time;
        if (time.form() == Form.DATE) {
            return DatedTimes.axis(rows.times());
        }
        NumericTimes numbers = new NumericTimes(rows.times(), time.name(), plan.options().period);
        return switch (time.form()) {
            case NUMBER -> numbers.axis();
            case YEAR_AND_PERIOD -> numbers.yearsAndPeriods();
            default -> numbers.undated();
        };
    }

    /** X-13 writes -99999 for a missing value in its year-period-value files. */
    private void markMissingCode(double[] values, Consumer<String> notes) {
        if (plan.roles().time.form() != Form.YEAR_AND_PERIOD || plan.layout().hasHeader()) {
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
