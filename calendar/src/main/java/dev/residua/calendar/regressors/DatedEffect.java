package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Span;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A regressor that marks days. Where an observation covers several days, it gets its share of each run of them. */
public class DatedEffect extends Regressor {
    private final Function<DayGrid, List<Span>> rule;
    private final Function<DayGrid, List<Occasion>> occasions;

    /** Refits and replicates all have the same dates. */
    private volatile @Nullable Marked last;

    /** Takes the days that are marked, and the same days under their names, which only a report asks for. */
    DatedEffect(
            String keyword,
            String arguments,
            Function<DayGrid, List<Span>> rule,
            Function<DayGrid, List<Occasion>> occasions) {
        super(keyword, arguments);
        this.rule = rule;
        this.occasions = occasions;
    }

    /** Returns an effect whose days all go by one name. */
    static DatedEffect named(
            String keyword, String arguments, Function<List<Span>, Occasion> name, Function<DayGrid, List<Span>> rule) {
        return new DatedEffect(keyword, arguments, rule, grid -> List.of(name.apply(rule.apply(grid))));
    }

    @Override
    public final List<Meaning> meanings(TimeSeries series) {
        DayGrid grid = DayGrid.of(dates(series), series.length());
        return occasions.apply(grid).stream()
                .map(occasion -> occasion.meaning(grid, column(grid, occasion.spans())))
                .toList();
    }

    /** Returns the days that are marked. */
    public final List<Span> spans(DayGrid grid) {
        Marked marked = last;
        if (marked == null || !marked.grid().equals(grid)) {
            marked = new Marked(grid, rule.apply(grid));
            last = marked;
        }
        return marked.spans();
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
        return new double[][] {column(grid, spans(grid))};
    }

    double[] column(DayGrid grid, List<Span> spans) {
        return grid.column(spans);
    }

    final Timeline dates(TimeSeries series) {
        return series.timeline()
                .orElseThrow(() -> new ResiduaException("the regressor " + this + " needs a series with dates"));
    }

    private record Marked(DayGrid grid, List<Span> spans) {}
}
