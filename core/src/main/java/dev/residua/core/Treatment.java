package dev.residua.core;

import com.google.common.base.Suppliers;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.choice.Suggestion;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.model.Variance;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One remedy tried on the model at hand: the model and span that apply it, what it cures, and what it gains. */
final class Treatment {
    /** As the log of a Bayes factor. */
    private static final double OVERWHELMING = 20;

    private static final double SHARE_LEFT_BY_A_CURE = 0.25;

    private final CheckContext context;
    private final Suggestion suggestion;
    private final Remedy remedy;
    private final Supplier<Optional<CheckContext>> treated = Suppliers.memoize(this::fit);

    Treatment(CheckContext context, Suggestion suggestion) {
        this.context = context;
        this.suggestion = suggestion;
        this.remedy = suggestion.remedy();
    }

    /**
     * A check is cured if its own p-value has risen well clear of α, or it has nothing left to test. On a long series few
     * checks of the shocks are ever content, so it is enough that most of the evidence for its own remedies is gone.
     */
    boolean cures(CheckOutcome failed) {
        double threshold =
                Math.max(context.alpha() / 5, 2 * failed.result().pValue().orElse(0));
        double evidence = failed.info().role() == Role.ASSUMPTION ? evidence(failed) : 0;
        return treated.get()
                .map(after -> CheckOutcome.of(failed.source(), after))
                .filter(after -> after.status() == Status.SKIPPED
                        || after.pValue().orElse(0) > threshold
                        || (evidence > OVERWHELMING && evidence(after) < SHARE_LEFT_BY_A_CURE * evidence))
                .isPresent();
    }

    private double evidence(CheckOutcome outcome) {
        return outcome.result().remedies().stream()
                .flatMapToDouble(own -> own.support(context.n()).stream())
                .max()
                .orElse(Double.NaN);
    }

    Advice advice(List<CheckOutcome> explained) {
        Optional<Span> span = start().stream()
                .mapToObj(index -> Span.parse(context.residuals().asSeries().label(index) + ".."))
                .findFirst();
        String change = spec().map(target -> context.model()
                        .map(model -> target.toOptionsFrom(model.spec()))
                        .orElseGet(target::toOptions))
                .orElse("");
        return new Advice(
                spec().map(remedy::withModel).orElse(remedy),
                suggestion.source().info().id(),
                (span.map(shorter -> "--span " + shorter + " ").orElse("") + change).strip(),
                explained.stream().map(outcome -> outcome.info().id()).toList(),
                span,
                gain());
    }

    private OptionalInt start() {
        return remedy.start().stream()
                .filter(index -> index < context.residuals().asSeries().length())
                .findFirst();
    }

    private Optional<ModelSpec> spec() {
        return remedy.model()
                .or(() -> context.model()
                        .filter(model -> start().isPresent())
                        .map(model -> startingAt(model, start().orElseThrow())));
    }

    /** Drops the events that precede the cut and, without dates, all of them, since their positions move. */
    private static ModelSpec startingAt(FittedModel model, int start) {
        TimeSeries series = model.series();
        ModelSpec spec = model.spec();
        for (Regressor regressor : model.spec().regressors()) {
            OptionalInt onset = regressor.onset(series);
            if (onset.isPresent()
                    && (onset.getAsInt() <= start + 1 || series.timeline().isEmpty())) {
                spec = spec.minus(regressor);
            }
        }
        return spec.variance().dates().isEmpty() ? spec : spec.withVariance(Variance.parse("break"));
    }

    private Optional<CheckContext> fit() {
        if (context.level() != InputLevel.REFITTABLE || spec().isEmpty()) {
            return Optional.empty();
        }
        FittedModel model = context.model().orElseThrow();
        ModelEstimator estimator = context.estimator().orElseThrow();
        TimeSeries series =
                model.series().slice(start().orElse(0), model.series().length());
        // The model may have a plugin's regressor, and a plugin's failure must not end the run.
        return Attempt.of(
                () -> Optional.of(CheckContext.of(estimator.refit(series, spec().orElseThrow(), model), estimator)
                        .withAlpha(context.alpha())),
                failure -> {
                    Log.debug("a remedy of " + suggestion.source().info().id() + " could not be fitted", failure);
                    return Optional.empty();
                });
    }

    private Optional<Gain> gain() {
        if (remedy.stage() == Stage.SHOCKS) {
            return Optional.of(Coverage.of(context.withNormalScores(), remedy.cause()));
        }
        return treated.get()
                .map(after ->
                        errorRatio(context.model().orElseThrow(), after.model().orElseThrow()))
                .filter(Double::isFinite)
                .map(ratio -> Gain.inError(1 - ratio, true))
                .or(this::gainByLikelihood);
    }

    /** The support at n = 1 is the stated rise in log-likelihood, less what its search would find by chance. */
    private Optional<Gain> gainByLikelihood() {
        return remedy.support(1).stream()
                .mapToObj(rise -> Gain.inError(-Math.expm1(-Math.max(0, rise) / context.n()), false))
                .findFirst();
    }

    /** Compares the errors on the observations that both models predict, in the units of the data. */
    private static double errorRatio(FittedModel before, FittedModel after) {
        int cut = before.series().length() - after.series().length();
        int[] common = IntStream.range(0, after.series().length())
                .filter(t -> after.filter().hasResidual(t) && before.filter().hasResidual(t + cut))
                .toArray();
        double ratio = error(after, Arrays.stream(common))
                / error(before, Arrays.stream(common).map(t -> t + cut));
        Transform old = before.spec().transform();
        Transform changed = after.spec().transform();
        if (old.equals(changed)) {
            return ratio;
        }
        double logStretch = Arrays.stream(common)
                .mapToDouble(after.series()::value)
                .filter(value -> value > 0)
                .map(value -> Math.log(slope(changed, value) / slope(old, value)))
                .average()
                .orElse(Double.NaN);
        return ratio / Math.exp(logStretch);
    }

    /** Allows for the degrees of freedom, as any added coefficient lowers the errors a little. */
    private static double error(FittedModel model, IntStream indices) {
        double[] errors = model.filter().whiten(model.regressionErrors());
        double meanSquare =
                indices.mapToDouble(t -> errors[t] * errors[t]).average().orElse(Double.NaN);
        double n = model.effectiveObservations();
        return Math.sqrt(meanSquare * n / (n - model.freeCoefficientNames().size()));
    }

    private static double slope(Transform transform, double value) {
        double step = 1e-4 * value;
        return Math.abs(transform.apply(value + step) - transform.apply(value - step)) / (2 * step);
    }
}
