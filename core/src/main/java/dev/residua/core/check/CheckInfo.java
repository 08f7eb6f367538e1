package dev.residua.core.check;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.series.Backtest;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a check is, what it needs, and its part in the verdict. Immutable.
 *
 * @since 1.0
 */
public final class CheckInfo {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final String id;
    private final String family;
    private final String title;
    private final String nullHypothesis;
    private final String explanation;
    private final String citation;
    private final InputLevel needs;
    private final int minimumResiduals;
    private final int minimumValues;
    private final Role role;
    private final double weight;
    private final boolean runByDefault;
    private final boolean proposesRegressors;
    private final boolean proposesOutliers;
    private final boolean proposesTerms;
    private final boolean proposesValues;
    private final boolean judgesSpecification;
    private final boolean suitsForecastErrors;
    private final boolean readsOtherColumns;
    private final Map<String, String> options;
    private final Set<Measure<?>> measures;

    private CheckInfo(Builder builder) {
        id = builder.id;
        family = builder.family;
        title = builder.title;
        nullHypothesis = builder.nullHypothesis;
        explanation = builder.explanation;
        citation = builder.citation;
        needs = builder.needs;
        minimumResiduals = builder.minimumResiduals;
        minimumValues = builder.minimumValues;
        role = builder.role;
        weight = role == Role.ADVISORY ? 0 : builder.weight;
        runByDefault = builder.runByDefault;
        proposesRegressors = builder.proposesRegressors;
        proposesOutliers = builder.proposesOutliers;
        proposesTerms = builder.proposesTerms;
        proposesValues = builder.proposesValues;
        judgesSpecification = builder.judgesSpecification;
        suitsForecastErrors = builder.suitsForecastErrors;
        readsOtherColumns = builder.readsOtherColumns;
        measures = Set.copyOf(builder.measures);
        options = Collections.unmodifiableMap(new LinkedHashMap<>(builder.options));
    }

    /** Starts a description. The id and the family are lower-case words joined by hyphens. */
    public static Builder builder(String id, String family, String title) {
        return new Builder(requireId(id), requireId(family), title);
    }

    /** Returns the id, unique among all checks. */
    public String id() {
        return id;
    }

    /** Returns the family. */
    public String family() {
        return family;
    }

    /** Returns the name for people. */
    public String title() {
        return title;
    }

    /** Returns what holds if the model is right; may be empty. */
    public String nullHypothesis() {
        return nullHypothesis;
    }

    /** Returns what the check does and what to do if it objects, for a non-specialist; may be empty. */
    public String explanation() {
        return explanation;
    }

    /** Returns the source of the method; may be empty. */
    public String citation() {
        return citation;
    }

    /** Returns the least input that the check can work with. */
    public InputLevel needs() {
        return needs;
    }

    /** Returns the least number of residuals or, in a backtest, of forecasts. */
    public int minimumResiduals() {
        return minimumResiduals;
    }

    /**
     * Returns the least number of observed values in the model's series, or 0 if only the residuals are counted.
     *
     * @since 1.2.0
     */
    public int minimumValues() {
        return minimumValues;
    }

    /** Returns what an objection means for the verdict. */
    public Role role() {
        return role;
    }

    /** Returns the check's share of the verdict's error rate, relative to other checks; 0 if it is advisory. */
    public double weight() {
        return weight;
    }

    /** Returns whether the check runs when none are named. */
    public boolean isRunByDefault() {
        return runByDefault;
    }

    /**
     * Returns whether the check is consulted while a model is being chosen.
     *
     * @since 1.1
     */
    public boolean proposesRegressors() {
        return proposesRegressors;
    }

    /**
     * Returns whether the regressors that it proposes are outliers.
     *
     * @since 1.1
     */
    public boolean proposesOutliers() {
        return proposesOutliers;
    }

    /**
     * Returns whether the check is asked for further AR and MA terms once a model has been chosen.
     *
     * @since 1.2.0
     */
    public boolean proposesTerms() {
        return proposesTerms;
    }

    /**
     * Returns whether the check is asked which values the series can take, before and after a model is chosen.
     *
     * @since 1.2.0
     */
    public boolean proposesValues() {
        return proposesValues;
    }

