package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.series.Residuals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FaultyCheckTest {
    private static final Residuals NOISE = Residuals.of(Checks.autoregression(100, 1));
    private static final Diagnostics SOUND =
            Diagnostics.of(Checks.lag(1), Checks.lag(2), Checks.lag(3)).withThreads(1);

    /** Has a fixed p-value, and the discrepancy that it is given. */
    private static class Faulty implements DiagnosticCheck {
        private final double p;
        private final ToDoubleFunction<CheckContext> discrepancy;

        Faulty(double p, ToDoubleFunction<CheckContext> discrepancy) {
            this.p = p;
            this.discrepancy = discrepancy;
        }

        @Override
        public CheckInfo info() {
            return Checks.info("faulty")
                    .role(Role.DEPENDENCE)
                    .option("depth", "")
                    .build();
        }

        @Override
        public CheckResult evaluate(CheckContext context) {
            return CheckResult.builder("seen").statistic(1).pValue(p).build();
        }

        @Override
        public double discrepancy(CheckContext context) {
            return discrepancy.applyAsDouble(context);
        }
    }

    private static final class Unprintable extends RuntimeException {
        private static final long serialVersionUID = 1;

        @Override
        public String getMessage() {
            throw new IllegalStateException();
        }
    }

    /** Call 0 is on the data, where the discrepancy is far above that of any replicate. */
    private static Faulty throwingOnCalls(double p, IntPredicate throwsOn) {
        AtomicInteger calls = new AtomicInteger();
        return new Faulty(p, context -> {
            int call = calls.getAndIncrement();
            if (throwsOn.test(call)) {
                throw new IllegalStateException("call " + call);
            }
            return call == 0 ? 1e6 : context.skewness();
        });
    }

    private static CheckOutcome faulty(Diagnosis diagnosis) {
        return diagnosis.check("faulty").orElseThrow();
    }

    static Stream<Throwable> failures() {
        return Stream.of(
                new Error("plain"),
                new StackOverflowError(),
                new InternalError(),
                new IOException("undeclared"),
                new Throwable("bare"));
    }

    @ParameterizedTest
    @CsvSource({"0, the data", "1, 999 of 999 simulated series", "10, 990 of 999", "90, 910 of 999"})
    void aCheckWhoseDiscrepancyThrowsCountsByItsOwnPValue(int firstToThrow, String where) {
        Diagnosis diagnosis = SOUND.withCheck(throwingOnCalls(1e-12, call -> call >= firstToThrow))
                .run(NOISE);
        assertThat(diagnosis.verdict().level()).isEqualTo(Verdict.Level.INADEQUATE);
        assertThat(faulty(diagnosis).adjustedPValue().orElseThrow()).isCloseTo(4e-12, within(1e-20));
        assertThat(diagnosis.verdict().lostChecks()).isEmpty();
        assertThat(diagnosis.problems())
                .singleElement()
                .asString()
                .contains("faulty", "own p-value", where, "IllegalStateException: call " + firstToThrow);
    }

    @Test
    void theSimulatedChecksGiveUpThatChecksShareOfAlpha() {
        Residuals dependent = Residuals.of(Checks.autoregression(200, 1, 0.8));
        Diagnostics inFull = SOUND.withReplicates(999);
        assertThat(inFull.run(dependent).verdict().pValue()).hasValue(0.001);
        Diagnosis diagnosis =
                inFull.withCheck(throwingOnCalls(0.5, call -> true)).run(dependent);
        assertThat(diagnosis.verdict().pValue().orElseThrow()).isCloseTo(0.001 * 4 / 3, within(1e-12));
        assertThat(faulty(diagnosis).adjustedPValue()).hasValue(1);
    }

    @Test
    void aShareTooSmallForTheReplicatesDoesNotSilenceTheOtherChecks() {
        Diagnosis diagnosis = SOUND.withCheck(throwingOnCalls(0.5, call -> true))
                .withReplicates(19)
                .run(Residuals.of(Checks.autoregression(200, 1, 0.8)));
        assertThat(diagnosis.verdict().level()).isEqualTo(Verdict.Level.INADEQUATE);
        assertThat(diagnosis.calibration().description()).contains("would then need more replicates");
    }

    @Test
    void aRareFailureIsNamedAndOnlyItsReplicateIsLeftOut() {
        Diagnosis diagnosis =
                SOUND.withCheck(throwingOnCalls(Double.NaN, call -> call == 7)).run(NOISE);
        assertThat(faulty(diagnosis).pValue()).hasValue(1.0 / 999);
        assertThat(diagnosis.problems()).singleElement().asString().contains("fewer series", "1 of 999");
    }

    @ParameterizedTest
    @CsvSource({"0, NaN on the data", "5, NaN on 995 of 999"})
    void aDiscrepancyThatIsMostlyNaNCannotPassEither(int firstUnknown, String problem) {
        AtomicInteger calls = new AtomicInteger();
        Diagnosis diagnosis = SOUND.withCheck(
                        new Faulty(1e-12, context -> calls.getAndIncrement() < firstUnknown ? 1 : Double.NaN))
                .run(NOISE);
        assertThat(faulty(diagnosis).status()).isEqualTo(Status.FAIL);
        assertThat(diagnosis.problems()).singleElement().asString().contains(problem);
    }

    @ParameterizedTest
    @CsvSource({"0", "10"})
    void withNoPValueOfItsOwnItIsLostAndTheVerdictSaysSo(int firstToThrow) {
        Diagnostics inFull = SOUND.withReplicates(999);
        Diagnosis diagnosis = inFull.withCheck(throwingOnCalls(Double.NaN, call -> call >= firstToThrow))
                .run(NOISE);
        assertThat(faulty(diagnosis).status()).isEqualTo(Status.ERROR);
        assertThat(faulty(diagnosis).result().finding()).contains("its discrepancy failed");
        assertThat(diagnosis.verdict().lostChecks()).containsExactly("faulty");
        assertThat(diagnosis.verdict().meaning()).contains("incomplete: faulty failed");
        assertThat(diagnosis.verdict().pValue())
                .isEqualTo(inFull.run(NOISE).verdict().pValue());
    }

    @ParameterizedTest
    @CsvSource({"0", "10"})
    void itMayBeTheOnlyCheck(int firstToThrow) {
        Diagnosis diagnosis = Diagnostics.of(throwingOnCalls(1e-12, call -> call >= firstToThrow))
                .run(NOISE);
        assertThat(diagnosis.verdict().pValue()).hasValue(1e-12);
        assertThat(diagnosis.problems()).hasSize(1);
    }

    @Test
    void theFailureThatIsNamedDoesNotDependOnTheThreads() {
        Diagnostics diagnostics = SOUND.withCheck(new Faulty(0.5, context -> {
            if (context.skewness() > 0.3) {
                throw new IllegalStateException("at " + context.skewness());
            }
            return 0;
        }));
        assertThat(diagnostics.withThreads(4).run(NOISE).problems())
                .anyMatch(problem -> problem.contains("simulated series"))
                .isEqualTo(diagnostics.run(NOISE).problems());
    }

    @Test
    void aFullHeapEndsTheRunAndIsNotBlamedOnACheck() {
        for (Throwable failure : List.of(new OutOfMemoryError(), new IllegalStateException(new OutOfMemoryError()))) {
            for (DiagnosticCheck check : List.of(
                    Checks.of(Checks.info("faulty"), context -> Checks.raise(failure)),
                    new Faulty(0.5, context -> Checks.<Double>raise(failure)))) {
                assertThatThrownBy(() -> SOUND.withCheck(check).withThreads(2).run(NOISE))
                        .isInstanceOf(OutOfMemoryError.class);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("failures")
    void anythingThrownByAnyMethodIsNamedWhileTheRestRun(Throwable failure) {
        List<DiagnosticCheck> broken = List.of(
                Checks.of(Checks.info("faulty"), context -> Checks.raise(failure)),
                new Faulty(Double.NaN, context -> Checks.<Double>raise(failure)),
                new Faulty(0.5, context -> 0) {
                    @Override
                    public CheckInfo info() {
                        return Checks.raise(failure);
                    }
                });
        for (DiagnosticCheck check : broken) {
            assertContained(SOUND.withCheck(check).withThreads(2).run(NOISE), failure.toString());
        }
        Diagnostics configured = SOUND.withCheck(new Faulty(0.5, context -> 0) {
                    @Override
                    public DiagnosticCheck withOption(OptionValue option) {
                        return Checks.raise(failure);
                    }
                })
                .withOption("depth", "2")
                .withOption("depth", "3");
        assertContained(configured.run(NOISE), "option 'depth' could not be set: " + failure);
    }

    @Test
    void soAreANullResultAnUnprintableExceptionAndAnOptionThatIsOnlyListed() {
        DiagnosticCheck empty = new Faulty(0.5, context -> 0) {
            @Override
            public CheckResult evaluate(CheckContext context) {
                return null;
            }
        };
        assertContained(SOUND.withCheck(empty).run(NOISE), "evaluate() returned null");
        DiagnosticCheck unprintable = Checks.of(Checks.info("faulty"), context -> Checks.raise(new Unprintable()));
        assertContained(SOUND.withCheck(unprintable).run(NOISE), "Unprintable");
        assertContained(
                SOUND.withCheck(new Faulty(0.5, context -> 0))
                        .withOption("depth", "2")
                        .run(NOISE),
                "option 'depth' could not be set");
    }

    private static void assertContained(Diagnosis diagnosis, String cause) {
        List<String> told = new ArrayList<>(diagnosis.problems());
        diagnosis.check("faulty").ifPresent(check -> told.add(check.result().finding()));
        assertThat(told).singleElement().asString().contains(cause);
        assertThat(diagnosis.verdict().lostChecks()).hasSize(1);
        assertThat(diagnosis.check("lag1").orElseThrow().adjustedPValue()).isPresent();
    }

    @Test
    void aValueThatACheckRefusesIsStillTheUsersError() {
        Diagnostics diagnostics = SOUND.withCheck(new Faulty(0.5, context -> 0) {
            @Override
            public DiagnosticCheck withOption(OptionValue option) {
                throw option.invalid("even");
            }
        });
        assertThatThrownBy(() -> diagnostics.withOption("depth", "3"))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("even");
    }

    @Test
    void anAdvisoryCheckThatFailsIsNoLossToTheVerdict() {
        Diagnosis diagnosis = SOUND.withCheck(
                        Checks.of(Checks.info("faulty").role(Role.ADVISORY), context -> Checks.raise(new Error())))
                .run(NOISE);
        assertThat(faulty(diagnosis).status()).isEqualTo(Status.ERROR);
        assertThat(diagnosis.verdict().lostChecks()).isEmpty();
    }

    @Test
    void anErrorOfTheEstimatorCostsOneReplicate() {
        AtomicInteger calls = new AtomicInteger();
        ModelEstimator flaky = (series, spec) ->
                calls.incrementAndGet() == 5 ? Checks.raise(new Error()) : Checks.YULE_WALKER.fit(series, spec);
        assertThat(SOUND.withEstimator(flaky)
                        .run(NOISE.asSeries(), Checks.ar(1))
                        .calibration()
                        .failedRefits())
                .isEqualTo(1);
    }

    @Test
    void aCheckThatIsInterruptedStillCancels() {
        Diagnostics diagnostics =
                SOUND.withCheck(new Faulty(0.5, context -> Checks.<Double>raise(new InterruptedException())));
        assertThatThrownBy(() -> diagnostics.run(NOISE)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aListenerHearsEachCallStartAndEndEvenIfItFails() {
        List<String> events = new ArrayList<>();
        Diagnostics.of(throwingOnCalls(0.5, call -> call > 0))
                .withThreads(1)
                .withReplicates(19)
                .withProgress(new ProgressListener() {
                    @Override
                    public void onProgress(int done, int planned) {}

                    @Override
                    public void onCheckStart(CheckInfo check) {
                        events.add("start " + check.id());
                    }

                    @Override
                    public void onCheckEnd(CheckInfo check) {
                        events.add("end " + check.id());
                    }
                })
                .run(NOISE);
        assertThat(events)
                .isEqualTo(IntStream.range(0, 2 * (2 + 19))
                        .mapToObj(i -> i % 2 == 0 ? "start faulty" : "end faulty")
                        .toList());
    }
}
