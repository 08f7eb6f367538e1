package dev.residua.heteroscedasticity;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * McLeod's test for a variance that follows the level of the series: σ²(t) = σ² exp(χ(K(t) − K̄)), where K(t) is the
 * value less its residual, fitted by maximum likelihood (Hipel and McLeod 1994, section 7.5.2).
 *
 * <p>The statistic is χ over its standard error, which is standard normal. The values {@code chi} and {@code
 * standardError} give both, in the inverse units of the transformed series. Calibration uses the score statistic of
 * the same model.
 *
 * @since 1.0
 */
public final class VarianceLevel implements DiagnosticCheck {
    private static final double ROUNDING = 1e-6;
    private static final double WORTH_A_REMEDY = 0.25;
    private static final double MIN_SHARE_OF_LEVEL = 0.01;
    private static final CheckInfo INFO = CheckInfo.builder(
                    "variance-level", "heteroscedasticity", "Variance against level")
            .nullHypothesis("The variance of the residuals does not depend on the predicted level.")
            .explanation("Asks whether the residuals are larger when the series is high than when it is low, or"
                    + " the reverse. Errors that are a fixed percentage of the level are the usual cause, and"
                    + " logarithms cure them; counts often need a square root. If the spread falls with the"
                    + " level, the present transform is too strong.")
            .citation("McLeod (1974); Hipel and McLeod (1994), section 7.5.2")
            .role(Role.ASSUMPTION)
            .weight(0.05)
            .minimumResiduals(12)
            .build();

    /** Creates the check. */
    public VarianceLevel() {}

    /** Returns the check with its default settings. */
    public static VarianceLevel withDefaults() {
        return new VarianceLevel();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Optional<LogLinearVariance> model = model(context);
        if (model.isEmpty()) {
            return CheckResult.skipped(
                    context.residuals().fittedValues().isEmpty()
                            ? "Needs the fitted values as well as the residuals."
                            : "The model predicts the same level throughout.");
        }
        return model.orElseThrow()
                .estimate()
                .map(fit -> result(fit, context))
                .orElseGet(() ->
                        CheckResult.skipped("Too many residuals are zero for a change in variance to be estimated."));
    }

    @Override
    public double discrepancy(CheckContext context) {
        return model(context).map(LogLinearVariance::score).orElse(Double.NaN);
    }

    private static Optional<LogLinearVariance> model(CheckContext context) {
        return levels(context)
                .map(levels -> new LogLinearVariance(Squares.of(context).values, levels))
                .filter(model -> model.spread() > ROUNDING * context.standardDeviation());
    }

    /** McLeod's K is the value less its residual. Early residuals are scaled down, so there it is not the prediction. */
    private static Optional<double[]> levels(CheckContext context) {
        Optional<double[]> predictions = context.residuals().fittedValues();
        if (context.model()
                .filter(model -> model.spec().shocks() != Shocks.COUNTS)
                .isPresent()) {
            ArimaFilter filter = context.model().orElseThrow().filter();
            double[] levels = predictions.orElseThrow();
            TimeSeries residuals = context.residuals().asSeries();
            int[] indices = Squares.of(context).indices;
            for (int i = 0; i < levels.length; i++) {
                levels[i] += residuals.value(indices[i]) * (Math.sqrt(filter.relativeVariance(indices[i])) - 1);
            }
        }
        return predictions;
    }

    private static CheckResult result(LogLinearVariance.Estimate fit, CheckContext context) {
        DoubleSummaryStatistics levels =
                Arrays.stream(context.residuals().fittedValues().orElseThrow()).summaryStatistics();
        CheckResult.Builder result =
                fit.result("From the lowest level of the series to the highest, the size of the errors "
                        + fit.change(levels.getMax() - levels.getMin()));
        if (!isWorthARemedy(fit, context)) {
            return result.build();
        }
        Optional<Remedy> transform = transform(fit, context);
        result.remedy(transform
                .or(context::bestVarianceRemedy)
                .orElseGet(() -> Remedy.of(
                        Cause.CHANGING_VARIANCE,
                        "The intervals may mislead, as " + reason(fit) + ", and no usual transform cures that.")));
        transform.flatMap(offered -> context.bestVarianceRemedy()).ifPresent(result::remedy);
        return result.build();
    }

    /** Returns the remedy of another transform, if the variance follows the level and one cures that. */
    static Optional<Remedy> transform(CheckContext context) {
        return model(context)
                .flatMap(LogLinearVariance::estimate)
                .filter(fit -> isWorthARemedy(fit, context))
                .flatMap(fit -> transform(fit, context));
    }

    /** A step of the ladder is no free parameter, so it outranks a trend in variance that explains as much. */
    private static Optional<Remedy> transform(LogLinearVariance.Estimate fit, CheckContext context) {
        return bestStep(context)
                .filter(step -> step.gain > fit.gain() / 2)
                .map(step -> Ladder.remedy(step.transform, reason(fit), context).withGain(step.gain, 0, 1));
    }

    private static boolean isWorthARemedy(LogLinearVariance.Estimate fit, CheckContext context) {
        return fit.pValue() <= Math.max(WORTH_A_REMEDY, 2 * context.alpha());
    }

    private static String reason(LogLinearVariance.Estimate fit) {
        return "the size of the errors " + (fit.chi() > 0 ? "rises" : "falls") + " with the level of the series";
    }

    private static Optional<Step> bestStep(CheckContext context) {
        if (context.model().filter(PowerProfile::isBounded).isPresent()) {
            return Optional.empty();
        }
        if (context.level() == InputLevel.REFITTABLE
                && PowerProfile.obstacle(context.model().orElseThrow()).isEmpty()) {
            PowerProfile profile = PowerProfile.of(context);
            return Optional.of(new Step(profile.bestUsableStep(), profile.gain(profile.bestUsableStep())));
        }
        return bestStepWithoutRefitting(context);
    }

    /** If the power λ gives a constant variance, the variance at the present power λ₀ goes with the level to 2(λ₀ − λ). */
    private static Optional<Step> bestStepWithoutRefitting(CheckContext context) {
        Transform present =
                context.model().map(model -> model.spec().transform()).orElse(Transform.none());
        double[] fitted = context.residuals().fittedValues().orElseThrow();
        double[] residuals = context.residuals().observed();
        double lowest = context.model()
                .map(model -> Arrays.stream(model.series().values()))
                .orElseGet(() -> IntStream.range(0, fitted.length).mapToDouble(i -> fitted[i] + residuals[i]))
                .filter(y -> !Double.isNaN(y))
                .min()
                .orElseThrow();
        // A prediction can fall below every value, even below zero.
        double floor = Math.max(
                lowest,
                MIN_SHARE_OF_LEVEL
                        * present.invert(Arrays.stream(fitted).average().orElseThrow()));
        double[] logLevels = Arrays.stream(fitted)
                .map(z -> Math.log(Math.max(floor, present.invert(z))))
                .toArray();
        LogLinearVariance byLogLevel = new LogLinearVariance(Squares.of(context).values, logLevels);
        return Ladder.STEPS.stream()
                .filter(step -> lowest >= 0 && step.power() >= 0 && step.accepts(lowest))
                .map(step -> new Step(step, byLogLevel.gain(2 * (present.power() - step.power()))))
                .filter(step -> Double.isFinite(step.gain))
                .max(Comparator.comparingDouble(Step::gain));
    }

    private record Step(Transform transform, double gain) {}
}
