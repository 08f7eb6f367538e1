package dev.residua.forecast;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Optional;

/**
 * Is the newest observation plausible? The model is fitted without it, and forecasts it.
 *
 * <p>The statistic is the forecast error over its standard error on the transformed scale, with σ² on n − k degrees of
 * freedom for k estimated coefficients, and is referred to Student's t, or to the model's own distribution. Where the
 * variance changes, the standard error has today's. Source: U.S. Census Bureau (2019), RegARIMA
 * Model Diagnostics.
 *
 * @since 1.0
 */
public final class LatestValue implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("latest-value", "forecast", "The newest value")
            .nullHypothesis("The newest value comes from the same model as those before it.")
            .explanation("Forecasts the newest value from the earlier ones. If it lies far from the forecast, it may be"
                    + " misreported or mark a real change: verify it at its source. One sound value in twenty has a"
                    + " p-value below 0.05, so when screening many series, start with the smallest.")
            .citation("U.S. Census Bureau (2019), RegARIMA Model Diagnostics")
            .needs(InputLevel.REFITTABLE)
            .minimumResiduals(12)
            .role(Role.ADVISORY)
            .build();

    /** Creates the check. */
    public LatestValue() {}

    /** Returns the check. It has no options. */
    public static LatestValue withDefaults() {
        return new LatestValue();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        TimeSeries series = model.series();
        int newest = Origins.observedLength(series) - 1;
        Optional<Forecast> attempt = Origins.forecast(model, context.estimator().orElseThrow(), newest, 1);
        if (attempt.isEmpty()) {
            return CheckResult.skipped("The model cannot be fitted without the newest value.");
        }
        Forecast forecast = attempt.get();
        int n = forecast.model().effectiveObservations();
        int df = n - forecast.model().freeCoefficientNames().size();
        double value = series.asRecorded().value(newest);
        double t = (model.spec().transform().apply(series.value(newest)) - forecast.transformedMean(1))
                / (forecast.transformedStandardError(1) * Math.sqrt((double) n / df));
        return CheckResult.builder("The value at " + series.describe(newest) + ", " + Numbers.format(value) + ", is "
                        + Numbers.fixed(Math.abs(t), 1) + " standard errors " + (t < 0 ? "below" : "above")
                        + " its forecast, "
                        + Numbers.format(forecast.point(1)) + ".")
                .statistic(t)
                .degreesOfFreedom(df)
                .pValue(pValue(t, df, forecast.model(), series.slice(0, newest + 1)))
                .value("value", value)
                .value("forecast", forecast.point(1))
                .build();
    }

    /** Heavy tails that the model states make a large error less surprising. */
    private static double pValue(double t, int df, FittedModel model, TimeSeries upToNewest) {
        return switch (model.spec().shocks()) {
            case NORMAL -> Tails.twoSidedStudent(t, df);
            case COUNTS -> {
                int newest = upToNewest.length() - 1;
                double count = upToNewest.value(newest);
                yield model.applyTo(upToNewest)
                        .countAt(newest)
                        .map(own -> Math.min(1, 2 * Math.min(own.atMost(count), own.atLeast(count))))
                        .orElse(Double.NaN);
            }
            case T -> {
                double tails = model.estimate("df").orElseThrow();
                yield Tails.twoSidedStudent(t * Math.sqrt(tails / (tails - 2)), Math.min(tails, df));
            }
            case EMPIRICAL -> {
                double[] residuals = model.residuals().observed();
                double size = Math.abs(t) * Math.sqrt(LeastSquares.dot(residuals, residuals) / residuals.length);
                yield (1.0
                                + Arrays.stream(residuals)
                                        .filter(each -> Math.abs(each) >= size)
                                        .count())
                        / (1 + residuals.length);
            }
        };
    }
}
