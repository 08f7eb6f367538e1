package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.report.effects.Effect;
import dev.residua.report.effects.Effect.Standing;
import dev.residua.report.effects.Effect.Topic;
import dev.residua.report.effects.Effects;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How often the intervals of "What the model says" cover a known effect, and how often it states a false one. */
public final class EffectStudy {
    private static final Diagnostics DIAGNOSTICS = Diagnostics.discover().withThreads(1);
    private static final int MONTHS = 120;
    private static final int DAYS = 1100;
    private static final Timeline DAILY = Timeline.of(Frequency.DAILY, LocalDateTime.of(2018, 1, 1, 0, 0));
    private static final String AIRLINE = "(0 1 1)(0 1 1)";
    private static final String AUTOMATIC = "automatic";
    private static final String SHIFT = "January 2015";

    private final int runs;
    private final SplittableRandom random;

    private EffectStudy(int runs, long seed) {
        this.runs = runs;
        random = new SplittableRandom(seed);
    }

    /** Takes the number of series for each row, that for the rows of the automatic model, and a seed. */
    public static void main(String[] arguments) {
        long seed = Long.parseLong(arguments[2]);
        EffectStudy stated = new EffectStudy(Integer.parseInt(arguments[0]), seed);
        System.out.println("| effect | errors | model | covered, % |");
        stated.coverCoefficients();
        stated.coverMeasured();
        System.out.println("| series | model | given a clear effect, % | and no warning, % | series by topic |");
        stated.claims(Errors.NOISE, AIRLINE);
        stated.claims(Errors.WALK, AIRLINE);
        stated.claims(Errors.NOISE, "(0 0 0) seasonal");
        stated.claims(Errors.NOISE, "(0 0 0) td");
        stated.claims(Errors.NOISE, "(2 0 2)");
        stated.claims(Errors.WALK, "(0 1 0) drift");
        stated.claims(Errors.WALK, "(1 0 0) drift");
        EffectStudy automatic = new EffectStudy(Integer.parseInt(arguments[1]), seed);
        automatic.claims(Errors.NOISE, AUTOMATIC);
        automatic.claims(Errors.WALK, AUTOMATIC);
    }

    private void coverCoefficients() {
        IntToDoubleFunction step = t -> t < MONTHS / 2 ? 0 : 1;
        IntToDoubleFunction fading = t -> step.applyAsDouble(t) * Math.pow(0.7, t - MONTHS / 2.0);
        cover(
                "shift",
                Errors.WALK,
                "(0 1 1) LS2015-01",
                SHIFT,
                -10,
                e -> monthly(t -> e[t] - 10 * step.applyAsDouble(t)));
        cover(
                "shift",
                Errors.WALK,
                AIRLINE + " log LS2015-01",
                SHIFT,
                -20,
                e -> monthly(t -> Math.exp(e[t] / 50 + december(t) / 50) * (1 - 0.2 * step.applyAsDouble(t))));
        cover(
                "shift",
                Errors.NOISE,
                "(0 0 0) sqrt LS2015-01",
                SHIFT,
                -36,
                e -> monthly(t -> Math.pow(20 - 4 * step.applyAsDouble(t) + e[t], 2)));
        cover(
                "shift",
                Errors.NOISE,
                "(0 0 0) transform=logit LS2015-01",
                SHIFT,
                25,
                e -> monthly(t -> 100 / (1 + Math.exp(-Math.log(3) * step.applyAsDouble(t) - e[t] / 5))));
        cover(
                "shift",
                Errors.POISSON,
                "(0 0 0) shocks=counts LS2015-01",
                SHIFT,
                4,
                e -> monthly(t -> poisson(2 + 4 * step.applyAsDouble(t))));
        cover(
                "temporary change",
                Errors.NOISE,
                "(0 0 0) TC2015-01",
                SHIFT,
                10,
                e -> monthly(t -> e[t] + 10 * fading.applyAsDouble(t)));
        cover("column in millions", Errors.WALK, "(0 1 1) x", " in x ", 2, e -> {
            double[] x = random.doubles(MONTHS, 0, 1e7).toArray();
            return monthly(t -> e[t] + 2e-6 * x[t]).withCovariate("x", x);
        });
        cover(
                "Christmas Day",
                Errors.NOISE,
                "(0 0 0) log holidays[christmas]",
                "Christmas Day",
                -50,
                e -> daily(t -> Math.exp(e[t] / 10) * (isChristmas(t) ? 0.5 : 1)));
        cover("December", Errors.WALK, "(0 1 0) seasonal", "December", 11, e -> monthly(t -> e[t] + december(t)));
        cover("growth", Errors.WALK, "(0 1 0) drift", "year", 6, e -> monthly(t -> e[t] + t / 2.0));
    }

