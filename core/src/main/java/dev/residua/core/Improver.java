package dev.residua.core;

import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Applies remedies one at a time, in the order that the literature recommends, for as long as they help. */
final class Improver {
    static final int MAX_STEPS = 20;

    private final Diagnostics diagnostics;
    private final ModelEstimator estimator;
    private final Set<ModelSpec> visited = new HashSet<>();
    private final List<Improvement.Step> steps = new ArrayList<>();
    private Diagnosis current;

    private Improver(Diagnostics diagnostics, Diagnosis initial) {
        this.diagnostics = diagnostics;
        this.estimator = diagnostics.estimator();
        this.current = initial;
        visited.add(model().spec());
    }

    static Improvement improve(Diagnostics diagnostics, Diagnosis initial) {
        Improver improver = new Improver(diagnostics, initial);
        boolean moved = true;
        while (moved && improver.steps.size() < MAX_STEPS) {
            boolean adequate = improver.current.verdict().level() == Verdict.Level.ADEQUATE;
            moved = (!adequate && improver.repair()) || (!improver.steps.isEmpty() && improver.prune());
        }
        return new Improvement(initial, improver.steps);
    }

    private boolean repair() {
        for (Stage stage : stages()) {
            for (Trial trial : trials(stage)) {
                if (trial.comparable && trial.gain < Comparability.CLEAR_DIFFERENCE) {
                    continue;
                }
                Diagnosis after = diagnostics.run(trial.model);
                if (trial.comparable || hasFewerFailures(after)) {
                    return take(trial, after);
                }
            }
        }
        return false;
    }

    private List<Stage> stages() {
        return List.of(Stage.values());
    }

    private double bestSupport(Stage stage) {
        return suggestions(stage).stream()
                .mapToDouble(
                        suggestion -> suggestion.support(current.residuals().count()))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns the changes of model on offer. With no dependence left, a new term needs evidence of its own. */
    private List<Suggestion> suggestions(Stage stage) {
        boolean inadequate = current.verdict().level() == Verdict.Level.INADEQUATE;
        return Suggestion.from(current.checks()).stream()
                .filter(suggestion -> suggestion.remedy().stage() == stage
                        && suggestion.remedy().model().isPresent())
                .filter(suggestion -> inadequate
                        || suggestion.source().info().role() != Role.DEPENDENCE
                        || suggestion.support(current.residuals().count()) > 0)
                .toList();
    }

    private boolean prune() {
        for (Trial trial : trials(Stage.PRUNING)) {
            if (trial.comparable && trial.gain > -Comparability.CLEAR_DIFFERENCE) {
                Diagnosis after = diagnostics.run(trial.model);
                if (after.verdict().level().compareTo(current.verdict().level()) <= 0) {
                    return take(trial, after);
                }
            }
        }
        return false;
    }

    /** Fits every new model that is suggested for these causes; the largest fall in AICC comes first. */
    private List<Trial> trials(Stage stage) {
        Set<ModelSpec> tried = new HashSet<>(visited);
        List<Trial> trials = new ArrayList<>();
        for (Suggestion suggestion : suggestions(stage)) {
            ModelSpec spec = suggestion.remedy().model().orElseThrow();
            if (tried.add(spec)) {
                fit(suggestion, spec).ifPresent(trials::add);
            }
        }
        trials.sort(Comparator.comparingDouble(trial -> -trial.gain));
        return trials;
    }

    private Optional<Trial> fit(Suggestion suggestion, ModelSpec spec) {
        Workers.checkNotInterrupted();
        FittedModel before = model();
        try {
            FittedModel after = estimator.fitBeside(before, spec);
            boolean comparable = spec.differences() == before.spec().differences()
                    && spec.seasonalDifferences() == before.spec().seasonalDifferences()
                    && (spec.transform().equals(before.spec().transform())
                            || (before.isComparableAcrossTransforms() && after.isComparableAcrossTransforms()));
            double gain =
                    comparable ? before.criteria().aicc() - after.criteria().aicc() : 0;
            return after.converged() ? Optional.of(new Trial(suggestion, after, comparable, gain)) : Optional.empty();
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    private boolean hasFewerFailures(Diagnosis after) {
        int byLevel = after.verdict().level().compareTo(current.verdict().level());
        return byLevel < 0 || (byLevel == 0 && failures(after) < failures(current));
    }

    private boolean take(Trial trial, Diagnosis after) {
        String evidence = trial.comparable
                ? "AICC goes from " + Numbers.fixed(model().criteria().aicc(), 1) + " to "
                        + Numbers.fixed(trial.model.criteria().aicc(), 1) + "."
                : "AICC cannot compare the two; failed checks go from " + failures(current) + " to " + failures(after)
                        + ".";
        List<String> cured = current.checks().stream()
                .filter(outcome -> outcome.status() == Status.FAIL)
                .map(outcome -> outcome.info().id())
                .filter(id -> after.check(id)
                        .filter(outcome -> outcome.status() == Status.FAIL)
                        .isEmpty())
                .toList();
        Advice advice = new Advice(
                trial.suggestion.remedy(),
                trial.suggestion.source().info().id(),
                trial.model.spec().toOptionsFrom(model().spec()),
                cured);
        steps.add(new Improvement.Step(advice, evidence, after));
        visited.add(trial.model.spec());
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

    private record Trial(Suggestion suggestion, FittedModel model, boolean comparable, double gain) {}
}
