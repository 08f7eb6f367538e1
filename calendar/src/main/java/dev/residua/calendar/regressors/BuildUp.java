package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.dates.Window;
import dev.residua.core.series.TimeSeries;

/** {@code holidays[diwali:-10..0:rising]}: an effect that grows evenly through a window, and then stops. */
public final class BuildUp extends DatedEffect {
    static final String SHAPE = "rising";

    public BuildUp(Festival festival, Window window) {
        super(Holidays.KEYWORD, festival.key() + ":" + window + ":" + SHAPE, grid -> festival.around(grid, window));
    }

    @Override
    public double[][] columns(TimeSeries series, int length) {
        DayGrid grid = DayGrid.of(dates(series), length);
        return new double[][] {grid.risingColumn(spans(grid))};
    }
}
