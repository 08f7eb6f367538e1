package dev.residua.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ModelSpec;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Services;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract, and the size of each check's own p-value. */
class KitTest {
    private static final int SERIES = 400;

    private static CheckKit kit(DiagnosticCheck check) {
        return CheckKit.of(check).withReplicates(SERIES).withRefit();
    }

    static Stream<DiagnosticCheck> checks() {
        return Stream.of(
                new CoefficientStability(),
                new OmittedTrend(),
                new TrendBreak(),
                new SeasonalStability(),
                new PeriodicCorrelation(),
                new Threshold(),
                new LongMemory(),
                new Bds());
    }

    @Test
    void everyCheckIsDeclared() {
        assertEquals(12, Services.verify(Threshold.class).size());
    }

    /** Where a p-value allows for a search or for degrees of freedom, it need not follow the bare statistic. */
    @ParameterizedTest
    @MethodSource("checks")
    void keepsTheContract(DiagnosticCheck check) {
        CheckKit kit = CheckKit.of(check);
        kit = check instanceof Bds || check instanceof LongMemory || check instanceof PeriodicCorrelation
                ? kit
                : kit.withSeparateDiscrepancy();
        kit.verifyContract();
        kit.withRefit().withModel(ModelSpec.arima(1, 0, 0), 0.5).verifyContract();
    }

    static Stream<DiagnosticCheck> checksOfRegressions() {
        return Stream.of(new SpuriousRegression(), new RegressorShape(), new OmittedColumn());
    }

    @ParameterizedTest
    @MethodSource("checksOfRegressions")
    void keepsTheContractBesideCovariates(DiagnosticCheck check) {
        CheckKit kit = CheckKit.of(check).withCovariates("x", "other").withSeparateDiscrepancy();
        kit.withModel(ModelSpec.parse("(1 0 0) x"), 0.9).verifyContract();
    }

    @Test
    void checksOfRegressionsKeepTheirSize() {
        ModelSpec spec = ModelSpec.parse("(1 0 0) x");
        for (DiagnosticCheck check : List.of(new RegressorShape(), new OmittedColumn())) {
            kit(check)
                    .withCovariates("x", "a", "b", "c", "d", "e")
                    .withModel(spec, 0.5)
                    .withConservativePValues()
                    .verifyNullDistribution();
        }
        // Its p-value is 1 wherever a unit root is rejected, so only errors that are close to one put it to the test.
        kit(new SpuriousRegression())
                .withCovariates("x")
                .withModel(spec, 0.9)
                .withLength(100)
                .withConservativePValues()
                .verifyNullDistribution();
    }

    @Test
    void pValuesWithoutASearchAreNearlyExact() {
        kit(new CoefficientStability())
                .withModel(ModelSpec.arima(1, 0, 0), 0.6)
                .withAllowance(0.01)
                .verifyNullDistribution();
        kit(new OmittedTrend())
                .withModel(ModelSpec.arima(1, 0, 0), 0.6)
                .withAllowance(0.01)
                .verifyNullDistribution();
        CheckKit.of(new Bds())
                .withReplicates(SERIES)
                .withLength(300)
                .withAllowance(0.02)
                .verifyNullDistribution();
    }

    @Test
    void boundsAreNeverTooSmall() {
        for (DiagnosticCheck check :
                List.of(new CoefficientStability(), new TrendBreak(), new Threshold(), new LongMemory())) {
            kit(check).withLength(100).withConservativePValues().verifyNullDistribution();
        }
        for (DiagnosticCheck check : List.of(new SeasonalStability(), new PeriodicCorrelation())) {
            kit(check)
                    .withLength(120)
                    .withDates(Data.MONTHS)
                    .withConservativePValues()
                    .verifyNullDistribution();
        }
    }

    /** The kit's own series have no covariates, so these come as an alternative that happens to be true. */
    @Test
    void lagsKeepTheirSizeAndFindADelay() {
        CheckKit kit = CheckKit.of(new RegressorLags()).withReplicates(SERIES);
        Function<Double, Alternative> delay = size -> Alternative.ofContexts(
                "a delay", (n, random) -> Data.fit(Data.withDelay(n, random, "x", size), "(0 0 0) x"));
        assertEquals(
                0.05,
                kit.measurePower(delay.apply(0.0)).rejectionRate(0.05).orElseThrow(),
                3 * Math.sqrt(0.05 * 0.95 / SERIES));
        kit.withReplicates(200).verifyPower(delay.apply(0.4), 0.9);
    }

    @Test
    void archIsNotTakenForStructure() {
        for (DiagnosticCheck check : List.of(new CoefficientStability(), new Threshold(), new LongMemory())) {
            assertTrue(
                    kit(check)
                                    .withReplicates(500)
                                    .measurePower(Alternative.arch(0.5))
                                    .rejectionRate(0.05)
                                    .orElseThrow()
                            < 0.05 + 3 * Math.sqrt(0.05 * 0.95 / 500),
                    check.info().id());
        }
    }
}
