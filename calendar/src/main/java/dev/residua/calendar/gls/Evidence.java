package dev.residua.calendar.gls;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.model.Regressor;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Rules that both checks follow in weighing evidence. */
public final class Evidence {
    private Evidence() {}

    /** Returns Šidák's p-value for the best of some tests: exact if they are independent, and otherwise cautious. */
    public static double bestOf(double tests, double leastPValue) {
        return -Math.expm1(tests * Math.log1p(-leastPValue));
    }

    /** Shares the logarithm of the size of a search among parameters, as a remedy states it. */
    public static int candidatesPerParameter(double searchCost, int parameters) {
        return (int) Math.max(1, Math.round(Math.exp(searchCost / Math.max(1, parameters))));
    }

    /**
     * Returns the p-value up to which a regressor is proposed. Several checks propose regressors, and their false
     * alarms add up. Series of months or longer, or without dates, seldom have these effects, and get the least.
     */
    public static double levelToPropose(CheckContext context) {
        boolean frequent = context.residuals()
                .asSeries()
                .timeline()
                .filter(dates -> !DayGrid.isMonthlyOrLonger(dates))
                .isPresent();
        return context.alpha() / (frequent ? 5 : 50);
    }

    /** Spares a full result where the p-value, which is {@code NaN} if there is none, is too large for a proposal. */
    public static CheckResult screened(CheckContext context, double pValue, Function<CheckContext, CheckResult> full) {
        return pValue > context.alpha() ? CheckResult.builder("").pValue(pValue).build() : full.apply(context);
    }

    /** Returns the names of regressors as a sentence lists them. */
    public static String list(List<? extends Regressor> regressors) {
        int shown = regressors.size() > 4 ? 3 : regressors.size();
        String names = regressors.stream().limit(shown).map(Regressor::name).collect(Collectors.joining(", "));
        return shown < regressors.size() ? names + " and " + (regressors.size() - shown) + " more" : names;
    }
}
