package dev.residua.core.calibration;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.task.Attempt;
import dev.residua.core.task.Log;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Draws what the checks would see if the model were right. */
final class NullModel {
    private static final long ODD_MULTIPLIER = 6_364_136_223_846_793_005L;

    private static final double ROUNDING = 1e-6;

    private NullModel() {}

    /**
     * Mixes the series' pattern of rises and falls, which no change of units alters, into the seed. Otherwise all the
     * series of a batch would share their shocks, and with them one Monte Carlo error.
     */
    static long seed(long seed, CheckContext observed) {
        TimeSeries series = observed.model().map(FittedModel::series).orElseGet(observed.residuals()::asSeries);
        long mixed = seed;
        for (int t = 1; t < series.length(); t++) {
            mixed = mixed * ODD_MULTIPLIER + (series.value(t) > series.value(t - 1) ? 1 : 0);
        }
        return mixed;
    }

    /** Returns a replicate, or nothing if it could not be refitted. */
    static Optional<CheckContext> draw(
            CheckContext observed, @Nullable Function<RandomGenerator, Residuals> simulator, RandomGenerator random) {
        if (simulator != null) {
            return attempt(() -> simulator.apply(random)).map(drawn -> like(observed, drawn));
        }
        if (observed.model().isEmpty()) {
            return Optional.of(noise(observed, random).withAlpha(observed.alpha()));
        }
        FittedModel model = observed.model().orElseThrow();
        ModelEstimator estimator = observed.estimator().orElseThrow();
        return attempt(() -> refit(model, estimator, random).withAlpha(observed.alpha()));
    }

    /** Only the values are the host's, so that a replicate cannot differ from the data in period or degrees of freedom. */
    private static CheckContext like(CheckContext observed, Residuals drawn) {
        Residuals data = observed.residuals();
        if (drawn.count() != data.count()) {
            throw new ResiduaException(
                    "the simulator returned " + drawn.count() + " residuals, but the data have " + data.count());
        }
        double[] values = data.asSeries().values();
        double[] simulated = drawn.observed();
        int[] indices = data.observedIndices();
        for (int i = 0; i < indices.length; i++) {
            values[indices[i]] = simulated[i];
        }
        Residuals replicate = data.withValues(values);
        return CheckContext.of(
                        drawn.fittedValues().map(replicate::withFittedValues).orElse(replicate))
                .withAlpha(observed.alpha());
    }

    private static <T> Optional<T> attempt(Supplier<T> refit) {
        return Attempt.of(() -> Optional.of(refit.get()), failure -> {
            Log.debug("a replicate could not be refitted", failure);
            return Optional.empty();
        });
    }

    private static CheckContext noise(CheckContext observed, RandomGenerator random) {
        double[] values = observed.residuals().asSeries().values();
        for (int t = 0; t < values.length; t++) {
            values[t] = Double.isNaN(values[t]) ? Double.NaN : observed.standardDeviation() * random.nextGaussian();
        }
        return CheckContext.of(observed.residuals().withValues(values));
    }

    private static CheckContext refit(FittedModel model, ModelEstimator estimator, RandomGenerator random) {
        Transform transform = model.spec().transform();
        double[] transformed = model.simulate(random);
        double[] values = new double[transformed.length];
        boolean inRange = true;
        for (int t = 0; t < values.length; t++) {
            values[t] = transform.invert(transformed[t]);
            inRange &= Double.isNaN(values[t]) || isInverse(transform, values[t], transformed[t]);
        }
        // A Gaussian draw can leave the range of a root or a logit; it then stays on the transformed scale, with equal
        // residuals.
        TimeSeries series = model.series().withValues(inRange ? values : transformed);
        // The draws are increments already, and some may be negative.
        ModelSpec spec = model.spec().withRunningTotal(false).withTransform(inRange ? transform : Transform.none());
        return CheckContext.of(estimator.refit(series, spec, model), estimator);
    }

    private static boolean isInverse(Transform transform, double value, double transformed) {
        return transform.isLogit()
                ? Math.abs(transform.apply(value) - transformed) < ROUNDING
                : Double.isFinite(value) && (value != 0 || transform.equals(Transform.none()));
    }
}
