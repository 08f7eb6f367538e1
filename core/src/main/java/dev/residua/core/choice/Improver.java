package dev.residua.core.choice;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.Verdict;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Applies remedies one at a time, stage by stage, for as long as they help. */
public final class Improver {
    public static final int MAX_STEPS = 20;

    private final Diagnostics diagnostics;
    private final Proposer proposer;
    private final ModelEstimator estimator;
    private final Set<ModelSpec> visited = new HashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private Diagnosis current;

    public Improver(Diagnostics diagnostics, Proposer proposer, Diagnosis initial) {
        this.diagnostics = diagnostics;
        this.proposer = proposer;
        this.estimator = diagnostics.estimator();
        this.current = initial;
        visited.add(model().spec());
    }

    public List<Change> improve() {
        boolean moved = true;
        while (moved && changes.size() < MAX_STEPS) {
            moved = repair() || undoDifference() || (!changes.isEmpty() && prune());
        }
        return changes;
    }

    private boolean repair() {
        for (Stage stage : stages()) {
            for (Trial trial : trials(suggestions(stage))) {
                if ((trial.isClearGain() && holdsBesideVariance(trial)) || (!trial.isMeasured() && !isAdequate())) {
                    Diagnosis after = diagnostics.run(trial.model());
                    if (trial.isMeasured() || (trial.isClearGain() && isNoWorse(after)) || hasFewerFailures(after)) {
                        return take(trial, after);
                    }
                }
            }
        }
        return false;
    }

    /** A changing variance inflates the evidence for AR and MA terms, so those must also gain beside its best model. */
    private boolean holdsBesideVariance(Trial trial) {
        if (trial.suggestion().remedy().stage() != Stage.DYNAMICS || !trial.isMeasured()) {
            return true;
        }
        return offered(Stage.SHOCKS).stream()
                .filter(each -> support(each) > Math.max(0, support(trial.suggestion()))
                        && !each.spec().variance().equals(model().spec().variance()))
                .max(Comparator.comparingDouble(this::support))
                .map(each -> trial.holdsBeside(each.spec().variance()))
                .orElse(true);
    }

    /** An outlier search trusts the dynamics, so it waits while a missing term has more evidence than its finds. */
    private List<Stage> stages() {
        double forOutliers = bestSupport(suggestions(Stage.REGRESSION).stream().filter(Suggestion::isForOutliers));
        boolean dynamicsFirst =
                Double.isFinite(forOutliers) && bestSupport(suggestions(Stage.DYNAMICS).stream()) > forOutliers;
        List<Stage> stages = new ArrayList<>(List.of(Stage.values()));
        stages.remove(Stage.PRUNING);
        if (dynamicsFirst) {
            Collections.swap(stages, stages.indexOf(Stage.REGRESSION), stages.indexOf(Stage.DYNAMICS));
        }
        return stages;
    }

    private double bestSupport(Stream<Suggestion> suggestions) {
        return suggestions.mapToDouble(this::support).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private double support(Suggestion suggestion) {
        return suggestion.support(current.residuals().count());
    }

    /** Outliers are passed over where a model of the shocks explains more, as they are then only its wild stretches. */
    private List<Suggestion> suggestions(Stage stage) {
        double forShocks = stage == Stage.REGRESSION
                ? bestSupport(offered(Stage.SHOCKS).stream().filter(each -> !visited.contains(each.spec())))
                : Double.NEGATIVE_INFINITY;
        return offered(stage).stream()
                .filter(each -> !each.isForOutliers() || support(each) >= forShocks || forShocks <= 0)
                .toList();
    }

    private List<Suggestion> offered(Stage stage) {
        return Suggestion.from(current.checks()).stream()
                .filter(each ->
                        each.remedy().stage() == stage && each.remedy().model().isPresent() && isWorthTrying(each))
                .toList();
    }

    /**
     * The verdict has put down to chance whatever it saw in an adequate model, which leaves the advisory checks. With no
     * dependence left, a new term needs evidence of its own.
     */
    private boolean isWorthTrying(Suggestion suggestion) {
        Role role = suggestion.source().info().role();
        Stage stage = suggestion.remedy().stage();
        if (isAdequate() && stage != Stage.PRUNING) {
            return role == Role.ADVISORY && (stage == Stage.DIFFERENCING || support(suggestion) > 0);
        }
        return role != Role.DEPENDENCE
                || current.verdict().level() == Verdict.Level.INADEQUATE
                || support(suggestion) > 0;
    }

    /** A difference can hide a break so well that no check sees it, so the undifferenced rival is asked for one. */
    private boolean undoDifference() {
        Fits fits = new Fits(model().series(), estimator);
        RegressorSearch search =
                new RegressorSearch(fits, proposer, model().spec().regressors());
        Shapes shapes = new Shapes(
                model().series(), ModelRequest.automatic(model().spec().withDrift(false)));
        Optional<Trial> trial = new Differences(fits, shapes, search, new Orders(fits, shapes))
                .breakInPlaceOfDifference(model())
                .filter(rival -> !visited.contains(rival.remedy().model().orElseThrow()))
                .flatMap(rival -> Trial.of(rival, model(), estimator));
        return trial.map(rival -> {
                    Diagnosis after = diagnostics.run(rival.model());
                    return isNoWorse(after) && take(rival, after);
                })
                .orElse(false);
    }

    private boolean prune() {
        for (Trial trial : trials(suggestions(Stage.PRUNING))) {
            if (trial.isMeasured() && trial.gain() > -Comparability.CLEAR_DIFFERENCE) {
                Diagnosis after = diagnostics.run(trial.model());
                if (isNoWorse(after)) {
                    return take(trial, after);
                }
            }
        }
        return false;
    }

    /** Fits every new model that is suggested; the largest gain comes first. */
    private List<Trial> trials(List<Suggestion> suggestions) {
        Set<ModelSpec> tried = new HashSet<>(visited);
        List<Trial> trials = new ArrayList<>();
        for (Suggestion suggestion : suggestions) {
            if (tried.add(suggestion.spec())) {
                Trial.of(suggestion, model(), estimator).ifPresent(trials::add);
            }
        }
        // AICC does not charge for the search behind a break, so models of the shocks go by their checks' own evidence.
        trials.sort(Comparator.comparingDouble(trial ->
                trial.suggestion().remedy().stage() == Stage.SHOCKS ? -support(trial.suggestion()) : -trial.gain()));
        return trials;
    }

    private boolean isAdequate() {
        return current.verdict().level() == Verdict.Level.ADEQUATE;
    }

    private boolean isNoWorse(Diagnosis after) {
        return after.verdict().level().compareTo(current.verdict().level()) <= 0;
    }

    private boolean hasFewerFailures(Diagnosis after) {
        int byLevel = after.verdict().level().compareTo(current.verdict().level());
        return byLevel < 0 || (byLevel == 0 && failures(after) < failures(current));
    }

    private boolean take(Trial trial, Diagnosis after) {
        changes.add(new Change(trial.suggestion(), trial.evidence(failures(current), failures(after)), after));
        visited.add(trial.model().spec());
        current = after;
        return true;
    }

    private static long failures(Diagnosis diagnosis) {
        return diagnosis.checks().stream()
                .filter(outcome -> outcome.status() == Status.FAIL)
                .count();
    }

    private FittedModel model() {
        return current.model().orElseThrow();
    }
}
