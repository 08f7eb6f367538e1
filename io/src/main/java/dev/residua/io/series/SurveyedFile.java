package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.formats.DelimitedTable;
import dev.residua.io.formats.InputFile;
import dev.residua.io.formats.Table;
import dev.residua.io.formats.WorkbookTable;
import dev.residua.io.layout.Columns;
import dev.residua.io.layout.Layout;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.layout.Roles;
import dev.residua.io.layout.Survey;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An open file after the first pass, which settles its layout. The second pass, in {@link #forEach}, reads values. */
public final class SurveyedFile implements Closeable {
    private final InputFile file;
    private final Table table;
    private final Survey survey;
    private final Plan plan;

    private SurveyedFile(InputFile file, Table table, ReadOptions options, Consumer<String> notes) throws IOException {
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
        DecimalMark decimal =
                options.decimal != null ? options.decimal : survey.decimals.decide(table.delimiter(), notes);
        DateOrder order = options.dateOrder != null ? options.dateOrder : survey.dateOrder();
        plan = new Plan(options, layout, columns, roles, roles.numeric(), decimal, order);
    }

    /** Takes over the file, and closes it on failure. Whatever was assumed or skipped is told to {@code notes}. */
    public static SurveyedFile of(InputFile file, ReadOptions options, Consumer<String> notes) throws IOException {
        Table table = null;
        try {
            if (!file.isWorkbook() && options.sheet != null) {
                throw new ResiduaException("--sheet is for .xlsx workbooks, and " + file.name() + " is a text file");
            }
            table = file.isWorkbook()
                    ? WorkbookTable.open(file.path(), options.sheet)
                    : new DelimitedTable(file, options.delimiter, options.decimal != null, notes);
            return new SurveyedFile(file, table, options, notes);
        } catch (IOException | RuntimeException e) {
            if (table != null) {
                table.close();
            }
            file.close();
            throw e;
        }
    }

    private static List<String> expectedNames(ReadOptions options) {
        List<String> lists = new ArrayList<>(options.columns);
        lists.addAll(options.covariates);
        Stream.of(options.time, options.by).filter(Objects::nonNull).forEach(lists::add);
        return lists.stream().flatMap(list -> Stream.of(list.split(","))).toList();
    }

    /** Whether the user asked for several series, however many there turn out to be. */
    public boolean isBatch() {
        return !plan.roles().keys.isEmpty() || plan.roles().severalValues;
    }

    /** The number of series. */
    public long count() {
        return (long) survey.groups() * plan.roles().values.size();
    }

    /** The number, from 1, of the column with this title. */
    public OptionalInt columnNumber(String title) {
        int index = plan.columns().titles().indexOf(title);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index + 1);
    }

    /** Hands over the series in the order in which they first appear. */
    public void forEach(Consumer<PendingSeries> action) throws IOException {
        Grouping pass = new Grouping(plan, survey, action);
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
}
