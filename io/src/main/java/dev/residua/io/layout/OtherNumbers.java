package dev.residua.io.layout;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Marks;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.formats.Table;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The numbers of a table that are not being read. They show the decimal mark where those that are read do not. */
public final class OtherNumbers implements DecimalSurvey.Others {
    private final Table table;
    private final Columns columns;
    private final Roles roles;
    private final Survey survey;

    public OtherNumbers(Table table, Columns columns, Roles roles, Survey survey) {
        this.table = table;
        this.columns = columns;
        this.roles = roles;
        this.survey = survey;
    }

    @Override
    public void forEach(Consumer<String> action) throws IOException {
        List<Integer> numeric = roles.numeric();
        // A time such as 1949.01 keeps its point whatever the decimal mark, and so does a code that names a series.
        List<Integer> others = IntStream.range(0, columns.size())
                .filter(column -> !numeric.contains(column)
                        && !roles.keys.contains(column)
                        && !roles.time.columns().contains(column)
                        && holdsAmounts(column))
                .boxed()
                .toList();
        Consumer<String> written = cell -> {
            // A number that a workbook stores says nothing of how its author writes the ones that are text.
            if (table.delimiter() != null || !NumberText.isPlain(cell)) {
                action.accept(amount(cell));
            }
        };
        table.forEachValueLeftOut(written);
        if (!others.isEmpty()) {
            table.scan(row -> {
                if (!survey.ignores(row)) {
                    others.forEach(column -> written.accept(row.cell(column)));
                }
                return row.line() < survey.lastDataLine();
            });
        }
    }

    /** A leading zero, as in 01.2024 or 01.11, gives away a column of dates or codes. */
    private boolean holdsAmounts(int column) {
        int surplus = 0;
        for (Row row : columns.sample()) {
            String cell = amount(row.cell(column));
            if (Patterns.PADDED.matcher(cell).lookingAt()) {
                return false;
            }
            surplus += Cells.isMissing(cell) || Marks.isAbsent(cell) ? 0 : NumberText.isNumber(cell) ? 1 : -1;
        }
        return surplus >= 0;
    }

    /** The cell without a flag, or a short unit such as those of 3,31B and R$ 3,31. */
    private static String amount(String cell) {
        Matcher withUnit = Patterns.WITH_UNIT.matcher(cell);
        return withUnit.matches() ? withUnit.group(1) : Marks.bare(cell);
    }

    /** Compiled on first use, which most files never come to. */
    private static final class Patterns {
        static final Pattern WITH_UNIT = Pattern.compile(
                "(?:\\p{L}{0,2}\\p{Sc}\\h?|[A-Z]{3}\\h)?([-+]?[\\d.,\\h]{0,30}\\d)(?:\\h?\\p{L}{1,4}\\.?)?");
        static final Pattern PADDED = Pattern.compile("0\\d");

        private Patterns() {}
    }
}