    private void coverMeasured() {
        for (Errors errors : List.of(Errors.NOISE, Errors.WALK)) {
            Function<double[], TimeSeries> seasonal = e -> monthly(t -> e[t] + december(t) + t / 2.0);
            cover("December", errors, AIRLINE, "December", 11, seasonal);
            cover("December", errors, "(1 0 0)(0 1 1) mean", "December", 11, seasonal);
            cover("Fridays", errors, AIRLINE, "Fridays", 6, e -> daily(t -> e[t] + (t % 7 == 4 ? 7 : 0)));
            cover("growth", errors, AIRLINE, "year since", 6, seasonal);
        }
    }

    private void cover(
            String effect,
            Errors errors,
            String model,
            String words,
            double truth,
            Function<double[], TimeSeries> make) {
        long covered = IntStream.range(0, runs)
                .mapToObj(run -> effects(make.apply(draw(errors)), model).all().stream()
                        .filter(each -> each.sentence().contains(words))
                        .findFirst()
                        .orElseThrow()
                        .size())
                .filter(size -> size.lower() <= truth && truth <= size.upper())
                .count();
        System.out.printf(Locale.ROOT, "| %s | %s | `%s` | %.1f |%n", effect, errors, model, 100.0 * covered / runs);
    }

    private void claims(Errors errors, String model) {
        Map<Topic, Integer> byTopic = new EnumMap<>(Topic.class);
        int any = 0;
        int unwarned = 0;
        for (int run = 0; run < runs; run++) {
            double[] e = draw(errors);
            Effects effects = effects(monthly(t -> 100 + e[t]), model);
            List<Topic> topics = effects.all().stream()
                    .filter(effect -> effect.standing() == Standing.CLEAR)
                    .map(Effect::topic)
                    // Noise does have an average level, but a random walk has none.
                    .filter(topic -> topic != Topic.LEVEL || errors == Errors.WALK)
                    .distinct()
                    .toList();
            topics.forEach(topic -> byTopic.merge(topic, 1, Integer::sum));
            boolean isWarned = effects.notes().stream().anyMatch(note -> note.contains("random walk"));
            any += topics.isEmpty() ? 0 : 1;
            unwarned += topics.isEmpty() || isWarned ? 0 : 1;
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | `%s` | %.1f | %.1f | %s |%n",
                errors,
                model,
                100.0 * any / runs,
                100.0 * unwarned / runs,
                byTopic);
    }

    private static Effects effects(TimeSeries series, String model) {
        FittedModel fitted = model.equals(AUTOMATIC)
                ? DIAGNOSTICS.choose(series).model()
                : DIAGNOSTICS.estimator().fit(series, ModelSpec.parse(model));
        return Effects.of(fitted);
    }

    private double[] draw(Errors errors) {
        double[] values =
                IntStream.range(0, DAYS).mapToDouble(t -> random.nextGaussian()).toArray();
        if (errors == Errors.WALK) {
            Arrays.parallelPrefix(values, Double::sum);
        }
        return values;
    }

    private int poisson(double mean) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** December lies 11 above the average of the year. */
    private static double december(int t) {
        return t % 12 == 11 ? 12 : 0;
    }

    private static boolean isChristmas(int t) {
        return MonthDay.from(DAILY.dateTime(t)).equals(MonthDay.of(Month.DECEMBER, 25));
    }

    private static TimeSeries monthly(IntToDoubleFunction value) {
        return TimeSeries.of(IntStream.range(0, MONTHS).mapToDouble(value).toArray())
                .withTimeline(Timeline.monthly(2010, 1));
    }

    private static TimeSeries daily(IntToDoubleFunction value) {
        return TimeSeries.of(IntStream.range(0, DAYS).mapToDouble(value).toArray())
                .withTimeline(DAILY);
    }

    private enum Errors {
        NOISE,
        WALK,
        POISSON
    }
}
