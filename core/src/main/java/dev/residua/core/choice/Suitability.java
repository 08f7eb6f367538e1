package dev.residua.core.choice;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import java.util.List;
import java.util.Optional;

/** Asks the checks which values a series can take, and restates the brief by their answer. */
final class Suitability {
    private final Engine engine;
    private final Brief brief;

    /**
     * What a check proposed.
     *
     * @param stated what the choice now starts from
     * @param settled the check's own model, where it leaves nothing to choose
     */
    record Finding(String reason, ModelSpec stated, Optional<ModelSpec> settled) {}

    Suitability(Engine engine) {
        this.engine = engine;
        brief = engine.brief;
    }

    /** Asks with a plain mean, as a stated transform may not even be defined until the zeros are left out. */
    Optional<Finding> beforeChoice() {
        if (!brief.values()) {
            return Optional.empty();
        }
        ModelSpec stated = brief.stated();
        ModelSpec plain = withValuesOf(stated, ModelSpec.arima(0, 0, 0));
        return engine.fits
                .of(plain.withRegressors(stated.regressors()))
                .or(() -> engine.fits.of(plain))
                .flatMap(this::of);
    }

    Optional<Finding> of(FittedModel model) {
        if (!brief.values()) {
            return Optional.empty();
        }
        return engine.proposals(model, CheckInfo::proposesValues)
                .filter(each -> each.isForValues() && keepsWhatIsStated(model.spec(), each.spec()))
                .map(each -> finding(model.spec(), each))
                .filter(found -> !found.stated().equals(brief.stated()))
                .findFirst();
    }

    private boolean keepsWhatIsStated(ModelSpec asked, ModelSpec proposed) {
        boolean keepsScale = brief.transform() || brief.stated().transform().equals(Transform.none());
        if (proposed.shocks() == Shocks.COUNTS && asked.shocks() != Shocks.COUNTS) {
            return brief.shocks() && keepsScale;
        }
        return brief.transform()
                || !proposed.transform().isLogit()
                || asked.transform().isLogit();
    }

    private Finding finding(ModelSpec asked, Suggestion suggestion) {
        ModelSpec proposed = suggestion.spec();
        ModelSpec stated = withValuesOf(proposed, brief.stated());
        // A regressor that only marked the closed times has nothing left to explain.
        for (Regressor regressor : asked.regressors()) {
            stated = proposed.regressors().contains(regressor) ? stated : stated.minus(regressor);
        }
        boolean isSettled = brief.orders() && proposed.differences() > asked.differences();
        return new Finding(
                suggestion.source().result().finding() + " " + done(brief.stated(), stated, isSettled),
                stated,
                isSettled ? Optional.of(proposed) : Optional.empty());
    }

    private static ModelSpec withValuesOf(ModelSpec source, ModelSpec target) {
        ModelSpec spec = target.withClosures(source.closures()).withRunningTotal(source.isRunningTotal());
        spec = source.transform().isLogit() ? spec.withTransform(source.transform()) : spec;
        return source.shocks() == Shocks.COUNTS ? spec.withShocks(Shocks.COUNTS) : spec;
    }

    private static String done(ModelSpec before, ModelSpec after, boolean isSettled) {
        if (isSettled) {
            return "There are too few values to show a trend or seasons, so the forecast is flat and its intervals are"
                    + " wide.";
        }
        if (after.isRunningTotal() != before.isRunningTotal()) {
            return "So the model describes what each step adds, and its forecasts never fall.";
        }
        if (after.shocks() != before.shocks()) {
            return "So the values are modelled as counts.";
        }
        if (after.closures().equals(before.closures())) {
            return "So the values are modelled on the logit scale, which keeps the forecasts within the limits.";
        }
        List<String> dropped = before.regressors().stream()
                .filter(each -> !after.regressors().contains(each))
                .map(Regressor::name)
                .toList();
        return "Those times are left out of the fit, and are forecast as 0."
                + (dropped.isEmpty()
                        ? ""
                        : " That takes the place of the regressor " + String.join(" and ", dropped) + ".");
    }
}
