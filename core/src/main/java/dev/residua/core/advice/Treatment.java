package dev.residua.core.advice;

import com.google.common.base.Suppliers;
import dev.residua.core.calibration.Outcome;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.choice.Engine;
import dev.residua.core.choice.Suggestion;
import dev.residua.core.choice.Trial;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Variance;
import dev.residua.core.score.Policy;
import dev.residua.core.score.Predictions;
import dev.residua.core.score.Score;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.task.Attempt;
import dev.residua.core.task.Log;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** One remedy tried on the model at hand: the model and span that apply it, what it cures, and what it gains. */
final class Treatment {
    /** As the log of a Bayes factor. */
    private static final double OVERWHELMING = 20;

    private static final double SHARE_LEFT_BY_A_CURE = 0.25;

    private static final int LONGEST_QUOTED_CHANGE = 60;

    private final CheckContext context;
    private final Suggestion suggestion;
    private final Remedy remedy;
    private final Supplier<Optional<Trial>> trial = Suppliers.memoize(this::fit);
    private final Supplier<Optional<String>> objection =
            Suppliers.memoize(() -> trial.get().flatMap(this::objectionTo));
    private final Supplier<Optional<CheckContext>> treated = Suppliers.memoize(this::afterwards);
    private final Supplier<CheckContext> withoutEstimator = Suppliers.memoize(this::afterwardsWithoutEstimator);

    Treatment(CheckContext context, Suggestion suggestion) {
        this.context = context;
        this.suggestion = suggestion;
        this.remedy = suggestion.remedy();
    }

    /**
     * A check is cured if its own p-value has risen well clear of α, or it has nothing left to test. On a long series few
     * checks of the shocks are ever content, so it is enough that most of the evidence for its own remedies is gone.
     */
    boolean cures(Outcome failed) {
        double threshold =
                Math.max(context.alpha() / 5, 2 * failed.result().pValue().orElse(0));
        double evidence = failed.info().role() == Role.ASSUMPTION ? evidence(failed) : 0;
        return treated.get()
                .map(after -> again(failed, after))
                .filter(after -> after.status() == Status.SKIPPED
                        || after.pValue().orElse(0) > threshold
                        || (evidence > OVERWHELMING && evidence(after) < SHARE_LEFT_BY_A_CURE * evidence))
                .isPresent();
    }

    /** Given an estimator, a check also tries its own remedies, which a cure does not ask for and a costly model cannot afford. */
    private Outcome again(Outcome failed, CheckContext after) {
        FittedModel model = after.model().orElseThrow();
        if (model.spec().fitCost(model.series()) > Policy.QUICK_FIT) {
            Outcome quick = Outcome.of(failed.source(), withoutEstimator.get());
            if (quick.status() != Status.SKIPPED) {
                return quick;
            }
        }
        return Outcome.of(failed.source(), after);
    }

    private CheckContext afterwardsWithoutEstimator() {
        return CheckContext.of(trial.get().orElseThrow().after()).withAlpha(context.alpha());
    }

    private double evidence(Outcome outcome) {
        return outcome.result().remedies().stream()
                .flatMapToDouble(own -> own.support(context.n()).stream())
                .max()
                .orElse(Double.NaN);
    }

    /** Returns whether the remedy still stands once it has been tried. */
    boolean isOffered() {
        return objection().isEmpty() && !isIdle();
    }

    /** An outlier is offered even so, since the analyst may know that the event was real. */
    private boolean isIdle() {
        boolean isExempt = remedy.cause() == Cause.OUTLIER || remedy.stage() == Stage.PRUNING || start().isPresent();
        return !isExempt && trial.get().filter(Engine::gainsNothing).isPresent();
    }

    /** Returns a clause on why the remedy would do harm, if trying it showed that. */
    private Optional<String> objection() {
        return objection.get();
    }