    /**
     * Returns whether the check judges what was put into the model, so that its own p-value stands and is not simulated.
     *
     * @since 1.2.0
     */
    public boolean judgesSpecification() {
        return judgesSpecification;
    }

    /**
     * Returns whether this check of residuals also runs on the one-step errors of a backtest.
     *
     * @since 1.2.0
     */
    public boolean suitsForecastErrors() {
        return suitsForecastErrors;
    }

    /**
     * Returns whether the check looks at covariates that the model does not use.
     *
     * @since 1.2.0
     */
    public boolean readsOtherColumns() {
        return readsOtherColumns;
    }

    /** Returns each option's name and description. */
    public Map<String, String> options() {
        return options;
    }

    /**
     * Returns whether the check's results give this figure.
     *
     * @since 1.1
     */
    public boolean gives(Measure<?> measure) {
        return measures.contains(measure);
    }

    /** Returns why the check cannot run on a context, if it cannot. */
    public Optional<String> unmetNeed(CheckContext context) {
        if (needs == InputLevel.BACKTEST) {
            long forecasts =
                    context.backtests().stream().mapToLong(Backtest::size).sum();
            if (forecasts == 0) {
                return Optional.of("Needs a backtest.");
            }
            return forecasts < minimumResiduals
                    ? Optional.of("Needs at least " + minimumResiduals + " forecasts, and has " + forecasts + ".")
                    : Optional.empty();
        }
        if (!context.level().includes(needs)) {
            return Optional.of(
                    needs == InputLevel.MODEL
                            ? "Needs the series and its model, not only residuals."
                            : "Needs a model that can be refitted.");
        }
        if (context.n() < minimumResiduals) {
            return Optional.of("Needs at least " + minimumResiduals + " residuals, and has " + context.n() + ".");
        }
        int values = minimumValues == 0
                ? 0
                : context.model()
                        .map(model -> model.series().asRecorded().observedCount())
                        .orElseGet(context::n);
        if (values < minimumValues) {
            return Optional.of("Needs at least " + minimumValues + " values, and has " + values + ".");
        }
        return context.isConstant() ? Optional.of("The residuals are all the same.") : Optional.empty();
    }

    @Override
    public String toString() {
        return id;
    }

    static String requireId(String id) {
        checkArgument(ID.matcher(id).matches(), "'%s' must be lower-case words joined by hyphens", id);
        return id;
    }

    /** Collects a description. Everything is optional. */
    public static final class Builder {
        private final String id;
        private final String family;
        private final String title;
        private final Map<String, String> options = new LinkedHashMap<>();
        private final Set<Measure<?>> measures = new HashSet<>();
        private String nullHypothesis = "";
        private String explanation = "";
        private String citation = "";
        private InputLevel needs = InputLevel.RESIDUALS;
        private int minimumResiduals = 8;
        private int minimumValues;
        private Role role = Role.ASSUMPTION;
        private double weight = 1;
        private boolean runByDefault = true;
        private boolean proposesRegressors;
        private boolean proposesOutliers;
        private boolean proposesTerms;
        private boolean proposesValues;
        private boolean judgesSpecification;
        private boolean readsOtherColumns;
        private boolean suitsForecastErrors;

        private Builder(String id, String family, String title) {
            this.id = id;
            this.family = family;
            this.title = title;
        }

        /** States what holds if the model is right. */
        public Builder nullHypothesis(String nullHypothesis) {
            this.nullHypothesis = nullHypothesis;
            return this;
        }

        /** Explains the check to a non-specialist. */
        public Builder explanation(String explanation) {
            this.explanation = explanation;
            return this;
        }

        /** Names the source of the method. */
        public Builder citation(String citation) {
            this.citation = citation;
            return this;
        }

        /** States the least input; by default residuals. */
        public Builder needs(InputLevel needs) {
            this.needs = needs;
            return this;
        }

        /** States the least number of residuals; by default 8. */
        public Builder minimumResiduals(int minimumResiduals) {
            checkArgument(minimumResiduals >= 2, "a check needs at least 2 residuals");
            this.minimumResiduals = minimumResiduals;
            return this;
        }

