package dev.residua.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Phaser;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The clauses that every check must keep. */
final class Contract {
    private static final double[] UNITS = {1e-9, 3e11};
    private static final double EXACT = 1e-6;
    /** An optimiser stops at slightly different points in different units. */
    private static final double AFTER_FITTING = 5e-3;

    private static final int THREADS = 4;
    private static final int CLOSELY_TRIED = 3;
    private static final int ROUNDS = 3;
    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\b(NaN|Infinity|n/a)\\b");

    private final Setup setup;
    private final DiagnosticCheck check;
    private final CheckInfo info;

    Contract(Setup setup) {
        this.setup = setup;
        check = setup.check;
        info = check.info();
    }

    void verify() {
        verifyDescription();
        Samples samples = new Samples(setup);
        List<Sample> tried = new ArrayList<>();
        List<List<Sample>> groups = samples.ordinary();
        groups.forEach(group -> tried.addAll(group.subList(0, CLOSELY_TRIED)));
        List<Reading> readings = tried.stream().map(this::read).toList();
        require(
                readings.stream().anyMatch(reading -> !reading.result.isSkipped()),
                "input",
                "it skips all ordinary input: "
                        + readings.get(readings.size() - 1).result.finding());
        readings.forEach(this::verifyRepeatable);
        verifyThreadSafe(readings);
        readings.forEach(this::verifyScaleInvariant);
        if (isSimulated()) {
            groups.forEach(this::verifyDiscrepancy);
        }
        samples.degenerate().forEach(this::verifyDegenerate);
    }

    private boolean isSimulated() {
        return info.role() != Role.ADVISORY && !info.judgesSpecification() && info.needs() != InputLevel.BACKTEST;
    }

    private void verifyDescription() {
        require(check.info().id().equals(info.id()), "description", "its id changes between calls");
        require(!info.title().isBlank(), "description", "it has no title");
        require(!info.explanation().isBlank(), "description", "it has no explanation");
        info.options()
                .forEach((name, text) -> require(!text.isBlank(), "description", "option " + name + " has no text"));
    }

    private void verifyRepeatable(Reading first) {
        Sample sample = first.sample;
        require(first.agreesWith(read(sample)), "determinism", "a second run differs on " + sample);
        CheckContext used = sample.context();
        read(sample, used);
        require(
                first.agreesWith(read(sample, used)) && Fingerprint.of(used).equals(Fingerprint.of(sample.context())),
                "unchanged input",
                "a run leaves its mark on the context of " + sample);
    }

    private void verifyThreadSafe(List<Reading> expected) {
        List<CompletableFuture<Void>> runs = new ArrayList<>();
        List<CheckContext> contexts =
                expected.stream().map(reading -> reading.sample.context()).toList();
        int steps = (info.needs() == InputLevel.REFITTABLE ? 1 : ROUNDS) * expected.size();
        Phaser start = new Phaser(THREADS);
        for (int thread = 0; thread < THREADS; thread++) {
            int offset = thread;
            Runnable run = () -> {
                start.arriveAndAwaitAdvance();
                for (int step = 0; step < steps; step++) {
                    int i = (offset + step) % expected.size();
                    Sample sample = expected.get(i).sample;
                    require(
                            expected.get(i).agreesWith(read(sample, contexts.get(i))),
                            "thread safety",
                            "concurrent runs differ on " + sample);
                }
            };
            runs.add(CompletableFuture.runAsync(run, task -> new Thread(task).start()));
        }
        try {
            CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException e) {
            fail(breach("thread safety", "concurrent runs differ from one run alone"), e.getCause());
        }
    }

    private void verifyScaleInvariant(Reading reading) {
        double tolerance = reading.sample.level() == InputLevel.RESIDUALS ? EXACT : AFTER_FITTING;
        for (double unit : UNITS) {
            Reading scaled = read(reading.sample, reading.sample.inUnit().apply(unit));
            String where = " when " + reading.sample + " is multiplied by " + unit;
            require(
                    isClose(reading.p(), scaled.p(), tolerance),
                    "scale invariance",
                    "p goes from " + reading.p() + " to " + scaled.p() + where);
            require(
                    isClose(reading.discrepancy, scaled.discrepancy, tolerance),
                    "scale invariance",
                    "the discrepancy goes from " + reading.discrepancy + " to " + scaled.discrepancy + where);
        }
    }

    private void verifyDiscrepancy(List<Sample> alike) {
        List<Reading> readings = alike.stream()
                .map(this::read)
                .filter(reading -> !Double.isNaN(reading.p()))
                .toList();
        for (Reading one : readings) {
            require(
                    !Double.isNaN(one.discrepancy),
                    "discrepancy",
                    "there is a p-value but no discrepancy on " + one.sample);
            for (Reading other : readings) {
                require(
                        setup.separateDiscrepancy
                                || one.p() >= other.p() * (1 - EXACT)
                                || one.discrepancy > other.discrepancy,
                        "discrepancy",
                        "p falls from " + other.p() + " to " + one.p() + " while the discrepancy goes from "
                                + other.discrepancy + " to " + one.discrepancy + " on " + one.sample
                                + "; if that is meant, call withSeparateDiscrepancy()");
            }
        }
    }

    private void verifyDegenerate(Sample sample) {
        CheckContext context;
        try {
            context = sample.context();
        } catch (ResiduaException cannotBeFitted) {
            return;
        }
        read(sample, context);
    }

    private Reading read(Sample sample) {
        return read(sample, sample.context());
    }

    private Reading read(Sample sample, CheckContext context) {
        CheckResult result;
        double discrepancy;
        try {
            result = check.run(context);
            discrepancy = result.isSkipped() || !isSimulated() ? Double.NaN : check.discrepancy(context);
        } catch (RuntimeException e) {
            throw new AssertionError(breach("a result for any input", "it throws " + e + " on " + sample), e);
        }
        if (info.judgesSpecification() && info.role() != Role.ADVISORY && !result.isSkipped()) {
            require(
                    result.pValue().isPresent(),
                    "own p-value",
                    "it judges the specification, but has no p-value on " + sample);
        }
        String finding = result.finding();
        require(!finding.isBlank() && finding.lines().count() == 1, "finding", "it is not one line on " + sample);
        Stream.concat(Stream.of(finding), result.remedies().stream().map(Remedy::text))
                .forEach(text ->
                        require(!NOT_A_NUMBER.matcher(text).find(), "finding", "it says '" + text + "' of " + sample));
        return new Reading(sample, result, discrepancy, Fingerprint.of(result, context.n()));
    }

    private static boolean isClose(double one, double other, double tolerance) {
        return Double.compare(one, other) == 0 || Math.abs(one - other) <= tolerance * Math.max(1, Math.abs(one));
    }

    private void require(boolean kept, String clause, String detail) {
        if (!kept) {
            fail(breach(clause, detail));
        }
    }

    private String breach(String clause, String detail) {
        return info.id() + " breaks the contract (" + clause + "): " + detail;
    }

    private record Reading(Sample sample, CheckResult result, double discrepancy, List<Object> fingerprint) {
        double p() {
            return result.pValue().orElse(Double.NaN);
        }

        boolean agreesWith(Reading other) {
            return fingerprint.equals(other.fingerprint) && Double.compare(discrepancy, other.discrepancy) == 0;
        }
    }
}
