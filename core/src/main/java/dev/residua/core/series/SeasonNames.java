package dev.residua.core.series;

import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Optional;

/** Names a season by what its dates have in common. */
final class SeasonNames {
    private static final int DAY = 86_400;

    private SeasonNames() {}

    static String of(TimeSeries series, int index) {
        return series.timeline()
                .flatMap(dates -> byDates(dates, series.period(), dates.dateTime(index)))
                .orElseGet(() -> "season " + (series.season(index) + 1) + " of " + series.period());
    }

    private static Optional<String> byDates(Timeline dates, int period, LocalDateTime time) {
        if (dates.retailCalendar().isPresent()) {
            return when(
                    period == dates.naturalPeriod(),
                    "the periods that begin around " + time.getDayOfMonth() + " " + word(time.getMonth()));
        }
        OpeningHours hours = dates.openingHours().orElse(null);
        if (hours == null) {
            return byCalendar(dates, (long) period * dates.step(), time);
        }
        if (period == hours.perDay().orElse(0)) {
            return byClock(DAY, time);
        }
        return period == hours.perWeek() ? byClock(7 * DAY, time) : Optional.empty();
    }

    /** Takes the length of the cycle in the timeline's units. */
    private static Optional<String> byCalendar(Timeline dates, long cycle, LocalDateTime time) {
        return switch (dates.frequency()) {
            case YEARLY -> Optional.empty();
            case QUARTERLY -> when(cycle == 4, "Q" + time.get(IsoFields.QUARTER_OF_YEAR));
            case MONTHLY -> when(cycle == 12, word(time.getMonth()));
            case WEEKLY -> when(cycle == 52, "the weeks around " + time.getDayOfMonth() + " " + word(time.getMonth()));
            case DAILY, BUSINESS_DAILY -> when(cycle == dates.daysOfWeek().size(), word(time.getDayOfWeek()) + "s");
            case HOURLY -> byClock(3600 * cycle, time);
            case MINUTELY -> byClock(60 * cycle, time);
            case SECONDLY -> byClock(cycle, time);
        };
    }

    private static Optional<String> byClock(long seconds, LocalDateTime time) {
        return when(seconds == DAY, time.toLocalTime().toString())
                .or(() -> when(seconds == 7 * DAY, word(time.getDayOfWeek()) + "s at " + time.toLocalTime()))
                .or(() -> when(seconds == 3600, "minute " + time.getMinute()))
                .or(() -> when(seconds == 60, "second " + time.getSecond()));
    }

    private static Optional<String> when(boolean applies, String name) {
        return applies ? Optional.of(name) : Optional.empty();
    }

    private static String word(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
