package dev.residua.report.document;

import com.google.common.collect.Lists;
import dev.residua.core.exhibit.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with its cells ready to show. The rows may be a view that makes each when asked, so do not keep them. */
public record Grid(String title, String guide, List<Column> columns, List<List<Cell>> rows) implements Block {
    public static Grid of(Table table) {
        List<Column> columns = new ArrayList<>();
        List<Function<Object, Cell>> formats = new ArrayList<>();
        for (Table.Column column : table.columns()) {
            int position = columns.size();
            List<Object> values = table.rows().stream()
                    .flatMap(row -> row.get(position).stream())
                    .toList();
            boolean numeric = !values.isEmpty() && values.stream().allMatch(Number.class::isInstance);
            columns.add(new Column(column.key(), column.label(), numeric));
            formats.add(ColumnFormat.of(column.key(), values));
        }
        List<List<Cell>> rows = Lists.transform(
                table.rows(),
                row -> IntStream.range(0, row.size())
                        .mapToObj(i -> row.get(i).map(formats.get(i)).orElse(Cell.EMPTY))
                        .toList());
        return new Grid(table.title(), table.guide(), columns, rows);
    }

    /** Returns the columns that are wanted and have something to show. */
    public Grid keeping(Predicate<Column> wanted) {
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(i -> wanted.test(columns.get(i)))
                .filter(i -> rows.stream().anyMatch(row -> !row.get(i).text().isEmpty()))
                .boxed()
                .toList();
        return new Grid(
                title,
                guide,
                Lists.transform(kept, columns::get),
                Lists.transform(rows, row -> Lists.transform(kept, row::get)));
    }

    /** A column's name for programs and for people. */
    public record Column(String key, String label, boolean numeric) {
        public static Column text(String key, String label) {
            return new Column(key, label, false);
        }

        public static Column number(String key, String label) {
            return new Column(key, label, true);
        }
    }

    /** What people see, and the exact number or flag behind it, if there is one. */
    public record Cell(String text, @Nullable Object exact, Tone tone) {
        public static final Cell EMPTY = of("");

        public static Cell of(String text) {
            return new Cell(text, null, Tone.PLAIN);
        }

        public static Cell of(Badge badge) {
            return new Cell(badge.word(), null, badge.tone());
        }

        public static Cell of(long count) {
            return new Cell(Long.toString(count), count, Tone.PLAIN);
        }

        public static Cell of(OptionalDouble number, DoubleFunction<String> format) {
            return number.isPresent()
                    ? new Cell(format.apply(number.getAsDouble()), number.getAsDouble(), Tone.PLAIN)
                    : EMPTY;
        }
    }
}
