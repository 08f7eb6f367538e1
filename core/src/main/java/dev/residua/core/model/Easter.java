package dev.residua.core.model;

import dev.residua.core.ResiduaException;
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

    private static double share(int days, LocalDate first, LocalDate end) {
        long easter = sunday(first.getYear()).toEpochDay();
        long overlap = Math.min(easter, end.toEpochDay()) - Math.max(easter - days, first.toEpochDay());
        return Math.max(0, overlap) / (double) days;
    }

    /** The Gregorian computus. */
    static LocalDate sunday(int year) {
        int golden = year % 19;
        int century = year / 100;
        int lunarCorrection = (8 * century + 13) / 25;
        int toFullMoon = (19 * golden + 15 + century - century / 4 - lunarCorrection) % 30;
        if (toFullMoon == 29 || (toFullMoon == 28 && golden > 10)) {
            toFullMoon--;
        }
        LocalDate fullMoon = LocalDate.of(year, 3, 21).plusDays(toFullMoon);
        return fullMoon.plusDays(7L - fullMoon.getDayOfWeek().getValue() % 7);
    }
}
