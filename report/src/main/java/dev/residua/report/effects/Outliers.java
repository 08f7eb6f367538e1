package dev.residua.report.effects;

import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.report.effects.Effect.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The sentences for outliers, level shifts and ramps. */
record Outliers(Reading reading) {
    /** With fewer values from a shift on, it could as well be a blip. */
    private static final int FEWEST_TO_LAST = 4;

    private static final int FEWEST_FOR_LEVEL = 4;
    private static final int FEWEST_TO_COMPARE = 8;
    private static final double HALF = 0.5;

    List<Effect> effects() {
        List<Effect> effects = new ArrayList<>();
        Map<Integer, List<Term>> byDate = new TreeMap<>();
        for (Term term : reading.terms()) {
            if (term.kind() == Regressor.Kind.RAMP) {
                int onset = term.onset().orElseThrow();
                effects.add(ramp(term, onset).at(onset).from(List.of(term)));
            } else if (term.kind() == Regressor.Kind.OUTLIER) {
                byDate.computeIfAbsent(term.onset().orElseThrow(), date -> new ArrayList<>()).add(term);
            }
        }
        byDate.forEach((onset, terms) -> {
            boolean isAlone = terms.size() == 1;
            if (!isAlone) {
                effects.add(total(terms, onset).at(onset).from(terms));
            }
            for (Term term : terms) {
                if (isAlone || lasts(typeOf(term))) {
                    effects.add(effect(term, onset, isAlone).from(List.of(term)));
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

    private Effect effect(Term term, int onset, boolean isAlone) {
        OutlierType type = typeOf(term);
        Estimate estimate = reading.contrast().plus(term.regressor().name(), 1).estimate();
        Size size = type == OutlierType.LS
                ? reading.scale().change(estimate, levelBefore(onset))
                : reading.scale().changeAt(estimate, onset);
        String when = reading.dates().when(onset);
        String moved = size.either("rose by ", "fell by ") + size.amount() + " " + when + size.interval();
        String sentence = switch (type) {
            case LS -> isAlone
                    ? "The level " + moved + afterShift(onset, estimate.value())
                    : "The lasting part of the change " + when + " was a " + size.either("rise", "fall") + " of "
                            + size.amount() + size.interval() + ".";
            case AO -> reading.dates().name(onset) + " was " + size.higherOrLower() + " than expected"
                    + size.interval() + ".";
            case TC -> "Values " + moved + (isRecent(onset) ? ", which the model expects to fade." : ", and the change then faded.");
            case IO -> "Values " + moved + ", and this carried over like any other surprise.";
            case SLS -> "From " + reading.dates().name(onset) + " on, that season alone is " + size.higherOrLower()
                    + size.interval() + ".";
        };
        String subject = (lasts(type) ? "the shift " : "the outlier ") + when;
        return Effect.of(lasts(type) ? Topic.BREAK : Topic.OUTLIER, estimate, size, subject, sentence)
                .at(onset);
    }

    private String afterShift(int onset, double shift) {
        if (isRecent(onset)) {
            return ". It is too early to tell whether that will last.";
        }
        boolean movesAgain = reading.terms(term -> changesLevel(term.regressor())).stream()
                .anyMatch(term -> term.onset().orElse(onset) > onset);
        if (movesAgain) {
            return ".";
        }
        double later = laterMove(onset) / shift;
        if (later < -HALF) {
            return ", but that did not last.";
        }
        return later <= HALF ? ", and stayed there." : ".";
    }

    /**
     * A shift's column never ends, but growth or the ARIMA errors can undo it. This is how far they have moved the level,
     * from just before the shift to the later half of the time after it; {@code NaN} if the data do not tell.
     */
    private double laterMove(int onset) {
        double[] level = reading.withEffects(reading.model().regressionErrors(), Growth.trendsIn(reading));
        int period = reading.series().period();
        int before = period * (int) Math.ceil((double) FEWEST_TO_COMPARE / period);
        int after = level.length - onset;
        int later = after < period ? after : Math.max(1, after / 2 / period) * period;
        // Less than a period is compared with the same seasons a period earlier.
        double earlier = after < period
                ? average(level, onset - period, onset - period + after)
                : average(level, onset - before, onset);
        return average(level, level.length - later, level.length) - earlier;
    }

    private static double average(double[] values, int from, int to) {
        return IntStream.range(Math.max(0, from), to)
                .mapToDouble(t -> values[t])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    static boolean changesLevel(Regressor regressor) {
        return regressor.kind() == Regressor.Kind.RAMP
                || regressor.outlierType().filter(OutlierType.LS::equals).isPresent();
    }

    private boolean isRecent(int onset) {
        return reading.series().length() - onset < FEWEST_TO_LAST;
    }

    /** Only the part of a ramp that lies within the series is stated. */
    private Effect ramp(Term term, int onset) {
        double[] column = term.column(0);
        int end = column.length - 1;
        while (end > 0 && column[end - 1] == column[end]) {
            end--;
        }
        int start = Math.max(0, onset - 1);
        Estimate estimate = reading.contrast()
                .plus(term.regressor().name(), column[end] - column[0])
                .estimate();
        Size size = reading.scale().change(estimate, levelBefore(start + 1));
        String span = "between " + reading.dates().name(start) + " and " + reading.dates().name(Math.max(start, end));
        String sentence =
                "The level " + size.either("rose", "fell") + " by " + size.amount() + " " + span + size.interval() + ".";
        return Effect.of(Topic.BREAK, estimate, size, "the change " + span, sentence);
    }

    /** A whole seasonal period is averaged, so that the season of the date does not count. */
    double levelBefore(int onset) {
        int count = Math.max(reading.series().period(), FEWEST_FOR_LEVEL);
        return reading.scale().level(IntStream.range(onset - count, onset));
    }
}
