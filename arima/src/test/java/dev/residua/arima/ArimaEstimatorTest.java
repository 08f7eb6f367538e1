package dev.residua.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArimaEstimatorTest {
    private static final ArimaEstimator ESTIMATOR = new ArimaEstimator();

    private static FittedModel fit(TimeSeries series, String model) {
        return ESTIMATOR.fit(series, ModelSpec.parse(model));
    }

    private static TimeSeries map(TimeSeries series, DoubleUnaryOperator change) {
        return series.withValues(Arrays.stream(series.values()).map(change).toArray());
    }

    private static double[] noise(int n, long seed) {
        return ArimaProcess.of(ModelSpec.arima(0, 0, 0), 1).simulate(n, new SplittableRandom(seed));
    }

    @ParameterizedTest
    @CsvSource({
        "lake-huron, (1 0 1), 1e-9, 0", "lake-huron, (1 0 1), 1e12, 0", "lake-huron, (1 0 1), 1, 1.3e9",
        "presidents, (1 0 0), 1e-9, 0", "presidents, (1 0 0), 1, 1.5e10", "presidents, (0 1 1), 1, 1.5e10",
        "air-passengers, (0 1 1)(0 1 1) td1, 1e12, 0", "lake-huron, (2 0 0) css, 1, 1.3e9"
    })
    void resultsDoNotDependOnUnitsOrLevel(String data, String model, double scale, double shift) {
        FittedModel plain = fit(Data.example(data), model);
        FittedModel moved = fit(map(plain.series(), y -> y * scale + shift), model);
        Coefficient expected = plain.coefficients().get(0);
        assertThat(moved.coefficients().get(0).estimate()).isCloseTo(expected.estimate(), within(1e-6));
        assertThat(moved.coefficients().get(0).standardError().orElseThrow())
                .isCloseTo(expected.standardError().orElseThrow(), withinPercentage(0.01));
        assertThat(moved.sigma2() / scale / scale).isCloseTo(plain.sigma2(), withinPercentage(1e-3));
        assertThat(moved.logLikelihood() + moved.effectiveObservations() * Math.log(scale))
                .isCloseTo(plain.logLikelihood(), within(1e-4));
    }

    /** Differenced white noise is MA(1) with θ = −1, and about two estimates in three land exactly there. */
    @ParameterizedTest
    @ValueSource(strings = {"(0 1 1)", "(0 1 2) ma2=0"})
    void anEstimateOnTheBoundaryIsInvertibleAndReported(String model) {
        List<FittedModel> fits = IntStream.range(0, 100)
                .mapToObj(seed -> fit(TimeSeries.of(noise(100, seed)), model))
                .toList();
        assertThat(fits).allSatisfy(fit -> {
            assertThat(fit.estimate("ma1").orElseThrow()).isBetween(-1.0, -0.6);
            assertThat(fit.converged()).isTrue();
            assertThat(fit.warnings().stream().anyMatch(text -> text.contains("edge of its allowed range")))
                    .isEqualTo(fit.isOnBoundary());
        });
        assertThat(fits.stream().filter(FittedModel::isOnBoundary).count()).isBetween(50L, 80L);
    }

    /** With a subset factor on its wall, steps are cut to almost nothing, and the climb must still end. */
    @Test
    void subsetFitsThatEndOnTheirWallAreNoWorseThanTheirStart() {
        for (int seed = 0; seed < 150; seed++) {
            FittedModel airline = fit(TimeSeries.of(noise(68, seed)).withPeriod(12), "(0 1 1)(0 1 1)");
            FittedModel subset =
                    ESTIMATOR.refit(airline.series(), airline.spec().withTerm(ArmaFactor.MA, 5), airline);
            assertThat(subset.logLikelihood()).isGreaterThan(airline.logLikelihood() - 1e-6);
        }
    }

    @Test
    void aClimbThatIsCutShortHasNotConverged() {
        Likelihood likelihood = new Likelihood(Data.example("lake-huron"), ModelSpec.arima(1, 0, 1));
        assertThat(new Climb(likelihood, new double[] {-0.5, -0.5}).run(1, 1e-7).hasConverged())
                .isFalse();
    }

    @Test
    void aLargerModelIsNeverLessLikely() {
        for (int seed = 0; seed < 40; seed++) {
            FittedModel smaller = fit(TimeSeries.of(noise(60, seed)), "(1 1 1)");
            assertThat(ESTIMATOR.fitBeside(smaller, ModelSpec.arima(2, 1, 2)).logLikelihood())
                    .isGreaterThan(smaller.logLikelihood() - 1e-7);
        }
    }

    /** In an autoregression, an innovational outlier's regressor absorbs one residual and touches no other. */
    @Test
    void anInnovationalOutlierFollowsTheModelsDynamics() {
        double[] shocks = noise(150, 1);
        shocks[59] += 8;
        TimeSeries series = TimeSeries.of(Polynomials.applyInverse(new double[] {1, -0.7}, shocks));
        FittedModel fit = fit(series, "(1 0 0) no-mean IO60");
        double surprise = series.value(59) - fit.estimate("ar1").orElseThrow() * series.value(58);
        assertThat(fit.estimate("IO60").orElseThrow()).isCloseTo(surprise, within(1e-8));
        assertThat(fit.residuals().asSeries().value(59)).isCloseTo(0, within(1e-8));
    }

    @Test
    void seasonalDummiesAndAColumnGiveOrdinaryLeastSquaresInWhiteNoise() {
        double[] y = noise(48, 2);
        FittedModel fit = fit(TimeSeries.of(y).withTimeline(Timeline.quarterly(2000, 3)), "(0 0 0) seasonal");
        double mean = Arrays.stream(y).average().orElseThrow();
        double fourth = IntStream.range(0, 12)
                .mapToDouble(year -> y[4 * year + 1])
                .average()
                .orElseThrow();
        assertThat(fit.coefficient("season4").orElseThrow().estimate()).isCloseTo(fourth - mean, within(1e-12));
        double[] x = noise(48, 3);
        FittedModel slope = fit(TimeSeries.of(y).withCovariate("price", x), "(0 0 0) no-mean price");
        assertThat(slope.estimate("price").orElseThrow())
                .isCloseTo(LeastSquares.dot(x, y) / LeastSquares.dot(x, x), within(1e-12));
    }

    @Test
    void simulatedSeriesGiveBackTheirCoefficients() {
        ModelSpec spec = ModelSpec.parse("(1 1 0)(0 1 1)");
        double[] y = ArimaProcess.of(spec, 52).withCoefficients(0.5, -0.6).simulate(20_000, new SplittableRandom(4));
        FittedModel fit = ESTIMATOR.fit(TimeSeries.of(y).withPeriod(52), spec);
        // Four standard errors, which are √((1 − c²)/n).
        assertThat(fit.estimate("ar1").orElseThrow()).isCloseTo(0.5, within(0.025));
        assertThat(fit.estimate("sma1").orElseThrow()).isCloseTo(-0.6, within(0.023));
        assertThat(fit.sigma2()).isCloseTo(1, within(0.04));
    }

    @Test
    void conditionalLeastSquaresSkipsGaps() {
        FittedModel fit = fit(Data.example("presidents"), "(1 0 0) css");
        assertThat(fit.residuals().count()).isEqualTo(fit.series().observedCount() - 1);
        assertThat(fit.estimate("ar1").orElseThrow()).isCloseTo(0.82415, within(0.05546));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (0 1 1)(0 1 1) seasonal | the regressor seasonal cannot be estimated: differencing removes it
            (0 1 1)(0 1 1) drift | the regressor drift cannot be estimated: differencing removes it
            (0 1 1) AO29 AO1951-05 | the regressor AO1951-05 is collinear with AO29
            (0 1 1) td td1 | td1 is collinear with mon, tue, wed, thu, fri, sat
            (0 1 1) LS1970-01 | LS1970-01 cannot be estimated: the series runs from 1949-01 to 1960-12
            (0 1 1) LS1940-01 | LS1940-01 cannot be estimated: the series runs from 1949-01 to 1960-12
            (0 1 1) LS1950-13 | LS1950-13 needs a date or position
            (0 1 1) price | unknown regressor 'price'
            (1 0 0) ar1=1.5 | the fixed AR coefficients leave no stationary model
            (1 0 0) ar2=0 | cannot fix 'ar2': the model's coefficients are ar1, mean
            (0 1 1)(10 2 0) | too few observations
            """)
    void aModelThatCannotBeFittedIsRefusedByName(String model, String message) {
        assertThatThrownBy(() -> fit(Data.example("air-passengers"), model))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(message);
    }

    @Test
    void dataWithoutVariationAreRefused() {
        TimeSeries line =
                TimeSeries.of(IntStream.range(0, 40).mapToDouble(t -> 0.1 * t).toArray());
        assertThatThrownBy(() -> fit(map(line, y -> 3), "(1 0 0)")).hasMessageContaining("the series is constant");
        assertThatThrownBy(() -> fit(line, "(0 1 1)")).hasMessageContaining("differencing makes the series constant");
        assertThatThrownBy(() -> fit(line, "(1 0 0) drift")).hasMessageContaining("fit the series exactly");
        assertThatThrownBy(() -> fit(line.withTimeline(Timeline.monthly(2001, 5)), "(1 0 0) log"))
                .hasMessageContaining("2001-05 (position 1) is 0");
    }

    /** Deterministic patterns put the maximum on every boundary at once. */
    @ParameterizedTest
    @ValueSource(strings = {"(2 0 0)", "(2 0 2)", "(1 1 1)(1 0 1)", "(3 0 3)(1 0 1) css", "(0 0 4)", "(4 0 0) ar3=0"})
    void degenerateSeriesGiveFiniteResults(String model) {
        List<IntToDoubleFunction> patterns =
                List.of(t -> Math.sin(0.5 * t), t -> t % 2, t -> t == 30 ? 1 : 0, t -> Math.pow(1.2, t), t -> t * t);
        for (IntToDoubleFunction pattern : patterns) {
            FittedModel fit = fit(
                    TimeSeries.of(IntStream.range(0, 60).mapToDouble(pattern).toArray())
                            .withPeriod(4),
                    model);
            assertThat(fit.logLikelihood()).isFinite();
            assertThat(fit.coefficients())
                    .allSatisfy(
                            coefficient -> assertThat(coefficient.estimate()).isFinite());
        }
    }

    @Test
    void anInterruptEndsTheFit() {
        TimeSeries series = Data.example("nile");
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> fit(series, "(0 1 1)")).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void isDiscovered() {
        assertThat(Diagnostics.discover().estimator()).isInstanceOf(ArimaEstimator.class);
    }

    /** With ar1 fixed there is no climb, so a search over such fits is an independent way to the maximum. */
    @Test
    void holdingTheRegressionOfALongSeriesStillReachesTheMaximum() {
        ModelSpec spec = ModelSpec.parse("(1 0 0) seasonal LS300 LS700 TC500");
        double[] values = ArimaProcess.of(spec, 12).withCoefficients(0.97).simulate(1000, new SplittableRandom(1));
        TimeSeries series = TimeSeries.of(values).withPeriod(12);
        ArimaEstimator estimator = new ArimaEstimator();
        double best = new BrentOptimizer(1e-10, 1e-10)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(ar ->
                                estimator.fit(series, spec.withFixed("ar1", ar)).logLikelihood()),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0.5, 0.9999))
                .getValue();

        assertThat(estimator.fit(series, spec).logLikelihood()).isCloseTo(best, within(1e-6));
    }
}
