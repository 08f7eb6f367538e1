package dev.residua.testkit;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Status;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Runs a check on simulated data. */
final class Simulation {
    private static final double OBJECTION_LEVEL = 0.05;

    private Simulation() {}

    static Rates run(Setup setup, Alternative alternative, List<Trial> trials) {
        InputLevel needs = setup.check.info().needs();
        boolean fitsModels = needs != InputLevel.BACKTEST && (setup.refit || needs != InputLevel.RESIDUALS);
        ModelEstimator estimator = fitsModels && alternative.contexts() == null ? setup.requireEstimator() : null;
        DoubleStream.Builder pValues = DoubleStream.builder();
        int objections = 0;
        String lastGap = "";
        for (Trial trial : trials) {
            CheckContext context;
            try {
                context = draw(setup, alternative, trial, estimator);
            } catch (ResiduaException cannotBeFitted) {
                lastGap = String.valueOf(cannotBeFitted.getMessage());
                continue;
            }
            CheckResult result = setup.check.run(context);
            result.pValue().ifPresent(pValues);
            lastGap = result.pValue().isPresent() ? lastGap : result.finding();
            Status status = result.status(OBJECTION_LEVEL);
            objections += status == Status.FAIL || status == Status.WARN ? 1 : 0;
        }
        return new Rates(trials.size(), pValues.build().sorted().toArray(), objections, lastGap);
    }

    private static CheckContext draw(
            Setup setup, Alternative alternative, Trial trial, @Nullable ModelEstimator estimator) {
        RandomGenerator random = new SplittableRandom(trial.seed());
        Alternative.Generator<CheckContext> own = alternative.contexts();
        if (own != null) {
            return own.draw(trial.n(), random);
        }
        Sampler sampler = new Sampler(setup, setup.period, alternative);
        if (setup.check.info().needs() == InputLevel.BACKTEST) {
            return WalkBacktest.of(sampler.residuals(trial.n(), random).asSeries(), 1);
        }
        if (estimator == null) {
            return CheckContext.of(sampler.residuals(trial.n(), random));
        }
        TimeSeries series = sampler.series(trial.model(), trial.n(), random);
        return CheckContext.of(estimator.fit(series, trial.model().spec()), estimator);
    }
}
