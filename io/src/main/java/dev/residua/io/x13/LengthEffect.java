package dev.residua.io.x13;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.function.IntPredicate;

/** The prior adjustments for the length of a month or quarter. In logs each is a regressor with a fixed coefficient. */
final class LengthEffect {
    static final String LENGTH = "log-length";
    static final String LEAP_YEAR = "log-leap-year";

    private LengthEffect() {}

    /** What a leap day adds in logs, and so the coefficient of {@code leap-year} that stands for a prior adjustment. */
    static double leapDayInLogs(int period) {
        return period == 12 ? Math.log(29.0 / 28) : Math.log(91.0 / 90);
    }

    /** Each value is divided by its days over the mean days of all months or quarters. */
    static Draft ofLength(Draft draft, SeriesSpec series, IntPredicate applies) {
        Dates dates = series.dates();
        return draft.holding(
                Term.column(
                        LENGTH, series, t -> applies.test(t) ? Math.log(dates.days(t) * dates.period() / 365.25) : 0),
                1);
    }

    /** February, or the first quarter, is divided by its days over its mean days. */
    static Draft ofLeapYear(Draft draft, SeriesSpec series, IntPredicate applies) {
        int period = series.dates().period();
        int february = period == 12 ? 1 : 0;
        double meanDays = period == 12 ? 28.25 : 90.25;
        return draft.holding(
                Term.column(
                        LEAP_YEAR,
                        series,
                        t -> t % period == february && applies.test(t)
                                ? Math.log(series.dates().days(t) / meanDays)
                                : 0),
                1);
    }

    /** A seasonal difference leaves only the leap day of either adjustment, and that needs no column of data. */
    static boolean isLeapDayAlone(ModelSpec spec) {
        return spec.seasonalDifferences() > 0;
    }

    static Draft ofLeapDay(Draft draft, SeriesSpec series) {
        return draft.holding(
                Term.of(Regressor.leapYear(), series),
                leapDayInLogs(series.dates().period()));
    }
}
