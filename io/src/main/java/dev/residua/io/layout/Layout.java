package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.time.TimeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the header and the data begin, among titles, notes and rows of units. */
public final class Layout {
    private static final int MOST_HEADER_ROWS = 4;

    private final List<Row> rows;
    private final @Nullable Delimiter delimiter;
    private final int usualSize;
    private final List<Kind> kinds = new ArrayList<>();
    private final boolean startsWithCounter;
    private final int firstData;
    private final int header;

    public Layout(List<Row> rows, @Nullable Delimiter delimiter, boolean startsWithHeader, ReadOptions options) {
        this.rows = rows;
        this.delimiter = delimiter;
        List<Row> body = rows.stream()
                .skip(startsWithHeader ? 1 : 0)
                .filter(row -> row.dataCells(1) > 0)
                .toList();
        if (body.isEmpty()) {
            throw noData(rows);
        }
        usualSize = usualSize(body);
        int widest = body.stream().mapToInt(Row::width).max().orElse(0);
        MissingCodes missing = new MissingCodes(options.missing);
        for (int column = 0; column < Math.max(usualSize, widest); column++) {
            kinds.add(usualKind(body, column, missing));
        }
        startsWithCounter = NumberText.isCounter(body.subList(body.size() / 2, body.size() * 3 / 4).stream()
                .map(row -> row.cell(0))
                .toList());
        if (startsWithHeader) {
            header = 0;
            firstData = 1;
            return;
        }
        int start = 0;
        while (start < rows.size() && !opensData(start)) {
            start++;
        }
        if (start == rows.size()) {
            start = rows.indexOf(body.get(body.size() / 2));
        }
        // Rows with a bad or missing cell just above are data too: they must get an error, not be skipped as titles.
        while (start > 0 && isFlawedData(start - 1) && !isMetadata(start - 1)) {
            start--;
        }
        int described = start > 1 && hasDatesFirst() ? Metadata.header(rows, start, options.names()) : -1;
        header = described >= 0 ? described : findHeader(start, options.names());
        while (header >= 0
                && start - 1 > header
                && usualSize == 1
                && Cells.hasDigit(rows.get(start - 1).cell(0))) {
            start--;
        }
        firstData = start;
    }

    private static ResiduaException noData(List<Row> rows) {
        if (rows.isEmpty()) {
            return new ResiduaException("the file is empty");
        }
        for (Row row : rows) {
            if (row.cells().stream()
                    .anyMatch(cell -> cell.length() > Limits.NUMBER_CHARACTERS && isMostlyDigits(cell))) {
                return Limits.exceeded("line " + row.line(), Limits.NUMBER_CHARACTERS, "characters for a number");
            }
        }
        Row last = rows.get(Math.min(1, rows.size() - 1));
        return new ResiduaException("found no rows of numbers; line " + last.line() + " is " + last.excerpt());
    }

