package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A regressor whose value follows from the days in a month or quarter. */
abstract class CalendarEffect extends Regressor {
    private static final int WINDOWS_KEPT = 256;

    /** Every refit and replicate of a series asks for the same columns.  */
    private static final Map<List<Object>, double[][]> RECENT = new ConcurrentHashMap<>();

    CalendarEffect(String name, Kind kind) {
        super(name, kind);
    }

    /** Returns each column's value for the days from {@code first} up to but excluding {@code end}. */
    abstract double[] row(LocalDate first, LocalDate end);

    /** Returns each column's value for a period of a retail calendar, which holds whole weeks and no fixed months. */
    double[] retailRow(Timeline periods, int index) {
        return row(
                periods.dateTime(index).toLocalDate(),
                periods.dateTime(index + 1).toLocalDate());
    }

    @Override
    public final double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        Timeline timeline = series.timeline()
                .filter(dates -> dates.frequency() == Frequency.MONTHLY || dates.frequency() == Frequency.QUARTERLY)
                .filter(dates -> dates.step() == 1)
                .orElseThrow(
                        () -> new ResiduaException("the regressor " + name() + " needs monthly or quarterly dates"));
        List<Object> window = List.of(this, timeline, length);
        double[][] known = RECENT.get(window);
        if (known == null) {
            known = compute(timeline, coefficientNames(series).size(), length);
            if (RECENT.size() >= WINDOWS_KEPT) {
                RECENT.clear();
            }
            RECENT.put(window, known);
        }
        double[][] copy = new double[known.length][];
        for (int j = 0; j < copy.length; j++) {
            copy[j] = known[j].clone();
        }
        return copy;
    }

    private double[][] compute(Timeline timeline, int count, int length) {
        double[][] columns = new double[count][length];
        LocalDate first = timeline.dateTime(0).toLocalDate();
        for (int t = 0; t < length; t++) {
            LocalDate end = timeline.dateTime(t + 1).toLocalDate();
            double[] row = timeline.retailCalendar().isPresent() ? retailRow(timeline, t) : row(first, end);
            for (int j = 0; j < columns.length; j++) {
                columns[j][t] = row[j];
            }
            first = end;
        }
        return columns;
    }
}
