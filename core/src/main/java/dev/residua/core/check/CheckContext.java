package dev.residua.core.check;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.Ordering;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.Residuals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a check is given: the residuals and, if they are known, their model and an estimator. It also holds the
 * quantities that many checks need, such as autocorrelations, and computes each of them only once.
 *
 * <p>Residua creates the context for a run. Create one yourself to call a check directly, for example in a test. Here
 * {@code series} is a {@code TimeSeries}:
 *
 * <pre>{@code
 * FittedModel model = Diagnostics.discover().estimator().fit(series, ModelSpec.parse("(0 1 1)(0 1 1) log"));
 * CheckContext context = CheckContext.of(model);
 * double atLagOne = context.autocorrelations(1)[1];
 * System.out.println(context.n() + " residuals, with an autocorrelation of " + atLagOne);
 * }</pre>
 *
 * <p>A context is safe to share between threads. Every array that it returns is a copy, which the caller may change.
 *
 * @since 1.0
 */
public final class CheckContext {
    private static final double DEFAULT_ALPHA = 0.05;
    private static final int NON_SEASONAL_LAGS = 10;
    private static final int MAX_DEFAULT_LAGS = 750;

    private final Residuals residuals;
    private final @Nullable FittedModel model;
    private final @Nullable ModelEstimator estimator;
    private final List<Backtest> backtests;
    private final double alpha;
    private final Moments moments;
    private final Map<Object, Slot> shared = new HashMap<>();
    private double[] sorted = {};
    private double[] autocorrelations = {};
    private double[] squaredAutocorrelations = {};
    private int[] pairs = {};

    private CheckContext(
            Residuals residuals, @Nullable FittedModel model, @Nullable ModelEstimator estimator, double alpha) {
        this(residuals, model, estimator, List.of(), alpha);
    }

    private CheckContext(
            Residuals residuals,
            @Nullable FittedModel model,
            @Nullable ModelEstimator estimator,
            List<Backtest> backtests,
            double alpha) {
        this.backtests = backtests;
        this.residuals = residuals;
        this.model = model;
        this.estimator = estimator;
        this.alpha = alpha;
        this.moments = new Moments(residuals.observed());
    }

    /**
     * Creates a context that has only residuals.
     *
     * @param residuals the residuals of any model
     * @return a context at level {@link InputLevel#RESIDUALS}
     */
    public static CheckContext of(Residuals residuals) {
        return new CheckContext(residuals, null, null, DEFAULT_ALPHA);
    }

    /**
     * Creates a context that has a model and its residuals.
     *
     * @param model the model to check
     * @return a context at level {@link InputLevel#MODEL}
     */
    public static CheckContext of(FittedModel model) {
        return new CheckContext(model.residuals(), model, null, DEFAULT_ALPHA);
    }

    /**
     * Creates a context in which a check can also fit other models.
     *
     * @param model the model to check
     * @param estimator the estimator for those other fits
     * @return a context at level {@link InputLevel#REFITTABLE}
     */
    public static CheckContext of(FittedModel model, ModelEstimator estimator) {
        return new CheckContext(model.residuals(), model, estimator, DEFAULT_ALPHA);
    }

    /**
     * Creates a context of past forecasts. For one series, the residuals are the one-step errors, each divided by the
     * width of its interval if all of them have one. If most one-step errors are lacking, they are estimated from the
     * longer ones. For several series there are no residuals.
     *
     * @param backtests one forecaster's backtest of one series, or of each of several that are to be judged together
     * @return a context at level {@link InputLevel#BACKTEST}
     * @throws dev.residua.core.ResiduaException if the list is empty
     * @since 1.2.0
     */
    public static CheckContext of(List<Backtest> backtests) {
        return new CheckContext(OneStepErrors.of(backtests), null, null, List.copyOf(backtests), DEFAULT_ALPHA);
    }

    /**
     * Sets the significance level, which is 0.05 by default.
     *
     * @param alpha the level for bands on charts, and for the decisions of advisory checks
     * @return a context with that level
     * @throws IllegalArgumentException unless the level is above 0 and below 1
     */
    public CheckContext withAlpha(double alpha) {
        checkArgument(alpha > 0 && alpha < 1, "alpha must be between 0 and 1");
        return alpha == this.alpha ? this : new CheckContext(residuals, model, estimator, backtests, alpha);
    }

