package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Scores the automatic model's forecasts of withheld data. A set is two files of series, date and value: NAME.csv and
 * NAME-future.csv. Every second series was used to settle the rules, so the two halves are also scored apart.
 */
public final class HoldoutStudy {
    private static final double COVERAGE = 0.95;

    private HoldoutStudy() {}

    /** Takes a folder, then the names of sets. */
    public static void main(String[] arguments) throws IOException {
        Diagnostics diagnostics = Diagnostics.discover().withThreads(1);
        SeriesReader reader = SeriesReader.withDefaults().withKey("series");
        System.out.println("| set | series | MASE | MSIS | coverage, % |");
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            List<TimeSeries> pasts = reader.readAll(Path.of(arguments[0], name + ".csv"));
            Map<String, TimeSeries> futures = reader.readAll(Path.of(arguments[0], name + "-future.csv")).stream()
                    .collect(Collectors.toMap(TimeSeries::name, future -> future));
            List<Score> scores = pasts.parallelStream()
                    .map(past -> score(
                            diagnostics.choose(past).model(),
                            Objects.requireNonNull(futures.get(past.name())).values()))
                    .toList();
            print(name, "all", scores);
            for (int half = 0; half < 2; half++) {
                print(
                        name,
                        half == 0 ? "tuning half" : "other half",
                        IntStream.iterate(half, i -> i < scores.size(), i -> i + 2)
                                .mapToObj(scores::get)
                                .toList());
            }
        }
    }

    private static Score score(FittedModel model, double[] future) {
        TimeSeries past = model.series();
        double[] seen = Arrays.stream(past.values()).filter(Double::isFinite).toArray();
        double scale = IntStream.range(past.period(), seen.length)
                .mapToDouble(t -> Math.abs(seen[t] - seen[t - past.period()]))
                .average()
                .orElseThrow();
        double floor = Arrays.stream(seen).anyMatch(value -> value < 0) ? Double.NEGATIVE_INFINITY : 0;
        Forecast forecast = model.forecast(future.length).withEstimationError();
        List<Score> steps = new ArrayList<>();
        for (int step = 1; step <= future.length; step++) {
            double value = future[step - 1];
            double lower = Math.max(floor, forecast.lower(step, COVERAGE));
            double upper = Math.max(floor, forecast.upper(step, COVERAGE));
            double miss = Math.max(0, Math.max(lower - value, value - upper));
            if (!Double.isNaN(value)) {
                steps.add(new Score(
                        Math.abs(value - Math.max(floor, forecast.point(step))) / scale,
                        (upper - lower + 2 / (1 - COVERAGE) * miss) / scale,
                        miss > 0 ? 0 : 100));
            }
        }
        return Score.mean(steps);
    }

    private static void print(String set, String part, List<Score> scores) {
        Score mean = Score.mean(scores);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.3f | %.2f | %.1f |%n",
                set,
                part,
                mean.error(),
                mean.interval(),
                mean.covered());
    }

    private record Score(double error, double interval, double covered) {
        static Score mean(List<Score> scores) {
            return new Score(
                    scores.stream().collect(Collectors.averagingDouble(Score::error)),
                    scores.stream().collect(Collectors.averagingDouble(Score::interval)),
                    scores.stream().collect(Collectors.averagingDouble(Score::covered)));
        }
    }
}
