package dev.residua.core.model;

import com.google.common.primitives.Ints;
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
 * A regression with seasonal ARIMA errors, before it is fitted. The period comes from the series. Immutable.
 *
 * <p>With z the transformed series: φ(B)Φ(Bˢ)(1 − B)ᵈ(1 − Bˢ)ᴰ(z − Xβ) = θ(B)Θ(Bˢ)a. See {@link ArmaFactor} for signs
 * and names. Every method throws {@link ResiduaException} for a value out of range.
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

    private ModelSpec(Parts parts) {
        this.parts = parts;
    }

    /** Returns ARIMA(p, d, q), with a mean if nothing is differenced. p and q go up to 60, d up to 3. */
    public static ModelSpec arima(int p, int d, int q) {
        return new ModelSpec(new Parts())
                .withOrder(ArmaFactor.AR, p)
                .withDifferences(d, 0)
                .withOrder(ArmaFactor.MA, q);
    }

    /**
     * Reads the form of {@link #toString()}: orders, then any of {@code log}, {@code sqrt}, {@code lambda=0.3},
     * {@code mean}, {@code no-mean}, {@code drift}, {@code css}, {@code variance=garch}, {@code shocks=t}, {@code transform=logit},
     * {@code closed=Sun}, {@code values=running-total}, regressors, and fixed coefficients like {@code ar2=0}.
     * A name in double quotes is a column's, whatever it looks like. Regressors are read as by {@link Regressor#parse(String)}.
     */
    public static ModelSpec parse(String text) {
        return parse(text, InstalledProviders.ALL);
    }

    /**
     * As {@link #parse(String)}, with these providers of regressors, such as those of {@code Diagnostics.catalog()}.
     *
     * @since 1.1
     */
    public static ModelSpec parse(String text, Iterable<RegressorProvider> providers) {
        return Notation.parse(text, providers);
    }

    /** Returns this model with seasonal orders P, D and Q. P and Q go up to 10, D up to 3. */
    public ModelSpec withSeasonal(int p, int d, int q) {
        return withOrder(ArmaFactor.SAR, p).withDifferences(differences(), d).withOrder(ArmaFactor.SMA, q);
    }

    /** Returns this model with another order of one factor. Coefficients that go are no longer fixed. */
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
     * Returns this model with one more free coefficient, such as {@code ar9}. Any orders that are skipped to reach it
     * are fixed at zero.
     */
    public ModelSpec withTerm(ArmaFactor factor, int order) {
        ModelSpec larger = withOrder(factor, Math.max(order, order(factor)));
        for (int skipped = order(factor) + 1; skipped < order; skipped++) {
            larger = larger.withFixed(factor.coefficientName(skipped), 0);
        }
        return larger.withFree(factor.coefficientName(order));
    }

    /** Returns this model with d regular and D seasonal differences. */
    public ModelSpec withDifferences(int regular, int seasonal) {
        requireRange("the number of differences", regular, MAX_DIFFERENCES);
        requireRange("the number of seasonal differences", seasonal, MAX_DIFFERENCES);
        return with(copy -> {
            copy.differences = regular;
            copy.seasonalDifferences = seasonal;
        });
    }

    /** Returns this model for transformed values. */
    public ModelSpec withTransform(Transform transform) {
        return with(copy -> copy.transform = transform);
    }

    /** Returns this model with or without {@code mean}, the mean of the differenced series. */
    public ModelSpec withMean(boolean mean) {
        return with(copy -> copy.mean = mean);
    }

    /**
     * Returns this model with a mean only for as long as nothing is differenced, as in a new one.
     *
     * @since 1.1
     */
    public ModelSpec withDefaultMean() {
        return with(copy -> copy.mean = null);
    }

    /** Returns this model with or without {@code drift}, the slope of a straight line in time. */
    public ModelSpec withDrift(boolean drift) {
        return with(copy -> copy.drift = drift);
    }

    /** Returns this model with a coefficient held at a value. */
    public ModelSpec withFixed(String coefficient, double value) {
        if (!Double.isFinite(value)) {
            throw new ResiduaException(coefficient + " must be fixed at a finite value");
        }
        // Adding 0 turns -0.0, which the notation cannot write, into 0.
        return with(copy -> copy.fixed.put(coefficient, value + 0.0));
    }

    /** Returns this model with a coefficient no longer fixed. */
    public ModelSpec withFree(String coefficient) {
        return with(copy -> copy.fixed.remove(coefficient));
    }

    /** Returns this model with a method of estimation. */
    public ModelSpec withMethod(EstimationMethod method) {
        return with(copy -> copy.method = method);
    }

    /**
     * Returns this model with a variance of its shocks. Coefficients of the old one are no longer fixed.
     *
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
     * Returns this model with a distribution of its shocks. A coefficient of the old one is no longer fixed.
     *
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
     * Returns this model with these closed times in place of its own. They are left out of the fit, and forecast as 0.
     *
     * @since 1.2.0
     */
    public ModelSpec withClosures(Collection<Closure> closures) {
        return with(copy -> copy.closures = List.copyOf(new LinkedHashSet<>(closures)));
    }

    /**
     * Returns this model for a running total, or for ordinary values. All the rest of it then describes what each step adds
     * to the total, while forecasts are of the total itself and never fall.
     *
     * @since 1.2.0
     */
    public ModelSpec withRunningTotal(boolean runningTotal) {
        return with(copy -> copy.runningTotal = runningTotal);
    }

    /** Returns this model with these regressors in place of its own, each once. */
    public ModelSpec withRegressors(Collection<Regressor> regressors) {
        return with(copy -> copy.regressors = List.copyOf(new LinkedHashSet<>(regressors)));
    }

    /** Returns this model with more regressors. */
    public ModelSpec plus(Regressor... regressors) {
        List<Regressor> all = new ArrayList<>(regressors());
        all.addAll(List.of(regressors));
        return withRegressors(all);
    }

    /** Returns this model without a regressor, and without any of its coefficients that were fixed. */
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

    /** Returns p, q, P or Q. */
    public int order(ArmaFactor factor) {
        return parts.orders[factor.ordinal()];
    }

    /** Returns d. */
    public int differences() {
        return parts.differences;
    }

    /** Returns D. */
    public int seasonalDifferences() {
        return parts.seasonalDifferences;
    }

    /** Returns whether d or D is positive. */
    public boolean isDifferenced() {
        return differences() + seasonalDifferences() > 0;
    }

    /** Returns whether P, D or Q is positive. */
    public boolean isSeasonal() {
        return order(ArmaFactor.SAR) + seasonalDifferences() + order(ArmaFactor.SMA) > 0;
    }

    /** Returns the transform. */
    public Transform transform() {
        return parts.transform;
    }

    /** Returns whether there is a mean: as stated, or else only if nothing is differenced. */
    public boolean hasMean() {
        Boolean stated = parts.mean;
        return stated == null ? !isDifferenced() : stated;
    }

    /**
     * Returns whether {@link #withMean} has settled the mean, so that it stays as it is when the differences change.
     *
     * @since 1.1
     */
    public boolean statesMean() {
        return parts.mean != null;
    }

    /** Returns whether there is a drift. */
    public boolean hasDrift() {
        return parts.drift;
    }

    /** Returns the fixed coefficients by name. */
    public Map<String, Double> fixed() {
        return Collections.unmodifiableMap(parts.fixed);
    }

    /** Returns the method of estimation. */
    public EstimationMethod method() {
        return parts.method;
    }

    /**
     * Returns how the variance of the shocks changes.
     *
     * @since 1.1
     */
    public Variance variance() {
        return parts.variance;
    }

    /**
     * Returns the distribution of the standardised shocks.
     *
     * @since 1.1
     */
    public Shocks shocks() {
        return parts.shocks;
    }

    /**
     * Returns whether the shocks are other than normal with a constant variance.
     *
     * @since 1.1
     */
    public boolean modelsShocks() {
        return shocks() != Shocks.NORMAL || variance().kind() != Variance.Kind.CONSTANT;
    }

    /**
     * Returns the times at which the series is 0 by nature.
     *
     * @since 1.2.0
     */
    public List<Closure> closures() {
        return parts.closures;
    }

    /**
     * Returns, for the first {@code length} indices of a series and of its future, whether any closure holds there.
     *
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
     * Returns whether the series is a running total, whose increments the model describes.
     *
     * @since 1.2.0
     */
    public boolean isRunningTotal() {
        return parts.runningTotal;
    }

    /** Returns the regressors, without mean and drift. */
    public List<Regressor> regressors() {
        return parts.regressors;
    }

    /** Returns everything that has columns in X: mean, drift, then the regressors. */
    public List<Regressor> regressionTerms() {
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
     * Returns the names of the coefficients that an estimator deals with, fixed ones too: the ARMA factors' in order, then the
     * columns of X. Those of the shocks are not among them.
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
     * Returns the series as this model is fitted to it. Each {@link Lag} gets its covariate, and an observation whose
     * lagged value lies before the series or at one of its gaps becomes a gap, so that no value is invented and every
     * position stays. So it is with the free lags of a {@link TransferFunction}. A running total becomes its
     * increments, and closed times become gaps; {@link TimeSeries#asRecorded()} undoes those two. With none of these, or if
     * it is prepared already, it is the same series.
     *
     * @throws ResiduaException if a lagged column lacks a value anywhere else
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

    /** Throws {@link ResiduaException} if the series lacks a period, length or coefficient that this model needs. */
    public void validate(TimeSeries series) {
        SpecRules.check(this, series);
    }

    /**
     * Returns the relative cost of one fit to a series: observations × (longest ARMA lag + 11) × parameters, and more with gaps. It is about
     * 10,000 for the airline model on 12 years of months. Limits on work go by it and never by the clock, so that no
     * result depends on the machine.
     *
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

    /** Returns the command-line options that give this model. */
    public String toOptions() {
        return OptionNotation.of(this, null);
    }

    /** Returns the command-line options that give this model when appended to those of {@code base}. */
    public String toOptionsFrom(ModelSpec base) {
        return OptionNotation.of(this, base);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelSpec that && identity().equals(that.identity());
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

    private List<Object> identity() {
        return List.of(
                Ints.asList(parts.orders),
                differences(),
                seasonalDifferences(),
                transform(),
                method(),
                variance(),
                shocks(),
                parts.fixed,
                isRunningTotal(),
                Set.copyOf(closures()),
                Set.copyOf(regressionTerms()));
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
