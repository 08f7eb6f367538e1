package dev.residua.core;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.choice.Chooser;
import dev.residua.core.choice.Improver;
import dev.residua.core.choice.Suggestion;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs checks on a model and gives one verdict. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Diagnosis diagnosis = Diagnostics.discover().run(series, ModelSpec.arima(1, 0, 0));
 * }</pre>
 *
 * <p>Input that cannot be used throws {@link ResiduaException}. Interrupting the calling thread ends a run with
 * {@link CancellationException}, and leaves the thread's flag set.
 *
 * @since 1.0
 */
public final class Diagnostics {
    private static final int MAX_REPLICATES = 100_000;

    private final Catalog catalog;
    private final List<String> selection;
    private final Settings settings;

    private Diagnostics(Catalog catalog, List<String> selection, Settings settings) {
        this.catalog = catalog;
        this.selection = selection;
        this.settings = settings;
    }

    /** Finds the checks and the estimator on the module path and the class path of Residua's own class loader. */
    public static Diagnostics discover() {
        return discover(Diagnostics.class.getClassLoader());
    }

    /** Finds the checks and the estimator that a class loader sees. See {@link Catalog#problems()} for failures. */
    public static Diagnostics discover(ClassLoader loader) {
        return new Diagnostics(new Discovery(Catalog.EMPTY).search(loader).catalog(), List.of(), Settings.defaults());
    }

    /** Takes just these checks, all of which will run, and no estimator. */
    public static Diagnostics of(DiagnosticCheck... checks) {
        Diagnostics diagnostics = new Diagnostics(Catalog.EMPTY, List.of(), Settings.defaults());
        for (DiagnosticCheck check : checks) {
            diagnostics = diagnostics.withCheck(check);
        }
        return diagnostics.withSelection(diagnostics.catalog.families());
    }

    /** Adds the plugin in one jar, or those among the jars of a folder. They run with the rights of the caller. */
    public Diagnostics withPlugins(Path jarOrFolder) {
        Discovery discovery = new Discovery(catalog);
        PluginFolder.load(jarOrFolder, discovery);
        return new Diagnostics(discovery.catalog(), selection, settings);
    }

    /** Adds a check, to any selection too, in place of one with the same id. */
    public Diagnostics withCheck(DiagnosticCheck check) {
        Discovery discovery = new Discovery(catalog);
        Optional<String> id = discovery.put(check);
        List<String> names = selection.isEmpty()
                ? selection
                : Stream.concat(selection.stream(), id.stream()).toList();
        return new Diagnostics(discovery.catalog(), names, settings);
    }

    /** Fits and refits with this estimator, in place of one that was found. */
    public Diagnostics withEstimator(ModelEstimator estimator) {
        return new Diagnostics(new Discovery(catalog).choose(estimator).catalog(), selection, settings);
    }

    /** Runs only the checks with these ids and all of these families; an empty list restores the default. */
    public Diagnostics withSelection(List<String> idsOrFamilies) {
        catalog.select(idsOrFamilies);
        return new Diagnostics(catalog, List.copyOf(idsOrFamilies), settings);
    }

    /** Sets an option: {@code lags} on every check that has it, or {@code ljung-box.lags} on that one. */
    public Diagnostics withOption(String key, String value) {
        return new Diagnostics(catalog.withOption(key, value), selection, settings);
    }

    /** Sets the rate, above 0 and at most 0.5, at which the verdict objects to a correct model; by default 0.05. */
    public Diagnostics withAlpha(double alpha) {
        if (!(alpha > 0 && alpha <= 0.5)) {
            throw new ResiduaException("alpha must be above 0 and at most 0.5, not " + alpha);
        }
        return with(settings.withAlpha(alpha));
    }

    /**
     * Simulates exactly this many series, up to 100,000; 0 gives asymptotic p-values. By default the number follows
     * from the size of the problem, and a clearly adequate model stops early.
     */
    public Diagnostics withReplicates(int replicates) {
        if (replicates < 0 || replicates > MAX_REPLICATES) {
            throw new ResiduaException(
                    "the number of replicates must be from 0 to " + MAX_REPLICATES + ", not " + replicates);
        }
        return with(settings.withReplicates(replicates));
    }

    /** Sets the seed of the simulation; by default 1. */
    public Diagnostics withSeed(long seed) {
        return with(settings.withSeed(seed));
    }

    /** Sets how many threads work on one diagnosis, the caller's included; by default one a core. */
    public Diagnostics withThreads(int threads) {
        return with(settings.withWorkers(settings.workers().withThreads(threads)));
    }

    /** Takes the threads beside the caller's from an executor, in place of starting and joining its own. */
    public Diagnostics withExecutor(Executor executor) {
        return with(settings.withWorkers(settings.workers().withExecutor(executor)));
    }

    /** Reports the progress of each simulation, and which checks are running. */
    public Diagnostics withProgress(ProgressListener listener) {
        return with(settings.withProgress(listener));
    }

    /** Returns the available checks. */
    public Catalog catalog() {
        return catalog;
    }

