package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Transform;
import dev.residua.core.score.Policy;
import dev.residua.core.score.Score;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Chooses among no transform, square roots and logs. */
final class Transforms {
    private final Engine engine;
    private final RegressorSearch search;
    private final Notes notes;
    private final double lowest;

    Transforms(Engine engine, RegressorSearch search, Notes notes) {
        this.engine = engine;
        this.search = search;
        this.notes = notes;
        lowest = Arrays.stream(engine.fits.series().values())
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    /** Returns the scale on which to search for regressors first. If the other then falls far behind, it needs no search. */
    Draft likelier(Draft plain) {
        if (!engine.brief.transform() || engine.pace.sharesRegressors() || lowest <= 0) {
            return plain;
        }
        return engine.fits
                .of(plain.spec().withTransform(Transform.log()))
                .filter(logs -> engine.accepts(plain.model(), logs))
                .map(Draft::new)
                .orElse(plain);
    }

    /** Gives each of the two scales its own regressors, so that a few wild values cannot decide. */
    Draft logsOrNone(Draft draft) {
        if (!engine.brief.transform()) {
            return draft;
        }
        Draft plain = on(Transform.none(), draft).orElse(draft);
        Optional<Draft> logs = on(Transform.log(), draft);
        if (logs.isEmpty()) {
            notes.put(
                    Notes.Topic.TRANSFORM,
                    lowest > 0
                            ? "No transform: the logs could not be fitted."
                            : "No transform: logs need values above 0.");
            return plain;
        }
        return engine.accepts(plain.model(), logs.get().model())
                ? prefer(logs.get(), plain)
                : prefer(plain, logs.get());
    }

    /** Square roots are so close to either scale that a marginal outlier would decide, so they get the winner's regressors. */
    Draft choose(Draft draft) {
        Draft best = logsOrNone(draft);
        return better(best, Transform.sqrt(), 0)
                .flatMap(roots -> on(Transform.sqrt(), draft))
                .map(roots -> prefer(roots, best))
                .orElse(best);
    }

    /** A model of the shocks competes with a transform, so the finished model is tried on the other scales once more. */
    Draft confirm(Draft draft) {
        Draft best = draft;
        for (Transform other : List.of(Transform.none(), Transform.sqrt(), Transform.log())) {
            Draft leader = best;
            best = better(leader, other, Policy.CLEAR)
                    .map(model -> prefer(leader.with(model), leader))
                    .orElse(leader);
        }
        return best;
    }

    /** Returns the same model on another scale, if it is accepted with some points to spare. */
    Optional<FittedModel> better(Draft draft, Transform transform, double toSpare) {
        FittedModel model = draft.model();
        if (!engine.brief.transform()
                || !transform.accepts(lowest)
                || transform.equals(draft.spec().transform())) {
            return Optional.empty();
        }
        return engine.fits
                .near(model, draft.spec().withTransform(transform))
                .filter(other ->
                        engine.surplus(Score.on(outsideUpheavals(model), model, other), model, other) > toSpare);
    }

    private Optional<Draft> on(Transform transform, Draft draft) {
        return transform.accepts(lowest)
                ? search.rivalOf(draft, draft.spec().withTransform(transform))
                : Optional.empty();
    }

    private Draft prefer(Draft winner, Draft loser) {
        Transform chosen = winner.spec().transform();
        String taken = chosen.equals(Transform.none())
                ? "No transform"
                : chosen.equals(Transform.log()) ? "Logs are taken" : "Square roots are taken";
        String score = Notes.howMuchBetter(winner.model(), loser.model());
        String caution =
                chosen.equals(Transform.sqrt()) && loser.spec().transform().equals(Transform.log())
                        ? ", and they do not make the forecasts grow exponentially"
                        : "";
        notes.put(
                Notes.Topic.TRANSFORM,
                taken + ": compared with " + name(loser.spec().transform()) + ", "
                        + (chosen.equals(Transform.none()) ? name(chosen) : "they") + " fit " + score + caution
                        + ".");
        return winner;
    }

    private static String name(Transform transform) {
        return transform.equals(Transform.none())
                ? "the plain values"
                : transform.equals(Transform.log()) ? "logs" : "square roots";
    }

    /** No regressor has the exact shape of a slump, and which scale suits its shape says nothing of the rest. */
    private static IntPredicate outsideUpheavals(FittedModel model) {
        TimeSeries series = model.series();
        int[] onsets = model.spec().regressors().stream()
                .filter(each -> each.outlierType()
                        .filter(type -> type != OutlierType.AO)
                        .isPresent())
                .filter(each ->
                        Math.abs(model.estimate(each.name()).orElseThrow()) > Policy.GROSS * Math.sqrt(model.sigma2()))
                .mapToInt(each -> each.onset(series).orElseThrow())
                .toArray();
        return t -> Arrays.stream(onsets).noneMatch(onset -> t >= onset && t <= onset + 2 * series.period());
    }
}
