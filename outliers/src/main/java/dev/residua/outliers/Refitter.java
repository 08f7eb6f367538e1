package dev.residua.outliers;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Estimates the ARMA coefficients afresh beside a set of outliers. Where it cannot, they stay as they were. */
final class Refitter {
    /** The most observations × outliers² at which rival fits each get their own ARMA coefficients. */
    private static final int MAX_WORK_FOR_RIVALS = 4000;

    /** The most that one fit of the model may cost for that, in the units of {@link ModelSpec#fitCost}. */
    private static final double MAX_COST_FOR_RIVALS = 1.5e6;

    private final CheckContext context;
    private final Regression clean;
    private final boolean hasDecays;
    private final boolean isQuickToFit;
    private final Map<Set<Event>, Regression> small = new HashMap<>();

    Refitter(CheckContext context, Regression clean) {
        this.context = context;
        this.clean = clean;
        isQuickToFit = context.model()
                .filter(model -> model.spec().fitCost(model.series()) > MAX_COST_FOR_RIVALS)
                .isEmpty();
        hasDecays = clean.background.columns.keySet().stream().anyMatch(TransferFunction::isDecay);
    }

    /**
     * Returns the fit with ARMA coefficients that suit the outliers of {@code start}. Beside many outliers they are estimated from
     * what those leave, which comes close to the joint fit at a fraction of its cost.
     */
    Regression refit(Regression start) {
        return refit(start, isSmall(start) || hasDecays);
    }

    /** Returns the joint fit of the ARMA coefficients and the outliers of {@code start}. */
    Regression refitJointly(Regression start) {
        return refit(start, true);
    }

    private Regression refit(Regression start, boolean jointly) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the outlier search was interrupted");
        }
        if (start.events.isEmpty()) {
            return clean;
        }
        boolean isLinear = clean.background.armaCount == 0 && !hasDecays;
        if (context.estimator().isEmpty() || isLinear || start.isExact() || isJoint(start)) {
            return start;
        }
        if (!jointly) {
            return start.background.wasFittedWith(start.events) ? start : estimateFromRemainder(start);
        }
        return isSmall(start)
                ? small.computeIfAbsent(Set.copyOf(start.events), key -> estimate(start))
                : estimate(start);
    }

    /** Returns whether it is worth refitting rivals to this fit. In long series one outlier moves little. */
    boolean isSmall(Regression fit) {
        return isQuickToFit
                && (long) fit.background.count * fit.events.size() * fit.events.size() <= MAX_WORK_FOR_RIVALS;
    }

    /** Returns the model with the outliers, unless there are only residuals, or too little is left to model. */
    Optional<FittedModel> model(Regression fit) {
        Optional<FittedModel> source = fit.background.model();
        if (fit.isExact()) {
            return Optional.empty();
        }
        return isJoint(fit)
                ? source
                : source.filter(model -> hasRoom(model, fit)).map(model -> extend(model, fit));
    }

    /** Returns the specification of {@link #model}, at no cost. */
    Optional<ModelSpec> specification(Regression fit) {
        return fit.background
                .model()
                .filter(model -> !fit.isExact() && (isJoint(fit) || hasRoom(model, fit)))
                .map(model -> spec(fit));
    }

    /** The search does not count the coefficients of the variance and the tails, which need observations too. */
    private boolean hasRoom(FittedModel source, Regression fit) {
        try {
            spec(fit).validate(source.series());
            return true;
        } catch (ResiduaException tooFewObservations) {
            return false;
        }
    }

    private static boolean isJoint(Regression fit) {
        return fit.background.wasFittedJointlyWith(fit.events);
    }

    private ModelSpec spec(Regression fit) {
        return context.model()
                .orElseThrow()
                .spec()
                .plus(fit.events.stream()
                        .sorted(Event.BY_DATE)
                        .map(fit.background.shapes::regressor)
                        .toArray(Regressor[]::new));
    }

    private Regression estimate(Regression start) {
        ModelEstimator estimator = context.estimator().orElseThrow();
        try {
            FittedModel joint = estimator.refit(start.background.series(), spec(start), start.background.dynamics());
            return Regression.of(
                    Background.of(
                            joint,
                            start.events,
                            start.background.shapes.under(joint.process()),
                            clean.background.noise),
                    start.events);
        } catch (ResiduaException cannotBeFitted) {
            return start;
        }
    }

    private Regression estimateFromRemainder(Regression start) {
        FittedModel near = start.background.dynamics();
        try {
            FittedModel ofErrors = context.estimator()
                    .orElseThrow()
                    .refit(near.series().withValues(start.remainder()), withoutRegression(near), near);
            return Regression.of(start.background.under(ofErrors, start.events), start.events);
        } catch (ResiduaException cannotBeFitted) {
            return start;
        }
    }

    private static ModelSpec withoutRegression(FittedModel model) {
        ModelSpec whole = model.spec();
        ModelSpec bare = ModelSpec.arima(0, 0, 0)
                .withDifferences(whole.differences(), whole.seasonalDifferences())
                .withMean(false)
                .withMethod(whole.method());
        for (ArmaFactor factor : ArmaFactor.values()) {
            bare = bare.withOrder(factor, whole.order(factor));
        }
        for (String name : bare.coefficientNames(model.series())) {
            Double held = whole.fixed().get(name);
            bare = held == null ? bare : bare.withFixed(name, held);
        }
        return bare;
    }

    private FittedModel extend(FittedModel source, Regression fit) {
        FittedModel.Builder builder = FittedModel.builder(source.series(), spec(fit));
        List<String> own = List.copyOf(fit.background.columns.keySet());
        double[] coefficients = fit.coefficients();
        for (String name : context.model().orElseThrow().freeCoefficientNames()) {
            double change = own.contains(name) ? coefficients[own.indexOf(name)] : 0;
            double before = fit.background
                    .dynamics()
                    .estimate(name)
                    .orElse(source.estimate(name).orElseThrow());
            boolean leavesItsRange = TransferFunction.isDecay(name) && Math.abs(before + change) >= 1;
            builder.coefficient(name, leavesItsRange ? before : before + change);
        }
        fit.outliers()
                .forEach(outlier -> builder.coefficient(
                        fit.background.shapes.regressor(Event.of(outlier)).name(),
                        outlier.estimate(),
                        Math.abs(outlier.estimate() / outlier.tValue())));
        return builder.build();
    }
}
