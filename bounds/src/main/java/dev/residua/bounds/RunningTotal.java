package dev.residua.bounds;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Is the series a running total, which cannot fall?
 *
 * <p>A series that merely rises has steps well above zero, so that no fall is to be expected. A running total has steps that come down
 * to zero and no further. The p-value is the chance of no fall if each step were normal about the average of its neighbours, in the
 * values or in their logs, whichever is larger. It must be at most 0.02 if the series starts near zero or is named like a total,
 * and else at most 0.000001.
 *
 * @since 1.2.0
 */
public final class RunningTotal implements DiagnosticCheck {
    private static final int FEWEST_STEPS = 10;
    private static final int NEIGHBOURS = 4;
    private static final double WITH_A_SIGN = 0.02;
    private static final double WITHOUT_A_SIGN = 1e-6;
    /** A total that began with the series has a first value of about one step. */
    private static final double STEPS_AT_START = 3;

    /** The word must begin a name or a part of it, as in gas_meter or GasMeter but not parameter. */
    private static final Pattern NAMED_LIKE_A_TOTAL = Pattern.compile(
            "(?is).*(?:(?<![a-z])|(?-i:(?<=[a-z])(?=[A-Z])))(cum|accum|running|total|to.?date|meter|odometer).*");

    private static final CheckInfo INFO = Family.describe("running-total", "A running total")
            .minimumValues(FEWEST_STEPS + 1)
            .nullHypothesis("The series can fall as well as rise.")
            .explanation(
                    "Cases to date and meter readings never fall, but an ordinary model forecasts that they may. The"
                            + " remedy models what each step adds, and adds the forecasts up. A series that rises only"
                            + " because its trend is much larger than its noise is left alone.")
            .citation("The probability of no negative increment under a local normal model")
            .build();

    /** Creates the check. */
    public RunningTotal() {}

    /** Returns the check. It has no options. */
    public static RunningTotal withDefaults() {
        return new RunningTotal();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = Family.model(context);
        TimeSeries series = model.series();
        double[] values = Family.observed(series);
        if (model.spec().isRunningTotal()) {
            return CheckResult.skipped("The model takes the series as a running total already.");
        }
        double[] steps = Family.steps(values);
        if (steps.length < FEWEST_STEPS || values[0] < 0 || Arrays.stream(steps).anyMatch(step -> step < 0)) {
            return CheckResult.skipped("The series is not taken as a running total: it sometimes falls, is negative,"
                    + " or is too short.");
        }
        double[] live = Arrays.stream(values).filter(value -> value > 0).toArray();
        double pValue = Math.max(
                chanceOfNoFall(Family.steps(live)),
                chanceOfNoFall(Family.steps(Arrays.stream(live).map(Math::log).toArray())));
        // A price that is raised now and then never falls either.
        boolean mostlyMoves = 2 * Arrays.stream(steps).filter(step -> step > 0).count() > steps.length;
        double needed = startsNearZero(values, steps)
                        || NAMED_LIKE_A_TOTAL.matcher(series.name()).matches()
                ? WITH_A_SIGN
                : mostlyMoves ? WITHOUT_A_SIGN : -1;
        if (live.length <= FEWEST_STEPS || pValue > needed) {
            return CheckResult.skipped(
                    "The series never falls, but that is not enough to show that it is a running total.");
        }
        return CheckResult.builder(
                        "The series never falls in " + steps.length + " steps, though it often adds next to nothing.")
                .statistic(steps.length)
                .pValue(pValue)
                .chart(Chart.builder("increments", "What each step adds")
                        .guide("In an ordinary series some steps are negative, or all lie well above zero.")
                        .overTime("Increment")
                        .layer(Layer.bars(
                                "Increment",
                                Layer.sequence(0, series.length()),
                                series.increments().values()))
                        .build())
                .remedy(Remedy.of(
                                "running-total",
                                Stage.VALUES,
                                "The series is a running total. Model what each step adds, so that neither the"
                                        + " forecasts nor their intervals can fall.")
                        .withModel(Restatement.fittable(context, ofIncrements(model.spec(), steps))))
                .build();
    }

    /** The increments have one difference less. Effects on the total's level say nothing about them. */
    private static ModelSpec ofIncrements(ModelSpec spec, double[] steps) {
        ModelSpec plain = Restatement.withoutPatches(spec);
        for (Regressor regressor : spec.regressors()) {
            plain = regressor.kind() == Regressor.Kind.OUTLIER ? plain.minus(regressor) : plain;
        }
        boolean keepsScale = Arrays.stream(steps).allMatch(spec.transform()::accepts)
                && !spec.transform().isLogit();
        return plain.withDifferences(Math.max(0, spec.differences() - 1), spec.seasonalDifferences())
                .withFree("drift")
                .withFree("mean")
                .withDrift(false)
                .withDefaultMean()
                .withTransform(keepsScale ? spec.transform() : Transform.none())
                .withRunningTotal(true);
    }

    private static boolean startsNearZero(double[] values, double[] steps) {
        return values[0] <= STEPS_AT_START * (values[values.length - 1] - values[0]) / steps.length;
    }

    private static double chanceOfNoFall(double[] steps) {
        double noise = Math.sqrt(Family.localVariance(steps).orElse(0));
        double chance = 1;
        for (int t = 0; t < steps.length && noise > 0; t++) {
            double level = Arrays.stream(steps, Math.max(0, t - NEIGHBOURS), Math.min(steps.length, t + NEIGHBOURS + 1))
                    .average()
                    .orElseThrow();
            chance *= Tails.normal(-level / noise);
        }
        return chance;
    }
}
