package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.Span;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads {@code month-end[3]} and {@code month-end[1:weekdays]}. */
public final class MonthEndProvider implements RegressorProvider {
    private static final String KEYWORD = "month-end";
    private static final String WEEKDAYS = ":weekdays";

    /** Creates the provider. */
    public MonthEndProvider() {}

    /** Returns the regressor for the last days of every month, counting the timeline's days or only Monday to Friday. */
    public static DatedEffect of(int count, boolean weekdaysOnly) {
        String noun = weekdaysOnly ? "weekday" : "day";
        Function<List<Span>, Occasion> name = spans -> count == 1
                ? Occasion.of("the last " + noun + " of the month", spans)
                : new Occasion(
                        "one of the last " + count + " " + noun + "s of the month",
                        "each of the last " + count + " " + noun + "s of the month",
                        spans);
        return DatedEffect.named(KEYWORD, count + (weekdaysOnly ? WEEKDAYS : ""), name, grid -> {
            Set<DayOfWeek> counted = weekdaysOnly
                    ? EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)
                    : grid.timeline().daysOfWeek();
            return grid.months()
                    .flatMap(month -> Stream.iterate(month.atEndOfMonth(), day -> day.minusDays(1))
                            .filter(day -> counted.contains(day.getDayOfWeek()))
                            .limit(count))
                    .map(day -> Span.of(day.toEpochDay()))
                    .toList();
        });
    }

    @Override
    public String keyword() {
        return KEYWORD;
    }

    @Override
    public String description() {
        return "month-end[3]: the last three days of every month; [1:weekdays] is the last from Monday to Friday";
    }

    @Override
    public Regressor parse(String arguments) {
        if (!arguments.matches("([1-9]|1[0-5])(" + WEEKDAYS + ")?")) {
            throw new ResiduaException("cannot read month-end[" + arguments
                    + "]: give 1 to 15 days, as in month-end[3] or month-end[1:weekdays]");
        }
        return of(Integer.parseInt(arguments.replace(WEEKDAYS, "")), arguments.endsWith(WEEKDAYS));
    }
}
