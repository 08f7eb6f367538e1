package dev.residua.core.model;

import com.google.common.base.Suppliers;
import dev.residua.core.ResiduaException;
import dev.residua.core.math.Tails;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Forecasts and their intervals for the time points after the end of a series. Steps are counted from 1. Immutable.
 *
 * <p>This example forecasts a year of a monthly {@code TimeSeries} named {@code series}, with 95% intervals:
 *
 * <pre>{@code
 * FittedModel model = Diagnostics.discover().estimator().fit(series, ModelSpec.parse("(0 1 1)(0 1 1) log"));
 * Forecast forecast = model.forecast(12).withEstimationError();
 * for (int step = 1; step <= forecast.horizon(); step++) {
 *     System.out.printf(
 *             "%s: %.0f (%.0f to %.0f)%n",
 *             forecast.label(step), forecast.point(step), forecast.lower(step, 0.95), forecast.upper(step, 0.95));
 * }
 * }</pre>
 *
 * <p>The intervals that {@link FittedModel#forecast} gives include the uncertainty of the regression coefficients, but
 * take σ² and the ARMA coefficients as known. {@link #withEstimationError()} allows for those too. Intervals follow the
 * model of the shocks, and come from a seeded simulation where there is no formula.
 *
 * <p>Points and limits are transformed back to the scale of the data without any correction, so a point is a median.
 * There are three exceptions. At a {@linkplain Closure closed time}, everything is 0. For counts, the point is the
 * mean, and limits and paths are whole numbers. For a running total, all figures are totals: the point is the sum of
 * the increments' points or, after a transform, the median of their sum.
 *
 * @since 1.0
 */
public final class Forecast {
    private static final int MAX_HORIZON = 10_000;

    private static final int MAX_SIMULATED_VALUES = 10_000_000;

    /** Fewer residuals cannot weigh rival models, and Student's quantiles are then wide already. */
    private static final int FEWEST_FOR_RIVALS = 10;

    private final FittedModel model;
    /** Without the rival models, which widen the intervals but must not move the expected values. */
    private final Projection own;

    private final Projection projection;
    private final UnsettledOutliers unsettled;
    private final double degreesOfFreedom;
    private final ErrorQuantiles quantiles;
    private final Futures futures;
    private final Supplier<double[]> points;
    private final Supplier<double[]> means = Suppliers.memoize(() -> bySteps(this::meanOfModel));
    private final Map<Double, Double> widenings = new ConcurrentHashMap<>();

    private Forecast(
            FittedModel model,
            Projection own,
            Projection projection,
            double degreesOfFreedom,
            UnsettledOutliers unsettled,
            Optional<Supplier<double[]>> settledPoints) {
        this.model = model;
        this.own = own;
        this.unsettled = unsettled;
        this.projection = projection;
        this.degreesOfFreedom = degreesOfFreedom;
        quantiles = new ErrorQuantiles(model, projection.means.length);
        futures = new Futures(model, projection, degreesOfFreedom, unsettled);
        points = settledPoints.orElseGet(() -> Suppliers.memoize(this::findPoints));
    }

    static Forecast of(FittedModel model, int horizon) {
        if (horizon < 1 || horizon > MAX_HORIZON) {
            throw new ResiduaException("the horizon must be from 1 to " + MAX_HORIZON + ", not " + horizon);
        }
        Projection known = Projection.of(model, horizon);
        return new Forecast(model, known, known, Double.POSITIVE_INFINITY, UnsettledOutliers.NONE, Optional.empty());
    }

    /**
     * Widens the intervals to allow for the model having been estimated. They then use Student's quantiles, and include
     * the uncertainty of σ² and of the ARMA coefficients. They also allow for new outliers, as frequent as those in the
     * model.
     *
     * <p>Rival models count too, each as far as the likelihood supports it: a level or slope that wanders, another
     * transform, and another reading of the {@linkplain #unsettledOutliers() latest outliers}.
     *
     * <p>These are the command's intervals, except that the command also raises negative figures to 0 if the series has
     * never been negative.
     *
     * @return forecasts with the same points and the wider intervals, or these forecasts if they have them already
     * @since 1.1
     */
    public Forecast withEstimationError() {
        if (Double.isFinite(degreesOfFreedom)) {
            return this;
        }
        Projection estimated = EstimationError.addTo(projection, model);
        if (model.countModel().isPresent()) {
            return new Forecast(
                    model,
                    estimated,
                    estimated,
                    EstimationError.degreesOfFreedom(model),
                    unsettled,
                    Optional.of(points));
        }
        Projection withRivals = model.effectiveObservations() < FEWEST_FOR_RIVALS
                ? estimated
                : RivalScales.addTo(RivalTrends.addTo(estimated, projection, model), model);
        double certainty =
                model.shockModel().map(shocks -> shocks.certainty(horizon())).orElse(Double.POSITIVE_INFINITY);
        return new Forecast(
                model,
                estimated,
                withRivals,
                Math.min(EstimationError.degreesOfFreedom(model), certainty),
                UnsettledOutliers.of(model, projection),
                Optional.of(points));
    }

    /**
     * Returns the outliers that are too recent for their kind to be known. The intervals and paths allow that such a
     * level shift may be a single odd value, and that a single odd value or a temporary change may be a new level.
     *
     * @return those regressors of the model, or an empty list before {@link #withEstimationError()}
     * @since 1.2.0
     */
    public List<Regressor> unsettledOutliers() {
        return unsettled.regressors();
    }

    /**
     * Returns the model that made the forecasts.
     *
     * @return the model, whose series ends just before step 1
     */
    public FittedModel model() {
        return model;
    }

    /**
     * Returns the number of steps.
     *
     * @return the last step that can be asked for
     */
    public int horizon() {
        return projection.means.length;
    }

    /**
     * Returns the name of the time point that a step forecasts.
     *
     * @param step the step, from 1
     * @return its date or, if the series has no dates, its position
     */
    public String label(int step) {
        return model.series().label(model.series().length() + step - 1);
    }

    /**
     * Returns the forecast of one step.
     *
     * @param step the step, from 1
     * @return the forecast on the scale of the data
     * @throws IndexOutOfBoundsException unless the step is from 1 to the horizon
     */
    public double point(int step) {
        return points.get()[step - 1];
    }

    /**
     * Returns the value that is as likely to be exceeded as not. It is the {@link #point}, except for counts and
     * running totals.
     *
     * @param step the step, from 1
     * @return the median on the scale of the data
     * @throws IndexOutOfBoundsException unless the step is from 1 to the horizon
     * @since 1.2.0
     */
    public double median(int step) {
        return futures.giveTheLimits() ? futures.quantile(step, 0.5) : point(step);
    }

    /** Transformed increments are lopsided, so the sum of their medians would fall ever further below the total's. */
    private double[] findPoints() {
        double[] found = bySteps(this::pointOfModel);
        if (model.spec().isRunningTotal() && !model.spec().transform().equals(Transform.none())) {
            int open = futures.isClosed(1) ? 0 : 1;
            for (int step = 2; step <= found.length; step++) {
                open += futures.isClosed(step) ? 0 : 1;
                if (open > 1) {
                    found[step - 1] = Math.max(found[step - 2], futures.quantile(step, 0.5));
                }
            }
        }
        return found;
    }

    private double pointOfModel(int step) {
        return model.countModel()
                .map(counts -> counts.about(transformedMean(step), 0, counts.dispersion())
                        .mean())
                .orElseGet(() -> model.spec().transform().invert(transformedMean(step)));
    }

    private double meanOfModel(int step) {
        Transform transform = model.spec().transform();
        double centre = transformedMean(step);
        double deviation = Math.sqrt(own.variances[step - 1]);
        if (model.countModel().isPresent()) {
            return pointOfModel(step);
        }
        if (model.spec().isRunningTotal() && transform.equals(Transform.none())) {
            // The mean of a normal increment that is never below 0.
            double z = centre / deviation;
            return centre * Tails.normal(-z) + deviation * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        }
        return transform.meanOfInverse(centre, deviation);
    }

    private double[] bySteps(IntToDoubleFunction ofModel) {
        return futures.asSeen(
                IntStream.rangeClosed(1, horizon()).mapToDouble(ofModel).toArray());
    }

    /**
     * Returns the expected value of one step. Unlike medians, expected values can be added up over periods or series.
     * After logs, the mean is above the {@link #point}. The rival models of {@link #withEstimationError()} do not move
     * it.
     *
     * @param step the step, from 1
     * @return the mean on the scale of the data, which a negative Box-Cox power can make infinite
     * @throws IndexOutOfBoundsException unless the step is from 1 to the horizon
     * @since 1.1
     */
    public double mean(int step) {
        return means.get()[step - 1];
    }

    /**
     * Simulates possible futures. At each step they have the distribution that the intervals state, and from step to
     * step they depend on each other as the model says. Use them for questions about several steps, such as the chance
     * that a total exceeds a limit.
     *
     * @param count the number of futures
     * @param seed any number; the same seed gives the same futures
     * @return one array for each future, in which element 0 is step 1, on the scale of the data
     * @throws ResiduaException unless the count is at least 1, and count × horizon at most 10,000,000
     * @since 1.1
     */
    public double[][] paths(int count, long seed) {
        if (count < 1 || count > MAX_SIMULATED_VALUES / horizon()) {
            throw new ResiduaException("the number of paths must be from 1 to " + MAX_SIMULATED_VALUES / horizon()
                    + " at this horizon, not " + count);
        }
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> futures.draw(random)).limit(count).toArray(double[][]::new);
    }

    /**
     * Returns the lower limit of a central prediction interval.
     *
     * @param step the step, from 1
     * @param coverage the chance that the interval holds the value, such as 0.95
     * @return the limit on the scale of the data
     * @throws ResiduaException unless the coverage is above 0 and below 1
     * @throws IndexOutOfBoundsException unless the step is from 1 to the horizon
     */
    public double lower(int step, double coverage) {
        return limit(step, coverage, -1);
    }

    /**
     * Returns the upper limit of a central prediction interval.
     *
     * @param step the step, from 1
     * @param coverage the chance that the interval holds the value, such as 0.95
     * @return the limit on the scale of the data, which a negative Box-Cox power can make infinite
     * @throws ResiduaException unless the coverage is above 0 and below 1
     * @throws IndexOutOfBoundsException unless the step is from 1 to the horizon
     */
    public double upper(int step, double coverage) {
        return limit(step, coverage, 1);
    }

    /**
     * Returns the forecast of one step before it is transformed back. For a running total, it is the forecast of the
     * increment.
     *
     * @param step the step, from 1
     * @return the mean on the transformed scale
     * @throws IndexOutOfBoundsException unless the step is from 1 to the horizon
     */
    public double transformedMean(int step) {
        return projection.means[step - 1];
    }

    /**
     * Returns the standard error of one step's forecast.
     *
     * @param step the step, from 1
     * @return the root of the expected squared error, on the transformed scale
     * @throws IndexOutOfBoundsException unless the step is from 1 to the horizon
     */
    public double transformedStandardError(int step) {
        return Math.sqrt(projection.variances[step - 1] + unsettled.meanSquare(step));
    }

    private double limit(int step, double coverage, int side) {
        if (!(coverage > 0 && coverage < 1)) {
            throw new ResiduaException("an interval's coverage must be between 0 and 1, not " + coverage);
        }
        if (futures.giveTheLimits()) {
            double limit = futures.quantile(step, (1 + side * coverage) / 2);
            // The mean of rare counts, or a sum of points, can lie outside a narrow interval, which then widens to hold
            // it.
            double reach = side * point(step);
            return side * Math.max(side * limit, model.countModel().isPresent() ? Math.ceil(reach) : reach) + 0.0;
        }
        return futures.isClosed(step)
                ? 0
                : model.spec().transform().invert(transformedMean(step) + distance(step, coverage, side));
    }

    private double distance(int step, double coverage, int side) {
        if (unsettled.isEmpty()) {
            return settledDistance(step, coverage, side);
        }
        // Every reading gets the t distribution that has the model's own limits.
        double lower = settledDistance(step, coverage, -1);
        double upper = settledDistance(step, coverage, 1);
        double scale = (upper - lower) / 2 / Tails.studentQuantile((1 + coverage) / 2, degreesOfFreedom);
        double mixed = scale > 0 ? unsettled.quantile(step, (1 + side * coverage) / 2, scale, degreesOfFreedom) : 0;
        // A narrow interval could otherwise leave out its own point.
        return side * Math.max(0, side * ((lower + upper) / 2 + mixed));
    }

    private double settledDistance(int step, double coverage, int side) {
        double widening = Double.isFinite(degreesOfFreedom)
                ? widenings.computeIfAbsent(
                        (1 + coverage) / 2, p -> Tails.studentQuantile(p, degreesOfFreedom) / Tails.normalQuantile(p))
                : 1;
        return widening * quantiles.at(step, (1 + side * coverage) / 2) * Math.sqrt(projection.variances[step - 1]);
    }
}