        /**
         * States the least number of observed values, for a check that looks at the series itself; by default 0.
         * A series that is differenced has more values than residuals.
         *
         * @since 1.2.0
         */
        public Builder minimumValues(int minimumValues) {
            checkArgument(minimumValues >= 0, "the number of values cannot be negative");
            this.minimumValues = minimumValues;
            return this;
        }

        /** States what an objection means; by default {@link Role#ASSUMPTION}. */
        public Builder role(Role role) {
            this.role = role;
            return this;
        }

        /**
         * States the share of the verdict's error rate; by default 1, which suits a test for a fault that no other
         * check looks for. One that overlaps with others should take about 0.05.
         */
        public Builder weight(double weight) {
            checkArgument(weight > 0 && weight <= 100, "the weight must be above 0 and at most 100");
            this.weight = weight;
            return this;
        }

        /** Runs the check only when it or its family is named. */
        public Builder onRequestOnly() {
            this.runByDefault = false;
            return this;
        }

        /**
         * Has the check consulted, several times a series, while a model is being chosen. Where its own p-value is at
         * most 0.05, its remedies of {@link Stage#REGRESSION} enter the model, so that p-value must allow for any search.
         *
         * @since 1.1
         */
        public Builder proposesRegressors() {
            this.proposesRegressors = true;
            return this;
        }

        /**
         * Does as {@link #proposesRegressors} for a check whose remedies have {@link Cause#OUTLIER}. Outliers can imitate
         * any effect, so it is asked only once the others propose nothing.
         *
         * @since 1.1
         */
        public Builder proposesOutliers() {
            this.proposesOutliers = true;
            return proposesRegressors();
        }

        /**
         * Has the check consulted at the end of the choice of a model. Where its own p-value is at most 0.05, its remedies of
         * {@link Stage#DYNAMICS} that change only the AR and MA terms are tried, and enter the model on strong evidence.
         *
         * @return this builder
         * @since 1.2.0
         */
        public Builder proposesTerms() {
            this.proposesTerms = true;
            return this;
        }

        /**
         * Has the check consulted before a model is chosen, with a plain mean as the model, and again afterwards. Where its own
         * p-value is at most 0.05, the choice starts afresh with the closures, running total, counts or logit of its remedy of
         * {@link Stage#VALUES}. If that remedy also changes the differences, its model is taken as it is.
         *
         * @return this builder
         * @since 1.2.0
         */
        public Builder proposesValues() {
            this.proposesValues = true;
            return this;
        }

        /**
         * States that the check judges what was put into the model, such as its outliers, and not what the model leaves
         * over. Every simulated series is fitted with the same specification, so simulation cannot calibrate such a check.
         * Its own p-value enters the verdict instead, and its {@link DiagnosticCheck#discrepancy discrepancy} is not used.
         * Unless it is advisory, it must therefore give a p-value whenever it is not skipped.
         *
         * @return this builder
         * @since 1.2.0
         */
        public Builder judgesSpecification() {
            this.judgesSpecification = true;
            return this;
        }

        /**
         * Has a check of residuals run on the one-step errors of a backtest too. Nothing is simulated there, so its own
         * p-value must hold, with heavy tails as well. It has a say in that verdict only if its role is {@link Role#DEPENDENCE}.
         *
         * @return this builder
         * @since 1.2.0
         */
        public Builder suitsForecastErrors() {
            this.suitsForecastErrors = true;
            return this;
        }

        /**
         * States that the check looks at covariates that the model does not use. When it or its family is named, the command
         * reads every other column of numbers as a covariate.
         *
         * @return this builder
         * @since 1.2.0
         */
        public Builder readsOtherColumns() {
            this.readsOtherColumns = true;
            return this;
        }

        /** Declares an option. Checks that mean the same thing share a name, such as {@code lags}. */
        public Builder option(String name, String description) {
            options.put(requireId(name), description);
            return this;
        }

        /**
         * Declares a figure that the check's results give.
         *
         * @since 1.1
         */
        public Builder gives(Measure<?> measure) {
            measures.add(measure);
            return this;
        }

        /** Returns the description. */
        public CheckInfo build() {
            return new CheckInfo(this);
        }
    }
}
