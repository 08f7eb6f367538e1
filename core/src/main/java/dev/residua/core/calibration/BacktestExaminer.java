package dev.residua.core.calibration;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.discovery.Registered;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.Residuals;
import dev.residua.core.task.Threads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Judges a backtest. The forecaster cannot be run again, so nothing is simulated and each check's own p-value counts. */
public record BacktestExaminer(List<Registered> checks, Settings settings) {
    /** The weight of a check of residuals, whose own weight was set against other checks than these. */
    private static final double BORROWED_WEIGHT = 0.05;

    public Judgement judge(CheckContext input) {
        CheckContext context = input.withAlpha(settings.alpha());
        CheckContext errors = CheckContext.of(context.residuals()).withAlpha(settings.alpha());
        List<Outcome> outcomes = new ArrayList<>();
        for (Registered check : checks) {
            Threads.checkNotInterrupted();
            outcomes.add(settings.watching(
                    check.info(),
                    () -> isBorrowed(check.info()) ? borrowed(check, context, errors) : Outcome.of(check, context)));
        }
        outcomes.sort(Comparator.comparing(outcome -> isBorrowed(outcome.info())));
        Backtest first = context.backtests().get(0);
        boolean areExact = errors.n()
                == IntStream.range(0, first.size())
                        .filter(row -> first.horizon(row) == 1)
                        .count();
        List<Outcome> voters =
                outcomes.stream().filter(outcome -> votes(outcome, areExact)).toList();
        double[] pValues = voters.stream()
                .mapToDouble(outcome -> outcome.pValue().orElseThrow())
                .toArray();
        double[] weights = voters.stream()
                .map(Outcome::info)
                .mapToDouble(info -> isBorrowed(info) ? BORROWED_WEIGHT : info.weight())
                .toArray();
        double[] adjusted = Holm.adjust(pValues, weights);
        for (int i = 0; i < voters.size(); i++) {
            Outcome voter = voters.get(i);
            outcomes.set(outcomes.indexOf(voter), voter.judged(pValues[i], adjusted[i], settings.alpha()));
        }
        String method = "The p-values allow for forecasts that overlap"
                + (context.backtests().size() > 1 ? " and for series that move together" : "")
                + ", and are adjusted for the number of checks by Holm's method.";
        return new Judgement(context, outcomes, new Basis(0, false, 0, settings.seed(), method), List.of());
    }

    private static boolean isBorrowed(CheckInfo info) {
        return info.needs() != InputLevel.BACKTEST;
    }

    /**
     * A forecaster promises neither normal errors nor a steady variance, so checks of those give only hints. So does any
     * check of one-step errors that had to be estimated.
     */
    private static boolean votes(Outcome outcome, boolean errorsAreExact) {
        return outcome.bearsOnVerdict()
                && outcome.pValue().isPresent()
                && (!isBorrowed(outcome.info())
                        || (errorsAreExact && outcome.info().role() == Role.DEPENDENCE));
    }

    private static Outcome borrowed(Registered check, CheckContext context, CheckContext errors) {
        Residuals oneStep = errors.residuals();
        String obstacle;
        if (!check.info().suitsForecastErrors()) {
            obstacle = check.info().id() + " does not apply to the errors of a backtest.";
        } else if (context.backtests().size() > 1) {
            obstacle = "This check runs on each series separately, not on all of them together.";
        } else if (oneStep.count() == 0 || 2 * oneStep.count() <= oneStep.values().length) {
            obstacle = "Needs a one-step forecast for most of the dates.";
        } else {
            return Outcome.of(check, errors);
        }
        return new Outcome(
                check, CheckResult.skipped(obstacle), Status.SKIPPED, OptionalDouble.empty(), OptionalDouble.empty());
    }
}
