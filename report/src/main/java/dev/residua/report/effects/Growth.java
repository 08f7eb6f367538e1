package dev.residua.report.effects;

import dev.residua.core.model.Meaning;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.report.effects.Dates.Span;
import dev.residua.report.effects.Effect.Topic;
import dev.residua.report.effects.Reading.Stretch;
import dev.residua.report.effects.RecentPast.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sentences for the level and its growth. */
final class Growth {
    private final Reading reading;
    private final ModelSpec spec;
    private final List<Term> trends;

    Growth(Reading reading) {
        this.reading = reading;
        spec = reading.spec();
        trends = trendsIn(reading);
    }

    static List<Term> trendsIn(Reading reading) {
        return reading.terms(term -> term.kind() == Regressor.Kind.DRIFT
                || (term.kind() == Regressor.Kind.MEAN && reading.spec().isDifferenced())
                || term.is(Meaning.Shape.GROWTH));
    }

    List<Effect> effects() {
        // Two differences let the slope itself wander, so no coefficient holds it.
        if (spec.differences() + spec.seasonalDifferences() >= 2) {
            List<Effect> effects = new ArrayList<>(measured().stream().toList());
            trends.stream().filter(term -> term.onset().isPresent()).forEach(term -> effects.add(change(term)));
            return effects;
        }
        return trends.isEmpty() ? level() : estimated();
    }

    /** Beside other regressors the mean is an intercept, which says nothing by itself. */
    private List<Effect> level() {
        if (!spec.hasMean() || !spec.regressors().isEmpty()) {
            return List.of();
        }
        Term mean = reading.terms().get(0);
        Estimate estimate = reading.contrast().plus(mean.regressor().name(), 1).estimate();
        Size size = reading.scale().inverse(estimate);
        // Transformed back, the mean is no longer the average of the values, but nearer to their median.
        String level = spec.transform().power() == 1 ? "an average" : "a typical level";
        String sentence = "Values vary around " + level + " of " + size.plain("") + ".";
        return List.of(Effect.stated(Topic.LEVEL, sentence, size, 0).from(List.of(mean)));
    }

    /** Gives the total growth of each stretch between two changes of slope. */
    private List<Effect> estimated() {
        int length = reading.series().length();
        List<Effect> effects = new ArrayList<>();
        for (Stretch stretch : reading.stretches(trends)) {
            String words =
                    stretch.end() == length ? "" : " until " + reading.dates().name(stretch.end() - 1);
            if (stretch.start() > 0) {
                words = (words.isEmpty() ? " since " : " from ")
                        + reading.dates().name(stretch.start())
                        + words;
            }
            effects.add(stretch.owning(rate(slopeOf(stretch.terms()), stretch.start(), stretch.end(), words)));
        }
        return effects;
    }

    /** Returns the growth from one observation to the next. */
    private Estimate slopeOf(List<Term> terms) {
        Contrast slope = reading.contrast();
        int last = reading.series().length() - 1;
        for (Term term : terms) {
            // After a seasonal difference the mean is the growth of a whole period.
            boolean isPerPeriod = term.kind() == Regressor.Kind.MEAN && spec.seasonalDifferences() > 0;
            for (int j = 0; j < term.coefficients().size(); j++) {
                double perStep =
                        isPerPeriod ? 1.0 / reading.series().period() : term.column(j)[last] - term.column(j)[last - 1];
                slope.plus(term.coefficients().get(j), perStep);
            }
        }
        return slope.estimate();
    }

    private Optional<Effect> measured() {
        int period = reading.series().period();
        List<Change> changes = new RecentPast(reading, trends, 0).changes();
        if (changes.size() < RecentPast.FEWEST_TURNS) {
            return Optional.empty();
        }
        double[] rates =
                changes.stream().mapToDouble(change -> change.size() / period).toArray();
        // Two changes in a row share a turn. In a random walk, that multiplies the variance of their mean by this.
        double overlap = 3.0 * period * period / (2.0 * period * period + 1);
        Estimate perStep = Estimate.meanOf(rates).widened(Math.sqrt(overlap));
        int start = changes.get(0).start();
        return Optional.of(rate(
                perStep,
                start,
                reading.series().length(),
                " since " + reading.dates().name(start)));
    }

    /** Where the rate depends on the level no single rate is true of the whole stretch, so its total is given. */
    private Effect rate(Estimate perStep, int start, int end, String stretch) {
        Scale scale = reading.scale();
        Span unit = reading.dates().unitOfGrowth(end - start);
        Estimate perUnit = perStep.times(unit.steps());
        Estimate total = perStep.times(end - 1 - start);
        boolean isTotal = scale.dependsOnLevel();
        Size size =
                isTotal ? scale.changeAround(total, scale.level(IntStream.range(start, end))) : scale.change(perUnit);
        String aside = reading.terms(Growth::canMoveTheLevel).isEmpty() ? "" : "other effects aside, ";
        String verb =
                end == reading.series().length() ? size.either("has risen", "has fallen") : size.either("rose", "fell");
        String sentence = aside + "the level " + verb + " by " + size.amount() + (isTotal ? " in all" : unit.each())
                + stretch + size.interval() + ".";
        String subject = aside + (isTotal ? "growth" : "growth per " + unit.noun()) + stretch;
        // A trend lies at most half of its total from its average, which makes it comparable with a cycle.
        return Effect.of(Topic.GROWTH, perUnit, size, subject, sentence).weighing(total.value() / 2);
    }

    private static boolean canMoveTheLevel(Term term) {
        return Levels.isShift(term)
                || term.kind() == Regressor.Kind.TRANSFER
                || !term.regressor().covariates().isEmpty();
    }

    private Effect change(Term term) {
        int onset = term.onset().orElseThrow();
        Span unit = reading.dates().unitOfGrowth(reading.series().length() - onset);
        Estimate estimate = slopeOf(List.of(term)).times(unit.steps());
        Size size = reading.scale().changeAt(estimate, onset);
        String date = reading.dates().name(onset);
        String sentence = "From " + date + " on, growth is " + size.amount() + unit.each()
                + size.either(" higher", " lower") + " than before" + size.interval() + ".";
        return Effect.of(Topic.BREAK, estimate, size, "the change in growth from " + date + " on", sentence)
                .weighing(estimate.value() / unit.steps() * (reading.series().length() - onset) / 2)
                .from(List.of(term))
                .at(onset);
    }
}
