package dev.residua.heteroscedasticity;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The profile log-likelihood of the Box-Cox power, relative to the model's own power. A few refits fix its shape, and
 * local cubics fill in the rest.
 */
final class PowerProfile {
    private static final double[] FIRST_POWERS = {1, 0.5, 0, -1, 2};
    private static final int REFINEMENTS = 3;
    private static final int MIN_POWERS = 3;
    private static final double MIN_DISTANCE = 0.002;
    /** In a longer series a search for the ARMA coefficients at each power costs seconds, so they are held. */
    private static final int MAX_LENGTH_TO_SEARCH = 5000;

    private final NavigableMap<Double, Double> gains = new TreeMap<>();
    private final double ownLikelihood;

    private PowerProfile(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        // Far from 1, a negative power would leave nothing of the values but rounding error.
        double[] values = model.series().values();
        double logUnit = Arrays.stream(values)
                .filter(y -> !Double.isNaN(y))
                .map(Math::log)
                .average()
                .orElseThrow();
        double unit = Math.exp(logUnit);
        TimeSeries normalised = model.series()
                .withValues(Arrays.stream(values).map(y -> y / unit).toArray());
        ownLikelihood = model.adjustedLogLikelihood() + model.effectiveObservations() * logUnit;
        ModelEstimator estimator = context.estimator().orElseThrow();
        Function<Transform, FittedModel> refit = model.series().length() > MAX_LENGTH_TO_SEARCH
                ? new HeldDynamics(model, normalised)::fit
                : power -> estimator.refit(normalised, model.spec().withTransform(power), model);
        gains.put(model.spec().transform().power(), 0.0);
        for (double power : FIRST_POWERS) {
            add(power, MIN_DISTANCE, refit);
        }
        int known = 0;
        for (int round = 0; round < REFINEMENTS && isUsable() && gains.size() > known; round++) {
            known = gains.size();
            refine(curve(context.alpha()), refit);
        }
    }

    static boolean isBounded(FittedModel model) {
        return model.spec().transform().isLogit() || model.spec().shocks() == Shocks.COUNTS;
    }

    /** Returns why the profile has no meaning for this model, if it has none. */
    static Optional<String> obstacle(FittedModel model) {
        if (isBounded(model)) {
            return Optional.of("Transforms by a power do not apply to a model of logits or of counts.");
        }
        TimeSeries series = model.series();
        for (int t = 0; t < series.length(); t++) {
            if (series.value(t) <= 0) {
                return Optional.of("Needs values above 0, and the value at " + series.describe(t) + " is not.");
            }
        }
        if (Ladder.fixesRegression(model)) {
            return Optional.of("The model has a fixed mean or regression coefficient, which would not hold under"
                    + " another transform.");
        }
        return model.spec().isDifferenced() || model.freeCoefficientNames().contains("mean")
                ? Optional.empty()
                : Optional.of("Without a mean or a difference, the best power would depend on the units.");
    }

    /** Returns the profile of a context that can be refitted and has no {@link #obstacle}. */
    static PowerProfile of(CheckContext context) {
        return context.shared(PowerProfile.class, PowerProfile.class, () -> new PowerProfile(context));
    }

    /** Returns whether enough powers could be fitted to draw a curve. */
    boolean isUsable() {
        return gains.size() >= MIN_POWERS;
    }

    ProfileCurve curve(double alpha) {
        return new ProfileCurve(gains, alpha);
    }

    /** Returns the step of the ladder with the highest likelihood. */
    Transform bestStep() {
        return Ladder.STEPS.stream().max(Comparator.comparingDouble(this::gain)).orElseThrow();
    }

    /** Returns the best step that is worth advising. After reciprocals, an interval may have no upper end. */
    Transform bestUsableStep() {
        return Ladder.STEPS.stream()
                .filter(step -> step.power() >= 0)
                .max(Comparator.comparingDouble(this::gain))
                .orElseThrow();
    }

    /** Returns the rise in log-likelihood at a step of the ladder; minus infinity if it could not be fitted. */
    double gain(Transform step) {
        return near(step.power(), MIN_DISTANCE).values().stream().findFirst().orElse(Double.NEGATIVE_INFINITY);
    }

    private void refine(ProfileCurve curve, Function<Transform, FittedModel> refit) {
        double nearEnough = Math.max(MIN_DISTANCE, (curve.upper - curve.lower) / 5);
        for (double power : new double[] {curve.best, curve.lower, curve.upper}) {
            add(power, nearEnough, refit);
        }
    }

    private void add(double power, double nearEnough, Function<Transform, FittedModel> refit) {
        if (near(power, nearEnough).isEmpty()) {
            gainAt(power, refit).ifPresent(gain -> gains.put(power, gain));
        }
    }

    private Map<Double, Double> near(double power, double distance) {
        return gains.subMap(power - distance, power + distance);
    }

    private Optional<Double> gainAt(double power, Function<Transform, FittedModel> refit) {
        try {
            return Optional.of(refit.apply(Transform.boxCox(power)).adjustedLogLikelihood() - ownLikelihood);
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }
}
