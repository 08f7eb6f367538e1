package dev.residua.core.advice;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.Transform;
import dev.residua.core.score.Policy;
import dev.residua.core.task.Attempt;
import java.util.Optional;

/**
 * Compares what two models say about the future. A gain is an average over the past, in which a fault that began lately,
 * or one that builds up over the steps ahead, is lost.
 */
final class Outlook {
    private Outlook() {}

    /** Returns how a remedy changes the forecasts, as a clause, if a user would notice. */
    static Optional<String> notableChange(FittedModel before, FittedModel after) {
        int far = Policy.longRange(before.series());
        // Regressors may have no future to forecast with.
        return Attempt.of(
                () -> {
                    Forecast old = before.forecast(far);
                    Forecast changed = after.forecast(far);
                    return at(1, old, changed).or(() -> at(far, old, changed));
                },
                noForecast -> Optional.empty());
    }

    private static Optional<String> at(int step, Forecast old, Forecast changed) {
        String when = step == 1 ? "the next value" : step + " steps ahead";
        double shift = Math.abs(changed.point(step) - old.point(step)) / deviation(old, step);
        if (shift >= Policy.NOTABLE_SHIFT) {
            return Optional.of("it moves the forecast for " + when + " from " + Numbers.format(old.point(step)) + " to "
                    + Numbers.format(changed.point(step)));
        }
        double ratio = deviation(changed, step) / deviation(old, step);
        return Math.max(ratio, 1 / ratio) >= Policy.NOTABLE_WIDENING
                ? Optional.of("it makes the interval for " + when + " " + Numbers.format(ratio, 2) + " times as wide")
                : Optional.empty();
    }

    /** Returns the standard error in the units of the data. */
    private static double deviation(Forecast forecast, int step) {
        Transform transform = forecast.model().spec().transform();
        double centre = forecast.transformedMean(step);
        double error = forecast.transformedStandardError(step);
        return (transform.invert(centre + error) - transform.invert(centre - error)) / 2;
    }
}
