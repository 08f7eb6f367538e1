package dev.residua.io.backtest;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Marks;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.DecimalSurvey;
import dev.residua.io.layout.Layout;
import dev.residua.io.layout.MissingCodes;
import dev.residua.io.layout.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A table of forecasts after the first pass, which settles its spelling and finds where each series ends. */
public final class ForecastSource {
    private final Table table;
    private final Layout layout;
    private final ReadOptions options;
    private final ForecastColumns columns;
    private final TimeCells times = new TimeCells();
    private final Map<String, Extent> extents = new HashMap<>();
    private final RowReader reader;

    private static final class Extent {
        long lastLine;
        long rows;
    }

    private ForecastSource(
            Table table, Layout layout, ReadOptions options, ForecastOptions stated, Consumer<String> notes)
            throws IOException {
        this.table = table;
        this.layout = layout;
        this.options = options;
        if (options.aggregation != null || options.frequency != null || options.fill != null || options.table != null) {
            throw new ResiduaException(
                    "--aggregate, --frequency, --fill and --table do not apply to a table of forecasts");
        }
        columns = new ForecastColumns(layout.columns(), options, stated, notes);
        layout.noteSkippedRows(notes);
        MissingCodes missing = new MissingCodes(options.missing);
        DecimalSurvey decimals = survey(missing, notes);
        table.noteFindings(notes);
        times.settle(options.dateOrder, notes);
        DecimalMark decimal =
                options.decimal != null ? options.decimal : decimals.decide(table.delimiter(), none -> {}, notes);
        reader = new RowReader(layout, columns, times, missing, decimal, stated.horizon == null ? 1 : stated.horizon);
    }

    /** Returns nothing if the table holds series: if it has neither the titles of forecasts, nor were any named. */
    public static Optional<ForecastSource> of(
            Table table, ReadOptions given, ForecastOptions stated, Consumer<String> notes) throws IOException {
        ReadOptions options = table.complete(given);
        if (!given.columns.isEmpty()) {
            if (stated.namesColumns()) {
                throw new ResiduaException(
                        "--column picks a series; in a table of forecasts, --actual names the values");
            }
            return Optional.empty();
        }
        Layout layout;
        try {
            layout = new Layout(table.sample(), table.delimiter(), table.startsWithHeader(), options);
        } catch (ResiduaException unreadable) {
            if (stated.namesColumns()) {
                throw unreadable;
            }
            // Series come in more shapes than this, and their reader has the last word.
            return Optional.empty();
        }
        return stated.namesColumns() || ForecastColumns.areIn(layout.columns())
                ? Optional.of(new ForecastSource(table, layout, options, stated, notes))
                : Optional.empty();
    }

    private DecimalSurvey survey(MissingCodes missing, Consumer<String> notes) throws IOException {
        DecimalSurvey decimals = new DecimalSurvey();
        int[] numeric = columns.numeric();
        List<Row> firstRemark = new ArrayList<>();
        long[] remarks = {0};
        table.scan(row -> {
            if (isData(row)) {
                Extent extent = extents.computeIfAbsent(columns.key(row), key -> new Extent());
                extent.lastLine = row.line();
                extent.rows++;
                times.surveyTime(row.cell(columns.time));
                if (columns.origin >= 0) {
                    times.survey(row.cell(columns.origin));
                }
                for (int column : numeric) {
                    if (!missing.marks(row.cell(column))) {
                        decimals.add(Marks.bare(row.cell(column)), row.line());
                    }
                }
            } else if (row.line() > layout.firstDataLine() && !row.isBlank() && remarks[0]++ == 0) {
                firstRemark.add(row);
            }
            return true;
        });
        if (extents.isEmpty()) {
            throw new ResiduaException("the column " + Cells.quote(columns.table.name(columns.time)) + " has no times");
        }
        firstRemark.forEach(row -> notes.accept("skipped " + remarks[0] + (remarks[0] == 1 ? " line" : " lines")
                + " without a forecast, from line " + row.line() + ": " + row.excerpt()));
        return decimals;
    }

    /** Footnotes, totals and repeated headers have no time. A row with only a bad time is data, and gets an error. */
    private boolean isData(Row row) {
        if (row.line() < layout.firstDataLine() || row.width() < 2) {
            return false;
        }
        if (Cells.hasDigit(row.cell(columns.time))) {
            return true;
        }
        return columns.origin >= 0
                ? Cells.hasDigit(row.cell(columns.origin))
                : row.cell(columns.time).isEmpty() && Cells.hasDigit(row.cell(columns.actual));
    }

    public boolean isBatch() {
        return options.by != null || extents.size() > 1;
    }

    public long count() {
        return extents.size();
    }

    /** Hands over each series at its last row, so that only those which have begun are held. */
    public void forEach(Consumer<ForecastRows> action) throws IOException {
        Map<String, ForecastRows> open = new HashMap<>();
        table.scan(row -> {
            Extent extent = isData(row) ? extents.get(columns.key(row)) : null;
            if (extent != null && row.line() <= extent.lastLine) {
                ForecastRows rows = open.computeIfAbsent(
                        columns.key(row),
                        key -> new ForecastRows(key, extent.rows, columns, reader, times, options.period));
                rows.add(row);
                if (row.line() == extent.lastLine) {
                    open.remove(rows.name());
                    action.accept(rows);
                }
            }
            return true;
        });
    }
}
