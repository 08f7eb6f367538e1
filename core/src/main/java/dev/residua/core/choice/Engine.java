package dev.residua.core.choice;

import dev.residua.core.calibration.Examiner;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Stage;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.score.Doubts;
import dev.residua.core.score.Score;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What every search of one series shares: the checks that propose candidates, the fits, and the one rule that accepts a
 * candidate. It is accepted if it can be used, and its {@link Score} leads by more than the {@link Margins margin} for that change.
 */
public final class Engine {
    final Brief brief;
    final Pace pace;
    final Shapes shapes;
    final Fits fits;
    private final Examiner examiner;

    public Engine(TimeSeries series, Brief brief, ModelEstimator estimator, Examiner examiner) {
        this.brief = brief;
        this.examiner = examiner;
        pace = Pace.of(series);
        shapes = new Shapes(series, brief, pace);
        fits = new Fits(series, estimator);
    }

    /** Returns an engine for the same series, with more stated about its model. */
    Engine stating(ModelSpec more) {
        return new Engine(more.prepare(fits.series()), brief.stating(more), fits.estimator(), examiner);
    }

    /** Returns an engine for what a regression leaves of the series. */
    Engine onErrorsOf(FittedModel model) {
        double[] values = model.spec().transform().apply(model.series());
        for (Regressor effect : model.spec().regressors()) {
            double[] own = model.effectOf(effect);
            Arrays.setAll(values, t -> values[t] - own[t]);
        }
        Brief bare = new Brief(
                Shapes.ofErrors(brief.stated()),
                false,
                brief.orders(),
                brief.drift(),
                brief.regressors(),
                false,
                false);
        return new Engine(model.series().withValues(values), bare, fits.estimator(), examiner);
    }

    /** Returns the remedies with a model that some checks propose, the best supported first. */
    Stream<Suggestion> proposals(FittedModel model, Predicate<CheckInfo> asked) {
        return Suggestion.from(examiner.propose(CheckContext.of(model, fits.estimator()), asked)).stream()
                .filter(each -> each.remedy().model().isPresent())
                .sorted(Comparator.comparingDouble(each -> -each.support(model.effectiveObservations())));
    }

    boolean accepts(FittedModel before, FittedModel after) {
        return surplus(before, after) > 0;
    }

    /** A remedy also pays for its own search. What it adds was tested by its check, which stands in for the margin of a default. */
    boolean accepts(Trial trial) {
        if (trial.suggestion().isForValues()) {
            return true;
        }
        return trial.lead() > margin(pace, trial) && canReplace(trial.before(), trial.after());
    }

    /** Returns the lead beyond the margin, which is infinitely negative for a model that cannot be used or compared. */
    double surplus(FittedModel before, FittedModel after) {
        return surplus(Score.of(before, after), before, after);
    }

    double surplus(Optional<Score> score, FittedModel before, FittedModel after) {
        return score.filter(measured -> canReplace(before, after))
                .map(measured -> measured.lead() - Margins.of(pace, before, after))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /**
     * Returns whether a change leaves a model that can give intervals. A negative power has a finite range, beyond which
     * an interval has no upper end; and a variance that is fitted to residuals of zero vanishes.
     */
    public static boolean canReplace(FittedModel before, FittedModel after) {
        Transform transform = after.spec().transform();
        if (transform.power() < 0 && !transform.equals(before.spec().transform())) {
            return false;
        }
        return !hasVanishingVariance(after) || hasVanishingVariance(before);
    }

    /** Returns whether a remedy gains nothing once it has paid its price, and no margin speaks for it either. */
    public static boolean gainsNothing(Trial trial) {
        return trial.score().isPresent()
                && !trial.suggestion().isForValues()
                && trial.lead() <= Math.min(0, margin(Pace.of(trial.before().series()), trial));
    }

    /** Returns why {@code improve} would not take a remedy that leads, if it would not. */
    public static Optional<String> reservation(Trial trial) {
        Pace pace = Pace.of(trial.before().series());
        if (trial.suggestion().isForValues() || trial.lead() <= 0 || trial.lead() > margin(pace, trial)) {
            return Optional.empty();
        }
        return Optional.of(Margins.bar(pace, trial.after())
                .orElse("the evidence is too weak for a change that could alter long-range forecasts"));
    }

    private static double margin(Pace pace, Trial trial) {
        if (trial.suggestion().isPrecaution()
                && Margins.bar(pace, trial.after()).isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        return trial.suggestion().remedy().stage() == Stage.PRUNING
                ? Margins.of(pace, trial.before(), trial.after())
                : Margins.ofScaleAndDifferences(pace, trial.before(), trial.after());
    }

    private static boolean hasVanishingVariance(FittedModel model) {
        Shocks shocks = model.spec().shocks();
        if (!model.spec().modelsShocks() || shocks == Shocks.EMPIRICAL || shocks == Shocks.COUNTS) {
            return false;
        }
        double sigma = Math.sqrt(model.sigma2());
        double[] residuals = model.filter().whiten(model.regressionErrors());
        Arrays.setAll(residuals, t -> model.filter().hasResidual(t) ? residuals[t] / sigma : Double.NaN);
        return Doubts.areOftenZero(residuals);
    }
}