    /**
     * Converts the residuals so that a test which assumes normal residuals is valid. If the model states Student's t,
     * each residual becomes the normal quantile of its probability. If it states empirical shocks, each becomes the
     * normal quantile of its rank.
     *
     * @return a context with the converted residuals; or this context if there is no model, or its shocks are normal or
     *     counts
     * @since 1.1
     */
    public CheckContext withNormalScores() {
        FittedModel fitted = model;
        if (fitted == null
                || fitted.spec().shocks() == Shocks.NORMAL
                || fitted.spec().shocks() == Shocks.COUNTS
                || !residuals.equals(fitted.residuals())) {
            return this;
        }
        return shared(
                NormalScores.class,
                CheckContext.class,
                () -> new CheckContext(NormalScores.of(fitted), fitted, estimator, alpha));
    }

    /**
     * Fits one kind of changing variance, and returns it as a remedy. Each kind is fitted only once for all checks.
     *
     * @param kind the kind of variance to try
     * @return the remedy with its gain and, if there is a model to change, the new model; or nothing if that kind does
     *     not suit the series, or the model has it already
     * @since 1.1
     */
    public Optional<Remedy> varianceRemedy(Variance.Kind kind) {
        return varianceRivals().of(kind);
    }

    /**
     * Returns the {@link #varianceRemedy} that the data support best.
     *
     * @return the best remedy of any kind, or nothing if there is none
     * @since 1.1
     */
    public Optional<Remedy> bestVarianceRemedy() {
        return varianceRivals().best();
    }

    private VarianceRivals varianceRivals() {
        return shared(VarianceRivals.class, VarianceRivals.class, () -> new VarianceRivals(this));
    }

    /**
     * Returns how much is known about the model.
     *
     * @return the level of input, which decides the checks that can run
     */
    public InputLevel level() {
        if (!backtests.isEmpty()) {
            return InputLevel.BACKTEST;
        }
        return model == null ? InputLevel.RESIDUALS : estimator == null ? InputLevel.MODEL : InputLevel.REFITTABLE;
    }

    /**
     * Returns the significance level for bands on charts, and for the decisions of advisory checks.
     *
     * @return a number above 0 and below 1
     */
    public double alpha() {
        return alpha;
    }

    /**
     * Returns the residuals to test.
     *
     * @return the residuals, with their dates, period and gaps
     */
    public Residuals residuals() {
        return residuals;
    }

    /**
     * Returns the fitted model. Its {@linkplain FittedModel#process() process} has the π- and ψ-weights.
     *
     * @return the model at the levels {@link InputLevel#MODEL} and {@link InputLevel#REFITTABLE}, and otherwise nothing
     */
    public Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /**
     * Returns the estimator with which a check can fit other models.
     *
     * @return the estimator at the level {@link InputLevel#REFITTABLE}, and otherwise nothing
     */
    public Optional<ModelEstimator> estimator() {
        return Optional.ofNullable(estimator);
    }

    /**
     * Returns the past forecasts to test. If there are several series, a check gives one result for all of them. It
     * must then allow for their moving together, or skip them.
     *
     * @return one backtest for each series at the level {@link InputLevel#BACKTEST}, and otherwise an empty list
     * @since 1.2.0
     */
    public List<Backtest> backtests() {
        return backtests;
    }

    /**
     * Returns the number of residuals.
     *
     * @return their number, not counting gaps
     */
    public int n() {
        return residuals.count();
    }

    /**
     * Returns the mean of the residuals.
     *
     * @return the mean, in the units of the residuals
     */
    public double mean() {
        return moments.mean;
    }

    /**
     * Returns the standard deviation of the residuals.
     *
     * @return the standard deviation about their mean, with divisor n
     */
    public double standardDeviation() {
        return moments.deviation;
    }

    /**
     * Returns the skewness of the residuals.
     *
     * @return g₁, which is near 0 for normal residuals
     */
    public double skewness() {
        return moments.skewness;
    }

    /**
     * Returns the kurtosis of the residuals, less 3.
     *
     * @return g₂, which is near 0 for normal residuals and positive for heavy tails
     */
    public double excessKurtosis() {
        return moments.excessKurtosis;
    }

    /**
     * Returns the residuals less their mean, divided by their standard deviation.
     *
     * @return {@link #n()} values in order of time, without the gaps
     */
    public double[] standardized() {
        return moments.standardized.clone();
    }

    /**
     * Returns the {@linkplain #standardized() standardised} residuals in order of size.
     *
     * @return {@link #n()} values, smallest first
     */
    public synchronized double[] sortedStandardized() {
        if (sorted.length == 0) {
            int[] order = Ordering.rising(moments.standardized);
            sorted = new double[order.length];
            for (int i = 0; i < order.length; i++) {
                sorted[i] = moments.standardized[order[i]];
            }
        }
        return sorted.clone();
    }

