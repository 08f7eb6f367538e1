package dev.residua.io.shapes;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.cells.Words;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Spread} table with a row for each of its values: the labels, the time and the value. */
final class Unpivoted extends DerivedTable {
    private static final int FEWEST_UNREADABLE = 3;

    private final Spread spread;
    /** Rows that have no labels get their line for one. */
    private final int labels;

    private final Set<String> wantedRows = new LinkedHashSet<>();
    private final RowNames names = new RowNames();
    private long skipped;
    private @Nullable Row firstSkipped;

    Unpivoted(Table source, Spread spread, ReadOptions options, Consumer<String> notes) throws IOException {
        super(source);
        this.spread = spread;
        labels = Math.max(1, spread.labels());
        if (!options.columns.contains("all")) {
            for (String list : options.columns) {
                Stream.concat(Stream.of(list), Stream.of(list.split(",")))
                        .forEach(name -> wantedRows.add(Cells.clean(name).toLowerCase(Locale.ROOT)));
            }
        }
        Set<String> found = new HashSet<>();
        scanRows(this::passOver, row -> {
            List<String> own = labelsOf(row);
            own.stream()
                    .map(label -> label.toLowerCase(Locale.ROOT))
                    .filter(wantedRows::contains)
                    .forEach(found::add);
            names.add(own);
            return true;
        });
        requireRows(options.columns, found);
        notes.accept("read the table as " + spread.description() + leftOut());
        if (spread.hasSeriesInRows() && names.rows() > 1 && options.by == null) {
            List<String> titles = names.key().stream().map(this::title).toList();
            notes.accept("the series are named by " + Names.list(titles)
                    + "; --by picks other labels, and --column NAME one row");
        }
        if (firstSkipped != null) {
            notes.accept("skipped " + Words.count(skipped, "line") + " without data, from line " + firstSkipped.line()
                    + ": " + firstSkipped.excerpt());
        }
    }

    private void passOver(Row row) {
        firstSkipped = skipped++ == 0 ? row : firstSkipped;
    }

    private void requireRows(List<String> wanted, Set<String> found) {
        for (String list : wantedRows.isEmpty() ? List.<String>of() : wanted) {
            Predicate<String> isFound = name -> found.contains(Cells.clean(name).toLowerCase(Locale.ROOT));
            if (!isFound.test(list) && !Stream.of(list.split(",")).allMatch(isFound)) {
                throw new ResiduaException("--column: the table has " + spread.description()
                        + ", and no row with values is named " + Cells.quote(list));
            }
        }
    }

    private String leftOut() {
        List<String> titles = IntStream.range(
                        spread.labels(),
                        spread.isUndated() ? 0 : spread.header().width())
                .filter(column -> !spread.parts().containsKey(column))
                .mapToObj(spread.header()::cell)
                .filter(title -> !title.isEmpty())
                .distinct()
                .toList();
        return titles.isEmpty() ? "" : "; left out " + Names.list(titles);
    }

    private String title(int label) {
        return label >= spread.labels() || spread.header().cell(label).isEmpty()
                ? "column " + (label + 1)
                : spread.header().cell(label);
    }

    private List<String> labelsOf(Row row) {
        if (spread.labels() == 0) {
            return List.of("line " + row.line());
        }
        // The stub has become part of the time, and says nothing more about the row.
        return IntStream.range(0, labels)
                .mapToObj(column -> column == spread.stub() ? "" : row.cell(column))
                .toList();
    }

    @Override
    public ReadOptions complete(ReadOptions given) {
        ReadOptions options = source.complete(given).forReshaped(labels);
        if (given.by == null && spread.hasSeriesInRows() && (names.rows() > 1 || given.columns.contains("all"))) {
            options.by = names.key().stream()
                    .map(column -> Integer.toString(column + 1))
                    .collect(Collectors.joining(","));
        }
        return options;
    }

    @Override
    public boolean startsWithHeader() {
        return true;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        List<String> titles =
                new ArrayList<>(IntStream.range(0, labels).mapToObj(this::title).toList());
        titles.add(spread.isUndated() ? "t" : "time");
        titles.add(
                spread.hasSeriesInRows() && spread.labels() > 0 && names.rows() == 1
                        ? names.firstName(wantedRows)
                        : "value");
        if (visitor.test(new Row(spread.header().line(), titles))) {
            scanRows(other -> {}, row -> scanValues(row, visitor));
        }
    }

    @Override
    public void forEachValueLeftOut(Consumer<String> action) throws IOException {
        scanAllRows(other -> {}, row -> {
            if (!isWanted(row)) {
                valueColumns(row).forEach(column -> action.accept(row.cell(column)));
            }
            return true;
        });
    }

