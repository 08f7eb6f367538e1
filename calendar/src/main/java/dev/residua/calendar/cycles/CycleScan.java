package dev.residua.calendar.cycles;

import dev.residua.calendar.gls.Enlargement;
import dev.residua.calendar.gls.Evidence;
import dev.residua.core.check.CheckContext;
import java.util.List;
import java.util.Optional;

/** All the tests for cycles on one set of residuals. The search counts as much as two of the directed tests. */
public record CycleScan(List<ImpliedCycle> implied, Optional<HiddenCycle> hidden) {
    private static final int WEIGHT_OF_SEARCH = 2;

    public static CycleScan of(CheckContext context) {
        double[] residuals = Enlargement.residuals(context);
        List<ImpliedCycle> implied = ImpliedCycle.testAll(context, residuals);
        return new CycleScan(implied, HiddenCycle.search(context, residuals, implied));
    }

    public boolean isEmpty() {
        return implied.isEmpty() && hidden.isEmpty();
    }

    public double pValue() {
        double least = hidden.isPresent() ? pValue(hidden.get()) : 1;
        for (ImpliedCycle each : implied) {
            least = Math.min(least, pValue(each));
        }
        return least;
    }

    /** Returns the p-value that allows for all the tests. */
    public double pValue(ImpliedCycle cycle) {
        return Evidence.bestOf(tests(), cycle.leastPValue());
    }

    /** Returns the p-value that allows for all the tests. */
    public double pValue(HiddenCycle cycle) {
        return Evidence.bestOf((double) tests() / WEIGHT_OF_SEARCH, cycle.pValue());
    }

    private int tests() {
        int tests = hidden.isPresent() ? WEIGHT_OF_SEARCH : 0;
        for (ImpliedCycle each : implied) {
            tests += each.tests();
        }
        return tests;
    }
}
