package dev.residua.core.choice;

import dev.residua.core.ResiduaException;
import dev.residua.core.calibration.Examiner;
import dev.residua.core.calibration.Judgement;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.model.Variance;
import dev.residua.core.score.Policy;
import dev.residua.core.score.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Applies the remedies that the engine accepts one at a time, stage by stage, and checks the model again after each. */
public final class Improver {
    private final Examiner examiner;
    private final ModelEstimator estimator;
    private final Set<ModelSpec> visited = new HashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private Judgement current;
    private Engine engine;

    public Improver(Examiner examiner, Judgement initial) {
        this.examiner = examiner;
        estimator = initial.context().estimator().orElseThrow();
        current = initial;
        engine = engineBeside(model());
    }

    public List<Change> improve() {
        boolean moved = true;
        while (moved && changes.size() < Policy.MOST_IMPROVEMENTS) {
            visited.add(model().spec());
            moved = revisitErrors()
                    || repair()
                    || undoDifference()
                    || (!changes.isEmpty() && takeAny(offered(Stage.PRUNING)));
        }
        return changes;
    }

    private boolean revisitErrors() {
        if (!lagsHaveJustEntered()) {
            return false;
        }
        Brief brief =
                AfterLags.brief(model().spec(), changes.get(0).trial().before().spec());
        Engine ofErrors = new Engine(model().series(), brief, estimator, examiner);
        return takeAny(AfterLags.otherErrors(changes.get(changes.size() - 1).trial(), ofErrors).stream()
                .filter(rival -> !visited.contains(rival.spec()))
                .toList());
    }

    private boolean lagsHaveJustEntered() {
        return !changes.isEmpty()
                && AfterLags.haveEntered(changes.get(changes.size() - 1).trial());
    }

    /** An earlier stage causes symptoms of the later ones. But an outlier search trusts the dynamics, so it may have to wait. */
    private boolean repair() {
        List<Suggestion> regression = regressors();
        List<Suggestion> dynamics = offered(Stage.DYNAMICS);
        double forOutliers = bestSupport(regression.stream().filter(Suggestion::isForOutliers));
        boolean dynamicsFirst = Double.isFinite(forOutliers) && bestSupport(dynamics.stream()) > forOutliers;
        return takeAny(offered(Stage.VALUES))
                || takeAny(offered(Suggestion::isPrecaution))
                || takeAny(offered(Stage.TRANSFORM).stream().map(this::tempered).toList())
                || takeAny(offered(Stage.DIFFERENCING))
                || takeAny(dynamicsFirst ? dynamics : regression)
                || takeAny(dynamicsFirst ? regression : dynamics)
                || takeAny(offered(Stage.SHOCKS));
    }

    /** A check names the likeliest scale. As in the automatic model, logs must also hold their margin over square roots. */
    private Suggestion tempered(Suggestion suggestion) {
        ModelSpec roots = suggestion.spec().withTransform(Transform.sqrt());
        if (!suggestion.spec().transform().equals(Transform.log()) || visited.contains(roots)) {
            return suggestion;
        }
        Remedy milder = Remedy.of(
                        Cause.TRANSFORM,
                        "Model the square roots: they even out the size of the errors about as well as logarithms do,"
                                + " without making the forecasts grow exponentially.")
                .withModel(roots);
        return engine.fits
                .of(suggestion.spec())
                .flatMap(logs -> engine.fits.near(logs, roots).filter(other -> engine.accepts(logs, other)))
                .map(other -> new Suggestion(milder, suggestion.source()))
                .orElse(suggestion);
    }

