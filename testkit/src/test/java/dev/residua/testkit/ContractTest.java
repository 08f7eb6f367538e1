package dev.residua.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.math.Tails;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ContractTest {
    @Test
    void passesASoundCheck() {
        CheckKit.of(Checks.withP(Checks::meanP)).verifyContract();
    }

    @Test
    void givesDatesSeasonsAndAModelToACheckThatNeedsThem() {
        CheckInfo info = CheckInfo.builder("dated", "test", "Dated")
                .explanation("Needs dates.")
                .needs(InputLevel.MODEL)
                .build();
        CheckKit kit = CheckKit.of(Checks.of(info, context -> {
            TimeSeries series = context.model().orElseThrow().series();
            return series.timeline().isPresent() && series.period() == 4
                    ? Checks.result(Checks.meanP(context))
                    : CheckResult.skipped("Needs quarters.");
        }));
        assertThatThrownBy(kit::verifyContract).hasMessageContaining("skips all ordinary input: Needs quarters.");
        kit.withDates(Timeline.quarterly(2000, 1)).verifyContract();
    }

    @Test
    void failsAMissingExplanation() {
        assertBreaks(
                Checks.of(CheckInfo.builder("bare", "test", "Bare").build(), context -> Checks.result(0.5)),
                "(description)");
    }

    @Test
    void failsRandomness() {
        Random random = new Random(1);
        assertBreaks(Checks.withP(context -> random.nextDouble()), "(determinism)");
    }

    @Test
    void failsAScratchField() {
        double[] scratch = new double[1];
        assertBreaks(
                Checks.withP(context -> {
                    scratch[0] = Checks.meanP(context);
                    LockSupport.parkNanos(200_000);
                    return scratch[0];
                }),
                "(thread safety)");
    }

    @Test
    void failsAChangeToWhatTheContextShares() {
        assertBreaks(
                Checks.withP(context -> context.shared("p", double[].class, () -> new double[] {1})[0] /= 2),
                "(unchanged input)");
    }

    @Test
    void failsAPValueAboveOne() {
        assertBreaks(Checks.withP(context -> 2 * Checks.meanP(context)), "a p-value lies from 0 to 1");
    }

    @Test
    void failsDependenceOnUnits() {
        assertBreaks(Checks.withP(context -> Tails.twoSidedNormal(context.mean())), "(scale invariance): p goes");
        assertBreaks(new WithDiscrepancy(CheckContext::standardDeviation), "(scale invariance): the discrepancy");
    }

    @Test
    void failsADiscrepancyThatRisesWithPUnlessTold() {
        DiagnosticCheck backwards = new WithDiscrepancy(Checks::meanP);
        assertBreaks(backwards, "(discrepancy): p falls");
        CheckKit.of(backwards).withSeparateDiscrepancy().verifyContract();
        assertBreaks(new WithDiscrepancy(context -> Double.NaN), "no discrepancy");
    }

    @Test
    void asksACheckOfTheSpecificationForAPValueAndNoDiscrepancy() {
        CheckInfo info = CheckInfo.builder("own", "test", "Own")
                .explanation("Judges the specification.")
                .judgesSpecification()
                .build();
        CheckKit.of(new WithDiscrepancy(info, context -> Double.NaN)).verifyContract();
        assertBreaks(
                Checks.of(
                        info,
                        context -> CheckResult.builder("Seen.").statistic(1).build()),
                "(own p-value)");
    }

    @Test
    void failsAnExceptionOnDegenerateInput() {
        assertBreaks(throwingIf(context -> context.residuals().hasGaps()), "with gaps");
        assertBreaks(throwingIf(context -> context.n() < 9), "with only 8 residuals");
        assertBreaks(
                throwingIf(context ->
                        DoubleStream.of(context.standardized()).distinct().count() < context.n()),
                "with ties");
        assertBreaks(throwingIf(context -> context.excessKurtosis() > 90), "with zeros but for one value");
    }

    @Test
    void failsNotANumberInAFinding() {
        assertBreaks(
                Checks.of(
                        Checks.INFO,
                        context -> CheckResult.builder("The sum is "
                                        + DoubleStream.of(context.scaled()).sum())
                                .build()),
                "(finding)");
    }

    private static DiagnosticCheck throwingIf(Predicate<CheckContext> weakness) {
        return Checks.withP(context -> {
            if (weakness.test(context)) {
                throw new ArithmeticException();
            }
            return Checks.meanP(context);
        });
    }

    private static void assertBreaks(DiagnosticCheck check, String message) {
        assertThatThrownBy(CheckKit.of(check)::verifyContract)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }

    private record WithDiscrepancy(CheckInfo info, ToDoubleFunction<CheckContext> measure) implements DiagnosticCheck {
        WithDiscrepancy(ToDoubleFunction<CheckContext> measure) {
            this(Checks.INFO, measure);
        }

        @Override
        public CheckResult evaluate(CheckContext context) {
            return Checks.result(Checks.meanP(context));
        }

        @Override
        public double discrepancy(CheckContext context) {
            return measure.applyAsDouble(context);
        }
    }
}
