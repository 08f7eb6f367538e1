package dev.residua.core.advice;

import dev.residua.core.choice.Trial;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.score.Policy;
import dev.residua.core.score.Score;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.task.Attempt;
import java.util.Optional;

/** Judges a shorter span by values that neither fit has seen. In its own sample, a fit to fewer values always looks better. */
final class Withheld {
    private Withheld() {}

    /** Returns a clause on why the series should stay whole, unless the shorter fit forecasts the latest values better. */
    static Optional<String> objectionToShortening(Trial trial, ModelEstimator estimator) {
        int length = trial.after().series().length();
        int count = (int) Math.ceil(Policy.WITHHELD_SHARE * length);
        Optional<Score> score = Attempt.of(
                () -> Score.on(
                        t -> t >= length - count,
                        unseen(trial.before(), count, estimator),
                        unseen(trial.after(), count, estimator)),
                cannotBeFitted -> Optional.empty());
        if (score.isEmpty()) {
            return Optional.of("it could not test whether the shorter series forecasts better");
        }
        // Both were fitted without these values, so neither has a price to pay.
        return score.get().fit() >= Policy.CLEAR
                ? Optional.empty()
                : Optional.of("the shorter series forecast the last " + count + " values no better");
    }

    /** Returns the model on its whole series, with coefficients that were estimated without the last values. */
    private static FittedModel unseen(FittedModel model, int count, ModelEstimator estimator) {
        TimeSeries series = model.series();
        int end = series.length() - count;
        ModelSpec spec = model.spec().withVariance(Variance.constant()).withShocks(Shocks.NORMAL);
        for (Regressor regressor : model.spec().regressors()) {
            spec = regressor.onset(series).orElse(0) >= end ? spec.minus(regressor) : spec;
        }
        FittedModel early = estimator.refit(series.slice(0, end), spec, model);
        FittedModel.Builder whole = FittedModel.builder(series, spec);
        early.freeCoefficientNames()
                .forEach(name -> whole.coefficient(name, early.estimate(name).orElseThrow()));
        return whole.build();
    }
}
