package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import java.util.Arrays;

/**
 * Wald and Wolfowitz's (1940) test on the runs of residuals above and below their median. With a above and b below,
 * the count has mean 1 + 2ab/(a + b), and the statistic is its z score. Residuals equal to the median are left out,
 * and no run is ended by a gap.
 *
 * <p>In Gaussian noise the count has correlation −2/π with the first autocorrelation. Where the model is known, its
 * variance is therefore scaled by 1 − (2/π)²(1 − U₁₁), with McLeod's (1978) U.
 *
 * @since 1.0
 */
public final class Runs implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("runs", "whiteness", "Runs test")
            .nullHypothesis("Residuals above and below the median come in random order.")
            .explanation("Counts the stretches in which the residuals stay on one side of their median. Too few"
                    + " mean that neighbours move together, too many that they alternate; either suggests one"
                    + " more AR or MA term. Only the sides matter, so outliers and heavy tails do not affect it,"
                    + " but it is weaker than residual-acf.")
            .citation("Wald and Wolfowitz (1940)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .onRequestOnly()
            .minimumResiduals(20)
            .build();

    /** Creates the check. */
    public Runs() {}

    /** Returns the check with its default settings. */
    public static Runs withDefaults() {
        return new Runs();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return count(context).result("runs", "Too few neighbouring residuals differ from the median.", context);
    }

    @Override
    public double discrepancy(CheckContext context) {
        double z = count(context).z();
        return z * z;
    }

    private static Count count(CheckContext context) {
        double[] sorted = context.residuals().observed();
        Arrays.sort(sorted);
        double median = sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
        double above = 0;
        double n = 0;
        int pairs = 0;
        int changes = 0;
        double previous = Double.NaN;
        for (double value : context.residuals().values()) {
            if (value == median) {
                continue;
            }
            if (!Double.isNaN(value)) {
                n++;
                above += value > median ? 1 : 0;
                if (!Double.isNaN(previous)) {
                    pairs++;
                    changes += (value > median) == (previous > median) ? 0 : 1;
                }
            }
            previous = value;
        }
        double mixed = 2 * above * (n - above);
        double shareOfPairs = pairs / (n - 1);
        double afterFitting = 1
                - 4
                        / (Math.PI * Math.PI)
                        * (1 - McLeodCovariance.upTo(2, context).at(1, 1));
        return new Count(
                changes + 1,
                1 + shareOfPairs * mixed / n,
                afterFitting * shareOfPairs * mixed * (mixed - n) / (n * n * (n - 1)));
    }
}
