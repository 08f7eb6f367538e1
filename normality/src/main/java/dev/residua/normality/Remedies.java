package dev.residua.normality;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.exhibit.Numbers;

/** Finds how the residuals differ from the normal, once for all the checks of the family. */
final class Remedies {
    /** A smaller rise in log-likelihood is what a needless parameter gives. */
    private static final double LEAST_GAIN = 1;

    /** A flat distribution fits a lopsided one by chance, so the skewness must show too. */
    private static final double LEAST_SKEWNESS_Z = 1.5;

    private static final String OWN_QUANTILES = "take forecast intervals from the residuals' own quantiles";

    private Remedies() {}

    static Remedy of(CheckContext context) {
        return context.shared(Remedies.class, Remedy.class, () -> choose(context));
    }

    private static Remedy choose(CheckContext context) {
        double skewedGain =
                Math.abs(Skewness.z(context)) > LEAST_SKEWNESS_Z ? SplitNormal.gain(context.sortedStandardized()) : 0;
        if (context.excessKurtosis() > 0) {
            StudentFit student = StudentFit.of(context.standardized());
            if (student.gain() > Math.max(skewedGain, LEAST_GAIN)) {
                boolean alsoSkewed = skewedGain > Math.max(student.gain() / 2, LEAST_GAIN);
                String text = heavyTails(student) + (alsoSkewed ? " They are also " + skewed(context) + "." : "");
                // Charging for the degrees of freedom would have half of all t(4) series blamed on outliers.
                return Remedy.of(Cause.NON_NORMAL, text).withGain(student.gain(), 0, 1);
            }
        }
        if (skewedGain > LEAST_GAIN) {
            return Remedy.of(
                            Cause.NON_NORMAL,
                            "The shocks are " + skewed(context) + ". Otherwise " + OWN_QUANTILES + ".")
                    .withGain(skewedGain, 1, 1);
        }
        return Remedy.of(
                Cause.NON_NORMAL,
                "The residuals are not bell-shaped, though neither clearly skewed nor heavy-tailed. See the histogram for "
                        + "rounding, limits or two groups of values, and " + OWN_QUANTILES + ".");
    }

    private static String heavyTails(StudentFit student) {
        return "The shocks have heavy tails, like Student's t with " + Numbers.format(student.degreesOfFreedom(), 2)
                + " degrees of freedom. Extremes are more common than normal theory says, so "
                + OWN_QUANTILES + ".";
    }

    private static String skewed(CheckContext context) {
        return (context.skewness() > 0
                        ? "skewed to the right, which a root or logs"
                        : "skewed to the left, which a higher power")
                + " may cure if the box-cox check supports that";
    }
}
