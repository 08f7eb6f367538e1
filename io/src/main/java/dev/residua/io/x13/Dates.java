package dev.residua.io.x13;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * X-13's dates, such as {@code 1951.May} or {@code 1970.3}, as counts of periods from the year 0.
 *
 * @param yr2000 whether the years 00 to 45 of a data file are in the 21st century
 */
record Dates(int period, boolean yr2000) {
    private static final int LAST_SHORT_YEAR_AFTER_2000 = 45;
    private static final Pattern DATE = Pattern.compile("(\\d{1,4})(?:\\.(\\d{1,2}|[a-z]{3}))?");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    int parse(String text, Argument source) {
        Matcher date = DATE.matcher(text.toLowerCase(Locale.ROOT));
        int part = 0;
        if (date.matches()) {
            String written = date.group(2);
            if (written == null) {
                part = period == 1 ? 1 : 0;
            } else if (Character.isDigit(written.charAt(0))) {
                part = Integer.parseInt(written);
            } else if (period == 12) {
                part = MONTHS.indexOf(written) + 1;
            }
        }
        if (part < 1 || part > period) {
            throw source.fault(
                    "has '" + Argument.shortened(text) + "', which is not a date of a series with period " + period);
        }
        return of(Integer.parseInt(date.group(1)), part);
    }

    /** Gives a data file's year its century, if it has none. */
    String fullYear(String written) {
        if (!written.matches("\\d{1,2}")) {
            return written;
        }
        int year = Integer.parseInt(written);
        return Integer.toString(year + (yr2000 && year <= LAST_SHORT_YEAR_AFTER_2000 ? 2000 : 1900));
    }

    int of(int year, int part) {
        return year * period + part - 1;
    }

    int of(LocalDate day) {
        return of(day.getYear(), (day.getMonthValue() - 1) * period / 12 + 1);
    }

    String format(int date) {
        String year = Integer.toString(date / period);
        return period == 1
                ? year
                : year + "." + (period == 12 ? MONTHS.get(date % 12) : Integer.toString(date % period + 1));
    }

    LocalDate firstDay(int date) {
        return LocalDate.of(Math.floorDiv(date, period), Math.floorMod(date, period) * 12 / period + 1, 1);
    }

    int days(int date) {
        return (int) (firstDay(date + 1).toEpochDay() - firstDay(date).toEpochDay());
    }

    Timeline timeline(int first) {
        Frequency frequency = period == 1 ? Frequency.YEARLY : period == 4 ? Frequency.QUARTERLY : Frequency.MONTHLY;
        return Timeline.of(frequency, firstDay(first).atStartOfDay())
                .withStep(frequency == Frequency.MONTHLY ? 12 / period : 1);
    }

    String label(int date) {
        return timeline(date).label(0);
    }

    boolean hasCalendar() {
        return period == 12 || period == 4;
    }
}
