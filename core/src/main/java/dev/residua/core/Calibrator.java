package dev.residua.core;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the checks' own results into p-values that allow for small samples and for the number of checks. */
final class Calibrator {
    private static final int FULL_REPLICATES = 999;
    private static final int FEWER_REPLICATES = 199;
    private static final int FEWEST_ROWS = 100;
    private static final int MAX_DEFAULT_REPLICATES = 19_999;
    private static final int MAX_LENGTH_FOR_FULL = 1000;
    private static final int MAX_LENGTH = 5000;
    private static final double MAX_WORK_FOR_FULL = 3e5;
    private static final double MAX_WORK = 3e6;
    /** The first stage has at least this many rows beyond α. */
    private static final int FIRST_TAIL = 5;

    /** In Monte Carlo standard errors. */
    private static final double CLEAR_MARGIN = 1.75;

    private final CheckContext context;
    private final Settings settings;
    private final List<CheckOutcome> outcomes;
    private final List<String> problems = new ArrayList<>();
    private final @Nullable ResidualSimulator simulator;
    private int done;

    private Calibrator(
            CheckContext context,
            Settings settings,
            List<CheckOutcome> outcomes,
            @Nullable ResidualSimulator simulator) {
        this.simulator = simulator;
        this.context = context;
        this.settings = settings;
        this.outcomes = new ArrayList<>(outcomes);
    }

    static Judgement judge(
            CheckContext context,
            Settings settings,
            List<CheckOutcome> outcomes,
            @Nullable ResidualSimulator simulator) {
        return new Calibrator(context, settings, outcomes, simulator).judge();
    }

