package dev.residua.heteroscedasticity;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.model.ModelSpec;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
    /** What the large-sample approximations are allowed at 5%, with 100 to 300 residuals. */
    private static final double ALLOWANCE = 0.015;
    /** Calibration ranks these by a score statistic or a likelihood ratio. */
    private static final Set<String> SEPARATE_DISCREPANCY = Set.of("variance-trend", "variance-level", "arch-lm");

    static Stream<Arguments> checksAndFaults() {
        return Stream.of(
                arguments(new VarianceTrend(), Alternative.varianceTrend(2)),
                arguments(new VarianceLevel(), Alternative.varianceWithLevel(0.5)),
                arguments(new BoxCox(), Alternative.varianceWithLevel(0.5)),
                arguments(new ArchLm(), Alternative.arch(0.6)),
                arguments(new ArchLm().withLags(4), Alternative.arch(0.7)),
                arguments(new VarianceBreak(), Alternative.varianceBreak(1.7)),
                arguments(new CusumOfSquares(), Alternative.varianceBreak(1.7)),
                arguments(new SeasonalVariance(), Alternative.seasonalVariance(2)));
    }

    @ParameterizedTest
    @MethodSource("checksAndFaults")
    void keepsTheContract(DiagnosticCheck check) {
        CheckKit kit = CheckKit.of(check).withPeriod(4);
        (SEPARATE_DISCREPANCY.contains(check.info().id()) ? kit.withSeparateDiscrepancy() : kit).verifyContract();
    }

    @ParameterizedTest
    @MethodSource("checksAndFaults")
    void holdsItsSize(DiagnosticCheck check) {
        CheckKit kit = CheckKit.of(check).withPeriod(4).withAllowance(ALLOWANCE);
        if (check.info().needs() == InputLevel.RESIDUALS) {
            kit.verifyNullDistribution();
            kit.withRefit().withReplicates(500).verifyNullDistribution();
        } else {
            kit.withModel(ModelSpec.arima(1, 0, 0), 0.5)
                    .withReplicates(500)
                    .withConservativePValues()
                    .verifyNullDistribution();
        }
    }

    @ParameterizedTest
    @MethodSource("checksAndFaults")
    void findsWhatItLooksFor(DiagnosticCheck check, Alternative fault) {
        CheckKit.of(check)
                .withPeriod(4)
                .withRefit()
                .withLength(200)
                .withReplicates(100)
                .verifyPower(fault, 0.7);
    }
}
