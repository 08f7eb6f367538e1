package dev.residua.whiteness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.model.ModelSpec;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
    /** What the large-sample approximations are allowed at 5%, with 100 to 300 residuals. */
    private static final double ALLOWANCE = 0.015;

    private static final int REFITS = 500;
    /** These p-values also depend on something that varies between samples, such as a variance or a rank. */
    private static final Set<String> SEPARATE_DISCREPANCY = Set.of("residual-acf", "breusch-godfrey");

    private static final Set<String> DISCRETE = Set.of("runs", "turning-points");
    private static final Set<String> CONSERVATIVE = Set.of("qs", "box-pierce");

    static Stream<DiagnosticCheck> checks() {
        return ServiceLoader.load(DiagnosticCheck.class).stream().map(ServiceLoader.Provider::get);
    }

    static Stream<DiagnosticCheck> checksWithPValues() {
        return checks().filter(check -> check.info().role() != Role.ADVISORY);
    }

    @ParameterizedTest
    @MethodSource("checks")
    void keepsTheContract(DiagnosticCheck check) {
        CheckKit kit = CheckKit.of(check);
        (SEPARATE_DISCREPANCY.contains(check.info().id()) ? kit.withSeparateDiscrepancy() : kit).verifyContract();
    }

    @ParameterizedTest
    @MethodSource("checksWithPValues")
    void holdsItsSizeOnNoise(DiagnosticCheck check) {
        kit(check).verifyNullDistribution();
    }

    @ParameterizedTest
    @MethodSource("checksWithPValues")
    void holdsItsSizeAfterFitting(DiagnosticCheck check) {
        CheckKit kit = kit(check).withRefit().withReplicates(REFITS);
        CheckKit suited = switch (check.info().id()) {
            case "durbin-watson" -> kit.withModel(ModelSpec.arima(1, 0, 0), 0.7);
            case "zero-mean" -> kit.withModel(ModelSpec.arima(0, 1, 1), -0.4);
            case "qs", "friedman" -> kit.withModel(ModelSpec.arima(1, 0, 0), 0.5);
            case "cumulative-periodogram" ->
                kit.withModel(ModelSpec.arima(0, 1, 1), -0.8).withConservativePValues();
            default -> kit;
        };
        suited.verifyNullDistribution();
    }

    static Stream<DiagnosticCheck> robustChecks() {
        return Stream.of(new ResidualAcf(), new RobustPortmanteau());
    }

    @ParameterizedTest
    @MethodSource("robustChecks")
    void isNotMisledByArch(DiagnosticCheck check) {
        // 5% and three standard errors of 1,000 replicates.
        assertThat(CheckKit.of(check)
                        .withRefit()
                        .withReplicates(1000)
                        .measurePower(Alternative.arch(0.5))
                        .objectionRate())
                .isLessThan(0.071);
    }

    @ParameterizedTest
    @MethodSource("robustChecks")
    void holdsItsSizeOnSeasonalModels(DiagnosticCheck check) {
        kit(check).withPeriod(12).withRefit().withReplicates(REFITS).verifyNullDistribution();
    }

    @ParameterizedTest
    @MethodSource("checks")
    void findsWhatItLooksFor(DiagnosticCheck check) {
        Alternative fault = switch (check.info().id()) {
            case "mcleod-li" -> Alternative.arch(0.6);
            case "qs" -> Alternative.missedSeasonal(0.5);
            case "friedman", "spectrum-peaks" ->
                Alternative.ofShocks(
                        "a yearly wave",
                        (n, random) -> IntStream.range(0, n)
                                .mapToDouble(t -> random.nextGaussian() + Math.sin(Math.PI * t / 6))
                                .toArray());
            case "zero-mean" -> Alternative.levelShift(0.7);
            default -> Alternative.missedMa(0.8);
        };
        CheckKit.of(check).withPeriod(12).withLength(200).withReplicates(100).verifyPower(fault, 0.7);
    }

    private static CheckKit kit(DiagnosticCheck check) {
        String id = check.info().id();
        CheckKit kit = CheckKit.of(check)
                .withAllowance(ALLOWANCE)
                .withPeriod(id.equals("qs") || id.equals("friedman") ? 12 : 1);
        return DISCRETE.contains(id)
                ? kit.withDiscretePValues()
                : CONSERVATIVE.contains(id) ? kit.withConservativePValues() : kit;
    }
}
