package dev.residua.io.shapes;

import dev.residua.io.cells.Names;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A layout in which a row holds the values of several times.
 *
 * @param header the titles, on the line after which the data begin
 * @param labels the number of columns on the left that say what a row is
 * @param parts for each column of values, in order, the part of the time that its title gives
 * @param stub the column that gives the rest of the time, or -1 if each row is a whole series
 * @param joining how the stub's cell and a part make a time
 */
record Spread(Row header, int labels, Map<Integer, String> parts, int stub, Joining joining, String description) {
    static final int NO_STUB = -1;

    /** Returns null if the stub's cell is no time, as in a row of averages. */
    interface Joining {
        @Nullable
        String time(String stubCell, String part);
    }

    boolean hasSeriesInRows() {
        return stub == NO_STUB;
    }

    /** Whether the columns only count observations, as far to the right as each row goes. */
    boolean isUndated() {
        return parts.isEmpty();
    }

    /** Whether the user asks for columns of the table as it stands. Otherwise the names are those of rows. */
    boolean isOverruledBy(List<String> columns) {
        if (columns.isEmpty() || !hasSeriesInRows() || (isUndated() && columns.contains("all"))) {
            return !columns.isEmpty();
        }
        return columns.stream()
                .flatMap(list -> Stream.concat(Stream.of(list), Stream.of(list.split(","))))
                .anyMatch(name ->
                        Names.indexOf(header.cells(), name) >= labels || (isUndated() && NumberText.isWhole(name)));
    }
}
