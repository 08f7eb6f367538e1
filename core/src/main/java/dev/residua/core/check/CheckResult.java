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
 * What one check found, before it is calibrated. Only the finding is required. A number that is not finite counts as
 * absent. Immutable.
 *
 * <pre>{@code
 * CheckResult result = CheckResult.builder("70 of 100 residuals are positive.")
 *         .statistic(4.0)
 *         .pValue(2 * Tails.normal(4.0))
 *         .value("positiveShare", 0.7)
 *         .remedy(Remedy.of(Cause.OTHER, "Add a mean or a drift."))
 *         .build();
 * System.out.println(result.status(0.05) == Status.FAIL); // true
 * }</pre>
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
     * Starts a result.
     *
     * @param finding one sentence that describes what was seen. It should not judge, because calibration decides later
     *     whether the finding is significant.
     * @return a builder for the rest of the result
     */
    public static Builder builder(String finding) {
        return new Builder(finding);
    }

    /**
     * Creates the result of a check that does not apply.
     *
     * @param reason one sentence that says why, which becomes the finding
     * @return a result with the status {@link Status#SKIPPED}
     */
    public static CheckResult skipped(String reason) {
        Builder builder = new Builder(reason);
        builder.stated = Status.SKIPPED;
        return builder.build();
    }

    /**
     * Returns what was seen, or why the check was skipped.
     *
     * @return a sentence for a reader
     */
    public String finding() {
        return finding;
    }

    /**
     * Judges this result alone, without calibration and without allowing for other checks.
     *
     * @param alpha the significance level
     * @return the status that the check stated, if it did; otherwise {@link Status#FAIL} for a p-value of at most α,
     *     {@link Status#PASS} for a larger one, and {@link Status#INFO} if there is none
     */
    public Status status(double alpha) {
        if (stated != null) {
            return stated;
        }
        return Double.isNaN(pValue) ? Status.INFO : pValue <= alpha ? Status.FAIL : Status.PASS;
    }

    /**
     * Returns whether the check did not apply.
     *
     * @return true if this result came from {@link #skipped}
     */
    public boolean isSkipped() {
        return stated == Status.SKIPPED;
    }

    /**
     * Returns the test statistic.
     *
     * @return the statistic, or nothing if the check gave none
     */
    public OptionalDouble statistic() {
        return ifFinite(statistic);
    }

    /**
     * Returns the degrees of freedom of the statistic's reference distribution.
     *
     * @return their number, or nothing if the check gave none
     */
    public OptionalDouble degreesOfFreedom() {
        return ifFinite(degreesOfFreedom);
    }

    /**
     * Returns the check's own p-value, which is usually asymptotic. The calibrated one is in the diagnosis.
     *
     * @return the p-value, or nothing if the check gave none
     */
    public OptionalDouble pValue() {
        return ifFinite(pValue);
    }

    /**
     * Returns the further figures that the check gave.
     *
     * @return an unmodifiable map from names such as {@code standardError} to finite numbers
     */
    public Map<String, Double> values() {
        return values;
    }

    /**
     * Looks up a figure that is meant for other plugins.
     *
     * @param <T> the type of the figure
     * @param measure the figure that is wanted
     * @return its value, or nothing if the check did not give it
     * @since 1.1
     */
    @SuppressWarnings("unchecked") // The builder stores only a T under a Measure<T>.
    public <T> Optional<T> measure(Measure<T> measure) {
        return Optional.ofNullable((T) measures.get(measure));
    }

    /**
     * Returns the tables that show the finding in detail.
     *
     * @return an unmodifiable list, in the order in which they were added
     */
    public List<Table> tables() {
        return tables;
    }

    /**
     * Returns the charts that show the finding.
     *
     * @return an unmodifiable list, in the order in which they were added
     */
    public List<Chart> charts() {
        return charts;
    }

    /**
     * Returns what the check would suggest if its finding were significant.
     *
     * @return an unmodifiable list, in the order in which they were added
     */
    public List<Remedy> remedies() {
        return remedies;
    }

    /**
     * Returns the outliers that the check found.
     *
     * @return an unmodifiable list, in the order in which they were added
     */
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

    /**
     * Collects the parts of a result, all of which are optional. A builder is not safe to share between threads.
     */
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

        /**
         * Gives the test statistic.
         *
         * @param statistic its value. If there is no p-value, a larger statistic must mean a worse model.
         * @return this builder
         */
        public Builder statistic(double statistic) {
            this.statistic = statistic;
            return this;
        }

        /**
         * Gives the degrees of freedom of the statistic's reference distribution.
         *
         * @param degreesOfFreedom their number, which need not be whole
         * @return this builder
         */
        public Builder degreesOfFreedom(double degreesOfFreedom) {
            this.degreesOfFreedom = degreesOfFreedom;
            return this;
        }

        /**
         * Gives the check's own p-value.
         *
         * @param pValue a number from 0 to 1, or {@code NaN} for none
         * @return this builder
         * @throws IllegalArgumentException if it is below 0 or above 1
         */
        public Builder pValue(double pValue) {
            checkArgument(!(pValue < 0 || pValue > 1), "a p-value lies from 0 to 1, unlike %s", pValue);
            this.pValue = pValue;
            return this;
        }

        /**
         * States the status, for a check that decides by a rule of its own and not by a p-value.
         *
         * @param objects true for {@link Status#WARN}, and false for {@link Status#PASS}
         * @return this builder
         */
        public Builder warnIf(boolean objects) {
            this.stated = objects ? Status.WARN : Status.PASS;
            return this;
        }

        /**
         * Adds a further figure.
         *
         * @param name the name of its field in JSON, such as {@code standardError}
         * @param value the figure, which is left out unless it is finite
         * @return this builder
         */
        public Builder value(String name, double value) {
            if (Double.isFinite(value)) {
                values.put(name, value);
            }
            return this;
        }

        /**
         * Gives a figure that is meant for other plugins.
         *
         * @param <T> the type of the figure
         * @param measure the figure, which the check's {@link CheckInfo} should declare
         * @param value its value, which must be immutable
         * @return this builder
         * @since 1.1
         */
        public <T> Builder measure(Measure<T> measure, T value) {
            measures.put(measure, value);
            return this;
        }

        /**
         * Adds a table.
         *
         * @param table plain data, which each format of report lays out in its own way
         * @return this builder
         */
        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        /**
         * Adds a chart.
         *
         * @param chart plain data, which each format of report draws in its own way
         * @return this builder
         */
        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        /**
         * Adds a remedy. It becomes advice only if the check turns out to object.
         *
         * @param remedy what to do, in words and if possible as a new model
         * @return this builder
         */
        public Builder remedy(Remedy remedy) {
            remedies.add(remedy);
            return this;
        }

        /**
         * Adds an outlier that the check found.
         *
         * @param outlier its kind, place and size
         * @return this builder
         */
        public Builder outlier(Outlier outlier) {
            outliers.add(outlier);
            return this;
        }

        /**
         * Creates the result.
         *
         * @return a result that later changes to this builder do not affect
         */
        public CheckResult build() {
            return new CheckResult(this);
        }
    }
}
