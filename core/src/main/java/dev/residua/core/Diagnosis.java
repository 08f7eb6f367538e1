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
 * Whether a model is adequate, what is wrong, and what would fix it. Immutable.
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

    /** Returns the series that was modelled or forecast or, with residuals alone, those. For a pool of backtests it is empty. */
    public TimeSeries series() {
        if (backtests.size() == 1) {
            return backtests.get(0).actual();
        }
        return model == null ? residuals.asSeries() : model.series();
    }

    /** Returns the model, unless only residuals were given. */
    public Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /**
     * Returns the backtests that were judged, one for each series; empty for a model or residuals.
     *
     * @since 1.2.0
     */
    public List<Backtest> backtests() {
        return backtests;
    }

    /** Returns the residuals. */
    public Residuals residuals() {
        return residuals;
    }

    /** Returns the rate at which the verdict objects to a correct model. */
    public double alpha() {
        return alpha;
    }

    /** Returns the verdict. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns how the p-values were obtained. */
    public Calibration calibration() {
        return calibration;
    }

    /** Returns the outcome of every check, family by family. */
    public List<CheckOutcome> checks() {
        return checks;
    }

    /** Returns the outcome of one check, if it was run. */
    public Optional<CheckOutcome> check(String id) {
        return checks().stream()
                .filter(outcome -> outcome.info().id().equals(id))
                .findFirst();
    }

    /** Returns each family's most telling status. A warning that adjustment puts down to chance counts as a pass. */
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

    /** Returns the outliers that checks found, each once, in order of time. */
    public List<Outlier> outliers() {
        Set<Outlier> found =
                new TreeSet<>(Comparator.comparingInt(Outlier::index).thenComparing(Outlier::type));
        checks().forEach(outcome -> found.addAll(outcome.result().outliers()));
        return List.copyOf(found);
    }

    /** Returns one piece of advice a cause: first what can be applied and is worth it, in order of gain. For an adequate model it is optional. */
    public List<Advice> advice() {
        return advice;
    }

    /** Returns the plugins whose checks were run. */
    public List<Plugin> plugins() {
        return checks().stream().map(CheckOutcome::plugin).distinct().toList();
    }

    /**
     * Returns the {@linkplain Catalog#problems() problems of loading}, and one line for each check that still counts
     * although its discrepancy failed. A check that failed outright has the status {@link Status#ERROR} instead.
     */
    public List<String> problems() {
        return problems;
    }

    @Override
    public String toString() {
        return series().name() + ": " + verdict();
    }
}
