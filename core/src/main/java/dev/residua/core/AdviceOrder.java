package dev.residua.core;

import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orders distinct pieces of advice by what they gain, and starts with one that answers the verdict. */
final class AdviceOrder {
    private final List<CheckOutcome> failed;
    private final List<String> failedDependence;

    AdviceOrder(List<CheckOutcome> failed) {
        this.failed = failed;
        failedDependence = failed.stream()
                .filter(outcome -> outcome.info().role() == Role.DEPENDENCE)
                .map(outcome -> outcome.info().id())
                .toList();
    }

    /** Takes the advice with the best supported first. Hints, which explain no failure, come after all the rest. */
    List<Advice> arrange(List<Advice> advice) {
        List<Advice> ordered =
                byGain(advice.stream().filter(each -> !each.explains().isEmpty()));
        ordered.addAll(byGain(advice.stream().filter(each -> each.explains().isEmpty())));
        if (!failed.isEmpty() && !ordered.isEmpty()) {
            Advice first = Stream.concat(
                            ordered.stream().filter(this::answersTheVerdict),
                            ordered.stream().filter(this::answersPartOfIt))
                    .filter(this::comesFromAFailure)
                    .findFirst()
                    .orElseGet(this::noRemedy);
            ordered.remove(first);
            ordered.add(0, first);
        }
        return ordered;
    }

    /** Errors and coverage have no common scale, so each kind is sorted within the places that the evidence gave it. */
    private static List<Advice> byGain(Stream<Advice> advice) {
        List<Advice> ordered = new ArrayList<>(advice.toList());
        sortAmongThemselves(ordered, gain -> gain.errorReduction().isPresent());
        sortAmongThemselves(ordered, gain -> gain.coverageError().isPresent());
        return ordered;
    }

    private static void sortAmongThemselves(List<Advice> advice, Predicate<Gain> kind) {
        int[] places = IntStream.range(0, advice.size())
                .filter(i -> advice.get(i).gain().filter(kind).isPresent())
                .toArray();
        List<Advice> sorted = Arrays.stream(places)
                .mapToObj(advice::get)
                .sorted(Comparator.comparingDouble(
                        each -> -each.gain().orElseThrow().rank()))
                .toList();
        for (int i = 0; i < places.length; i++) {
            advice.set(places[i], sorted.get(i));
        }
    }

    /** Advice on outliers or the shocks answers {@code inadequate} only if it removes all of the dependence. */
    private boolean answersTheVerdict(Advice advice) {
        return !advice.explains().isEmpty()
                && (failedDependence.contains(advice.checkId())
                        || advice.explains().containsAll(failedDependence));
    }

    private boolean answersPartOfIt(Advice advice) {
        return advice.explains().stream().anyMatch(failedDependence::contains);
    }

    private boolean comesFromAFailure(Advice advice) {
        return failed.stream().anyMatch(outcome -> outcome.info().id().equals(advice.checkId()));
    }

    /** Keeps lesser advice from passing for the answer where the failed checks offer none. */
    private Advice noRemedy() {
        String id = failedDependence.isEmpty() ? failed.get(0).info().id() : failedDependence.get(0);
        return new Advice(Remedy.of(Cause.OTHER, "No check names a remedy for this."), id, "", List.of(id));
    }
}
