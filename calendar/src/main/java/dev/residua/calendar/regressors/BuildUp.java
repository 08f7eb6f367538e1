package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.Window;
import java.util.List;

/** {@code holidays[diwali:-10..0:rising]}: an effect that grows evenly through a window, and then stops. */
public final class BuildUp extends DatedEffect {
    static final String SHAPE = "rising";

    public BuildUp(Festival festival, Window window) {
        super(
                Holidays.KEYWORD,
                festival.key() + ":" + window + ":" + SHAPE,
                grid -> festival.around(grid, window),
                grid -> List.of(Occasion.rising(festival, window, grid)));
    }

    @Override
    double[] column(DayGrid grid, List<Span> spans) {
        return grid.risingColumn(spans);
    }
}
