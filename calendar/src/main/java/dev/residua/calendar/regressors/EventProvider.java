package dev.residua.calendar.regressors;

import com.google.common.base.Splitter;
import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.YearlyDate;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads {@code event[NAME:DATES]}, the name being optional. The dates are joined by {@code +}, and each is a day
 * ({@code 2024-03-01}), a day of every year ({@code 12-24}), a range of either ({@code 12-24..01-02}), or a weekday of a
 * month ({@code 11-fri4}, {@code 05-mon-last}).
 */
public final class EventProvider implements RegressorProvider {
    private static final String KEYWORD = "event";

    /** Creates the provider. */
    public EventProvider() {}

    /** Returns the event on one day of every year. */
    public static DatedEffect yearly(MonthDay day) {
        return event(day.toString().substring(2));
    }

    /** Returns the event on a run of days of every year. */
    public static DatedEffect yearly(MonthDay first, MonthDay last) {
        return first.equals(last)
                ? yearly(first)
                : event(first.toString().substring(2) + ".." + last.toString().substring(2));
    }

    /** Returns the event on the first to fourth such weekday of a month or, for a week of −1, on the last. */
    public static DatedEffect yearly(Month month, DayOfWeek weekday, int week) {
        return event((month.getValue() < 10 ? "0" : "") + month.getValue() + "-" + YearlyDate.abbreviation(weekday)
                + (week < 0 ? "-last" : Integer.toString(week)));
    }

    @Override
    public String keyword() {
        return KEYWORD;
    }

    @Override
    public String description() {
        return "event[sale:2024-03-01+2024-09-06..2024-09-08]: your own dates; [12-24] or [11-fri4] repeats every year";
    }

    @Override
    public Regressor parse(String arguments) {
        return event(arguments);
    }

    private static DatedEffect event(String arguments) {
        List<Function<DayGrid, Stream<Span>>> rules = Splitter.on('+')
                .splitToStream(arguments.substring(arguments.lastIndexOf(':') + 1))
                .map(EventDates::parse)
                .toList();
        return DatedEffect.named(
                KEYWORD,
                arguments,
                spans -> Occasion.of(title(arguments), spans),
                grid -> rules.stream()
                        .flatMap(rule -> rule.apply(grid))
                        .distinct()
                        .toList());
    }

    /** An event is called by its name or, if it has none, by its dates. */
    private static String title(String arguments) {
        int colon = arguments.lastIndexOf(':');
        if (colon > 0) {
            return "the event “" + arguments.substring(0, colon) + "”";
        }
        List<String> dates = Splitter.on('+').splitToList(arguments.substring(colon + 1));
        return dates.size() == 1
                ? EventDates.words(dates.get(0))
                : "the event of " + EventDates.words(dates.get(0)) + " and other dates";
    }
}
