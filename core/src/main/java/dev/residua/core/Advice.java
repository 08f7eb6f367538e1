package dev.residua.core;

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
    private final Remedy remedy;
    private final String checkId;
    private final String options;
    private final List<String> explains;
    private final Optional<Span> span;
    private final Optional<Gain> gain;

    Advice(Remedy remedy, String checkId, String options, List<String> explains) {
        this(remedy, checkId, options, explains, Optional.empty(), Optional.empty());
    }

    Advice(
            Remedy remedy,
            String checkId,
            String options,
            List<String> explains,
            Optional<Span> span,
            Optional<Gain> gain) {
        this.span = span;
        this.gain = gain;
        this.remedy = remedy;
        this.checkId = checkId;
        this.options = options;
        this.explains = List.copyOf(explains);
    }

    /** Returns the cause. */
    public Cause cause() {
        return remedy.cause();
    }

    /**
     * Returns the cause as {@link Remedy#causeId()} names it, which tells a plugin's own causes apart.
     *
     * @since 1.1
     */
    public String causeId() {
        return remedy.causeId();
    }

    /** Returns what to do and why. */
    public String text() {
        return remedy.text();
    }

    /** Returns the model to fit instead, if the advice is a change of model. */
    public Optional<ModelSpec> model() {
        return remedy.model();
    }

    /**
     * Returns the span to cut the series to before fitting that model, if the advice is to shorten it.
     *
     * @since 1.1
     */
    public Optional<Span> span() {
        return span;
    }

    /**
     * Returns what following it is worth. That is unknown for a remedy that can be neither fitted nor judged by its
     * likelihood, and for a step of {@code improve}, which has evidence of its own.
     *
     * @since 1.1
     */
    public Optional<Gain> gain() {
        return gain;
    }

    /** Returns the options that give that model and span when appended to the command line. */
    public Optional<String> options() {
        return options.isEmpty() ? Optional.empty() : Optional.of(options);
    }

    /** Returns the id of the check that suggested it. */
    public String checkId() {
        return checkId;
    }

    /** Returns the ids of the failed checks that this cause accounts for. No check is listed under two causes. */
    public List<String> explains() {
        return explains;
    }

    @Override
    public String toString() {
        return text();
    }
}
