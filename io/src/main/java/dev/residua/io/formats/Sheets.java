package dev.residua.io.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.NumberText;
import dev.residua.io.table.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among the sheets of a file, whatever its format. */
final class Sheets {
    private static final int FEWEST_DATA_ROWS = 3;

    private Sheets() {}

    /** The sheet of this name or number, or else the only visible one with numbers. */
    static Table choose(List<Sheet> sheets, @Nullable String name) throws IOException {
        if (sheets.isEmpty()) {
            throw new ResiduaException("the file has no sheet of cells");
        }
        List<String> names = sheets.stream().map(Sheet::name).toList();
        if (name != null && names.equals(List.of(""))) {
            throw new ResiduaException("--sheet chooses among several sheets, and the file is one table");
        }
        Sheet sheet =
                sheets.get(name == null ? withData(sheets, names) : Names.require(names, name, "sheet", "the file"));
        return new ProvidedTable(sheet, MergedCells.of(sheet));
    }

    private static int withData(List<Sheet> sheets, List<String> names) throws IOException {
        List<Integer> withData = new ArrayList<>();
        for (int i = 0; i < sheets.size(); i++) {
            if (sheets.size() > 1 && sheets.get(i).isVisible() && hasData(sheets.get(i))) {
                withData.add(i);
            }
        }
        if (withData.size() > 1) {
            throw new ResiduaException("several sheets have data: "
                    + Names.list(withData.stream().map(names::get).toList()) + "; choose one with --sheet");
        }
        return withData.isEmpty() ? 0 : withData.get(0);
    }

    /** Two rows are enough where the time runs across them. */
    private static boolean hasData(Sheet sheet) throws IOException {
        long[] numbers = new ProvidedTable(sheet, MergedCells.NONE)
                .sample().stream()
                        .mapToLong(row -> row.cells().stream()
                                .filter(NumberText::isNumber)
                                .count())
                        .filter(count -> count > 0)
                        .toArray();
        return numbers.length >= FEWEST_DATA_ROWS || Arrays.stream(numbers).anyMatch(count -> count >= 12);
    }
}
