package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.cells.Cells;
import dev.residua.io.layout.Covariate;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.layout.TimeColumn;
import dev.residua.io.layout.TimeColumn.Form;
import dev.residua.io.time.Axis;
import dev.residua.io.time.DatedTimes;
import dev.residua.io.time.NumericTimes;
import dev.residua.io.time.TimeRules;
import dev.residua.io.time.Times;
import dev.residua.io.time.Weeks;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a series of one column of a group of rows, under the user's options or under ones that are being tried. */
final class SeriesBuilder {
    private final RowGroup rows;
    private final Plan plan;
    private final ReadOptions options;
    private final Consumer<String> notes;
    private final Frame frame;
    private final int @Nullable [] kept;
    private @Nullable LocalDateTime partPeriod;

    SeriesBuilder(RowGroup rows, Plan plan, ReadOptions options, Frame frame, Consumer<String> notes) {
        this.frame = frame;
        this.rows = rows;
        this.plan = plan;
        this.options = options;
        this.notes = notes;
        kept = rows.finest(notes);
    }

    /**
     * Throws a {@link TimeFault} if the times are repeated or uneven.
     *
     * @param known the values that are not to be judged, or null to judge only the newest
     */
    TimeSeries build(int index, String name, @Nullable TimeSeries known) {
        double[] column = numbers(index);
        Axis axis = axis(column);
        CodeBlanking codes = new CodeBlanking(axis, plan, column, known, notes);
        codes.blankValues(column);
        Grid grid = new Grid(axis, column, options, frame.end(), notes);
        partPeriod = grid.partPeriod();
        if (grid.isEmpty()) {
            throw new ResiduaException(Cells.quote(name) + " has no values");
        }
        int position = plan.roles().values.size();
        for (Covariate covariate : plan.roles().covariates) {
            Categories categories = rows.reader(position).categories();
            double[] own = numbers(position++);
            if (categories == null) {
                codes.blankCovariate(own, " in " + Cells.quote(covariate.name()));
            }
            Map<String, double[]> columns = categories == null
                    ? Map.of(covariate.name(), own)
                    : categories.indicators(covariate.name(), own, column, notes);
            columns.forEach((title, numbers) -> grid.addCovariate(title, numbers, covariate));
        }
        TimeSeries series = grid.toSeries().withName(name);
        return rows.reader(index).readsPercentages() ? series.asPercentages() : series;
    }

    /** The start of a last period that the series just built left out, since the rows cover only a part of it. */
    @Nullable
    LocalDateTime partPeriod() {
        return partPeriod;
    }

    private double[] numbers(int index) {
        double[] column = kept == null ? rows.numbers(index) : Grid.pick(rows.numbers(index), kept);
        rows.reader(index).noteMarks(notes);
        return column;
    }

    static TimeRules rules(String title, ReadOptions options, @Nullable TimeSeries model) {
        return new TimeRules(
                title, options.aggregation != null, options.frequency, options.fill != null, options.period, model);
    }

    private Axis axis(double[] column) {
        TimeColumn time = plan.roles().time;
        Times times = (kept == null ? rows.times() : rows.times().only(kept))
                .of(column, rules(time.name(), options, frame.model()));
        if (time.form() == Form.DATE) {
            return rows.hasNumberedWeeks(kept) ? Weeks.spelled(times) : DatedTimes.axis(times);
        }
        NumericTimes numbers = new NumericTimes(times);
        return switch (time.form()) {
            case NUMBER -> numbers.axis();
            case YEAR_AND_PERIOD -> numbers.yearsAndPeriods();
            default -> numbers.undated();
        };
    }
}
