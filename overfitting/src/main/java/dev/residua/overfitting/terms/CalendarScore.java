package dev.residua.overfitting.terms;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;

/** The evidence for a missing calendar effect, at a cost that suits hundreds of replicates. */
public final class CalendarScore {
    private static final double TRADING_DAY_SHARE = 0.4;
    private static final double EASTER_SHARE = 0.15;
    private static final double LEAP_YEAR_SHARE = 0.05;

    private static final Regressor EASTER = Regressor.easter(8);

    /** {@code td1} as a sum of the columns of {@code td}. */
    private static final double[] WEEKDAYS = {1, 1, 1, 1, 1, -2.5};

    /** All the replicates of a series have its dates. */
    private static final Map<List<Object>, Columns> RECENT = new ConcurrentHashMap<>();

    private static final int MAX_RECENT = 64;

    private CalendarScore() {}

    /**
     * Returns the largest ln(share of α / p) among the F tests of {@code td1}, {@code td}, {@code easter[8]} and {@code
     * leap-year}, or {@code NaN} if the model has them all. The series has monthly or quarterly dates.
     */
    public static double of(FittedModel model) {
        Columns columns = columns(model);
        Regression regression = Regression.whitened(model);
        double[][] days = regression.ownParts(columns.days);
        double[] weekdays = new double[days[0].length];
        for (int day = 0; day < days.length; day++) {
            for (int t = 0; t < weekdays.length; t++) {
                weekdays[t] += WEEKDAYS[day] * days[day][t];
            }
        }
        List<Regressor> present = model.spec().regressors();
        DoubleStream.Builder evidence = DoubleStream.builder();
        if (!present.contains(Regressor.tradingDay())) {
            evidence.add(evidence(regression.addingOwnParts(days), TRADING_DAY_SHARE));
            if (!present.contains(Regressor.weekdays())) {
                evidence.add(evidence(regression.addingOwnParts(weekdays), TRADING_DAY_SHARE));
            }
        }
        if (present.stream().noneMatch(each -> each.kind() == Regressor.Kind.EASTER)) {
            evidence.add(evidence(regression.addingOwnParts(regression.ownParts(columns.easter)), EASTER_SHARE));
        }
        if (!present.contains(Regressor.leapYear())) {
            evidence.add(evidence(regression.addingOwnParts(regression.ownParts(columns.leapYear)), LEAP_YEAR_SHARE));
        }
        return evidence.build().max().orElse(Double.NaN);
    }

    private static double evidence(Regression.FTest test, double share) {
        return Math.log(share / (test.isDefined() ? Math.max(Double.MIN_NORMAL, test.pValue()) : 1));
    }

    private static Columns columns(FittedModel model) {
        if (RECENT.size() > MAX_RECENT) {
            RECENT.clear();
        }
        TimeSeries series = model.series();
        return RECENT.computeIfAbsent(
                List.of(series.timeline().orElseThrow(), series.length()), key -> new Columns(model));
    }

    private static final class Columns {
        final double[][] days;
        final double[][] easter;
        final double[][] leapYear;

        Columns(FittedModel model) {
            TimeSeries series = model.series();
            days = Regressor.tradingDay().columns(series, series.length(), model.process());
            easter = EASTER.columns(series, series.length(), model.process());
            leapYear = Regressor.leapYear().columns(series, series.length(), model.process());
        }
    }
}
