package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Span;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.List;
import java.util.function.Function;

/** A regressor that marks days. Where an observation covers several days, it gets its share of each run of them. */
public class DatedEffect extends Regressor {
    private final Function<DayGrid, List<Span>> rule;

    DatedEffect(String keyword, String arguments, Function<DayGrid, List<Span>> rule) {
        super(keyword, arguments);
        this.rule = rule;
    }

    /** Returns the days that are marked. */
    public final List<Span> spans(DayGrid grid) {
        return rule.apply(grid);
    }

    @Override
    public final boolean isOutlierOrCalendar() {
        return true;
    }

    @Override
    public final double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        return columns(series, length);
    }

    /** Returns the columns, which do not depend on the model's errors. */
    public double[][] columns(TimeSeries series, int length) {
        DayGrid grid = DayGrid.of(dates(series), length);
        return new double[][] {grid.column(spans(grid))};
    }

    final Timeline dates(TimeSeries series) {
        return series.timeline()
                .orElseThrow(() -> new ResiduaException("the regressor " + this + " needs a series with dates"));
    }
}
