package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ForecastTable;
import dev.residua.forecast.Total;
import dev.residua.forecast.TotalPeriod;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** How often the automatic model's intervals cover the total of the first withheld year, on {@link HoldoutStudy}'s sets. */
public final class TotalStudy {
    private TotalStudy() {}

    private record Outcome(Total forecast, double actual) {
        boolean isCovered(double coverage) {
            return forecast.lower(coverage) <= actual && actual <= forecast.upper(coverage);
        }
    }

    /** Takes a folder, then the names of monthly or quarterly sets. */
    public static void main(String[] arguments) throws IOException {
        Diagnostics diagnostics = Diagnostics.discover().withThreads(1);
        System.out.println("| set | series | 80% interval covers, % | 95% interval covers, % |");
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            String set = Path.of(arguments[0], name).toString();
            Map<String, TimeSeries> futures = SeriesFiles.many(set + "-future.csv").stream()
                    .collect(Collectors.toMap(TimeSeries::name, future -> future));
            List<Outcome> outcomes = SeriesFiles.many(set + ".csv").parallelStream()
                    .map(past -> outcome(diagnostics, past, Objects.requireNonNull(futures.get(past.name()))))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.0f | %.0f |%n",
                    name,
                    outcomes.size(),
                    percentCovered(outcomes, 0.8),
                    percentCovered(outcomes, 0.95));
        }
    }

    private static Outcome outcome(Diagnostics diagnostics, TimeSeries past, TimeSeries future) {
        int year = past.period();
        ForecastTable table =
                ForecastTable.of(diagnostics.choose(past).model(), year).withEstimationError();
        if (Arrays.stream(past.values()).noneMatch(value -> value < 0)) {
            table = table.withFloorAtZero();
        }
        double actual = Arrays.stream(future.values(), 0, year).sum();
        return new Outcome(table.totals(TotalPeriod.HORIZON).get(0), actual);
    }

    private static double percentCovered(List<Outcome> outcomes, double coverage) {
        long covered =
                outcomes.stream().filter(each -> each.isCovered(coverage)).count();
        return 100.0 * covered / outcomes.size();
    }
}
