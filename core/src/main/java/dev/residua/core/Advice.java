package dev.residua.core;

import dev.residua.core.advice.Prescription;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Span;
import java.util.List;
import java.util.Optional;

/**
 * The best remedy for one cause of failed checks. It always has a {@linkplain #text() text}, and it has a
 * {@linkplain #model() model} if it can be applied. It comes from {@link Diagnosis#advice()}, and is immutable.
 *
 * <p>This example follows the first piece of advice on a model of a {@code TimeSeries} named {@code series}:
 *
 * <pre>{@code
 * Diagnostics diagnostics = Diagnostics.discover().withReplicates(0);
 * ModelSpec withoutLogs = ModelSpec.arima(0, 1, 1).withSeasonal(0, 1, 1);
 * Advice first = diagnostics.run(series, withoutLogs).advice().get(0);
 * System.out.println(first.text());
 * if (first.model().isPresent()) {
 *     TimeSeries part = first.span().map(span -> span.cut(series)).orElse(series);
 *     System.out.println(diagnostics.run(part, first.model().get()).verdict());
 * }
 * }</pre>
 *
 * @since 1.0
 */
public final class Advice {
    private final Prescription prescription;

    Advice(Prescription prescription) {
        this.prescription = prescription;
    }

    /**
     * Returns the kind of fault that the advice repairs.
     *
     * @return the cause, which is {@link Cause#OTHER} for one that a plugin defines
     */
    public Cause cause() {
        return prescription.remedy().cause();
    }

    /**
     * Returns the name of the cause. Unlike {@link #cause()}, it tells apart the causes that plugins define.
     *
     * @return lower-case words joined by hyphens, as {@link Remedy#causeId()} gives them
     * @since 1.1
     */
    public String causeId() {
        return prescription.remedy().causeId();
    }

    /**
     * Returns what to do and why. The wording may change between releases.
     *
     * @return one or more sentences for a reader
     */
    public String text() {
        return prescription.remedy().text();
    }

    /**
     * Returns the model to fit instead. If there is a {@link #span()}, cut the series to it first.
     *
     * @return the whole new model, or nothing if the advice is not a change of model
     */
    public Optional<ModelSpec> model() {
        return prescription.remedy().model();
    }

    /**
     * Returns the part of the series to keep, if the advice is to shorten it.
     *
     * @return the span, or nothing if the whole series should stay
     * @since 1.1
     */
    public Optional<Span> span() {
        return prescription.span();
    }

    /**
     * Returns what following the advice is worth.
     *
     * @return the gain; or nothing for a remedy that can be neither fitted nor judged by its likelihood, and for a step
     *     of {@link Diagnostics#improve}, which has evidence of its own
     * @since 1.1
     */
    public Optional<Gain> gain() {
        return prescription.worth().map(Gain::new);
    }

    /**
     * Returns the command-line options that apply the advice, when they are appended to those of the model that was
     * checked.
     *
     * @return options such as {@code --transform log}, or nothing if the advice changes neither the model nor the span
     */
    public Optional<String> options() {
        return Optional.of(prescription.options()).filter(options -> !options.isEmpty());
    }

    /**
     * Returns the check that suggested the remedy.
     *
     * @return its id, which {@link Diagnosis#check} accepts
     */
    public String checkId() {
        return prescription.checkId();
    }

    /**
     * Returns the failed checks that this cause accounts for. No check is listed under two causes.
     *
     * @return their ids
     */
    public List<String> explains() {
        return prescription.explains();
    }

    @Override
    public String toString() {
        return text();
    }
}
