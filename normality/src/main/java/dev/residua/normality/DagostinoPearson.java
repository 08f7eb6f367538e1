package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;

/**
 * Tests skewness and kurtosis together with K², the sum of the squared z values of {@link Skewness} and {@link
 * Kurtosis}, referred to χ² with 2 degrees of freedom (D'Agostino and Pearson, 1973).
 *
 * @since 1.0
 */
public final class DagostinoPearson implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("dagostino-pearson", "D'Agostino-Pearson")
            .explanation(
                    "Adds up the evidence of the skewness and kurtosis checks, each corrected for the length of the series. It is near 0 for normal residuals. If it objects, those two checks tell which is the cause.")
            .citation("D'Agostino and Pearson (1973), Biometrika")
            .minimumResiduals(20)
            .onRequestOnly()
            .build();

    /** Creates the check. */
    public DagostinoPearson() {}

    /** Returns the check, which has no options. */
    public static DagostinoPearson withDefaults() {
        return new DagostinoPearson();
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
        double kurtosis = Kurtosis.z(context);
        return skewness * skewness + kurtosis * kurtosis;
    }
}
