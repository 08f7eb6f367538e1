package dev.residua.core.score;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Root;
import java.util.List;
import java.util.Optional;

/** Signs that a fit is not to be trusted, or is differenced more or less than it should be. */
public final class Doubts {
    /** In standard deviations. */
    private static final double ZERO = 1e-4;

    private Doubts() {}

    /** Returns why a fit is doubtful, if it is. A root at 1 casts no doubt on the orders, only on the differences. */
    public static Optional<String> about(FittedModel model) {
        if (!model.converged()) {
            return Optional.of("did not converge");
        }
        ArimaProcess process = model.process();
        if (cancel(process, ArmaFactor.AR, ArmaFactor.MA) || cancel(process, ArmaFactor.SAR, ArmaFactor.SMA)) {
            return Optional.of("AR and MA roots nearly cancel");
        }
        for (ArmaFactor factor : ArmaFactor.values()) {
            for (Root root : Root.of(process, factor)) {
                if (root.modulus() > Policy.ROOT_ON_CIRCLE && !root.isPositive()) {
                    return Optional.of(factor + " root at the unit circle");
                }
            }
        }
        return Optional.empty();
    }

    /** Returns whether the terms undo a difference outright, or imitate a drift with two roots that offset each other near 1. */
    public static boolean rebuildsOtherDifferences(FittedModel model) {
        return !model.process().hasRootsOutside(ArmaFactor.MA, 1 / Policy.ROOT_ON_CIRCLE)
                || (hasRootNearOne(model, ArmaFactor.AR) && hasRootNearOne(model, ArmaFactor.MA));
    }

    /** Returns whether an AR root imitates a difference or, for the MA factor, whether one undoes a difference. */
    public static boolean hasRootNearOne(FittedModel model, ArmaFactor factor) {
        return Root.of(model.process(), factor).stream()
                .anyMatch(root -> Math.hypot(root.real() - 1, root.imaginary()) < 1 - Policy.ROOT_NEAR_ONE);
    }

    /**
     * Returns whether AR roots make up two differences: a pair that is all but 1 or, beside a seasonal difference, one that
     * lasts many seasons.
     */
    public static boolean carriesSlope(FittedModel model) {
        int atOne = Root.of(model.process(), ArmaFactor.AR).stream()
                .filter(root -> root.real() > Policy.ROOT_ON_CIRCLE)
                .mapToInt(root -> root.imaginary() == 0 ? 1 : 2)
                .sum();
        if (atOne > 1) {
            return true;
        }
        return model.spec().seasonalDifferences() > 0
                && Root.of(model.process(), ArmaFactor.AR).stream()
                        .anyMatch(root -> root.real() > 0
                                && Math.pow(root.real(), model.series().period()) > Policy.LEFT_AFTER_A_SEASON);
    }

    /** Takes residuals in standard deviations, and returns whether too many are zero for their variance to be modelled. */
    public static boolean areOftenZero(double[] scaled) {
        int known = 0;
        int zeros = 0;
        for (double z : scaled) {
            known += Double.isNaN(z) ? 0 : 1;
            zeros += Math.abs(z) < ZERO ? 1 : 0;
        }
        return zeros > Policy.MOST_ZERO_RESIDUALS * known;
    }

    private static boolean cancel(ArimaProcess process, ArmaFactor ar, ArmaFactor ma) {
        List<Root> others = Root.of(process, ma);
        return !others.isEmpty()
                && Root.of(process, ar).stream()
                        .anyMatch(root ->
                                others.stream().anyMatch(other -> root.distanceTo(other) < Policy.CANCELLING_ROOTS));
    }
}
