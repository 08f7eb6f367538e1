package dev.residua.core.calibration;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.series.Residuals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the checks' own results into p-values that allow for small samples and for the number of checks. */
final class Calibrator {
    private final CheckContext context;
    private final Settings settings;
    private final List<Outcome> outcomes;
    private final List<String> problems = new ArrayList<>();
    private final @Nullable Function<RandomGenerator, Residuals> simulator;
    private final Schedule schedule;
    private int done;

    private Calibrator(
            CheckContext context,
            Settings settings,
            List<Outcome> outcomes,
            @Nullable Function<RandomGenerator, Residuals> simulator) {
        this.simulator = simulator;
        this.context = context;
        this.settings = settings;
        this.schedule = new Schedule(settings, context);
        this.outcomes = new ArrayList<>(outcomes);
    }

    static Judgement judge(
            CheckContext context,
            Settings settings,
            List<Outcome> outcomes,
            @Nullable Function<RandomGenerator, Residuals> simulator) {
        return new Calibrator(context, settings, outcomes, simulator).judge();
    }

    private Judgement judge() {
        int planned = schedule.planned();
        if (planned > 0 && settings.replicates().isPresent() && !canReach(settings.alpha(), planned)) {
            throw new ResiduaException(
                    planned + " replicates are too few to give a p-value as small as alpha: ask for at least "
                            + (long) Math.ceil(1 / settings.alpha() - 1 - 1e-9)
                            + ", or for 0 to take the p-values from formulas");
        }
        if (planned == 0) {
            return asymptotic(
                    settings.replicates().isPresent() ? "no replicates were asked for" : "the series is long", 0);
        }
        if (!canReach(settings.alpha(), planned)) {
            return asymptotic(planned + " simulated series are too few for so small an alpha", 0);
        }
        if (context.level() == InputLevel.MODEL) {
            return asymptotic("there is no estimator to refit the model", 0);
        }
        if (simulator == null
                && context.level() == InputLevel.RESIDUALS
                && context.residuals().fittedParameters() > 0) {
            return asymptotic("the model behind the residuals is not known", 0);
        }
        List<Discrepancies> columns = outcomes.stream()
                .filter(outcome -> outcome.bearsOnVerdict() && !outcome.info().judgesSpecification())
                .map(outcome -> new Discrepancies(outcome, settings, context, planned))
                .toList();
        if (columns.stream().noneMatch(Discrepancies::isKnownOnData)) {
            reportFaults(columns, List.of(), new int[] {0});
            return asymptotic("no check offers a statistic to simulate", 0);
        }
        return simulate(columns, planned);
    }

    /** Returns whether the smallest p-value that so many replicates can give would object. */
    private static boolean canReach(double alpha, int replicates) {
        return 1.0 / (replicates + 1) <= alpha;
    }

    private Judgement simulate(List<Discrepancies> columns, int planned) {
        // Each replicate has its own generator, so the result does not depend on which thread draws it.
        long[] seeds = new SplittableRandom(NullModel.seed(settings.seed(), context))
                .longs(planned)
                .toArray();
        List<Discrepancies> measured =
                columns.stream().filter(Discrepancies::isKnownOnData).toList();
        boolean[] refitted = new boolean[planned];

        int drawn = 0;
        while (true) {
            int stageEnd = schedule.endOfStage(drawn);
            settings.threads().forEach(drawn, stageEnd, i -> {
                NullModel.draw(context, simulator, new SplittableRandom(seeds[i]))
                        .ifPresent(replicate -> {
                            measured.forEach(column -> column.measure(i + 1, replicate));
                            refitted[i] = true;
                        });
                reportProgress(planned);
            });
            drawn = stageEnd;
            int[] rows = IntStream.rangeClosed(0, drawn)
                    .filter(row -> row == 0 || refitted[row - 1])
                    .toArray();
            Optional<Judgement> judgement = conclude(columns, rows, drawn);
            if (judgement.isPresent()) {
                return judgement.get();
            }
        }
    }

