package dev.residua.overfitting.terms;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.OptionalDouble;

/** One ARMA coefficient, such as the ninth of the autoregressive factor. */
public record Term(ArmaFactor factor, int order) {
    public String name() {
        return factor.coefficientName(order);
    }

    public int lag(int period) {
        return factor.isSeasonal() ? order * period : order;
    }

    /** Returns its fixed value, which is zero beyond the model's order, or nothing if it is estimated. */
    OptionalDouble heldIn(ModelSpec spec) {
        Double value =
                order > spec.order(factor) ? Double.valueOf(0) : spec.fixed().get(name());
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value + 0.0);
    }

    public ModelSpec addTo(ModelSpec spec) {
        return spec.withTerm(factor, order);
    }

    public ModelSpec dropFrom(ModelSpec spec) {
        ModelSpec smaller = spec.withFixed(name(), 0);
        // Fixed coefficients are printed in the order of fixing, so the later lags are fixed again.
        for (int later = order + 1; later <= spec.order(factor); later++) {
            String name = factor.coefficientName(later);
            Double value = spec.fixed().get(name);
            smaller = value == null ? smaller : smaller.withFree(name).withFixed(name, value);
        }
        return Terms.trimmed(smaller);
    }
}
