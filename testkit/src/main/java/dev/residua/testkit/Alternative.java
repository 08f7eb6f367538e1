package dev.residua.testkit;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A way for a model to be wrong, against which power is measured. Most alternatives replace the model's Gaussian shocks;
 * without a refit those shocks are the residuals. Sizes are in standard deviations of a shock. Immutable.
 *
 * @since 1.0
 */
public final class Alternative {
    static final Alternative NONE = ofShocks("no fault", Alternative::gaussian);

    private final String name;
    private final Shocks shocks;
    private final Effect effect;
    private final double levelStrength;
    private final @Nullable Generator<CheckContext> contexts;

    private Alternative(
            String name,
            Shocks shocks,
            Effect effect,
            double levelStrength,
            @Nullable Generator<CheckContext> contexts) {
        this.name = name;
        this.shocks = shocks;
        this.effect = effect;
        this.levelStrength = levelStrength;
        this.contexts = contexts;
    }

    /** Returns shocks of your own making. */
    public static Alternative ofShocks(String name, Generator<double[]> shocks) {
        return seasonal(name, (n, period, random) -> shocks.draw(n, random));
    }

    /** Returns whole contexts of your own making; the kit then neither simulates nor fits. */
    public static Alternative ofContexts(String name, Generator<CheckContext> contexts) {
        return new Alternative(name, NONE.shocks, NONE.effect, 0, contexts);
    }

    /** Returns shocks aₜ + θaₜ₋₁. */
    public static Alternative missedMa(double theta) {
        return ofShocks("a missed MA term of " + theta, (n, random) -> movingAverage(theta, 1, n, random));
    }

    /** Returns shocks aₜ + Θaₜ₋ₛ, with s the kit's period. */
    public static Alternative missedSeasonal(double theta) {
        return seasonal("a missed seasonal MA term of " + theta, (n, period, random) -> {
            checkArgument(period > 1, "a seasonal alternative needs withPeriod or withDates");
            return movingAverage(theta, period, n, random);
        });
    }

    /** Returns ARCH(1) shocks with variance 1 − α + αa²ₜ₋₁, for α from 0 to below 1. */
    public static Alternative arch(double alpha) {
        checkArgument(alpha >= 0 && alpha < 1, "alpha must be from 0 to below 1");
        return ofShocks("ARCH(1) of " + alpha, (n, random) -> {
            double[] a = gaussian(n, random);
            for (int t = 1; t < n; t++) {
                a[t] *= Math.sqrt(1 - alpha + alpha * a[t - 1] * a[t - 1]);
            }
            return a;
        });
    }

    /** Returns shocks whose standard deviation grows steadily by this factor from first to last. */
    public static Alternative varianceTrend(double factor) {
        return scaled("a spread that grows " + factor + "-fold", factor, (t, n, period) -> t / (n - 1.0));
    }

    /** Returns shocks whose standard deviation jumps by this factor halfway. */
    public static Alternative varianceBreak(double factor) {
        return scaled("a spread that jumps " + factor + "-fold", factor, (t, n, period) -> t >= n / 2 ? 1 : 0);
    }

    /** Returns shocks whose standard deviation is larger by this factor in one season of the kit's period. */
    public static Alternative seasonalVariance(double factor) {
        return scaled("a " + factor + "-fold spread in one season", factor, (t, n, period) -> t % period == 0 ? 1 : 0);
    }

    /** Returns a series that needs logs: the log of its spread rises by {@code strength} per s.d. of its level. */
    public static Alternative varianceWithLevel(double strength) {
        return new Alternative(
                "a spread that follows the level by " + strength, NONE.shocks, NONE.effect, strength, null);
    }

    /** Returns Student-t shocks. */
    public static Alternative heavyTails(int degreesOfFreedom) {
        return independent(
                "Student-t shocks with " + degreesOfFreedom + " degrees of freedom",
                degreesOfFreedom,
                random -> random.nextGaussian() / Math.sqrt(chiSquared(degreesOfFreedom, random) / degreesOfFreedom));
    }

