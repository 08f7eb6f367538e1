package dev.residua.bounds;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/**
 * Are the values whole numbers so low, or so often 0, that a continuous model cannot describe them?
 *
 * <p>It objects if the mean of all values or of the last 24 is at most 5, or a third of the values are 0, or zeros and values of 1 or 2 are each a twentieth of them.
 * Values that are much steadier than Poisson's, such as ratings, are left alone. The statistic is the share of zeros. The p-value is the
 * chance that a continuous model puts every value within 0.05 of a whole number. For a model of counts it only draws how often
 * each count was seen and expected.
 *
 * @since 1.2.0
 */
public final class LowCounts implements DiagnosticCheck {
    private static final double LARGEST_LOW_MEAN = 5;
    private static final double MANY_ZEROS = 1.0 / 3;
    private static final double SOME = 0.05;
    /** Of the mean. A negative binomial varies at least as much as its mean, so it would overstate a much smaller variance. */
    private static final double LEAST_VARIANCE = 0.6;

    private static final double NEARLY_WHOLE = 0.1;
    private static final double LARGEST_COUNT = 1e7;
    private static final int FEWEST_VALUES = 6;
    private static final int LATEST = 24;

    private static final CheckInfo INFO = Family.describe("low-counts", "Low counts")
            .minimumValues(FEWEST_VALUES)
            .nullHypothesis("The values are large enough to be treated as continuous.")
            .explanation(
                    "Small whole numbers, such as the sales of a spare part, are lopsided and often 0. A normal model"
                            + " gives them intervals below zero, and takes each sale for an outlier. The remedy keeps"
                            + " the model for the expected value, and takes the intervals from a distribution for"
                            + " counts, the negative binomial.")
            .citation("Snyder, Ord and Beaumont (2012); Dunn and Smyth (1996)")
            .build();

    /** Creates the check. */
    public LowCounts() {}

    /** Returns the check. It has no options. */
    public static LowCounts withDefaults() {
        return new LowCounts();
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
        if (model.spec().shocks() == Shocks.COUNTS) {
            return Frequencies.ofCounts(model);
        }
        boolean areWhole = areCounts(values);
        boolean isIntermittent = share(values, y -> y == 0) >= MANY_ZEROS && share(values, y -> y < 0) == 0;
        // The forecasts of a series that has dwindled are low counts, however large it once was.
        double[] latest = Arrays.copyOfRange(values, Math.max(0, values.length - LATEST), values.length);
        boolean isLow = areWhole && (areLow(values) || (mean(latest) <= LARGEST_LOW_MEAN && areLow(latest)));
        if (values.length < FEWEST_VALUES || !(areWhole ? isLow : isIntermittent)) {
            return CheckResult.skipped("The values are not low counts.");
        }
        if (ZeroRun.in(series).isPresent() || ShutTimes.in(series).isPresent()) {
            return CheckResult.skipped("The zeros at closed times must be left out first.");
        }
        if (InactiveSpan.isYoung(model)) {
            return CheckResult.skipped("Too few values follow the launch for a model of counts.");
        }
        double zeros = share(values, y -> y == 0);
        String howOften = Numbers.fixed(100 * zeros, 0) + "% of them are 0.";
        String noun = Family.noun(model);
        String level = areLow(values)
                ? " with a mean of " + Numbers.format(mean(values), 2)
                : " whose mean has come down to " + Numbers.format(mean(latest), 2);
        return CheckResult.builder(
                        areWhole
                                ? "The " + noun + " are whole numbers" + level + ", and " + howOften
                                : "The " + noun + " are never negative, and " + howOften)
                .statistic(zeros)
                .pValue(Math.pow(NEARLY_WHOLE, areWhole ? values.length : zeros * values.length))
                .value("mean", mean(values))
                .chart(Frequencies.againstNormal(model))
                .remedy(areWhole ? asCounts(context) : inWords())
                .build();
    }

    private static Remedy asCounts(CheckContext context) {
        ModelSpec spec = Restatement.withoutPatches(Family.model(context).spec())
                .withTransform(Transform.none())
                .withShocks(Shocks.COUNTS);
        return Remedy.of(
                        "low-counts",
                        Stage.VALUES,
                        "The values are low counts. Model them as counts (negative binomial), so that the intervals"
                                + " are whole numbers and never go below 0.")
                .withModel(Restatement.fittable(context, spec));
    }

    private static Remedy inWords() {
        return Remedy.of(
                "low-counts",
                Stage.VALUES,
                "Residua has no model for values that are often 0 but are not whole numbers. Round them to whole units"
                        + " and model them as counts, or add them up over longer periods.");
    }

    static boolean areLow(double[] values) {
        double zeros = share(values, y -> y == 0);
        double mean = mean(values);
        if (!areCounts(values)) {
            return false;
        }
        boolean reachesZero = zeros >= SOME && share(values, y -> y == 1 || y == 2) >= SOME;
        return zeros >= MANY_ZEROS || ((mean <= LARGEST_LOW_MEAN || reachesZero) && !areSteady(values));
    }

    /** The log of the noise has a standard error of about √(3/n), and it must lie two of those below the limit. */
    private static boolean areSteady(double[] values) {
        double noise = Family.localVariance(values).orElse(Double.POSITIVE_INFINITY);
        return noise < LEAST_VARIANCE * mean(values) * Math.exp(-2 * Math.sqrt(3.0 / values.length));
    }

    private static boolean areCounts(double[] values) {
        return Arrays.stream(values).allMatch(y -> y >= 0 && y <= LARGEST_COUNT && y % 1 == 0);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double share(double[] values, DoublePredicate holds) {
        return (double) Arrays.stream(values).filter(holds).count() / values.length;
    }
}
