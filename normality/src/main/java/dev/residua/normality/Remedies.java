package dev.residua.normality;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Shocks;
import java.util.List;
import java.util.stream.Stream;

/** Finds how the residuals differ from the normal, once for all the checks of the family. */
final class Remedies {
    /** A smaller rise in log-likelihood is what a needless parameter gives. */
    private static final double LEAST_GAIN = 1;

    /** A flat distribution fits a lopsided one by chance, so the skewness must show too. */
    private static final double LEAST_SKEWNESS_Z = 1.5;

    /**
     * The largest draws from a t pass for outliers or for a wild stretch. So the t is not charged for its degrees of freedom
     * but given this much, which in simulation makes the mistakes about equally common both ways.
     */
    private static final double HEAD_START = 0.5;

    private static final String OWN_QUANTILES = "take the intervals from the residuals themselves";

    private Remedies() {}

    /** A changing variance makes tails look heavy, so it is offered too where it explains the residuals better. */
    static List<Remedy> of(CheckContext context) {
        Remedy distribution = context.shared(Remedies.class, Remedy.class, () -> choose(context));
        double support = distribution.support(context.n()).orElse(0);
        return Stream.concat(
                        Stream.of(distribution),
                        context
                                .bestVarianceRemedy()
                                .filter(rival -> rival.support(context.n()).orElse(0) > support)
                                .stream())
                .toList();
    }

    private static Remedy choose(CheckContext context) {
        if (Family.stated(context) == Shocks.COUNTS) {
            return Remedy.of(
                    Cause.NON_NORMAL,
                    "The counts do not follow the assumed (negative binomial) distribution, as happens when goods sell"
                            + " in packs. The forecasts still hold, but their intervals are rough. Count in packs, or"
                            + " add the values up over longer periods.");
        }
        double skewedGain =
                Math.abs(Skewness.z(context)) > LEAST_SKEWNESS_Z ? SplitNormal.gain(context.sortedStandardized()) : 0;
        if (context.excessKurtosis() > 0 && Family.stated(context) == Shocks.NORMAL) {
            StudentFit student = StudentFit.of(context.standardized());
            if (student.gain() > Math.max(skewedGain, LEAST_GAIN)) {
                boolean alsoSkewed = skewedGain > Math.max(student.gain() / 2, LEAST_GAIN);
                String text = heavyTails(student) + (alsoSkewed ? " They are also " + skewed(context) + "." : "");
                return remedy(context, Shocks.T, text).withGain(student.gain() + HEAD_START, 0, 1);
            }
        }
        if (skewedGain > LEAST_GAIN) {
            return remedy(
                            context,
                            Shocks.EMPIRICAL,
                            "The errors are " + skewed(context) + ". If no transform helps, " + OWN_QUANTILES + ".")
                    .withGain(skewedGain, 1, 1);
        }
        return remedy(
                context,
                Shocks.EMPIRICAL,
                "The errors do not follow the assumed distribution, though they are not clearly skewed. Look in the"
                        + " histogram for rounding, limits or two groups of values, and "
                        + OWN_QUANTILES + ".");
    }

    private static Remedy remedy(CheckContext context, Shocks shocks, String text) {
        Remedy remedy = Remedy.of(Cause.NON_NORMAL, text);
        return context.model()
                .map(model -> remedy.withModel(model.spec().withShocks(shocks)))
                .orElse(remedy);
    }

    private static String heavyTails(StudentFit student) {
        return "The errors have heavy tails: very large ones are more common than the intervals assume. Take the"
                + " intervals from Student's t with " + Numbers.format(student.degreesOfFreedom(), 2)
                + " degrees of freedom.";
    }

    private static String skewed(CheckContext context) {
        return (context.skewness() > 0
                        ? "skewed to the right, which a stronger transform"
                        : "skewed to the left, which a weaker transform")
                + " may cure (see the box-cox check)";
    }
}
