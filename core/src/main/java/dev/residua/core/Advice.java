package dev.residua.core;

import dev.residua.core.advice.Prescription;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Span;
import java.util.List;
import java.util.Optional;

/**
 * The best remedy for one cause. Immutable.
 *
 * @since 1.0
 */
public final class Advice {
    private final Prescription prescription;

    Advice(Prescription prescription) {
        this.prescription = prescription;
    }

    /** Returns the cause. */
    public Cause cause() {
        return prescription.remedy().cause();
    }

    /**
     * Returns the cause as {@link Remedy#causeId()} names it, which tells a plugin's own causes apart.
     *
     * @since 1.1
     */
    public String causeId() {
        return prescription.remedy().causeId();
    }

    /** Returns what to do and why. */
    public String text() {
        return prescription.remedy().text();
    }

    /** Returns the model to fit instead, if the advice is a change of model. */
    public Optional<ModelSpec> model() {
        return prescription.remedy().model();
    }

    /**
     * Returns the span to cut the series to before fitting that model, if the advice is to shorten it.
     *
     * @since 1.1
     */
    public Optional<Span> span() {
        return prescription.span();
    }

    /**
     * Returns what following it is worth. That is unknown for a remedy that can be neither fitted nor judged by its
     * likelihood, and for a step of {@code improve}, which has evidence of its own.
     *
     * @since 1.1
     */
    public Optional<Gain> gain() {
        return prescription.worth().map(Gain::new);
    }

    /** Returns the options that give that model and span when appended to the command line. */
    public Optional<String> options() {
        return Optional.of(prescription.options()).filter(options -> !options.isEmpty());
    }

    /** Returns the id of the check that suggested it. */
    public String checkId() {
        return prescription.checkId();
    }

    /** Returns the ids of the failed checks that this cause accounts for. No check is listed under two causes. */
    public List<String> explains() {
        return prescription.explains();
    }

    @Override
    public String toString() {
        return text();
    }
}
