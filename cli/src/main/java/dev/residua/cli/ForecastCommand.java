package dev.residua.cli;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.Lag;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ExactPattern;
import dev.residua.forecast.ForecastTable;
import dev.residua.forecast.TotalPeriod;
import dev.residua.io.X13Spec;
import dev.residua.report.Report;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Forecast, with intervals, on the original scale.",
            "Without --order or --seasonal, a model is chosen first. Give the future values of regressors in further"
                    + " rows, with the series left empty."
        },
        footer = {
            "  residua forecast sales.csv --horizon 12",
            "  residua forecast sales.csv --total year",
            "  residua forecast sales.csv --horizon 6 --order 0,1,1 --regressors price --level 90 -o next.csv"
        })
final class ForecastCommand extends ModelCommand {
    private static final int SHORTEST_DEFAULT_HORIZON = 4;
    private static final int LONGEST_HORIZON = 10_000;

    @Option(
            names = "--horizon",
            paramLabel = "H",
            description = "How many steps to forecast (default: one seasonal cycle but at least 4, or as far as the"
                    + " regressors have values).")
    @Nullable
    Integer horizon;

    @Option(
            names = "--total",
            arity = "0..1",
            fallbackValue = "horizon",
            preprocessor = PeriodIfNamed.class,
            paramLabel = "PERIOD",
            description =
                    "Add the forecasts up, with an interval: over the horizon, or by year, quarter, month, week or day.")
    @Nullable
    TotalPeriod total;

    @Option(
            names = "--back",
            paramLabel = "H",
            description = "Also estimate this many values before the start of the" + " series.")
    int back;

