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
 * What a check is given: residuals, perhaps their model and an estimator, and the quantities that many checks share,
 * each computed once on demand. Arrays come back as copies. Safe to share between threads.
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

    /** Returns a context at level {@link InputLevel#RESIDUALS}. */
    public static CheckContext of(Residuals residuals) {
        return new CheckContext(residuals, null, null, DEFAULT_ALPHA);
    }

    /** Returns a context at level {@link InputLevel#MODEL}. */
    public static CheckContext of(FittedModel model) {
        return new CheckContext(model.residuals(), model, null, DEFAULT_ALPHA);
    }

    /** Returns a context at level {@link InputLevel#REFITTABLE}. */
    public static CheckContext of(FittedModel model, ModelEstimator estimator) {
        return new CheckContext(model.residuals(), model, estimator, DEFAULT_ALPHA);
    }

    /**
     * Returns a context at level {@link InputLevel#BACKTEST}. For one series, its residuals are the one-step errors, each
     * over the width of its interval if all have one; where most are lacking, they are estimated. For several there are no residuals.
     *
     * @param backtests one forecaster's backtest of one series, or of each of several that are to be judged together
     * @throws dev.residua.core.ResiduaException if there is none
     * @since 1.2.0
     */
    public static CheckContext of(List<Backtest> backtests) {
        return new CheckContext(OneStepErrors.of(backtests), null, null, List.copyOf(backtests), DEFAULT_ALPHA);
    }

    /** Returns this context with another significance level than 0.05. */
    public CheckContext withAlpha(double alpha) {
        checkArgument(alpha > 0 && alpha < 1, "alpha must be between 0 and 1");
        return alpha == this.alpha ? this : new CheckContext(residuals, model, estimator, backtests, alpha);
    }

    /**
     * Returns this context with residuals that are normal if the shocks have the distribution that the model states: the
     * normal quantiles of their probabilities under Student's t, or of their ranks for empirical shocks. A test that assumes
     * normal residuals is valid on them. For normal shocks, for counts, whose residuals are such already, or without a model, it is this context.
     *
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
     * Returns the remedy of one kind of changing variance, with its fitted gain, and its model if there is one to change.
     * It is absent if that kind does not suit the series, or is the model's own. Each is fitted once for all checks.
     *
     * @since 1.1
     */
    public Optional<Remedy> varianceRemedy(Variance.Kind kind) {
        return varianceRivals().of(kind);
    }

    /**
     * Returns the best supported {@link #varianceRemedy} of any kind.
     *
     * @since 1.1
     */
    public Optional<Remedy> bestVarianceRemedy() {
        return varianceRivals().best();
    }

    private VarianceRivals varianceRivals() {
        return shared(VarianceRivals.class, VarianceRivals.class, () -> new VarianceRivals(this));
    }

    /** Returns how much is known. */
    public InputLevel level() {
        if (!backtests.isEmpty()) {
            return InputLevel.BACKTEST;
        }
        return model == null ? InputLevel.RESIDUALS : estimator == null ? InputLevel.MODEL : InputLevel.REFITTABLE;
    }

    /** Returns the significance level, for bands and for advisory checks' own decisions. */
    public double alpha() {
        return alpha;
    }

    /** Returns the residuals. */
    public Residuals residuals() {
        return residuals;
    }

    /** Returns the model, which is present from level {@link InputLevel#MODEL} on. Its process has the π and ψ. */
    public Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /** Returns the estimator, which is present at level {@link InputLevel#REFITTABLE}. */
    public Optional<ModelEstimator> estimator() {
        return Optional.ofNullable(estimator);
    }

    /**
     * Returns the backtests, which are present at level {@link InputLevel#BACKTEST}: one for each series. If there are
     * several, a check gives one result for all of them, and must allow for their moving together or skip them.
     *
     * @since 1.2.0
     */
    public List<Backtest> backtests() {
        return backtests;
    }

    /** Returns the number of residuals, gaps excluded. */
    public int n() {
        return residuals.count();
    }

    /** Returns the residuals' mean. */
    public double mean() {
        return moments.mean;
    }

    /** Returns their standard deviation about the mean, with divisor n. */
    public double standardDeviation() {
        return moments.deviation;
    }

    /** Returns their skewness about the mean, g₁. */
    public double skewness() {
        return moments.skewness;
    }

    /** Returns their kurtosis about the mean less 3, g₂. */
    public double excessKurtosis() {
        return moments.excessKurtosis;
    }

    /** Returns the residuals less their mean, over their standard deviation, with gaps closed. */
    public double[] standardized() {
        return moments.standardized.clone();
    }

    /** Returns {@link #standardized()} in rising order. */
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

    /** Returns {@link Residuals#values()} over their root mean square: not centred, and {@code NaN} at gaps. */
    public double[] scaled() {
        double[] values = residuals.values();
        double scale = 1 / Math.hypot(moments.mean, moments.deviation);
        for (int t = 0; t < values.length; t++) {
            values[t] *= scale;
        }
        return values;
    }

    /** Returns the residuals' autocorrelations; element k belongs to lag k. */
    public synchronized double[] autocorrelations(int maxLag) {
        if (autocorrelations.length <= maxLag) {
            autocorrelations = Autocorrelations.of(scaled(), Math.max(maxLag, defaultLags()));
        }
        return Arrays.copyOf(autocorrelations, maxLag + 1);
    }

    /** Returns the residuals' partial autocorrelations; element k belongs to lag k. */
    public double[] partialAutocorrelations(int maxLag) {
        return Autocorrelations.partial(autocorrelations(maxLag));
    }

    /** Returns the autocorrelations of the squared residuals; element k belongs to lag k. */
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
     * Returns the number of pairs of residuals at each lag, which is n − k without gaps. In white noise the
     * autocorrelation at lag k has a variance near pairs / (n(n + 2)).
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
     * Returns the lag at which a portmanteau test stops by default: two seasonal cycles, or 10 without seasons. It is
     * cut to n/4 but keeps one cycle if two were observed, leaves 3 degrees of freedom, and stays below n and 751.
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
     * Returns a value that several checks need, computing it only the first time.
     *
     * @param key equal for equal computations; a private class or record keeps plugins apart
     * @param computation gives a value that nobody changes afterwards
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
