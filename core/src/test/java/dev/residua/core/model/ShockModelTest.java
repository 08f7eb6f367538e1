package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShockModelTest {
    /** R: t = 0:119; e = sin((t + 1)^2) * exp(t / 100) / sqrt(1.05 + cos((t + 1)^3)) */
    private static final TimeSeries E = TimeSeries.of(IntStream.range(0, 120)
            .mapToDouble(t ->
                    Math.sin(Math.pow(t + 1, 2)) * Math.exp(t / 100.0) / Math.sqrt(1.05 + Math.cos(Math.pow(t + 1, 3))))
            .toArray());

    private static FittedModel noise(TimeSeries series, String shocks) {
        return FittedModel.builder(series, ModelSpec.parse("(0 0 0) no-mean " + shocks))
                .build();
    }

    private static TimeSeries gaussian(int n, IntToDoubleFunction deviation) {
        return gaussian(n, 1, deviation);
    }

    private static TimeSeries gaussian(int n, long seed, IntToDoubleFunction deviation) {
        SplittableRandom random = new SplittableRandom(seed);
        return TimeSeries.of(IntStream.range(0, n)
                .mapToDouble(t -> deviation.applyAsDouble(t) * random.nextGaussian())
                .toArray());
    }

    private static void assertCoefficient(FittedModel model, String name, double estimate, double error) {
        Coefficient coefficient = model.coefficient(name).orElseThrow();
        assertThat(coefficient.estimate()).as(name).isCloseTo(estimate, within(0.01 * error));
        assertThat(coefficient.standardError().orElseThrow()).as(name).isCloseTo(error, within(0.02 * error));
    }

    /** R: glm(e^2 ~ t, family = Gamma("log")), with optimHess of the normal likelihood. */
    @Test
    void aTrendAgreesWithR() {
        FittedModel model = noise(E, "variance=trend");
        assertCoefficient(model, "ln-variance", 0.790363, 0.282014);
        assertCoefficient(model, "ln-variance.trend", 0.018728, 0.004214);
        assertThat(model.logLikelihood()).isCloseTo(-284.55341, within(1e-3));
    }

    /** R: optim over the log-variance and the degrees of freedom, with dt. */
    @Test
    void studentsTAgreesWithR() {
        FittedModel model = noise(E, "shocks=t");
        assertCoefficient(model, "df", 2.574122, 0.749568);
        assertCoefficient(model, "ln-variance", 2.563762, 0.862664);
        assertThat(model.logLikelihood()).isCloseTo(-283.98589, within(1e-3));
        assertThat(model.parameterCount()).isEqualTo(2);
    }

    /** Fiorentini, Calzolari and Panattoni (1996). */
    @Test
    void garchAgreesWithThePublishedBenchmark() throws IOException {
        String shared = System.getProperty("residua.shared");
        assumeTrue(shared != null, "needs restricted data: set residua.shared");
        double[] returns = Files.readAllLines(Path.of(shared, "data/restricted/dem-gbp.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)) + 0.00619041)
                .toArray();
        FittedModel model = noise(TimeSeries.of(returns), "variance=garch");
        assertCoefficient(model, "omega", 0.0107613, 0.00285271);
        assertCoefficient(model, "alpha1", 0.153134, 0.0265228);
        assertCoefficient(model, "beta1", 0.805974, 0.0335527);
    }

    @Test
    void garchIsRecoveredFromItsOwnDrawsAcrossGaps() {
        double[] drawn = noise(gaussian(20_000, t -> 1), "variance=garch shocks=t omega=0.1 alpha1=0.2 beta1=0.7 df=7")
                .simulate(new SplittableRandom(2));
        IntStream.range(0, 200).forEach(i -> drawn[100 * i] = Double.NaN);
        FittedModel model = noise(TimeSeries.of(drawn), "variance=garch shocks=t");
        Map.of("omega", 0.1, "alpha1", 0.2, "beta1", 0.7, "df", 7.0).forEach((name, truth) -> {
            Coefficient coefficient = model.coefficient(name).orElseThrow();
            assertThat(coefficient.estimate())
                    .as(name)
                    .isCloseTo(truth, within(3.5 * coefficient.standardError().orElseThrow()));
        });
    }

    /** The free fit could reach any fit with β held. On plain noise the likelihood has several maxima. */
    @Test
    void garchWithHeavyTailsSeldomEndsBelowAFitWithItsMemoryHeld() {
        long misses = IntStream.range(0, 100)
                .mapToObj(seed -> gaussian(100, seed, t -> 1))
                .filter(series -> noise(series, "variance=garch shocks=t").logLikelihood() + 0.05
                        < noise(series, "variance=garch shocks=t beta1=0.98").logLikelihood())
                .count();
        assertThat(misses).isLessThan(5);
    }

    @Test
    void garchForecastsRevertToTheLongRunVariance() {
        FittedModel model = noise(E, "variance=garch omega=1 alpha1=0.3 beta1=0.5");
        double next = 1 + 0.3 * Math.pow(E.value(119), 2) + 0.5 * Math.pow(model.shockDeviations()[119], 2);
        Forecast forecast = model.forecast(6);
        assertThat(Math.pow(forecast.transformedStandardError(6), 2))
                .isCloseTo(5 + Math.pow(0.8, 5) * (next - 5), within(1e-9));
        assertThat(forecast.upper(1, 0.95)).isCloseTo(1.959964 * Math.sqrt(next), within(1e-5));
    }

    @Test
    void breaksAreFoundAndEachStretchGetsItsMeanSquare() {
        TimeSeries series = gaussian(150, t -> t >= 50 && t < 100 ? 30 : 1);
        FittedModel model = noise(series, "variance=break");
        assertThat(model.variance()).isEqualTo(Variance.breaks("51", "101"));
        double[] last = series.slice(100, 150).values();
        assertThat(model.forecast(1).transformedStandardError(1))
                .isCloseTo(Math.sqrt(LeastSquares.dot(last, last) / 50), within(1e-3));
        // The last variance rests on 50 values, and t(50) is 2.008559.
        Forecast estimated = model.forecast(1).withEstimationError();
        assertThat(estimated.upper(1, 0.95) / estimated.transformedStandardError(1))
                .isCloseTo(2.008559, within(1e-4));
        assertThat(noise(series.slice(0, 90), "variance=break[51/101]").warnings())
                .anyMatch(warning -> warning.contains("one side of 101"));
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 52})
    void seasonsAreShrunkUnlessTheyDiffer(int period) {
        IntToDoubleFunction truth = t -> Math.exp(0.6 * Math.cos(2 * Math.PI * t / period));
        double squaredErrors = 0;
        double parameters = 0;
        for (int seed = 0; seed < 20; seed++) {
            double[] fitted = noise(gaussian(520, seed, truth).withPeriod(period), "variance=seasonal")
                    .shockDeviations();
            squaredErrors += IntStream.range(0, period)
                            .mapToDouble(t -> Math.pow(Math.log(fitted[t] / truth.applyAsDouble(t)), 2))
                            .average()
                            .orElseThrow()
                    / 20;
            parameters += noise(gaussian(520, seed, t -> 1).withPeriod(period), "variance=seasonal")
                            .parameterCount()
                    / 20.0;
        }
        // The log of a deviation from m values has a variance of 1/(2m), which shrinking must beat.
        assertThat(squaredErrors).isLessThan(period / (2.0 * 520));
        assertThat(parameters).isLessThan(period / 3.0);
    }

    /** The variance of a plain mean of independent values is the sum of theirs over n². */
    @Test
    void standardErrorsAllowForTheVariance() {
        TimeSeries series = gaussian(100, t -> t < 80 ? 1 : 10);
        FittedModel model = FittedModel.builder(series, ModelSpec.parse("(0 0 0) no-mean LS81 variance=break[81]"))
                .coefficient("LS81", 0)
                .build();
        assertThat(model.coefficient("LS81").orElseThrow().standardError().orElseThrow())
                .isCloseTo(model.shockDeviations()[99] / Math.sqrt(20), within(1e-9));
    }

    @Test
    void intervalsFollowTheDistribution() {
        // t(4) is 4.604095 at 99.5%, and has a variance of 2.
        Forecast heavy = noise(E, "shocks=t df=4 ln-variance=0").forecast(2);
        assertThat(heavy.upper(1, 0.99)).isCloseTo(4.604095 / Math.sqrt(2), within(1e-5));
        assertThat(heavy.upper(2, 0.9)).isCloseTo(2.131847 / Math.sqrt(2), within(0.1));
        TimeSeries exponential = TimeSeries.of(IntStream.rangeClosed(1, 999)
                .mapToDouble(i -> -Math.log(i / 1000.0) - 1)
                .toArray());
        Forecast skewed = noise(exponential, "shocks=empirical").forecast(1);
        assertThat(skewed.lower(1, 0.8)).isCloseTo(-Math.log(0.9) - 1, within(0.03));
        assertThat(skewed.upper(1, 0.8)).isCloseTo(-Math.log(0.1) - 1, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "variance=garch shocks=t",
                "variance=seasonal",
                "variance=break shocks=empirical",
                "variance=trend"
            })
    void unitsDoNotMatterAndGivenCoefficientsAreKept(String shocks) {
        FittedModel model = noise(E.withPeriod(4), shocks);
        FittedModel large = noise(
                E.withValues(Arrays.stream(E.values()).map(value -> 1e9 * value).toArray())
                        .withPeriod(4),
                shocks);
        assertThat(large.forecast(3).upper(3, 0.9) / 1e9)
                .isCloseTo(model.forecast(3).upper(3, 0.9), within(1e-4));
        FittedModel.Builder shorter =
                FittedModel.builder(E.slice(0, 100).withPeriod(4), model.spec().withVariance(model.variance()));
        model.coefficients().forEach(each -> shorter.coefficient(each.name(), each.estimate()));
        FittedModel kept = shorter.build();
        model.coefficients()
                .forEach(each ->
                        assertThat(kept.estimate(each.name()).orElseThrow()).isCloseTo(each.estimate(), within(1e-9)));
    }

    @Test
    void theNotationAndTheOptionsHoldThem() {
        String text = "(1 0 0) variance=break[1984-01/2008-09] shocks=t df=5";
        assertThat(ModelSpec.parse(text)).hasToString(text);
        assertThat(ModelSpec.parse(text).toOptions())
                .isEqualTo("--order 1,0,0 --variance \"break[1984-01/2008-09]\" --shocks t --fix df=5");
        assertThat(ModelSpec.parse(text).withShocks(Shocks.NORMAL).fixed()).isEmpty();
        assertThat(ModelSpec.parse("(0 0 0) variance variance=2").fixed()).containsEntry("variance", 2.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variance=seasonal | needs a period
            variance=egarch | unknown variance
            shocks=cauchy | normal, t, empirical or counts
            shocks=t df=2 | df must be above 2
            df=5 | cannot fix 'df'
            variance=garch alpha1=0.6 beta1=0.6 | add up to at most 1
            variance=break[1990-01] | needs a date or position
            variance=break[5/5] | different dates
            variance=trend ln-variance.x=1 | no coefficient 'ln-variance.x'
            """)
    void nonsenseIsRefusedByName(String shocks, String message) {
        assertThatThrownBy(() -> noise(E, shocks).logLikelihood())
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(message);
    }
}
