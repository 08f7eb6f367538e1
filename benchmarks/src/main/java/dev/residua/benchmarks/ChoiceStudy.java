package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How often the automatic model recovers a known one, adds a regressor that is not there, and covers the future. */
public final class ChoiceStudy {
    private static final int HORIZON = 12;
    private static final List<Truth> TRUTHS = List.of(
            new Truth("(0 1 1)(0 1 1)", 144, List.of(-0.4, -0.6)),
            new Truth("(0 1 1)(0 1 1)", 60, List.of(-0.4, -0.6)),
            new Truth("(2 1 0)(0 1 1)", 200, List.of(-0.5, -0.4, -0.5)),
            new Truth("(1 0 0)(0 1 1)", 200, List.of(0.5, -0.5)),
            new Truth("(0 1 1)", 100, List.of(-0.5)),
            new Truth("(0 1 0)", 100, List.of()),
            new Truth("(1 0 0)", 100, List.of(0.6)),
            new Truth("(2 0 0)", 200, List.of(1.2, -0.6)),
            new Truth("(0 0 0)", 50, List.of()));

    private ChoiceStudy() {}

    private record Truth(String model, int length, List<Double> coefficients) {}

    private record Run(ModelSpec chosen, double covered) {}

    /** Takes the number of series for each model, and a seed. */
    public static void main(String[] arguments) {
        Diagnostics diagnostics = Diagnostics.discover().withThreads(1);
        System.out.println(
                "| true model, monthly | n | differences right | outlier | calendar effect | 95% interval covers |");
        SplittableRandom seeds = new SplittableRandom(Long.parseLong(arguments[1]));
        for (Truth truth : TRUTHS) {
            ModelSpec spec = ModelSpec.parse(truth.model());
            List<Run> runs = Arrays.stream(
                            seeds.longs(Integer.parseInt(arguments[0])).toArray())
                    .parallel()
                    .mapToObj(seed -> run(diagnostics, truth, seed))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.0f | %.1f | %.1f | %.1f |%n",
                    truth.model(),
                    truth.length(),
                    percent(
                            runs,
                            chosen -> chosen.differences() == spec.differences()
                                    && chosen.seasonalDifferences() == spec.seasonalDifferences()),
                    percent(
                            runs,
                            chosen -> chosen.regressors().stream()
                                    .anyMatch(each -> each.outlierType().isPresent())),
                    percent(
                            runs,
                            chosen -> chosen.regressors().stream()
                                    .anyMatch(each -> each.outlierType().isEmpty())),
                    100 * runs.stream().collect(Collectors.averagingDouble(Run::covered)));
        }
    }

    private static Run run(Diagnostics diagnostics, Truth truth, long seed) {
        double[] values = ArimaProcess.of(ModelSpec.parse(truth.model()), 12)
                .withCoefficients(truth.coefficients().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .simulate(truth.length() + HORIZON, new SplittableRandom(seed));
        TimeSeries past = TimeSeries.of(Arrays.copyOf(values, truth.length())).withTimeline(Timeline.monthly(2000, 1));
        FittedModel model = diagnostics.choose(past).model();
        Forecast forecast = model.forecast(HORIZON).withEstimationError();
        long covered = IntStream.rangeClosed(1, HORIZON)
                .filter(step -> forecast.lower(step, 0.95) <= values[truth.length() + step - 1]
                        && values[truth.length() + step - 1] <= forecast.upper(step, 0.95))
                .count();
        return new Run(model.spec(), (double) covered / HORIZON);
    }

    private static double percent(List<Run> runs, Predicate<ModelSpec> holds) {
        return 100.0 * runs.stream().map(Run::chosen).filter(holds).count() / runs.size();
    }
}
