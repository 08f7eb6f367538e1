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
 * The entry point of the library: it runs checks on a model and gives one verdict. It can also choose a model, or
 * improve one.
 *
 * <p>Call {@link #discover()} once to find the installed checks, change any settings with the {@code with…} methods,
 * and then call one of the {@code run} methods for each model. This example chooses a model for a {@link TimeSeries}
 * named {@code series}, and checks it:
 *
 * <pre>{@code
 * Diagnostics diagnostics = Diagnostics.discover().withAlpha(0.01).withSeed(7);
 * FittedModel model = diagnostics.choose(series).model();
 * Diagnosis diagnosis = diagnostics.run(model);
 * System.out.println(model.spec() + " is " + diagnosis.verdict());
 * }</pre>
 *
 * <p>Instances are immutable and safe to share between threads. Each {@code with…} method returns a copy with one
 * setting changed. Results depend on the input and the seed, and never on the number of threads.
 *
 * <p>Input that cannot be used throws {@link ResiduaException}, whose message is fit to show to a user. A check that
 * throws does not end the run: the {@link Diagnosis} names it, and the other checks still count. Interrupting the
 * calling thread ends a run with {@link CancellationException}, and leaves the thread's interrupt flag set.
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

    /**
     * Finds the checks and the estimator that Residua's own class loader sees, on the module path or the class path. A
     * plugin that fails to load is left out, and is named in {@link Catalog#problems()}.
     *
     * @return diagnostics with everything that was found, and the default settings
     */
    public static Diagnostics discover() {
        return discover(Diagnostics.class.getClassLoader());
    }

    /**
     * Finds the checks and the estimator that a class loader sees. A plugin that fails to load is left out, and is
     * named in {@link Catalog#problems()}.
     *
     * @param loader the class loader that can see the plugins
     * @return diagnostics with everything that was found, and the default settings
     */
    public static Diagnostics discover(ClassLoader loader) {
        return new Diagnostics(new Discovery(Registry.EMPTY).search(loader).registry(), List.of(), Settings.defaults());
    }

    /**
     * Uses just the given checks, and discovers nothing. There is no estimator until {@link #withEstimator} supplies
     * one.
     *
     * @param checks the checks to run, including any that would otherwise run only on request
     * @return diagnostics with those checks and the default settings
     */
    public static Diagnostics of(DiagnosticCheck... checks) {
        Diagnostics diagnostics = new Diagnostics(Registry.EMPTY, List.of(), Settings.defaults());
        for (DiagnosticCheck check : checks) {
            diagnostics = diagnostics.withCheck(check);
        }
        return diagnostics.withSelection(diagnostics.registry.families());
    }

    /**
     * Adds plugins from outside the class path. They run with the rights of the caller, so load only jars that you
     * trust. A jar that fails to load is named in {@link Catalog#problems()}.
     *
     * @param jarOrFolder one jar, or a folder of plugins and the libraries that they need
     * @return a copy that also has those plugins
     * @throws ResiduaException if the path does not exist, is neither a jar nor a folder, or is a folder that cannot be
     *     listed
     */
    public Diagnostics withPlugins(Path jarOrFolder) {
        Discovery discovery = new Discovery(registry);
        PluginFolder.load(jarOrFolder, discovery);
        return new Diagnostics(discovery.registry(), selection, settings);
    }

    /**
     * Adds one check, which replaces any other with the same id. If a {@linkplain #withSelection selection} has been
     * made, the check joins it.
     *
     * @param check the check to add
     * @return a copy that also has that check
     */
    public Diagnostics withCheck(DiagnosticCheck check) {
        Discovery discovery = new Discovery(registry);
        Optional<String> id = discovery.put(check);
        List<String> names = selection.isEmpty()
                ? selection
                : Stream.concat(selection.stream(), id.stream()).toList();
        return new Diagnostics(discovery.registry(), names, settings);
    }

    /**
     * Sets the estimator that fits and refits models, in place of one that was discovered.
     *
     * @param estimator a deterministic estimator that is safe to call from several threads
     * @return a copy with that estimator
     */
    public Diagnostics withEstimator(ModelEstimator estimator) {
        return new Diagnostics(new Discovery(registry).choose(estimator).registry(), selection, settings);
    }

    /**
     * Limits a run to some of the checks. Naming a family runs all of its checks, including those that do not run by
     * default.
     *
     * @param idsOrFamilies ids such as {@code ljung-box} and families such as {@code whiteness}; an empty list restores
     *     the default
     * @return a copy with that selection
     * @throws ResiduaException if a name is neither the id nor the family of an available check
     */
    public Diagnostics withSelection(List<String> idsOrFamilies) {
        registry.select(idsOrFamilies);
        return new Diagnostics(registry, List.copyOf(idsOrFamilies), settings);
    }

    /**
     * Sets an option of the checks, as {@code --set} does on the command line.
     *
     * @param key a name such as {@code lags}, for every check that has that option, or {@code ljung-box.lags}, for that
     *     check alone
     * @param value the value, as it would be typed on the command line
     * @return a copy with that option set
     * @throws ResiduaException if the check or the option is unknown, or the value does not suit it
     */
    public Diagnostics withOption(String key, String value) {
        return new Diagnostics(registry.withOption(key, value), selection, settings);
    }

    /**
     * Sets how often the verdict may object to a model that is in fact correct. The default is 0.05.
     *
     * @param alpha the rate of false alarms
     * @return a copy with that rate
     * @throws ResiduaException unless the rate is above 0 and at most 0.5
     */
    public Diagnostics withAlpha(double alpha) {
        if (!(alpha > 0 && alpha <= 0.5)) {
            throw new ResiduaException("alpha must be above 0 and at most 0.5, not " + alpha);
        }
        return with(settings.withAlpha(alpha));
    }

    /**
     * Sets how many series are simulated to calibrate the p-values. By default the number follows from the size of the
     * problem, and the simulation stops early once the verdict is clear. A run that simulates throws
     * {@link ResiduaException} if you ask for fewer than 1/α − 1, since those cannot give a p-value as low as α.
     *
     * @param replicates the exact number of series, or 0 to use asymptotic p-values and simulate nothing
     * @return a copy with that number
     * @throws ResiduaException unless the number is from 0 to 100,000
     */
    public Diagnostics withReplicates(int replicates) {
        if (replicates < 0 || replicates > MAX_REPLICATES) {
            throw new ResiduaException(
                    "the number of replicates must be from 0 to " + MAX_REPLICATES + ", not " + replicates);
        }
        return with(settings.withReplicates(replicates));
    }

    /**
     * Sets the seed of the simulation. The default is 1.
     *
     * @param seed any number; the same seed gives the same p-values
     * @return a copy with that seed
     */
    public Diagnostics withSeed(long seed) {
        return with(settings.withSeed(seed));
    }

    /**
     * Sets how many threads work on one diagnosis. The default is one for each core.
     *
     * @param threads the number of threads, counting the caller's; with 1, no other thread is used
     * @return a copy with that number
     * @throws ResiduaException unless the number is from 1 to 1,024
     */
    public Diagnostics withThreads(int threads) {
        return with(settings.withThreads(new Threads(settings.threads().executor(), threads)));
    }

    /**
     * Takes further threads from an executor. Without one, each run starts its own threads and joins them before it
     * returns. The calling thread always works too, so a pool that is full cannot deadlock a run.
     *
     * @param executor the source of threads, which Residua never shuts down
     * @return a copy that uses that executor
     */
    public Diagnostics withExecutor(Executor executor) {
        return with(
                settings.withThreads(new Threads(executor, settings.threads().count())));
    }

    /**
     * Sets a listener that is told how far each simulation has come, and which checks are running.
     *
     * @param listener the listener, which may be called from any of the working threads
     * @return a copy with that listener
     */
    public Diagnostics withProgress(ProgressListener listener) {
        return with(settings.withProgress(
                new Settings.Progress(listener::onProgress, listener::onCheckStart, listener::onCheckEnd)));
    }

    /**
     * Returns what has been found or added.
     *
     * @return the available checks and kinds of regressor, and any problems in loading them
     */
    public Catalog catalog() {
        return new Catalog(registry);
    }

    /**
     * Returns the estimator, which can also fit a model without diagnosing it.
     *
     * @return the estimator that was supplied or, failing that, discovered
     * @throws ResiduaException if there is none, usually because {@code residua-arima} is missing
     */
    public ModelEstimator estimator() {
        return Optional.ofNullable(registry.estimator())
                .orElseThrow(() ->
                        new ResiduaException("no estimator was found: add residua-arima, or supply a ModelEstimator"));
    }

    /**
     * Chooses and fits the whole model for a series: its transform, differences, orders, regressors and variance. This
     * is the same as passing {@link ModelRequest#automatic()}.
     *
     * @param series the observations
     * @return the fitted model, with notes on how it was chosen
     * @throws ResiduaException if there is no estimator, or no model can be fitted to the series
     * @since 1.1
     */
    public ModelChoice choose(TimeSeries series) {
        return choose(series, ModelRequest.automatic());
    }

    /**
     * Chooses the parts of a model that a request leaves open, and fits the result. Regressors come from the default
     * checks that {@linkplain CheckInfo#proposesRegressors() propose} them, using those checks' options. The selection
     * of checks, α and the seed do not affect the choice.
     *
     * @param series the observations
     * @param request the parts of the model that are stated, and those that are to be chosen
     * @return the fitted model, with notes on how it was chosen
     * @throws ResiduaException if there is no estimator, or no model with the stated parts can be fitted to the series
     * @since 1.1
     */
    public ModelChoice choose(TimeSeries series, ModelRequest request) {
        Chooser chooser = new Chooser(
                new Engine(request.spec().prepare(series), request.brief(), estimator(), examiner(List.of())));
        return new ModelChoice(chooser.choose(), chooser.notes(), chooser.cautions());
    }

    /**
     * Fits a model and diagnoses it.
     *
     * @param series the observations
     * @param spec the model to fit
     * @return the verdict, the outcome of each check, and the advice
     * @throws ResiduaException if there is no estimator, or it cannot fit this model to the series
     */
    public Diagnosis run(TimeSeries series, ModelSpec spec) {
        return run(estimator().fit(series, spec));
    }

    /**
     * Diagnoses a model that is already fitted. If there is an estimator, the checks and the calibration may refit the
     * model. Without one, the p-values are asymptotic and the checks that need to refit are skipped.
     *
     * @param model the model, whoever estimated it
     * @return the verdict, the outcome of each check, and the advice
     * @throws ResiduaException if the series has values that the model cannot describe, such as a negative one under
     *     logs
     */
    public Diagnosis run(FittedModel model) {
        return diagnosis(examiner(selection).judge(contextOf(model), null));
    }

    /**
     * Diagnoses the residuals of any kind of model. Checks that need the model itself are skipped.
     *
     * @param residuals the residuals, with their period and the number of fitted parameters
     * @return the verdict, the outcome of each check, and advice in words
     * @throws ResiduaException if there are fewer than two residuals, or they are all equal
     */
    public Diagnosis run(Residuals residuals) {
        return diagnosis(examiner(selection).judge(contextOf(residuals), null));
    }

    /**
     * Diagnoses the residuals of any kind of model, and calibrates the p-values on residuals that you simulate. The
     * verdict then allows for everything that your program estimated, as it does for an ARIMA model.
     *
     * @param residuals the residuals of the model on the real data
     * @param simulator draws a series from the fitted model, fits the model to it, and returns the residuals of that
     *     fit
     * @return the verdict, the outcome of each check, and advice in words
     * @throws ResiduaException if there are fewer than two residuals, or they are all equal
     * @since 1.1
     */
    public Diagnosis run(Residuals residuals, ResidualSimulator simulator) {
        return diagnosis(examiner(selection).judge(contextOf(residuals), simulator::simulate));
    }

    /**
     * Judges a forecaster of any kind by its past forecasts. Nothing is simulated, so the number of replicates and the
     * seed have no effect.
     *
     * @param backtests the forecaster's backtest of one series or, for one pooled verdict, of each of several
     * @return the verdict, the outcome of each check, and advice in words
     * @throws ResiduaException if the list is empty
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

    /**
     * Fits a model and repairs it. The remedies of the checks are applied one at a time, until neither the verdict nor
     * an advisory check objects, or until no remedy helps.
     *
     * @param series the observations
     * @param spec the model to start from
     * @return the first diagnosis, the steps that were taken, and the final model with its diagnosis
     * @throws ResiduaException if there is no estimator, or it cannot fit the starting model to the series
     */
    public Improvement improve(TimeSeries series, ModelSpec spec) {
        ModelEstimator estimator = estimator();
        Examiner examiner = examiner(selection);
        Judgement initial = examiner.judgeToKeep(estimator.fit(series, spec), estimator);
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
                Adviser.advise(judgement, settings.threads()),
                registry.unloaded(selection),
                catalog().problems());
    }

    private Diagnostics with(Settings changed) {
        return new Diagnostics(registry, selection, changed);
    }
}
