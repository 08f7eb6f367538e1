package dev.residua.core.model;

import dev.residua.core.series.TimeSeries;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Contrasts between the counts of the days of the week. */
final class TradingDay extends CalendarEffect {
    private static final List<String> DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat");
    private static final double WEEKDAYS_TO_WEEKEND = 5.0 / 2;
    private static final int SATURDAY = 5;
    private static final int SUNDAY = 6;

    private final boolean single;

    TradingDay(boolean single) {
        super(single ? "td1" : "td", Kind.TRADING_DAY);
        this.single = single;
    }

    @Override
    public List<String> coefficientNames(TimeSeries series) {
        return single ? List.of(name()) : DAYS;
    }

    @Override
    boolean hasCoefficient(String coefficient) {
        return single ? coefficient.equals(name()) : DAYS.contains(coefficient);
    }

    @Override
    Optional<Implied> implied(TimeSeries series) {
        return Optional.of(single ? new Implied("sat-sun", -WEEKDAYS_TO_WEEKEND) : new Implied("sun", -1));
    }

    @Override
    double[] row(LocalDate first, LocalDate end) {
        // Whole weeks cancel in every contrast, so only the days left over are counted.
        int leftOver = (int) ((end.toEpochDay() - first.toEpochDay()) % 7);
        int firstDay = first.getDayOfWeek().getValue() - 1;
        double[] counts = new double[7];
        for (int day = 0; day < leftOver; day++) {
            counts[(firstDay + day) % 7]++;
        }
        if (single) {
            double weekend = counts[SATURDAY] + counts[SUNDAY];
            return new double[] {leftOver - weekend - WEEKDAYS_TO_WEEKEND * weekend};
        }
        for (int day = 0; day < SUNDAY; day++) {
            counts[day] -= counts[SUNDAY];
        }
        return counts;
    }
}
