package dev.residua.core;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.choice.Suggestion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Traces the failed checks to as few causes as account for them. The evidence decides between rival causes, and {@link
 * AdviceOrder} then ranks those that remain by what they gain.
 */
final class Adviser {
    /** Trying a remedy runs every failed check again, which takes seconds on a long series. */
    private static final int MAX_TRIED = 3;

    private final CheckContext context;
    private final List<CheckOutcome> failed;
    private final List<CheckOutcome> unexplained;

    private Adviser(CheckContext context, Judgement judgement) {
        this.context = context;
        failed = judgement.outcomes().stream()
                .filter(outcome -> outcome.status() == Status.FAIL)
                .toList();
        unexplained = new ArrayList<>(failed);
    }

    static List<Advice> advise(CheckContext context, Judgement judgement) {
        Adviser adviser = new Adviser(context, judgement);
        return new AdviceOrder(adviser.failed).arrange(adviser.distinct(Suggestion.from(judgement.outcomes())));
    }

    private List<Advice> distinct(List<Suggestion> suggestions) {
        List<Advice> advice = new ArrayList<>();
        for (Suggestion best : bestByCause(suggestions)) {
            Treatment treatment = new Treatment(context, best);
            boolean mayCure = advice.size() < MAX_TRIED && (advice.isEmpty() || isCalledFor(best));
            List<CheckOutcome> explained = unexplained.stream()
                    .filter(outcome -> pointsTo(outcome, best) || (mayCure && treatment.cures(outcome)))
                    .toList();
            boolean isSymptom = failed.contains(best.source()) && !unexplained.contains(best.source());
            if ((standsAlone(best) && !isSymptom) || !explained.isEmpty()) {
                unexplained.removeAll(explained);
                advice.add(treatment.advice(explained));
            }
        }
        return advice;
    }

    /** Causes that a failed check names come first: the others were put down to chance, or are only hints. */
    private Collection<Suggestion> bestByCause(List<Suggestion> suggestions) {
        Map<String, Suggestion> best = new LinkedHashMap<>();
        suggestions.stream()
                .filter(suggestion -> standsAlone(suggestion) || !failed.isEmpty())
                .sorted(Comparator.comparing((Suggestion each) -> each.source().status() != Status.FAIL)
                        .thenComparing(each -> each.remedy().stage() == Stage.PRUNING)
                        .thenComparingDouble(each -> -each.support(context.n())))
                .forEach(suggestion -> best.putIfAbsent(suggestion.cause(), suggestion));
        return best.values();
    }

    private boolean isCalledFor(Suggestion suggestion) {
        return unexplained.stream().anyMatch(outcome -> pointsTo(outcome, suggestion));
    }

    private static boolean pointsTo(CheckOutcome outcome, Suggestion suggestion) {
        return outcome.result().remedies().stream()
                .anyMatch(own -> new Suggestion(own, outcome).cause().equals(suggestion.cause()));
    }

    /** An advisory check's remedy, or one for outliers that the report lists, is given even if no check failed for it. */
    private static boolean standsAlone(Suggestion suggestion) {
        return suggestion.source().info().role() == Role.ADVISORY
                || !suggestion.source().result().outliers().isEmpty();
    }
}
