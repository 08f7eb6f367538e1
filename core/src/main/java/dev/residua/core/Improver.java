package dev.residua.core;

import dev.residua.core.check.Cause;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Applies remedies one at a time, in the order that the literature recommends, for as long as they help. */
final class Improver {
    static final int MAX_STEPS = 20;

    /** A smaller fall in AICC is no clear preference. */
    private static final double CLEAR_GAIN = 2;

    private static final Set<Cause> REGRESSION = EnumSet.of(Cause.OUTLIER, Cause.CALENDAR);
    private static final Set<Cause> DYNAMICS = EnumSet.complementOf(
            EnumSet.of(Cause.TRANSFORM, Cause.DIFFERENCING, Cause.OUTLIER, Cause.CALENDAR, Cause.NEEDLESS_TERM));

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
        for (Set<Cause> stage : stages()) {
            for (Trial trial : trials(stage)) {
                if (trial.comparable && trial.gain < CLEAR_GAIN) {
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

    /** An outlier search trusts the dynamics, so it waits while a missing term has more evidence than its finds. */
    private List<Set<Cause>> stages() {
        double forOutliers = bestSupport(EnumSet.of(Cause.OUTLIER));
        boolean dynamicsFirst = Double.isFinite(forOutliers) && bestSupport(DYNAMICS) > forOutliers;
        return List.of(
                EnumSet.of(Cause.TRANSFORM),
                EnumSet.of(Cause.DIFFERENCING),
                dynamicsFirst ? DYNAMICS : REGRESSION,
                dynamicsFirst ? REGRESSION : DYNAMICS);
    }

    private double bestSupport(Set<Cause> causes) {
        return suggestions(causes).stream()
                .mapToDouble(
                        suggestion -> suggestion.support(current.residuals().count()))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns the changes of model on offer. With no dependence left, a new term needs evidence of its own. */
    private List<Suggestion> suggestions(Set<Cause> causes) {
        boolean inadequate = current.verdict().level() == Verdict.Level.INADEQUATE;
        return Suggestion.from(current.checks()).stream()
                .filter(suggestion -> causes.contains(suggestion.cause())
                        && suggestion.remedy().model().isPresent())
                .filter(suggestion -> inadequate
                        || suggestion.source().info().role() != Role.DEPENDENCE
                        || suggestion.support(current.residuals().count()) > 0)
                .toList();
    }

    private boolean prune() {
        for (Trial trial : trials(EnumSet.of(Cause.NEEDLESS_TERM))) {
            if (trial.comparable && trial.gain > -CLEAR_GAIN) {
                Diagnosis after = diagnostics.run(trial.model);
                if (after.verdict().level().compareTo(current.verdict().level()) <= 0) {
                    return take(trial, after);
                }
            }
        }
        return false;
    }

    /** Fits every new model that is suggested for these causes; the largest fall in AICC comes first. */
    private List<Trial> trials(Set<Cause> causes) {
        Set<ModelSpec> tried = new HashSet<>(visited);
        List<Trial> trials = new ArrayList<>();
        for (Suggestion suggestion : suggestions(causes)) {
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
