package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.Window;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;

/** Reads {@code day-of-month[15]} and {@code day-of-month[1..3]}. */
public final class DayOfMonthProvider implements RegressorProvider {
    private static final String KEYWORD = "day-of-month";

    /** Creates the provider. */
    public DayOfMonthProvider() {}

    /** Returns the regressor for some days of every month that has them. */
    public static DatedEffect of(Window days) {
        return DatedEffect.named(
                KEYWORD,
                days.toString(),
                spans -> days.from() == days.to()
                        ? Occasion.of("day " + days.from() + " of the month", spans)
                        : Occasion.ofDays("days " + days.from() + " to " + days.to() + " of the month", spans),
                grid -> grid.months()
                        .filter(month -> month.isValidDay(days.from()))
                        .map(month -> new Span(
                                month.atDay(days.from()).toEpochDay(),
                                month.atDay(Math.min(days.to(), month.lengthOfMonth()))
                                        .toEpochDay()))
                        .toList());
    }

    @Override
    public String keyword() {
        return KEYWORD;
    }

    @Override
    public String description() {
        return "day-of-month[15]: that day of every month; also [1..3]";
    }

    @Override
    public Regressor parse(String arguments) {
        return of(Window.parse(arguments)
                .filter(days -> days.from() >= 1 && days.to() <= 31)
                .orElseThrow(() -> new ResiduaException("cannot read day-of-month[" + arguments
                        + "]: give a day from 1 to 31, or a range such as 1..3")));
    }
}
