package dev.residua.calendar;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded series and short ways to read a regressor. */
final class Series {
    static final ModelEstimator ESTIMATOR = new ArimaEstimator();

    private Series() {}

    static Timeline dates(Frequency frequency, String start) {
        return Timeline.of(frequency, LocalDate.parse(start).atStartOfDay());
    }

    static TimeSeries empty(Timeline dates, int length) {
        return TimeSeries.of(new double[length]).withTimeline(dates);
    }

    /** Returns an AR(1) with unit shocks, plus an effect at each time. */
    static TimeSeries noisy(Timeline dates, int length, double ar, ToDoubleFunction<LocalDateTime> effect) {
        double[] values = ArimaProcess.of(ModelSpec.arima(1, 0, 0), 1)
                .withCoefficients(ar)
                .simulate(length, new SplittableRandom(1));
        Arrays.setAll(values, t -> 100 + values[t] + effect.applyAsDouble(dates.dateTime(t)));
        return TimeSeries.of(values).withTimeline(dates);
    }

    static double[][] columns(String regressor, TimeSeries series) {
        return Regressor.parse(regressor)
                .columns(series, series.length(), ArimaProcess.of(ModelSpec.arima(0, 0, 0), 1));
    }

    /** Returns the days of a year, like 12-25, that one of a regressor's columns marks. */
    static String marked(String regressor, int year, int column) {
        TimeSeries days =
                empty(dates(Frequency.DAILY, year + "-01-01"), Year.of(year).length());
        double[] values = columns(regressor, days)[column];
        return IntStream.range(0, values.length)
                .filter(t -> values[t] != 0)
                .mapToObj(t -> days.label(t).substring(5))
                .collect(Collectors.joining(" "));
    }

    /** Returns the regressors of the model that a check proposes. */
    static List<String> proposed(DiagnosticCheck check, TimeSeries series, String model) {
        CheckContext context = CheckContext.of(ESTIMATOR.fit(series, ModelSpec.parse(model)), ESTIMATOR);
        return check.run(context).remedies().stream()
                .flatMap(remedy -> remedy.model().stream())
                .flatMap(spec -> spec.regressors().stream())
                .map(Regressor::name)
                .toList();
    }
}
