package dev.residua.core.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import dev.residua.core.ResiduaException;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A series, a model and its coefficients, whoever estimated them. Residuals, likelihood and forecasts follow from
 * those, and are computed on first use. Immutable and safe to share between threads.
 *
 * <p>If the specification {@link ModelSpec#modelsShocks() models the shocks}, their coefficients are estimated here, from
 * the residuals, unless they were given. So every estimator supports them.
 *
 * @since 1.0
 */
public final class FittedModel {
    private static final double BOUNDARY = 1e-3;

    private final TimeSeries series;
    private final ModelSpec spec;
    private final Map<String, Double> estimates;
    private final List<String> free;
    private final ArimaProcess process;
    private final boolean converged;
    private final double @Nullable [] conditionalResiduals;
    private final OptionalDouble givenSigma2;
    private final @Nullable FittedModel origin;
    private final Supplier<Evaluation> evaluation;
    private final Supplier<Jacobian> jacobian;
    private final Supplier<Residuals> residuals = Suppliers.memoize(this::collectResiduals);
    private final Map<String, Double> givenForShocks = new HashMap<>();
    private final Map<String, Double> givenErrors;
    private final Supplier<ShockLaw> shocks = Suppliers.memoize(this::fitShocks);
    private final Supplier<double[][]> givenCovariance;
    private final Supplier<CoefficientTable> table;
    private final Supplier<List<Coefficient>> coefficients = Suppliers.memoize(this::collectCoefficients);

    private FittedModel(Builder builder) {
        series = builder.series;
        spec = builder.spec;
        converged = builder.converged;
        conditionalResiduals = builder.conditionalResiduals;
        givenSigma2 = builder.sigma2;
        origin = builder.origin;
        FittedModel twin = builder.twin;
        evaluation = twin == null ? Suppliers.memoize(this::evaluate) : twin.evaluation;
        jacobian = twin == null ? Suppliers.memoize(this::computeJacobian) : twin.jacobian;
        estimates = new HashMap<>(builder.estimates);
        estimates.putAll(spec.fixed());
        givenErrors = Map.copyOf(builder.standardErrors);
        if (spec.modelsShocks()) {
            estimates.keySet().stream()
                    .filter(name -> ShockNames.has(spec, name))
                    .toList()
                    .forEach(name -> givenForShocks.put(name, estimates.remove(name)));
            ShockNames.requireValid(spec, givenForShocks);
        }
        List<String> names = spec.coefficientNames(series);
        if (estimates.size() != names.size() || !estimates.keySet().containsAll(names)) {
            throw new ResiduaException(
                    spec + " needs the coefficients " + names + ", but got " + new TreeSet<>(estimates.keySet()));
        }
        TransferFunction.in(spec)
                .forEach(function ->
                        function.requireDecay(estimate(function.decayName()).orElseThrow()));
        List<String> notFixed = new ArrayList<>(names);
        notFixed.removeAll(spec.fixed().keySet());
        free = List.copyOf(notFixed);
        ArimaProcess shape = ArimaProcess.of(spec, series.period());
        double[] arma = new double[shape.coefficientCount()];
        Arrays.setAll(arma, i -> estimate(names.get(i)).orElseThrow());
        process = shape.withCoefficients(arma);
        if (!process.isStationary()) {
            throw new ResiduaException("the autoregressive coefficients are not stationary");
        }
        if (!process.hasRootsOutside(ArmaFactor.MA, 1 - BOUNDARY)
                || !process.hasRootsOutside(ArmaFactor.SMA, 1 - BOUNDARY)) {
            throw new ResiduaException("the moving-average coefficients are not invertible");
        }
        givenCovariance = Suppliers.memoize(builder.covariance()::get);
        // Whoever gives the variance's coefficients too has allowed for it.
        boolean needsRobust = spec.shocks() == Shocks.COUNTS
                ? !builder.estimates.containsKey(CountModel.SIZE)
                : spec.variance().kind() != Variance.Kind.CONSTANT
                        && builder.estimates.keySet().stream().noneMatch(name -> ShockNames.isOfVariance(spec, name));
        table = Suppliers.memoize(() ->
                new CoefficientTable(this, free, needsRobust ? RobustCovariance.of(this) : givenCovariance.get()));
    }

    /**
     * Starts a model from coefficients that were estimated elsewhere, or by a {@link ModelEstimator}. Its series is the
     * {@link ModelSpec#prepare prepared} one, and a logit has its limits settled.
     *
     * @throws ResiduaException if the model does not suit the series
     */
    public static Builder builder(TimeSeries series, ModelSpec spec) {
        TimeSeries prepared = spec.prepare(series);
        spec.validate(prepared);
        return new Builder(
                prepared,
                spec.transform().isLogit() ? spec.withTransform(spec.transform().settledFor(prepared)) : spec);
    }

    /** Returns the series as it is {@linkplain ModelSpec#prepare prepared}, but not transformed. */
    public TimeSeries series() {
        return series;
    }

    /** Returns the specification. */
    public ModelSpec spec() {
        return spec;
    }

    /** Returns the fitted process of the regression errors. */
    public ArimaProcess process() {
        return process;
    }

    /** Returns the exact filter of that process for this series. */
    public ArimaFilter filter() {
        return evaluation.get().filter;
    }

    /** Returns the value of a free or fixed coefficient, without the cost of standard errors. */
    public OptionalDouble estimate(String name) {
        Double value = estimates.get(name);
        if (value == null) {
            return ShockNames.has(spec, name) ? shocks.get().estimate(name) : OptionalDouble.empty();
        }
        return OptionalDouble.of(value);
    }

    /** Returns every coefficient with its standard error: free, fixed and derived, and last those of the shocks. */
    public List<Coefficient> coefficients() {
        return coefficients.get();
    }

    /** Returns the coefficient of this name, if there is one. */
    public Optional<Coefficient> coefficient(String name) {
        return coefficients().stream().filter(c -> c.name().equals(name)).findFirst();
    }

    /** Returns the names of the estimated ARMA and regression coefficients, in that order. */
    public List<String> freeCoefficientNames() {
        return free;
    }

    /** Returns the covariance of two estimated coefficients, if it is known. */
    public OptionalDouble covariance(String first, String second) {
        double value =
                free.contains(first) && free.contains(second) ? table.get().covariance(first, second) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /**
     * Returns the columns of X that have an estimated coefficient, by its name and in order, not differenced. For the decay of
     * a {@link TransferFunction} it is the slope of the effect in that decay.
     */
    public Map<String, double[]> freeRegressionColumns() {
        Map<String, double[]> columns = regressionColumns(series.length());
        columns.keySet().removeAll(spec.fixed().keySet());
        return columns;
    }

    /**
     * Returns what one of the model's regressors adds to the transformed series at each observation.
     *
     * @throws IllegalArgumentException if the model lacks it
     * @since 1.1
     */
    public double[] effectOf(Regressor regressor) {
        checkArgument(spec.regressionTerms().contains(regressor), "the model has no regressor %s", regressor);
        return regressor.effectIn(this, series.length());
    }

    /** Returns the transformed series less Xβ: what the ARIMA process describes. */
    public double[] regressionErrors() {
        return evaluation.get().errors.clone();
    }

    /**
     * Returns the scaled one-step prediction errors, with the predictions on the transformed scale. Where the variance
     * changes they are standardised: each is multiplied by √{@link #sigma2()} over its {@link #shockDeviations() own deviation}.
     * For counts they are seeded randomised quantile residuals, times √{@link #sigma2()}.
     */
    public Residuals residuals() {
        return residuals.get();
    }

    /**
     * Returns the standard deviation of the shock at each index, on the transformed scale and given the earlier shocks.
     *
     * @since 1.1
     */
    public double[] shockDeviations() {
        double sigma2 = sigma2();
        double[] deviations =
                spec.modelsShocks() ? shocks.get().variances(series.length()) : new double[series.length()];
        for (int t = 0; t < deviations.length; t++) {
            deviations[t] = Math.sqrt(spec.modelsShocks() ? sigma2 * deviations[t] : sigma2);
        }
        return deviations;
    }

    /**
     * Returns the distribution of a count, given the values before it.
     *
     * @param index that of a value or a gap of the series
     * @return nothing unless the shocks are {@link Shocks#COUNTS}, and the earlier values fix the level
     * @since 1.2.0
     */
    public Optional<CountDistribution> countAt(int index) {
        return countModel().flatMap(counts -> counts.at(index));
    }

    /**
     * Returns the specification's variance, with the dates of its breaks if they had to be found.
     *
     * @since 1.1
     */
    public Variance variance() {
        return spec.variance().kind() == Variance.Kind.BREAK
                ? shockModel().orElseThrow().variance()
                : spec.variance();
    }

    /**
     * Returns this fit with another model of its shocks. That is quick, as the other coefficients stay as they are.
     *
     * @throws ResiduaException if that model does not suit the series
     * @since 1.1
     */
    public FittedModel withShocks(Variance variance, Shocks distribution) {
        Builder other = builder(series, spec.withVariance(variance).withShocks(distribution))
                .covariance(givenCovariance)
                .converged(converged);
        other.estimates.putAll(estimates);
        other.conditionalResiduals = conditionalResiduals;
        other.sigma2 = givenSigma2;
        other.twin = this;
        return other.build();
    }

    /**
     * Returns this model on another window of its series, with nothing estimated again: the coefficients, their
     * covariance, σ² and the model of the shocks are kept. Positions such as {@code AO29}, and trends, stay at their
     * dates. A series without dates is placed by the values that it shares with this one, and is {@link #extendTo extended}.
     *
     * @throws ResiduaException if the window has another frequency or period, cannot be placed, is too short, or lacks
     *     a regressor's column
     * @since 1.1
     */
    public FittedModel applyTo(TimeSeries window) {
        return window.timeline().isEmpty() ? extendTo(window) : Transfer.of(this, window);
    }

    /**
     * As {@link #applyTo}, with this model's own observations put before a window that starts later. So the forecasts do
     * not depend on where the window starts, and it may hold as little as one new value.
     *
     * @since 1.1
     */
    public FittedModel extendTo(TimeSeries window) {
        return Transfer.of(this, Windows.joined(series.asRecorded(), window));
    }

    /** Returns the number of observations in the likelihood: those present, less d + sD. */
    public int effectiveObservations() {
        return evaluation.get().count;
    }

    /** Returns the number of estimated parameters, σ² or those of the shocks included. */
    public int parameterCount() {
        return free.size() + (spec.modelsShocks() ? shocks.get().parameterCount() : 1);
    }

    /** Returns the mean square of the residuals, before any is standardised, unless σ² was given. */
    public double sigma2() {
        if (givenSigma2.isPresent()) {
            return givenSigma2.getAsDouble();
        }
        if (conditionalResiduals == null) {
            return evaluation.get().sigma2;
        }
        double[] observed = Arrays.stream(conditionalResiduals)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        return LeastSquares.dot(observed, observed) / observed.length;
    }

    /**
     * Returns the exact log-likelihood of the differenced, transformed series. By default it is Gaussian and maximised over σ²;
     * otherwise it is that of the model of the shocks.
     */
    public double logLikelihood() {
        Evaluation fit = evaluation.get();
        if (!spec.modelsShocks()) {
            return fit.logLikelihood;
        }
        if (spec.shocks() == Shocks.COUNTS) {
            return countModel().orElseThrow().logLikelihood();
        }
        // The gain is over normal shocks of variance σ², which need not be this window's mean square.
        double ratio = conditionalResiduals == null ? fit.sigma2 / sigma2() : 1;
        return fit.logLikelihood + shockModel().orElseThrow().gain() + fit.count * (Math.log(ratio) + 1 - ratio) / 2;
    }

    /** Returns the log-likelihood on the original scale, which adds the transform's Jacobian. */
    public double adjustedLogLikelihood() {
        return logLikelihood() + jacobian.get().logarithm();
    }

    /** Returns false if the Jacobian had to leave out zeros, so that criteria compare within this transform only. */
    public boolean isComparableAcrossTransforms() {
        return jacobian.get().complete();
    }

    /** Returns the information criteria of the adjusted log-likelihood. */
    public InformationCriteria criteria() {
        return InformationCriteria.of(adjustedLogLikelihood(), parameterCount(), effectiveObservations());
    }

    /** Returns whether the estimator reached a maximum. */
    public boolean converged() {
        return converged;
    }

    /** Returns whether a root of any factor lies within 0.001 of the unit circle. */
    public boolean isOnBoundary() {
        return Arrays.stream(ArmaFactor.values()).anyMatch(factor -> !process.hasRootsOutside(factor, 1 + BOUNDARY));
    }

    /** Returns, in plain words, whatever a reader of the estimates should know. */
    public List<String> warnings() {
        return ModelWarnings.of(this);
    }

    /**
     * Returns exact finite-sample forecasts for the periods after the end of the series.
     *
     * @throws ResiduaException unless the horizon is from 1 to 10,000 and every regressor reaches that far
     */
    public Forecast forecast(int horizon) {
        return Forecast.of(this, horizon);
    }

    /**
     * Returns a draw from this model on the transformed scale, with the series' own starting levels, gaps and
     * regression effects.
     */
    public double[] simulate(RandomGenerator random) {
        if (spec.shocks() == Shocks.COUNTS) {
            return new CountPaths(this, countModel().orElseThrow()).past(random);
        }
        Evaluation fit = evaluation.get();
        double sigma = Math.sqrt(sigma2());
        double[] drawn = sampler(0, series.length()).apply(random);
        Arrays.setAll(drawn, t -> sigma * drawn[t]);
        double[] values = fit.filter.colour(drawn, fit.errors);
        for (int t = 0; t < values.length; t++) {
            values[t] += fit.regressionEffect[t];
        }
        return values;
    }

    @Override
    public String toString() {
        return spec + " for " + series;
    }

    Map<String, double[]> regressionColumns(int length) {
        Map<String, double[]> byName = new LinkedHashMap<>();
        for (Regressor term : spec.regressionTerms()) {
            List<String> names = term.coefficientNames(series);
            double[][] columns = term.columnsIn(this, length);
            for (int j = 0; j < columns.length; j++) {
                byName.put(names.get(j), columns[j]);
            }
        }
        return byName;
    }

    double[] regressionEffect(int length) {
        double[] effect = new double[length];
        for (Regressor term : spec.regressionTerms()) {
            double[] own = term.effectIn(this, length);
            Arrays.setAll(effect, t -> effect[t] + own[t]);
        }
        return effect;
    }

    /** Returns the model of continuous shocks, unless they are normal with a constant variance. */
    Optional<ShockModel> shockModel() {
        return shockLaw().filter(ShockModel.class::isInstance).map(ShockModel.class::cast);
    }

    Optional<CountModel> countModel() {
        return spec.shocks() == Shocks.COUNTS ? shockLaw().map(CountModel.class::cast) : Optional.empty();
    }

    Optional<ShockLaw> shockLaw() {
        return spec.modelsShocks() ? Optional.of(shocks.get()) : Optional.empty();
    }

    /** Returns a source of runs of shocks over √σ², each for {@code count} indices from {@code from}. */
    Function<RandomGenerator, double[]> sampler(int from, int count) {
        return shockModel().map(fitted -> fitted.sampler(from, count)).orElse(random -> {
            double[] drawn = new double[count];
            Arrays.setAll(drawn, t -> random.nextGaussian());
            return drawn;
        });
    }

    private double[] rawResiduals() {
        return conditionalResiduals == null ? evaluation.get().residuals : conditionalResiduals;
    }

    private ShockLaw fitShocks() {
        if (spec.shocks() == Shocks.COUNTS) {
            return new CountModel(this, predictions(), givenForShocks);
        }
        ShockModel source = origin == null ? null : origin.shockModel().orElseThrow();
        return new ShockModel(series, spec, rawResiduals(), sigma2(), givenForShocks, source);
    }

    private List<Coefficient> collectCoefficients() {
        return Stream.concat(
                        table.get().coefficients.stream(),
                        shockLaw().stream().flatMap(fitted -> fitted.coefficients(givenErrors).stream()))
                .toList();
    }

    private Evaluation evaluate() {
        ValueRules.check(spec, series);
        return new Evaluation(spec.transform().apply(series), regressionEffect(series.length()), process);
    }

    private Jacobian computeJacobian() {
        return Jacobian.of(series, spec.transform(), filter());
    }

    private double[] predictions() {
        Evaluation fit = evaluation.get();
        double[] predictions = new double[series.length()];
        Arrays.setAll(predictions, t -> fit.predictedErrors[t] + fit.regressionEffect[t]);
        return predictions;
    }

    private Residuals collectResiduals() {
        double[] predictions = predictions();
        countModel()
                .ifPresent(counts -> Arrays.setAll(
                        predictions,
                        t -> counts.at(t).map(CountDistribution::mean).orElse(0.0)));
        int freeArma = 0;
        for (String name : spec.coefficientNames(series).subList(0, process.coefficientCount())) {
            freeArma += spec.fixed().containsKey(name) ? 0 : 1;
        }
        return Residuals.of(series.withValues(
                        spec.variance().kind() == Variance.Kind.CONSTANT && spec.shocks() != Shocks.COUNTS
                                ? rawResiduals()
                                : shocks.get().standardised()))
                .withFittedParameters(freeArma)
                .withFittedValues(predictions);
    }

    /** Collects what an estimator found. Only the free coefficients are required. */
    public static final class Builder {
        private final TimeSeries series;
        private final ModelSpec spec;
        private final Map<String, Double> estimates = new HashMap<>();
        private final Map<String, Double> standardErrors = new HashMap<>();
        private @Nullable Supplier<double[][]> covariance;
        private double @Nullable [] conditionalResiduals;
        private boolean converged = true;
        private OptionalDouble sigma2 = OptionalDouble.empty();
        private @Nullable FittedModel origin;

        /** A model that differs in its shocks alone, and so has the same pass of the filter. */
        private @Nullable FittedModel twin;

        private Builder(TimeSeries series, ModelSpec spec) {
            this.series = series;
            this.spec = spec;
        }

        /** Gives a coefficient, by the names and signs of {@link ArmaFactor}; R's intercept is {@code mean}. Those of the shocks are optional. */
        public Builder coefficient(String name, double estimate) {
            if (!Double.isFinite(estimate)) {
                throw new ResiduaException("the coefficient " + name + " is not a finite number");
            }
            estimates.put(name, estimate);
            return this;
        }

        /** Gives a coefficient and its standard error. */
        public Builder coefficient(String name, double estimate, double standardError) {
            standardErrors.put(name, standardError);
            return coefficient(name, estimate);
        }

        /**
         * Gives the covariance of the free coefficients, in the order of {@link ModelSpec#coefficientNames}, in place
         * of standard errors. It is asked for once at most, and may come back empty or with {@code NaN} where unknown.
         */
        public Builder covariance(Supplier<double[][]> covariance) {
            this.covariance = covariance;
            return this;
        }

        /**
         * Gives σ², in place of the mean square of this series' residuals.
         *
         * @throws ResiduaException unless it is finite and above 0
         * @since 1.1
         */
        public Builder sigma2(double sigma2) {
            if (!(sigma2 > 0 && Double.isFinite(sigma2))) {
                throw new ResiduaException("sigma2 must be a finite number above 0, not " + sigma2);
            }
            this.sigma2 = OptionalDouble.of(sigma2);
            return this;
        }

        /** Draws empirical shocks from the residuals of that model, not from those of this series. */
        Builder shocksFrom(FittedModel model) {
            origin = model.spec.shocks() == Shocks.EMPIRICAL ? model : null;
            return this;
        }

        /** Says whether the estimator reached a maximum; by default it did. */
        public Builder converged(boolean converged) {
            this.converged = converged;
            return this;
        }

        /** Gives residuals to check in place of the exact ones: one for each index, {@code NaN} where there is none. */
        public Builder conditionalResiduals(double[] residuals) {
            checkArgument(residuals.length == series.length(), "the series has %s values", series.length());
            this.conditionalResiduals = residuals.clone();
            return this;
        }

        /**
         * Returns the model.
         *
         * @throws ResiduaException if a coefficient is missing or unknown, or they are not stationary and invertible
         */
        public FittedModel build() {
            return new FittedModel(this);
        }

        private Supplier<double[][]> covariance() {
            if (covariance != null) {
                return covariance;
            }
            List<String> free = new ArrayList<>(spec.coefficientNames(series));
            free.removeAll(spec.fixed().keySet());
            double[][] variances = new double[free.size()][free.size()];
            for (int i = 0; i < variances.length; i++) {
                Arrays.fill(variances[i], Double.NaN);
                variances[i][i] = Math.pow(standardErrors.getOrDefault(free.get(i), Double.NaN), 2);
            }
            return () -> variances;
        }
    }
}
