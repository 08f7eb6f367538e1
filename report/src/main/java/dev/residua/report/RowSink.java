package dev.residua.report;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An output that takes the table of {@link Format#CSV} as typed cells, to store it in another form. Given one of these,
 * {@link Report#write} and a {@link BatchWriter} add their rows to it and append no text.
 *
 * @since 1.2.0
 */
public interface RowSink extends Appendable {
    /**
     * Takes the next row. The first one names the columns.
     *
     * @param cells each is null if it is empty, or else a {@code String}, {@code Long}, {@code Double} or
     *     {@code Boolean}; text is as the user gave it, without the guard against formulas that CSV has
     * @throws IOException if the row cannot be stored
     */
    void addRow(List<@Nullable Object> cells) throws IOException;
}
