package dev.residua.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.List;
import net.jqwik.api.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NullDistributionTest {
    private static final CheckKit EXACT =
            CheckKit.of(Checks.withP(Checks::meanP)).withLengths(10, 40);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void passesAnExactTestWithAnySeed(long seed) {
        EXACT.withSeed(seed).verifyNullDistribution();
    }

    @Example
    void runsInsideJqwikToo() {
        EXACT.verifyNullDistribution();
    }

    @Test
    void repeatsItselfForOneSeedOnly() {
        assertThat(EXACT.measureSize().pValues())
                .isEqualTo(EXACT.measureSize().pValues())
                .isNotEqualTo(EXACT.withSeed(2).measureSize().pValues());
    }

    @Test
    void passesLjungBoxWithTheRightDegreesOfFreedom() {
        refitted(Checks.ljungBox(6, true)).verifyNullDistribution();
    }

    @Test
    void failsLjungBoxWithTheWrongDegreesOfFreedom() {
        assertThatThrownBy(refitted(Checks.ljungBox(6, false))::verifyNullDistribution)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("not uniform");
    }

    @Test
    void failsACheckThatAlwaysGivesOneHalfWhateverItClaims() {
        CheckKit kit = CheckKit.of(Checks.withP(context -> 0.5)).withLength(10);
        for (CheckKit claim : List.of(kit, kit.withDiscretePValues(), kit.withConservativePValues())) {
            assertThatThrownBy(claim::verifyNullDistribution).hasMessageContaining("the rate at 10% should lie");
        }
    }

    @Test
    void admitsConservativePValuesOnlyWhenTold() {
        CheckKit doubled = CheckKit.of(Checks.withP(context -> Math.min(1, 2 * Checks.meanP(context))));
        assertThatThrownBy(doubled::verifyNullDistribution).hasMessageContaining("not uniform");
        doubled.withConservativePValues().verifyNullDistribution();
        CheckKit halved = CheckKit.of(Checks.withP(context -> Checks.meanP(context) / 2));
        assertThatThrownBy(halved.withConservativePValues()::verifyNullDistribution)
                .hasMessageContaining("the rate at 5%");
    }

    @Test
    void admitsDiscretePValuesOnlyWhenTold() {
        CheckKit stepped = CheckKit.of(Checks.withP(context -> {
            double p = Checks.meanP(context);
            return p < 0.25 ? p : Math.ceil(4 * p) / 4;
        }));
        assertThatThrownBy(stepped::verifyNullDistribution).hasMessageContaining("not uniform");
        stepped.withDiscretePValues().verifyNullDistribution();
    }

    @Test
    void widensTheBoundsByTheAllowance() {
        CheckKit liberal = CheckKit.of(Checks.withP(context -> Math.pow(Checks.meanP(context), 1.2)))
                .withReplicates(5000)
                .withLength(10);
        assertThatThrownBy(liberal::verifyNullDistribution).hasMessageContaining("the rate at 5%");
        liberal.withAllowance(0.035).verifyNullDistribution();
    }

    @Test
    void doesNotOverlookSkippedSeries() {
        CheckKit kit = CheckKit.of(Checks.of(
                Checks.INFO,
                context ->
                        context.mean() > 0 ? CheckResult.skipped("Positive.") : Checks.result(Checks.meanP(context))));
        assertThatThrownBy(kit::verifyNullDistribution)
                .hasMessageContaining("only")
                .hasMessageContaining("Positive.");
    }

    @Test
    void drawsEveryLengthAndOnlyStationaryInvertibleModels() {
        Setup setup = new Setup(Checks.withP(Checks::meanP));
        setup.longest = 109;
        List<Trial> trials = Trial.draw(setup, TrueModel.arbitrary(12));
        assertThat(trials.stream().map(Trial::n).distinct()).hasSize(10);
        assertThat(trials.stream().map(trial -> trial.model().spec()).distinct())
                .hasSize(20);
        assertThat(trials)
                .allSatisfy(trial -> assertThat(ArmaFactor.values())
                        .allMatch(factor -> trial.model().process(12).hasRootsOutside(factor, 1)));
    }

    @Test
    void saysWhenThereIsNoEstimator() {
        assertThatThrownBy(EXACT.withRefit()::measureSize)
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("no estimator");
    }

    private static CheckKit refitted(DiagnosticCheck check) {
        return CheckKit.of(check)
                .withRefit(Checks.AR1_ESTIMATOR)
                .withModel(ModelSpec.arima(1, 0, 0), 0.5)
                .withAllowance(0.01);
    }
}
