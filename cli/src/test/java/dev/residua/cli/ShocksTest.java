package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.Verdict;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Status;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Models of the shocks with every plugin: advised, applied, checked and drawn. */
class ShocksTest {
    private static final Diagnostics QUICK = Diagnostics.discover().withReplicates(0);
    private static final ModelSpec NOISE = ModelSpec.arima(0, 0, 0);

    private static TimeSeries scaled(int n, long seed, IntToDoubleFunction deviation) {
        RandomGenerator random = new SplittableRandom(seed);
        return TimeSeries.of(IntStream.range(0, n)
                        .mapToDouble(t -> deviation.applyAsDouble(t) * random.nextGaussian())
                        .toArray())
                .withPeriod(12);
    }

    private static TimeSeries drawn(String shocks, int n, long seed) {
        TimeSeries start = scaled(n, 0, t -> 1);
        return start.withValues(FittedModel.builder(start, ModelSpec.parse("(0 0 0) no-mean " + shocks))
                .build()
                .simulate(new SplittableRandom(seed)));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("variance=garch", seed -> drawn("variance=garch omega=0.2 alpha1=0.4 beta1=0.4", 600, seed)),
                fault("variance=seasonal", seed -> scaled(360, seed, t -> t % 12 < 3 ? 3 : 1)),
                fault("variance=break[", seed -> scaled(300, seed, t -> t >= 100 && t < 200 ? 3 : 1)),
                fault("variance=trend", seed -> scaled(300, seed, t -> Math.exp(t / 150.0))),
                fault("shocks=t", seed -> drawn("shocks=t df=4", 1000, seed)));
    }

    private static Arguments fault(String model, LongFunction<TimeSeries> bySeed) {
        return Arguments.of(model, bySeed);
    }

    /** The aim is the right first advice in three cases of four. */
    @ParameterizedTest
    @MethodSource("faults")
    void theFaultIsAdvisedImprovedAndChosen(String model, LongFunction<TimeSeries> bySeed) {
        assertThat(IntStream.rangeClosed(1, 8)
                        .parallel()
                        .mapToObj(seed -> QUICK.run(bySeed.apply(seed), NOISE)
                                .advice()
                                .get(0)
                                .model()
                                .toString())
                        .filter(first -> first.contains(model))
                        .count())
                .isGreaterThanOrEqualTo(6);
        TimeSeries series = bySeed.apply(1);
        assertThat(QUICK.improve(series, NOISE).model().spec().toString()).contains(model);
        assertThat(QUICK.choose(series).model().spec().toString()).contains(model);
        assertThat(QUICK.choose(series, ModelRequest.automatic().keeping(ModelRequest.Part.SHOCKS))
                        .model()
                        .spec()
                        .modelsShocks())
                .isFalse();
    }

    /** A Monte Carlo test is exact for any number of replicates, so few of them and a large α keep this quick. */
    @ParameterizedTest
    @CsvSource({"variance=garch, omega=0.3 alpha1=0.4 beta1=0.3", "shocks=t, df=4"})
    void aCorrectModelIsRejectedAtTheStatedRate(String shocks, String coefficients) {
        Diagnostics few = Diagnostics.discover()
                .withSelection(List.of("normality", "arch-lm", "variance-break", "outlier-search", "ljung-box"))
                .withAlpha(0.2)
                .withReplicates(19)
                .withThreads(1);
        long rejected = IntStream.range(0, 150)
                .parallel()
                .filter(seed ->
                        few.run(drawn(shocks + " " + coefficients, 100, seed), ModelSpec.parse("(0 0 0) " + shocks))
                                        .verdict()
                                        .level()
                                != Verdict.Level.ADEQUATE)
                .count();
        assertThat((double) rejected).isCloseTo(30, within(3 * Math.sqrt(150 * 0.2 * 0.8)));
    }

    @Test
    void outliersAreJudgedByTheLocalVariance() {
        double[] values = scaled(400, 1, t -> t < 300 ? 1 : 10).values();
        values[150] = 7;
        TimeSeries series = TimeSeries.of(values);
        assertThat(QUICK.run(series, NOISE).outliers())
                .isNotEmpty()
                .allMatch(outlier -> outlier.index() >= 300 || outlier.index() == 150);
        assertThat(QUICK.run(series, NOISE.withVariance(Variance.breaks("301"))).outliers())
                .extracting(Outlier::index)
                .containsExactly(150);
    }

    @Test
    void heavyTailsAreNoOutliersButAShiftStillIs() {
        TimeSeries tails = drawn("shocks=t df=3", 500, 1);
        assertThat(QUICK.run(tails, NOISE).outliers()).isNotEmpty();
        assertThat(QUICK.run(tails, NOISE.withShocks(Shocks.T)).outliers()).isEmpty();
        TimeSeries shifted = tails.withValues(IntStream.range(0, 500)
                .mapToDouble(t -> tails.value(t) + (t < 250 ? 0 : 1))
                .toArray());
        assertThat(QUICK.run(shifted, NOISE.withShocks(Shocks.T)).outliers())
                .extracting(Outlier::type)
                .containsExactly(OutlierType.LS);
    }

    @Test
    void normalityChecksTestWhatIsStated() {
        TimeSeries tails = drawn("shocks=t df=4", 1000, 1);
        assertThat(QUICK.run(tails, NOISE).check("jarque-bera").orElseThrow().status())
                .isEqualTo(Status.FAIL);
        assertThat(QUICK.run(tails, NOISE.withShocks(Shocks.T))
                        .check("jarque-bera")
                        .orElseThrow()
                        .status())
                .isEqualTo(Status.PASS);
        TimeSeries skewed =
                tails.withValues(Arrays.stream(scaled(1000, 1, t -> 1).values())
                        .map(z -> z * z - 1)
                        .toArray());
        assertThat(QUICK.run(skewed, NOISE.withShocks(Shocks.T))
                        .check("skewness")
                        .orElseThrow()
                        .result()
                        .remedies()
                        .get(0)
                        .model())
                .contains(NOISE.withShocks(Shocks.EMPIRICAL));
        assertThat(QUICK.run(skewed, NOISE.withShocks(Shocks.EMPIRICAL))
                        .check("skewness")
                        .orElseThrow()
                        .result()
                        .finding())
                .contains("no assumed distribution to test");
    }

    @Test
    void theNewestValueIsJudgedByTodaysVariance() {
        double[] values = scaled(200, 1, t -> t < 150 ? 10 : 1).values();
        values[199] = 8;
        Function<ModelSpec, Double> p = spec -> QUICK.run(TimeSeries.of(values), spec)
                .check("latest-value")
                .orElseThrow()
                .pValue()
                .orElseThrow();
        assertThat(p.apply(NOISE)).isGreaterThan(0.2);
        assertThat(p.apply(NOISE.withVariance(Variance.breaks("151")))).isLessThan(1e-4);
    }

    @Test
    void theCommandReportsAndDrawsThem() {
        String line = "check @nile --order 0,1,1 --variance break --shocks t" + Run.QUICK;
        Run json = Run.of(line + " --format json");
        assertThat(json.json().at("/model/variance").asText()).startsWith("break[1");
        assertThat(json.json().at("/model/shocks").asText()).isEqualTo("t");
        assertThat(json.coefficientNames()).contains("ma1", "ln-variance", "df");
        assertThat(Run.of(line + " --format html").out()).contains("Residuals and their fitted σ");
        Run.of("check @nile --order 0,1,1 --variance wild").assertRefused("unknown variance 'wild'");
    }

    @Test
    void residualsFromElsewhereAreStandardisedByTheirColumn() {
        TimeSeries series = scaled(200, 1, t -> t < 100 ? 1 : 5);
        String table = "e,sd\n"
                + IntStream.range(0, 200)
                        .mapToObj(t -> series.value(t) + "," + (t < 100 ? 1 : 5) + "\n")
                        .collect(Collectors.joining());
        String line = "check - --column e --residuals --checks variance-break --replicates 0 --format json";
        double ratio =
                Run.piping(table, line).check("variance-break").get("statistic").asDouble();
        assertThat(Run.piping(table, line + " --deviations sd")
                        .check("variance-break")
                        .get("statistic")
                        .asDouble())
                .isCloseTo(ratio / 25, within(1e-9));
        Run.piping(table + "1,0\n", line + " --deviations sd").assertRefused("needs a standard deviation above 0");
    }
}
