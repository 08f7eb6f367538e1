package dev.residua.cli;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.Verdict;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ExactPattern;
import dev.residua.forecast.ForecastTable;
import dev.residua.io.X13Spec;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Forecast, with intervals, on the original scale.",
            "Without --order or --seasonal, a model is chosen first. Rows that have no value yet supply the future of regressors."
        },
        footer = {
            "  residua forecast sales.csv --horizon 12",
            "  residua forecast sales.csv --horizon 6 --order 0,1,1 --regressors price --level 90 -o next.csv"
        })
final class ForecastCommand extends ModelCommand {
    private static final int SHORTEST_DEFAULT_HORIZON = 4;
    private static final int LONGEST_HORIZON = 10_000;

    @Option(
            names = "--horizon",
            paramLabel = "H",
            description = "Steps ahead (default: one seasonal cycle and at least 4, or as far as regressors go).")
    @Nullable
    Integer horizon;

    @Option(
            names = "--level",
            paramLabel = "PERCENT",
            description = "A comma list of the intervals' coverages (default: 80,95).")
    @Nullable
    String levels;

    @Option(
            names = "--intervals",
            paramLabel = "KIND",
            description =
                    "estimated (the default) allows for the error of estimation; normal takes the model as known.")
    Intervals intervals = Intervals.ESTIMATED;

    @Option(names = "--point", paramLabel = "KIND", description = "After a transform: median (the default) or mean.")
    @Nullable
    Point point;

    @Option(names = "--paths", paramLabel = "N", description = "Add so many simulated futures, a column each.")
    int paths;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the paths and of the checks (default: 1).")
    long seed = 1;

    @Option(names = "--allow-negative", description = "Let bounds fall below zero though the series never has.")
    boolean allowNegative;

    @Option(names = "--no-check", description = "Do not check the model, which is quicker.")
    boolean unchecked;

    private final AtomicInteger failedModels = new AtomicInteger();
    private final AtomicInteger exactPatterns = new AtomicInteger();

    enum Intervals {
        ESTIMATED,
        NORMAL
    }

    enum Point {
        MEDIAN,
        MEAN
    }

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        if (horizon != null && (horizon < 1 || horizon > LONGEST_HORIZON)) {
            throw new ResiduaException("--horizon must be from 1 to " + LONGEST_HORIZON + ", not " + horizon);
        }
        if (levels != null && !levels.matches("[1-9]\\d(\\.\\d{1,6})?(,[1-9]\\d(\\.\\d{1,6})?){0,9}")) {
            throw new ResiduaException(
                    "--level takes percentages from 10 to below 100, like 80,95, not '" + levels + "'");
        }
        return diagnostics.withSeed(seed);
    }

    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        X13Spec spec = engine.spec();
        int steps = horizon != null
                ? horizon
                : spec == null ? defaultHorizon(series) : spec.horizon().orElseGet(() -> defaultHorizon(series));
        double[] coverages = coverages(spec);
        boolean means = point == null ? spec != null && spec.forecastsMeans() : point == Point.MEAN;
        Optional<ExactPattern> pattern =
                ExactPattern.in(series).filter(found -> load == null && spec == null && !canBeFitted(series, engine));
        if (pattern.isPresent()) {
            exactPatterns.incrementAndGet();
            return Outcome.of(pattern.get().toSummary(steps, coverages), List.of());
        }
        ModelOptions.Chosen choice = chooseUpToDate(series, engine);
        ForecastTable table =
                ForecastTable.of(choice.model(), steps).withCoverages(coverages).withPaths(paths, seed);
        if (intervals == Intervals.ESTIMATED) {
            table = allowNegative
                    ? table.withEstimationError()
                    : table.withEstimationError().withFloorAtZero();
        }
        if (!unchecked) {
            Diagnosis diagnosis = engine.diagnostics().run(choice.model());
            failedModels.addAndGet(diagnosis.verdict().level() == Verdict.Level.ADEQUATE ? 0 : 1);
            table = table.withDiagnosis(diagnosis);
        }
        return Outcome.of((means ? table.withMeans() : table).toSummary(), choice.notes());
    }

    private double[] coverages(@Nullable X13Spec spec) {
        if (levels == null && spec != null && spec.coverage().isPresent()) {
            return spec.coverage().stream().toArray();
        }
        return Arrays.stream((levels == null ? "80,95" : levels).split(","))
                .mapToDouble(level -> new BigDecimal(level).movePointLeft(2).doubleValue())
                .toArray();
    }

    /** Whether orders were given that leave this series some shocks. Such a model is used, pattern or not. */
    private boolean canBeFitted(TimeSeries series, Engine engine) {
        ModelSpec spec = model.spec(engine.diagnostics().catalog());
        if (!model.hasOrders()) {
            return false;
        }
        spec.validate(series);
        try {
            return engine.estimator().fit(series, spec).sigma2() > 0;
        } catch (ResiduaException nothingLeftToModel) {
            return false;
        }
    }

    @Override
    List<String> remarksBesideCsv() {
        List<String> remarks = new ArrayList<>();
        if (failedModels.get() > 0) {
            remarks.add("the model fails the checks for " + failedModels + " series; 'residua check' says why");
        }
        if (exactPatterns.get() > 0) {
            remarks.add("an exact pattern was continued, without a model, for " + exactPatterns + " series");
        }
        return remarks;
    }

    /** Stops where the future of the user's regressors does. If they have none, the forecast says what it lacks. */
    private static int defaultHorizon(TimeSeries series) {
        int steps = Math.max(SHORTEST_DEFAULT_HORIZON, series.period());
        for (String name : series.covariateNames()) {
            long known = Arrays.stream(series.covariate(name).orElseThrow())
                    .skip(series.length())
                    .takeWhile(Double::isFinite)
                    .count();
            steps = (int) Math.min(steps, Math.max(1, known));
        }
        return steps;
    }
}
