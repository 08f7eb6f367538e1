package dev.residua.core.model;

import java.time.LocalDate;

/** February's length less its mean of 28.25 days. */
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
}
