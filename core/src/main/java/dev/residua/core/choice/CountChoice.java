package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.score.Doubts;
import dev.residua.core.score.Policy;
import dev.residua.core.score.Score;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses the model of counts. Low counts say little about their own dynamics, and a difference that is not nearly undone
 * would predict means below zero, so only a few shapes compete.
 */
final class CountChoice {
    private static final String MA = "ma1";

    private final Engine engine;
    private final RegressorSearch search;
    private final Notes notes;

    CountChoice(Engine engine, RegressorSearch search, Notes notes) {
        this.engine = engine;
        this.search = search;
        this.notes = notes;
    }

    Draft choose(ModelSpec stated) {
        Shapes shapes = engine.shapes;
        ModelSpec steady = shapes.withOrders(shapes.withOrders(stated.withDifferences(0, 0), true, 0, 0), false, 0, 0);
        Draft plain = new Draft(engine.fits.required(steady));
        Draft draft = plain.with(bestShape(steady).orElse(plain.model()));
        double events = Arrays.stream(engine.fits.series().values())
                .filter(Double::isFinite)
                .sum();
        if (events >= Policy.FEWEST_EVENTS) {
            draft = search.effects(draft);
            FittedModel with = draft.model();
            ModelSpec base = steady.withRegressors(with.spec().regressors());
            Optional<FittedModel> seasonal = shapes.allowsSeasons() && engine.brief.regressors()
                    ? bestShape(base.plus(Regressor.seasonal())).filter(fit -> surplus(with, fit) > Policy.STRONG)
                    : Optional.empty();
            draft = draft.with(seasonal.or(() -> bestShape(base)).orElse(with));
        }
        notes.put(Notes.Topic.ORDERS, reason(draft.spec()));
        return search.withOutliers(draft);
    }

    /** Takes the model without dynamics. */
    private Optional<FittedModel> bestShape(ModelSpec steady) {
        Shapes shapes = engine.shapes;
        ModelSpec smoothed = shapes.withOrders(steady.withDifferences(1, 0), false, 0, 1);
        ModelSpec slow = smoothed.fixed().containsKey(MA) ? smoothed : smoothed.withFixed(MA, Policy.MEMORY_OF_COUNTS);
        return Stream.of(
                        slow,
                        steady,
                        shapes.withOrders(steady, false, 1, 0),
                        shapes.withOrders(steady, false, 1, 1),
                        smoothed)
                .flatMap(spec -> engine.fits.of(spec).stream())
                .filter(fit -> Doubts.about(fit).isEmpty())
                .reduce((best, rival) -> surplus(best, rival) > 0 ? rival : best);
    }

    private static double surplus(FittedModel before, FittedModel after) {
        return Score.of(before, after)
                .map(score -> score.lead() - margin(after.spec()) + margin(before.spec()))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** A long run of zeros favours a mean that forgets quickly, which then chases the next sale. */
    private static double margin(ModelSpec spec) {
        return spec.isDifferenced() && !spec.fixed().containsKey(MA) ? Policy.OVERWHELMING : 0;
    }

    private static String reason(ModelSpec chosen) {
        if (chosen.isDifferenced() && chosen.fixed().containsKey(MA)) {
            return "The expected count is a slowly moving average of past counts. No other model fits clearly better.";
        }
        return chosen.isDifferenced()
                ? "The expected count is a moving average of past counts. How fast it adapts was estimated from the"
                        + " data."
                : "The counts vary around one fixed level. That fits clearly better than a level that wanders.";
    }
}
