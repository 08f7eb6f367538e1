package dev.residua.overfitting.search;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import dev.residua.overfitting.terms.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The models that a search may try.
 *
 * @param base everything but the orders
 * @param limits the largest order of each factor
 * @param mayDrift whether the search decides on a drift
 */
record Grid(ModelSpec base, Map<ArmaFactor, Integer> limits, boolean mayDrift) {
    private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}};

    int limit(ArmaFactor factor) {
        return limits.getOrDefault(factor, 0);
    }

    int size() {
        return limits.values().stream().reduce(1, (product, limit) -> product * (limit + 1));
    }

    /** Returns the model with p, q, P and Q, each cut to its range. */
    ModelSpec at(boolean drift, int... orders) {
        ModelSpec spec = mayDrift ? base.withDrift(drift) : base;
        for (ArmaFactor factor : ArmaFactor.values()) {
            int order = Math.max(leastOrder(factor), Math.min(orders[factor.ordinal()], limit(factor)));
            // Coming down from the limit frees the zeros that this order lacks.
            spec = spec.withOrder(factor, Math.max(limit(factor), spec.order(factor)))
                    .withOrder(factor, order);
        }
        return Terms.trimmed(spec);
    }

    /** A model without a term holds it at zero, so only one that is fixed at another value must stay. */
    private int leastOrder(ArmaFactor factor) {
        int order = limit(factor);
        while (order > 0 && base.fixed().getOrDefault(factor.coefficientName(order), 0.0) == 0) {
            order--;
        }
        return order;
    }

    ModelSpec largest() {
        return at(false, limit(ArmaFactor.AR), limit(ArmaFactor.MA), limit(ArmaFactor.SAR), limit(ArmaFactor.SMA));
    }

    /** Returns a small model with which to settle the transform and the drift. */
    ModelSpec pilot(boolean drift) {
        return at(
                drift,
                base.differences() == 0 ? 2 : 0,
                base.differences() == 0 ? 0 : 1,
                base.seasonalDifferences() == 0 ? 1 : 0,
                base.seasonalDifferences() == 0 ? 0 : 1);
    }

    List<ModelSpec> all(boolean drift) {
        List<ModelSpec> specs = new ArrayList<>();
        for (int cell = 0; cell < size(); cell++) {
            int[] orders = new int[ArmaFactor.values().length];
            int rest = cell;
            for (ArmaFactor factor : ArmaFactor.values()) {
                orders[factor.ordinal()] = rest % (limit(factor) + 1);
                rest /= limit(factor) + 1;
            }
            specs.add(at(drift, orders));
        }
        return specs;
    }

    /** Returns where a stepwise search begins: no terms, pure AR and pure MA. */
    List<ModelSpec> starts(boolean drift) {
        return List.of(at(drift, 0, 0, 0, 0), at(drift, 1, 0, 1, 0), at(drift, 0, 1, 0, 1), at(drift, 2, 0, 0, 1));
    }

    /** Returns the models one step away in the regular or in the seasonal orders, or in the drift. */
    List<ModelSpec> around(ModelSpec spec) {
        int p = spec.order(ArmaFactor.AR);
        int q = spec.order(ArmaFactor.MA);
        int seasonalP = spec.order(ArmaFactor.SAR);
        int seasonalQ = spec.order(ArmaFactor.SMA);
        List<ModelSpec> specs = new ArrayList<>();
        for (int[] step : STEPS) {
            specs.add(at(spec.hasDrift(), p + step[0], q + step[1], seasonalP, seasonalQ));
            specs.add(at(spec.hasDrift(), p, q, seasonalP + step[0], seasonalQ + step[1]));
        }
        specs.add(at(!spec.hasDrift(), p, q, seasonalP, seasonalQ));
        return specs;
    }

    @Override
    public String toString() {
        return "p ≤ " + limit(ArmaFactor.AR) + ", q ≤ " + limit(ArmaFactor.MA)
                + (limit(ArmaFactor.SAR) + limit(ArmaFactor.SMA) == 0
                        ? ""
                        : ", P ≤ " + limit(ArmaFactor.SAR) + ", Q ≤ " + limit(ArmaFactor.SMA));
    }
}
