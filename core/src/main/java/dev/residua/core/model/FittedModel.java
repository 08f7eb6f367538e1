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
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A series together with a model and its coefficients, whoever estimated them. The residuals, the likelihood and the
 * forecasts follow from those, and are computed when they are first needed.
 *
 * <p>A {@link ModelEstimator} returns one. You can also {@linkplain #builder build} one from another program's
 * estimates, as this example does for the monthly airline passengers in a {@link TimeSeries} named {@code series}:
 *
 * <pre>{@code
 * FittedModel model = FittedModel.builder(series, ModelSpec.parse("(0 1 1)(0 1 1) log"))
 *         .coefficient("ma1", -0.4018, 0.0896)
 *         .coefficient("sma1", -0.5569, 0.0731)
 *         .build();
 * System.out.println(model.logLikelihood()); // about 244.7
 * System.out.println(model.forecast(12).point(1)); // about 450
 * }</pre>
 *
 * <p>If the specification {@linkplain ModelSpec#modelsShocks() models the shocks}, their coefficients are estimated
 * here from the residuals, unless they were given. So every estimator supports such models.
 *
 * <p>The values of the series are first examined when a result needs them. If the model cannot describe them, as with a
 * negative value under logs, that call throws {@link ResiduaException}. A fitted model is immutable, and safe to share
 * between threads.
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
        for (TransferFunction function : TransferFunction.in(spec)) {
            function.requireDecay(estimate(function.decayName()).orElseThrow());
        }
        free = spec.fixed().isEmpty()
                ? names
                : names.stream().filter(name -> !spec.fixed().containsKey(name)).toList();
        ArimaProcess shape = ArimaProcess.of(spec, series.period());
        double[] arma = new double[shape.coefficientCount()];
        for (int i = 0; i < arma.length; i++) {
            arma[i] = estimate(names.get(i)).orElseThrow();
        }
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
     * Starts a model from coefficients that were estimated elsewhere, or by a {@link ModelEstimator}. The series is
     * {@linkplain ModelSpec#prepare prepared} for the model, and a logit without limits takes them from the data.
     *
     * @param series the observations that the model was fitted to
     * @param spec the model
     * @return a builder that needs the value of each free coefficient
     * @throws ResiduaException if the model does not {@linkplain ModelSpec#validate suit} the series
     */
    public static Builder builder(TimeSeries series, ModelSpec spec) {
        TimeSeries prepared = spec.prepare(series);
        spec.validate(prepared);
        return new Builder(
                prepared,
                spec.transform().isLogit() ? spec.withTransform(spec.transform().settledFor(prepared)) : spec);
    }

    /**
     * Returns the series that the model describes.
     *
     * @return the series as it was {@linkplain ModelSpec#prepare prepared}, but not transformed
     */
    public TimeSeries series() {
        return series;
    }

    /**
     * Returns what kind of model this is.
     *
     * @return its orders, transform and regressors
     */
    public ModelSpec spec() {
        return spec;
    }

    /**
     * Returns the ARIMA process that the regression errors follow.
     *
     * @return the process, with the fitted coefficients
     */
    public ArimaProcess process() {
        return process;
    }

    /**
     * Returns the filter that turns the regression errors into residuals.
     *
     * @return the exact filter of the {@linkplain #process() process}, for the length and the gaps of this series
     */
    public ArimaFilter filter() {
        return evaluation.get().filter;
    }

    /**
     * Looks up the value of a free or fixed coefficient. This is quicker than {@link #coefficient}, since it computes
     * no standard errors.
     *
     * @param name a name such as {@code ma1} or {@code mean}
     * @return the value, or nothing if the model has no such coefficient
     */
    public OptionalDouble estimate(String name) {
        Double value = estimates.get(name);
        if (value == null) {
            return ShockNames.has(spec, name) ? shocks.get().estimate(name) : OptionalDouble.empty();
        }
        return OptionalDouble.of(value);
    }

    /**
     * Returns every coefficient with its standard error, whether it is free, fixed or derived from others.
     *
     * @return an unmodifiable list, with the coefficients of the shocks last
     */
    public List<Coefficient> coefficients() {
        return coefficients.get();
    }

    /**
     * Looks up one coefficient with its standard error.
     *
     * @param name a name such as {@code ma1} or {@code mean}
     * @return the coefficient, or nothing if the model has none of that name
     */
    public Optional<Coefficient> coefficient(String name) {
        return coefficients().stream().filter(c -> c.name().equals(name)).findFirst();
    }

    /**
     * Returns the names of the coefficients that were estimated, apart from those of the shocks.
     *
     * @return an unmodifiable list of the ARMA coefficients, followed by the regression coefficients
     */
    public List<String> freeCoefficientNames() {
        return free;
    }

    /**
     * Returns the covariance of two estimates.
     *
     * @param first the name of one coefficient
     * @param second the name of another, or the same name for a variance
     * @return the covariance, or nothing if it is unknown or either name is not among the
     *     {@link #freeCoefficientNames()}
     */
    public OptionalDouble covariance(String first, String second) {
        double value =
                free.contains(first) && free.contains(second) ? table.get().covariance(first, second) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /**
     * Returns the columns of X whose coefficients were estimated. They are not differenced. For the decay of a
     * {@link TransferFunction}, the column is the derivative of the effect with respect to that decay.
     *
     * @return a map from the name of each coefficient to its column, in the order of the model
     */
    public Map<String, double[]> freeRegressionColumns() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        forEachFreeColumn(series.length(), columns::put);
        return columns;
    }

    /**
     * Returns what one regressor adds to the transformed series.
     *
     * @param regressor one of the model's {@linkplain ModelSpec#regressionTerms() regression terms}
     * @return a new array with its effect at each index of the series
     * @throws IllegalArgumentException if the model does not have that regressor
     * @since 1.1
     */
    public double[] effectOf(Regressor regressor) {
        checkArgument(spec.regressionTerms().contains(regressor), "the model has no regressor %s", regressor);
        double[] effect = new double[series.length()];
        regressor.addEffectIn(this, effect);
        return effect;
    }

    /**
     * Returns the transformed series less the effects of all regressors. This is what the ARIMA process describes.
     *
     * @return a new array with one value for each index of the series
     */
    public double[] regressionErrors() {
        return evaluation.get().errors.clone();
    }

    /**
     * Returns the residuals, which are the scaled errors of the one-step predictions. The observations that
     * differencing uses up have none.
     *
     * <p>If the variance changes over time, each residual is standardised: it is divided by its
     * {@linkplain #shockDeviations() own standard deviation} and multiplied by √{@link #sigma2()}. For counts, they are
     * randomised quantile residuals from a fixed seed, multiplied by √{@link #sigma2()}.
     *
     * @return the residuals; their fitted values are the predictions on the transformed scale, or the expected counts
     */
    public Residuals residuals() {
        return residuals.get();
    }

    /**
     * Returns the standard deviation of each shock, given the shocks before it.
     *
     * @return a new array with one value for each index of the series, on the transformed scale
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
     * @param index the index of a value or a gap of the series
     * @return the distribution; or nothing unless the shocks are {@link Shocks#COUNTS} and the earlier values determine
     *     the level
     * @since 1.2.0
     */
    public Optional<CountDistribution> countAt(int index) {
        return countModel().flatMap(counts -> counts.at(index));
    }

    /**
     * Returns how the variance of the shocks changes.
     *
     * @return the variance of the specification, with the dates of its breaks if those had to be found
     * @since 1.1
     */
    public Variance variance() {
        return spec.variance().kind() == Variance.Kind.BREAK
                ? shockModel().orElseThrow().variance()
                : spec.variance();
    }

    /**
     * Changes the model of the shocks. This is quick, because the ARMA and regression coefficients are not estimated
     * again.
     *
     * @param variance how the variance changes over time
     * @param distribution the distribution of the standardised shocks
     * @return a fit with the same other coefficients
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
     * Applies this model to another stretch of its series, without estimating anything again. The coefficients, their
     * covariance, σ² and the model of the shocks are kept. Trends, and outliers at positions such as {@code AO29}, stay
     * at their dates.
     *
     * <p>A window without dates is located by the values that it shares with this model's series, and is then handed to
     * {@link #extendTo}.
     *
     * @param window other observations of the same series, such as a longer or a revised version
     * @return the same model, describing that window
     * @throws ResiduaException if the window has another frequency or period, cannot be located, is too short, or lacks
     *     the column of a regressor
     * @since 1.1
     */
    public FittedModel applyTo(TimeSeries window) {
        return window.timeline().isEmpty() ? extendTo(window) : Transfer.of(this, window);
    }

    /**
     * Applies this model to new observations as {@link #applyTo} does, but puts its own observations before a window
     * that starts later. The forecasts then do not depend on where the window starts.
     *
     * @param window later observations of the same series, which may be as few as one if they have dates
     * @return the same model, describing the old and the new observations together
     * @throws ResiduaException if the window has another frequency or period, cannot be located, or lacks the column of
     *     a regressor
     * @since 1.1
     */
    public FittedModel extendTo(TimeSeries window) {
        return Transfer.of(this, Windows.joined(series.asRecorded(), window));
    }

    /**
     * Returns the number of observations that count in the likelihood.
     *
     * @return the number of values that are present, less the d + sD that differencing uses up
     */
    public int effectiveObservations() {
        return evaluation.get().count;
    }

    /**
     * Returns the number of parameters that the information criteria charge for.
     *
     * @return the number of estimated ARMA and regression coefficients, plus the parameters of the shocks, which by
     *     default are just σ²
     */
    public int parameterCount() {
        return free.size() + (spec.modelsShocks() ? shocks.get().parameterCount() : 1);
    }

    /**
     * Returns σ², the variance of the shocks on the transformed scale.
     *
     * @return the value that was given to the builder, or else the mean square of the residuals before they are
     *     standardised
     */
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
     * Returns the exact log-likelihood of the transformed and differenced series. By default it is Gaussian, and is
     * maximised over σ². If the shocks have a model of their own, it is the likelihood of that model.
     *
     * @return the log-likelihood on the transformed scale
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

    /**
     * Returns the log-likelihood on the scale of the data, by which models with different transforms can be compared.
     *
     * @return the {@link #logLikelihood()} plus the logarithm of the transform's Jacobian
     */
    public double adjustedLogLikelihood() {
        return logLikelihood() + jacobian.get().logarithm();
    }

    /**
     * Returns whether the information criteria can be compared with those of a model with another transform.
     *
     * @return false if the Jacobian had to leave out values of zero
     */
    public boolean isComparableAcrossTransforms() {
        return jacobian.get().complete();
    }

    /**
     * Returns the information criteria, such as AICC and BIC.
     *
     * @return the criteria of the {@link #adjustedLogLikelihood()}
     */
    public InformationCriteria criteria() {
        return InformationCriteria.of(adjustedLogLikelihood(), parameterCount(), effectiveObservations());
    }

    /**
     * Returns whether the estimator reached a maximum.
     *
     * @return false if it stopped short, in which case the estimates are in doubt
     */
    public boolean converged() {
        return converged;
    }

    /**
     * Returns whether the model is at the edge of being stationary or invertible.
     *
     * @return true if a root of any AR or MA factor lies within 0.001 of the unit circle
     */
    public boolean isOnBoundary() {
        return Arrays.stream(ArmaFactor.values()).anyMatch(factor -> !process.hasRootsOutside(factor, 1 + BOUNDARY));
    }

    /**
     * Returns whatever a reader of the estimates should know, such as a failure to converge.
     *
     * @return sentences in plain words, or an empty list
     */
    public List<String> warnings() {
        return ModelWarnings.of(this);
    }

    /**
     * Forecasts the time points after the end of the series. The intervals take the ARMA coefficients and σ² as known;
     * call {@link Forecast#withEstimationError()} for the wider ones that the command gives.
     *
     * @param horizon the number of steps to forecast
     * @return the forecasts, with their intervals
     * @throws ResiduaException unless the horizon is from 1 to 10,000 and every regressor reaches that far
     */
    public Forecast forecast(int horizon) {
        return Forecast.of(this, horizon);
    }

    /**
     * Draws a series from this model. It has the same starting levels, gaps and regression effects as the real one.
     *
     * @param random the only source of randomness that is used
     * @return a new array with one value for each index of the series, on the transformed scale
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

    /** Hands the columns over in turn and keeps none, since a long series has room for few copies of them. */
    void forEachFreeColumn(int length, BiConsumer<String, double[]> action) {
        for (Regressor term : spec.regressionTerms()) {
            List<String> names = term.coefficientNames(series);
            double[][] columns = term.columnsIn(this, length);
            for (int j = 0; j < columns.length; j++) {
                if (!spec.fixed().containsKey(names.get(j))) {
                    action.accept(names.get(j), columns[j]);
                }
            }
        }
    }

    double[] regressionEffect(int length) {
        double[] effect = new double[length];
        for (Regressor term : spec.regressionTerms()) {
            term.addEffectIn(this, effect);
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
        for (int t = 0; t < predictions.length; t++) {
            predictions[t] = fit.predictedErrors[t] + fit.regressionEffect[t];
        }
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

    /**
     * Collects what an estimator found. Only the values of the free coefficients are required. A builder is not safe to
     * share between threads.
     */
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

        /**
         * Gives the value of a coefficient. Those of the shocks may be left out, and are then estimated.
         *
         * @param name its name, as in {@link ArmaFactor}; what R calls the intercept is {@code mean}
         * @param estimate its value, with the sign that R would give it
         * @return this builder
         * @throws ResiduaException unless the value is finite
         */
        public Builder coefficient(String name, double estimate) {
            if (!Double.isFinite(estimate)) {
                throw new ResiduaException("the coefficient " + name + " is not a finite number");
            }
            estimates.put(name, estimate);
            return this;
        }

        /**
         * Gives the value of a coefficient, and its standard error.
         *
         * @param name its name, as in {@link ArmaFactor}; what R calls the intercept is {@code mean}
         * @param estimate its value, with the sign that R would give it
         * @param standardError its standard error, or {@code NaN} if that is unknown
         * @return this builder
         * @throws ResiduaException unless the value is finite
         */
        public Builder coefficient(String name, double estimate, double standardError) {
            standardErrors.put(name, standardError);
            return coefficient(name, estimate);
        }

        /**
         * Gives the covariance matrix of the free coefficients, in place of their standard errors.
         *
         * @param covariance supplies the matrix, in the order of {@link ModelSpec#coefficientNames}. It is called at
         *     most once, and may return an empty matrix, or {@code NaN} for an unknown element.
         * @return this builder
         */
        public Builder covariance(Supplier<double[][]> covariance) {
            this.covariance = covariance;
            return this;
        }

        /**
         * Gives σ², which is otherwise the mean square of the residuals.
         *
         * @param sigma2 the variance of the shocks on the transformed scale
         * @return this builder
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

        /**
         * States whether the estimator reached a maximum. By default it did.
         *
         * @param converged false to have reports warn that the estimates are in doubt
         * @return this builder
         */
        public Builder converged(boolean converged) {
            this.converged = converged;
            return this;
        }

        /**
         * Gives residuals that are to be checked in place of the exact ones, such as those of a conditional
         * least-squares fit.
         *
         * @param residuals one for each index of the series, with {@code NaN} where there is none
         * @return this builder
         * @throws IllegalArgumentException if their number differs from the length of the series
         */
        public Builder conditionalResiduals(double[] residuals) {
            checkArgument(residuals.length == series.length(), "the series has %s values", series.length());
            this.conditionalResiduals = residuals.clone();
            return this;
        }

        /**
         * Creates the model.
         *
         * @return the model, with the coefficients that were given
         * @throws ResiduaException if a coefficient is missing or unknown, the AR part is not stationary, or the MA
         *     part is not invertible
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
