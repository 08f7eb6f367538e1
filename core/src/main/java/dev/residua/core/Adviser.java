package dev.residua.core;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.choice.Suggestion;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Ranks remedies by the evidence for their cause, and traces failed checks to the cause that accounts for them. */
final class Adviser {
    private final CheckContext context;
    private final List<CheckOutcome> unexplained = new ArrayList<>();

    private Adviser(CheckContext context, Judgement judgement) {
        this.context = context;
        judgement.outcomes().stream()
                .filter(outcome -> outcome.status() == Status.FAIL)
                .forEach(unexplained::add);
    }

    static List<Advice> advise(CheckContext context, Judgement judgement) {
        return new Adviser(context, judgement).advise(Suggestion.from(judgement.outcomes()));
    }

    private List<Advice> advise(List<Suggestion> suggestions) {
        boolean adequate = unexplained.isEmpty();
        Map<String, Suggestion> bestByCause = new LinkedHashMap<>();
        suggestions.stream()
                .filter(suggestion -> standsAlone(suggestion) || !adequate)
                .sorted(Comparator.comparing(
                                (Suggestion suggestion) -> suggestion.remedy().stage() == Stage.PRUNING)
                        .thenComparingDouble(suggestion -> -suggestion.support(context.n())))
                .forEach(suggestion -> bestByCause.putIfAbsent(suggestion.cause(), suggestion));
        List<Advice> advice = new ArrayList<>();
        for (Suggestion best : bestByCause.values()) {
            boolean leads = !adequate && advice.isEmpty();
            List<CheckOutcome> explained = explainedBy(best, leads);
            if (leads || standsAlone(best) || !explained.isEmpty()) {
                unexplained.removeAll(explained);
                List<String> ids =
                        explained.stream().map(outcome -> outcome.info().id()).toList();
                advice.add(new Advice(best.remedy(), best.source().info().id(), options(best.remedy()), ids));
            }
        }
        return advice;
    }

    /** An advisory check's remedy, or one for outliers that the report lists, is given even if no check failed for it. */
    private static boolean standsAlone(Suggestion suggestion) {
        return suggestion.source().info().role() == Role.ADVISORY
                || !suggestion.source().result().outliers().isEmpty();
    }

    /** A cause explains the failures that point to it. The leading one also explains those that its remedy cures. */
    private List<CheckOutcome> explainedBy(Suggestion suggestion, boolean leads) {
        Optional<CheckContext> remedied = leads ? apply(suggestion.remedy()) : Optional.empty();
        return unexplained.stream()
                .filter(failed -> failed.result().remedies().stream()
                                .anyMatch(own ->
                                        new Suggestion(own, failed).cause().equals(suggestion.cause()))
                        || remedied.filter(after -> isCured(failed, after)).isPresent())
                .toList();
    }

    private boolean isCured(CheckOutcome failed, CheckContext after) {
        return CheckOutcome.of(failed.source(), after).pValue().orElse(0) > context.alpha() / 5;
    }

    private Optional<CheckContext> apply(Remedy remedy) {
        if (context.level() != InputLevel.REFITTABLE || remedy.model().isEmpty()) {
            return Optional.empty();
        }
        FittedModel model = context.model().orElseThrow();
        ModelEstimator estimator = context.estimator().orElseThrow();
        try {
            FittedModel remedied =
                    estimator.refit(model.series(), remedy.model().orElseThrow(), model);
            return Optional.of(CheckContext.of(remedied, estimator).withAlpha(context.alpha()));
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    private String options(Remedy remedy) {
        return remedy.model()
                .map(target -> context.model()
                        .map(model -> target.toOptionsFrom(model.spec()))
                        .orElseGet(target::toOptions))
                .orElse("");
    }
}
