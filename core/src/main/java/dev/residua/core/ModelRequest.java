package dev.residua.core;

import dev.residua.core.choice.Brief;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * What is stated about a model, and which parts of it {@link Diagnostics#choose(TimeSeries, ModelRequest)} is to decide.
 * Regressors, fixed coefficients, a mean and a method that are stated are always kept. Immutable.
 *
 * @since 1.1
 */
public final class ModelRequest {
    private final ModelSpec spec;
    private final Set<Part> open;

    private ModelRequest(ModelSpec spec, EnumSet<Part> open) {
        this.spec = spec;
        this.open = Collections.unmodifiableSet(open);
    }

    /** Leaves everything open. */
    public static ModelRequest automatic() {
        return automatic(ModelSpec.arima(0, 0, 0));
    }

    /**
     * Leaves open whatever {@code base} does not state. Its orders and differences are ignored. To insist on no
     * transform, no drift or plain Gaussian shocks, follow with {@link #keeping}.
     */
    public static ModelRequest automatic(ModelSpec base) {
        EnumSet<Part> open = EnumSet.allOf(Part.class);
        if (!base.transform().equals(Transform.none())) {
            open.remove(Part.TRANSFORM);
        }
        if (base.hasDrift() || base.statesMean()) {
            open.remove(Part.DRIFT);
        }
        if (base.modelsShocks()) {
            open.remove(Part.SHOCKS);
        }
        return new ModelRequest(base, open);
    }

    /** Asks for just this model. */
    public static ModelRequest of(ModelSpec spec) {
        return new ModelRequest(spec, EnumSet.noneOf(Part.class));
    }

    /** Returns this request with a part left open. */
    public ModelRequest choosing(Part part) {
        EnumSet<Part> more = EnumSet.of(part);
        more.addAll(open);
        return new ModelRequest(spec, more);
    }

    /** Returns this request with a part as {@link #spec()} has it. */
    public ModelRequest keeping(Part part) {
        EnumSet<Part> fewer = EnumSet.noneOf(Part.class);
        fewer.addAll(open);
        fewer.remove(part);
        return new ModelRequest(spec, fewer);
    }

    /** Returns what is stated. */
    public ModelSpec spec() {
        return spec;
    }

    /** Returns whether a part is left open. */
    public boolean isOpen(Part part) {
        return open.contains(part);
    }

    Brief brief() {
        return new Brief(
                spec,
                isOpen(Part.TRANSFORM),
                isOpen(Part.ORDERS),
                isOpen(Part.DRIFT),
                isOpen(Part.REGRESSORS),
                isOpen(Part.SHOCKS),
                isOpen(Part.VALUES));
    }

    @Override
    public String toString() {
        return open.isEmpty() ? spec.toString() : spec + ", choosing " + open;
    }

    /** A part of a model that can be chosen. Later releases may add parts. */
    public enum Part {
        /** Logs or none. */
        TRANSFORM,
        /** The differences, and the AR and MA orders. */
        ORDERS,
        /** Whether a series that is differenced once has a drift. */
        DRIFT,
        /** Further regressors that the checks propose, such as outliers and calendar effects. */
        REGRESSORS,
        /** A changing variance and heavy tails. */
        SHOCKS,
        /**
         * Closed times, and whether the series is a running total. Counts also need {@link #SHOCKS} open, and a logit
         * {@link #TRANSFORM}.
         *
         * @since 1.2.0
         */
        VALUES
    }
}
