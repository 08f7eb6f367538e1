package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.shocks.Garch;
import dev.residua.core.shocks.LogLinear;
import dev.residua.core.shocks.ShockFit;
import java.util.Map;

/** Which coefficients belong to a model's shocks, and which values they may be given. */
final class ShockNames {
    private ShockNames() {}

    static boolean has(ModelSpec spec, String name) {
        return isOfVariance(spec, name) || isOfDistribution(spec, name);
    }

    static boolean isOfDistribution(ModelSpec spec, String name) {
        return spec.shocks() == Shocks.COUNTS
                ? CountModel.NAMES.contains(name)
                : spec.shocks() == Shocks.T && name.equals(ShockFit.DF);
    }

    static boolean isOfVariance(ModelSpec spec, String name) {
        return spec.variance().kind() == Variance.Kind.GARCH
                ? Garch.NAMES.contains(name)
                : spec.modelsShocks() && spec.shocks() != Shocks.COUNTS && name.startsWith(LogLinear.LEVEL);
    }

    static void requireValid(ModelSpec spec, Map<String, Double> given) {
        if (spec.shocks() == Shocks.T && given.getOrDefault(ShockFit.DF, 3.0) <= 2) {
            throw new ResiduaException("df must be above 2, or the shocks have no variance");
        }
        if (spec.shocks() == Shocks.COUNTS) {
            CountModel.requireValid(spec, given);
        }
        // An estimate on its limit may lie a rounding error beyond it.
        double alpha = given.getOrDefault("alpha1", 0.0);
        double beta = given.getOrDefault("beta1", 0.0);
        if (spec.variance().kind() == Variance.Kind.GARCH
                && (given.getOrDefault("omega", 1.0) <= 0 || Math.min(alpha, beta) < -1e-8 || alpha + beta > 1)) {
            throw new ResiduaException(
                    "GARCH needs omega above 0, and alpha1 and beta1 of 0 or more that add up to at most 1");
        }
    }
}