    Prescription prescribe(List<Outcome> explained) {
        String id = suggestion.source().info().id();
        if (objection().isPresent()) {
            // The fault is still there. A remedy that does not work says nothing of its size.

            Optional<Worth> worth = remedy.stage() == Stage.SHOCKS
                    ? Optional.of(Coverage.of(context.withNormalScores(), remedy.cause(), OptionalDouble.empty()))
                    : byLikelihood();
            return new Prescription(
                    declined(objection().get()), id, "", Prescription.ids(explained), Optional.empty(), worth);
        }
        if (isIdle()) {
            Remedy inWords = declined("it gains no more than luck would give");
            return new Prescription(inWords, id, "", Prescription.ids(explained), Optional.empty(), worth());
        }
        Optional<Worth> worth = worth().map(this::withOutlook);
        Remedy worded = trial.get()
                .filter(tried -> worth.filter(Worth::isNegligible).isEmpty() && remedy.stage() != Stage.PRUNING)
                .flatMap(Engine::reservation)
                .map(reason -> followedBy("The automatic search avoids this change, because " + reason + "."))
                .orElse(remedy);
        return new Prescription(
                spec().map(worded::withModel).orElse(worded),
                id,
                options(),
                Prescription.ids(explained),
                span(),
                worth);
    }

    private Optional<Span> span() {
        return start().stream()
                .mapToObj(index -> Span.parse(context.residuals().asSeries().label(index) + ".."))
                .findFirst();
    }

    private String options() {
        String change = spec().map(target -> context.model()
                        .map(model -> target.toOptionsFrom(model.spec()))
                        .orElseGet(target::toOptions))
                .orElse("");
        return (span().map(shorter -> "--span " + shorter + " ").orElse("") + change).strip();
    }

    /** The remedy's own words tell the reader to apply it, so the check's finding describes the fault in their place. */
    private Remedy declined(String reason) {
        String change = options();
        String tried = change.isEmpty() || change.length() > LONGEST_QUOTED_CHANGE ? "" : " (" + change + ")";
        return Remedy.of(
                remedy.causeId(),
                remedy.stage(),
                suggestion.source().result().finding() + " Residua tried the usual remedy" + tried + ", but " + reason
                        + ", so no change is advised.");
    }

    private Remedy followedBy(String sentence) {
        return Remedy.of(remedy.causeId(), remedy.stage(), remedy.text() + " " + sentence);
    }

    private Optional<String> objectionTo(Trial tried) {
        if (!Engine.canReplace(tried.before(), tried.after())) {
            return Optional.of("the new model cannot give intervals");
        }
        if (start().isPresent()) {
            return Withheld.objectionToShortening(tried, context.estimator().orElseThrow());
        }
        return tried.score()
                .filter(score -> score.isStepBack() && !suggestion.isPrecaution())
                .map(worse -> "the new model fits worse");
    }

    private OptionalInt start() {
        // Without dates, a cut would move the positions that closed times are stated by.
        boolean canCut = context.model()
                .map(model -> model.spec().closures().isEmpty()
                        || model.series().timeline().isPresent())
                .orElse(true);
        return remedy.start().stream()
                .filter(index -> canCut)
                .filter(index -> index < context.residuals().asSeries().length())
                .findFirst();
    }

    private Optional<ModelSpec> spec() {
        return remedy.model()
                .or(() -> context.model()
                        .filter(model -> start().isPresent())
                        .map(model -> startingAt(model, start().orElseThrow())));
    }

    /** Drops the events that precede the cut and, without dates, all of them, since their positions move. */
    private static ModelSpec startingAt(FittedModel model, int start) {
        TimeSeries series = model.series();
        ModelSpec spec = model.spec();
        for (Regressor regressor : model.spec().regressors()) {
            OptionalInt onset = regressor.onset(series);
            if (onset.isPresent()
                    && (onset.getAsInt() <= start + 1 || series.timeline().isEmpty())) {
                spec = spec.minus(regressor);
            }
        }
        return spec.variance().dates().isEmpty() ? spec : spec.withVariance(Variance.parse("break"));
    }

