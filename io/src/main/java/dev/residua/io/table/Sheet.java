package dev.residua.io.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One table of a file. It is scanned several times, so that nobody has to hold its rows.
 *
 * @since 1.2.0
 */
public interface Sheet {
    /**
     * Gives the rows to the visitor from the top, until it returns false. Empty rows may be left out.
     *
     * @throws dev.residua.core.ResiduaException if the content is damaged or too large
     * @throws IOException if the file cannot be read
     */
    void scan(RowVisitor visitor) throws IOException;

    /** Returns the name by which {@code --sheet} picks this table. It is empty by default. */
    default String name() {
        return "";
    }

    /** Returns false for a sheet that is hidden, and so is read only when it is asked for. */
    default boolean isVisible() {
        return true;
    }

    /** Returns true if the first row is known to name the columns, and every other row to be data. */
    default boolean startsWithHeader() {
        return false;
    }

    /**
     * Gives each cell that is merged with cells below it to the visitor. By default there are none.
     *
     * @throws IOException if the file cannot be read
     */
    default void forEachMerged(MergeVisitor visitor) throws IOException {}

    /** Returns sentences on what a user would not expect, such as columns that were left out. It is asked after a scan. */
    default List<String> notes() {
        return List.of();
    }

    /**
     * Receives rows.
     *
     * @since 1.2.0
     */
    @FunctionalInterface
    interface RowVisitor {
        /**
         * Takes a row, and returns whether to go on.
         *
         * @param number the row's number from 1, as messages should give it
         * @param cells each is null if it is empty, or else a {@code String}, {@code Number}, {@code Boolean},
         *     {@code LocalDate}, {@code LocalTime}, {@code LocalDateTime} or {@code OffsetDateTime}; the list is valid
         *     only during the call
         */
        boolean visit(long number, List<? extends @Nullable Object> cells);
    }

    /**
     * Receives merged cells.
     *
     * @since 1.2.0
     */
    @FunctionalInterface
    interface MergeVisitor {
        /** Takes the numbers of the first and last rows that a cell covers, and its position in the row from 0. */
        void visit(long firstRow, long lastRow, int column);
    }
}
