package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.shocks.BreakSearch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a model needs of a series before it can be fitted. */
final class SpecRules {
    private static final int MAX_LAG = 3000;

    private SpecRules() {}

    static void check(ModelSpec spec, TimeSeries series) {
        int period = series.period();
        if (spec.isSeasonal() && period < 2) {
            throw new ResiduaException("a seasonal model needs a period of 2 or more, but the series has period 1");
        }
        List<String> names = spec.coefficientNames(series);
        checkNames(spec, names);
        for (Regressor regressor : spec.regressors()) {
            if (regressor.kind() == Regressor.Kind.CONTRIBUTED
                    && !regressor.coefficientNames(series).stream().allMatch(regressor::hasCoefficient)) {
                throw new ResiduaException(
                        "the name of every coefficient of " + regressor + " must begin with its own");
            }
        }
        int seasonalReach = period * Math.max(spec.order(ArmaFactor.SAR), spec.order(ArmaFactor.SMA));
        int lost = spec.differences() + period * spec.seasonalDifferences();
        if (Math.max(seasonalReach, lost) > MAX_LAG) {
            throw new ResiduaException("the model reaches back " + Math.max(seasonalReach, lost)
                    + " observations, and the limit is " + MAX_LAG);
        }
        // AICC needs two observations more than parameters, of which the variance is one.
        int forParameters = 3 + forShocks(spec, series);
        for (String name : names) {
            forParameters += spec.fixed().containsKey(name) ? 0 : 1;
        }
        int reach = Math.max(seasonalReach, Math.max(spec.order(ArmaFactor.AR), spec.order(ArmaFactor.MA)));
        int needed = lost + Math.max(forParameters, reach + 1);
        int observed = series.observedCount();
        if (observed < needed) {
            throw new ResiduaException(
                    "too few observations for " + spec + ": it needs at least " + needed + ", and the series has "
                            + observed + (spec.closures().isEmpty() ? "" : " outside its closed times"));
        }
    }

    /** Checks the model of the shocks, and returns the observations that it needs beyond the others. */
    private static int forShocks(ModelSpec spec, TimeSeries series) {
        if (!spec.modelsShocks()) {
            return 0;
        }
        ShockNames.requireValid(spec, spec.fixed());
        if (spec.shocks() == Shocks.COUNTS) {
            return 0;
        }
        Variance variance = spec.variance();
        if (variance.kind() == Variance.Kind.SEASONAL && series.period() < 2) {
            throw new ResiduaException("a seasonal variance needs a period of 2 or more, but the series has period 1");
        }
        for (String date : variance.dates()) {
            if (series.locate(date).isEmpty()) {
                throw new ResiduaException(
                        "the variance " + variance + " needs a date or position within the series, which runs from "
                                + series.label(0) + " to " + series.label(series.length() - 1));
            }
        }
        return Math.max(
                2 * BreakSearch.SHORTEST_STRETCH, variance.kind() == Variance.Kind.SEASONAL ? series.period() + 2 : 0);
    }

    private static void checkNames(ModelSpec spec, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name) || ShockNames.has(spec, name)) {
                throw new ResiduaException("two coefficients of the model are named '" + name + "'");
            }
        }
        for (String fixed : spec.fixed().keySet()) {
            if (!names.contains(fixed) && !ShockNames.has(spec, fixed)) {
                throw new ResiduaException("cannot fix '" + fixed + "': the model's coefficients are "
                        + (names.isEmpty() ? "none" : String.join(", ", names)));
            }
        }
    }
}
