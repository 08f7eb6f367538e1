package dev.residua.whiteness;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.List;

/**
 * Student's t test that the residuals have mean zero: t = ē√n/s, with n − 1 degrees of freedom. It is skipped for a
 * model that estimates a mean or drift, as that leaves a residual mean near zero whatever the data.
 *
 * @since 1.0
 */
public final class ZeroMean implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("zero-mean", "whiteness", "Zero mean")
            .nullHypothesis("The residuals have mean zero.")
            .explanation("Asks whether the model's predictions are too high or too low on average. If so,"
                    + " forecasts drift off in one direction: add a mean, or a drift if the series is"
                    + " differenced once. A model that already estimates one cannot be biased in this way, and"
                    + " is not tested.")
            .citation("Student (1908)")
            .role(Role.DEPENDENCE)
            .weight(0.5)
            .build();

    /** Creates the check. */
    public ZeroMean() {}

    /** Returns the check with its default settings. */
    public static ZeroMean withDefaults() {
        return new ZeroMean();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        if (isFitted(context)) {
            return CheckResult.skipped("The model estimates a mean or drift, which leaves no bias to test.");
        }
        int freedom = context.n() - 1;
        double t = context.mean() / context.standardDeviation() * Math.sqrt(freedom);
        return CheckResult.builder("The mean residual is " + Numbers.format(context.mean(), 3) + ", with t = "
                        + Numbers.fixed(t, 2) + ".")
                .statistic(t)
                .degreesOfFreedom(freedom)
                .pValue(Tails.twoSidedStudent(t, freedom))
                .remedy(remedy(context).withGain(discrepancy(context) / 2, 1, 1))
                .build();
    }

    @Override
    public double discrepancy(CheckContext context) {
        double ratio = context.mean() / context.standardDeviation();
        return isFitted(context) ? Double.NaN : context.n() * Math.log1p(ratio * ratio);
    }

    /** Returns whether the model estimates the mean of the differenced series, under either name. */
    static boolean isFitted(CheckContext context) {
        if (context.model().isEmpty()) {
            return false;
        }
        FittedModel model = context.model().orElseThrow();
        List<String> free = model.freeCoefficientNames();
        return free.contains("mean") || (free.contains("drift") && isDifferencedOnce(model.spec()));
    }

    private static boolean isDifferencedOnce(ModelSpec spec) {
        return spec.differences() + spec.seasonalDifferences() == 1;
    }

    private static Remedy remedy(CheckContext context) {
        String reason = ", as the predictions are too " + (context.mean() > 0 ? "low" : "high") + " on average.";
        if (context.model().isEmpty()) {
            return Remedy.of(Cause.MEAN, "Add a constant to the model" + reason);
        }
        ModelSpec spec = context.model().orElseThrow().spec();
        return isDifferencedOnce(spec) && !spec.hasMean()
                ? Remedy.of(Cause.MEAN, "Add a drift (a steady trend)" + reason)
                        .withModel(spec.withDrift(true).withFree("drift"))
                : Remedy.of(Cause.MEAN, "Estimate a mean" + reason)
                        .withModel(
                                (spec.isDifferenced() ? spec.withMean(true) : spec.withDefaultMean()).withFree("mean"));
    }
}
