package dev.residua.overfitting;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.RegressorProvider;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A model for a {@link ModelComparison}, with the span that it is fitted to. Immutable.
 *
 * @since 1.2.0
 */
public final class ComparedModel {
    /** Quoted names are matched too, so that the word is not found inside one. */
    private static final Pattern SPAN = Pattern.compile("\"[^\"]*+\"|(?<=[\\s,)])span=([^\\s,]*\\.\\.[^\\s,]*)");

    private final ModelSpec spec;
    private final @Nullable Span span;

    private ComparedModel(ModelSpec spec, @Nullable Span span) {
        this.spec = spec;
        this.span = span;
    }

    /** Returns a model that is fitted to the whole series. */
    public static ComparedModel of(ModelSpec spec) {
        return new ComparedModel(spec, null);
    }

    /**
     * Reads a model as {@link ModelSpec#parse} does, with an optional word such as {@code span=1955..}.
     *
     * @throws ResiduaException if the model or the span cannot be read, or there are two spans
     */
    public static ComparedModel parse(String text, Iterable<RegressorProvider> providers) {
        Matcher words = SPAN.matcher(text);
        Span span = null;
        String rest = text;
        while (words.find()) {
            if (words.group(1) == null) {
                continue;
            }
            if (span != null) {
                throw new ResiduaException("the model '" + text + "' has two spans");
            }
            span = Span.parse(words.group(1));
            rest = text.substring(0, words.start()) + text.substring(words.end());
        }
        return new ComparedModel(ModelSpec.parse(rest, providers), span);
    }

    /** Returns this model fitted to a part of the series. Positions in its regressors count from the start of that part. */
    public ComparedModel withSpan(Span span) {
        return new ComparedModel(spec, span);
    }

    /** Returns another model with the same span. */
    public ComparedModel withSpec(ModelSpec spec) {
        return new ComparedModel(spec, span);
    }

    /** Returns the model. */
    public ModelSpec spec() {
        return spec;
    }

    /**
     * Returns the part of a series that the model is fitted to.
     *
     * @throws ResiduaException if the span holds none of it
     */
    public TimeSeries cut(TimeSeries series) {
        return span == null ? series : span.cut(series);
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return spec + (span == null ? "" : " span=" + span);
    }
}