    /** Returns standardised χ² shocks, whose skewness is √(8 / degrees of freedom). */
    public static Alternative skewed(int degreesOfFreedom) {
        return independent(
                "chi-squared shocks with " + degreesOfFreedom + " degrees of freedom",
                degreesOfFreedom,
                random ->
                        (chiSquared(degreesOfFreedom, random) - degreesOfFreedom) / Math.sqrt(2.0 * degreesOfFreedom));
    }

    /** Returns uncorrelated but dependent shocks aₜ + βaₜ₋₁aₜ₋₂. */
    public static Alternative nonlinear(double beta) {
        return ofShocks("a nonlinear MA term of " + beta, (n, random) -> {
            double[] a = gaussian(n + 2, random);
            return IntStream.range(0, n)
                    .mapToDouble(t -> a[t + 2] + beta * a[t + 1] * a[t])
                    .toArray();
        });
    }

    /** Returns one additive outlier halfway through the series. */
    public static Alternative outlier(double size) {
        return new Alternative("an outlier of " + size, NONE.shocks, (t, n) -> t == n / 2 ? size : 0, 0, null);
    }

    /** Returns a lasting shift halfway through the series. */
    public static Alternative levelShift(double size) {
        return new Alternative("a level shift of " + size, NONE.shocks, (t, n) -> t >= n / 2 ? size : 0, 0, null);
    }

    @Override
    public String toString() {
        return name;
    }

    double[] shocks(int n, int period, RandomGenerator random) {
        double[] drawn = shocks.draw(n, period, random);
        checkArgument(drawn.length == n, "%s gave %s shocks where %s were asked for", name, drawn.length, n);
        return drawn.clone();
    }

    double effect(int t, int n) {
        return effect.at(t, n);
    }

    double levelStrength() {
        return levelStrength;
    }

    @Nullable
    Generator<CheckContext> contexts() {
        return contexts;
    }

    private static Alternative seasonal(String name, Shocks shocks) {
        return new Alternative(name, shocks, (t, n) -> 0, 0, null);
    }

    private static Alternative scaled(String name, double factor, Exponent exponent) {
        checkArgument(factor > 0, "the factor must be positive");
        return seasonal(
                name,
                (n, period, random) -> IntStream.range(0, n)
                        .mapToDouble(t -> random.nextGaussian() * Math.pow(factor, exponent.at(t, n, period)))
                        .toArray());
    }

    private static Alternative independent(String name, int degreesOfFreedom, ToDoubleFunction<RandomGenerator> shock) {
        checkArgument(degreesOfFreedom >= 1, "there is at least one degree of freedom");
        return ofShocks(
                name,
                (n, random) -> DoubleStream.generate(() -> shock.applyAsDouble(random))
                        .limit(n)
                        .toArray());
    }

    private static double[] movingAverage(double theta, int lag, int n, RandomGenerator random) {
        double[] a = gaussian(n + lag, random);
        return IntStream.range(0, n).mapToDouble(t -> a[t + lag] + theta * a[t]).toArray();
    }

    private static double chiSquared(int degreesOfFreedom, RandomGenerator random) {
        double[] z = gaussian(degreesOfFreedom, random);
        return LeastSquares.dot(z, z);
    }

    private static double[] gaussian(int n, RandomGenerator random) {
        double[] values = new double[n];
        Arrays.setAll(values, t -> random.nextGaussian());
        return values;
    }

    /**
     * Draws one replicate.
     *
     * @param <T> what is drawn
     */
    @FunctionalInterface
    public interface Generator<T> {
        /** Returns a draw of length {@code n}, taking all its randomness from {@code random}. */
        T draw(int n, RandomGenerator random);
    }

    private interface Shocks {
        double[] draw(int n, int period, RandomGenerator random);
    }

    private interface Effect {
        double at(int t, int n);
    }

    private interface Exponent {
        double at(int t, int n, int period);
    }
}
