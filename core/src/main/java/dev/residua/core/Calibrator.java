package dev.residua.core;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Turns the checks' own results into p-values that allow for small samples and for the number of checks. */
final class Calibrator {
    private static final int FULL_REPLICATES = 999;
    private static final int FIRST_STAGE = 199;
    private static final int MAX_DEFAULT_REPLICATES = 19_999;
    private static final int MAX_LENGTH_FOR_FULL = 1000;
    private static final int MAX_LENGTH = 5000;
    private static final double MAX_WORK_FOR_FULL = 2e5;
    private static final double MAX_WORK = 2e6;
    /** Stopping needs this many standard errors between the running p-value and α. */
    private static final double CLEARLY_ABOVE = 3;

    private final CheckContext context;
    private final Settings settings;
    private final List<CheckOutcome> outcomes;
    private int done;

    private Calibrator(CheckContext context, Settings settings, List<CheckOutcome> outcomes) {
        this.context = context;
        this.settings = settings;
        this.outcomes = new ArrayList<>(outcomes);
    }

    static Judgement judge(CheckContext context, Settings settings, List<CheckOutcome> outcomes) {
        return new Calibrator(context, settings, outcomes).judge();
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
        if (context.level() == InputLevel.RESIDUALS && context.residuals().fittedParameters() > 0) {
            return asymptotic("the model behind the residuals is not known", 0);
        }
        List<CheckOutcome> members = outcomes.stream()
                .filter(outcome -> outcome.bearsOnVerdict() && !Double.isNaN(discrepancy(outcome, context)))
                .toList();
        return members.isEmpty()
                ? asymptotic("no check offers a statistic to simulate", 0)
                : simulate(members, planned);
    }

    /** Follows from the size of the problem alone, so that a result never depends on the machine. */
    private int defaultReplicates() {
        int length = context.residuals().asSeries().length();
        double work = context.model().map(Calibrator::workOfRefit).orElse(0.0);
        if (length > MAX_LENGTH || work > MAX_WORK) {
            return 0;
        }
        int bySize = length <= MAX_LENGTH_FOR_FULL && work <= MAX_WORK_FOR_FULL ? FULL_REPLICATES : FIRST_STAGE;
        return (int) Math.min(MAX_DEFAULT_REPLICATES, Math.max(bySize, Math.round(10 / settings.alpha()) - 1));
    }

    private static double workOfRefit(FittedModel model) {
        ArimaProcess process = model.process();
        double longestLag = Math.max(process.arPolynomial().length, process.maPolynomial().length);
        return longestLag * model.series().length() * model.parameterCount();
    }

    private Judgement simulate(List<CheckOutcome> members, int planned) {
        // Each replicate has its own generator, so the result does not depend on which thread draws it.
        long[] seeds = new SplittableRandom(NullModel.seed(settings.seed(), context))
                .longs(planned)
                .toArray();
        double[][] simulated = new double[planned][];
        double[] observed = discrepancies(members, context);
        boolean mayStopEarly = settings.replicates().isEmpty();
        int drawn = 0;
        while (true) {
            int stageEnd = mayStopEarly ? Math.min(planned, Math.max(FIRST_STAGE, 2 * drawn + 1)) : planned;
            settings.workers().forEach(drawn, stageEnd, i -> {
                simulated[i] = NullModel.draw(context, new SplittableRandom(seeds[i]))
                        .map(replicate -> discrepancies(members, replicate))
                        .orElse(new double[0]);
                reportProgress(planned);
            });
            drawn = stageEnd;
            List<double[]> rows = new ArrayList<>(List.of(observed));
            Arrays.stream(simulated, 0, drawn).filter(row -> row.length > 0).forEach(rows::add);
            int usable = rows.size() - 1;
            if (2 * usable < drawn) {
                return asymptotic(
                        (drawn - usable) + " of " + drawn + " simulated series could not be refitted", drawn - usable);
            }
            MinP minP = new MinP(rows, weights(members));
            if (drawn == planned || isClearlyAdequate(minP.exceedances(), usable)) {
                for (int i = 0; i < members.size(); i++) {
                    replace(members.get(i), minP.pValue(i), minP.adjustedPValue(i));
                }
                Calibration.Method method =
                        context.model().isPresent() ? Calibration.Method.BOOTSTRAP : Calibration.Method.NOISE;
                return new Judgement(outcomes, Calibration.simulated(method, usable, drawn - usable, settings.seed()));
            }
        }
    }

    /** Besag and Clifford's idea: once many replicates look worse than the data, more cannot change the verdict. */
    private boolean isClearlyAdequate(int exceedances, int replicates) {
        double expected = settings.alpha() * replicates;
        return exceedances >= expected + CLEARLY_ABOVE * Math.sqrt(expected);
    }

    private Judgement asymptotic(String reason, int failedRefits) {
        List<CheckOutcome> members = outcomes.stream()
                .filter(outcome -> outcome.bearsOnVerdict() && outcome.pValue().isPresent())
                .toList();
        double[] pValues = members.stream()
                .mapToDouble(outcome -> outcome.pValue().orElseThrow())
                .toArray();
        double[] adjusted = Holm.adjust(pValues, weights(members));
        for (int i = 0; i < members.size(); i++) {
            replace(members.get(i), pValues[i], adjusted[i]);
        }
        return new Judgement(outcomes, Calibration.asymptotic(reason, failedRefits, settings.seed()));
    }

    private void replace(CheckOutcome outcome, double p, double adjusted) {
        outcomes.set(outcomes.indexOf(outcome), outcome.judged(p, adjusted, settings.alpha()));
    }

    private synchronized void reportProgress(int planned) {
        settings.progress().onProgress(++done, planned);
    }

    private static double[] weights(List<CheckOutcome> members) {
        return members.stream().mapToDouble(outcome -> outcome.info().weight()).toArray();
    }

    private static double[] discrepancies(List<CheckOutcome> members, CheckContext sample) {
        double[] row = new double[members.size()];
        Arrays.setAll(row, i -> discrepancy(members.get(i), sample));
        return row;
    }

    private static double discrepancy(CheckOutcome outcome, CheckContext sample) {
        try {
            return outcome.source().check().discrepancy(sample);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Log.debug("the check " + outcome.info().id() + " gave no discrepancy", e);
            return Double.NaN;
        }
    }
}
