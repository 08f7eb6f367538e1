package dev.residua.core.check;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.model.ModelSpec;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a check suggests doing about its finding: words, and where possible the model to fit instead. Immutable.
 *
 * @since 1.0
 */
public final class Remedy {
    private final Cause cause;
    private final String causeId;
    private final Stage stage;
    private final String text;
    private final @Nullable ModelSpec model;
    private final @Nullable Gain gain;
    private final OptionalInt start;
    private final OptionalDouble laterGain;

    private Remedy(
            Cause cause,
            String causeId,
            Stage stage,
            String text,
            @Nullable ModelSpec model,
            @Nullable Gain gain,
            OptionalInt start,
            OptionalDouble laterGain) {
        this.cause = cause;
        this.causeId = causeId;
        this.stage = stage;
        this.text = text;
        this.model = model;
        this.gain = gain;
        this.start = start;
        this.laterGain = laterGain;
    }

    /** Returns a remedy in words: a sentence or two that say what to do and why. */
    public static Remedy of(Cause cause, String text) {
        return new Remedy(
                cause, cause.id(), cause.stage(), text, null, null, OptionalInt.empty(), OptionalDouble.empty());
    }

    /**
     * Returns a remedy for a cause that {@link Cause} does not list. Remedies with the same id, from any checks, are
     * rivals for one piece of advice.
     *
     * @param causeId lower-case words joined by hyphens, such as {@code omitted-paydays}; reports show them as the heading
     * @param stage when {@code improve} tries it
     * @since 1.1
     */
    public static Remedy of(String causeId, Stage stage, String text) {
        Cause listed = Arrays.stream(Cause.values())
                .filter(cause -> cause.id().equals(causeId))
                .findFirst()
                .orElse(Cause.OTHER);
        return new Remedy(
                listed,
                CheckInfo.requireId(causeId),
                stage,
                text,
                null,
                null,
                OptionalInt.empty(),
                OptionalDouble.empty());
    }

    /** Returns this remedy with the model that applies it. */
    public Remedy withModel(ModelSpec model) {
        return new Remedy(cause, causeId, stage, text, model, gain, start, laterGain);
    }

    /**
     * Returns this remedy as one that shortens the series, to begin at this 0-based index. Give it no model: the advice
     * keeps the present one, less the regressors that the cut leaves without a date.
     *
     * @since 1.1
     */
    public Remedy withStart(int index) {
        checkArgument(index > 0, "a shorter series starts after index 0");
        return new Remedy(cause, causeId, stage, text, model, gain, OptionalInt.of(index), laterGain);
    }

    /**
     * Returns this remedy with the evidence for it, by which rival causes are ranked.
     *
     * @param logLikelihood how much the log-likelihood would rise; z²/2 will do for a score test
     * @param parameters how many parameters that takes
     * @param candidates how many alternatives were searched for each parameter, such as lags or dates; at least 1
     */
    public Remedy withGain(double logLikelihood, int parameters, int candidates) {
        checkArgument(candidates >= 1, "there is at least one candidate");
        return new Remedy(
                cause,
                causeId,
                stage,
                text,
                model,
                Double.isNaN(logLikelihood) ? null : new Gain(logLikelihood, parameters, candidates),
                start,
                laterGain);
    }

    /**
     * Returns this remedy for a backtest with what it gained on origins that came after those it was fitted to.
     *
     * @param share the fall in the root mean squared error or, unless the check's role is {@link Role#DEPENDENCE}, in the
     *     interval score: 0.05 is 5%. {@code NaN} if it could not be measured.
     * @since 1.2.0
     */
    public Remedy withLaterGain(double share) {
        OptionalDouble measured = Double.isFinite(share) ? OptionalDouble.of(share) : OptionalDouble.empty();
        return new Remedy(cause, causeId, stage, text, model, gain, start, measured);
    }

    /**
     * Returns what {@link #withLaterGain} stated.
     *
     * @since 1.2.0
     */
    public OptionalDouble laterGain() {
        return laterGain;
    }

    /** Returns the cause that this remedy addresses. */
    public Cause cause() {
        return cause;
    }

    /**
     * Returns the cause as a plugin named it or, for a listed one, its name in the form {@code arma-term}.
     *
     * @since 1.1
     */
    public String causeId() {
        return causeId;
    }

    /**
     * Returns when it is applied.
     *
     * @since 1.1
     */
    public Stage stage() {
        return stage;
    }

    /** Returns what to do and why. */
    public String text() {
        return text;
    }

    /** Returns the model to fit instead, if the remedy is a change of model. */
    public Optional<ModelSpec> model() {
        return Optional.ofNullable(model);
    }

    /**
     * Returns the index at which the series should begin, if the remedy is to shorten it.
     *
     * @since 1.1
     */
    public OptionalInt start() {
        return start;
    }

    /**
     * Returns the gain less ½ ln n + ln(candidates) for each parameter, if a gain was stated: roughly the log of the
     * Bayes factor in favour of the remedy, for n residuals.
     */
    public OptionalDouble support(int n) {
        return gain == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        gain.logLikelihood - gain.parameters * (Math.log(n) / 2 + Math.log(gain.candidates)));
    }

    /**
     * Returns the log-likelihood that the search behind this remedy would find by chance: ln(candidates) for each
     * parameter, or 0 if no gain was stated.
     *
     * @since 1.2.0
     */
    public double searchCost() {
        return gain == null ? 0 : Math.max(0, gain.parameters) * Math.log(gain.candidates);
    }

    @Override
    public String toString() {
        return text;
    }

    private record Gain(double logLikelihood, int parameters, int candidates) {}
}
