package dev.residua.report.effects;

import dev.residua.core.model.Meaning;
import dev.residua.report.effects.CycleParts.Phase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sentences for cycles that have coefficients: fixed seasons, Fourier terms, and changes in either. */
record Cycles(Reading reading) {
    /** Takes the name of the cycle that is measured from the data instead, if there is one. */
    List<Effect> effects(Optional<String> measured) {
        Map<String, List<Term>> byName = new LinkedHashMap<>();
        for (Term term : reading.terms(each -> each.is(Meaning.Shape.CYCLE))) {
            byName.computeIfAbsent(cycleOf(term).name(), name -> new ArrayList<>())
                    .add(term);
        }
        List<Effect> effects = new ArrayList<>();
        byName.forEach((name, terms) -> {
            int latestChange = 0;
            for (Term term : terms) {
                if (term.onset().isPresent()) {
                    int onset = term.onset().getAsInt();
                    latestChange = Math.max(latestChange, onset);
                    pattern(List.of(term), onset, reading.dates().name(onset))
                            .forEach(effect -> effects.add(effect.at(onset)));
                }
            }
            if (!measured.equals(Optional.of(name))
                    && terms.stream().anyMatch(term -> term.onset().isEmpty())) {
                effects.addAll(pattern(terms, latestChange, ""));
            }
        });
        return effects;
    }

    static Meaning cycleOf(Term term) {
        return term.meanings(Meaning.Shape.CYCLE).get(0);
    }

    private List<Effect> pattern(List<Term> terms, int from, String since) {
        Meaning cycle = cycleOf(terms.get(0));
        int length = reading.series().length();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int t = Math.max(0, from); t < length; t++) {
            groups.computeIfAbsent(cycle.phase(t), words -> new ArrayList<>()).add(t);
        }
        Map<String, Contrast> open = new LinkedHashMap<>();
        groups.forEach((words, indices) -> {
            if (indices.stream().anyMatch(reading::isObserved)) {
                int[] all = indices.stream().mapToInt(Integer::intValue).toArray();
                Contrast average = reading.contrast();
                terms.forEach(term -> average.plusAverage(term, all, 1));
                open.put(words, average);
            }
        });
        // A cycle averages zero over a whole turn. Where some parts are always closed, the open ones set the average.
        if (open.size() < groups.size()) {
            Contrast centre = reading.contrast();
            open.values().forEach(part -> centre.plus(part, 1.0 / open.size()));
            open.values().forEach(part -> part.plus(centre, -1));
        }
        List<Phase> phases = new ArrayList<>();
        open.forEach((words, part) -> phases.add(new Phase(words, part.value(), part::estimate)));
        double level = reading.scale().level(IntStream.range(from, length));
        return new CycleParts(cycle.name(), phases, reading.scale(), level, since)
                .effects().stream().map(effect -> effect.from(terms)).toList();
    }
}
