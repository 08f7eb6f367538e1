package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Closure;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Provokes the exceptions that the Javadoc of the main types promises. */
class DocumentedExceptionsIT {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final ModelSpec NOISE = ModelSpec.arima(0, 0, 0);
    private static final ModelSpec AR1 = ModelSpec.arima(1, 0, 0).withMean(false);
    private static final TimeSeries SERIES =
            TimeSeries.of(new Random(1).doubles(40, -1, 1).toArray());
    private static final Path NO_FILE = Sources.ROOT.resolve("examples/no-such-file");

    @Test
    void diagnostics() {
        Diagnostics all = Diagnostics.discover();
        Diagnostics bare = Diagnostics.of();
        FittedModel logs =
                FittedModel.builder(SERIES, ModelSpec.parse("(0 1 0) log")).build();
        eachThrows(
                ResiduaException.class,
                () -> all.withPlugins(NO_FILE),
                () -> all.withPlugins(Sources.ROOT.resolve("pom.xml")),
                () -> all.withSelection(List.of("unheard-of")),
                () -> all.withOption("unheard-of.lags", "1"),
                () -> all.withOption("unheard-of", "1"),
                () -> all.withOption("ljung-box.lags", "many"),
                () -> all.withAlpha(0.51),
                () -> all.withReplicates(-1),
                () -> all.withReplicates(5).run(SERIES, NOISE),
                () -> all.withThreads(1025),
                bare::estimator,
                () -> bare.choose(SERIES),
                () -> all.choose(TimeSeries.of(1, 2)),
                () -> bare.run(SERIES, NOISE),
                () -> all.run(TimeSeries.of(1, 2), AR1),
                () -> all.run(logs),
                () -> all.run(Residuals.of(1)),
                () -> all.run(Residuals.of(1, 1, 1), random -> Residuals.of(SERIES)),
                () -> all.run(List.of()),
                () -> bare.improve(SERIES, NOISE),
                () -> all.improve(TimeSeries.of(1, 2), AR1));
    }

    @Test
    void seriesAndResiduals() {
        Residuals residuals = Residuals.of(1, 2, 3);
        eachThrows(
                ResiduaException.class,
                () -> TimeSeries.of(INFINITE),
                () -> SERIES.withValues(INFINITE),
                () -> SERIES.withPeriod(10_001),
                () -> SERIES.withCovariate("price", INFINITE),
                () -> Residuals.of(INFINITE),
                () -> residuals.withPeriod(0),
                () -> residuals.withFittedParameters(-1),
                () -> residuals.withFittedValues(1, 2),
                () -> residuals.withFittedValues(1, 2, Double.NaN),
                () -> residuals.standardisedBy(1, 2),
                () -> residuals.standardisedBy(1, 2, 0),
                () -> residuals.withValues(1, 2, INFINITE),
                () -> residuals.withFittedValues(1, 2, 3).withValues(1, 2));
        eachThrows(IndexOutOfBoundsException.class, () -> SERIES.slice(0, 41), () -> SERIES.value(40));
        eachThrows(IllegalArgumentException.class, () -> SERIES.withLeadingGaps(-1));
    }

    @Test
    void modelSpec() {
        ModelSpec shutOnSundays = NOISE.withClosures(List.of(Closure.parse("Sun")));
        eachThrows(
                ResiduaException.class,
                () -> ModelSpec.arima(61, 0, 0),
                () -> ModelSpec.parse("airline"),
                () -> ModelSpec.parse("(0 4 0)", List.of()),
                () -> NOISE.withSeasonal(11, 0, 0),
                () -> NOISE.withOrder(ArmaFactor.MA, -1),
                () -> NOISE.withTerm(ArmaFactor.SMA, 11),
                () -> NOISE.withDifferences(0, 4),
                () -> NOISE.withFixed("mean", INFINITE),
                () -> shutOnSundays.closedTimes(SERIES, 40),
                () -> shutOnSundays.prepare(SERIES),
                () -> AR1.validate(TimeSeries.of(1, 2)),
                () -> NOISE.withSeasonal(1, 0, 0).validate(SERIES),
                () -> NOISE.plus(Regressor.column("mean")).validate(SERIES.withCovariate("mean", SERIES.values())),
                () -> NOISE.withFixed("ar1", 0).validate(SERIES));
    }

