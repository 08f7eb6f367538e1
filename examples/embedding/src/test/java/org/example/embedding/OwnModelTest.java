package org.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.residua.core.Calibration;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OwnModelTest {
    private static final Diagnostics DIAGNOSTICS =
            Diagnostics.discover().withThreads(1).withReplicates(99);

    /** The property {@code series} makes a longer study of it. */
    @Test
    void objectsToOneCorrectModelInTwenty() {
        int count = Integer.getInteger("series", 400);
        Smoothing truth = new Smoothing(
                100, 0.4, new SplittableRandom(1).doubles(59, -2, 2).toArray());
        SplittableRandom random = new SplittableRandom(2);
        double rate = IntStream.range(0, count)
                        .mapToObj(i -> OwnModel.diagnose(DIAGNOSTICS, truth.simulate(random)))
                        .filter(diagnosis -> diagnosis.verdict().level() != Verdict.Level.ADEQUATE)
                        .count()
                / (double) count;
        System.out.println("false alarms: " + rate + " of " + count);
        assertEquals(0.05, rate, 3 * Math.sqrt(0.05 * 0.95 / count));
    }

    @Test
    void findsACycleThatSmoothingCannotFollow() {
        SplittableRandom random = new SplittableRandom(3);
        double[] values = IntStream.range(0, 100)
                .mapToDouble(t -> 5 * Math.sin(t) + random.nextGaussian())
                .toArray();
        Diagnosis diagnosis = OwnModel.diagnose(DIAGNOSTICS.withReplicates(999), values);
        assertEquals(Calibration.Method.BOOTSTRAP, diagnosis.calibration().method());
        assertEquals(Verdict.Level.INADEQUATE, diagnosis.verdict().level());
    }
}
