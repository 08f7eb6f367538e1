package dev.residua.report.effects;

import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.report.effects.Effect.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sentences for outliers, level shifts and ramps. */
record Outliers(Reading reading) {
    List<Effect> effects() {
        List<Effect> effects = new ArrayList<>();
        Map<Integer, List<Term>> byDate = new TreeMap<>();
        Levels levels = new Levels(reading);
        // A fixed outlier may lie in the future, of which the data say nothing.
        for (Term term :
                reading.terms(each -> each.onset().orElse(0) < reading.series().length())) {
            if (term.kind() == Regressor.Kind.RAMP) {
                int onset = term.onset().orElseThrow();
                effects.add(ramp(term, onset, levels).at(onset).from(List.of(term)));
            } else if (term.kind() == Regressor.Kind.OUTLIER) {
                byDate.computeIfAbsent(term.onset().orElseThrow(), date -> new ArrayList<>())
                        .add(term);
            }
        }
        byDate.forEach((onset, terms) -> {
            boolean isAlone = terms.size() == 1;
            if (!isAlone) {
                effects.add(total(terms, onset).at(onset).from(terms));
            }
            for (Term term : terms) {
                if (isAlone || lasts(typeOf(term))) {
                    effects.add(effect(term, onset, isAlone, levels).from(List.of(term)));
                }
            }
        });
        return effects;
    }

    private static OutlierType typeOf(Term term) {
        return term.regressor().outlierType().orElseThrow();
    }

    private static boolean lasts(OutlierType type) {
        return type == OutlierType.LS || type == OutlierType.SLS;
    }

    /** Outliers at one date can nearly cancel, so what happened then is their sum. Each column is 1 at its date. */
    private Effect total(List<Term> terms, int onset) {
        Contrast sum = reading.contrast();
        terms.forEach(term -> sum.plus(term.regressor().name(), 1));
        Estimate estimate = sum.estimate();
        Size size = reading.scale().changeAt(estimate, onset);
        String when = reading.dates().when(onset);
        String sentence = "Values " + size.either("rose", "fell") + " by " + size.amount() + " " + when
                + size.interval() + ", which is the total of " + terms.size() + " outliers.";
        return Effect.of(Topic.OUTLIER, estimate, size, "the total of the outliers " + when, sentence);
    }

    private Effect effect(Term term, int onset, boolean isAlone, Levels levels) {
        OutlierType type = typeOf(term);
        Estimate estimate = reading.contrast().plus(term.regressor().name(), 1).estimate();
        Size size = type == OutlierType.LS
                ? reading.scale().change(estimate, levels.before(onset))
                : reading.scale().changeAt(estimate, onset);
        String when = reading.dates().when(onset);
        String moved = size.either("rose by ", "fell by ") + size.amount() + " " + when + size.interval();
        String sentence = switch (type) {
            case LS ->
                isAlone
                        ? "The level " + moved + levels.afterShift(onset, estimate.value())
                        : "The lasting part of the change " + when + " was a " + size.either("rise", "fall") + " of "
                                + size.amount() + size.interval() + ".";
            case AO ->
                reading.dates().name(onset) + " was " + size.higherOrLower() + " than expected" + size.interval() + ".";
            case TC -> "Values " + moved + ", which the model treats as temporary.";
            case IO -> "Values " + moved + ", which the model carries forward like any other surprise.";
            case SLS ->
                "From " + reading.dates().name(onset) + " on, values "
                        + reading.seasons().phase(onset) + " are " + size.higherOrLower() + size.interval() + ".";
        };
        String subject = (lasts(type) ? "the shift " : "the outlier ") + when;
        return Effect.of(lasts(type) ? Topic.BREAK : Topic.OUTLIER, estimate, size, subject, sentence)
                .at(onset);
    }

    /** Only the part of a ramp that lies within the series is stated. */
    private Effect ramp(Term term, int onset, Levels levels) {
        double[] column = term.column(0);
        int end = column.length - 1;
        while (end > 0 && column[end - 1] == column[end]) {
            end--;
        }
        int start = Math.max(0, onset - 1);
        Estimate estimate = reading.contrast()
                .plus(term.regressor().name(), column[end] - column[0])
                .estimate();
        Size size = reading.scale().change(estimate, levels.before(start + 1));
        String span = "between " + reading.dates().name(start) + " and "
                + reading.dates().name(Math.max(start, end));
        String sentence = "The level " + size.either("rose", "fell") + " by " + size.amount() + " " + span
                + size.interval() + ".";
        return Effect.of(Topic.BREAK, estimate, size, "the change " + span, sentence);
    }
}
