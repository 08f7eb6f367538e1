package dev.residua.benchmarks;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;

/**
 * Measures the verdict's error rate and the intervals' coverage for correct models of counts. The counts are drawn by Commons
 * Math, as Poisson about a gamma mean, so none of Residua's own distributions makes the data.
 */
public final class CountStudy {
    private static final int HORIZON = 12;
    private static final int BURN_IN = 48;

    /** Gives the mean of a count from its index and the count before it. */
    private interface Mean {
        double at(int index, double previous);
    }

    /** The shape is the gamma's, and infinite for Poisson counts. */
    private record Scenario(String name, int length, String model, double shape, Mean mean) {}

    private static final List<Scenario> SCENARIOS = List.of(
            new Scenario("Poisson, mean 3", 100, "(0 0 0)", Double.POSITIVE_INFINITY, (t, y) -> 3),
            new Scenario("Poisson, mean 0.3", 60, "(0 0 0)", Double.POSITIVE_INFINITY, (t, y) -> 0.3),
            new Scenario("negative binomial, mean 1.5, size 0.3", 60, "(0 0 0)", 0.3, (t, y) -> 1.5),
            new Scenario("Poisson, mean 1 + 0.5 y", 100, "(1 0 0)", Double.POSITIVE_INFINITY, (t, y) -> 1 + 0.5 * y),
            new Scenario("negative binomial, mean 1 + 0.4 y, size 2", 100, "(1 0 0)", 2, (t, y) -> 1 + 0.4 * y),
            new Scenario(
                    "negative binomial, seasonal means 2 to 8, size 4",
                    120,
                    "(0 0 0) seasonal",
                    4,
                    (t, y) -> 5 + 3 * Math.sin(Math.PI * t / 6)));

    private CountStudy() {}

    /** Takes the number of series for each model, and a seed. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        Well19937c random = new Well19937c(Long.parseLong(arguments[1]));
        Diagnostics diagnostics = Diagnostics.discover().withThreads(1);
        System.out.println("| counts | n | not `adequate`, % | 80% interval covers, % | 95% interval covers, % |");
        for (Scenario scenario : SCENARIOS) {
            ModelSpec spec = ModelSpec.parse(scenario.model() + " shocks=counts");
            int objections = 0;
            int[] covered = new int[2];
            for (int i = 0; i < count; i++) {
                double[] values = draw(scenario, random);
                TimeSeries past =
                        TimeSeries.of(Arrays.copyOf(values, scenario.length())).withTimeline(Timeline.monthly(2000, 1));
                Diagnosis diagnosis = diagnostics.run(past, spec);
                objections += diagnosis.verdict().level() == Verdict.Level.ADEQUATE ? 0 : 1;
                Forecast forecast =
                        diagnosis.model().orElseThrow().forecast(HORIZON).withEstimationError();
                covered[0] += covered(forecast, values, 0.8);
                covered[1] += covered(forecast, values, 0.95);
            }
            double steps = count * HORIZON / 100.0;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.1f | %.1f | %.1f |%n",
                    scenario.name(),
                    scenario.length(),
                    100.0 * objections / count,
                    covered[0] / steps,
                    covered[1] / steps);
        }
    }

    private static double[] draw(Scenario scenario, Well19937c random) {
        double[] values = new double[BURN_IN + scenario.length() + HORIZON];
        for (int t = 1; t < values.length; t++) {
            double mean = scenario.mean().at(t, values[t - 1]);
            if (Double.isFinite(scenario.shape())) {
                mean = new GammaDistribution(random, scenario.shape(), mean / scenario.shape()).sample();
            }
            values[t] = new PoissonDistribution(random, Math.max(mean, 1e-12), 1e-12, 10_000).sample();
        }
        return Arrays.copyOfRange(values, BURN_IN, values.length);
    }

    private static int covered(Forecast forecast, double[] values, double coverage) {
        int past = values.length - HORIZON;
        return (int) IntStream.rangeClosed(1, HORIZON)
                .filter(step -> forecast.lower(step, coverage) <= values[past + step - 1]
                        && values[past + step - 1] <= forecast.upper(step, coverage))
                .count();
    }
}
