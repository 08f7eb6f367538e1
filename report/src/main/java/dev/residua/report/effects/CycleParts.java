package dev.residua.report.effects;

import dev.residua.report.effects.Effect.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The parts of a cycle, and the sentences for the highest and the lowest.
 *
 * @param cycle a noun for one turn
 * @param level that about which the cycle swings, on the transformed scale
 * @param since the date from which this is a change in an earlier pattern, or empty text if it is the pattern itself
 */
record CycleParts(String cycle, List<Phase> phases, Scale scale, double level, String since) {
    /** The full report lists every part of a cycle that has no more than these. */
    private static final int MOST_LISTED = 12;

    List<Effect> effects() {
        if (phases.size() < 2) {
            return List.of();
        }
        Phase highest =
                phases.stream().max(Comparator.comparingDouble(Phase::value)).orElseThrow();
        Phase lowest =
                phases.stream().min(Comparator.comparingDouble(Phase::value)).orElseThrow();
        Estimate top = highest.estimate().get();
        Estimate bottom = lowest.estimate().get();
        // Both get one weight, which keeps them together in the report.
        double weight = Math.max(top.value(), -bottom.value());
        if (top.mayBeChanceAmong(phases.size()) && bottom.mayBeChanceAmong(phases.size())) {
            return List.of(unclear(top, weight));
        }
        List<Effect> effects = new ArrayList<>();
        effects.add(effect(highest, top, "highest ").weighing(weight));
        effects.add(effect(lowest, bottom, "lowest ").weighing(weight));
        if (phases.size() <= MOST_LISTED) {
            phases.stream()
                    .filter(phase -> !phase.equals(highest) && !phase.equals(lowest))
                    .sorted(Comparator.comparingDouble(phase -> -phase.value()))
                    .forEach(phase -> effects.add(effect(phase, phase.estimate().get(), "")
                            .weighing(weight)
                            .asDetail()));
        }
        return effects;
    }

    private Effect effect(Phase phase, Estimate estimate, String extreme) {
        Size size = scale.change(estimate, level);
        if (!since.isEmpty()) {
            return Effect.of(
                    Topic.BREAK,
                    estimate,
                    size,
                    "the change " + phase.words() + " from " + since + " on",
                    "From " + since + " on, values " + phase.words() + " are " + size.higherOrLower()
                            + " than in the earlier pattern" + size.interval() + ".");
        }
        String distance = size.amount() + size.either(" above", " below") + " average" + size.interval() + ".";
        return Effect.of(
                Topic.CYCLE,
                estimate,
                size,
                "the difference from average " + phase.words(),
                extreme.isEmpty()
                        ? "Values " + phase.words() + " are " + distance
                        : "Values are " + extreme + phase.words() + ", " + distance);
    }

    private Effect unclear(Estimate top, double weight) {
        String pattern = "pattern within the " + cycle;
        String sentence =
                (since.isEmpty() ? "The " + pattern : "The change in the " + pattern + " from " + since + " on")
                        + " cannot be told from chance. Its highest part is ";
        Size size = scale.change(top, level);
        return Effect.unclear(
                since.isEmpty() ? Topic.CYCLE : Topic.BREAK,
                sentence + size.amount() + size.either(" above", " below") + " average.",
                size,
                weight);
    }

    /** A part of a cycle, and how far it lies from the average. Its interval is worked out only if it is shown. */
    record Phase(String words, double value, Supplier<Estimate> estimate) {}
}