    @Test
    void fittedModel() {
        FittedModel model = ar1(SERIES.withTimeline(Timeline.monthly(2000, 1)));
        eachThrows(
                ResiduaException.class,
                () -> FittedModel.builder(TimeSeries.of(1, 2), AR1),
                () -> FittedModel.builder(SERIES, AR1).coefficient("ar1", Double.NaN),
                () -> FittedModel.builder(SERIES, AR1).coefficient("ar1", INFINITE, 1),
                () -> FittedModel.builder(SERIES, AR1).sigma2(0),
                () -> FittedModel.builder(SERIES, AR1).build(),
                () -> FittedModel.builder(SERIES, AR1).coefficient("ar1", 1.5).build(),
                () -> ar1(SERIES).withShocks(Variance.parse("seasonal"), Shocks.NORMAL),
                () -> model.applyTo(SERIES.withTimeline(Timeline.quarterly(2000, 1))),
                () -> model.applyTo(model.series().slice(0, 2)),
                () -> model.extendTo(model.series().withPeriod(6)),
                () -> ar1(SERIES).extendTo(TimeSeries.of(7, 8, 9)),
                () -> model.forecast(0));
        eachThrows(
                IllegalArgumentException.class,
                () -> model.effectOf(Regressor.parse("AO3")),
                () -> FittedModel.builder(SERIES, AR1).conditionalResiduals(new double[3]));
    }

    @Test
    void forecastOfEachKind() {
        TimeSeries counts =
                TimeSeries.of(new Random(1).ints(40, 0, 5).asDoubleStream().toArray());
        for (String model : List.of("(0 0 0)", "(0 0 0) shocks=t", "(0 0 0) shocks=counts")) {
            Forecast forecast = Diagnostics.discover()
                    .estimator()
                    .fit(counts, ModelSpec.parse(model))
                    .forecast(3);
            eachThrows(
                    ResiduaException.class,
                    () -> forecast.paths(0, 1),
                    () -> forecast.lower(1, 95),
                    () -> forecast.upper(1, 0));
            for (int step : new int[] {0, 4}) {
                eachThrows(
                        IndexOutOfBoundsException.class,
                        () -> forecast.point(step),
                        () -> forecast.median(step),
                        () -> forecast.mean(step),
                        () -> forecast.lower(step, 0.9),
                        () -> forecast.upper(step, 0.9),
                        () -> forecast.transformedMean(step),
                        () -> forecast.transformedStandardError(step));
            }
        }
    }

    @Test
    void contextAndResult() {
        CheckContext context = CheckContext.of(Residuals.of(SERIES));
        context.shared("key", String.class, () -> "text");
        eachThrows(ClassCastException.class, () -> context.shared("key", Integer.class, () -> 1));
        eachThrows(ResiduaException.class, () -> CheckContext.of(List.of()));
        eachThrows(
                IllegalArgumentException.class,
                () -> context.withAlpha(1),
                () -> CheckResult.builder("A finding.").pValue(1.1));
    }

    @Test
    void seriesReader() {
        SeriesReader reader = SeriesReader.withDefaults();
        LocalDateTime time = LocalDateTime.of(2024, 1, 1, 0, 0);
        TimeSeries past = SERIES.withTimeline(Timeline.monthly(2000, 1));
        eachThrows(
                ResiduaException.class,
                () -> reader.withPeriod(0),
                () -> reader.withFrequency(Frequency.BUSINESS_DAILY),
                () -> reader.withFrequency("now and then"),
                () -> reader.withColumns("unheard-of").read(Sources.ROOT.resolve("examples/nile.csv")),
                () -> reader.place(List.of(time), SERIES),
                () -> reader.place(List.of(time, time), TimeSeries.of(1, 2)),
                () -> reader.place(List.of(time), SERIES, past),
                () -> reader.place(List.of(time), TimeSeries.of(Double.NaN), past),
                () -> reader.place(List.of(time, time), TimeSeries.of(1, 2), past));
        eachThrows(
                IOException.class,
                () -> reader.read(NO_FILE),
                () -> reader.readAll(NO_FILE),
                () -> reader.open(NO_FILE).close());
    }

    private static FittedModel ar1(TimeSeries series) {
        return FittedModel.builder(series, AR1).coefficient("ar1", 0.5).build();
    }

    private static void eachThrows(Class<? extends Throwable> type, ThrowingCallable... calls) {
        for (int i = 0; i < calls.length; i++) {
            assertThatThrownBy(calls[i], "call %d should throw %s", i + 1, type.getSimpleName())
                    .isInstanceOf(type);
        }
    }
}
