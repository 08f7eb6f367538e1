package dev.residua.io.shapes;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Row;
import dev.residua.io.formats.Table;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * Recognises the commonest file, a few columns of digits under one header. Sparing it the search for other layouts
 * shortens the start of the command.
 */
final class PlainTable implements Predicate<Row> {
    private static final int WIDEST = 4;
    private static final int YEAR_DIGITS = 4;

    private boolean isPlain = true;
    private int rows;
    private int width;
    private Row previous = new Row(0, List.of());

    private PlainTable() {}

    static boolean is(Table table) throws IOException {
        PlainTable check = new PlainTable();
        table.scan(check);
        return check.isPlain;
    }

    @Override
    public boolean test(Row row) {
        width = rows == 0 ? row.cells().size() : width;
        isPlain = width <= WIDEST && row.cells().size() == width && !row.cell(0).isEmpty();
        for (int column = 0; column < width && isPlain; column++) {
            String cell = row.cell(column);
            // Long cells that differ at once in their first four digits may be years such as 2019/20.
            boolean mayBeSplitYear = rows == 2
                    && cell.length() > YEAR_DIGITS + 2
                    && "-/".indexOf(cell.charAt(YEAR_DIGITS)) >= 0
                    && !cell.regionMatches(0, previous.cell(column), 0, YEAR_DIGITS);
            isPlain = rows == 0 ? !Cells.hasDigit(cell) : hasNoWords(cell) && !mayBeSplitYear;
        }
        previous = row;
        return isPlain && ++rows < StackedTables.ROWS_SEARCHED;
    }

    private static boolean hasNoWords(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > ':' && "TZeE".indexOf(cell.charAt(i)) < 0) {
                return Cells.isMissing(cell);
            }
        }
        return true;
    }
}
