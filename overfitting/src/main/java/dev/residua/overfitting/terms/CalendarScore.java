package dev.residua.overfitting.terms;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;

/** The evidence for a missing calendar effect, at a cost that suits hundreds of replicates. */
public final class CalendarScore {
    private static final double TRADING_DAY_SHARE = 0.4;
    private static final double EASTER_SHARE = 0.15;
    private static final double LEAP_YEAR_SHARE = 0.05;

    private static final Regressor ALL_DAYS = Regressor.tradingDay();
    private static final Regressor EASTER = Regressor.easter(8);
    private static final Regressor LEAP_YEAR = Regressor.leapYear();

    /** {@code td1} as a sum of the columns of {@code td}. */
    private static final double[] WEEKDAYS = {1, 1, 1, 1, 1, -2.5};

    private CalendarScore() {}

    /**
     * Returns the largest ln(share of α / p) among the F tests of {@code td1}, {@code td}, {@code easter[8]} and {@code
     * leap-year}, or {@code NaN} if the model has them all. The series has monthly or quarterly dates.
     */
    public static double of(FittedModel model) {
        Regression regression = Regression.whitened(model);
        double[][] parts = regression.ownParts(columns(model));
        double[][] days = Arrays.copyOf(parts, WEEKDAYS.length);
        List<Regressor> present = model.spec().regressors();
        double best = Double.NEGATIVE_INFINITY;
        if (!present.contains(ALL_DAYS)) {
            best = better(best, regression.addingOwnParts(days), TRADING_DAY_SHARE);
            if (!present.contains(Regressor.weekdays())) {
                best = better(best, regression.addingOwnParts(weekdays(days)), TRADING_DAY_SHARE);
            }
        }
        if (present.stream().noneMatch(each -> each.kind() == Regressor.Kind.EASTER)) {
            best = better(best, regression.addingOwnParts(parts[days.length]), EASTER_SHARE);
        }
        if (!present.contains(LEAP_YEAR)) {
            best = better(best, regression.addingOwnParts(parts[days.length + 1]), LEAP_YEAR_SHARE);
        }
        return best == Double.NEGATIVE_INFINITY ? Double.NaN : best;
    }

    private static double better(double best, Regression.FTest test, double share) {
        if (!test.isDefined()) {
            return Math.max(best, Math.log(share));
        }
        // With one degree of freedom p is above exp(−F/2)/(1 + √(2F)), which mostly spares working it out.
        double f = test.statistic();
        return test.numerator() == 1 && f / 2 + Math.log(share * (1 + Math.sqrt(2 * f))) <= best
                ? best
                : Math.max(best, Math.log(share / Math.max(Double.MIN_NORMAL, test.pValue())));
    }

    private static double[] weekdays(double[][] days) {
        double[] weekdays = new double[days[0].length];
        for (int day = 0; day < days.length; day++) {
            double weight = WEEKDAYS[day];
            double[] column = days[day];
            for (int t = 0; t < weekdays.length; t++) {
                weekdays[t] += weight * column[t];
            }
        }
        return weekdays;
    }

    private static double[][] columns(FittedModel model) {
        TimeSeries series = model.series();
        double[][] columns =
                Arrays.copyOf(ALL_DAYS.columns(series, series.length(), model.process()), WEEKDAYS.length + 2);
        columns[WEEKDAYS.length] = EASTER.columns(series, series.length(), model.process())[0];
        columns[WEEKDAYS.length + 1] = LEAP_YEAR.columns(series, series.length(), model.process())[0];
        return columns;
    }
}
