package dev.residua.overfitting.terms;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The ARMA coefficients of a specification, one by one. */
public final class Terms {
    private Terms() {}

    /** Returns the estimated coefficients of every factor. */
    public static List<Term> free(ModelSpec spec) {
        List<Term> terms = new ArrayList<>();
        for (ArmaFactor factor : ArmaFactor.values()) {
            terms.addAll(free(spec, factor));
        }
        return terms;
    }

    public static List<Term> free(ModelSpec spec, ArmaFactor factor) {
        List<Term> terms = new ArrayList<>();
        for (int order = 1; order <= spec.order(factor); order++) {
            if (spec.fixed().isEmpty() || !spec.fixed().containsKey(factor.coefficientName(order))) {
                terms.add(new Term(factor, order));
            }
        }
        return terms;
    }

    /** Returns whether each ARMA coefficient of the larger model is free, or held where the smaller holds it. */
    public static boolean areNested(ModelSpec smaller, ModelSpec larger) {
        for (ArmaFactor factor : ArmaFactor.values()) {
            for (int order = 1; order <= Math.max(smaller.order(factor), larger.order(factor)); order++) {
                Term term = new Term(factor, order);
                OptionalDouble held = term.heldIn(larger);
                if (held.isPresent() && !held.equals(term.heldIn(smaller))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the same model without the last coefficients of a factor where they are fixed at zero. */
    public static ModelSpec trimmed(ModelSpec spec) {
        ModelSpec trimmed = spec;
        for (ArmaFactor factor : ArmaFactor.values()) {
            int order = spec.order(factor);
            while (order > 0 && new Term(factor, order).heldIn(spec).orElse(1) == 0) {
                trimmed = trimmed.withOrder(factor, --order);
            }
        }
        return trimmed;
    }
}