    private static int usualSize(List<Row> body) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = body.get(0).cells().size();
        for (Row row : body) {
            int count = counts.merge(row.cells().size(), 1, Integer::sum);
            usual = count >= counts.getOrDefault(usual, 0) ? row.cells().size() : usual;
        }
        return usual;
    }

    private static Kind usualKind(List<Row> body, int column, MissingCodes missing) {
        int[] counts = new int[Kind.values().length];
        Kind usual = Kind.MISSING;
        int most = 0;
        for (Row row : body) {
            Kind kind = Cells.kind(row.cell(column));
            kind = kind == Kind.TEXT && missing.marks(row.cell(column)) ? Kind.MISSING : kind;
            int count = ++counts[kind.ordinal()];
            if (kind != Kind.MISSING && count >= most) {
                usual = kind;
                most = count;
            }
        }
        return usual;
    }

    private boolean opensData(int index) {
        Row row = rows.get(index);
        for (int column = 0; column < kinds.size(); column++) {
            Kind kind = Cells.kind(row.cell(column));
            boolean mayBeMissing = kinds.get(column) == Kind.NUMBER && !(column == 0 && startsWithCounter);
            if (kinds.get(column).isData() && kind != kinds.get(column) && !(mayBeMissing && kind == Kind.MISSING)) {
                return false;
            }
        }
        boolean isTitle = index + 1 < rows.size() && row.width() < usualSize && !fits(rows.get(index + 1));
        return fits(row) && !isTitle;
    }

    /** Whether any cell is the number or date that its column expects. */
    private boolean fits(Row row) {
        for (int column = 0; column < kinds.size(); column++) {
            if (kinds.get(column).isData() && Cells.kind(row.cell(column)) == kinds.get(column)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasDatesFirst() {
        return kinds.get(0) == Kind.DATE || (kinds.get(0) == Kind.NUMBER && startsWithCounter && kinds.size() > 1);
    }

    /** Whether a row such as "Decimals,4" is the last of the metadata, and not a row of data with a bad date. */
    private boolean isMetadata(int index) {
        return hasDatesFirst() && !Cells.hasDigit(rows.get(index).cell(0)) && Metadata.start(rows, index + 1) <= index;
    }

    private boolean isFlawedData(int index) {
        Row row = rows.get(index);
        if (!fits(row)) {
            String cell = row.cell(0);
            boolean isMistyped =
                    usualSize == 1 && row.width() == 1 && Cells.isDigit(cell.charAt(0)) && isMostlyDigits(cell);
            return isMistyped
                    || Cells.isFailedNumber(cell)
                    || row.cells().stream().allMatch(Cells::isMissing)
                    || hasOnlyGaps(row);
        }
        if (delimiter == Delimiter.SPACE && row.cells().size() != usualSize) {
            return false;
        }
        // A header may have numbers for names, but then it has a word or nothing over the first column of data.
        int first = 0;
        while (!kinds.get(first).isData()) {
            first++;
        }
        return Cells.hasDigit(row.cell(first)) || (index > 0 && namesColumns(rows.get(index - 1)) && isAdjacent(index));
    }

    private boolean hasOnlyGaps(Row row) {
        for (int column = 0; column < kinds.size(); column++) {
            if (kinds.get(column).isData() && !Cells.isMissing(row.cell(column))) {
                return false;
            }
        }
        return row.cells().size() >= usualSize && row.width() > 1 && !kinds.contains(Kind.DATE);
    }

    private boolean isAdjacent(int index) {
        return rows.get(index).line() == rows.get(index - 1).line() + 1;
    }

    private boolean namesColumns(Row row) {
        return !fits(row) && spansColumns(row);
    }

    private boolean spansColumns(Row row) {
        if (delimiter == Delimiter.SPACE) {
            return row.width() == usualSize || row.width() == usualSize - 1;
        }
        return row.width() > 1 || isLoneColumn() || (usualSize == 2 && startsWithCounter);
    }

    public boolean isLoneColumn() {
        return kinds.stream().filter(kind -> kind != Kind.MISSING).count() == 1;
    }

    /** The nearest row above the data that has a name for each column, unless a higher one has the names we expect. */
    private int findHeader(int start, List<String> expectedNames) {
        for (int index = start - 1; index >= Math.max(0, start - MOST_HEADER_ROWS); index--) {
            Row row = rows.get(index);
            if (spansColumns(row)
                    && row.cells().stream()
                            .anyMatch(cell -> !NumberText.isNumber(cell) && expectedNames.contains(cell))) {
                return index;
            }
        }
        int best = -1;
        for (int index = start - 1; index >= Math.max(0, start - MOST_HEADER_ROWS); index--) {
            Row row = rows.get(index);
            if (!spansColumns(row) || isUnitsOrRule(row)) {
                continue;
            }
            if (row.cells().stream().anyMatch(cell -> isExpected(cell, expectedNames))) {
                return index;
            }
            boolean belowMayBeData = best >= 0
                    && usualSize == 1
                    && isAdjacent(best)
                    && isMostlyDigits(rows.get(best).cell(0));
            best = best < 0
                            || belowMayBeData
                            || (repeatsTitles(rows.get(best))
                                    && row.width() == rows.get(best).width()
                                    && !repeatsTitles(row))
                    ? index
                    : best;
        }
        return best;
    }

    private static boolean repeatsTitles(Row row) {
        return row.cells().stream().limit(row.width()).distinct().count() < row.width();
    }

    private static boolean isExpected(String cell, List<String> expectedNames) {
        return TimeNames.isTime(cell)
                || cell.equalsIgnoreCase("value")
                || expectedNames.stream().anyMatch(cell::equalsIgnoreCase);
    }

    private static boolean isMostlyDigits(String cell) {
        return 2 * cell.chars().filter(Cells::isDigit).count() >= cell.length();
    }

    private static boolean isUnitsOrRule(Row row) {
        return row.cells().stream().allMatch(cell -> cell.matches("[-=:`]*|```.*|[(\\[].*[)\\]]"));
    }

    public Columns columns() {
        List<String> titles =
                new ArrayList<>(header < 0 ? List.of() : rows.get(header).cells());
        if (hasRowNames()) {
            titles.add(0, "");
        }
        List<Row> data = rows.subList(firstData, rows.size());
        List<Kind> padded = new ArrayList<>(kinds);
        // Metadata, such as a date of publication, must not lend its kind to a column in which the data have nothing.
        for (int column = 0; column < padded.size(); column++) {
            int at = column;
            // Nor do stray cells make a column. Their rows are refused as misfits when they are read.
            boolean isStray = delimiter != null && column >= Math.max(usualSize, titles.size());
            if (isStray || data.stream().allMatch(row -> Cells.isMissing(row.cell(at)))) {
                padded.set(column, Kind.MISSING);
            }
        }
        while (padded.size() < titles.size()) {
            padded.add(Kind.MISSING);
        }
        while (titles.size() < padded.size()) {
            titles.add("");
        }
        return new Columns(titles, padded, data);
    }

    /**
     * Whether the first column holds row names, which R's write.table leaves out of the header. In a comma file a header
     * that is one cell short more often means unquoted decimal commas, so there the column must also be a counter.
     */
    private boolean hasRowNames() {
        if (header < 0
                || delimiter == null
                || rows.get(header).cells().size() != usualSize - 1
                || kinds.get(usualSize - 1) == Kind.MISSING) {
            return false;
        }
        return delimiter != Delimiter.COMMA || (startsWithCounter && (usualSize == 2 || kinds.get(1) == Kind.DATE));
    }

    public long firstDataLine() {
        return rows.get(firstData).line();
    }

    public boolean hasHeader() {
        return header >= 0;
    }

    boolean repeatsHeader(Row row) {
        return header >= 0 && row.cells().equals(rows.get(header).cells());
    }

    /** Why the row's cells cannot be matched to the columns, or null if they can. */
    @Nullable
    public String misfit(Row row) {
        int size = row.cells().size();
        int expected = header < 0 || hasRowNames()
                ? usualSize
                : rows.get(header).cells().size();
        boolean tooMany =
                row.width() > expected || (delimiter == Delimiter.COMMA && size > Math.max(expected, usualSize));
        // Between spaces, a remark such as "provisional" after the last column is harmless.
        if (delimiter == Delimiter.SPACE
                && tooMany
                && expected > 2
                && kinds.get(Math.min(expected, kinds.size()) - 1) == Kind.NUMBER) {
            tooMany = Cells.kind(row.cell(expected - 1)) == Kind.TEXT
                    || row.cells().stream().skip(expected).anyMatch(Cells::hasDigit);
        }
        if (delimiter == null || !(tooMany || (delimiter == Delimiter.SPACE && size < expected && expected > 2))) {
            return null;
        }
        String hint = delimiter == Delimiter.COMMA ? "; a number with a comma in it must be in quotes" : "";
        return "line " + row.line() + " has " + size + " cells where " + expected + " are expected" + hint;
    }

    public void noteSkippedRows(Consumer<String> notes) {
        int skipped = firstData - (header < 0 ? 0 : 1);
        if (skipped > 0) {
            Row first = rows.get(header == 0 ? 1 : 0);
            notes.accept("skipped " + skipped + (skipped == 1 ? " line" : " lines") + " above the data, from line "
                    + first.line() + ": " + first.excerpt());
        }
    }
}
