package dev.residua.io.layout;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.time.TimeNames;
import java.util.List;
import java.util.regex.Pattern;

/** Rows above the data that each give one fact about every column, with the fact's name on the left. */
final class Metadata {
    private static final int FEWEST_ROWS = 3;
    private static final Pattern NAMING = Pattern.compile("(?i)|(series )?(title|name|description)|series|titel|titre");

    private Metadata() {}

    /** The first of the rows of metadata that end just before this one; the row itself if there are none. */
    static int start(List<Row> rows, int end) {
        int start = end;
        while (start > 0
                && isFact(rows.get(start - 1))
                && (start == end
                        || rows.get(start).line() == rows.get(start - 1).line() + 1)) {
            start--;
        }
        long named = rows.subList(start, end).stream()
                .filter(row -> row.width() > 1 && !row.cell(0).isEmpty())
                .count();
        return named >= FEWEST_ROWS ? start : end;
    }

    private static boolean isFact(Row row) {
        return row.cells().size() > 1
                && !Cells.kind(row.cell(0)).isData()
                && (row.dataCells(1) > 0 || row.cells().stream().noneMatch(TimeNames::isTime));
    }

    /** The row that best names the columns, or -1 if the last row is an ordinary header or there is no metadata. */
    static int header(List<Row> rows, int end, List<String> givenNames) {
        int start = start(rows, end);
        for (int index = end - 1; index >= start; index--) {
            if (rows.get(index).cells().stream()
                    .anyMatch(cell ->
                            !NumberText.isNumber(cell) && givenNames.stream().anyMatch(cell::equalsIgnoreCase))) {
                return index;
            }
        }
        boolean endsWithHeader = start == end
                || (rows.get(end - 1).width() > 1
                        && rows.get(end - 1).dataCells(1) == 0
                        && (rows.get(end - 1).width() > rows.get(start).width()
                                || TimeNames.suggestsTime(rows.get(end - 1).cell(0))));
        for (int index = start; index < end && !endsWithHeader; index++) {
            if (rows.get(index).width() > 1
                    && NAMING.matcher(rows.get(index).cell(0)).matches()) {
                return index;
            }
        }
        return !endsWithHeader
                        && (rows.get(end - 1).width() < 2 || rows.get(end - 1).dataCells(1) > 0)
                        && rows.get(start).width() > 1
                ? start
                : -1;
    }
}
