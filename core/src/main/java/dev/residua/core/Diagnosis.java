package dev.residua.core;

import dev.residua.core.advice.Prescription;
import dev.residua.core.calibration.Judgement;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Status;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a model: whether it is adequate, what is wrong with it, and what would fix it. It comes from
 * one of the {@code run} methods of {@link Diagnostics}, and is immutable.
 *
 * <p>This example lists the checks that object to a model of a {@link TimeSeries} named {@code series}:
 *
 * <pre>{@code
 * Diagnosis diagnosis = Diagnostics.discover().withReplicates(0).run(series, ModelSpec.arima(0, 1, 0));
 * System.out.println(diagnosis.verdict().meaning());
 * for (CheckOutcome outcome : diagnosis.checks()) {
 *     if (outcome.status() == Status.FAIL) {
 *         System.out.println(outcome.info().id() + ": " + outcome.result().finding());
 *     }
 * }
 * }</pre>
 *
 * @since 1.0
 */
public final class Diagnosis {
    private static final List<Status> MOST_TELLING_FIRST =
            List.of(Status.FAIL, Status.ERROR, Status.WARN, Status.PASS, Status.INFO, Status.SKIPPED);

    private final Residuals residuals;
    private final @Nullable FittedModel model;
    private final List<Backtest> backtests;
    private final double alpha;
    private final Calibration calibration;
    private final List<CheckOutcome> checks;
    private final Verdict verdict;
    private final List<Advice> advice;
    private final List<String> problems;

    Diagnosis(
            Judgement judgement,
            List<Prescription> prescriptions,
            List<String> unloaded,
            List<String> loadingProblems) {
        residuals = judgement.context().residuals();
        model = judgement.context().model().orElse(null);
        backtests = judgement.context().backtests();
        alpha = judgement.context().alpha();
        calibration = new Calibration(judgement.basis());
        checks = judgement.outcomes().stream().map(CheckOutcome::new).toList();
        verdict = new Verdict(judgement, prescriptions.stream().anyMatch(Prescription::matters), unloaded);
        advice = prescriptions.stream().map(Advice::new).toList();
        problems = Stream.concat(loadingProblems.stream(), judgement.problems().stream())
                .toList();
    }

    /**
     * Returns the series that the diagnosis is about.
     *
     * @return the series that was modelled or forecast; the residuals, if nothing else was given; or a series without
     *     values, for a pool of backtests
     */
    public TimeSeries series() {
        if (backtests.size() == 1) {
            return backtests.get(0).actual();
        }
        return model == null ? residuals.asSeries() : model.series();
    }

    /**
     * Returns the model that was checked.
     *
     * @return the model, or nothing if residuals or a backtest were checked
     */
    public Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /**
     * Returns the backtests that were judged.
     *
     * @return one backtest for each series, or an empty list if a model or residuals were checked
     * @since 1.2.0
     */
    public List<Backtest> backtests() {
        return backtests;
    }

    /**
     * Returns the residuals that the checks were given.
     *
     * @return the residuals or, for the backtest of one series, its one-step errors
     */
    public Residuals residuals() {
        return residuals;
    }

    /**
     * Returns how often the verdict may object to a correct model.
     *
     * @return the value given to {@link Diagnostics#withAlpha}, which is 0.05 by default
     */
    public double alpha() {
        return alpha;
    }

    /**
     * Returns the one answer that the checks give together.
     *
     * @return the verdict, which allows for the number of checks
     */
    public Verdict verdict() {
        return verdict;
    }

    /**
     * Returns how the p-values were obtained.
     *
     * @return the method, with the number of simulated series and their seed
     */
    public Calibration calibration() {
        return calibration;
    }

    /**
     * Returns the outcome of every check, including those that were skipped or threw an error.
     *
     * @return an unmodifiable list, grouped by family
     */
    public List<CheckOutcome> checks() {
        return checks;
    }

    /**
     * Looks up the outcome of one check.
     *
     * @param id the id of the check, such as {@code ljung-box}
     * @return its outcome, or nothing if no such check was part of the run
     */
    public Optional<CheckOutcome> check(String id) {
        return checks().stream()
                .filter(outcome -> outcome.info().id().equals(id))
                .findFirst();
    }

    /**
     * Sums up each family of checks by its most serious status. A warning counts as a pass if it can be put down to
     * chance once the number of checks is allowed for.
     *
     * @return an unmodifiable map from the name of each family to its status
     */
    public Map<String, Status> families() {
        Map<String, Status> families = new LinkedHashMap<>();
        for (CheckOutcome outcome : checks()) {
            boolean byChance =
                    outcome.status() == Status.WARN && outcome.adjustedPValue().isPresent();
            families.merge(
                    outcome.info().family(),
                    byChance ? Status.PASS : outcome.status(),
                    (a, b) -> MOST_TELLING_FIRST.indexOf(a) <= MOST_TELLING_FIRST.indexOf(b) ? a : b);
        }
        return Collections.unmodifiableMap(families);
    }

    /**
     * Returns the outliers that the checks found.
     *
     * @return an unmodifiable list in order of time, with each outlier once
     */
    public List<Outlier> outliers() {
        Set<Outlier> found =
                new TreeSet<>(Comparator.comparingInt(Outlier::index).thenComparing(Outlier::type));
        checks().forEach(outcome -> found.addAll(outcome.result().outliers()));
        return List.copyOf(found);
    }

    /**
     * Returns one piece of advice for each cause that was found. Changes that can be applied and are worth making come
     * first, in order of their gain. An adequate model can have advice too, which you are free to ignore.
     *
     * @return an unmodifiable list, which may be empty
     */
    public List<Advice> advice() {
        return advice;
    }

    /**
     * Returns the plugins whose checks were run.
     *
     * @return an unmodifiable list with the name and version of each
     */
    public List<Plugin> plugins() {
        return checks().stream().map(CheckOutcome::plugin).distinct().toList();
    }

    /**
     * Returns what went wrong with the plugins. That includes the {@linkplain Catalog#problems() problems of loading},
     * and each check that could not be calibrated but still counts by its own p-value. A check that failed outright has
     * the status {@link Status#ERROR} instead.
     *
     * @return an unmodifiable list with one line for each problem, which is normally empty
     */
    public List<String> problems() {
        return problems;
    }

    @Override
    public String toString() {
        return series().name() + ": " + verdict();
    }
}
