package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;

/**
 * The test on the number of local peaks and troughs, which in n independent values has mean 2(n − 2)/3 and variance
 * (16n − 29)/90 (Brockwell and Davis 1991). The statistic is its z score. Equal neighbours count as one value, and no
 * turn spans a gap.
 *
 * <p>In Gaussian noise the share of turns falls by (r₁ − r₂)/(π√3). Where the model is known, the variance that
 * fitting takes from r₁ − r₂, by McLeod's (1978) U, is taken from the count's too.
 *
 * @since 1.0
 */
public final class TurningPoints implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("turning-points", "whiteness", "Turning-point test")
            .nullHypothesis("The residuals rise and fall in random order.")
            .explanation("Counts how often the residuals change direction. Pure noise turns at two points in"
                    + " three. Fewer turns mean smooth swings, and more a zigzag; either suggests one more AR or"
                    + " MA term. Outliers do not affect it, but it is weaker than residual-acf, and many tied"
                    + " values make it object wrongly.")
            .citation("Brockwell and Davis (1991)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .onRequestOnly()
            .minimumResiduals(20)
            .build();

    /** Creates the check. */
    public TurningPoints() {}

    /** Returns the check with its default settings. */
    public static TurningPoints withDefaults() {
        return new TurningPoints();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return count(context).result("turning points", "Needs three consecutive residuals that differ.", context);
    }

    @Override
    public double discrepancy(CheckContext context) {
        double z = count(context).z();
        return z * z;
    }

    private static Count count(CheckContext context) {
        int turns = 0;
        int triples = 0;
        int stretch = 0;
        double variance = 0;
        double before = Double.NaN;
        double last = Double.NaN;
        for (double value : context.residuals().values()) {
            if (value == last) {
                continue;
            }
            stretch = Double.isNaN(value) ? 0 : stretch + 1;
            if (stretch >= 3) {
                triples++;
                turns += (last > before) == (last > value) ? 1 : 0;
                // A turn has variance 2/9, and covariances -1/36 and 1/180 with the two before it.
                variance += 2.0 / 9 - (stretch >= 4 ? 1.0 / 18 : 0) + (stretch >= 5 ? 1.0 / 90 : 0);
            }
            before = last;
            last = value;
        }
        McLeodCovariance u = McLeodCovariance.upTo(2, context);
        double takenByFitting = 2 - u.at(1, 1) - u.at(2, 2) + 2 * u.at(1, 2);
        return new Count(turns, 2.0 * triples / 3, variance - triples * takenByFitting / (3 * Math.PI * Math.PI));
    }
}
