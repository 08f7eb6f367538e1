package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.ModelRequest.Part;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.model.Variance;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The automatic model recovers the model that made a series, where the evidence is clear. Any rule of choice errs on a
 * few series, so each case asks for the truth in most of five draws, and no seed is special.
 */
class ChooseTest {
    private static final Diagnostics DIAGNOSTICS = Diagnostics.of(ProposingChecks.COVARIATE, ProposingChecks.OUTLIER)
            .withEstimator(new CompactEstimator())
            .withThreads(1);
    private static final int DRAWS = 5;
    private static final int MOST = 3;
    private static final ModelRequest UNTRANSFORMED = ModelRequest.automatic().keeping(Part.TRANSFORM);
    private static final String AIRLINE = "(0 1 1)(0 1 1)";

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', textBlock = """
            YEARLY  | (0 0 0)        | 100 |
            YEARLY  | (1 0 0)        | 200 | 0.5
            YEARLY  | (2 0 0)        | 200 | 1.0 -0.6
            YEARLY  | (0 0 1)        | 200 | 0.7
            YEARLY  | (0 1 1)        | 200 | -0.5
            YEARLY  | (1 1 0)        | 200 | 0.7
            YEARLY  | (0 2 1)        | 300 | -0.4
            MONTHLY | (1 0 0)        | 200 | 0.5
            MONTHLY | (0 1 1)        | 200 | -0.5
            MONTHLY | (0 1 1)(0 1 1) | 144 | -0.4 -0.6
            MONTHLY | (1 1 0)(0 1 1) | 200 | 0.7 -0.6
            MONTHLY | (1 0 0)(0 1 1) | 240 | 0.4 -0.6
            WEEKLY  | (2 0 0)        | 300 | 1.0 -0.6
            WEEKLY  | (0 1 1)        | 200 | -0.5
            DAILY   | (2 0 0)        | 400 | 1.0 -0.6
            DAILY   | (0 1 1)        | 400 | -0.5
            DAILY   | (1 0 0)(0 1 1) | 400 | 0.6 -0.6
            HOURLY  | (1 0 0)        | 480 | 0.6
            HOURLY  | (1 0 0)(0 1 1) | 480 | 0.6 -0.6
            """)
    void findsTheDifferencesAndOrders(Frequency frequency, String truth, int length, String coefficients) {
        double[] arma = coefficients == null
                ? new double[0]
                : Arrays.stream(coefficients.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        assertMostly(
                ModelSpec.parse(truth),
                spec -> spec.withDrift(false),
                UNTRANSFORMED,
                random -> draw(frequency, truth, length, random, arma));
    }

    @ParameterizedTest
    @EnumSource(names = {"WEEKLY", "DAILY", "HOURLY"})
    void neverCarriesASlopeInAFrequentSeries(Frequency frequency) {
        TimeSeries series = draw(frequency, "(0 2 1)", 200, new SplittableRandom(1), -0.4);
        ModelSpec spec = DIAGNOSTICS.choose(series, UNTRANSFORMED).model().spec();
        assertThat(spec.differences() + spec.seasonalDifferences()).isLessThan(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"YEARLY", "MONTHLY", "WEEKLY", "DAILY", "HOURLY"})
    void takesLogsWhereTheSpreadIsInProportionToTheLevel(Frequency frequency) {
        assertMostly(
                Transform.log(),
                ModelSpec::transform,
                ModelRequest.automatic(),
                random -> map(walk(frequency, random), (t, x) -> Math.exp(0.02 * t + 0.05 * x)));
    }

    @ParameterizedTest
    @EnumSource(names = {"YEARLY", "MONTHLY", "WEEKLY", "DAILY", "HOURLY"})
    void takesNoTransformWhereTheSpreadIsSteady(Frequency frequency) {
        assertMostly(
                Transform.none(),
                ModelSpec::transform,
                ModelRequest.automatic(),
                random -> map(walk(frequency, random), (t, x) -> 20 + t + x));
    }

    @ParameterizedTest
    @EnumSource(names = {"MONTHLY", "DAILY"})
    void takesRootsWhereTheVarianceIsInProportionToTheLevel(Frequency frequency) {
        assertMostly(
                Transform.sqrt(),
                ModelSpec::transform,
                ModelRequest.automatic(),
                random -> map(draw(frequency, "(1 0 0)", 200, random, 0.3), (t, x) -> {
                    double peak = t % timeline(frequency).naturalPeriod() == 0 ? 100 : 0;
                    return Math.pow(30 + 0.1 * t + peak + x, 2);
                }));
    }

    @ParameterizedTest
    @EnumSource(names = {"MONTHLY", "DAILY"})
    void takesRootsAndNotLogsBesideAZero(Frequency frequency) {
        assertMostly(Transform.sqrt(), ModelSpec::transform, ModelRequest.automatic(), random -> {
            TimeSeries roots = map(walk(frequency, random), (t, x) -> t + x);
            double least = Arrays.stream(roots.values()).min().orElseThrow();
            return map(roots, (t, x) -> Math.pow(x - least, 2));
        });
    }

    @ParameterizedTest
    @CsvSource({"YEARLY, 0", "YEARLY, 0.5", "MONTHLY, 0", "MONTHLY, 0.5", "DAILY, 0", "DAILY, 0.5"})
    void takesADriftOnlyWhereThereIsOne(Frequency frequency, double drift) {
        assertMostly(
                ModelSpec.arima(0, 1, 1).withDrift(drift > 0),
                spec -> spec,
                UNTRANSFORMED,
                random -> map(walk(frequency, random), (t, x) -> drift * t + x));
    }

    @ParameterizedTest
    @EnumSource(names = {"YEARLY", "MONTHLY", "WEEKLY", "DAILY", "HOURLY"})
    void adoptsTheEffectAndTheOutlierThatTheChecksPropose(Frequency frequency) {
        assertMostly(
                Set.of(
                        Regressor.column(ProposingChecks.PRICE),
                        Regressor.parse("AO" + timeline(frequency).label(80))),
                spec -> Set.copyOf(spec.regressors()),
                UNTRANSFORMED,
                random -> withPriceAndBlip(walk(frequency, random), 1, 12, random));
    }

    @ParameterizedTest
    @EnumSource(names = {"MONTHLY", "DAILY"})
    void leavesOutACovariateWithoutEffect(Frequency frequency) {
        assertMostly(
                List.of(),
                ModelSpec::regressors,
                UNTRANSFORMED,
                random -> withPriceAndBlip(walk(frequency, random), 0, 0, random));
    }

    @Test
    void prefersALevelShiftToADifference() {
        assertMostly(
                ModelSpec.parse("(0 0 0) LS" + timeline(Frequency.YEARLY).label(60)),
                spec -> spec,
                UNTRANSFORMED,
                random -> map(draw(Frequency.YEARLY, "(0 0 0)", 150, random), (t, x) -> t < 60 ? x : x + 12));
    }

    @Test
    void oneWildValueDoesNotDecideTheTransform() {
        assertMostly(
                ModelSpec.parse(AIRLINE + " AO" + timeline(Frequency.MONTHLY).label(130)),
                spec -> spec,
                ModelRequest.automatic(),
                random -> map(airline(random), (t, x) -> 60 + 2 * t + x + (t == 130 ? 60 : 0)));
    }

    @ParameterizedTest
    @EnumSource(names = {"MONTHLY", "DAILY"})
    void findsAChangeOfVariance(Frequency frequency) {
        assertMostly(
                Variance.Kind.BREAK,
                spec -> spec.variance().kind(),
                UNTRANSFORMED,
                random -> map(draw(frequency, "(0 0 0)", 300, random), (t, x) -> t < 150 ? x : 4 * x));
    }

    @Test
    void findsAVarianceForEachSeason() {
        assertMostly(
                Variance.Kind.SEASONAL,
                spec -> spec.variance().kind(),
                UNTRANSFORMED,
                random -> map(draw(Frequency.MONTHLY, "(0 0 0)", 360, random), (t, x) -> t % 12 < 6 ? x : 4 * x));
    }

    @Test
    void findsHeavyTails() {
        assertMostly(Shocks.T, ModelSpec::shocks, UNTRANSFORMED, ChooseTest::studentNoise);
    }

    @Test
    void keepsAStatedTransformRegressorDriftAndShocks() {
        ModelSpec stated = ModelSpec.parse("(0 0 0) sqrt drift shocks=t AO30 AO30=0.5");
        TimeSeries series = map(walk(Frequency.YEARLY, new SplittableRandom(1)), (t, x) -> 100 + x);
        ModelSpec spec = DIAGNOSTICS
                .choose(series, ModelRequest.automatic(stated))
                .model()
                .spec();
        assertThat(spec.transform()).isEqualTo(Transform.sqrt());
        assertThat(spec.hasDrift()).isTrue();
        assertThat(spec.shocks()).isEqualTo(Shocks.T);
        assertThat(spec.regressors()).contains(Regressor.parse("AO30"));
        assertThat(spec.fixed()).containsEntry("AO30", 0.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"MONTHLY", "DAILY"})
    void decidesOnlyThePartsThatAreOpen(Frequency frequency) {
        RandomGenerator random = new SplittableRandom(1);
        TimeSeries series =
                map(withPriceAndBlip(walk(frequency, random), 1, 12, random), (t, x) -> Math.exp(0.02 * t + 0.05 * x));
        ModelSpec stated = ModelSpec.arima(2, 1, 0);
        ModelRequest closed = ModelRequest.of(stated);
        assertThat(DIAGNOSTICS.choose(series, closed).model().spec()).isEqualTo(stated);
        assertThat(DIAGNOSTICS.choose(series, closed).notes()).isEmpty();
        assertThat(DIAGNOSTICS
                        .choose(series, closed.choosing(Part.TRANSFORM))
                        .model()
                        .spec())
                .isEqualTo(stated.withTransform(Transform.log()));

        ModelRequest ordersAlone = ModelRequest.of(ModelSpec.arima(0, 0, 0)).choosing(Part.ORDERS);
        ModelSpec spec = DIAGNOSTICS.choose(series, ordersAlone).model().spec();
        assertThat(spec.isDifferenced()).isTrue();
        assertThat(spec.transform()).isEqualTo(Transform.none());
        assertThat(spec.regressionTerms()).isEmpty();
        assertThat(spec.modelsShocks()).isFalse();
    }

    @Test
    void triesNoSeasonalTermsOnTwoCycles() {
        TimeSeries series = airline(new SplittableRandom(1)).slice(0, 24);
        assertThat(DIAGNOSTICS.choose(series, UNTRANSFORMED).model().spec().isSeasonal())
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"YEARLY", "MONTHLY", "WEEKLY", "DAILY", "HOURLY"})
    void givesAFewValuesTheirMean(Frequency frequency) {
        TimeSeries series = TimeSeries.of(3, 5, 4, 6).withTimeline(timeline(frequency));
        ModelChoice choice = DIAGNOSTICS.choose(series, UNTRANSFORMED);
        assertThat(choice.model().spec()).isEqualTo(ModelSpec.arima(0, 0, 0));
        assertThat(choice.notes()).isNotEmpty();
    }

    @Test
    void theChosenModelIsWhatAFitOfItsSpecificationGives() {
        ModelChoice choice = DIAGNOSTICS.choose(airline(new SplittableRandom(1)), UNTRANSFORMED);
        assertThat(choice.model().logLikelihood())
                .isEqualTo(DIAGNOSTICS
                        .estimator()
                        .fit(choice.model().series(), choice.model().spec())
                        .logLikelihood());
    }

    private static <T> void assertMostly(
            T truth, Function<ModelSpec, T> part, ModelRequest request, Function<RandomGenerator, TimeSeries> source) {
        List<T> chosen = new ArrayList<>();
        for (int seed = 1; seed <= DRAWS && Collections.frequency(chosen, truth) < MOST; seed++) {
            TimeSeries series = source.apply(new SplittableRandom(seed));
            chosen.add(part.apply(DIAGNOSTICS.choose(series, request).model().spec()));
        }
        assertThat(Collections.frequency(chosen, truth))
                .as("draws that get %s, among %s", truth, chosen)
                .isEqualTo(MOST);
    }

    private static Timeline timeline(Frequency frequency) {
        return Timeline.of(frequency, LocalDateTime.of(1801, 1, 1, 0, 0));
    }

    private static TimeSeries draw(
            Frequency frequency, String model, int length, RandomGenerator random, double... coefficients) {
        Timeline timeline = timeline(frequency);
        ArimaProcess process = ArimaProcess.of(ModelSpec.parse(model), timeline.naturalPeriod())
                .withCoefficients(coefficients);
        return TimeSeries.of(process.simulate(length, random))
                .withTimeline(timeline)
                .withPeriod(timeline.naturalPeriod());
    }

    private static TimeSeries walk(Frequency frequency, RandomGenerator random) {
        return draw(frequency, "(0 1 1)", 200, random, -0.4);
    }

    private static TimeSeries airline(RandomGenerator random) {
        return draw(Frequency.MONTHLY, AIRLINE, 144, random, -0.4, -0.6);
    }

    /** Student's t with 3 degrees of freedom. */
    private static TimeSeries studentNoise(RandomGenerator random) {
        return map(draw(Frequency.YEARLY, "(0 0 0)", 600, random), (t, x) -> {
            double chiSquared = 2 * random.nextExponential() + Math.pow(random.nextGaussian(), 2);
            return x / Math.sqrt(chiSquared / 3);
        });
    }

    private static TimeSeries withPriceAndBlip(TimeSeries series, double effect, double blip, RandomGenerator random) {
        double[] price = new double[series.length()];
        Arrays.setAll(price, t -> random.nextGaussian());
        return map(series, (t, x) -> x + effect * price[t] + (t == 80 ? blip : 0))
                .withCovariate(ProposingChecks.PRICE, price);
    }

    private static TimeSeries map(TimeSeries series, Change change) {
        double[] values = series.values();
        Arrays.setAll(values, t -> change.apply(t, values[t]));
        return series.withValues(values);
    }

    private interface Change {
        double apply(int t, double value);
    }
}
