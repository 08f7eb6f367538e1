package dev.residua.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.discovery.Registered;
import dev.residua.core.discovery.Source;
import dev.residua.core.series.Residuals;
import dev.residua.core.task.Threads;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calibrates checks whose discrepancies are given, so that every p-value is known exactly. */
class ExaminerTest {
    private static final CheckContext DATA =
            CheckContext.of(Residuals.of(new SplittableRandom(1).doubles(50).toArray()));
    private static final Settings ONE_THREAD = Settings.defaults().withThreads(new Threads(null, 1));

    /** Has a fixed p-value, and a discrepancy for each call; call 0 is on the data. */
    private record Scripted(CheckInfo info, double p, IntToDoubleFunction byCall, AtomicInteger calls)
            implements DiagnosticCheck {
        @Override
        public CheckResult evaluate(CheckContext context) {
            return CheckResult.builder("seen").pValue(p).build();
        }

        @Override
        public double discrepancy(CheckContext context) {
            return byCall.applyAsDouble(calls.getAndIncrement());
        }
    }

    private static Registered check(String id, Role role, double weight, double p, IntToDoubleFunction byCall) {
        CheckInfo info =
                CheckInfo.builder(id, "test", id).role(role).weight(weight).build();
        return new Registered(new Scripted(info, p, byCall, new AtomicInteger()), info, new Source("test", null));
    }

    private static Registered fixed(String id, Role role, double weight, double p) {
        return check(id, role, weight, p, call -> 0);
    }

    private static Judgement judge(Settings settings, Registered... checks) {
        return new Examiner(List.of(checks), settings).judge(DATA, null);
    }

    private static Judgement byHolm(Registered... checks) {
        return judge(ONE_THREAD.withReplicates(0), checks);
    }

    /** The cautious tail is 0.031·(1 + 6/6)⁻⁶, and the check has a quarter of the weight. */
    @Test
    void afterAnEarlyStopAFailedCheckIsAdjustedByBonferroni() {
        double[] column = Columns.exponential(100, 6);
        Judgement judgement = judge(
                ONE_THREAD,
                check("far", Role.DEPENDENCE, 2, 0.5, call -> column[call]),
                fixed("flat", Role.DEPENDENCE, 6, 0.5));
        assertThat(judgement.pValue().orElseThrow()).isCloseTo(4 * 0.031 / 64, within(1e-12));
        assertThat(judgement.basis().description())
                .contains("99 series of normal noise", "unlikely to change the verdict");
    }

    @ParameterizedTest
    @CsvSource({"5, fewer series", "6, own p-value"})
    void aDiscrepancyMayThrowOnATenthOfAlphaOfTheRows(int failures, String problem) {
        Registered flaky = check("flaky", Role.DEPENDENCE, 1, 0.5, call -> {
            if (call > 0 && call <= failures) {
                throw new IllegalStateException();
            }
            return call;
        });
        assertThat(judge(ONE_THREAD.withReplicates(999), flaky).problems())
                .singleElement()
                .asString()
                .contains(problem);
    }

    @ParameterizedTest
    @CsvSource({"49, 0", "50, 1"})
    void aDiscrepancyMustBeKnownOnMoreThanHalfTheRows(int unknown, int problems) {
        Registered patchy = check("patchy", Role.DEPENDENCE, 1, 0.5, call -> call > 99 - unknown ? Double.NaN : call);
        assertThat(judge(ONE_THREAD.withReplicates(99), patchy).problems()).hasSize(problems);
    }

    @ParameterizedTest
    @CsvSource({
        "50, The p-values come from 50 series simulated from the model and refitted",
        "51, 51 of 100 simulated series could not"
    })
    void halfTheRefitsMayFail(int failures, String description) {
        AtomicInteger draws = new AtomicInteger();
        Examiner examiner = new Examiner(List.of(fixed("a", Role.DEPENDENCE, 1, 0.5)), ONE_THREAD.withReplicates(100));
        Judgement judgement = examiner.judge(DATA, random -> {
            if (draws.getAndIncrement() < failures) {
                throw new ResiduaException("no fit");
            }
            return DATA.residuals();
        });
        assertThat(judgement.basis().description()).contains(description).doesNotContain("unlikely to change");
    }

    @Test
    void aPValueOfExactlyAlphaObjects() {
        Registered check = fixed("a", Role.DEPENDENCE, 1, 0.05);
        assertThat(byHolm(check).outcomes()).extracting(Outcome::status).containsExactly(Status.FAIL);
        assertThat(byHolm(check, fixed("b", Role.DEPENDENCE, 1, 0.9)).outcomes())
                .extracting(Outcome::status)
                .containsExactly(Status.WARN, Status.PASS);
        assertThat(byHolm(check).basis().description()).contains("no replicates were asked for");
    }

    /** The heavy check goes first, with 0.03·4/3; had the light one, both would have 0.02·4. */
    @Test
    void holmsStepsGoByPValueOverWeight() {
        Judgement judgement =
                byHolm(fixed("light", Role.DEPENDENCE, 1, 0.02), fixed("heavy", Role.DEPENDENCE, 3, 0.03));
        assertThat(judgement.pValue().orElseThrow()).isCloseTo(0.04, within(1e-12));
    }

    @Test
    void adequateCautionAndInadequateAreInRisingOrder() {
        List<Judgement> levels = List.of(
                byHolm(fixed("a", Role.DEPENDENCE, 1, 0.9)),
                byHolm(fixed("a", Role.ASSUMPTION, 1, 1e-9)),
                byHolm(fixed("a", Role.DEPENDENCE, 1, 1e-3)));
        for (int one = 0; one < levels.size(); one++) {
            for (int other = 0; other < levels.size(); other++) {
                assertThat(levels.get(one).isWorseThan(levels.get(other))).isEqualTo(one > other);
            }
        }
    }

    @Test
    void onlyTheChecksThatAreAskedPropose() {
        Examiner examiner = new Examiner(
                List.of(fixed("a", Role.DEPENDENCE, 1, 0.5), fixed("b", Role.DEPENDENCE, 1, 0.5)), ONE_THREAD);
        assertThat(examiner.propose(DATA, info -> info.id().equals("b")))
                .extracting(outcome -> outcome.info().id())
                .containsExactly("b");
    }
}