    /**
     * Returns the residuals divided by their root mean square, so that they have no units. Their mean is not removed.
     *
     * @return one value for each element of {@link Residuals#values()}, with {@code NaN} at gaps
     */
    public double[] scaled() {
        double[] values = residuals.values();
        double scale = 1 / Math.hypot(moments.mean, moments.deviation);
        for (int t = 0; t < values.length; t++) {
            values[t] *= scale;
        }
        return values;
    }

    /**
     * Returns the autocorrelations of the residuals, taken about their mean.
     *
     * @param maxLag the last lag that is wanted, 0 or more
     * @return an array in which element k belongs to lag k
     */
    public synchronized double[] autocorrelations(int maxLag) {
        if (autocorrelations.length <= maxLag) {
            autocorrelations = Autocorrelations.of(scaled(), Math.max(maxLag, defaultLags()));
        }
        return Arrays.copyOf(autocorrelations, maxLag + 1);
    }

    /**
     * Returns the partial autocorrelations of the residuals.
     *
     * @param maxLag the last lag that is wanted, 0 or more
     * @return an array in which element k belongs to lag k
     */
    public double[] partialAutocorrelations(int maxLag) {
        return Autocorrelations.partial(autocorrelations(maxLag));
    }

    /**
     * Returns the autocorrelations of the squared residuals.
     *
     * @param maxLag the last lag that is wanted, 0 or more
     * @return an array in which element k belongs to lag k
     */
    public synchronized double[] squaredAutocorrelations(int maxLag) {
        if (squaredAutocorrelations.length <= maxLag) {
            double[] squares = scaled();
            for (int t = 0; t < squares.length; t++) {
                squares[t] *= squares[t];
            }
            squaredAutocorrelations = Autocorrelations.of(squares, maxLag);
        }
        return Arrays.copyOf(squaredAutocorrelations, maxLag + 1);
    }

    /**
     * Counts the pairs of residuals at each lag. Without gaps there are n − k at lag k. In white noise, the variance of
     * an autocorrelation is about its number of pairs divided by n(n + 2).
     *
     * @param maxLag the last lag that is wanted, 0 or more
     * @return an array in which element k belongs to lag k
     */
    public synchronized int[] pairs(int maxLag) {
        if (pairs.length <= maxLag) {
            pairs = new int[maxLag + 1];
            double[] values = residuals.hasGaps() ? residuals.values() : new double[0];
            for (int lag = 0; lag <= maxLag; lag++) {
                pairs[lag] = residuals.hasGaps() ? 0 : Math.max(0, n() - lag);
                for (int t = lag; t < values.length; t++) {
                    pairs[lag] += Double.isNaN(values[t] + values[t - lag]) ? 0 : 1;
                }
            }
        }
        return Arrays.copyOf(pairs, maxLag + 1);
    }

    /**
     * Returns the lag at which a portmanteau test stops by default. That is two seasonal cycles and at least 8, or 10
     * if there are no seasons.
     *
     * <p>The lag is cut to n/4 in a short series, but still covers one cycle if two were observed. It is then raised if
     * need be to leave 3 degrees of freedom.
     *
     * @return a lag of at least 1, which is below n and at most 750
     */
    public int defaultLags() {
        int period = residuals.period();
        int lags = Math.min(period > 1 ? Math.max(2 * period, 8) : NON_SEASONAL_LAGS, n() / 4);
        if (2 * period <= n()) {
            lags = Math.max(lags, period);
        }
        long wanted = Math.max(lags, residuals.fittedParameters() + 3L);
        return (int) Math.max(1, Math.min(wanted, Math.min(n() - 1, MAX_DEFAULT_LAGS)));
    }

    /**
     * Computes a value that several checks need, and keeps it for the others.
     *
     * @param <T> the type of the value
     * @param key identifies the computation; use a private class or record, so that it cannot clash with another
     *     plugin's
     * @param type the class of the value
     * @param computation gives a value that nobody changes afterwards; it runs only the first time that the key is used
     * @return the value that is kept under the key
     * @throws ClassCastException if the key already holds a value of another type
     */
    public <T> T shared(Object key, Class<T> type, Supplier<T> computation) {
        return type.cast(slot(key).get(computation));
    }

    private synchronized Slot slot(Object key) {
        return shared.computeIfAbsent(key, unused -> new Slot());
    }

    boolean isConstant() {
        return moments.constant;
    }

    /** Has a lock of its own, so that one long computation holds up no other. */
    private static final class Slot {
        private @Nullable Object value;

        synchronized Object get(Supplier<?> computation) {
            if (value == null) {
                value = computation.get();
            }
            return value;
        }
    }
}
