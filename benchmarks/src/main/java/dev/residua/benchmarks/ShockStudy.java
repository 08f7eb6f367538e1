package dev.residua.benchmarks;

import dev.residua.core.Advice;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the models of the shocks: the advice for a plain model, and the verdict and intervals of the right one. */
public final class ShockStudy {
    private static final int HORIZON = 12;
    private static final int BURN_IN = 240;
    private static final List<Case> CASES = List.of(
            new Case("GARCH(0.15, 0.8)", 250, "variance=garch", 0.15, 0.8, 0, t -> 1),
            new Case("ARCH(0.5)", 100, "variance=garch", 0.5, 0, 0, t -> 1),
            new Case("σ doubles each winter", 144, "variance=seasonal", 0, 0, 0, t -> t % 12 < 3 ? 2 : 1),
            new Case("σ doubles in the middle third", 120, "variance=break", 0, 0, 0, t -> t >= 40 && t < 80 ? 2 : 1),
            new Case("σ jumps by 60% midway", 150, "variance=break", 0, 0, 0, t -> t >= 75 ? 1.6 : 1),
            new Case("σ doubles over the series", 100, "variance=trend", 0, 0, 0, t -> Math.exp(t / 130.0)),
            new Case("t(4)", 100, "shocks=t", 0, 0, 4, t -> 1),
            new Case("GARCH(0.1, 0.85) with t(5)", 500, "variance=garch shocks=t", 0.1, 0.85, 5, t -> 1));

    private ShockStudy() {}

    /** AR(1) with 0.6, whose shocks are GARCH times a known scale; a {@code df} of 0 stands for normal ones. */
    private record Case(
            String name, int length, String truth, double alpha, double beta, int df, IntToDoubleFunction scale) {
        ModelSpec spec() {
            return ModelSpec.parse("(1 0 0) " + truth);
        }

        Draw draw(RandomGenerator random) {
            double[] values = new double[length + HORIZON];
            double[] deviations = new double[values.length];
            double variance = 1;
            double level = 0;
            for (int t = -BURN_IN; t < values.length; t++) {
                double shock = Math.sqrt(variance) * random.nextGaussian();
                if (df > 0) {
                    shock *= Math.sqrt((df - 2)
                            / DoubleStream.generate(random::nextGaussian)
                                    .limit(df)
                                    .map(z -> z * z)
                                    .sum());
                }
                level = 0.6 * level + scale.applyAsDouble(Math.max(0, t)) * shock;
                if (t >= 0) {
                    values[t] = level;
                    deviations[t] = scale.applyAsDouble(t) * Math.sqrt(variance);
                }
                variance = 1 - alpha - beta + alpha * shock * shock + beta * variance;
            }
            return new Draw(TimeSeries.of(values).withPeriod(12), TimeSeries.of(deviations));
        }
    }

    private record Draw(TimeSeries values, TimeSeries deviations) {}

    private record Interval(int step, double trueDeviation, boolean covers, boolean plainCovers) {}

    /** Takes {@code advice}, {@code verdict} or {@code intervals}, the number of series, a seed, and optionally a pattern for the cases' names. */
    public static void main(String[] arguments) {
        Diagnostics diagnostics = Diagnostics.discover().withThreads(1);
        SplittableRandom seeds = new SplittableRandom(Long.parseLong(arguments[2]));
        for (Case each : CASES) {
            List<Draw> draws = Stream.generate(() -> each.draw(seeds.split()))
                    .limit(Integer.parseInt(arguments[1]))
                    .toList();
            if (arguments.length > 3 && !each.name().matches(arguments[3])) {
                continue;
            }
            System.out.println("| " + each.name() + ", n = " + each.length() + " | "
                    + switch (arguments[0]) {
                        case "advice" -> advice(each, draws, diagnostics);
                        case "verdict" ->
                            percent(
                                    draws.parallelStream()
                                            .map(draw -> diagnostics
                                                    .run(draw.values().slice(0, each.length()), each.spec())
                                                    .verdict()
                                                    .level())
                                            .toList(),
                                    Verdict.Level.ADEQUATE::equals);
                        case "intervals" -> intervals(each, draws, diagnostics.estimator());
                        default -> throw new IllegalArgumentException("choose advice, verdict or intervals");
                    }
                    + " |");
        }
    }

    /** Gives the per cent caught, the per cent of those whose first advice is right, and what else comes first. */
    private static String advice(Case each, List<Draw> draws, Diagnostics diagnostics) {
        List<String> firsts = draws.parallelStream()
                .map(draw -> diagnostics.run(draw.values().slice(0, each.length()), ModelSpec.arima(1, 0, 0)))
                .filter(diagnosis -> diagnosis.verdict().level() != Verdict.Level.ADEQUATE)
                .map(diagnosis -> diagnosis.advice().stream()
                        .findFirst()
                        .map(ShockStudy::kind)
                        .orElse("none"))
                .toList();
        Map<String, Long> others = firsts.stream()
                .filter(kind -> !each.truth().contains(kind))
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
        return Numbers.fixed(100.0 * firsts.size() / draws.size(), 1) + " | " + percent(firsts, each.truth()::contains)
                + " | " + others;
    }

    private static String kind(Advice advice) {
        return advice.model()
                .filter(ModelSpec::modelsShocks)
                .map(spec -> spec.shocks() == Shocks.NORMAL
                        ? "variance=" + spec.variance().kind().name().toLowerCase(Locale.ROOT)
                        : "shocks=" + spec.shocks())
                .orElse(advice.causeId());
    }

    /** Gives the coverage one step ahead in the calmest and the wildest quarter, that of a plain model, and that of the last step. */
    private static String intervals(Case each, List<Draw> draws, ModelEstimator estimator) {
        List<Interval> all = IntStream.range(0, draws.size())
                .parallel()
                .boxed()
                .flatMap(i -> {
                    Draw draw = draws.get(i);
                    TimeSeries past = draw.values().slice(0, each.length() - i % 12);
                    FittedModel model = estimator.fit(past, each.spec());
                    Forecast forecast = model.forecast(HORIZON).withEstimationError();
                    Forecast plain = model.withShocks(Variance.constant(), Shocks.NORMAL)
                            .forecast(HORIZON)
                            .withEstimationError();
                    return Stream.of(1, HORIZON).map(step -> {
                        double value = draw.values().value(past.length() + step - 1);
                        return new Interval(
                                step,
                                draw.deviations().value(past.length() + step - 1),
                                covers(forecast, step, value),
                                covers(plain, step, value));
                    });
                })
                .toList();
        List<Interval> next = all.stream()
                .filter(interval -> interval.step() == 1)
                .sorted(Comparator.comparingDouble(Interval::trueDeviation))
                .toList();
        List<Interval> calm = next.subList(0, next.size() / 4);
        List<Interval> wild = next.subList(next.size() - calm.size(), next.size());
        return String.join(
                " | ",
                percent(calm, Interval::covers),
                percent(wild, Interval::covers),
                percent(calm, Interval::plainCovers),
                percent(wild, Interval::plainCovers),
                percent(all.stream().filter(interval -> interval.step() > 1).toList(), Interval::covers));
    }

    private static boolean covers(Forecast forecast, int step, double value) {
        return forecast.lower(step, 0.95) <= value && value <= forecast.upper(step, 0.95);
    }

    private static <T> String percent(List<T> items, Predicate<T> holds) {
        return Numbers.fixed(100.0 * items.stream().filter(holds).count() / items.size(), 1);
    }
}
