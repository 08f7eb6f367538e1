package dev.residua.report.effects;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A model, with what every kind of effect needs to put it into words. */
record Reading(FittedModel model, List<Term> terms, Scale scale, Dates dates) {
    static Reading of(FittedModel model) {
        List<Term> terms = model.spec().regressionTerms().stream()
                .map(regressor -> new Term(regressor, model))
                .toList();
        return new Reading(model, terms, new Scale(model), new Dates(model.series()));
    }

    TimeSeries series() {
        return model.series();
    }

    ModelSpec spec() {
        return model.spec();
    }

    List<Term> terms(Predicate<Term> wanted) {
        return terms.stream().filter(wanted).toList();
    }

    /** Returns the words for the seasons of the series' own period. */
    Meaning seasons() {
        return Regressor.seasonal().meanings(series()).get(0);
    }

    Contrast contrast() {
        return new Contrast(model);
    }

    boolean isObserved(int index) {
        return !Double.isNaN(series().value(index));
    }

    /** Returns the indices, from the first up to but not including the second, that have a value. */
    int[] observed(int from, int to) {
        return IntStream.range(from, to).filter(this::isObserved).toArray();
    }

    /** Returns the regression errors with the effects of some terms put back. */
    double[] withEffects(double[] errors, List<Term> kept) {
        double[] sum = errors.clone();
        for (Term term : kept) {
            double[] effect = model.effectOf(term.regressor());
            Arrays.setAll(sum, t -> sum[t] + effect[t]);
        }
        return sum;
    }

    /** Cuts the series at the onsets of some terms, and returns the stretches in which any of them is in force. */
    List<Stretch> stretches(List<Term> among) {
        int length = series().length();
        int[] starts = IntStream.concat(IntStream.of(0), among.stream().flatMapToInt(term -> term.onset().stream()))
                .filter(start -> start >= 0 && start < length)
                .distinct()
                .sorted()
                .toArray();
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            int start = starts[i];
            List<Term> active = among.stream()
                    .filter(term -> term.onset().orElse(0) <= start)
                    .toList();
            if (!active.isEmpty()) {
                stretches.add(new Stretch(start, i + 1 < starts.length ? starts[i + 1] : length, active));
            }
        }
        return stretches;
    }

    /** The observations from a start up to but not including an end, and the terms that are in force there. */
    record Stretch(int start, int end, List<Term> terms) {
        Effect owning(Effect effect) {
            return start == 0 ? effect.from(terms) : effect.from(terms).at(start);
        }
    }
}
