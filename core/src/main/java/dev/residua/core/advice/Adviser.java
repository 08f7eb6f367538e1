package dev.residua.core.advice;

import dev.residua.core.calibration.Judgement;
import dev.residua.core.calibration.Outcome;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.choice.Suggestion;
import dev.residua.core.score.Policy;
import dev.residua.core.task.Threads;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Traces the failed checks to as few causes as account for them. Evidence decides between rival causes, and gain orders the rest. */
public final class Adviser {
    private final CheckContext context;
    private final Threads threads;
    private final List<Outcome> failed;
    private final List<Outcome> unexplained;

    private Adviser(Judgement judgement, Threads threads) {
        this.threads = threads;
        context = judgement.context();
        failed = judgement.failed();
        unexplained = new ArrayList<>(failed);
    }

    public static List<Prescription> advise(Judgement judgement, Threads threads) {
        Adviser adviser = new Adviser(judgement, threads);
        List<Suggestion> suggestions = Suggestion.from(judgement.outcomes());
        List<Prescription> forValues = adviser.forValues(suggestions);
        if (!forValues.isEmpty()) {
            return forValues;
        }
        List<Prescription> advice = adviser.distinct(suggestions);
        adviser.unexplained.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.info().family(), LinkedHashMap::new, Collectors.toList()))
                .forEach((family, outcomes) -> advice.add(Prescription.noneFor(outcomes)));
        if (advice.stream().noneMatch(Prescription::matters)) {
            adviser.scatteredDependence().ifPresent(advice::add);
        }
        List<String> withCaveat = judgement.outcomes().stream()
                .filter(Outcome::hasCaveat)
                .map(outcome -> outcome.info().id())
                .toList();
        advice.sort(Comparator.comparing((Prescription each) -> !withCaveat.contains(each.checkId()))
                .thenComparing(Prescription.BEST_FIRST));
        return advice;
    }

    /** While a model does not suit the values, all else that it fails may be a symptom, and no other gain can be measured. */
    private List<Prescription> forValues(List<Suggestion> suggestions) {
        return suggestions.stream()
                .filter(each -> each.isForValues()
                        && failed.contains(each.source())
                        && each.remedy().model().isPresent())
                .limit(1)
                .map(each -> Prescription.ofValues(
                        each, context.model().orElseThrow().spec(), failed))
                .toList();
    }

    /** Each remedy adds one term. Dependence that is spread over many lags can matter though no one term does. */
    private Optional<Prescription> scatteredDependence() {
        int n = context.n();
        int lags = Math.min(n / 4, Math.max(Policy.LONG_AUTOREGRESSION, context.defaultLags()));
        Optional<Outcome> check = failed.stream()
                .filter(outcome -> outcome.info().role() == Role.DEPENDENCE)
                .findFirst();
        if (check.isEmpty() || lags < 1) {
            return Optional.empty();
        }
        double[] partials = context.partialAutocorrelations(lags);
        double points = -n
                * IntStream.rangeClosed(1, lags)
                        .mapToDouble(lag -> Math.log1p(-partials[lag] * partials[lag]))
                        .sum();
        Worth worth = Worth.estimated(-Math.expm1(-(points - 2 * lags) / (2 * n)), -Math.expm1(-points / (2 * n)));
        Remedy remedy = Remedy.of(
                "scattered-dependence",
                Stage.DYNAMICS,
                "Try higher AR or MA orders. No single term helps much, but the first " + lags
                        + " lags help when taken together.");
        return worth.overall().orElse(0) >= Policy.NEGLIGIBLE_GAIN
                ? Optional.of(new Prescription(
                        remedy, check.get().info().id(), "", List.of(), Optional.empty(), Optional.of(worth)))
                : Optional.empty();
    }

    private List<Prescription> distinct(List<Suggestion> suggestions) {
        List<Supplier<Prescription>> advice = new ArrayList<>();
        List<Treatment> forOutliers = new ArrayList<>();
        for (Suggestion best : bestByCause(suggestions)) {
            Treatment treatment = new Treatment(context, best);
            boolean mayCure = advice.size() < Policy.MOST_CURES_TRIED && (advice.isEmpty() || isCalledFor(best));
            List<Boolean> accounted = inParallel(
                    unexplained, outcome -> pointsTo(outcome, best) || (mayCure && treatment.cures(outcome)));
            List<Outcome> explained = IntStream.range(0, accounted.size())
                    .filter(accounted::get)
                    .mapToObj(unexplained::get)
                    .toList();
            boolean isSymptom = failed.contains(best.source()) && !unexplained.contains(best.source());
            if (!explained.isEmpty()
                    || (standsAlone(best) && !isSymptom && treatment.isOffered() && !isDueTo(forOutliers, best))) {
                unexplained.removeAll(explained);
                advice.add(() -> treatment.prescribe(explained));
                if (best.isForOutliers()) {
                    forOutliers.add(treatment);
                }
            }
        }
        return inParallel(advice, Supplier::get);
    }

    /** Keeps the order. Only a costly model repays the threads. */
    private <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
        boolean isCostly = context.model()
                .filter(model -> model.spec().fitCost(model.series()) > Policy.QUICK_FIT)
                .isPresent();
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        (isCostly ? threads : new Threads(null, 1))
                .forEach(0, items.size(), i -> results.set(i, work.apply(items.get(i))));
        return results;
    }

    /** Precautions come first, and then the causes that a failed check names: the others were put down to chance, or are only hints. */
    private Collection<Suggestion> bestByCause(List<Suggestion> suggestions) {
        Map<String, Suggestion> best = new LinkedHashMap<>();
        suggestions.stream()
                .filter(suggestion -> standsAlone(suggestion) || !failed.isEmpty())
                .sorted(Comparator.comparing((Suggestion each) -> !each.isPrecaution())
                        .thenComparing(each -> each.source().status() != Status.FAIL)
                        .thenComparing(each -> each.remedy().stage() == Stage.PRUNING)
                        .thenComparingDouble(each -> -each.support(context.n())))
                .forEach(suggestion -> best.putIfAbsent(suggestion.cause(), suggestion));
        return best.values();
    }

    /** A transform that shrinks one wild value gains much, and nothing once that value is modelled. */
    private static boolean isDueTo(List<Treatment> forOutliers, Suggestion hint) {
        return hint.remedy().stage() == Stage.TRANSFORM
                && forOutliers.stream().anyMatch(each -> each.cures(hint.source()));
    }

    private boolean isCalledFor(Suggestion suggestion) {
        return unexplained.stream().anyMatch(outcome -> pointsTo(outcome, suggestion));
    }

    private static boolean pointsTo(Outcome outcome, Suggestion suggestion) {
        return outcome.result().remedies().stream()
                .anyMatch(own -> new Suggestion(own, outcome).cause().equals(suggestion.cause()));
    }

    /** A precaution, an advisory check's remedy, or one for outliers that the report lists, is given even if no check failed for it. */
    private static boolean standsAlone(Suggestion suggestion) {
        return suggestion.isPrecaution()
                || suggestion.source().info().role() == Role.ADVISORY
                || !suggestion.source().result().outliers().isEmpty();
    }
}
