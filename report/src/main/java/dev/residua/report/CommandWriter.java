package dev.residua.report;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Span;
import java.util.Optional;

/**
 * Writes the command that fits another model to the series of a report. A program that has a command line gives one to
 * {@link Report#withCommands}, so that its readers can paste each piece of advice.
 *
 * @since 1.2.0
 */
@FunctionalInterface
public interface CommandWriter {
    /**
     * Returns the command, on one line and quoted for the reader's shell.
     *
     * @param model the model to fit
     * @param span the part of the report's series to fit it to, if that is not the whole series
     * @return nothing if no command can do it; the report then shows the options that change the model
     */
    Optional<String> commandFor(ModelSpec model, Optional<Span> span);
}
