package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the allowance for estimation and for rival models adds to the 95% intervals of a model that is right. */
public final class IntervalStudy {
    private static final int HORIZON = 12;
    private static final double COVERAGE = 0.95;

    /** Keeps the values positive, so that the rival transforms take part. */
    private static final double LEVEL = 100;

    private static final List<Truth> TRUTHS = List.of(
            new Truth("(0 0 0)", 50, List.of()),
            new Truth("(1 0 0)", 100, List.of(0.6)),
            new Truth("(0 1 1)", 100, List.of(-0.5)),
            new Truth("(0 1 0) drift", 20, List.of()),
            new Truth("(0 1 0) drift", 40, List.of()),
            new Truth("(0 1 1)(0 1 1)", 144, List.of(-0.4, -0.6)));

    private IntervalStudy() {}

    private record Truth(String model, int length, List<Double> coefficients) {}

    private record Step(boolean normalCovers, boolean estimatedCovers, double widening) {}

    /** Takes the number of series for each model, and a seed. */
    public static void main(String[] arguments) {
        ModelEstimator estimator = Diagnostics.discover().estimator();
        SplittableRandom seeds = new SplittableRandom(Long.parseLong(arguments[1]));
        System.out.println("| true model | n | `normal` covers, % | `estimated` covers, % | times as wide |");
        for (Truth truth : TRUTHS) {
            List<Step> steps = seeds.longs(Integer.parseInt(arguments[0]))
                    .boxed()
                    .flatMap(seed -> steps(estimator, truth, seed))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.1f | %.1f | %.2f |%n",
                    truth.model(),
                    truth.length(),
                    100.0 * steps.stream().filter(Step::normalCovers).count() / steps.size(),
                    100.0 * steps.stream().filter(Step::estimatedCovers).count() / steps.size(),
                    steps.stream().collect(Collectors.averagingDouble(Step::widening)));
        }
    }

    private static Stream<Step> steps(ModelEstimator estimator, Truth truth, long seed) {
        ModelSpec spec = ModelSpec.parse(truth.model());
        double[] errors = ArimaProcess.of(spec, 12)
                .withCoefficients(truth.coefficients().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .simulate(truth.length() + HORIZON, new SplittableRandom(seed));
        double slope = spec.hasDrift() ? 1 : 0;
        double[] values = new double[errors.length];
        Arrays.setAll(values, t -> LEVEL + slope * t + errors[t]);
        TimeSeries past = TimeSeries.of(Arrays.copyOf(values, truth.length())).withPeriod(12);
        Forecast normal = estimator.fit(past, spec).forecast(HORIZON);
        Forecast estimated = normal.withEstimationError();
        return IntStream.rangeClosed(1, HORIZON).mapToObj(step -> {
            double actual = values[truth.length() + step - 1];
            return new Step(
                    covers(normal, step, actual),
                    covers(estimated, step, actual),
                    width(estimated, step) / width(normal, step));
        });
    }

    private static boolean covers(Forecast forecast, int step, double actual) {
        return forecast.lower(step, COVERAGE) <= actual && actual <= forecast.upper(step, COVERAGE);
    }

    private static double width(Forecast forecast, int step) {
        return forecast.upper(step, COVERAGE) - forecast.lower(step, COVERAGE);
    }
}
