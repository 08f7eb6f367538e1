package dev.residua.overfitting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import org.junit.jupiter.api.Test;

class DistributionTest {
    private static final ModelSpec AIRLINE = ModelSpec.parse("(0 1 1)(0 1 1)");

    private static CheckKit airline(DiagnosticCheck check, int replicates) {
        return CheckKit.of(check)
                .withDates(Timeline.monthly(2000, 1))
                .withLength(131)
                .withModel(AIRLINE, -0.4, -0.6)
                .withReplicates(replicates);
    }

    @Test
    void whittleIsChiSquared() {
        CheckKit.of(new WhittleAr()).withAllowance(0.01).verifyNullDistribution();
        airline(new WhittleAr(), 1000).withAllowance(0.01).verifyNullDistribution();
        airline(new WhittleAr(), 100).verifyPower(Alternative.missedSeasonal(0.9), 0.2);
        CheckKit.of(new WhittleAr()).withReplicates(100).verifyPower(Alternative.missedMa(0.9), 0.8);
    }

    @Test
    void likelihoodRatioIsChiSquared() {
        DiagnosticCheck twoMoreTerms = new DiagnosticCheck() {
            @Override
            public CheckInfo info() {
                return CheckInfo.builder("two-more", "test", "Two more AR terms")
                        .needs(InputLevel.REFITTABLE)
                        .build();
            }

            @Override
            public CheckResult evaluate(CheckContext context) {
                FittedModel smaller = context.model().orElseThrow();
                FittedModel larger = Data.ESTIMATOR.fitBeside(smaller, ModelSpec.arima(3, 0, 0));
                return CheckResult.builder("")
                        .pValue(LikelihoodRatio.of(smaller, larger).pValue())
                        .build();
            }
        };
        CheckKit kit = CheckKit.of(twoMoreTerms).withModel(ModelSpec.arima(1, 0, 0), 0.5);
        kit.withAllowance(0.005).verifyNullDistribution();
        kit.withReplicates(100).verifyPower(Alternative.missedMa(0.8), 0.9);
    }

    @Test
    void neighboursHoldTheirLevelEvenUnderArchAndHeavyTails() {
        CheckKit kit = CheckKit.of(new OverfitNeighbours())
                .withLength(144)
                .withModel(ModelSpec.arima(1, 0, 0), 0.5)
                .withReplicates(1000);
        kit.withConservativePValues().verifyNullDistribution();
        assertThat(kit.measurePower(Alternative.arch(0.5)).objectionRate()).isLessThan(0.075);
        assertThat(kit.measurePower(Alternative.heavyTails(3)).objectionRate()).isLessThan(0.075);
    }

    @Test
    void neighboursFindMissingTerms() {
        CheckKit kit = CheckKit.of(new OverfitNeighbours())
                .withPeriod(12)
                .withLength(144)
                .withReplicates(100);
        kit.verifyPower(Alternative.missedMa(0.6), 0.8);
        kit.verifyPower(Alternative.missedSeasonal(0.5), 0.8);
    }

    @Test
    void calendarAndRootsRarelyObjectToACleanSeries() {
        airline(new OmittedCalendar(), 600).withConservativePValues().verifyNullDistribution();
        assertThat(airline(new Roots(), 300)
                        .withModel(AIRLINE, -0.4, -0.85)
                        .measureSize()
                        .objectionRate())
                .isLessThan(0.05);
    }

    @Test
    void needlessTermsAreFoundAtTheRateOfTheirTests() {
        CheckKit weak = CheckKit.of(new CoefficientSignificance())
                .withModel(ModelSpec.arima(2, 0, 0), 0.6, 0)
                .withReplicates(400);
        assertThat(weak.measureSize().objectionRate()).isBetween(0.91, 0.99);
        CheckKit group = airline(new RegressorGroups(), 200).withModel(ModelSpec.parse("(1 0 0) seasonal"), 0.5);
        assertThat(group.measureSize().objectionRate()).isBetween(0.88, 0.99);
        CheckKit sound = CheckKit.of(new ParameterRedundancy())
                .withModel(ModelSpec.arima(1, 0, 1), 0.6, 0.4)
                .withReplicates(100);
        assertThat(sound.measureSize().objectionRate()).isZero();
        assertThat(sound.withModel(ModelSpec.arima(1, 0, 1), 0.3, -0.3)
                        .measureSize()
                        .objectionRate())
                .isGreaterThan(0.7);
    }
}
