package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/** The sums of squared correlations that portmanteau tests share, and their χ² results. */
final class Portmanteau {
    private Portmanteau() {}

    /** Returns n(n + 2)r²/pairs at each lag: the squared correlation over its variance in white noise. */
    static double[] ljungBoxTerms(double[] correlations, CheckContext context) {
        int[] pairs = context.pairs(correlations.length - 1);
        double scale = context.n() * (context.n() + 2.0);
        double[] terms = new double[correlations.length];
        for (int lag = 1; lag < terms.length; lag++) {
            terms[lag] = pairs[lag] == 0 ? 0 : scale * correlations[lag] * correlations[lag] / pairs[lag];
        }
        return terms;
    }

    static double ljungBox(double[] correlations, CheckContext context) {
        double sum = 0;
        for (double term : ljungBoxTerms(correlations, context)) {
            sum += term;
        }
        return sum;
    }

    static double boxPierce(int lags, CheckContext context) {
        double[] terms = ljungBoxTerms(context.autocorrelations(lags), context);
        double sum = 0;
        for (int lag = 1; lag <= lags; lag++) {
            sum += terms[lag] * (context.n() - lag);
        }
        return sum / (context.n() + 2.0);
    }

    /** Counts the lags up to this one at which gaps leave any pair. */
    static int observedLags(int lags, CheckContext context) {
        int[] pairs = context.pairs(lags);
        int count = 0;
        for (int lag = 1; lag <= lags; lag++) {
            count += pairs[lag] > 0 ? 1 : 0;
        }
        return count;
    }

    static int degreesOfFreedom(int lags, CheckContext context) {
        return observedLags(lags, context) - context.residuals().fittedParameters();
    }

    /** Returns the χ² tail, or {@code NaN} if no degrees of freedom are left. */
    static double pValue(double q, double degreesOfFreedom) {
        return degreesOfFreedom > 0 ? Tails.chiSquared(q, degreesOfFreedom) : Double.NaN;
    }

    /** Returns the result for a statistic that is χ² with the lags less the fitted ARMA coefficients. */
    static CheckResult.Builder result(double q, int lags, CheckContext context) {
        return result("Q", q, degreesOfFreedom(lags, context), lags, context);
    }

    static CheckResult.Builder result(
            String symbol, double q, double degreesOfFreedom, int lags, CheckContext context) {
        double p = pValue(q, degreesOfFreedom);
        return TermRemedy.offerUpTo(
                lags,
                p,
                context,
                describe("The autocorrelations give " + symbol, q, degreesOfFreedom, lags)
                        .pValue(p));
    }

    static CheckResult.Builder describe(String opening, double q, double degreesOfFreedom, int lags) {
        String freedom = degreesOfFreedom > 0
                ? ", where chance gives about " + Numbers.format(degreesOfFreedom, 3) + "."
                : ", but the model has too many terms for so few lags to be tested.";
        return CheckResult.builder(opening + " = " + Numbers.format(q) + " up to lag " + lags + freedom)
                .statistic(q)
                .degreesOfFreedom(degreesOfFreedom > 0 ? degreesOfFreedom : Double.NaN)
                .value("lags", lags);
    }

    /** Returns the positive lag whose value is farthest from zero. */
    static int largestLag(double[] byLag) {
        int largest = 1;
        for (int lag = 2; lag < byLag.length; lag++) {
            largest = Math.abs(byLag[lag]) > Math.abs(byLag[largest]) ? lag : largest;
        }
        return largest;
    }
}
