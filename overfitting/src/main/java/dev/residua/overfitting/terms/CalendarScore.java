package dev.residua.overfitting.terms;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The evidence for a missing calendar effect, at a cost that suits hundreds of replicates. */
public final class CalendarScore {
    private static final double TRADING_DAY_SHARE = 0.4;
    private static final double EASTER_SHARE = 0.15;
    private static final double LEAP_YEAR_SHARE = 0.05;

    private static final List<Regressor> TRIED =
            List.of(Regressor.tradingDay(), Regressor.easter(8), Regressor.leapYear());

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
            evidence.add(evidence(regression.addingOwnParts(parts[days.length]), EASTER_SHARE));
        }
        if (!present.contains(Regressor.leapYear())) {
            evidence.add(evidence(regression.addingOwnParts(parts[days.length + 1]), LEAP_YEAR_SHARE));
        }
        return evidence.build().max().orElse(Double.NaN);
    }

    private static double evidence(Regression.FTest test, double share) {
        return Math.log(share / (test.isDefined() ? Math.max(Double.MIN_NORMAL, test.pValue()) : 1));
    }

    private static double[][] columns(FittedModel model) {
        return Regression.columns(TRIED, model.series(), model.process())
                .values()
                .toArray(double[][]::new);
    }
}
