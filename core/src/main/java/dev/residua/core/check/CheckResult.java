package dev.residua.core.check;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What one check found, before calibration. A number that is not finite is absent. Immutable.
 *
 * @since 1.0
 */
public final class CheckResult {
    private final String finding;
    private final @Nullable Status stated;
    private final double statistic;
    private final double degreesOfFreedom;
    private final double pValue;
    private final Map<String, Double> values;
    private final Map<Measure<?>, Object> measures;
    private final List<Table> tables;
    private final List<Chart> charts;
    private final List<Remedy> remedies;
    private final List<Outlier> outliers;

    private CheckResult(Builder builder) {
        finding = builder.finding;
        stated = builder.stated;
        statistic = builder.statistic;
        degreesOfFreedom = builder.degreesOfFreedom;
        pValue = builder.pValue;
        values = Collections.unmodifiableMap(new LinkedHashMap<>(builder.values));
        measures = Map.copyOf(builder.measures);
        tables = List.copyOf(builder.tables);
        charts = List.copyOf(builder.charts);
        remedies = List.copyOf(builder.remedies);
        outliers = List.copyOf(builder.outliers);
    }

    /**
     * Starts a result with one sentence on what was seen. Calibration decides later whether that is significant, so
     * the sentence should describe and not judge.
     */
    public static Builder builder(String finding) {
        return new Builder(finding);
    }

    /** Returns the result of a check that does not apply, with the reason as its finding. */
    public static CheckResult skipped(String reason) {
        Builder builder = new Builder(reason);
        builder.stated = Status.SKIPPED;
        return builder.build();
    }

    /** Returns what was seen, or why the check was skipped. */
    public String finding() {
        return finding;
    }

    /** Returns the status of this check taken alone: as it stated, else by its p-value, else {@link Status#INFO}. */
    public Status status(double alpha) {
        if (stated != null) {
            return stated;
        }
        return Double.isNaN(pValue) ? Status.INFO : pValue <= alpha ? Status.FAIL : Status.PASS;
    }

    /** Returns whether the check did not apply. */
    public boolean isSkipped() {
        return stated == Status.SKIPPED;
    }

    /** Returns the test statistic. */
    public OptionalDouble statistic() {
        return ifFinite(statistic);
    }

    /** Returns the degrees of freedom of its reference distribution. */
    public OptionalDouble degreesOfFreedom() {
        return ifFinite(degreesOfFreedom);
    }

    /** Returns the check's own p-value, which is usually asymptotic. */
    public OptionalDouble pValue() {
        return ifFinite(pValue);
    }

    /** Returns further figures by name, such as {@code standardError}. */
    public Map<String, Double> values() {
        return values;
    }

    /**
     * Returns a figure that is meant for other plugins, if the check gave it.
     *
     * @since 1.1
     */
    @SuppressWarnings("unchecked") // The builder stores only a T under a Measure<T>.
    public <T> Optional<T> measure(Measure<T> measure) {
        return Optional.ofNullable((T) measures.get(measure));
    }

    /** Returns the tables. */
    public List<Table> tables() {
        return tables;
    }

    /** Returns the charts. */
    public List<Chart> charts() {
        return charts;
    }

    /** Returns what the check would suggest if its finding were significant. */
    public List<Remedy> remedies() {
        return remedies;
    }

    /** Returns the outliers found. */
    public List<Outlier> outliers() {
        return outliers;
    }

    @Override
    public String toString() {
        return finding;
    }

    private static OptionalDouble ifFinite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Collects a result. Everything is optional. */
    public static final class Builder {
        private final String finding;
        private final Map<String, Double> values = new LinkedHashMap<>();
        private final Map<Measure<?>, Object> measures = new HashMap<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<Remedy> remedies = new ArrayList<>();
        private final List<Outlier> outliers = new ArrayList<>();
        private @Nullable Status stated;
        private double statistic = Double.NaN;
        private double degreesOfFreedom = Double.NaN;
        private double pValue = Double.NaN;

        private Builder(String finding) {
            this.finding = Objects.requireNonNull(finding);
        }

        /** Gives the test statistic. */
        public Builder statistic(double statistic) {
            this.statistic = statistic;
            return this;
        }

        /** Gives the degrees of freedom. */
        public Builder degreesOfFreedom(double degreesOfFreedom) {
            this.degreesOfFreedom = degreesOfFreedom;
            return this;
        }

        /** Gives the p-value, from 0 to 1, or {@code NaN} for none. */
        public Builder pValue(double pValue) {
            checkArgument(!(pValue < 0 || pValue > 1), "a p-value lies from 0 to 1, unlike %s", pValue);
            this.pValue = pValue;
            return this;
        }

        /** States {@link Status#WARN} or {@link Status#PASS}, for a check that decides by a rule of its own. */
        public Builder warnIf(boolean objects) {
            this.stated = objects ? Status.WARN : Status.PASS;
            return this;
        }

        /** Adds a figure under its JSON field name. */
        public Builder value(String name, double value) {
            if (Double.isFinite(value)) {
                values.put(name, value);
            }
            return this;
        }

        /**
         * Gives a figure that is meant for other plugins. Its value must be immutable.
         *
         * @since 1.1
         */
        public <T> Builder measure(Measure<T> measure, T value) {
            measures.put(measure, value);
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

        /** Adds a remedy. It becomes advice only if the check turns out to object. */
        public Builder remedy(Remedy remedy) {
            remedies.add(remedy);
            return this;
        }

        /** Adds an outlier. */
        public Builder outlier(Outlier outlier) {
            outliers.add(outlier);
            return this;
        }

        /** Returns the result. */
        public CheckResult build() {
            return new CheckResult(this);
        }
    }
}
