package dev.residua.core;

import dev.residua.core.calibration.Judgement;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The one answer that all the checks give together. It allows for their number, so that the chance of objecting
 * to a correct model is about α. Immutable.
 *
 * <p>The {@linkplain #level() level} says whether a fault is real, and {@link #isMaterial()} says whether it matters.
 * This example decides whether a model of a {@code TimeSeries} named {@code series} needs attention:
 *
 * <pre>{@code
 * Verdict verdict = Diagnostics.discover().withReplicates(0).run(series, ModelSpec.arima(1, 1, 0)).verdict();
 * if (verdict.isMaterial() || !verdict.lostChecks().isEmpty()) {
 *     System.out.println(verdict.level() + ": " + verdict.meaning());
 * }
 * }</pre>
 *
 * @since 1.0
 */
public final class Verdict {
    private final Level level;
    private final OptionalDouble pValue;
    private final boolean material;
    private final boolean unsuitable;
    private final List<String> lostChecks;
    private final boolean ofBacktest;

    Verdict(Judgement judgement, boolean anyFaultMatters, List<String> unloaded) {
        if (judgement.findsDependence()) {
            level = Level.INADEQUATE;
        } else {
            level = judgement.objects() ? Level.CAUTION : Level.ADEQUATE;
        }
        pValue = judgement.pValue();
        ofBacktest = !judgement.context().backtests().isEmpty();
        unsuitable = judgement.findsUnsuitable();
        material = unsuitable || (judgement.objects() && anyFaultMatters);
        lostChecks = Stream.concat(judgement.broken(), unloaded.stream()).toList();
    }

    /**
     * Returns whether the checks found a fault, and of which kind.
     *
     * @return one of the three answers
     */
    public Level level() {
        return level;
    }

    /**
     * Returns the chance that a correct model would give evidence this strong in any of the checks.
     *
     * @return the p-value, or nothing if no check that counts in the verdict could run; {@link Level#ADEQUATE} then
     *     means only that nothing objected
     */
    public OptionalDouble pValue() {
        return pValue;
    }

    /**
     * Returns the checks that should have counted in the verdict, but broke. Unless the list is empty, the verdict may
     * be better than the model deserves.
     *
     * @return an unmodifiable list of ids; a check that could not even be loaded is named by its class or plugin
     * @since 1.1
     */
    public List<String> lostChecks() {
        return lostChecks;
    }

    /**
     * Returns whether the faults that were found are large enough to matter. A fault whose size could not be measured
     * counts as material, and so does a kind of model that does not suit the values.
     *
     * @return false if the model is adequate, or if repairing each fault would have a {@linkplain Gain#isNegligible()
     *     negligible} gain
     * @since 1.2.0
     */
    public boolean isMaterial() {
        return material;
    }

    /**
     * Explains the verdict to a reader. The wording may change between releases.
     *
     * @return a sentence or two, which also name any checks that were lost
     */
    public String meaning() {
        return lostChecks.isEmpty()
                ? meaningOfLevel()
                : meaningOfLevel() + " This verdict is incomplete: " + String.join(", ", lostChecks)
                        + " failed to run.";
    }

    private String meaningForBacktest() {
        if (level != Level.ADEQUATE && !material) {
            return "The checks find a fault in the " + (level == Level.INADEQUATE ? "forecasts" : "intervals")
                    + ", but a simple correction would have gained next to nothing.";
        }
        return switch (level) {
            case ADEQUATE -> "The checks find nothing unusual for a sound forecaster.";
            case CAUTION -> "The checks find no fault in the point forecasts, but the intervals cannot be trusted.";
            case INADEQUATE -> "Part of the errors could have been foreseen, so the forecasts can be improved.";
        };
    }

    private String meaningOfLevel() {
        if (ofBacktest && pValue.isPresent()) {
            return meaningForBacktest();
        }
        if (unsuitable) {
            return "This kind of model does not suit the values that the series can take.";
        }
        if (level != Level.ADEQUATE && !material) {
            return "The model is good enough to use. The checks find "
                    + (level == Level.INADEQUATE
                            ? "a pattern in its errors"
                            : "that its errors do not vary quite as assumed")
                    + ", but a repair would gain next to nothing.";
        }
        return switch (level) {
            case ADEQUATE ->
                pValue.isPresent()
                        ? "The checks find nothing unusual for a correct model."
                        : "The model was not tested: none of the checks that decide the verdict was run.";
            case CAUTION -> "The errors do not vary as the model assumes, so its intervals may mislead.";
            case INADEQUATE -> "The model's errors hold a pattern that a better model could forecast.";
        };
    }

    @Override
    public String toString() {
        return level.name().toLowerCase(Locale.ROOT);
    }

    /** The three answers, from best to worst. */
    public enum Level {
        /** No check objects once their number is allowed for. */
        ADEQUATE,
        /** The only checks that object are of assumptions, such as normality or a constant variance. */
        CAUTION,
        /** Linear dependence is left, or this kind of model does not suit the values. */
        INADEQUATE
    }
}
