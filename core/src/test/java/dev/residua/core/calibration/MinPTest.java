package dev.residua.core.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.check.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinPTest {
    /** Returns independent uniform discrepancies, after an observed row with these p-values. */
    private static MinP observing(int replicates, Role[] roles, double... pValues) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> rows = new ArrayList<>();
        rows.add(Arrays.stream(pValues).map(p -> -Math.log(p)).toArray());
        for (int i = 0; i < replicates; i++) {
            rows.add(random.doubles(pValues.length).map(p -> -Math.log(p)).toArray());
        }
        double[] weights = new double[pValues.length];
        Arrays.fill(weights, 1);
        List<double[]> columns = IntStream.range(0, pValues.length)
                .mapToObj(check -> rows.stream().mapToDouble(row -> row[check]).toArray())
                .toList();
        return new MinP(columns, weights, roles);
    }

    @Test
    void evidencePoolsWithinARoleAndNeverHelpsAWeakerCheck() {
        Role[] roles = {Role.DEPENDENCE, Role.DEPENDENCE, Role.ASSUMPTION, Role.ASSUMPTION};
        double alone = observing(9999, roles, 0.02, 0.9, 0.9, 0.9).adjustedPValue(0);
        assertTrue(observing(9999, roles, 0.02, 0.025, 0.9, 0.9).adjustedPValue(0) < 0.7 * alone);
        assertEquals(alone, observing(9999, roles, 0.02, 0.9, 0.025, 0.9).adjustedPValue(0), 0.002);
        assertEquals(alone, observing(9999, roles, 0.02, 1e-6, 0.9, 0.9).adjustedPValue(0), 0.004);
    }

    /** Among 30 checks, a p of 0.005 on 199 replicates looks adequate, though its true value could well be 0.001. */
    @Test
    void aHighRankLeavesTheVerdictOpen() {
        Role[] roles = new Role[30];
        Arrays.fill(roles, Role.DEPENDENCE);
        double[] pValues = new double[roles.length];
        Arrays.fill(pValues, 0.5);
        assertTrue(observing(199, roles, pValues).margin(Role.DEPENDENCE, 0.05) < -2);
        pValues[0] = 0.005;
        MinP close = observing(199, roles, pValues);
        assertTrue(close.adjustedPValue(0) > 0.05);
        assertEquals(0, close.margin(Role.DEPENDENCE, 0.05), 2);
    }

    @Test
    void overwhelmingEvidenceIsClearOnFewReplicatesAndOnlyInItsOwnRole() {
        Role[] roles = {Role.DEPENDENCE, Role.DEPENDENCE, Role.ASSUMPTION};
        MinP minP = observing(99, roles, 0.5, 0.5, 1e-9);
        assertTrue(minP.margin(Role.ASSUMPTION, 0.05) > 2);
        assertTrue(minP.margin(Role.DEPENDENCE, 0.05) < -2);
    }
}
