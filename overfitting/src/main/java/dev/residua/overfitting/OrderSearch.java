package dev.residua.overfitting;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.search.SearchOptions;
import dev.residua.overfitting.search.SearchRun;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Chooses the orders of a model by AICC. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * FittedModel model = OrderSearch.of(estimator).withAutoTransform().run(series).best();
 * }</pre>
 *
 * <p>Differences that are not given are chosen first, by test: AICC cannot compare them. The result does not depend on
 * the number of threads. Interrupting the calling thread ends a run with {@link CancellationException}.
 *
 * @since 1.0
 */
public final class OrderSearch {

    private final ModelEstimator estimator;
    private final SearchOptions options;

    private OrderSearch(ModelEstimator estimator, SearchOptions options) {
        this.estimator = estimator;
        this.options = options;
    }

    /** Returns the default search with this estimator. */
    public static OrderSearch of(ModelEstimator estimator) {
        return new OrderSearch(estimator, new SearchOptions());
    }

    /**
     * Gives every candidate the transform, regressors, method and fixed coefficients of {@code base}, and its mean or
     * drift if it states one, {@code withMean(false)} included. Its orders and differences are ignored.
     */
    public OrderSearch withBase(ModelSpec base) {
        return with(copy -> copy.base = base);
    }

    /** Gives d, in place of the KPSS test; throws {@link ResiduaException} unless it is from 0 to 3. */
    public OrderSearch withDifferences(int differences) {
        int valid = options.base.withDifferences(differences, 0).differences();
        return with(copy -> copy.differences = OptionalInt.of(valid));
    }

    /** Gives D, in place of the seasonal strength; throws {@link ResiduaException} unless it is from 0 to 3. */
    public OrderSearch withSeasonalDifferences(int differences) {
        int valid = options.base.withDifferences(0, differences).seasonalDifferences();
        return with(copy -> copy.seasonalDifferences = OptionalInt.of(valid));
    }

    /** Takes logs, whatever the base says, if all values are positive and that lowers AICC by 2 or more. */
    public OrderSearch withAutoTransform() {
        return with(copy -> copy.autoTransform = true);
    }

    /**
     * Sets the largest order of a factor. By default p and q go up to 2 and P and Q to 1 or, without seasons, p and q
     * to 3.
     *
     * @throws ResiduaException if no model may have that order
     */
    public OrderSearch withMaxOrder(ArmaFactor factor, int order) {
        int valid = options.base.withOrder(factor, order).order(factor);
        return with(copy -> copy.limits.put(factor, valid));
    }

    /** Walks from neighbour to better neighbour, or fits the whole grid. By default only a big problem is walked. */
    public OrderSearch withStepwise(boolean stepwise) {
        return with(copy -> copy.stepwise = Optional.of(stepwise));
    }

    /** Also tries subset models, in which some lags below the order are held at zero. */
    public OrderSearch withSubsets() {
        return with(copy -> copy.subsets = true);
    }

    /** Sets how many threads fit, the caller's included; by default one a core. Use 1 inside a batch. */
    public OrderSearch withThreads(int threads) {
        return with(copy -> copy.workers = copy.workers.withThreads(threads));
    }

    /** Takes the threads beside the caller's from an executor, in place of starting and joining its own. */
    public OrderSearch withExecutor(Executor executor) {
        return with(copy -> copy.workers = copy.workers.withExecutor(executor));
    }

    /**
     * Searches.
     *
     * @throws ResiduaException if the base does not suit the series, or no candidate can be fitted
     */
    public Selection run(TimeSeries series) {
        SearchRun run = new SearchRun(options.base.prepare(series), estimator, options);
        return new Selection(run.select(), run.notes());
    }

    private OrderSearch with(Consumer<SearchOptions> change) {
        SearchOptions copy = options.copy();
        change.accept(copy);
        return new OrderSearch(estimator, copy);
    }
}