    /** Fits the suggestions, and takes the first by its lead that is accepted. One without a score must cure something. */
    private boolean takeAny(List<Suggestion> suggestions) {
        Set<ModelSpec> tried = new HashSet<>();
        List<Trial> trials = suggestions.stream()
                .filter(each -> tried.add(each.spec()))
                .flatMap(each ->
                        engine.fits.beside(model(), each.spec()).map(after -> new Trial(each, model(), after)).stream())
                .sorted(Comparator.comparingDouble(trial -> -trial.lead()))
                .toList();
        for (Trial trial : trials) {
            boolean isAccepted = engine.accepts(trial)
                    && (trial.suggestion().isPrecaution()
                            || (holdsBesideOutliers(trial) && holdsBesideVariance(trial)));
            if (isAccepted
                    || (trial.score().isEmpty() && current.objects() && Engine.canReplace(model(), trial.after()))) {
                Judgement after = examiner.judgeToKeep(trial.after(), estimator);
                if (isAccepted ? mayWorsenVerdict(trial) || !after.isWorseThan(current) : hasFewerFailures(after)) {
                    changes.add(new Change(trial, current, after));
                    current = after;
                    engine = engineBeside(model());
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * A better model may bring a lesser fault to light. Dropping a term or changing a difference has no such excuse,
     * unless the difference was chosen without the lags that have just entered.
     */
    private boolean mayWorsenVerdict(Trial trial) {
        Stage stage = trial.suggestion().remedy().stage();
        return trial.suggestion().isPrecaution()
                || (stage != Stage.PRUNING && (stage != Stage.DIFFERENCING || lagsHaveJustEntered()));
    }

    private boolean hasFewerFailures(Judgement after) {
        return current.isWorseThan(after)
                || (!after.isWorseThan(current)
                        && after.failed().size() < current.failed().size());
    }

    /** A transform that only shrinks a wild value loses its lead once both models have the outliers. */
    private boolean holdsBesideOutliers(Trial trial) {
        if (trial.suggestion().remedy().stage() != Stage.TRANSFORM) {
            return true;
        }
        Transform transform = trial.after().spec().transform();
        return offered(Stage.REGRESSION).stream()
                .filter(each -> each.isForOutliers() && support(each) > Math.max(0, trial.lead() / 2))
                .flatMap(each -> engine.fits.near(model(), each.spec()).stream())
                .allMatch(cleaned -> engine.fits
                        .near(cleaned, cleaned.spec().withTransform(transform))
                        .map(other -> engine.accepts(cleaned, other))
                        .orElse(true));
    }

    /** A changing variance inflates the evidence for AR and MA terms, so those must also lead beside its best model. */
    private boolean holdsBesideVariance(Trial trial) {
        if (trial.suggestion().remedy().stage() != Stage.DYNAMICS) {
            return true;
        }
        Optional<Variance> variance = offered(Stage.SHOCKS).stream()
                .filter(each -> support(each) > Math.max(0, support(trial.suggestion()))
                        && !each.spec().variance().equals(model().spec().variance()))
                .max(Comparator.comparingDouble(this::support))
                .map(each -> each.spec().variance());
        try {
            return variance.map(changing -> Score.leads(
                            trial.after()
                                    .withShocks(changing, trial.after().spec().shocks()),
                            model().withShocks(changing, model().spec().shocks())))
                    .orElse(true);
        } catch (ResiduaException tooShort) {
            return true;
        }
    }

    /** Outliers are passed over where a model of the shocks explains more, as they are then only its wild stretches. */
    private List<Suggestion> regressors() {
        double forShocks = bestSupport(offered(Stage.SHOCKS).stream());
        return offered(Stage.REGRESSION).stream()
                .filter(each -> !each.isForOutliers() || support(each) >= forShocks || forShocks <= 0)
                .toList();
    }

    private List<Suggestion> offered(Stage stage) {
        return offered(each -> each.remedy().stage() == stage && isWorthTrying(each));
    }

    private List<Suggestion> offered(Predicate<Suggestion> wanted) {
        return Suggestion.from(current.outcomes()).stream()
                .filter(each -> each.remedy().model().isPresent() && !visited.contains(each.spec()))
                .filter(wanted)
                .toList();
    }

    /**
     * The verdict has put down to chance whatever it saw in an adequate model, which leaves the advisory checks. With no
     * dependence left, a new term needs evidence of its own.
     */
    private boolean isWorthTrying(Suggestion suggestion) {
        Role role = suggestion.source().info().role();
        Stage stage = suggestion.remedy().stage();
        if (!current.objects() && stage != Stage.PRUNING) {
            return role == Role.ADVISORY && (stage == Stage.DIFFERENCING || support(suggestion) > 0);
        }
        return role != Role.DEPENDENCE || current.findsDependence() || support(suggestion) > 0;
    }

    /** A difference can hide a break so well that no check sees it, so the undifferenced rival is asked for one. */
    private boolean undoDifference() {
        return takeAny(new Differences(engine, new RegressorSearch(engine), new Notes())
                .breakInPlaceOfDifference(model()).filter(rival -> !visited.contains(rival.spec())).stream()
                        .toList());
    }

    private double bestSupport(Stream<Suggestion> suggestions) {
        return suggestions.mapToDouble(this::support).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private double support(Suggestion suggestion) {
        return suggestion.support(current.context().n());
    }

    private Engine engineBeside(FittedModel model) {
        return new Engine(model.series(), Brief.beside(model.spec()), estimator, examiner);
    }

    private FittedModel model() {
        return current.context().model().orElseThrow();
    }
}
