package dev.residua.cli.input;

import dev.residua.cli.input.ReadOptions.BlankLines;
import dev.residua.cli.input.ReadOptions.DateOrder;
import dev.residua.cli.input.ReadOptions.Decimal;
import dev.residua.cli.input.TimeColumn.Form;
import dev.residua.core.ResiduaException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The series in a file. Opening it surveys the whole file; reading it then hands over each series as soon as its last
 * row has passed. So a file whose rows are grouped by series needs memory for one of them, and any other is still right.
 */
public final class SeriesFile implements Closeable {
    private final InputFile file;
    private final Table table;
    private final Survey survey;
    private final Format format;

    private SeriesFile(InputFile file, Table table, ReadOptions options, Consumer<String> notes) throws IOException {
        this.file = file;
        this.table = table;
        Layout layout = new Layout(table.sample(), table.delimiter(), expectedNames(options));
        Columns columns = layout.columns();
        Roles roles = new Roles(columns, options, notes);
        survey = new Survey(layout, roles);
        table.scan(row -> {
            survey.add(row);
            return true;
        });
        layout.noteSkippedRows(notes);
        survey.finish(notes);
        Decimal decimal =
                options.decimal() != null ? options.decimal() : survey.decimals.decide(table.delimiter(), notes);
        DateOrder order = options.dateOrder() != null ? options.dateOrder() : survey.dateOrder();
        format = new Format(options, layout, columns, roles, roles.numeric(), decimal, order);
    }

    /** Opens a file by name, or standard input for "-". Whatever was assumed or skipped is told to {@code notes}. */
    public static SeriesFile open(String name, InputStream standardInput, ReadOptions options, Consumer<String> notes)
            throws IOException {
        InputFile file = InputFile.open(name, standardInput);
        Table table = null;
        try {
            if (!file.isWorkbook() && options.sheet() != null) {
                throw new ResiduaException("--sheet is for .xlsx workbooks, and " + name + " is a text file");
            }
            table = file.isWorkbook()
                    ? WorkbookTable.open(file.path(), options.sheet())
                    : new DelimitedTable(file, options, notes);
            return new SeriesFile(file, table, options, notes);
        } catch (IOException | RuntimeException e) {
            if (table != null) {
                table.close();
            }
            file.close();
            throw e;
        }
    }

    private static List<String> expectedNames(ReadOptions options) {
        List<String> lists = new ArrayList<>(options.columns());
        lists.addAll(options.covariates());
        Stream.of(options.time(), options.by()).filter(Objects::nonNull).forEach(lists::add);
        return lists.stream().flatMap(list -> Stream.of(list.split(","))).toList();
    }

    /** Whether the user asked for several series, however many there turn out to be. */
    public boolean isBatch() {
        return !format.roles().keys.isEmpty() || format.roles().severalValues;
    }

    /** The number of series. */
    public long count() {
        return (long) survey.groups() * format.roles().values.size();
    }

    /** The number, from 1, of the column with this title. */
    public OptionalInt columnNumber(String title) {
        int index = format.columns().titles().indexOf(title);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index + 1);
    }

    /** Hands over the series in the order in which they first appear. */
    public void forEach(Consumer<UnreadSeries> action) throws IOException {
        Pass pass = new Pass(action);
        table.scan(row -> {
            pass.add(row);
            return row.line() < survey.lastDataLine();
        });
        pass.release(Long.MAX_VALUE);
    }

    @Override
    public void close() throws IOException {
        try (file) {
            table.close();
        }
    }

    private final class Pass {
        private final Consumer<UnreadSeries> action;
        private final Map<String, RowGroup> open = new HashMap<>();
        private final Deque<RowGroup> waiting = new ArrayDeque<>();
        private final Roles roles = format.roles();
        private final boolean isUndated = roles.time.form() == Form.NONE && roles.keys.isEmpty();
        private final boolean isLoneColumn = isUndated && format.layout().isLoneColumn();
        private long previousLine = format.layout().firstDataLine();

        Pass(Consumer<UnreadSeries> action) {
            this.action = action;
        }

        void add(Row row) {
            if (row.line() < format.layout().firstDataLine() || (isLoneColumn && row.isBlank())) {
                return;
            }
            for (long blank = previousLine + 1; isLoneColumn && blank < row.line(); blank++) {
                addBlank(blank);
            }
            previousLine = row.line();
            // With nothing else to place it in time, a row of empty cells is an observation that is missing.
            boolean isGap = isUndated && row.isBlank() && row.cells().size() > 1;
            String key = roles.key(row);
            // A heading between two series of a long file belongs to neither.
            if (isGap || (!survey.ignores(row) && row.line() <= survey.lastLine(key))) {
                group(key).add(row);
                release(row.line());
            }
        }

        private void addBlank(long line) {
            BlankLines meaning = format.options().blankLines();
            if (meaning == null) {
                group("")
                        .fail("line " + line + " is blank, which in a lone column may be a missing value;"
                                + " give --blank-lines missing or --blank-lines skip");
            } else if (meaning == BlankLines.MISSING) {
                group("").add(new Row(line, List.of()));
            }
        }

        private RowGroup group(String key) {
            RowGroup group = open.get(key);
            if (group == null) {
                group = new RowGroup(key, format);
                open.put(key, group);
                waiting.add(group);
            }
            return group;
        }

        void release(long line) {
            while (!waiting.isEmpty() && survey.lastLine(waiting.element().key) <= line) {
                RowGroup group = waiting.remove();
                open.remove(group.key);
                for (int index = 0; index < roles.values.size(); index++) {
                    action.accept(new UnreadSeries(group, index, format));
                }
            }
        }
    }
}