    @Mixin
    ModelSpanOption modelSpan;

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
                    "estimated (the default) allows for uncertainty in the coefficients and in the choice of model;"
                            + " normal treats the model as exact.")
    Intervals intervals = Intervals.ESTIMATED;

    @Option(
            names = "--point",
            paramLabel = "KIND",
            description = "median or mean (default: the median after a transform, and the mean for counts).")
    @Nullable
    Point point;

    @Option(names = "--paths", paramLabel = "N", description = "Add this many simulated futures, one in each column.")
    int paths;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of paths, totals and checks (default: 1).")
    long seed = 1;

    @Option(
            names = "--allow-negative",
            description = "Let forecasts and limits go below zero even if the series never" + " has.")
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
        if (back < 0 || back > LONGEST_HORIZON) {
            throw new ResiduaException("--back must be from 0 to " + LONGEST_HORIZON + ", not " + back);
        }
        modelSpan.validate(readsSpecs(), load != null && !refits() && changes.isEmpty(), cutsAfterChoice());
        if (levels != null && !levels.matches("[1-9]\\d(\\.\\d{1,6})?(,[1-9]\\d(\\.\\d{1,6})?){0,9}")) {
            throw new ResiduaException(
                    "--level takes percentages from 10 to below 100, like 80,95, not '" + levels + "'");
        }
        return diagnostics.withSeed(seed);
    }

    @Override
    Outcome analyse(TimeSeries whole, Engine engine) {
        TimeSeries series = modelSpan.fromItsStart(whole);
        if (back > 0 && series.length() < whole.length()) {
            throw new ResiduaException("--back needs a --model-span that starts with the series, at " + whole.label(0)
                    + "; to backcast from a later date, give --span");
        }
        X13Spec spec = engine.spec();
        int steps = horizon != null
                ? horizon
                : spec == null
                        ? defaultHorizon(series, engine)
                        : spec.horizon().orElseGet(() -> defaultHorizon(series, engine));
        double[] coverages = coverages(spec);
        boolean means = point == null ? spec != null && spec.forecastsMeans() : point == Point.MEAN;
        Optional<ExactPattern> pattern = load == null && spec == null ? exactPattern(series, engine) : Optional.empty();
        if (pattern.isPresent()) {
            return continued(pattern.get(), series, engine, steps, coverages);
        }
        Chosen choice = modelSpan.fit(whole, part -> chooseUpToDate(part, engine));
        ForecastTable table = ForecastTable.of(choice.model(), steps)
                .withCoverages(coverages)
                .withPaths(paths, seed)
                .withBackcasts(back);
        table = total == null ? table : table.withTotals(total);
        if (intervals == Intervals.ESTIMATED) {
            table = allowNegative
                    ? table.withEstimationError()
                    : table.withEstimationError().withFloorAtZero();
        }
        Optional<String> repaired = Optional.empty();
        if (!unchecked) {
            Diagnosis diagnosis = engine.diagnostics().run(choice.model());
            failedModels.addAndGet(diagnosis.verdict().isMaterial() ? 1 : 0);
            table = table.withDiagnosis(diagnosis);
            repaired = afterFirstAdvice(diagnosis, choice, engine);
        }
        table = point == Point.MEDIAN ? table.withMedians() : table;
        Summary summary = (means ? table.withMeans() : table).toSummary();
        Report report = choice.annotate(Report.of(summary));
        return new Outcome(
                repaired.map(command -> report.withNextStep("This command forecasts with that change.", command))
                        .orElse(report),
                false,
                summary.model().orElse(null));
    }

    /** Returns the command that follows the advice which the forecast quotes. A model span rules out a further cut. */
    private Optional<String> afterFirstAdvice(Diagnosis diagnosis, Chosen choice, Engine engine) {
        boolean canCut = modelSpan.span == null && engine.spec() == null;
        return diagnosis.advice().stream()
                .findFirst()
                .filter(first ->
                        diagnosis.verdict().isMaterial() && first.options().isPresent())
                .filter(first -> canCut || first.span().isEmpty())
                .flatMap(first -> first.model()
                        .flatMap(spec -> commands("forecast", choice, engine).commandFor(spec, first.span())));
    }

    private double[] coverages(@Nullable X13Spec spec) {
        if (levels == null && spec != null && spec.coverage().isPresent()) {
            return spec.coverage().stream().toArray();
        }
        return Arrays.stream((levels == null ? "80,95" : levels).split(","))
                .mapToDouble(level -> new BigDecimal(level).movePointLeft(2).doubleValue())
                .toArray();
    }

    /** Returns the pattern that the series follows with the stated regressors, unless a model is called for. */
    private Optional<ExactPattern> exactPattern(TimeSeries series, Engine engine) {
        ModelSpec stated =
                engine.suited(model.specFor(series, engine.diagnostics().catalog()), series, note -> {});
        Optional<ExactPattern> pattern = Stream.of(stated.transform(), Transform.none(), Transform.log())
                .distinct()
                .flatMap(scale -> ExactPattern.in(series, stated.withTransform(scale)).stream())
                .findFirst();
        boolean statesModel = model.hasOrders()
                || !stated.fixed().isEmpty()
                || stated.isRunningTotal()
                || !stated.closures().isEmpty()
                || stated.shocks() == Shocks.COUNTS;
        if (pattern.isEmpty() || (statesModel && leavesShocks(stated, series, engine))) {
            return Optional.empty();
        }
        if (stated.regressionTerms().stream()
                .flatMap(term -> term.coefficientNames(series).stream())
                .anyMatch(stated.fixed()::containsKey)) {
            throw new ResiduaException(
                    "--fix cannot hold an effect: the series follows an exact pattern, so no model can be fitted");
        }
        return pattern;
    }

    private static boolean leavesShocks(ModelSpec stated, TimeSeries series, Engine engine) {
        stated.validate(series);
        try {
            return engine.estimator().fit(series, stated).sigma2() > 0;
        } catch (ResiduaException nothingLeftToModel) {
            return false;
        }
    }

    private Outcome continued(ExactPattern found, TimeSeries series, Engine engine, int steps, double[] coverages) {
        ExactPattern pattern = found.withPaths(paths, seed).withBackcasts(back);
        pattern = total == null ? pattern : pattern.withTotals(total);
        pattern = point == Point.MEAN ? pattern.withMeans() : pattern;
        pattern = allowNegative || intervals == Intervals.NORMAL ? pattern.withoutFloor() : pattern;
        Summary summary = pattern.toSummary(steps, coverages);
        exactPatterns.incrementAndGet();
        List<String> idle = new ArrayList<>(model.stated());
        idle.removeAll(List.of("--regressors", "--events"));
        if (!model.terms.namesTransform()
                || ExactPattern.in(series, model.spec(engine.diagnostics().catalog()))
                        .isPresent()) {
            idle.remove("--transform");
        }
        if (modelSpan.span != null) {
            idle.add("--model-span");
        }
        if (!changes.isEmpty()) {
            idle.add("--then");
        }
        if (save != null) {
            idle.add("--save");
        }
        return Outcome.of(
                summary,
                idle.isEmpty()
                        ? List.of()
                        : List.of("The series follows an exact pattern, so there is nothing for "
                                + String.join(" or ", idle) + " to apply to."));
    }

    @Override
    boolean judgesNewValues() {
        return false;
    }

    @Override
    List<String> remarksBesideCsv() {
        List<String> remarks = new ArrayList<>();
        if (total != null && back > 0) {
            remarks.add("with --total, CSV holds only the totals; the other formats have the backcasts too");
        }
        if (failedModels.get() > 0) {
            remarks.add("the model fails the checks for " + failedModels + " series; 'residua check' says why");
        }
        if (exactPatterns.get() > 0) {
            remarks.add("an exact pattern was continued, without a model, for " + exactPatterns + " series");
        }
        return remarks;
    }

    /** Completes the last period of --total, but stops where the future of the user's regressors does. If they have none, the forecast says what it lacks. */
    private int defaultHorizon(TimeSeries series, Engine engine) {
        List<Regressor> stated = load == null
                ? regressors(engine.diagnostics().catalog())
                : Stream.concat(
                                engine.savedModel(series).spec().regressors().stream(),
                                regressors(engine.diagnostics().catalog()).stream())
                        .toList();
        List<Regressor> terms = stated.stream().map(Regressor::underlying).toList();
        // A column that is read only to be lagged needs no future.
        List<String> unused = terms.stream()
                .flatMap(term -> Lag.in(term).stream())
                .map(lag -> Regressor.column(lag.column()))
                .filter(source -> !terms.contains(source))
                .flatMap(source -> source.coefficientNames(series).stream())
                .toList();
        int steps = Math.max(SHORTEST_DEFAULT_HORIZON, series.period());
        steps = total == null ? steps : total.roundUp(series, steps);
        for (String name : series.covariateNames()) {
            long known = Arrays.stream(series.covariate(name).orElseThrow())
                    .skip(Math.max(0, series.length() - shortestDelay(name, terms)))
                    .takeWhile(Double::isFinite)
                    .count();
            steps = unused.contains(name) ? steps : (int) Math.min(steps, Math.max(1, known));
        }
        return steps;
    }

    /** A transfer function reaches as far beyond its column as it is delayed. */
    private static int shortestDelay(String column, List<Regressor> terms) {
        return terms.stream()
                .filter(term -> term.covariates().contains(column))
                .mapToInt(term -> term instanceof TransferFunction function ? function.firstLag() : 0)
                .min()
                .orElse(0);
    }
}
