package dev.residua.testkit;

import static com.google.common.base.Preconditions.checkArgument;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Timeline;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;

/**
 * Verifies a check from a plain JUnit test. Each {@code verify} method throws {@link AssertionError} with what went
 * wrong. Everything is seeded, so a test gives the same result every time. Immutable.
 *
 * <pre>{@code
 * CheckKit kit = CheckKit.of(new MyCheck());
 * kit.verifyContract();
 * kit.withRefit().withAllowance(0.01).verifyNullDistribution();
 * kit.verifyPower(Alternative.arch(0.5), 0.8);
 * }</pre>
 *
 * <p>A check that needs residuals alone is simulated on Gaussian noise. After {@link #withRefit} or {@link #withModel},
 * and for a check that needs a model, a series is simulated from a model, which is then fitted to it.
 *
 * @since 1.0
 */
public final class CheckKit {
    private static final int MIN_REPLICATES = 20;

    private final Setup setup;

    private CheckKit(Setup setup) {
        this.setup = setup;
    }

    /** Starts with 2,000 replicates of 100 to 300 undated residuals without seasons, and no allowance. */
    public static CheckKit of(DiagnosticCheck check) {
        return new CheckKit(new Setup(check));
    }

    /** Simulates exactly {@code n} residuals. */
    public CheckKit withLength(int n) {
        return withLengths(n, n);
    }

    /** Draws the number of residuals evenly from a range, both ends included. */
    public CheckKit withLengths(int shortest, int longest) {
        checkArgument(shortest >= 2 && shortest <= longest, "lengths must rise from 2 or more");
        return with(next -> {
            next.shortest = shortest;
            next.longest = longest;
        });
    }

    /** Simulates data with this many observations in a seasonal cycle. */
    public CheckKit withPeriod(int period) {
        checkArgument(period >= 1, "the period must be at least 1");
        return with(next -> next.period = period);
    }

    /** Simulates data with dates and their natural period, such as {@code Timeline.monthly(2000, 1)}. */
    public CheckKit withDates(Timeline timeline) {
        return with(next -> {
            next.timeline = timeline;
            next.period = timeline.naturalPeriod();
        });
    }

    /** Checks the residuals of fitted models, in place of noise. */
    public CheckKit withRefit() {
        return with(next -> next.refit = true);
    }

    /** As {@link #withRefit()}, with this estimator in place of the one that {@link ServiceLoader} finds. */
    public CheckKit withRefit(ModelEstimator estimator) {
        return withRefit().with(next -> next.estimator = estimator);
    }

    /**
     * Simulates from this model and refits it. Otherwise the null distribution draws a new stationary, invertible model
     * for each replicate, and power takes an AR(1) with coefficient 0.5.
     *
     * @param coefficients AR, MA, seasonal AR, then seasonal MA; regressors have no true effect
     */
    public CheckKit withModel(ModelSpec spec, double... coefficients) {
        TrueModel model = TrueModel.of(spec, coefficients);
        return withRefit().with(next -> next.model = model);
    }

    /**
     * Gives every simulated series covariates of these names, for {@link #withModel} to use as regressors or for the check
     * to find. Each is a random walk that follows from the seed, and has no effect on the series.
     *
     * @since 1.2.0
     */
    public CheckKit withCovariates(String... names) {
        return with(next -> next.covariates = List.of(names));
    }

    /** Sets the number of simulated series. More of them give tighter bounds. */
    public CheckKit withReplicates(int replicates) {
        checkArgument(replicates >= MIN_REPLICATES, "at least %s replicates are needed", MIN_REPLICATES);
        return with(next -> next.replicates = replicates);
    }

    /** Sets the seed; by default 1. A sound check passes with any. */
    public CheckKit withSeed(long seed) {
        return with(next -> next.seed = seed);
    }

    /**
     * States how far an approximate p-value's true rejection rate at 5% may lie from 5%: 0.01 admits 4% to 6%. At
     * another level α the allowance is in proportion to √(α(1 − α)).
     */
    public CheckKit withAllowance(double allowance) {
        checkArgument(allowance >= 0 && allowance <= 0.1, "the allowance must be from 0 to 0.1");
        return with(next -> next.allowance = allowance);
    }

    /** States that p takes few values, so that uniformity can hold only somewhere within each step. */
    public CheckKit withDiscretePValues() {
        return with(next -> next.shape = NullBounds.Shape.DISCRETE);
    }

    /** States that p is too large by design. It must still never be too small, and reject 1% of the time at 10%. */
    public CheckKit withConservativePValues() {
        return with(next -> next.shape = NullBounds.Shape.CONSERVATIVE);
    }

    /** States that the discrepancy is another statistic than the p-value's, and may rank samples differently. */
    public CheckKit withSeparateDiscrepancy() {
        return with(next -> next.separateDiscrepancy = true);
    }

    /**
     * Verifies what Residua relies on: the description, determinism, thread safety, input left unchanged, invariance to
     * scale, a discrepancy that rises as p falls, and a result or a reason for skipping on degenerate input. It uses
     * seasonal and non-seasonal data at every input level that the check accepts and the estimator, if any, allows.
     * A check that judges the specification needs a p-value in place of a discrepancy; give it something to judge with
     * {@link #withModel}.
     */
    public void verifyContract() {
        new Contract(setup).verify();
    }

    /**
     * Verifies that, if the model is right, p is uniform and rejects at the rate it should at 1, 5 and 10%. The bounds
     * are the allowance plus the sampling error that a sound check exceeds with fewer than one seed in 2,000.
     */
    public void verifyNullDistribution() {
        new NullBounds(setup.allowance, setup.shape).verify(setup.id(), measureSize());
    }

    /** Verifies that the check objects at 5% to at least this share of the series drawn from an alternative. */
    public void verifyPower(Alternative alternative, double atLeast) {
        checkArgument(atLeast > 0 && atLeast <= 1, "the power must be above 0 and at most 1");
        double power = measurePower(alternative).objectionRate();
        assertTrue(
                power >= atLeast,
                () -> setup.id() + " finds " + alternative + " " + Rates.percent(power) + " of the time, not "
                        + Rates.percent(atLeast));
    }

    /** Returns how the check behaves if the model is right. */
    public Rates measureSize() {
        return Simulation.run(setup, Alternative.NONE, Trial.draw(setup, TrueModel.arbitrary(setup.period)));
    }

    /** Returns how the check behaves under an alternative. */
    public Rates measurePower(Alternative alternative) {
        return Simulation.run(setup, alternative, Trial.draw(setup, Arbitraries.just(TrueModel.AR1)));
    }

    private CheckKit with(Consumer<Setup> change) {
        Setup next = new Setup(setup);
        change.accept(next);
        return new CheckKit(next);
    }
}
