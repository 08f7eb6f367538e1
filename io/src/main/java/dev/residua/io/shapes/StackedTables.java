package dev.residua.io.shapes;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.Row;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.time.TimeNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the tables of a file that has several, one below another, and chooses one. */
final class StackedTables {
    /** A file with no second table this far down is not searched further, which spares large files a pass. */
    static final int ROWS_SEARCHED = 50_000;

    private static final int MOST_TABLES = 1000;
    private static final int MOST_ROWS_ABOVE = 40;

    private final boolean joinsLikeTables;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Row> pending = new ArrayList<>();
    private long previousLine;
    /** The first line after a blank one since the last row of data, or 0. */
    private long afterBlank;

    private long rows;
    private int dataWidth;

    private StackedTables(boolean joinsLikeTables) {
        this.joinsLikeTables = joinsLikeTables;
    }

    static Table choose(Table file, ReadOptions options, Consumer<String> notes) throws IOException {
        StackedTables search = new StackedTables(options.by != null || options.aggregation != null);
        file.scan(search::add);
        List<Block> tables = search.blocks.stream().filter(Block::isTable).toList();
        List<Block> series = tables.stream().filter(Block::holdsSeries).toList();
        if (tables.size() < 2 || series.isEmpty()) {
            if (options.table != null && !options.table.equals("1")) {
                throw new ResiduaException("--table chooses among several tables, and the file has one");
            }
            return file;
        }
        List<String> titles = tables.stream().map(block -> block.title).toList();
        Block chosen = options.table != null
                ? tables.get(Names.require(titles, options.table, "table", "the file"))
                : firstWith(options.columns, series);
        if (options.table == null) {
            notes.accept("the file has " + tables.size() + " tables: " + Names.list(titles) + "; read number "
                    + (tables.indexOf(chosen) + 1) + ", and --table picks another");
        }
        return new DerivedTable(file) {
            @Override
            public void scan(Predicate<Row> visitor) throws IOException {
                source.scan(
                        row -> row.line() < chosen.firstLine || (row.line() <= chosen.lastLine && visitor.test(row)));
            }
        };
    }

    /** The first table with these columns, passing over summaries that are much shorter than another. */
    private static Block firstWith(List<String> columns, List<Block> tables) {
        List<String> names =
                columns.stream().flatMap(list -> Stream.of(list.split(","))).toList();
        List<Block> having = tables.stream()
                .filter(block -> names.stream().allMatch(name -> Names.indexOf(block.header, name) >= 0))
                .toList();
        List<Block> candidates = having.isEmpty() ? tables : having;
        long longest = candidates.stream().mapToLong(Block::size).max().orElse(0);
        return candidates.stream()
                .filter(block -> 3 * block.size() > longest)
                .findFirst()
                .orElseThrow();
    }

    private boolean add(Row row) {
        if (row.isBlank()) {
            return true;
        }
        boolean followsBlank = row.line() > previousLine + 1;
        previousLine = row.line();
        afterBlank = followsBlank && afterBlank == 0 ? row.line() : afterBlank;
        if (isData(row, followsBlank || !pending.isEmpty() || blocks.isEmpty())) {
            if (blocks.isEmpty() || !pending.isEmpty()) {
                beginIfNew(row);
            }
            blocks.get(blocks.size() - 1).add(row);
            pending.clear();
            afterBlank = 0;
            dataWidth = row.cells().size();
        } else {
            pending.add(row);
            if (pending.size() > MOST_ROWS_ABOVE
                    || (pending.size() > 2 && row.cells().size() > Table.SAMPLE_ROWS)) {
                pending.remove(1);
            }
        }
        return blocks.size() < MOST_TABLES && (++rows < ROWS_SEARCHED || blocks.size() > 1);
    }

    /** Between spaces a title falls into many cells, so there most of a row must be numbers. */
    private static boolean isData(Row row, boolean mayBeHeader) {
        if (Block.isComment(row) || row.dataCells(1) == 0) {
            return false;
        }
        if (!mayBeHeader) {
            return true;
        }
        boolean isTitle = Cells.kind(row.cell(0)) == Kind.TEXT
                && row.width() > 4
                && row.dataCells(2) < 2
                && row.cells().stream().allMatch(cell -> !cell.contains(" "))
                && row.cells().stream().noneMatch(cell -> Cells.kind(cell) == Kind.DATE);
        return !isTitle && TimeAcross.times(row).isEmpty();
    }

    private void beginIfNew(Row first) {
        if (blocks.isEmpty()) {
            blocks.add(new Block(0, pending));
            return;
        }
        Block last = blocks.get(blocks.size() - 1);
        Block next = new Block(
                afterBlank > 0 && afterBlank < first.line()
                        ? afterBlank
                        : pending.get(0).line(),
                pending);
        long titled =
                next.header.stream().filter(cell -> !Cells.isMissing(cell)).count();
        boolean isHeader = titled >= Math.max(1, first.width() - 1);
        boolean isSetApart = afterBlank > 0
                || pending.size() > 1
                || first.cells().size() != dataWidth
                || next.header.stream().anyMatch(TimeNames::isTime);
        boolean isNew = next.header.equals(last.header) ? !joinsLikeTables && last.isRestartedBy(first) : isSetApart;
        if (isHeader && isNew) {
            last.lastLine = next.firstLine - 1;
            blocks.add(next);
        }
    }
}
