package dev.residua.forecast;

import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a reader must know to use a model's forecasts rightly. */
final class ForecastNotes {
    private ForecastNotes() {}

    /** Says what kind of figure each forecast is. */
    static List<String> onValues(Forecast forecast, boolean means, boolean medians) {
        ModelSpec spec = forecast.model().spec();
        List<String> notes = new ArrayList<>();
        if (spec.isRunningTotal()) {
            notes.add(
                    means || medians || !spec.transform().equals(Transform.none())
                            ? "Each forecast is the " + (means ? "mean" : "median")
                                    + " of the running total, which never falls."
                            : "Each forecast is the last total plus the increases forecast since then, so it never"
                                    + " falls.");
        } else if (spec.shocks() == Shocks.COUNTS) {
            notes.add(
                    means
                            ? ofMeanCounts(forecast)
                            : "Each forecast is a median. Do not add medians up: ask for means instead.");
        } else if (!spec.transform().equals(Transform.none())) {
            notes.add(
                    means
                            ? "Each forecast is a mean, so forecasts can be added up."
                            : "Because the model uses a transform, each forecast is a median, not a mean: the value is"
                                    + " as likely to be above it as below.");
        }
        long closed = openSteps(forecast, false).count();
        if (closed > 0) {
            notes.add((closed == forecast.horizon()
                            ? "Every step is"
                            : closed + " of the steps " + (closed == 1 ? "is" : "are"))
                    + (spec.isRunningTotal()
                            ? " taken as closed, and adds nothing."
                            : " taken as closed, and forecast as exactly 0.")
                    + " The intervals do not allow for a reopening.");
        }
        return notes;
    }

    private static String ofMeanCounts(Forecast forecast) {
        long open = openSteps(forecast, true).count();
        long zeros = openSteps(forecast, true)
                .filter(step -> forecast.median(step) == 0)
                .count();
        String means =
                "Each forecast is a mean, so forecasts can be added up. The limits are whole numbers, so an interval"
                        + " may cover more than its stated percentage.";
        if (zeros == 0) {
            return means;
        }
        return "The median is 0 at " + (zeros == open ? "every step" : zeros + " of the steps")
                + ": a 0 is more likely there than not. " + means;
    }

    private static IntStream openSteps(Forecast forecast, boolean open) {
        TimeSeries series = forecast.model().series();
        boolean[] closed = forecast.model().spec().closedTimes(series, series.length() + forecast.horizon());
        return IntStream.rangeClosed(1, forecast.horizon()).filter(step -> closed[series.length() + step - 1] != open);
    }

    static String doubt(Regressor outlier, TimeSeries series) {
        String when = series.describe(outlier.onset(series).orElseThrow());
        String readings = outlier.outlierType().orElseThrow() == OutlierType.LS
                ? "The forecasts keep the new level since " + when + ", but with so few values since then the change"
                        + " may prove temporary."
                : "The forecasts take the jump at " + when + " as temporary, but it may be the start of a new level.";
        return readings + " The intervals allow for both.";
    }

    static String assumptions(ModelSpec spec, boolean estimated) {
        if (!estimated) {
            return "The intervals assume that the model is adequate and its ARMA coefficients are exact.";
        }
        if (spec.shocks() == Shocks.COUNTS) {
            return "The intervals allow for uncertainty in the coefficients. Beyond that, they assume that the model"
                    + " is right.";
        }
        boolean hasOutliers = spec.regressors().stream()
                .anyMatch(
                        each -> each.outlierType().isPresent() && !spec.fixed().containsKey(each.name()));
        return "The intervals allow for uncertainty in the coefficients"
                + (hasOutliers ? ", for future outliers at the past rate," : "")
                + " and for other trends and transforms that fit about as well. Beyond that, they assume that the"
                + " model is right.";
    }
}
