package dev.residua.report.effects;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.report.effects.Size.Unit;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Takes an effect from the transformed scale back to that of the data. */
final class Scale {
    /** Below this share of the average level, a change in per cent would be huge and would say little. */
    private static final double LEAST_BASE_FOR_PERCENT = 0.2;

    private final Transform transform;
    private final double[] transformed;
    private final double average;
    private final Unit unitOfData;
    private final double leastLevel;

    Scale(FittedModel model) {
        transform = model.spec().transform();
        transformed = transform.apply(model.series());
        average = Arrays.stream(transformed).filter(Double::isFinite).average().orElse(0);
        boolean arePercentages = model.series().isPercentages()
                || (transform.isLogit() && transform.invert(Double.POSITIVE_INFINITY) == 100);
        unitOfData = arePercentages ? Unit.PERCENTAGE_POINTS : Unit.DATA;
        leastLevel = model.spec().shocks() == Shocks.COUNTS ? 0 : Double.NEGATIVE_INFINITY;
    }

    /** Returns whether one and the same coefficient means a larger or smaller effect as the level changes. */
    boolean dependsOnLevel() {
        return transform.power() != 0 && transform.power() != 1;
    }

    /** Returns the average of the transformed values. */
    double level() {
        return average;
    }

    /** Returns the average of some transformed values, or that of all if none of these was observed. */
    double level(IntStream indices) {
        return indices.filter(t -> t >= 0 && t < transformed.length)
                .mapToDouble(t -> transformed[t])
                .filter(Double::isFinite)
                .average()
                .orElse(average);
    }

    Size change(Estimate effect) {
        return change(effect, average);
    }

    /** Returns the size of an effect that is already part of the values at these indices. */
    Size changeAt(Estimate effect, int... indices) {
        return change(effect, level(Arrays.stream(indices)) - effect.value());
    }

    /** Returns the size of an effect that is added to a base, which is on the transformed scale too. */
    Size change(Estimate effect, double base) {
        return change(effect, change -> base);
    }

    /** Returns the size of a steady change that is half done at the given level. */
    Size changeAround(Estimate effect, double middle) {
        return change(effect, change -> middle - change / 2);
    }

    private Size change(Estimate effect, DoubleUnaryOperator baseOf) {
        if (transform.power() == 1) {
            return converted(effect, DoubleUnaryOperator.identity(), unitOfData);
        }
        if (transform.power() == 0) {
            return converted(effect, change -> 100 * Math.expm1(change), Unit.PERCENT);
        }
        DoubleUnaryOperator before = change -> transform.invert(baseOf.applyAsDouble(change));
        DoubleUnaryOperator difference =
                change -> transform.invert(baseOf.applyAsDouble(change) + change) - before.applyAsDouble(change);
        double least = LEAST_BASE_FOR_PERCENT * transform.invert(average);
        if (transform.isLogit() || !(before.applyAsDouble(effect.value()) > least)) {
            return converted(effect, difference, unitOfData);
        }
        return converted(
                effect, change -> 100 * difference.applyAsDouble(change) / before.applyAsDouble(change), Unit.PERCENT);
    }

    /** Returns a level, and not a change of one. */
    Size inverse(Estimate level) {
        return converted(level, value -> Math.max(leastLevel, transform.invert(value)), Unit.DATA);
    }

    private static Size converted(Estimate effect, DoubleUnaryOperator convert, Unit unit) {
        return new Size(
                convert.applyAsDouble(effect.value()),
                convert.applyAsDouble(effect.lower()),
                convert.applyAsDouble(effect.upper()),
                unit,
                effect.fixed());
    }
}