    private boolean scanValues(Row row, Predicate<Row> visitor) {
        List<String> own = labelsOf(row);
        for (int column : valueColumns(row)) {
            String time = time(row, column);
            // An empty cell is a gap either way, but may stand at a time that does not exist, such as week 53.
            boolean isVoid =
                    row.cell(column).isEmpty() && !spread.hasSeriesInRows() && !DateText.isDate(String.valueOf(time));
            if (time != null && !isVoid) {
                List<String> cells = new ArrayList<>(own);
                cells.add(time);
                cells.add(row.cell(column));
                if (!visitor.test(new Row(row.line(), cells))) {
                    return false;
                }
            }
        }
        return true;
    }

    private Collection<Integer> valueColumns(Row row) {
        return spread.isUndated()
                ? IntStream.range(spread.labels(), row.width()).boxed().toList()
                : spread.parts().keySet();
    }

    private @Nullable String time(Row row, int column) {
        String part = spread.parts().get(column);
        if (part == null) {
            return Integer.toString(column - spread.labels() + 1);
        }
        return spread.joining().time(spread.hasSeriesInRows() ? "" : row.cell(spread.stub()), part);
    }

    /** Gives the wanted rows of data to the visitor, and the titles, totals and footnotes to {@code others}. */
    private void scanRows(Consumer<Row> others, Predicate<Row> visitor) throws IOException {
        scanAllRows(others, row -> !isWanted(row) || visitor.test(row));
    }

    private boolean isWanted(Row row) {
        return wantedRows.isEmpty()
                || labelsOf(row).stream().anyMatch(label -> wantedRows.contains(label.toLowerCase(Locale.ROOT)));
    }

    private void scanAllRows(Consumer<Row> others, Predicate<Row> visitor) throws IOException {
        boolean[] isFirst = {true};
        source.scan(saved -> {
            boolean isHeader = spread.header().line() == saved.line()
                    ? spread.header().width() > 0
                    : saved.cells().equals(spread.header().cells());
            if (saved.isBlank() || isHeader) {
                return true;
            }
            Row row = delimiter() == Delimiter.SPACE && !spread.isUndated() ? aligned(saved, isFirst[0]) : saved;
            if (saved.line() <= spread.header().line() || !isData(row)) {
                others.accept(saved);
                return true;
            }
            isFirst[0] = false;
            requireFit(row);
            return visitor.test(row);
        });
    }

    /** Digits that are no numbers count too: such a row must get an error, and not be skipped. */
    private boolean isData(Row row) {
        List<String> cells = valueColumns(row).stream()
                .filter(column -> Cells.hasDigit(row.cell(column)) && time(row, column) != null)
                .limit(FEWEST_UNREADABLE)
                .map(row::cell)
                .toList();
        boolean isFootnote = spread.hasSeriesInRows()
                && cells.size() == 1
                && row.cells().size() < spread.header().width();
        return !isFootnote
                && (cells.size() == FEWEST_UNREADABLE
                        || cells.stream().anyMatch(cell -> Cells.kind(cell) == Kind.NUMBER));
    }

    /** Spaces show neither the empty months before a series begins, nor that a name has several words. */
    private Row aligned(Row row, boolean isFirst) {
        int surplus = row.cells().size() - spread.header().cells().size();
        List<String> cells = new ArrayList<>(row.cells());
        if (surplus < 0
                && isFirst
                && !spread.hasSeriesInRows()
                && cells.size() > spread.labels()
                && spread.header().width() == spread.labels() + spread.parts().size()) {
            cells.addAll(spread.labels(), Collections.nCopies(-surplus, ""));
        } else if (surplus > 0
                && spread.hasSeriesInRows()
                && spread.labels() == 1
                && Cells.kind(row.cell(surplus)) == Kind.TEXT) {
            cells.subList(0, surplus + 1).clear();
            cells.add(0, String.join(" ", row.cells().subList(0, surplus + 1)));
        }
        return new Row(row.line(), cells);
    }

    private void requireFit(Row row) {
        int expected = spread.header().cells().size();
        boolean isShort = delimiter() == Delimiter.SPACE && spread.hasSeriesInRows() && row.width() < expected;
        boolean isLong =
                row.width() > expected && row.cells().stream().skip(expected).anyMatch(NumberText::isNumber);
        if (delimiter() != null && !spread.isUndated() && (isLong || isShort)) {
            throw new ResiduaException(
                    "line " + row.line() + " has " + row.width() + " cells where " + expected + " are expected");
        }
    }
}
