package dev.residua.core.advice;

import dev.residua.core.calibration.Judgement;
import dev.residua.core.calibration.Outcome;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.choice.Suggestion;
import dev.residua.core.score.Policy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Traces the failed checks to as few causes as account for them. Evidence decides between rival causes, and gain orders the rest. */
public final class Adviser {
    private final CheckContext context;
    private final List<Outcome> failed;
    private final List<Outcome> unexplained;

    private Adviser(Judgement judgement) {
        context = judgement.context();
        failed = judgement.failed();
        unexplained = new ArrayList<>(failed);
    }

    public static List<Prescription> advise(Judgement judgement) {
        Adviser adviser = new Adviser(judgement);
        List<Prescription> advice = adviser.distinct(Suggestion.from(judgement.outcomes()));
        adviser.unexplained.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.info().family(), LinkedHashMap::new, Collectors.toList()))
                .forEach((family, outcomes) -> advice.add(Prescription.noneFor(outcomes)));
        advice.sort(Prescription.BEST_FIRST);
        return advice;
    }

    private List<Prescription> distinct(List<Suggestion> suggestions) {
        List<Prescription> advice = new ArrayList<>();
        for (Suggestion best : bestByCause(suggestions)) {
            Treatment treatment = new Treatment(context, best);
            boolean mayCure = advice.size() < Policy.MOST_CURES_TRIED && (advice.isEmpty() || isCalledFor(best));
            List<Outcome> explained = unexplained.stream()
                    .filter(outcome -> pointsTo(outcome, best) || (mayCure && treatment.cures(outcome)))
                    .toList();
            boolean isSymptom = failed.contains(best.source()) && !unexplained.contains(best.source());
            if (!explained.isEmpty()
                    || (standsAlone(best) && !isSymptom && treatment.isOffered())) {
                unexplained.removeAll(explained);
                advice.add(treatment.prescribe(explained));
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

    private static boolean pointsTo(Outcome outcome, Suggestion suggestion) {
        return outcome.result().remedies().stream()
                .anyMatch(own -> new Suggestion(own, outcome).cause().equals(suggestion.cause()));
    }

    /** An advisory check's remedy, or one for outliers that the report lists, is given even if no check failed for it. */
    private static boolean standsAlone(Suggestion suggestion) {
        return suggestion.source().info().role() == Role.ADVISORY
                || !suggestion.source().result().outliers().isEmpty();
    }
}
