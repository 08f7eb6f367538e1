package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Describes a regression with seasonal ARIMA errors, before it is fitted. The seasonal period comes from the series
 * that it is fitted to. You can build a model step by step, or read it from the notation that reports print:
 *
 * <pre>{@code
 * ModelSpec built = ModelSpec.arima(0, 1, 1)
 *         .withSeasonal(0, 1, 1)
 *         .withTransform(Transform.log())
 *         .plus(Regressor.parse("td1"));
 * ModelSpec parsed = ModelSpec.parse("(0 1 1)(0 1 1) log td1");
 * System.out.println(built.equals(parsed)); // true
 * }</pre>
 *
 * <p>If z is the transformed series and X holds the regressors, the model is φ(B)Φ(Bˢ)(1 − B)ᵈ(1 − Bˢ)ᴰ(z − Xβ) =
 * θ(B)Θ(Bˢ)a, where a are the shocks. {@link ArmaFactor} gives the signs and the names of the coefficients.
 *
 * <p>A specification is immutable, and each {@code with…} method returns a changed copy. Whether it suits a particular
 * series is tested only by {@link #validate}, or when it is fitted.
 *
 * @since 1.0
 */
public final class ModelSpec {
    private static final int MAX_ORDER = 60;
    private static final int MAX_SEASONAL_ORDER = 10;
    private static final int MAX_DIFFERENCES = 3;
    private static final int COST_BESIDE_LAGS = 11;

    // Parts is changed only before it is stored here; this field being final makes it safe to share between threads.
    private final Parts parts;
    private final Map<String, Double> fixed;

    private ModelSpec(Parts parts) {
        this.parts = parts;
        fixed = parts.fixed.isEmpty() ? Collections.emptyMap() : Collections.unmodifiableMap(parts.fixed);
    }

    /**
     * Creates an ARIMA(p, d, q) model. It has a mean as long as nothing is differenced.
     *
     * @param p the autoregressive order, from 0 to 60
     * @param d the number of differences, from 0 to 3
     * @param q the moving-average order, from 0 to 60
     * @return a model with no seasonal part, transform or regressors
     * @throws ResiduaException if an order is out of its range
     */
    public static ModelSpec arima(int p, int d, int q) {
        return new ModelSpec(new Parts())
                .withOrder(ArmaFactor.AR, p)
                .withDifferences(d, 0)
                .withOrder(ArmaFactor.MA, q);
    }

    /**
     * Reads a model in the notation of {@link #toString()}. The orders come first. They may be followed by any of
     * {@code log}, {@code sqrt}, {@code lambda=0.3}, {@code transform=logit}, {@code mean}, {@code no-mean},
     * {@code drift}, {@code css}, {@code variance=garch}, {@code shocks=t}, {@code closed=Sun},
     * {@code values=running-total}, regressors, and fixed coefficients such as {@code ar2=0}.
     *
     * <p>Regressors are read as by {@link Regressor#parse(String)}. A name in double quotes always means a column.
     *
     * @param text a model such as {@code (0 1 1)(0 1 1) log td1}
     * @return the model
     * @throws ResiduaException if the text cannot be read, or an order is out of its range
     */
    public static ModelSpec parse(String text) {
        return parse(text, InstalledProviders.ALL);
    }

    /**
     * Reads a model as {@link #parse(String)} does, with the kinds of regressor that some plugins provide. Use this for
     * plugins that are not on Residua's own class path.
     *
     * @param text a model such as {@code (0 1 1)(0 1 1) log td1}
     * @param providers the providers of regressors, such as those of {@code Diagnostics.catalog()}
     * @return the model
     * @throws ResiduaException if the text cannot be read, or an order is out of its range
     * @since 1.1
     */
    public static ModelSpec parse(String text, Iterable<RegressorProvider> providers) {
        return Notation.parse(text, providers);
    }

    /**
     * Sets the seasonal orders P, D and Q.
     *
     * @param p the seasonal autoregressive order, from 0 to 10
     * @param d the number of seasonal differences, from 0 to 3
     * @param q the seasonal moving-average order, from 0 to 10
     * @return a copy with those orders
     * @throws ResiduaException if an order is out of its range
     */
    public ModelSpec withSeasonal(int p, int d, int q) {
        return withOrder(ArmaFactor.SAR, p).withDifferences(differences(), d).withOrder(ArmaFactor.SMA, q);
    }

    /**
     * Sets one of the orders p, q, P and Q. Any fixed values for coefficients beyond the new order are dropped.
     *
     * @param factor the part of the model to change
     * @param order the new order, from 0 to 60, or to 10 for a seasonal factor
     * @return a copy with that order
     * @throws ResiduaException if the order is out of its range
     */
    public ModelSpec withOrder(ArmaFactor factor, int order) {
        requireRange("the " + factor + " order", order, factor.isSeasonal() ? MAX_SEASONAL_ORDER : MAX_ORDER);
        return with(copy -> {
            for (int gone = order + 1; gone <= order(factor); gone++) {
                copy.fixed.remove(factor.coefficientName(gone));
            }
            copy.orders[factor.ordinal()] = order;
        });
    }

    /**
     * Adds one free coefficient, such as {@code ar9}. Any lower coefficients that the model did not have are fixed at
     * zero.
     *
     * @param factor the part of the model to extend
     * @param order the number of the coefficient, from 1
     * @return a copy in which that coefficient is estimated
     * @throws ResiduaException if the order is above 60, or above 10 for a seasonal factor
     */
    public ModelSpec withTerm(ArmaFactor factor, int order) {
        ModelSpec larger = withOrder(factor, Math.max(order, order(factor)));
        for (int skipped = order(factor) + 1; skipped < order; skipped++) {
            larger = larger.withFixed(factor.coefficientName(skipped), 0);
        }
        return larger.withFree(factor.coefficientName(order));
    }

    /**
     * Sets how often the series is differenced.
     *
     * @param regular d, the number of differences between neighbours
     * @param seasonal D, the number of differences between one cycle and the next
     * @return a copy with those differences
     * @throws ResiduaException unless both numbers are from 0 to 3
     */
    public ModelSpec withDifferences(int regular, int seasonal) {
        requireRange("the number of differences", regular, MAX_DIFFERENCES);
        requireRange("the number of seasonal differences", seasonal, MAX_DIFFERENCES);
        return with(copy -> {
            copy.differences = regular;
            copy.seasonalDifferences = seasonal;
        });
    }

    /**
     * Sets the transform that is applied to the values before they are modelled.
     *
     * @param transform for example {@link Transform#log()}
     * @return a copy with that transform
     */
    public ModelSpec withTransform(Transform transform) {
        return with(copy -> copy.transform = transform);
    }

    /**
     * States whether the model has the coefficient {@code mean}, which is the mean of the differenced series.
     *
     * @param mean true to estimate it, and false to leave it out
     * @return a copy that keeps this choice whatever its differences
     */
    public ModelSpec withMean(boolean mean) {
        return with(copy -> copy.mean = mean);
    }

    /**
     * Undoes {@link #withMean}.
     *
     * @return a copy that has a mean only as long as nothing is differenced
     * @since 1.1
     */
    public ModelSpec withDefaultMean() {
        return with(copy -> copy.mean = null);
    }

    /**
     * States whether the model has the coefficient {@code drift}, which is the slope of a straight line in time.
     *
     * @param drift true to estimate it, and false to leave it out
     * @return a copy with that choice
     */
    public ModelSpec withDrift(boolean drift) {
        return with(copy -> copy.drift = drift);
    }

    /**
     * Holds a coefficient at a value, so that it is not estimated. A name that the model lacks is refused when the
     * model is fitted.
     *
     * @param coefficient its name, such as {@code ar2}
     * @param value the value to hold it at
     * @return a copy with that coefficient fixed
     * @throws ResiduaException unless the value is finite
     */
    public ModelSpec withFixed(String coefficient, double value) {
        if (!Double.isFinite(value)) {
            throw new ResiduaException(coefficient + " must be fixed at a finite value");
        }
        // Adding 0 turns -0.0, which the notation cannot write, into 0.
        return with(copy -> copy.fixed.put(coefficient, value + 0.0));
    }

    /**
     * Undoes {@link #withFixed} for one coefficient.
     *
     * @param coefficient its name; one that is not fixed changes nothing
     * @return a copy in which that coefficient is estimated
     */
    public ModelSpec withFree(String coefficient) {
        return with(copy -> copy.fixed.remove(coefficient));
    }

    /**
     * Sets how the coefficients are estimated. The default is exact maximum likelihood.
     *
     * @param method the method of estimation
     * @return a copy with that method
     */
    public ModelSpec withMethod(EstimationMethod method) {
        return with(copy -> copy.method = method);
    }

    /**
     * Sets how the variance of the shocks changes over time. Any fixed values for the coefficients of the old
     * variance are dropped, unless the new one is the same.
     *
     * @param variance the model of the variance, which is constant by default
     * @return a model with that variance
     * @since 1.1
     */
    public ModelSpec withVariance(Variance variance) {
        return variance.equals(variance())
                ? this
                : with(copy -> {
                    copy.fixed.keySet().removeIf(name -> ShockNames.isOfVariance(this, name));
                    copy.variance = variance;
                });
    }

    /**
     * Sets the distribution of the shocks. Any fixed value for a coefficient of the old distribution is dropped, unless
     * the new one is the same.
     *
     * @param shocks the distribution, which is normal by default
     * @return a model with that distribution
     * @since 1.1
     */
    public ModelSpec withShocks(Shocks shocks) {
        return shocks == shocks()
                ? this
                : with(copy -> {
                    copy.fixed.keySet().removeIf(name -> ShockNames.isOfDistribution(this, name));
                    copy.shocks = shocks;
                });
    }

    /**
     * Sets the times at which the series is always 0, such as the Sundays of a shop. They are left out of the fit, and
     * are forecast as 0.
     *
     * @param closures the closed times, which replace the present ones
     * @return a copy with those closed times
     * @since 1.2.0
     */
    public ModelSpec withClosures(Collection<Closure> closures) {
        return with(copy -> copy.closures = List.copyOf(new LinkedHashSet<>(closures)));
    }

    /**
     * States whether the series is a running total. If it is, the rest of the model describes what each step adds to
     * the total. Forecasts are still of the total itself, and never fall.
     *
     * @param runningTotal true for a running total, and false for ordinary values
     * @return a copy with that choice
     * @since 1.2.0
     */
    public ModelSpec withRunningTotal(boolean runningTotal) {
        return with(copy -> copy.runningTotal = runningTotal);
    }

    /**
     * Replaces the regressors. The mean and the drift stay as they are.
     *
     * @param regressors the new regressors; one that is repeated is taken once
     * @return a copy with those regressors
     */
    public ModelSpec withRegressors(Collection<Regressor> regressors) {
        return with(copy -> copy.regressors = List.copyOf(new LinkedHashSet<>(regressors)));
    }

    /**
     * Adds regressors.
     *
     * @param regressors those to add; one that the model already has is ignored
     * @return a copy that has them after its own
     */
    public ModelSpec plus(Regressor... regressors) {
        List<Regressor> all = new ArrayList<>(regressors());
        all.addAll(List.of(regressors));
        return withRegressors(all);
    }

    /**
     * Removes a regressor, along with any fixed values of its coefficients.
     *
     * @param regressor the one to remove
     * @return a copy without it, or this model if it has no such regressor
     */
    public ModelSpec minus(Regressor regressor) {
        if (!regressionTerms().contains(regressor)) {
            return this;
        }
        List<Regressor> kept =
                regressors().stream().filter(other -> !other.equals(regressor)).toList();
        return with(copy -> {
            copy.regressors = kept;
            copy.fixed.keySet().removeIf(regressor::hasCoefficient);
        });
    }

    /**
     * Returns one of the orders p, q, P and Q.
     *
     * @param factor the part of the model
     * @return its order, counting fixed coefficients too
     */
    public int order(ArmaFactor factor) {
        return parts.orders[factor.ordinal()];
    }

    /**
     * Returns the number of regular differences.
     *
     * @return d, from 0 to 3
     */
    public int differences() {
        return parts.differences;
    }

    /**
     * Returns the number of seasonal differences.
     *
     * @return D, from 0 to 3
     */
    public int seasonalDifferences() {
        return parts.seasonalDifferences;
    }

    /**
     * Returns whether the series is differenced at all.
     *
     * @return true if d or D is positive
     */
    public boolean isDifferenced() {
        return differences() + seasonalDifferences() > 0;
    }

    /**
     * Returns whether the ARIMA part is seasonal. Seasonal regressors do not count.
     *
     * @return true if P, D or Q is positive
     */
    public boolean isSeasonal() {
        return order(ArmaFactor.SAR) + seasonalDifferences() + order(ArmaFactor.SMA) > 0;
    }

    /**
     * Returns the transform that is applied to the values.
     *
     * @return the transform, which is {@link Transform#none()} by default
     */
    public Transform transform() {
        return parts.transform;
    }

    /**
     * Returns whether the model has a mean.
     *
     * @return what {@link #withMean} stated or, if it was not called, whether nothing is differenced
     */
    public boolean hasMean() {
        Boolean stated = parts.mean;
        return stated == null ? !isDifferenced() : stated;
    }

    /**
     * Returns whether the mean stays as it is when the differences change.
     *
     * @return true if {@link #withMean} has settled it
     * @since 1.1
     */
    public boolean statesMean() {
        return parts.mean != null;
    }

    /**
     * Returns whether the model has a straight line in time.
     *
     * @return what {@link #withDrift} stated, which is false by default
     */
    public boolean hasDrift() {
        return parts.drift;
    }

    /**
     * Returns the coefficients that are held at a value.
     *
     * @return an unmodifiable map from each name to its value
     */
    public Map<String, Double> fixed() {
        return fixed;
    }

    /**
     * Returns how the coefficients are estimated.
     *
     * @return the method, which is {@link EstimationMethod#ML} by default
     */
    public EstimationMethod method() {
        return parts.method;
    }

    /**
     * Returns how the variance of the shocks changes.
     *
     * @return the model of the variance, which is {@link Variance#constant()} by default
     * @since 1.1
     */
    public Variance variance() {
        return parts.variance;
    }

    /**
     * Returns the distribution of the standardised shocks.
     *
     * @return the distribution, which is {@link Shocks#NORMAL} by default
     * @since 1.1
     */
    public Shocks shocks() {
        return parts.shocks;
    }

    /**
     * Returns whether the model says more about its shocks than the default does.
     *
     * @return false if the shocks are normal with a constant variance, and otherwise true
     * @since 1.1
     */
    public boolean modelsShocks() {
        return shocks() != Shocks.NORMAL || variance().kind() != Variance.Kind.CONSTANT;
    }

    /**
     * Returns the times at which the series is always 0.
     *
     * @return an unmodifiable list, which is empty by default
     * @since 1.2.0
     */
    public List<Closure> closures() {
        return parts.closures;
    }

    /**
     * Works out at which times of a series any of the closures holds.
     *
     * @param series the series, which supplies the dates and columns
     * @param length the number of indices to answer for, which may reach into the future
     * @return a new array that is true at each closed index
     * @throws ResiduaException if the series lacks the dates or the column that a closure needs
     * @since 1.2.0
     */
    public boolean[] closedTimes(TimeSeries series, int length) {
        boolean[] closed = new boolean[length];
        for (Closure closure : closures()) {
            IntPredicate holds = closure.timesIn(series);
            for (int t = 0; t < length; t++) {
                closed[t] = closed[t] || holds.test(t);
            }
        }
        return closed;
    }

    /**
     * Returns whether the series is a running total.
     *
     * @return true if the model describes the increments of the series, and not its values
     * @since 1.2.0
     */
    public boolean isRunningTotal() {
        return parts.runningTotal;
    }

    /**
     * Returns the regressors.
     *
     * @return an unmodifiable list, which does not include the mean or the drift
     */
    public List<Regressor> regressors() {
        return parts.regressors;
    }

    /**
     * Returns everything that has columns in X.
     *
     * @return an unmodifiable list of the mean and the drift, if the model has them, followed by the regressors
     */
    public List<Regressor> regressionTerms() {
        if (!hasDrift() && !hasMean()) {
            return regressors();
        }
        List<Regressor> terms = new ArrayList<>(regressors());
        if (hasDrift()) {
            terms.add(0, Trend.DRIFT);
        }
        if (hasMean()) {
            terms.add(0, Trend.MEAN);
        }
        return Collections.unmodifiableList(terms);
    }

    /**
     * Returns the names of the coefficients that an estimator deals with, including fixed ones. The coefficients of the
     * shocks are not among them.
     *
     * @param series the series, whose period and columns can decide how many coefficients a regressor has
     * @return an unmodifiable list of the ARMA coefficients, followed by those of the columns of X
     */
    public List<String> coefficientNames(TimeSeries series) {
        List<String> names = new ArrayList<>();
        for (ArmaFactor factor : ArmaFactor.values()) {
            for (int order = 1; order <= order(factor); order++) {
                names.add(factor.coefficientName(order));
            }
        }
        for (Regressor term : regressionTerms()) {
            names.addAll(term.coefficientNames(series));
        }
        return Collections.unmodifiableList(names);
    }

    /**
     * Returns the series in the form that this model is fitted to. A running total becomes its increments, and closed
     * times become gaps; {@link TimeSeries#asRecorded()} undoes both.
     *
     * <p>Each {@link Lag} gets its covariate. An observation for which a column or its lag has no value becomes a gap,
     * so that no value is invented and no position moves. The same holds for the free lags of a
     * {@link TransferFunction}.
     *
     * @param series the observations
     * @return the prepared series, or the same series if it needs no preparation or has had it already
     * @throws ResiduaException if the series lacks the dates or the column that a closure needs
     * @since 1.2.0
     */
    public TimeSeries prepare(TimeSeries series) {
        TimeSeries prepared = isRunningTotal() ? series.increments() : series;
        for (Regressor regressor : regressors()) {
            prepared = regressor.underlying().prepare(prepared);
        }
        if (closures().isEmpty()) {
            return prepared;
        }
        boolean[] closed = closedTimes(prepared, prepared.length());
        return prepared.withGapsAt(t -> closed[t]);
    }

    /**
     * Tests whether this model can be fitted to a series, without fitting it. The values themselves are not examined.
     *
     * @param series the series, as {@link #prepare} returns it
     * @throws ResiduaException if the series is too short, a seasonal model has no period, two coefficients share a
     *     name, or a fixed coefficient is not in the model
     */
    public void validate(TimeSeries series) {
        SpecRules.check(this, series);
    }

    /**
     * Estimates how much work one fit takes. Residua limits its work by this figure and never by the clock, so that no
     * result depends on the machine.
     *
     * <p>The cost is about observations × (longest ARMA lag + 11) × parameters, and more with gaps or many regressors.
     *
     * @param series the series to be fitted
     * @return a relative cost, which is about 10,000 for the airline model on 12 years of months
     * @since 1.1
     */
    public double fitCost(TimeSeries series) {
        double period = series.period();
        double longestLag = Math.max(
                order(ArmaFactor.AR) + period * order(ArmaFactor.SAR),
                order(ArmaFactor.MA) + period * order(ArmaFactor.SMA));
        long parameters = coefficientNames(series).stream()
                        .filter(name -> !parts.fixed.containsKey(name))
                        .count()
                + 1;
        // With many regression columns, their products with one another cost more than filtering them.
        long products = 3 * Math.max(0, parameters - COST_BESIDE_LAGS);
        // Beside MA terms, the filter follows the doubt that each gap leaves, for up to as many gaps as it has lags.
        int movingAverage = order(ArmaFactor.MA) + order(ArmaFactor.SMA);
        double gaps = Math.min(longestLag, series.length() - series.observedCount());
        return series.length()
                * ((longestLag + COST_BESIDE_LAGS + products) * parameters + gaps * longestLag * movingAverage);
    }

    /**
     * Writes this model for the command line.
     *
     * @return options such as {@code --order 0,1,1 --transform log}
     */
    public String toOptions() {
        return OptionNotation.of(this, null);
    }

    /**
     * Writes the difference between another model and this one for the command line.
     *
     * @param base the model that the command line already states
     * @return the options that give this model when they are appended to those of the base
     */
    public String toOptionsFrom(ModelSpec base) {
        return OptionNotation.of(this, base);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof ModelSpec that
                        && Arrays.equals(parts.orders, that.parts.orders)
                        && differences() == that.differences()
                        && seasonalDifferences() == that.seasonalDifferences()
                        && transform().equals(that.transform())
                        && method() == that.method()
                        && variance().equals(that.variance())
                        && shocks() == that.shocks()
                        && parts.fixed.equals(that.parts.fixed)
                        && isRunningTotal() == that.isRunningTotal()
                        && haveSameElements(closures(), that.closures())
                        && haveSameElements(regressionTerms(), that.regressionTerms()));
    }

    @Override
    public int hashCode() {
        int hash = Arrays.hashCode(parts.orders) + 7 * differences() + 31 * seasonalDifferences();
        for (Regressor regressor : regressors()) {
            hash += regressor.hashCode();
        }
        return Objects.hash(hash, transform(), hasDrift(), variance(), parts.fixed);
    }

    /** Returns the short form that {@link #parse} reads, such as {@code (0 1 1)(0 1 1) log td1}. */
    @Override
    public String toString() {
        return Notation.format(this);
    }

    private static boolean haveSameElements(List<?> some, List<?> others) {
        return some.equals(others) || Set.copyOf(some).equals(Set.copyOf(others));
    }

    private ModelSpec with(Consumer<Parts> change) {
        Parts copy = new Parts();
        copy.orders = parts.orders.clone();
        copy.differences = parts.differences;
        copy.seasonalDifferences = parts.seasonalDifferences;
        copy.transform = parts.transform;
        copy.mean = parts.mean;
        copy.drift = parts.drift;
        copy.fixed = new LinkedHashMap<>(parts.fixed);
        copy.method = parts.method;
        copy.variance = parts.variance;
        copy.shocks = parts.shocks;
        copy.regressors = parts.regressors;
        copy.closures = parts.closures;
        copy.runningTotal = parts.runningTotal;
        change.accept(copy);
        return new ModelSpec(copy);
    }

    private static void requireRange(String what, int value, int max) {
        if (value < 0 || value > max) {
            throw new ResiduaException(what + " must be from 0 to " + max + ", not " + value);
        }
    }

    private static final class Parts {
        private int[] orders = new int[ArmaFactor.values().length];
        private int differences;
        private int seasonalDifferences;
        private Transform transform = Transform.none();
        private @Nullable Boolean mean;
        private boolean drift;
        private Map<String, Double> fixed = Map.of();
        private EstimationMethod method = EstimationMethod.ML;
        private Variance variance = Variance.constant();
        private Shocks shocks = Shocks.NORMAL;
        private List<Regressor> regressors = List.of();
        private List<Closure> closures = List.of();
        private boolean runningTotal;
    }
}
