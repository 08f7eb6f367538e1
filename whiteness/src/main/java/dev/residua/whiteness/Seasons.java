package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import java.util.Optional;

/** What the seasonal checks need of the residuals. */
final class Seasons {
    private Seasons() {}

    /** Returns why a seasonal check that needs this many cycles cannot run, if it cannot. */
    static Optional<CheckResult> skipUnless(int cycles, CheckContext context) {
        int period = context.residuals().period();
        if (period == 1) {
            return Optional.of(CheckResult.skipped("The series has no seasonal period."));
        }
        return context.n() < cycles * period
                ? Optional.of(CheckResult.skipped("Needs " + cycles + " seasonal cycles, or " + cycles * period
                        + " residuals, and has " + context.n() + "."))
                : Optional.empty();
    }
}
