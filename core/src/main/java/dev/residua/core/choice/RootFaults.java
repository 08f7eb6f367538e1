package dev.residua.core.choice;

import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import java.util.Arrays;

/** Signs, in the roots of the regular AR and MA factors, that a model is larger or more differenced than it should be. */
final class RootFaults {
    private static final double ON_THE_CIRCLE = 1.01;
    private static final double CANCELLING = 0.1;
    private static final double NEAR_ONE = 0.1;
    private static final double LEFT_AFTER_A_SEASON = 0.7;

    private RootFaults() {}

    /** Returns whether an MA root lies on the unit circle, or nearly cancels an AR root. */
    static boolean arePresentIn(ArimaProcess process) {
        double[][] movingAverage = inverseRoots(process, ArmaFactor.MA);
        return !process.hasRootsOutside(ArmaFactor.MA, ON_THE_CIRCLE)
                || (movingAverage.length > 0
                        && Arrays.stream(inverseRoots(process, ArmaFactor.AR))
                                .anyMatch(ar -> Arrays.stream(movingAverage)
                                        .anyMatch(ma -> Math.hypot(ar[0] - ma[0], ar[1] - ma[1]) < CANCELLING)));
    }

    /** Returns whether an AR root is so near 1 that it imitates a difference. */
    static boolean imitatesDifference(ArimaProcess process) {
        return hasRootNearOne(process, ArmaFactor.AR);
    }

    /** Returns whether, beside a seasonal difference, an AR root lasts so many seasons that it acts as a second one. */
    static boolean carriesSlope(FittedModel model) {
        return model.spec().seasonalDifferences() > 0
                && Arrays.stream(inverseRoots(model.process(), ArmaFactor.AR))
                        .anyMatch(root ->
                                root[0] > 0 && Math.pow(root[0], model.series().period()) > LEFT_AFTER_A_SEASON);
    }

    /** Returns whether an MA root is so near 1 that it undoes a difference. */
    static boolean undoesDifference(ArimaProcess process) {
        return hasRootNearOne(process, ArmaFactor.MA);
    }

    private static boolean hasRootNearOne(ArimaProcess process, ArmaFactor factor) {
        return Arrays.stream(inverseRoots(process, factor))
                .anyMatch(root -> Math.hypot(root[0] - 1, root[1]) < NEAR_ONE);
    }

    private static double[][] inverseRoots(ArimaProcess process, ArmaFactor factor) {
        double[] coefficients = process.coefficients(factor);
        return coefficients.length == 0 ? new double[0][] : Polynomials.inverseRoots(factor.polynomial(coefficients));
    }
}