    /** Fits as the user's own command will, unless that is slow and climbing from the present estimates has to do. */
    private Optional<Trial> fit() {
        if (context.level() != InputLevel.REFITTABLE || spec().isEmpty()) {
            return Optional.empty();
        }
        FittedModel model = context.model().orElseThrow();
        ModelSpec spec = spec().orElseThrow();
        ModelEstimator estimator = context.estimator().orElseThrow();
        TimeSeries series =
                model.series().slice(start().orElse(0), model.series().length());
        // The model may have a plugin's regressor, and a plugin's failure must not end the run.
        return Attempt.of(
                () -> Optional.of(new Trial(
                        suggestion,
                        model,
                        spec.fitCost(series) <= Policy.QUICK_FIT
                                ? estimator.fit(series, spec)
                                : refit(series, spec, model, estimator))),
                failure -> {
                    Log.debug("a remedy of " + suggestion.source().info().id() + " could not be fitted", failure);
                    return Optional.empty();
                });
    }

    /** A check may have made the same refit, to choose its remedy, and kept it under this key. */
    private FittedModel refit(TimeSeries series, ModelSpec spec, FittedModel model, ModelEstimator estimator) {
        return start().isPresent()
                ? estimator.refit(series, spec, model)
                : context.shared(
                        List.of(FittedModel.class, spec),
                        FittedModel.class,
                        () -> estimator.refit(series, spec, model));
    }

    private Optional<CheckContext> afterwards() {
        return trial.get()
                .filter(tried -> objection().isEmpty())
                .map(tried -> CheckContext.of(tried.after(), context.estimator().orElseThrow())
                        .withAlpha(context.alpha()));
    }

    private Optional<Worth> worth() {
        OptionalDouble scored = trial.get().stream()
                .flatMapToDouble(
                        tried -> tried.score().stream().mapToDouble(score -> score.asShare(points(tried, score))))
                .findFirst();
        OptionalDouble overall = scored.isPresent() ? scored : statedShare(context.n());
        if (remedy.stage() == Stage.SHOCKS) {
            return Optional.of(Coverage.of(context.withNormalScores(), remedy.cause(), overall));
        }
        return trial.get()
                .map(Treatment::errorReduction)
                .filter(Double::isFinite)
                .map(reduction -> Worth.measured(overall, reduction))
                .or(this::byLikelihood);
    }

    private Worth withOutlook(Worth worth) {
        if (suggestion.isPrecaution() && worth.isNegligible()) {
            return worth.asPrecaution();
        }
        return trial.get()
                .filter(tried -> worth.isNegligible() && remedy.stage() != Stage.PRUNING && tried.lead() > 0)
                .flatMap(tried -> Outlook.notableChange(tried.before(), tried.after()))
                .map(worth::mattering)
                .orElse(worth);
    }

    /** Dropping a term saves what it cost to estimate. The price of the search for it is not given back. */
    private double points(Trial tried, Score score) {
        return remedy.stage() == Stage.PRUNING ? score.fit() - score.optimism() : tried.lead();
    }

    /** The support at n = 1 is the stated rise in log-likelihood, less only what its search would find by chance. */
    private Optional<Worth> byLikelihood() {
        return statedShare(1).stream()
                .mapToObj(reduction -> Worth.estimated(statedShare(context.n()).orElseThrow(), Math.max(0, reduction)))
                .findFirst();
    }

    private OptionalDouble statedShare(int pricedAt) {
        return remedy.support(pricedAt).stream()
                .map(rise -> -Math.expm1(-rise / context.n()))
                .findFirst();
    }

    private static double errorReduction(Trial tried) {
        Predictions before = Predictions.of(tried.before(), tried.after());
        Predictions after = Predictions.of(tried.after(), tried.after());
        int[] common = before.sharedWith(after);
        return 1 - after.error(common) / before.error(common);
    }
}
