package dev.residua.core.model;

import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** February's length less its mean of 28.25 days or, in a retail calendar, 1 in the period that has the 53rd week. */
final class LeapYear extends CalendarEffect {
    LeapYear() {
        super("leap-year", Kind.LEAP_YEAR);
    }

    @Override
    double[] row(LocalDate first, LocalDate end) {
        LocalDate february = LocalDate.of(first.getYear(), 2, 1);
        boolean holdsFebruary = !february.isBefore(first) && february.isBefore(end);
        return new double[] {holdsFebruary ? february.lengthOfMonth() - 28.25 : 0};
    }

    @Override
    double[] retailRow(Timeline periods, int index) {
        return new double[] {days(periods, index) > days(periods, index - periods.naturalPeriod()) ? 1 : 0};
    }

    private static long days(Timeline periods, int index) {
        return ChronoUnit.DAYS.between(periods.dateTime(index), periods.dateTime(index + 1));
    }
}