    private Judgement judge() {
        int planned = settings.replicates().orElseGet(this::defaultReplicates);
        if (planned == 0) {
            return asymptotic(
                    settings.replicates().isPresent() ? "no replicates were asked for" : "the series is long", 0);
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
                .filter(CheckOutcome::bearsOnVerdict)
                .map(outcome -> new Discrepancies(outcome, settings, context, planned))
                .toList();
        if (columns.stream().noneMatch(Discrepancies::isKnownOnData)) {
            reportFaults(columns, List.of(), new int[] {0});
            return asymptotic("no check offers a statistic to simulate", 0);
        }
        return simulate(columns, planned);
    }

    /** Follows from the size of the problem alone, so that a result never depends on the machine. */
    private int defaultReplicates() {
        int length = context.residuals().asSeries().length();
        double work = context.model()
                .map(model -> model.spec().fitCost(model.series()))
                .orElse(0.0);
        if (length > MAX_LENGTH || work > MAX_WORK) {
            return 0;
        }
        int bySize = length <= MAX_LENGTH_FOR_FULL && work <= MAX_WORK_FOR_FULL ? FULL_REPLICATES : FEWER_REPLICATES;
        return (int) Math.min(MAX_DEFAULT_REPLICATES, Math.max(bySize, Math.round(10 / settings.alpha()) - 1));
    }

    private Judgement simulate(List<Discrepancies> columns, int planned) {
        // Each replicate has its own generator, so the result does not depend on which thread draws it.
        long[] seeds = new SplittableRandom(NullModel.seed(settings.seed(), context))
                .longs(planned)
                .toArray();
        List<Discrepancies> measured =
                columns.stream().filter(Discrepancies::isKnownOnData).toList();
        boolean[] refitted = new boolean[planned];
        boolean mayStopEarly = settings.replicates().isEmpty();
        int drawn = 0;
        while (true) {
            int stageEnd = mayStopEarly ? Math.min(planned, endOfStage(drawn)) : planned;
            settings.workers().forEach(drawn, stageEnd, i -> {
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
            Optional<Judgement> judgement = conclude(columns, rows, drawn, planned);
            if (judgement.isPresent()) {
                return judgement.get();
            }
        }
    }

    /** Judges by the rows measured so far, the data's first, unless more replicates could change the verdict. */
    private Optional<Judgement> conclude(List<Discrepancies> columns, int[] rows, int drawn, int planned) {
        boolean isLast = drawn == planned;
        int usable = rows.length - 1;
        int failedRefits = drawn - usable;
        List<Discrepancies> ranked =
                columns.stream().filter(column -> column.canBeRanked(rows)).toList();
        List<CheckOutcome> simulated =
                ranked.stream().map(Discrepancies::outcome).toList();
        List<CheckOutcome> uncalibrated = withOwnPValue().stream()
                .filter(outcome -> !simulated.contains(outcome))
                .toList();
        // The two groups split α by their weights (Bonferroni), so together they keep the verdict's error rate.
        double share = totalWeight(simulated) / (totalWeight(simulated) + totalWeight(uncalibrated));
        String obstacle = "";
        if (2 * usable < drawn) {
            obstacle = failedRefits + " of " + drawn + " simulated series could not be refitted";
        } else if (ranked.isEmpty()) {
            obstacle = "no check gave a statistic on enough of the simulated series";
        } else if (isLast && !uncalibrated.isEmpty() && share * settings.alpha() * rows.length < 1) {
            obstacle = "a check could not be simulated, and what it leaves of alpha needs more replicates";
        }
        if (!obstacle.isEmpty()) {
            reportFaults(columns, List.of(), rows);
            return Optional.of(asymptotic(obstacle, failedRefits));
        }
        Role[] roles = simulated.stream().map(outcome -> outcome.info().role()).toArray(Role[]::new);
        MinP minP = new MinP(table(ranked, rows), weights(simulated), roles);
        // Whether a check fails too often to count is judged on all the replicates.
        boolean sound = columns.stream().noneMatch(column -> column.isInDoubt(rows));
        if (!isLast && !(sound && isSettled(minP, share * settings.alpha(), (double) drawn / planned))) {
            return Optional.empty();
        }
        reportFaults(columns, ranked, rows);
        for (int i = 0; i < simulated.size(); i++) {
            double p = minP.pValue(i);
            double adjusted = minP.adjustedPValue(i);
            // Stopping early must not hide overwhelming evidence, by which a batch is ranked.
            if (!isLast && adjusted <= share * settings.alpha()) {
                double least = 1.0 / (planned + 1);
                double byBonferroni = minP.tailPValue(i)
                        * totalWeight(simulated)
                        / simulated.get(i).info().weight();
                p = Math.max(least, minP.tailPValue(i));
                adjusted = Math.min(adjusted, Math.max(least, byBonferroni));
            }
            replace(simulated.get(i), p, adjusted / share);
        }
        adjustByHolm(uncalibrated, 1 - share);
        Calibration.Method method = context.model().isPresent() || simulator != null
                ? Calibration.Method.BOOTSTRAP
                : Calibration.Method.NOISE;
        return Optional.of(new Judgement(
                outcomes, Calibration.simulated(method, usable, failedRefits, settings.seed(), !isLast), problems));
    }

    /** Names each check whose discrepancy failed. One that is not ranked and has no p-value of its own is lost. */
    private void reportFaults(List<Discrepancies> columns, List<Discrepancies> ranked, int[] rows) {
        for (Discrepancies column : columns) {
            CheckOutcome outcome = column.outcome();
            String check = "The check " + outcome.info().id() + " of " + outcome.plugin();
            column.fault(rows).ifPresent(fault -> {
                if (ranked.contains(column)) {
                    problems.add(check + " was calibrated on fewer series: " + fault);
                } else if (outcome.pValue().isPresent()) {
                    problems.add(check + " counts by its own p-value, uncalibrated: " + fault);
                } else {
                    outcomes.set(outcomes.indexOf(outcome), CheckOutcome.failed(outcome.source(), fault));
                }
            });
        }
    }

    /** After Besag and Clifford (1991): more replicates are drawn only while they could change the verdict's level. */
    private static boolean isSettled(MinP minP, double level, double shareDrawn) {
        // The fewer are left, the less they can move the evidence.
        double clear = CLEAR_MARGIN * Math.sqrt(1 - shareDrawn);
        double dependence = minP.margin(Role.DEPENDENCE, level);
        return dependence > clear || (dependence < -clear && Math.abs(minP.margin(Role.ASSUMPTION, level)) > clear);
    }

    /** Each stage adds half as many again, to the next count for which 5% of the rows is a whole number. */
    private int endOfStage(int drawn) {
        double wanted = Math.max(1.5 * (drawn + 1), FIRST_TAIL / settings.alpha());
        return 20 * (int) Math.ceil(Math.max(wanted, FEWEST_ROWS) / 20) - 1;
    }

    private Judgement asymptotic(String reason, int failedRefits) {
        adjustByHolm(withOwnPValue(), 1);
        return new Judgement(outcomes, Calibration.asymptotic(reason, failedRefits, settings.seed()), problems);
    }

    private List<CheckOutcome> withOwnPValue() {
        return outcomes.stream()
                .filter(outcome -> outcome.bearsOnVerdict() && outcome.pValue().isPresent())
                .toList();
    }

    private void adjustByHolm(List<CheckOutcome> members, double shareOfAlpha) {
        double[] pValues = members.stream()
                .mapToDouble(outcome -> outcome.pValue().orElseThrow())
                .toArray();
        double[] adjusted = Holm.adjust(pValues, weights(members));
        for (int i = 0; i < members.size(); i++) {
            replace(members.get(i), pValues[i], adjusted[i] / shareOfAlpha);
        }
    }

    private void replace(CheckOutcome outcome, double p, double adjusted) {
        outcomes.set(outcomes.indexOf(outcome), outcome.judged(p, Math.min(1, adjusted), settings.alpha()));
    }

    private synchronized void reportProgress(int planned) {
        settings.progress().onProgress(++done, planned);
    }

    private static double[] weights(List<CheckOutcome> members) {
        return members.stream().mapToDouble(outcome -> outcome.info().weight()).toArray();
    }

    private static double totalWeight(List<CheckOutcome> members) {
        return Arrays.stream(weights(members)).sum();
    }

    private static List<double[]> table(List<Discrepancies> columns, int[] rows) {
        return columns.stream().map(column -> column.values(rows)).toList();
    }
}
