package dev.residua.core.calibration;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Role;
import dev.residua.core.discovery.Registered;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.series.Residuals;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs some checks on a model: for a verdict, or for the remedies that they propose to a search. */
public record Examiner(List<Registered> checks, Settings settings) {
    /** Takes the host's own source of replicates, if it has one. */
    public Judgement judge(CheckContext input, @Nullable Function<RandomGenerator, Residuals> simulator) {
        CheckContext context = input.withAlpha(settings.alpha());
        return Calibrator.judge(context, settings, evaluate(context), simulator);
    }

    /**
     * Judges a model in a run that keeps many judgements. The result's context is a fresh one, because what the checks
     * have shared in theirs can be several numbers for each observation and regressor.
     */
    public Judgement judgeToKeep(FittedModel model, ModelEstimator estimator) {
        Judgement whole = judge(CheckContext.of(model, estimator), null);
        CheckContext fresh = CheckContext.of(model, estimator).withAlpha(settings.alpha());
        return new Judgement(fresh, whole.outcomes(), whole.basis(), whole.problems());
    }

    /** Returns what the checks that are asked propose, without calibration. */
    public List<Outcome> propose(CheckContext context, Predicate<CheckInfo> asked) {
        return checks.stream()
                .filter(check -> asked.test(check.info()))
                .map(check -> settings.watching(check.info(), () -> Outcome.ofProposal(check, context)))
                .toList();
    }

    /** Advisory checks start last: they often build on another's work, and a thread would only wait for it. */
    private List<Outcome> evaluate(CheckContext context) {
        int[] queue = IntStream.range(0, checks.size())
                .boxed()
                .sorted(Comparator.comparing(i -> checks.get(i).info().role() == Role.ADVISORY))
                .mapToInt(i -> i)
                .toArray();
        Outcome[] outcomes = new Outcome[queue.length];
        settings.threads().forEach(0, queue.length, place -> {
            Registered check = checks.get(queue[place]);
            outcomes[queue[place]] = settings.watching(check.info(), () -> Outcome.of(check, context));
        });
        return List.of(outcomes);
    }
}
