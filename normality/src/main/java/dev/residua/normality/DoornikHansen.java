package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;

/**
 * Tests skewness and kurtosis together with z₁² + z₂², referred to χ² with 2 degrees of freedom. Here z₁ is that of
 * {@link Skewness}, and z₂ the cube-root transformation of the kurtosis given the skewness, which makes the two nearly
 * independent in small samples (Doornik and Hansen, 2008).
 *
 * @since 1.0
 */
public final class DoornikHansen implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("doornik-hansen", "Doornik-Hansen")
            .explanation(
                    "Tests the skewness and the kurtosis together, allowing for the way they move with each other in short series. It is near 0 for normal residuals, and its p-value is more exact than Jarque-Bera's. If it objects, the skewness and kurtosis checks tell which is the cause.")
            .citation("Doornik and Hansen (2008), Oxford Bulletin of Economics and Statistics")
            .minimumResiduals(10)
            .onRequestOnly()
            .build();

    /** Creates the check. */
    public DoornikHansen() {}

    /** Returns the check, which has no options. */
    public static DoornikHansen withDefaults() {
        return new DoornikHansen();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Family.onStatedDistribution(context, this::test);
    }

    private CheckResult test(CheckContext context) {
        return Family.jointResult(context, discrepancy(context));
    }

    @Override
    public double discrepancy(CheckContext stated) {
        CheckContext context = stated.withNormalScores();
        double skewness = Skewness.z(context);
        double kurtosis = kurtosisGivenSkewness(context);
        return skewness * skewness + kurtosis * kurtosis;
    }

    private static double kurtosisGivenSkewness(CheckContext context) {
        double n = context.n();
        double squaredSkewness = context.skewness() * context.skewness();
        double common = (n + 5) * (n + 7) / (6 * (n - 3) * (n + 1) * Horner.at(n, -4, 15, 1));
        double shape =
                common * ((n - 2) * Horner.at(n, -70, 27, 1) + squaredSkewness * (n - 7) * Horner.at(n, -5, 2, 1));
        double gamma = common * Horner.at(n, -313, 11, 37, 1) / 2 * (context.excessKurtosis() + 2 - squaredSkewness);
        return (Math.cbrt(gamma / shape) - 1 + 1 / (9 * shape)) * Math.sqrt(9 * shape);
    }
}
