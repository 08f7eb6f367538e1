package dev.residua.core.advice;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.score.Policy;
import java.util.OptionalDouble;

/**
 * What a remedy gains. Each figure is a share, and is absent where it was not measured.
 *
 * @param overall the rise in the score, as the fall in the error that would earn it
 * @param mattersAnyway whether the coverage is clearly off, or the next forecasts would change, whatever the overall gain
 * @param finding what was seen in these data, as a sentence without its stop
 */
public record Worth(
        OptionalDouble overall,
        OptionalDouble errorReduction,
        OptionalDouble coverageError,
        boolean mattersAnyway,
        String finding) {
    /** Changes below this share round to 0.0%. */
    private static final double INVISIBLE = 5e-4;

    /** For a remedy that was fitted. */
    static Worth measured(OptionalDouble overall, double reduction) {
        String change = Math.abs(reduction) < INVISIBLE
                ? "change by less than 0.1%"
                : (reduction > 0 ? "fall by " : "rise by ") + percent(Math.abs(reduction));
        return new Worth(
                overall,
                OptionalDouble.of(reduction),
                OptionalDouble.empty(),
                false,
                "One-step errors on these data would " + change);
    }

    /** For a remedy that could only be judged by the likelihood that its check stated. */
    static Worth estimated(double overall, double reduction) {
        String change = reduction < INVISIBLE ? "change by less than 0.1%" : "fall by about " + percent(reduction);
        return new Worth(
                OptionalDouble.of(overall),
                OptionalDouble.of(reduction),
                OptionalDouble.empty(),
                false,
                "If this were repaired, one-step errors would " + change);
    }

    /** Takes a clause on what the remedy does to the forecasts. */
    Worth mattering(String change) {
        return new Worth(
                overall,
                errorReduction,
                coverageError,
                true,
                finding + ". The gain is small on average, but " + change);
    }

    Worth asPrecaution() {
        String reason = ", but the aim here is to get coefficients that can be trusted";
        return new Worth(overall, errorReduction, coverageError, true, finding + reason);
    }

    public boolean isNegligible() {
        double gain = overall.orElse(errorReduction.orElse(0));
        return gain < Policy.NEGLIGIBLE_GAIN && !mattersAnyway;
    }

    public String text() {
        if (isNegligible()) {
            return finding + ". Once luck is discounted, the gain is negligible.";
        }
        return overall.orElse(0) < Policy.NEGLIGIBLE_GAIN
                ? finding + "."
                : finding + ". Counting the intervals too, and discounting luck, the gain is "
                        + percent(overall.getAsDouble()) + ".";
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 1) + "%";
    }
}
