package dev.residua.core;

import dev.residua.core.calibration.Judgement;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The one answer that all checks give together. Immutable.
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

    /** Returns the answer. */
    public Level level() {
        return level;
    }

    /**
     * Returns the chance that a correct model gives evidence this strong in any check. It is absent if no check that
     * bears on the verdict could run, and then {@link Level#ADEQUATE} means only that nothing objected.
     */
    public OptionalDouble pValue() {
        return pValue;
    }

    /**
     * Returns the checks that should have had a say but failed: by id or, if one could not even be loaded, by the name
     * of its class or plugin. Unless this is empty, the verdict may be better than the model deserves.
     *
     * @since 1.1
     */
    public List<String> lostChecks() {
        return lostChecks;
    }

    /**
     * Returns whether what was found matters, where the {@link #level()} says only that it is real. It is false for an
     * adequate model, and where every fault has a {@linkplain Gain#isNegligible() negligible} gain. A fault whose size could
     * not be measured counts as material.
     *
     * @since 1.2.0
     */
    public boolean isMaterial() {
        return material;
    }

    /** Returns what the verdict means, in one plain sentence, and in a second which checks it lost, if any. */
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
                    + (level == Level.INADEQUATE ? "a pattern in its errors"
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
        /** Only normality, variance or outliers object. */
        CAUTION,
        /** Linear dependence is left, or this kind of model does not suit the values. */
        INADEQUATE
    }
}
