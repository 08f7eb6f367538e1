package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * A count with its mean and variance under the null hypothesis, which is near normal.
 *
 * @param variance zero if the count could not have been otherwise
 */
record Count(int observed, double expected, double variance) {
    double z() {
        return variance > 0 ? (observed - expected) / Math.sqrt(variance) : Double.NaN;
    }

    CheckResult result(String what, String reasonToSkip, CheckContext context) {
        if (Double.isNaN(z())) {
            return CheckResult.skipped(reasonToSkip);
        }
        double p = Tails.twoSidedNormal(z());
        CheckResult.Builder result = CheckResult.builder("The number of " + what + " is " + observed
                        + ", where chance gives about " + Numbers.fixed(expected, 0) + ".")
                .statistic(z())
                .pValue(p)
                .value("count", observed)
                .value("expected", expected);
        return TermRemedy.offerUpTo(2, p, context, result).build();
    }
}
