package dev.residua.cli;

import dev.residua.core.series.TimeSeries;
import dev.residua.io.X13Spec;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One series that has yet to be read, so that a fault in it does not stop a batch.
 *
 * @param rows a measure of its memory
 * @param reader reads it, and is given where its notes go
 */
record Input(String name, int rows, Function<Consumer<String>, Loaded> reader) {
    /** A series with the name of its input, and the spec that it came from if it did. */
    record Loaded(String name, TimeSeries series, @Nullable X13Spec spec) {}
}