    /** Judges by the rows measured so far, the data's first, unless more replicates could change the verdict. */
    private Optional<Judgement> conclude(List<Discrepancies> columns, int[] rows, int drawn) {
        boolean isLast = drawn == schedule.planned();
        int usable = rows.length - 1;
        int failedRefits = drawn - usable;
        List<Discrepancies> ranked =
                columns.stream().filter(column -> column.canBeRanked(rows)).toList();
        List<Outcome> simulated = ranked.stream().map(Discrepancies::outcome).toList();
        List<Outcome> uncalibrated = withOwnPValue().stream()
                .filter(outcome -> !simulated.contains(outcome))
                .toList();
        // The two groups split α by their weights (Bonferroni), so together they keep the verdict's error rate.
        double whole = totalWeight(simulated) + totalWeight(uncalibrated);
        // As in Holm's method, a check that objects on its own share hands that share on.
        List<Outcome> standing = uncalibrated.stream()
                .filter(each -> each.pValue().orElseThrow() * whole
                        > settings.alpha() * each.info().weight())
                .toList();
        double share = totalWeight(simulated) / (totalWeight(simulated) + totalWeight(standing));
        String obstacle = "";
        if (2 * usable < drawn) {
            obstacle = failedRefits + " of " + drawn + " simulated series could not be refitted";
        } else if (ranked.isEmpty()) {
            obstacle = "no check gave a statistic on enough of the simulated series";
        } else if (isLast && !canReach(share * settings.alpha(), usable)) {
            obstacle = uncalibrated.isEmpty()
                    ? "too few simulated series could be refitted to reach alpha"
                    : "one check could not be simulated, and the others would then need more replicates";
        }
        if (!obstacle.isEmpty()) {
            reportFaults(columns, List.of(), rows);
            return Optional.of(asymptotic(obstacle, failedRefits));
        }
        Role[] roles = simulated.stream().map(outcome -> outcome.info().role()).toArray(Role[]::new);
        MinP minP = new MinP(table(ranked, rows), weights(simulated), roles);
        // Whether a check fails too often to count is judged on all the replicates.
        boolean sound = columns.stream().noneMatch(column -> column.isInDoubt(rows));
        if (!isLast && !(sound && schedule.isSettled(minP, share * settings.alpha(), drawn))) {
            return Optional.empty();
        }
        reportFaults(columns, ranked, rows);
        for (int i = 0; i < simulated.size(); i++) {
            double p = minP.pValue(i);
            double adjusted = minP.adjustedPValue(i);
            // Stopping early must not hide overwhelming evidence, by which a batch is ranked.
            if (!isLast && adjusted <= share * settings.alpha()) {
                double least = 1.0 / (schedule.planned() + 1);
                double byBonferroni = minP.tailPValue(i)
                        * totalWeight(simulated)
                        / simulated.get(i).info().weight();
                p = Math.max(least, minP.tailPValue(i));
                adjusted = Math.min(adjusted, Math.max(least, byBonferroni));
            }
            replace(simulated.get(i), p, adjusted / share);
        }
        adjustByHolm(uncalibrated, 1 - totalWeight(simulated) / whole);
        boolean refitted = context.model().isPresent() || simulator != null;
        return Optional.of(new Judgement(
                context,
                outcomes,
                Basis.simulated(refitted, usable, failedRefits, settings.seed(), !isLast),
                problems));
    }

    /** Names each check whose discrepancy failed. One that is not ranked and has no p-value of its own is lost. */
    private void reportFaults(List<Discrepancies> columns, List<Discrepancies> ranked, int[] rows) {
        for (Discrepancies column : columns) {
            Outcome outcome = column.outcome();
            String check = "The check " + outcome.info().id() + " of "
                    + outcome.source().plugin();
            column.fault(rows).ifPresent(fault -> {
                if (ranked.contains(column)) {
                    problems.add(check + " was calibrated on fewer series: " + fault);
                } else if (outcome.pValue().isPresent()) {
                    problems.add(check + " could not be simulated, so the verdict uses its own p-value: " + fault);
                } else {
                    outcomes.set(outcomes.indexOf(outcome), Outcome.failed(outcome.source(), fault));
                }
            });
        }
    }

    private Judgement asymptotic(String reason, int failedRefits) {
        adjustByHolm(withOwnPValue(), 1);
        return new Judgement(context, outcomes, Basis.asymptotic(reason, failedRefits, settings.seed()), problems);
    }

    private List<Outcome> withOwnPValue() {
        return outcomes.stream()
                .filter(outcome -> outcome.bearsOnVerdict() && outcome.pValue().isPresent())
                .toList();
    }

    private void adjustByHolm(List<Outcome> members, double shareOfAlpha) {
        double[] pValues = members.stream()
                .mapToDouble(outcome -> outcome.pValue().orElseThrow())
                .toArray();
        double[] adjusted = Holm.adjust(pValues, weights(members));
        for (int i = 0; i < members.size(); i++) {
            replace(members.get(i), pValues[i], adjusted[i] / shareOfAlpha);
        }
    }

    private void replace(Outcome outcome, double p, double adjusted) {
        outcomes.set(outcomes.indexOf(outcome), outcome.judged(p, Math.min(1, adjusted), settings.alpha()));
    }

    private synchronized void reportProgress(int planned) {
        settings.progress().onReplicate().accept(++done, planned);
    }

    private static double[] weights(List<Outcome> members) {
        return members.stream().mapToDouble(outcome -> outcome.info().weight()).toArray();
    }

    private static double totalWeight(List<Outcome> members) {
        return Arrays.stream(weights(members)).sum();
    }

    private static List<double[]> table(List<Discrepancies> columns, int[] rows) {
        return columns.stream().map(column -> column.values(rows)).toList();
    }
}
