package dev.residua.core.exhibit;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rows of text, numbers and flags under named columns. Immutable.
 *
 * @since 1.0
 */
public final class Table {
    private final String id;
    private final String title;
    private final String guide;
    private final List<Column> columns;
    private final List<List<Optional<Object>>> rows;

    private Table(Builder builder) {
        id = builder.id;
        title = builder.title;
        guide = builder.guide;
        columns = List.copyOf(builder.columns);
        rows = List.copyOf(builder.rows);
    }

    /** Starts a table with an id for programs, such as {@code by-lag}, and a title for people. */
    public static Builder builder(String id, String title) {
        return new Builder(id, title);
    }

    /** Returns the id. */
    public String id() {
        return id;
    }

    /** Returns the title. */
    public String title() {
        return title;
    }

    /** Returns one line on what a good table looks like; may be empty. */
    public String guide() {
        return guide;
    }

    /** Returns the columns. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the rows. A cell is empty, or a {@code String}, {@code Boolean}, {@code Long} or finite {@code Double}. */
    public List<List<Optional<Object>>> rows() {
        return rows;
    }

    /** Returns the cell in a row under the column with this key. */
    public Optional<Object> cell(int row, String key) {
        List<String> keys = columns.stream().map(Column::key).toList();
        checkArgument(keys.contains(key), "the table %s has no column %s, only %s", id, key, keys);
        return rows.get(row).get(keys.indexOf(key));
    }

    /** A column's name for programs and for people. */
    public static final class Column {
        private final String key;
        private final String label;

        private Column(String key, String label) {
            this.key = key;
            this.label = label;
        }

        /** Returns the field name in JSON, such as {@code pValue}. */
        public String key() {
            return key;
        }

        /** Returns the heading. */
        public String label() {
            return label;
        }
    }

    /** Collects columns, then rows. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<Optional<Object>>> rows = new ArrayList<>();
        private String guide = "";

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** Says in one line what a good table looks like. */
        public Builder guide(String guide) {
            this.guide = guide;
            return this;
        }

        /** Adds a column with its JSON field name and its heading. */
        public Builder column(String key, String label) {
            checkArgument(rows.isEmpty(), "columns come before rows");
            checkArgument(columns.stream().noneMatch(column -> column.key.equals(key)), "column %s is repeated", key);
            columns.add(new Column(key, label));
            return this;
        }

        /** Adds a row. {@code null}, an empty optional and a number that is not finite leave the cell empty. */
        public Builder row(@Nullable Object... cells) {
            checkArgument(cells.length == columns.size(), "%s cells for %s columns", cells.length, columns.size());
            List<Optional<Object>> row = new ArrayList<>(cells.length);
            for (Object cell : cells) {
                row.add(Cells.of(cell));
            }
            rows.add(List.copyOf(row));
            return this;
        }

        /** Returns the table. */
        public Table build() {
            return new Table(this);
        }
    }
}
