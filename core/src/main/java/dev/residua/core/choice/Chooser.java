package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.score.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides what a brief leaves open. The transform, the differences, the orders, the regressors and the shocks each depend on
 * the others, so the earlier decisions are looked at again once the later ones are known.
 */
public final class Chooser {
    private final Engine engine;
    private final Brief brief;
    private final Notes notes = new Notes();
    private final RegressorSearch search;
    private final Transforms transforms;
    private final Differences differences;
    private final Orders orders;
    /** What was found about the values, with the reasons of the choice that then began afresh. */
    private final List<String> restarted = new ArrayList<>();

    private final List<String> restartedCautions = new ArrayList<>();

    public Chooser(Engine engine) {
        this.engine = engine;
        brief = engine.brief;
        search = new RegressorSearch(engine);
        transforms = new Transforms(engine, search, notes);
        differences = new Differences(engine, search, notes);
        orders = new Orders(engine);
    }

    /** Returns the model as a fit of its specification alone gives it, so that the printed options reproduce it. */
    public FittedModel choose() {
        return choose(Policy.MOST_PROPOSALS);
    }

    private FittedModel choose(int restartsLeft) {
        Suitability suitability = new Suitability(engine);
        Optional<Suitability.Finding> early = restartsLeft > 0 ? suitability.beforeChoice() : Optional.empty();
        if (early.isPresent()) {
            return restart(early.get(), restartsLeft);
        }
        FittedModel model = search();
        Optional<Suitability.Finding> late = restartsLeft > 0 ? suitability.of(model) : Optional.empty();
        return late.map(found -> restart(found, restartsLeft)).orElse(model);
    }

    private FittedModel restart(Suitability.Finding found, int restartsLeft) {
        restarted.add(found.reason());
        restartedCautions.add(found.reason());
        if (found.settled().isPresent()) {
            return engine.fits.required(found.settled().get());
        }
        Chooser afresh = new Chooser(engine.stating(found.stated()));
        FittedModel model = afresh.choose(restartsLeft - 1);
        restarted.addAll(afresh.notes());
        restartedCautions.addAll(afresh.cautions());
        return model;
    }

    private FittedModel search() {
        ModelSpec stated = brief.transform() ? brief.stated().withTransform(Transform.none()) : brief.stated();
        Draft draft = brief.orders() ? whole(stated) : besideOrders(stated);
        if (brief.regressors()) {
            notes.describeRegressors(draft, brief.stated().regressors());
        }
        if (brief.orders() || brief.regressors()) {
            notes.put(
                    Notes.Topic.CAVEAT,
                    "The model was chosen to suit these data, so its coefficients and checks look somewhat better than"
                            + " they would on new data.");
        }
        return engine.fits.of(draft.spec()).orElse(draft.model());
    }

    /** Returns the reasons for what {@link #choose} decided. */
    public List<String> notes() {
        return restarted.isEmpty() ? notes.toList() : List.copyOf(restarted);
    }

    /** Returns the notes that a user of the model must not miss. */
    public List<String> cautions() {
        return restarted.isEmpty() ? notes.cautions() : List.copyOf(restartedCautions);
    }

    private Draft besideOrders(ModelSpec stated) {
        Draft draft = search.beside(stated).orElseGet(() -> new Draft(engine.fits.required(stated)));
        draft = search.withOutliers(search.withEffects(transforms.logsOrNone(draft)));
        return shocks(orders.chooseDrift(draft));
    }

    private Draft whole(ModelSpec stated) {
        if (stated.shocks() == Shocks.COUNTS) {
            return new CountChoice(engine, search, notes).choose(stated);
        }
        Optional<Draft> start = differences.start(stated);
        if (start.isEmpty()) {
            notes.put(Notes.Topic.SHORTNESS, "The series is too short for differences, or for AR and MA terms.");
            Shapes shapes = engine.shapes;
            return new Draft(engine.fits.required(shapes.withOrders(shapes.byDefault(stated, 0, 0), false, 0, 0)));
        }
        Draft draft = search.withEffects(transforms.choose(search.withOwn(transforms.likelier(start.get()))));
        draft = transforms.choose(search.again(dynamics(draft)));
        // Rivals that share their regressors have orders from a cleaned series, too long for a few stretches to decide.
        boolean revisits = !engine.pace.sharesRegressors();
        Draft chosen = shocks(search.withOutliers(revisits ? orders.choose(draft) : draft));
        if (revisits && chosen.spec().modelsShocks() && !stated.modelsShocks()) {
            // A few wild stretches may have decided the differences, the orders and the effects.
            chosen = search.withoutIdleEffects(differences.regular(chosen));
        }
        chosen = new Precautions(engine, search, notes).take(orders.withProposedTerms(transforms.confirm(chosen)));
        notes.put(Notes.Topic.ORDERS, orders.reason(chosen.spec()));
        if (chosen.model().series().period() > 1 && !engine.shapes.allowsSeasons()) {
            notes.put(
                    Notes.Topic.SHORTNESS,
                    "Seasonal terms were not tried: they need more than two full seasonal cycles of data.");
        }
        return chosen;
    }

    /** Where rivals share their regressors, each is fitted to the series less those effects, which is far quicker. */
    private Draft dynamics(Draft draft) {
        if (!engine.pace.sharesRegressors()) {
            return differences.choose(draft);
        }
        Engine errors = engine.onErrorsOf(draft.model());
        Differences ofErrors = new Differences(errors, new RegressorSearch(errors), notes);
        return errors.fits
                .near(draft.model(), Shapes.ofErrors(draft.spec()))
                .map(plain -> ofErrors.choose(new Draft(plain)).model())
                .flatMap(best -> engine.fits.near(best, withRegressionOf(draft.spec(), best.spec())))
                .map(draft::with)
                .orElse(draft);
    }

    private static ModelSpec withRegressionOf(ModelSpec whole, ModelSpec ofErrors) {
        ModelSpec joined = ofErrors.withRegressors(whole.regressors())
                .withTransform(whole.transform())
                .withRunningTotal(whole.isRunningTotal());
        Set<String> heldInErrors = Shapes.ofErrors(whole).fixed().keySet();
        for (Map.Entry<String, Double> held : whole.fixed().entrySet()) {
            joined = heldInErrors.contains(held.getKey()) ? joined : joined.withFixed(held.getKey(), held.getValue());
        }
        return joined;
    }

    private Draft shocks(Draft draft) {
        return brief.shocks() && !draft.spec().modelsShocks()
                ? new ShockChoice(engine, search, notes).choose(draft)
                : draft;
    }
}
