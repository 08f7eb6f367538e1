package dev.residua.report.effects;

import dev.residua.core.model.Meaning;
import dev.residua.report.effects.Effect.Topic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The sentences for holidays and events. Each gives the total of the terms that usually apply on its days. */
final class Occasions {
    private final Reading reading;
    private final List<Marking> markings = new ArrayList<>();

    Occasions(Reading reading) {
        this.reading = reading;
        for (Term term : reading.terms()) {
            for (Meaning meaning : term.meanings(Meaning.Shape.OCCASION)) {
                BitSet observed = new BitSet();
                IntStream.range(0, reading.series().length())
                        .filter(t -> meaning.includes(t) && reading.isObserved(t))
                        .forEach(observed::set);
                if (!observed.isEmpty()) {
                    markings.add(new Marking(meaning.name(), term, observed));
                }
            }
        }
    }

    List<Effect> effects() {
        return markings.stream().map(Marking::name).distinct().map(this::effect).toList();
    }

    private Effect effect(String name) {
        Marking own = markings.stream()
                .filter(marking -> marking.name().equals(name))
                .max(Comparator.comparingInt(Marking::count))
                .orElseThrow();
        BitSet usual = own.days();
        Set<Term> terms = new LinkedHashSet<>(List.of(own.term()));
        for (Marking other : markings) {
            BitSet shared = other.within(usual);
            // Christmas adds to the effect of any holiday, but that of any holiday does not include Christmas's own.
            boolean isAsGeneral = other.name().equals(name) || other.count() >= own.count();
            if (isAsGeneral && 2 * shared.cardinality() > usual.cardinality()) {
                terms.add(other.term());
                usual = shared;
            }
        }
        int[] days = usual.stream().toArray();
        Contrast total = reading.contrast();
        terms.forEach(term -> total.plusAverage(term, days, 1));
        Estimate estimate = total.estimate();
        Size size = reading.scale().changeAt(estimate, days);
        boolean hasExceptions = days.length < own.count()
                || markings.stream()
                        .anyMatch(other ->
                                !terms.contains(other.term()) && other.days().intersects(own.days()));
        String sentence =
                name + (hasExceptions ? " is usually " : " is ") + size.higherOrLower() + size.interval() + ".";
        return Effect.of(Topic.CALENDAR, estimate, size, "the effect of " + name, sentence)
                .from(List.copyOf(terms));
    }

    /** The observed days on which a term marks an occasion. */
    private record Marking(String name, Term term, BitSet days) {
        int count() {
            return days.cardinality();
        }

        BitSet within(BitSet others) {
            BitSet shared = (BitSet) days.clone();
            shared.and(others);
            return shared;
        }
    }
}
