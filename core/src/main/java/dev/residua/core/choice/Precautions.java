package dev.residua.core.choice;

import dev.residua.core.check.Measure;
import dev.residua.core.model.ModelSpec;
import java.util.Optional;

/** Keeps the automatic model from ending on coefficients that a check says cannot be trusted. */
final class Precautions {
    private final Engine engine;
    private final RegressorSearch search;
    private final Notes notes;

    Precautions(Engine engine, RegressorSearch search, Notes notes) {
        this.engine = engine;
        this.search = search;
        this.notes = notes;
    }

    /** The orders are chosen again beside the remedy. That may drop a drift which was its point, so the checks are asked twice. */
    Draft take(Draft draft) {
        return remedied(draft)
                .map(new Orders(engine)::choose)
                .map(chosen -> remedied(chosen).orElse(chosen))
                .orElse(draft);
    }

    private Optional<Draft> remedied(Draft draft) {
        return engine.proposals(draft.model(), check -> check.gives(Measure.CAVEAT))
                .filter(each -> each.isPrecaution() && keepsWhatIsStated(draft.spec(), each.spec()))
                .findFirst()
                .flatMap(precaution -> apply(precaution, draft));
    }

    private Optional<Draft> apply(Suggestion precaution, Draft draft) {
        Optional<Draft> safer = search.rivalOf(draft, precaution.spec())
                .map(search::withOwn)
                .filter(rival -> engine.accepts(new Trial(precaution, draft.model(), rival.model())));
        if (safer.isPresent()) {
            if (safer.get().spec().differences() != draft.spec().differences()) {
                notes.remove(Notes.Topic.LEVEL);
                notes.remove(Notes.Topic.DOUBT);
            }
            if (safer.get().spec().seasonalDifferences() != draft.spec().seasonalDifferences()) {
                notes.remove(Notes.Topic.SEASONS);
            }
            notes.put(
                    Notes.Topic.PRECAUTION,
                    "The model that fits best was changed as a precaution, on the advice of the check "
                            + precaution.source().info().id() + ": " + precaution.remedy());
        }
        return safer;
    }

    private boolean keepsWhatIsStated(ModelSpec spec, ModelSpec other) {
        ModelSpec stated = engine.brief.stated();
        boolean keepsLine = spec.hasDrift() == other.hasDrift() && spec.statesMean() == other.statesMean();
        return (engine.brief.drift() || keepsLine)
                && other.regressors().containsAll(stated.regressors())
                && other.fixed().entrySet().containsAll(stated.fixed().entrySet());
    }
}
