package dev.residua.core.exhibit;

import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of an analysis other than a diagnosis, such as a comparison or a forecast, as plain data that a renderer
 * can show without knowing its source. Immutable.
 *
 * @since 1.0
 */
public final class Summary {
    private final String kind;
    private final String title;
    private final TimeSeries series;
    private final String conclusion;
    private final @Nullable FittedModel model;
    private final Map<String, Object> values;
    private final List<String> notes;
    private final List<Table> tables;
    private final List<Chart> charts;
    private final @Nullable Concern concern;

    private Summary(Builder builder) {
        kind = builder.kind;
        concern = builder.concern;
        title = builder.title;
        series = builder.series;
        conclusion = builder.conclusion;
        model = builder.model;
        values = Collections.unmodifiableMap(new LinkedHashMap<>(builder.values));
        notes = List.copyOf(builder.notes);
        tables = List.copyOf(builder.tables);
        charts = List.copyOf(builder.charts);
    }

    /** Starts a summary with a kind for programs, such as {@code forecast}, a title, and the series analysed. */
    public static Builder builder(String kind, String title, TimeSeries series) {
        return new Builder(kind, title, series);
    }

    /** Returns the kind of analysis. */
    public String kind() {
        return kind;
    }

    /** Returns the title. */
    public String title() {
        return title;
    }

    /** Returns the series analysed. */
    public TimeSeries series() {
        return series;
    }

    /** Returns the outcome and its reason in a sentence or two; may be empty. */
    public String conclusion() {
        return conclusion;
    }

    /** Returns the model that was used or chosen, if there is one. */
    public Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /** Returns named results for programs, of the types that a {@link Table} cell has. */
    public Map<String, Object> values() {
        return values;
    }

    /** Returns remarks for the reader. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the tables, the main one first. */
    public List<Table> tables() {
        return tables;
    }

    /** Returns the charts. */
    public List<Chart> charts() {
        return charts;
    }

    /**
     * Returns how much attention the series needs, if the analysis judges that.
     *
     * @since 1.1
     */
    public Optional<Concern> concern() {
        return Optional.ofNullable(concern);
    }

    /**
     * How much attention a series needs.
     *
     * @since 1.1
     */
    public enum Concern {
        /** All is well. */
        NONE,
        /** Someone should look. */
        SOME,
        /** Someone must act. */
        GRAVE
    }

    /** Collects a summary's parts. */
    public static final class Builder {
        private final String kind;
        private final String title;
        private final TimeSeries series;
        private final Map<String, Object> values = new LinkedHashMap<>();
        private final List<String> notes = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private String conclusion = "";
        private @Nullable Concern concern;
        private @Nullable FittedModel model;

        private Builder(String kind, String title, TimeSeries series) {
            this.kind = kind;
            this.title = title;
            this.series = series;
        }

        /** States the outcome and its reason. */
        public Builder conclusion(String conclusion) {
            this.conclusion = conclusion;
            return this;
        }

        /**
         * Makes the title a judgement. A batch then has one row a series, ranked by concern and by the value {@code pValue}.
         *
         * @since 1.1
         */
        public Builder concern(Concern concern) {
            this.concern = concern;
            return this;
        }

        /** Names the model that was used or chosen. */
        public Builder model(FittedModel model) {
            this.model = model;
            return this;
        }

        /** Adds a named result; one that would leave a table cell empty is left out. */
        public Builder value(String key, @Nullable Object value) {
            Cells.of(value).ifPresent(cell -> values.put(key, cell));
            return this;
        }

        /** Adds a remark. */
        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        /** Adds a table. */
        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        /** Adds a chart. */
        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        /** Returns the summary. */
        public Summary build() {
            return new Summary(this);
        }
    }
}
