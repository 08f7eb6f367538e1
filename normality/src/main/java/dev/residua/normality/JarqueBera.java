package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;

/**
 * Tests skewness and kurtosis together with n(g₁²/6 + g₂²/24), referred to χ² with 2 degrees of freedom. That limit is
 * reached slowly: with a few hundred residuals, p-values below 0.01 are too small. Calibration corrects them, and {@link
 * DoornikHansen} needs no correction.
 *
 * @since 1.0
 */
public final class JarqueBera implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("jarque-bera", "Jarque-Bera")
            .explanation(
                    "Combines the skewness and the kurtosis into one number that is near 0 for normal residuals. It is good at finding long tails, and a single outlier can set it off. Its textbook p-value is rough in short series, so prefer the simulated one. If it objects, the skewness and kurtosis checks tell which is the cause.")
            .citation("Jarque and Bera (1980), Economics Letters")
            .weight(0.6)
            .build();

    /** Creates the check. */
    public JarqueBera() {}

    /** Returns the check, which has no options. */
    public static JarqueBera withDefaults() {
        return new JarqueBera();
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
        double skewness = context.skewness();
        double excess = context.excessKurtosis();
        return context.n() * (skewness * skewness / 6 + excess * excess / 24);
    }
}
