package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;

/** A regressor whose value follows from the days in a month or quarter. */
abstract class CalendarEffect extends Regressor {
    CalendarEffect(String name, Kind kind) {
        super(name, kind);
    }

    /** Returns each column's value for the days from {@code first} up to but excluding {@code end}. */
    abstract double[] row(LocalDate first, LocalDate end);

    @Override
    public final double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        Timeline timeline = series.timeline()
                .filter(dates -> dates.frequency() == Frequency.MONTHLY || dates.frequency() == Frequency.QUARTERLY)
                .filter(dates -> dates.step() == 1)
                .orElseThrow(
                        () -> new ResiduaException("the regressor " + name() + " needs monthly or quarterly dates"));
        double[][] columns = new double[coefficientNames(series).size()][length];
        LocalDate first = timeline.dateTime(0).toLocalDate();
        for (int t = 0; t < length; t++) {
            LocalDate end = timeline.dateTime(t + 1).toLocalDate();
            double[] row = row(first, end);
            for (int j = 0; j < columns.length; j++) {
                columns[j][t] = row[j];
            }
            first = end;
        }
        return columns;
    }
}
