package dev.residua.arima;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArmaFactor;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds free coefficients that make a factor stable when its fixed ones alone do not, as with ar1 = 1.3. */
final class FeasibleFactor {
    private static final int ATTEMPTS = 20_000;

    private FeasibleFactor() {}

    /** Takes the coefficients with {@code NaN} for the free ones, and returns a polynomial with stable roots. */
    static double[] find(ArmaFactor factor, double[] fixed) {
        double[] given = factor.polynomial(fixed);
        SplittableRandom random = new SplittableRandom(0);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            // Stable polynomials drawn over the whole region, of every degree, lend the free coefficients.
            double[] partials =
                    random.doubles(1 + attempt % fixed.length, -1, 1).toArray();
            double[] candidate = Arrays.copyOf(Polynomials.fromPartialAutocorrelations(partials), given.length);
            Arrays.setAll(candidate, lag -> Double.isNaN(given[lag]) ? candidate[lag] : given[lag]);
            if (Polynomials.hasRootsOutside(candidate, 1.001)) {
                return candidate;
            }
        }
        throw new ResiduaException("the fixed " + factor + " coefficients leave no "
                + (factor.isAutoregressive() ? "stationary" : "invertible") + " model");
    }
}
