package dev.residua.core;

import dev.residua.core.advice.Adviser;
import dev.residua.core.advice.BacktestAdviser;
import dev.residua.core.calibration.BacktestExaminer;
import dev.residua.core.calibration.Examiner;
import dev.residua.core.calibration.Judgement;
import dev.residua.core.calibration.Settings;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.choice.Chooser;
import dev.residua.core.choice.Engine;
import dev.residua.core.choice.Improver;
import dev.residua.core.discovery.Discovery;
import dev.residua.core.discovery.PluginFolder;
import dev.residua.core.discovery.Registry;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.task.Threads;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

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

    private final Registry registry;
    private final List<String> selection;
    private final Settings settings;

    private Diagnostics(Registry registry, List<String> selection, Settings settings) {
        this.registry = registry;
        this.selection = selection;
        this.settings = settings;
    }

    /** Finds the checks and the estimator on the module path and the class path of Residua's own class loader. */
    public static Diagnostics discover() {
        return discover(Diagnostics.class.getClassLoader());
    }

    /** Finds the checks and the estimator that a class loader sees. See {@link Catalog#problems()} for failures. */
    public static Diagnostics discover(ClassLoader loader) {
        return new Diagnostics(new Discovery(Registry.EMPTY).search(loader).registry(), List.of(), Settings.defaults());
    }

    /** Takes just these checks, all of which will run, and no estimator. */
    public static Diagnostics of(DiagnosticCheck... checks) {
        Diagnostics diagnostics = new Diagnostics(Registry.EMPTY, List.of(), Settings.defaults());
        for (DiagnosticCheck check : checks) {
            diagnostics = diagnostics.withCheck(check);
        }
        return diagnostics.withSelection(diagnostics.registry.families());
    }

    /** Adds the plugin in one jar, or those among the jars of a folder. They run with the rights of the caller. */
    public Diagnostics withPlugins(Path jarOrFolder) {
        Discovery discovery = new Discovery(registry);
        PluginFolder.load(jarOrFolder, discovery);
        return new Diagnostics(discovery.registry(), selection, settings);
    }

    /** Adds a check, to any selection too, in place of one with the same id. */
    public Diagnostics withCheck(DiagnosticCheck check) {
        Discovery discovery = new Discovery(registry);
        Optional<String> id = discovery.put(check);
        List<String> names = selection.isEmpty()
                ? selection
                : Stream.concat(selection.stream(), id.stream()).toList();
        return new Diagnostics(discovery.registry(), names, settings);
    }

    /** Fits and refits with this estimator, in place of one that was found. */
    public Diagnostics withEstimator(ModelEstimator estimator) {
        return new Diagnostics(new Discovery(registry).choose(estimator).registry(), selection, settings);
    }

    /** Runs only the checks with these ids and all of these families; an empty list restores the default. */
    public Diagnostics withSelection(List<String> idsOrFamilies) {
        registry.select(idsOrFamilies);
        return new Diagnostics(registry, List.copyOf(idsOrFamilies), settings);
    }

    /** Sets an option: {@code lags} on every check that has it, or {@code ljung-box.lags} on that one. */
    public Diagnostics withOption(String key, String value) {
        return new Diagnostics(registry.withOption(key, value), selection, settings);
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
        return with(settings.withThreads(new Threads(settings.threads().executor(), threads)));
    }

    /** Takes the threads beside the caller's from an executor, in place of starting and joining its own. */
    public Diagnostics withExecutor(Executor executor) {
        return with(
                settings.withThreads(new Threads(executor, settings.threads().count())));
    }

    /** Reports the progress of each simulation, and which checks are running. */
    public Diagnostics withProgress(ProgressListener listener) {
        return with(settings.withProgress(
                new Settings.Progress(listener::onProgress, listener::onCheckStart, listener::onCheckEnd)));
    }

    /** Returns the available checks. */
    public Catalog catalog() {
        return new Catalog(registry);
    }

    /** Returns the estimator, or throws {@link ResiduaException} if there is none. */
    public ModelEstimator estimator() {
        return Optional.ofNullable(registry.estimator())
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
        Chooser chooser = new Chooser(
                new Engine(request.spec().prepare(series), request.brief(), estimator(), examiner(List.of())));
        return new ModelChoice(chooser.choose(), chooser.notes(), chooser.cautions());
    }

    /** Fits a model and diagnoses it. */
    public Diagnosis run(TimeSeries series, ModelSpec spec) {
        return run(estimator().fit(series, spec));
    }

    /** Diagnoses a fitted model. With an estimator at hand, checks and calibration may refit it. */
    public Diagnosis run(FittedModel model) {
        return diagnosis(examiner(selection).judge(contextOf(model), null));
    }

    /** Diagnoses the residuals of any model. */
    public Diagnosis run(Residuals residuals) {
        return diagnosis(examiner(selection).judge(contextOf(residuals), null));
    }

    /**
     * Diagnoses the residuals of any model, calibrated on what the simulator returns. The verdict then allows for all
     * that the host estimated, just as it does for an ARIMA model.
     *
     * @since 1.1
     */
    public Diagnosis run(Residuals residuals, ResidualSimulator simulator) {
        return diagnosis(examiner(selection).judge(contextOf(residuals), simulator::simulate));
    }

    /**
     * Judges a forecaster of any kind by its past forecasts. Nothing is simulated, so the replicates and the seed play no part.
     *
     * @param backtests its backtest of one series or, for one pooled verdict, of each of several
     * @throws ResiduaException if there is none
     * @since 1.2.0
     */
    public Diagnosis run(List<Backtest> backtests) {
        Judgement judgement =
                new BacktestExaminer(registry.selectForBacktest(selection), settings).judge(CheckContext.of(backtests));
        return new Diagnosis(
                judgement,
                BacktestAdviser.advise(judgement),
                registry.unloaded(selection),
                catalog().problems());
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
        ModelEstimator estimator = estimator();
        Examiner examiner = examiner(selection);
        Judgement initial = examiner.judge(contextOf(estimator.fit(series, spec)), null);
        return new Improvement(diagnosis(initial), new Improver(examiner, initial).improve(), this::diagnosis);
    }

    private CheckContext contextOf(FittedModel model) {
        ModelEstimator estimator = registry.estimator();
        return estimator == null ? CheckContext.of(model) : CheckContext.of(model, estimator);
    }

    private Examiner examiner(List<String> names) {
        return new Examiner(registry.select(names), settings);
    }

    private Diagnosis diagnosis(Judgement judgement) {
        return new Diagnosis(
                judgement,
                Adviser.advise(judgement),
                registry.unloaded(selection),
                catalog().problems());
    }

    private Diagnostics with(Settings changed) {
        return new Diagnostics(registry, selection, changed);
    }
}
