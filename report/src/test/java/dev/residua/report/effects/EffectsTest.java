package dev.residua.report.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The coefficients are supplied, so each sentence follows from them by arithmetic. */
class EffectsTest {
    private static final int LENGTH = 120;
    private static final ModelSpec PLAIN = ModelSpec.arima(0, 0, 0).withMean(false);
    private static final ModelSpec WALK = ModelSpec.arima(0, 1, 0);

    private static double[] tabulate(IntToDoubleFunction value) {
        return IntStream.range(0, LENGTH).mapToDouble(value).toArray();
    }

    private static TimeSeries around(IntToDoubleFunction level) {
        Random random = new Random(1);
        return TimeSeries.of(tabulate(t -> level.applyAsDouble(t) + random.nextGaussian()));
    }

    private static TimeSeries monthly(IntToDoubleFunction level) {
        return around(level).withTimeline(Timeline.monthly(2010, 1));
    }

    private static Effect first(Effects effects, Effect.Topic topic) {
        return effects.all().stream()
                .filter(effect -> effect.topic() == topic)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> sentences(FittedModel.Builder model) {
        return Effects.of(model.build()).all().stream().map(Effect::sentence).toList();
    }

    private static Regressor marking(String name, IntPredicate days) {
        return new Plugged(name, t -> days.test(t) ? 1 : 0, () -> List.of(Meaning.occasion(name, days)));
    }

    private static FittedModel.Builder feastAmongHolidays() {
        ModelSpec spec = PLAIN.plus(marking("holiday", t -> t % 10 == 0), marking("feast", t -> t % 40 == 0));
        return FittedModel.builder(around(t -> 0), spec)
                .coefficient("plugged[holiday]", -20, 3)
                .coefficient("plugged[feast]", -30, 5);
    }

    @Test
    void aTotalHasTheVarianceOfTheSum() {
        // The variance of the sum is 9 + 25 - 2 * 9 = 16.
        assertThat(sentences(feastAmongHolidays().covariance(() -> new double[][] {{9, -9}, {-9, 25}})))
                .containsExactly("Feast is 50 lower (95%: 42 to 58).", "Holiday is usually 20 lower (95%: 14 to 26).");
    }

    @Test
    void withoutCovariancesATotalHasNoInterval() {
        assertThat(sentences(feastAmongHolidays()))
                .containsExactly("Feast is 50.0 lower (no interval).", "Holiday is usually 20 lower (95%: 14 to 26).");
        assertThat(Effects.of(feastAmongHolidays().build()).notes()).anyMatch(note -> note.contains("covariances"));
    }

    @Test
    void aShiftIsSaidToStayOnlyIfTheDataDo() {
        ModelSpec spec = WALK.plus(Regressor.parse("LS41"));
        String fell = "The level fell by 20 at observation 41 (95%: 16 to 24)";
        assertThat(sentences(
                        FittedModel.builder(around(t -> t < 40 ? 20 : 0), spec).coefficient("LS41", -20, 2)))
                .containsExactly(fell + ", and stayed there.");
        TimeSeries recovering = around(t -> t < 40 ? 20 : Math.min(20, t - 40));
        assertThat(sentences(FittedModel.builder(recovering, spec).coefficient("LS41", -20, 2)))
                .containsExactly(fell + ", but has since come more than halfway back.");
        TimeSeries backAtTheEnd = around(t -> t < 40 || t >= 108 ? 20 : 0);
        assertThat(sentences(FittedModel.builder(backAtTheEnd, spec).coefficient("LS41", -20, 2)))
                .containsExactly(fell + ", but has since come more than halfway back.");
        TimeSeries backForAWhile = around(t -> t < 40 || (t >= 50 && t < 80) ? 20 : 0);
        assertThat(sentences(FittedModel.builder(backForAWhile, spec).coefficient("LS41", -20, 2)))
                .containsExactly(fell + ".");
        ModelSpec late = WALK.plus(Regressor.parse("LS119"));
        assertThat(sentences(FittedModel.builder(around(t -> t < 118 ? 20 : 0), late)
                                .coefficient("LS119", -20, 2))
                        .get(0))
                .endsWith("It is too early to tell whether that will last.");
    }

    @Test
    void aShiftStartsFromTheLevelThatAnEarlierOneLeft() {
        TimeSeries series = TimeSeries.of(tabulate(t -> t >= 60 && t < 62 ? 25 : 100 + 1e-6 * (t % 2)));
        ModelSpec spec = WALK.withTransform(Transform.sqrt()).plus(Regressor.parse("LS61"), Regressor.parse("LS63"));
        assertThat(sentences(FittedModel.builder(series, spec)
                        .coefficient("LS61", -5)
                        .coefficient("LS63", 5)))
                .containsExactly(
                        "The level fell by 75% at observation 61 (no interval).",
                        "The level rose by 300% at observation 63 (no interval), and stayed there.");
    }

    @Test
    void anOutlierInTheFutureIsNotSaidToHaveHappened() {
        ModelSpec spec = WALK.plus(Regressor.parse("AO2020-04")).withFixed("AO2020-04", 5);
        assertThat(sentences(FittedModel.builder(monthly(t -> 0), spec))).isEmpty();
    }

    @Test
    void growthThatAMeanCarriesIsNoSeason() {
        ModelSpec spec = PLAIN.withSeasonal(0, 1, 0).withMean(true);
        Effects effects = Effects.of(FittedModel.builder(monthly(t -> 10 * t + (t % 12 == 5 ? 24 : 0)), spec)
                .coefficient("mean", 120)
                .build());
        Effect highest = first(effects, Effect.Topic.CYCLE);
        assertThat(highest.sentence()).contains("highest in June");
        assertThat(highest.size().value()).isCloseTo(22, within(1.0));
    }

    @Test
    void seasonsAreMeasuredAfterTheirLatestChange() {
        ModelSpec spec = PLAIN.withSeasonal(0, 1, 0).plus(Regressor.parse("SLS2015-12"));
        TimeSeries series = monthly(t -> t >= 71 && t % 12 == 11 ? 48 : 0);
        Effects effects = Effects.of(
                FittedModel.builder(series, spec).coefficient("SLS2015-12", 48).build());
        assertThat(first(effects, Effect.Topic.CYCLE).size().value()).isCloseTo(44, within(2.0));
    }

    @Test
    void theGrowthOfAFewWeeksIsNotGivenPerYear() {
        TimeSeries days = TimeSeries.of(IntStream.range(0, 800)
                        .mapToDouble(t -> t + t % 2 * 1e-3)
                        .toArray())
                .withTimeline(
                        Timeline.of(Frequency.DAILY, LocalDate.of(2020, 1, 1).atStartOfDay()))
                .withPeriod(1);
        assertThat(sentences(FittedModel.builder(days, ModelSpec.arima(0, 2, 0))))
                .singleElement(STRING)
                .startsWith("The level has risen by 7.000 a week since");
    }

    @Test
    void aTrendBesideARootNearOneComesWithAWarning() {
        FittedModel.Builder model = FittedModel.builder(around(t -> t), ModelSpec.parse("(1 0 0) drift"))
                .coefficient("mean", 0, 1)
                .coefficient("drift", 1, 0.1);
        assertThat(Effects.of(model.coefficient("ar1", 0.9).build()).notes()).anyMatch(note -> note.contains("walk"));
        assertThat(Effects.of(model.coefficient("ar1", 0.7).build()).notes()).isEmpty();
    }

    @Test
    void outliersAtOneDateAreAddedUp() {
        ModelSpec spec = WALK.plus(Regressor.parse("LS41"), Regressor.parse("TC41"));
        assertThat(sentences(FittedModel.builder(around(t -> 0), spec)
                        .coefficient("LS41", -50)
                        .coefficient("TC41", 30)
                        .covariance(() -> new double[][] {{9, -9}, {-9, 25}})))
                .containsExactly(
                        "The lasting part of the change at observation 41 was a fall of 50 (95%: 44 to 56).",
                        "Values fell by 20 at observation 41 (95%: 12 to 28), which is the total of 2 outliers.");
    }

    @Test
    void aRampIsStatedWholeAndAFixedCoefficientHasNoInterval() {
        ModelSpec spec = WALK.plus(Regressor.ramp("10", "30")).withFixed("RP10..30", 100);
        assertThat(sentences(FittedModel.builder(around(t -> 0), spec)))
                .containsExactly(
                        "The level rose by 2,000 between observation 10 and observation 30 (fixed, not estimated).");
    }

    @Test
    void aColumnMovesByAStepThatSuitsIt() {
        TimeSeries series = around(t -> 100)
                .withCovariate("budget", tabulate(t -> 50.0 * t))
                .withCovariate("promo", tabulate(t -> t % 2))
                .withCovariate("sky[rain]", tabulate(t -> t % 3 == 0 ? 1 : 0));
        ModelSpec spec = WALK.withTransform(Transform.log())
                .plus(Regressor.column("budget"), Regressor.column("promo"), Regressor.column("sky"));
        assertThat(sentences(FittedModel.builder(series, spec)
                        .coefficient("budget", Math.log(1.5) / 1000, 0.1 / 1960)
                        .coefficient("promo", 0.01, 0.1)
                        .coefficient("sky[rain]", Math.log(0.8), 0.1 / 1.96)))
                .containsExactly(
                        "A rise of 1,000 in budget raises values by 50% (95%: 36 to 66%).",
                        "When sky is “rain”, values are 20% lower than in the base category (95%: 12 to 28%).",
                        "The effect of promo cannot be told from zero (95%: -17 to +23%).");
    }

    @Test
    void aTermOfAColumnIsReadFromItsValues() {
        TimeSeries series = around(t -> 100).withCovariate("price", tabulate(t -> 1 + t));
        ModelSpec logs = WALK.withTransform(Transform.log()).plus(new OfPrice(t -> Math.log(1 + t)));
        // 1.1 to the power of -2 is 0.826.
        assertThat(sentences(FittedModel.builder(series, logs).coefficient("plugged[price]", -2)))
                .containsExactly("A rise of 10% in price lowers values by 17% (no interval).");
        ModelSpec bent = WALK.plus(new OfPrice(t -> Math.abs(1 + t - 40)));
        assertThat(sentences(FittedModel.builder(series, bent).coefficient("plugged[price]", 10)))
                .containsExactly(
                        "A rise in price from 13 to 40 lowers values by 270 (no interval).",
                        "A rise in price from 40 to 108 raises values by 680 (no interval).");
    }

    @Test
    void aRegressorThatFailsToDescribeItselfIsStillReported() {
        Meaning broken = Meaning.occasion("never", t -> {
            throw new IllegalStateException("no calendar");
        });
        ModelSpec spec = PLAIN.plus(new Plugged("odd", t -> t % 2, () -> List.of(broken)));
        FittedModel.Builder model = FittedModel.builder(around(t -> 0), spec).coefficient("plugged[odd]", 20, 3);
        assertThat(sentences(model)).containsExactly("When plugged[odd] is 1, values are 20 higher (95%: 14 to 26).");
        assertThat(Effects.of(model.build()).notes()).anyMatch(note -> note.contains("no calendar"));
    }

    @Test
    void noiseIsSeldomGivenASeasonalPeak() {
        Random random = new Random(2);
        ModelSpec spec = PLAIN.withSeasonal(0, 1, 0);
        long claims = IntStream.range(0, 200)
                .mapToObj(run ->
                        TimeSeries.of(tabulate(t -> random.nextGaussian())).withPeriod(12))
                .filter(series -> sentences(FittedModel.builder(series, spec)).size() > 1)
                .count();
        // At a rate of 5%, 200 series give more than 20 once in a thousand times.
        assertThat(claims).isBetween(1L, 20L);
    }

    @Test
    void aRootThatAMovingAverageCancelsIsNoCycle() {
        FittedModel.Builder model = FittedModel.builder(
                        around(t -> 0), ModelSpec.arima(2, 0, 2).withMean(false))
                .coefficient("ar1", 0.9)
                .coefficient("ar2", -0.81);
        assertThat(sentences(model.coefficient("ma1", 0).coefficient("ma2", 0)))
                .containsExactly("Values swing in uneven cycles of about 6.00 steps (no interval).");
        assertThat(sentences(model.coefficient("ma1", -0.88).coefficient("ma2", 0.78)))
                .isEmpty();
        // These roots leave a peak ten times as high as its surroundings, but too narrow to hold much variance.
        model.coefficient("ar1", 0.99).coefficient("ar2", -0.98);
        assertThat(sentences(model.coefficient("ma1", -0.965).coefficient("ma2", 0.93)))
                .isEmpty();
    }

    private static class Plugged extends Regressor {
        private final IntToDoubleFunction values;
        private final Supplier<List<Meaning>> meanings;

        Plugged(String name, IntToDoubleFunction values, Supplier<List<Meaning>> meanings) {
            super("plugged", name);
            this.values = values;
            this.meanings = meanings;
        }

        @Override
        public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
            return new double[][] {tabulate(values)};
        }

        @Override
        public List<Meaning> meanings(TimeSeries series) {
            return meanings.get();
        }
    }

    private static final class OfPrice extends Plugged {
        OfPrice(IntToDoubleFunction values) {
            super("price", values, List::of);
        }

        @Override
        public Regressor underlying() {
            return Regressor.column("price");
        }
    }
}
