package dev.residua.calendar.holidays;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.dates.Window;
import dev.residua.calendar.regressors.DatedEffect;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;

/** One search among runs of days: the windows that it starts from, and the columns by which they are tested. */
@SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
record Windows(List<Offer> offers, double[][] columns) {
    static final Windows NONE = new Windows(List.of(), new double[0][]);

    private static final List<Festival> LUNAR = List.of(
            Festival.CHINESE_NEW_YEAR, Festival.DIWALI, Festival.RAMADAN, Festival.EID_AL_FITR, Festival.EID_AL_ADHA);
    /** In months these are part of the seasons or, for Easter, left to the check for trading days. */
    private static final List<Festival> OTHERS =
            List.of(Festival.EASTER, Festival.ORTHODOX_EASTER, Festival.CHRISTMAS, Festival.BLACK_FRIDAY);

    private static final Window FORTNIGHT_BEFORE = new Window(-14, -1);
    private static final Window WEEK_FROM = new Window(0, 6);
    private static final List<Window> BUILD_UPS = List.of(new Window(-10, 0), new Window(-28, -1));
    private static final int DAYS_BETWEEN_STARTS = 4;

    static Windows aroundFestivals(DayGrid grid) {
        boolean monthly = DayGrid.isMonthlyOrLonger(grid.timeline());
        List<Peak> peaks = new ArrayList<>();
        for (Festival festival : Festival.values()) {
            if (LUNAR.contains(festival) || (!monthly && OTHERS.contains(festival))) {
                peaks.add(Peak.of(festival, festival.duration(), false));
                if (festival != Festival.RAMADAN && festival != Festival.EID_AL_FITR) {
                    peaks.add(Peak.of(festival, FORTNIGHT_BEFORE, false));
                }
                if (!monthly && festival != Festival.RAMADAN) {
                    BUILD_UPS.forEach(window -> peaks.add(Peak.of(festival, window, true)));
                }
            }
        }
        if (!monthly) {
            peaks.add(Peak.of(Festival.CHRISTMAS, WEEK_FROM, false));
        }
        return of("festivals", peaks, grid);
    }

    /** A date drifts through the weeks, so neither a seasonal difference nor a smooth cycle can follow a peak on it. */
    static Windows throughTheYear(DayGrid grid) {
        List<Peak> peaks = new ArrayList<>();
        for (int from = 0; from < 365; from += DAYS_BETWEEN_STARTS) {
            peaks.addAll(List.of(Peak.ofDaysOfYear(from, 4), Peak.ofDaysOfYear(from, 12)));
        }
        return of("weeks of the year", peaks, grid);
    }

    /** Months cannot show where in them a window ends, so theirs are not adjusted. */
    private static Windows of(String name, List<Peak> peaks, DayGrid grid) {
        boolean monthly = DayGrid.isMonthlyOrLonger(grid.timeline());
        Offer.Family family = new Offer.Family(name, peaks.size());
        List<Offer> offers = peaks.stream()
                .map(peak -> monthly ? Offer.of(peak.effect(), family) : Offer.of(peak, family))
                .toList();
        return new Windows(
                offers,
                offers.stream().map(offer -> column(offer.effect(), grid)).toArray(double[][]::new));
    }

    /** In months only what moves between seasons is evidence: the mean of each season is any seasonal pattern's. */
    private static double[] column(DatedEffect effect, DayGrid grid) {
        TimeSeries dates = TimeSeries.of(new double[grid.length()]).withTimeline(grid.timeline());
        double[] column = effect.columns(dates, grid.length())[0];
        int period =
                DayGrid.isMonthlyOrLonger(grid.timeline()) ? grid.timeline().naturalPeriod() : 0;
        for (int season = 0; season < period; season++) {
            double sum = 0;
            int count = 0;
            for (int t = season; t < column.length; t += period) {
                sum += column[t];
                count++;
            }
            for (int t = season; t < column.length; t += period) {
                column[t] -= sum / count;
            }
        }
        return column;
    }
}
