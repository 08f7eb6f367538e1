package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.EasterSunday;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The share of the days before Western Easter that falls in a period, less its mean over 1600 to 2099. */
final class Easter extends CalendarEffect {
    private static final int MAX_DAYS = 25;
    private static final int FIRST_YEAR = 1600;
    private static final int YEARS = 500;
    private static final int LAST_MONTH = 4;

    /** Each length of window takes 500 Easters to average. */
    private static final Map<Integer, double[]> MEAN_SHARES = new ConcurrentHashMap<>();

    private final int days;
    private final double[] meanShareByMonth;

    Easter(int days) {
        super("easter[" + days + "]", Kind.EASTER);
        if (days < 1 || days > MAX_DAYS) {
            throw new ResiduaException("easter[w] takes from 1 to " + MAX_DAYS + " days, not " + days);
        }
        this.days = days;
        meanShareByMonth = MEAN_SHARES.computeIfAbsent(days, Easter::meanShares);
    }

    private static double[] meanShares(int days) {
        double[] shares = new double[LAST_MONTH + 1];
        for (int year = FIRST_YEAR; year < FIRST_YEAR + YEARS; year++) {
            for (int month = 2; month <= LAST_MONTH; month++) {
                shares[month] += share(days, LocalDate.of(year, month, 1), LocalDate.of(year, month + 1, 1)) / YEARS;
            }
        }
        return shares;
    }

    @Override
    double[] row(LocalDate first, LocalDate end) {
        double value = first.getMonthValue() > LAST_MONTH ? 0 : share(days, first, end);
        for (int month = first.getMonthValue(); month <= LAST_MONTH && month < end.getMonthValue(); month++) {
            value -= meanShareByMonth[month];
        }
        return new double[] {value};
    }

    /** The long-run means are those of months, so a retail period has the plain share. */
    @Override
    double[] retailRow(Timeline periods, int index) {
        LocalDate end = periods.dateTime(index + 1).toLocalDate();
        LocalDate first = periods.dateTime(index).toLocalDate();
        return new double[] {share(days, first.getYear() < end.getYear() ? end.withDayOfYear(1) : first, end)};
    }

    private static double share(int days, LocalDate first, LocalDate end) {
        long easter = EasterSunday.western(first.getYear()).toEpochDay();
        long overlap = Math.min(easter, end.toEpochDay()) - Math.max(easter - days, first.toEpochDay());
        return Math.max(0, overlap) / (double) days;
    }
}
