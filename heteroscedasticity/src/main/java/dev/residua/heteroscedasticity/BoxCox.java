package dev.residua.heteroscedasticity;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Transform;

/**
 * Box and Cox's (1964) profile likelihood of the power λ in (y<sup>λ</sup> − 1)/λ, from −1 to 2, with the model
 * refitted and the Jacobian included.
 *
 * <p>The statistic is the likelihood ratio against the model's own power, which is χ²(1). The values are the best
 * {@code power}, the {@code lower} and {@code upper} ends of its likelihood interval, and the {@code suggestedPower}:
 * the likeliest of 1, ½, 0 and −1. The check is advisory. It warns if the model's power is outside the interval and
 * one of the first three raises the log-likelihood by more than 3. Reciprocals are never advised, as their
 * intervals may have no upper end.
 *
 * @since 1.0
 */
public final class BoxCox implements DiagnosticCheck {
    /** A likelihood ratio of about 20. */
    private static final double CLEAR_GAIN = 3;

    private static final CheckInfo INFO = CheckInfo.builder("box-cox", "heteroscedasticity", "Box-Cox power")
            .nullHypothesis("The model's transform is the best power of the data.")
            .explanation("Refits the model to several powers of the data, such as the values themselves (1), their"
                    + " square roots (0.5), logarithms (0) and reciprocals (-1), and compares how well each"
                    + " explains the original series. Any power inside the interval will do, so choose the one"
                    + " that is easiest to explain. An outlier can pull the best power towards itself: look for"
                    + " those first.")
            .citation("Box and Cox (1964)")
            .role(Role.ADVISORY)
            .needs(InputLevel.REFITTABLE)
            .minimumResiduals(12)
            .build();

    /** Creates the check. */
    public BoxCox() {}

    /** Returns the check with its default settings. */
    public static BoxCox withDefaults() {
        return new BoxCox();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return PowerProfile.obstacle(context.model().orElseThrow())
                .map(CheckResult::skipped)
                .orElseGet(() -> test(context));
    }

    private static CheckResult test(CheckContext context) {
        PowerProfile profile = PowerProfile.of(context);
        if (!profile.isUsable()) {
            return CheckResult.skipped("The model could not be fitted to other powers of the series.");
        }
        ProfileCurve curve = profile.curve(context.alpha());
        Transform step = profile.bestStep();
        Transform advised = profile.bestUsableStep();
        double gain = profile.gain(advised);
        boolean objects = curve.threshold > 0 && gain > CLEAR_GAIN;
        CheckResult.Builder result = CheckResult.builder(finding(curve, step))
                .statistic(2 * curve.maximum)
                .degreesOfFreedom(1)
                .pValue(Tails.chiSquared(2 * curve.maximum, 1))
                .warnIf(objects)
                .value("power", curve.best)
                .value("lower", curve.lower)
                .value("upper", curve.upper)
                .value("suggestedPower", step.power())
                .chart(chart(curve, context));
        if (objects) {
            result.remedy(Ladder.remedy(
                            advised,
                            "they fit better (the log-likelihood rises by " + Numbers.fixed(gain, 1) + ")",
                            context)
                    .withGain(gain, 1, 1));
        }
        return result.build();
    }

    private static String finding(ProfileCurve curve, Transform step) {
        if (curve.gains[0] > curve.threshold && curve.gains[curve.gains.length - 1] > curve.threshold) {
            return "Every power from " + Numbers.format(curve.lower) + " to " + Numbers.format(curve.upper)
                    + " fits about equally well.";
        }
        return "The power of the data that fits best is " + Numbers.fixed(curve.best, 2) + " (interval "
                + Numbers.fixed(curve.lower, 2) + " to "
                + Numbers.fixed(curve.upper, 2) + (curve.isOpen() ? " or wider" : "") + "), which suggests "
                + Ladder.name(step) + ".";
    }

    private static Chart chart(ProfileCurve curve, CheckContext context) {
        double[] ends = {curve.powers[0], curve.powers[curve.powers.length - 1]};
        return Chart.builder("box-cox-profile", "Box-Cox profile likelihood")
                .guide("The curve should be above the dashed line at the model's own power.")
                .axes("Power", "Gain in log-likelihood")
                .layer(Layer.reference(
                        Numbers.format(100 * (1 - context.alpha()), 6) + "% interval",
                        ends,
                        new double[] {curve.threshold, curve.threshold}))
                .layer(Layer.line("Profile", curve.powers, curve.gains))
                .marker(context.model().orElseThrow().spec().transform().power(), "model")
                .build();
    }
}
