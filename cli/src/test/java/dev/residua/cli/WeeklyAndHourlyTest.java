package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The automatic model with every plugin, on simulated weeks and hours: a known pattern, plus AR(1) errors with unit shocks. */
class WeeklyAndHourlyTest {
    private static final Diagnostics ALL = Diagnostics.discover();
    private static final double WEEKS_IN_YEAR = 365.25 / 7;
    private static final int HOURS_IN_WEEK = 168;

    @Test
    void weeksGetTheirYearlyWaveAndTheirOneWildValue() {
        IntToDoubleFunction pattern = t -> 100 + 10 * wave(t, WEEKS_IN_YEAR) + 4 * wave(2 * t + 9, WEEKS_IN_YEAR);
        TimeSeries weeks = simulate(Frequency.WEEKLY, 312, t -> pattern.applyAsDouble(t) + (t == 140 ? 15 : 0), x -> x);
        FittedModel model = ALL.choose(weeks).model();
        assertThat(model.spec().regressors())
                .map(Regressor::name)
                .containsExactlyInAnyOrder("fourier[year:2]", "AO" + weeks.label(140));
        assertForecastsFollow(pattern, model, 52);
    }

    @Test
    void weeksWithoutAPatternGetNoRegressor() {
        FittedModel model =
                ALL.choose(simulate(Frequency.WEEKLY, 312, t -> 0, x -> x)).model();
        assertThat(model.spec().regressors()).isEmpty();
        assertThat(model.spec().isSeasonal()).isFalse();
    }

    @Test
    void hoursGetLogsAndTheirDailyAndWeeklyCycles() {
        IntToDoubleFunction pattern = t -> 50 + 8 * wave(t, 24) + 3 * wave(2 * t + 5, 24) + 5 * wave(t, HOURS_IN_WEEK);
        TimeSeries hours = simulate(Frequency.HOURLY, 6 * HOURS_IN_WEEK, pattern, x -> Math.exp(x / 10));
        FittedModel model = ALL.choose(hours).model();
        assertThat(model.spec().transform()).isEqualTo(Transform.log());
        assertThat(model.spec().regressors())
                .noneMatch(each -> each.outlierType().isPresent());
        assertForecastsFollow(pattern, model, HOURS_IN_WEEK, x -> 10 * Math.log(x));
    }

    private static void assertForecastsFollow(IntToDoubleFunction pattern, FittedModel model, int horizon) {
        assertForecastsFollow(pattern, model, horizon, x -> x);
    }

    /** A forecast that missed the smallest wave, of amplitude 3, would be off by 1.9 on average. */
    private static void assertForecastsFollow(
            IntToDoubleFunction pattern, FittedModel model, int horizon, DoubleUnaryOperator toPattern) {
        Forecast forecast = model.forecast(horizon);
        int last = model.series().length() - 1;
        double meanError = IntStream.rangeClosed(1, horizon)
                .mapToDouble(step ->
                        Math.abs(toPattern.applyAsDouble(forecast.point(step)) - pattern.applyAsDouble(last + step)))
                .average()
                .orElseThrow();
        assertThat(meanError).as("the mean error of %s", model.spec()).isLessThan(1);
    }

    private static double wave(int t, double period) {
        return Math.sin(2 * Math.PI * t / period);
    }

    private static TimeSeries simulate(
            Frequency frequency, int length, IntToDoubleFunction pattern, DoubleUnaryOperator toValue) {
        double[] values = ArimaProcess.of(ModelSpec.arima(1, 0, 0), 1)
                .withCoefficients(0.5)
                .simulate(length, new SplittableRandom(1));
        Arrays.setAll(values, t -> toValue.applyAsDouble(pattern.applyAsDouble(t) + values[t]));
        Timeline timeline = Timeline.of(frequency, LocalDateTime.of(2018, 1, 8, 0, 0));
        return TimeSeries.of(values).withTimeline(timeline).withPeriod(timeline.naturalPeriod());
    }
}
