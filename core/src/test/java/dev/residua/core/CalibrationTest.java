package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    private static final Diagnostics LAGS = Diagnostics.of(
                    Checks.lag(1), Checks.lag(2), Checks.lag(3), Checks.lag(4), Checks.lag(5))
            .withEstimator(Checks.YULE_WALKER)
            .withThreads(1);
    private static final TimeSeries SERIES = Checks.autoregression(60, 1, 0.5);

    private static List<Object> pValues(Diagnosis diagnosis) {
        return diagnosis.checks().stream()
                .<Object>map(check -> List.of(check.pValue(), check.adjustedPValue()))
                .toList();
    }

    /** Fitting shrinks the first autocorrelation, so its own p-value rejects almost never. */
    @Test
    @Tag("simulation")
    void correctModelsAreRejectedAtTheStatedRate() {
        int count = 600;
        List<Diagnosis> diagnoses = IntStream.range(0, count)
                .mapToObj(seed -> LAGS.withAlpha(0.1)
                        .withReplicates(49)
                        .withSeed(-seed)
                        .run(Checks.autoregression(50, seed, 0.4), Checks.ar(1)))
                .toList();
        double slack = 3 * Math.sqrt(count * 0.1 * 0.9);
        assertThat((double) diagnoses.stream()
                        .filter(d -> d.verdict().level() != Verdict.Level.ADEQUATE)
                        .count())
                .isCloseTo(0.1 * count, within(slack));
        List<CheckOutcome> first =
                diagnoses.stream().map(d -> d.check("lag1").orElseThrow()).toList();
        assertThat((double) first.stream()
                        .filter(c -> c.pValue().orElseThrow() <= 0.1)
                        .count())
                .isCloseTo(0.1 * count, within(slack));
        assertThat((double) first.stream()
                        .filter(c -> c.result().pValue().orElseThrow() <= 0.1)
                        .count())
                .isLessThan(0.1 * count - slack);
    }

    @Test
    void theResultIsTheSameOnAnyThreads() {
        Diagnostics diagnostics = LAGS.withReplicates(199);
        List<Object> expected = pValues(diagnostics.run(SERIES, Checks.ar(1)));
        assertThat(pValues(diagnostics.withThreads(5).run(SERIES, Checks.ar(1))))
                .isEqualTo(expected);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("residua-"));
        AtomicInteger offered = new AtomicInteger();
        Executor neverRuns = task -> offered.incrementAndGet();
        assertThat(pValues(diagnostics.withThreads(3).withExecutor(neverRuns).run(SERIES, Checks.ar(1))))
                .isEqualTo(expected);
        // Two helpers are asked for to run the checks, and two for the replicates.
        assertThat(offered).hasValue(4);
        assertThat(pValues(diagnostics.withSeed(2).run(SERIES, Checks.ar(1)))).isNotEqualTo(expected);
    }

    @Test
    void aClearVerdictStopsEarlyEitherWay() {
        List<Integer> progress = new ArrayList<>();
        Diagnostics steady = Diagnostics.of(Checks.fixed("steady", Role.ASSUMPTION, 0.5))
                .withProgress((done, planned) -> progress.add(done));
        assertThat(steady.run(Residuals.of(SERIES)).calibration().replicates()).isEqualTo(99);
        assertThat(progress)
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 99).boxed().toList());
        Diagnosis wrong = LAGS.run(Residuals.of(Checks.autoregression(200, 1, 0.8)));
        assertThat(wrong.calibration().method()).isEqualTo(Calibration.Method.NOISE);
        assertThat(wrong.calibration().replicates()).isEqualTo(99);
        assertThat(wrong.verdict().pValue()).hasValue(0.001);
        assertThat(wrong.verdict().level()).isEqualTo(Verdict.Level.INADEQUATE);
    }

    /** An AR(1) with 0.2 is two standard errors from noise, so many of these verdicts are close. At most 3% may change. */
    @Test
    @Tag("simulation")
    void stoppingEarlyHardlyEverChangesTheVerdictAndSparesMostReplicates() {
        int changed = 0;
        List<Integer> counts = new ArrayList<>();
        for (int seed = 0; seed < 300; seed++) {
            Residuals residuals = Residuals.of(Checks.autoregression(100, seed, 0.2));
            Diagnosis early = LAGS.run(residuals);
            changed += early.verdict().level()
                            == LAGS.withReplicates(999).run(residuals).verdict().level()
                    ? 0
                    : 1;
            counts.add(early.calibration().replicates());
        }
        assertThat(changed).isLessThanOrEqualTo(9);
        assertThat(counts).contains(99, 999);
        assertThat(counts.stream().mapToInt(count -> count).average().orElseThrow())
                .isLessThan(333);
    }

    /** At a true rate of 0.5%, more than 28 of 3,000 has a chance of 1 in 1,000. */
    @Test
    @Tag("simulation")
    void pValuesBeyondTheRanksAreNoMoreCommonThanTheySay() {
        Diagnostics heavyTailed = Diagnostics.of(Checks.of(
                        Checks.info("skew"), c -> CheckResult.builder("").statistic(Math.pow(c.skewness(), 2))))
                .withThreads(1);
        long small = IntStream.range(0, 3000)
                .mapToObj(seed -> heavyTailed.run(Residuals.of(Checks.autoregression(30, seed))))
                .filter(diagnosis -> diagnosis.verdict().pValue().orElseThrow() <= 0.005)
                .count();
        assertThat(small).isBetween(1L, 28L);
    }

    @Test
    void overwhelmingEvidenceFailsEvenWithASmallWeight() {
        DiagnosticCheck light = Checks.of(
                Checks.info("light").weight(0.01), c -> CheckResult.builder("").statistic(Math.pow(c.skewness(), 2)));
        double[] skewed = Arrays.stream(Checks.autoregression(300, 1).values())
                .map(Math::exp)
                .toArray();
        assertThat(LAGS.withCheck(light)
                        .run(Residuals.of(skewed))
                        .check("light")
                        .orElseThrow()
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void theFewestReplicatesCanStillReject() {
        Diagnosis wrong = LAGS.withReplicates(19).run(Residuals.of(Checks.autoregression(500, 1, 0.9)));
        assertThat(wrong.verdict().pValue()).hasValue(0.05);
    }

    @Test
    void replicatesKeepGapsAndFailedRefitsAreCounted() {
        double[] values = SERIES.values();
        values[20] = Double.NaN;
        AtomicInteger calls = new AtomicInteger();
        ModelEstimator flaky = (series, spec) -> {
            assertThat(series.observedCount()).isEqualTo(59);
            assertThat(series.value(20)).isNaN();
            if (calls.incrementAndGet() % 10 == 0) {
                throw new ResiduaException("no fit");
            }
            return Checks.YULE_WALKER.fit(series, spec);
        };
        Calibration calibration = LAGS.withEstimator(flaky)
                .withReplicates(100)
                .run(TimeSeries.of(values), Checks.ar(1))
                .calibration();
        assertThat(calibration.failedRefits()).isEqualTo(10);
        assertThat(calibration.replicates()).isEqualTo(90);
        assertThat(calibration.description()).contains("10 more could not be refitted");
    }

    @Test
    void anInterruptCancels() {
        Thread caller = Thread.currentThread();
        Diagnostics interrupting =
                LAGS.withThreads(2).withReplicates(50_000).withProgress((done, planned) -> caller.interrupt());
        assertThatThrownBy(() -> interrupting.run(SERIES, Checks.ar(1))).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void asymptoticPValuesServeWhereNothingCanBeSimulated() {
        FittedModel model = Checks.YULE_WALKER.fit(SERIES, Checks.ar(1));
        assertThat(List.of(
                        LAGS.withReplicates(0).run(model),
                        LAGS.run(model.residuals()),
                        Diagnostics.of(Checks.lag(1)).run(model),
                        LAGS.run(Residuals.of(Checks.autoregression(5001, 1)))))
                .allSatisfy(diagnosis ->
                        assertThat(diagnosis.calibration().method()).isEqualTo(Calibration.Method.ASYMPTOTIC));
        assertThatThrownBy(() -> LAGS.withReplicates(10).run(model)).hasMessageContaining("at least 19");
    }

    /** Simulation stops at 19,999 series, so its p-values stop at 0.00005. */
    @ParameterizedTest
    @ValueSource(doubles = {4e-5, 1e-5, 1e-12})
    void anAlphaBeyondTheReachOfSimulationCanStillObject(double alpha) {
        Diagnosis diagnosis = LAGS.withAlpha(alpha).run(Residuals.of(Checks.autoregression(200, 1, 0.9)));
        assertThat(diagnosis.verdict().level()).isEqualTo(Verdict.Level.INADEQUATE);
        assertThat(diagnosis.calibration().description())
                .contains("large-sample formulas", "too few for so small an alpha");
    }

    /** 19 replicates just reach 0.05, so a single failed refit would leave no p-value small enough. */
    @Test
    void failedRefitsDoNotPutAlphaOutOfReach() {
        AtomicInteger calls = new AtomicInteger();
        Residuals dependent = Residuals.of(Checks.autoregression(200, 1, 0.9));
        Diagnosis diagnosis = LAGS.withReplicates(19)
                .run(
                        dependent,
                        random -> calls.getAndIncrement() == 3
                                ? Checks.raise(new ResiduaException("no fit"))
                                : Residuals.of(Checks.autoregression(200, random.nextLong())));
        assertThat(diagnosis.verdict().level()).isEqualTo(Verdict.Level.INADEQUATE);
    }

    @Test
    void aCheckOfTheSpecificationCountsByItsOwnPValueAndIsNoProblem() {
        DiagnosticCheck check = Checks.of(
                Checks.info("own").role(Role.ASSUMPTION).judgesSpecification(),
                context -> CheckResult.builder("own").pValue(1e-6));
        Diagnosis diagnosis = LAGS.withCheck(check).run(Residuals.of(Checks.autoregression(200, 1)));
        assertThat(diagnosis.calibration().method()).isEqualTo(Calibration.Method.NOISE);
        assertThat(diagnosis.check("own").orElseThrow().status()).isEqualTo(Status.FAIL);
        assertThat(diagnosis.problems()).isEmpty();
    }
}