    /** Returns the estimator, or throws {@link ResiduaException} if there is none. */
    public ModelEstimator estimator() {
        return catalog.estimator()
                .orElseThrow(() ->
                        new ResiduaException("no estimator was found: add residua-arima, or supply a ModelEstimator"));
    }

    /**
     * Chooses the whole model for a series, as {@link ModelRequest#automatic()} asks.
     *
     * @since 1.1
     */
    public ModelChoice choose(TimeSeries series) {
        return choose(series, ModelRequest.automatic());
    }

    /**
     * Decides what a request leaves open, and fits the model. Regressors come from the default checks that {@link
     * CheckInfo#proposesRegressors() propose} them, with their options; the selection of checks, α and the seed play no part.
     *
     * @since 1.1
     */
    public ModelChoice choose(TimeSeries series, ModelRequest request) {
        Chooser chooser = new Chooser(series, request, estimator(), this::proposals);
        return new ModelChoice(chooser.choose(), chooser.notes());
    }

    /** Fits a model and diagnoses it. */
    public Diagnosis run(TimeSeries series, ModelSpec spec) {
        return run(estimator().fit(series, spec));
    }

    /** Diagnoses a fitted model. With an estimator at hand, checks and calibration may refit it. */
    public Diagnosis run(FittedModel model) {
        return run(catalog.estimator()
                .map(estimator -> CheckContext.of(model, estimator))
                .orElseGet(() -> CheckContext.of(model)));
    }

    /** Diagnoses the residuals of any model. */
    public Diagnosis run(Residuals residuals) {
        return run(contextOf(residuals));
    }

    /**
     * Diagnoses the residuals of any model, calibrated on what the simulator returns. The verdict then allows for all
     * that the host estimated, just as it does for an ARIMA model.
     *
     * @since 1.1
     */
    public Diagnosis run(Residuals residuals, ResidualSimulator simulator) {
        return run(contextOf(residuals), simulator);
    }

    private static CheckContext contextOf(Residuals residuals) {
        if (residuals.count() < 2) {
            throw new ResiduaException("too few residuals to check: there are " + residuals.count());
        }
        CheckContext context = CheckContext.of(residuals);
        if (context.standardDeviation() == 0) {
            throw new ResiduaException("the residuals are constant, so there is nothing to check");
        }
        return context;
    }

    /** Applies the checks' remedies, one at a time, until the verdict and the advisory checks are content or nothing helps. */
    public Improvement improve(TimeSeries series, ModelSpec spec) {
        Diagnosis initial = run(series, spec);
        return new Improvement(initial, new Improver(this, this::selectedProposals, initial).improve());
    }

    private List<Suggestion> proposals(FittedModel model, Predicate<CheckInfo> asked) {
        return proposals(model, asked, List.of());
    }

    private List<Suggestion> selectedProposals(FittedModel model, Predicate<CheckInfo> asked) {
        return proposals(model, asked, selection);
    }

    private List<Suggestion> proposals(FittedModel model, Predicate<CheckInfo> asked, List<String> names) {
        CheckContext context = CheckContext.of(model, estimator());
        return Suggestion.from(catalog.select(names).stream()
                .filter(check -> check.info().proposesRegressors() && asked.test(check.info()))
                .map(check -> settings.watching(check.info(), () -> CheckOutcome.ofProposal(check, context)))
                .toList());
    }

    private Diagnosis run(CheckContext input) {
        return run(input, null);
    }

    private Diagnosis run(CheckContext input, @Nullable ResidualSimulator simulator) {
        int fewestReplicates = (int) Math.ceil(1 / settings.alpha() - 1 - 1e-9);
        int replicates = settings.replicates().orElse(0);
        if (replicates > 0 && replicates < fewestReplicates) {
            throw new ResiduaException(
                    replicates + " replicates can never give a p-value as small as alpha: use at least "
                            + fewestReplicates + ", or 0 for asymptotic p-values");
        }
        CheckContext context = input.withAlpha(settings.alpha());
        List<CheckOutcome> outcomes = evaluate(catalog.select(selection), context);
        Judgement judgement = Calibrator.judge(context, settings, outcomes, simulator);
        Verdict verdict = judgement.verdict(catalog.unloaded(selection));
        return new Diagnosis(context, judgement, verdict, Adviser.advise(context, judgement), catalog.problems());
    }

    /** Advisory checks start last: they often build on another's work, and a thread would only wait for it. */
    private List<CheckOutcome> evaluate(List<Registered> checks, CheckContext context) {
        int[] queue = IntStream.range(0, checks.size())
                .boxed()
                .sorted(Comparator.comparing(i -> checks.get(i).info().role() == Role.ADVISORY))
                .mapToInt(i -> i)
                .toArray();
        CheckOutcome[] outcomes = new CheckOutcome[queue.length];
        settings.workers().forEach(0, queue.length, place -> {
            Registered check = checks.get(queue[place]);
            outcomes[queue[place]] = settings.watching(check.info(), () -> CheckOutcome.of(check, context));
        });
        return List.of(outcomes);
    }

    private Diagnostics with(Settings changed) {
        return new Diagnostics(catalog, selection, changed);
    }
}
