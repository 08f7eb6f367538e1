package dev.residua.io.series;

import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.Columns;
import dev.residua.io.layout.Layout;
import dev.residua.io.layout.MissingCodes;
import dev.residua.io.layout.OtherNumbers;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.layout.Roles;
import dev.residua.io.layout.Survey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table after the first pass, which settles its layout. The second pass, in {@link #forEach}, reads values. */
public final class SurveyedTable {
    private final Table table;
    private final Survey survey;
    private final Plan plan;
    private @Nullable String betterKey;

    /** Whatever was assumed or skipped is told to {@code notes}. */
    SurveyedTable(Table table, ReadOptions options, Consumer<String> notes) throws IOException {
        this.table = table;
        Layout layout = new Layout(table.sample(), table.delimiter(), table.startsWithHeader(), options);
        Columns columns = layout.columns();
        Roles roles = new Roles(columns, options, notes);
        MissingCodes missing = new MissingCodes(options.missing);
        survey = new Survey(layout, roles, missing, options.mostSeries);
        table.scan(row -> {
            survey.add(row);
            return true;
        });
        layout.noteSkippedRows(notes);
        survey.finish(notes);
        DecimalMark decimal = options.decimal != null
                ? options.decimal
                : survey.decimals.decide(table.delimiter(), new OtherNumbers(table, columns, roles, survey), notes);
        DateOrder order = options.dateOrder != null ? options.dateOrder : survey.dateOrder();
        plan = new Plan(
                options, layout, columns, roles, roles.numeric(), survey.categorical(), missing, decimal, order);
    }

    /** Whether the file is read as several series, however many there turn out to be. */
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
        FrameSearch search = new FrameSearch();
        if (plan.options().fill != null && count() > 1) {
            forEachGroup(group -> "", search);
        }
        Frame frame = search.frame();
        forEachGroup(this::betterKey, series -> action.accept(series.within(frame)));
    }

    /** Searched for once, while the file is still open, since a series may be read after it has been closed. */
    private String betterKey(RowGroup group) {
        long repeated = group.repeatedLine();
        if (repeated == 0 && !mayBlendSeries(group)) {
            return "";
        }
        try {
            betterKey = betterKey != null ? betterKey : new KeySearch(table, plan, count()).find(repeated);
            return betterKey;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Series that share no time look like one series with uneven times. */
    private boolean mayBlendSeries(RowGroup group) {
        return plan.roles().keys.isEmpty()
                && plan.options().aggregation == null
                && plan.columns().kinds().contains(Kind.TEXT)
                && !new PendingSeries(group, 0, plan, "").isReadable();
    }

    void forEachGroup(Function<RowGroup, String> keyFor, Consumer<PendingSeries> action) throws IOException {
        Grouping pass = new Grouping(plan, survey, group -> {
            String key = keyFor.apply(group);
            for (int index = 0; index < plan.roles().values.size(); index++) {
                action.accept(new PendingSeries(group, index, plan, key));
            }
        });
        table.scan(row -> {
            if (row.line() <= survey.lastDataLine()) {
                pass.add(row);
            }
            return row.line() <= survey.lastDataLine();
        });
        pass.release(Long.MAX_VALUE);
    }
}
