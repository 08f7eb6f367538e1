package dev.residua.benchmarks;

import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.check.Status;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** How often the verdict on a backtest objects to sound forecasts, and to faulty ones. Takes the runs, a seed and a filter. */
public final class BacktestStudy {
    private static final int WARM_UP = 30;
    /** The mean of the rare counts, so that their usual value is zero. */
    private static final double LEVEL = 0.6;

    private static final int DRAWS_FOR_BOUNDS = 100_000;

    /** An AR(1), how it is forecast, and from where. */
    private static final class Design {
        double phi = 0.7;
        int origins = 60;
        int horizon = 4;
        int longestStep = 1;
        double gaps;
        int series = 1;
        double common;
        Shock shock = RandomGenerator::nextGaussian;
        double bias;
        double width = 1;
        double believedPhi = Double.NaN;
    }

    private interface Shock {
        double draw(RandomGenerator random);
    }

    private BacktestStudy() {}

    /** Prints a row for each design. */
    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
        long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
        Diagnostics diagnostics = Diagnostics.discover();
        System.out.println("| backtest | objects | first cause | failed checks |\n|---|--:|---|---|");
        designs().forEach((name, change) -> {
            if (args.length < 3 || name.matches(".*(" + args[2] + ").*")) {
                Design design = new Design();
                change.accept(design);
                study(name, design, diagnostics, runs, new SplittableRandom(31 * seed + name.hashCode()));
            }
        });
    }

    private static Map<String, Consumer<Design>> designs() {
        Map<String, Consumer<Design>> all = new LinkedHashMap<>();
        Consumer<Design> heavy = d -> d.shock = BacktestStudy::student3;
        Consumer<Design> skewed = d -> d.shock = random -> random.nextExponential() - 1;
        Consumer<Design> walk = d -> {
            d.phi = 1;
            d.horizon = 12;
        };
        all.put("sound", d -> {});
        all.put("sound, 8 origins", d -> d.origins = 8);
        all.put("sound, random walk, horizon 12", walk);
        all.put("sound, random walk, horizon 12, 20 origins", walk.andThen(d -> d.origins = 20));
        all.put(
                "sound, uneven origins and 15% gaps",
                d -> {
                    d.longestStep = 4;
                    d.gaps = 0.15;
                });
        all.put("sound, t(3) shocks", heavy);
        all.put("sound, exponential shocks", skewed);
        all.put("sound, rare counts", d -> {
            d.phi = 0;
            d.shock = random -> (random.nextDouble() < 0.2 ? random.nextInt(1, 6) : 0) - 0.6;
        });
        for (int origins : new int[] {3, 10}) {
            for (double common : new double[] {0, 0.5}) {
                all.put("sound pool, " + origins + " origins, correlation " + common, pool(origins, common));
            }
        }
        all.put(
                "sound pool, 5 origins, correlation 0.2, t(3) shocks",
                pool(5, 0.2).andThen(heavy));
        all.put("sound pool, 5 origins, exponential shocks", pool(5, 0).andThen(skewed));
        all.put("bias of 0.6", d -> d.bias = 0.6);
        all.put("intervals 0.6 as wide", d -> d.width = 0.6);
        all.put("intervals twice as wide", d -> d.width = 2);
        all.put("coefficient 0.1 for 0.7", d -> {
            d.believedPhi = 0.1;
            d.width = 1.15;
        });
        all.put("faulty pool, 5 origins, bias of 0.3", pool(5, 0).andThen(d -> d.bias = 0.3));
        all.put("faulty pool, 5 origins, intervals 0.7 as wide", pool(5, 0).andThen(d -> d.width = 0.7));
        all.put("faulty pool, 5 origins, coefficient 0.1", pool(5, 0).andThen(d -> d.believedPhi = 0.1));
        return all;
    }

    private static Consumer<Design> pool(int origins, double common) {
        return d -> {
            d.series = 100;
            d.origins = origins;
            d.common = common;
        };
    }

    private static double student3(RandomGenerator random) {
        double squares = Math.pow(random.nextGaussian(), 2) + 2 * random.nextExponential();
        return random.nextGaussian() / Math.sqrt(squares);
    }

    private static void study(String name, Design design, Diagnostics diagnostics, int runs, RandomGenerator random) {
        double[][] bounds = bounds(design, random);
        Map<String, Integer> causes = new TreeMap<>();
        Map<String, Integer> failed = new TreeMap<>();
        int objections = 0;
        for (int run = 0; run < runs; run++) {
            Diagnosis diagnosis = diagnostics.run(draw(design, bounds, random));
            objections += diagnosis.verdict().level() == Verdict.Level.ADEQUATE ? 0 : 1;
            diagnosis.advice().stream().limit(1).forEach(first -> causes.merge(first.causeId(), 1, Integer::sum));
            for (CheckOutcome check : diagnosis.checks()) {
                if (check.status() == Status.FAIL || check.status() == Status.ERROR) {
                    failed.merge(check.toString(), 1, Integer::sum);
                }
            }
        }
        System.out.printf(Locale.ROOT, "| %s | %.1f%% | %s | %s |%n", name, 100.0 * objections / runs, causes, failed);
    }

    /** The true 95% bounds of the error at each horizon, by simulation. */
    private static double[][] bounds(Design design, RandomGenerator random) {
        double[][] errors = new double[design.horizon][DRAWS_FOR_BOUNDS];
        for (int draw = 0; draw < DRAWS_FOR_BOUNDS; draw++) {
            double error = 0;
            for (int h = 0; h < design.horizon; h++) {
                error = design.phi * error + shock(design, design.shock.draw(random), random);
                errors[h][draw] = error;
            }
        }
        int tail = DRAWS_FOR_BOUNDS / 40;
        return Arrays.stream(errors)
                .map(each -> Arrays.stream(each).sorted().toArray())
                .map(each -> new double[] {each[tail], each[DRAWS_FOR_BOUNDS - tail]})
                .toArray(double[][]::new);
    }

    private static double shock(Design design, double shared, RandomGenerator random) {
        return Math.sqrt(design.common) * shared + Math.sqrt(1 - design.common) * design.shock.draw(random);
    }

    private static List<Backtest> draw(Design design, double[][] bounds, RandomGenerator random) {
        int[] origins = new int[design.origins];
        for (int k = 0; k < origins.length; k++) {
            origins[k] = k == 0 ? WARM_UP : origins[k - 1] + random.nextInt(design.longestStep) + 1;
        }
        double[] shared = new double[origins[origins.length - 1] + design.horizon + 1];
        Arrays.setAll(shared, t -> design.shock.draw(random));
        double believed = Double.isNaN(design.believedPhi) ? design.phi : design.believedPhi;
        List<Backtest> backtests = new ArrayList<>();
        for (int s = 0; s < design.series; s++) {
            double[] y = new double[shared.length];
            for (int t = 1; t < y.length; t++) {
                y[t] = design.phi * y[t - 1] + shock(design, shared[t], random);
            }
            double[] seen = Arrays.stream(y)
                    .map(value -> random.nextDouble() < design.gaps ? Double.NaN : LEVEL + value)
                    .toArray();
            Backtest.Builder backtest = Backtest.builder(
                    TimeSeries.of(seen).withTimeline(Timeline.monthly(2010, 1)), "model", 0.025, 0.975);
            for (int origin : origins) {
                for (int h = 1; h <= design.horizon; h++) {
                    double centre = LEVEL + Math.pow(believed, h) * y[origin] + design.bias;
                    double[] range = bounds[h - 1];
                    backtest.add(origin, h, centre, centre + design.width * range[0], centre + design.width * range[1]);
                }
            }
            backtests.add(backtest.build());
        }
        return backtests;
    }
}
