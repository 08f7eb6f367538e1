package dev.residua.core.model;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times of a {@link Closure} that come back: a range of places in some cycle, which may run over its end. */
record Recurrence(Cycle cycle, int first, int last, String text) {
    private static final List<String> MONTHS = names(Month.values());
    private static final List<String> DAYS = names(DayOfWeek.values());
    private static final String NAME = "([a-z]{3,9})";
    private static final String CLOCK = "([01]?\\d|2[0-3]):([0-5]\\d)";
    private static final int MINUTES_A_DAY = 24 * 60;

    enum Cycle {
        MONTH(NAME, Frequency.QUARTERLY),
        QUARTER("q([1-4])", Frequency.YEARLY),
        WEEKDAY(NAME, Frequency.WEEKLY),
        TIME_OF_DAY(CLOCK, Frequency.BUSINESS_DAILY),
        TIME_OF_WEEK(NAME + CLOCK, Frequency.BUSINESS_DAILY),
        DATE(NAME + "(0?[1-9]|[12]\\d|3[01])", Frequency.MONTHLY),
        SEASON("season([1-9]\\d{0,3})", Frequency.YEARLY);

        private final Pattern form;
        /** A series needs shorter steps than these to tell the places apart. */
        private final Frequency tooCoarse;

        Cycle(String form, Frequency tooCoarse) {
            this.form = Pattern.compile(form);
            this.tooCoarse = tooCoarse;
        }
    }

    static Optional<Recurrence> parse(String text) {
        List<String> ends = Splitter.on('-').splitToList(text.toLowerCase(Locale.ROOT));
        for (Cycle cycle : ends.size() > 2 ? List.<Cycle>of() : List.of(Cycle.values())) {
            int first = place(cycle, ends.get(0));
            int last = place(cycle, ends.get(ends.size() - 1));
            if (first >= 0 && last >= 0) {
                String range = label(cycle, first) + (first == last ? "" : "-" + label(cycle, last));
                return Optional.of(new Recurrence(cycle, first, last, range));
            }
        }
        return Optional.empty();
    }

    IntPredicate timesIn(TimeSeries series) {
        if (cycle == Cycle.SEASON && Math.max(first, last) >= series.period()) {
            throw new ResiduaException(
                    "the closed times " + text + " lie beyond the period of the series, which is " + series.period());
        }
        if (cycle == Cycle.SEASON) {
            return t -> holds(series.season(t));
        }
        Timeline dates = series.timeline()
                .filter(own -> own.frequency().isShorterThan(cycle.tooCoarse))
                .orElseThrow(() -> new ResiduaException("the closed times " + text + " need a series with "
                        + (series.timeline().isPresent() ? "shorter steps" : "dates; without them, write season3")));
        return t -> holds(place(dates.dateTime(t)));
    }

    private boolean holds(int place) {
        return first <= last ? first <= place && place <= last : first <= place || place <= last;
    }

    private int place(LocalDateTime time) {
        int minute = 60 * time.getHour() + time.getMinute();
        int month = time.getMonthValue() - 1;
        int day = time.getDayOfWeek().getValue() - 1;
        return switch (cycle) {
            case MONTH -> month;
            case QUARTER, SEASON -> month / 3;
            case WEEKDAY -> day;
            case TIME_OF_DAY -> minute;
            case TIME_OF_WEEK -> day * MINUTES_A_DAY + minute;
            case DATE -> 31 * month + time.getDayOfMonth() - 1;
        };
    }

    /** Returns a negative number if the text names no place in the cycle. */
    private static int place(Cycle cycle, String text) {
        Matcher parts = cycle.form.matcher(text);
        if (!parts.matches()) {
            return -1;
        }
        return switch (cycle) {
            case MONTH -> indexOf(MONTHS, parts.group(1));
            case WEEKDAY -> indexOf(DAYS, parts.group(1));
            case QUARTER, SEASON -> Integer.parseInt(parts.group(1)) - 1;
            case TIME_OF_DAY -> minutes(parts, 1);
            case TIME_OF_WEEK -> indexOf(DAYS, parts.group(1)) * MINUTES_A_DAY + minutes(parts, 2);
            case DATE -> indexOf(MONTHS, parts.group(1)) * 31 + Integer.parseInt(parts.group(2)) - 1;
        };
    }

    private static String label(Cycle cycle, int place) {
        return switch (cycle) {
            case MONTH -> shortened(MONTHS.get(place));
            case WEEKDAY -> shortened(DAYS.get(place));
            case QUARTER -> "Q" + (place + 1);
            case SEASON -> "season" + (place + 1);
            case TIME_OF_DAY -> LocalTime.MIDNIGHT.plusMinutes(place).toString();
            case TIME_OF_WEEK -> label(Cycle.WEEKDAY, place / MINUTES_A_DAY) + label(Cycle.TIME_OF_DAY, place);
            case DATE -> label(Cycle.MONTH, place / 31) + (place % 31 + 1);
        };
    }

    private static int minutes(Matcher parts, int group) {
        return 60 * Integer.parseInt(parts.group(group)) + Integer.parseInt(parts.group(group + 1));
    }

    /** Takes a name in full, in the plural, or cut short. */
    private static int indexOf(List<String> names, String word) {
        return Iterables.indexOf(names, name -> (name + "s").startsWith(word));
    }

    private static String shortened(String name) {
        return Ascii.toUpperCase(name.charAt(0)) + name.substring(1, 3);
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(each -> Ascii.toLowerCase(each.name()))
                .toList();
    }

    @Override
    public String toString() {
        return text;
    }
}
