package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.stream.IntStream;

/** The limits of X-13 1.1 as it is distributed. A model beyond them is refused, since X-13 would refuse its spec. */
final class WriteLimits {
    private static final int MOST_OBSERVATIONS = 780;
    private static final int FEWEST_YEARS = 3;
    private static final int LONGEST_LAG = 36;
    private static final int MOST_DIFFERENCES = 3;
    private static final int MOST_REGRESSORS = 80;
    private static final int MOST_USER_VARIABLES = 52;

    private WriteLimits() {}

    /** Takes the series from its first value to its last. */
    static void check(TimeSeries series, ModelSpec spec) {
        if (spec.transform().isLogit()
                || spec.isRunningTotal()
                || !spec.closures().isEmpty()) {
            throw refusal("it cannot model closed times, running totals, or a logit with limits");
        }
        int period = series.period();
        atMost(series.length(), MOST_OBSERVATIONS, "observations", "; shorten the series with --span");
        if (series.length() < FEWEST_YEARS * period) {
            throw refusal(
                    "it needs " + FEWEST_YEARS + " whole years, and the series has " + series.length() + " values");
        }
        for (int season = 0; season < period; season++) {
            if (IntStream.iterate(season, t -> t < series.length(), t -> t + period)
                    .allMatch(t -> Double.isNaN(series.value(t)))) {
                throw refusal("it needs a value in every season, and that of " + series.label(season) + " has none");
            }
        }
        for (int t = 0; t < series.length() && spec.transform().power() != 1; t++) {
            if (series.value(t) <= 0) {
                throw refusal(
                        "it transforms only values above 0, and " + series.label(t) + " is not; use --transform none");
            }
        }
        atMost(spec.order(ArmaFactor.AR) + period * spec.order(ArmaFactor.SAR), LONGEST_LAG, "lags of AR terms", "");
        atMost(spec.order(ArmaFactor.MA) + period * spec.order(ArmaFactor.SMA), LONGEST_LAG, "lags of MA terms", "");
        atMost(Math.max(spec.differences(), spec.seasonalDifferences()), MOST_DIFFERENCES, "differences", "");
    }

    static void checkRegressors(int all, int users, TimeSeries series) {
        atMost(users, MOST_USER_VARIABLES, "user variables", "");
        atMost(
                all + series.length() - series.observedCount(),
                MOST_REGRESSORS,
                "regressors, with one for each missing value",
                "");
    }

    private static void atMost(int count, int most, String what, String advice) {
        if (count > most) {
            throw refusal("it takes at most " + most + " " + what + ", and the model has " + count + advice);
        }
    }

    private static ResiduaException refusal(String reason) {
        return new ResiduaException("no spec is written, as X-13 would reject it: " + reason);
    }
}
