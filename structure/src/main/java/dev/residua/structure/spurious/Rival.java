package dev.residua.structure.spurious;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Frequency;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The model in which a regressor gets no credit for wandering, drifting or having seasons as the series does. */
public final class Rival {
    private final FittedModel model;
    private final ModelSpec plain;
    private final boolean onlyAddsDrift;

    /** With neither flag, the rival only adds a drift. */
    public Rival(FittedModel model, boolean wanders, boolean lacksSeasons) {
        this.model = model;
        onlyAddsDrift = !wanders && !lacksSeasons;
        ModelSpec spec = model.spec();
        ModelSpec rival = spec.withDefaultMean().withFree("mean").withFree("drift");
        if (lacksSeasons) {
            rival = isFrequent(model) ? rival.plus(Regressor.seasonal()) : withSeasonalDifference(rival);
        }
        if (wanders) {
            rival = withOrders(rival, Math.max(0, spec.order(ArmaFactor.AR) - 1), spec.order(ArmaFactor.MA))
                    .withDifferences(1, rival.seasonalDifferences());
        }
        boolean allowsDrift = rival.differences() + rival.seasonalDifferences() < 2;
        plain = rival.withDrift(allowsDrift && new Likeness(model).hasAnyDrift());
    }

    /** Returns the rival with the AR and MA terms that it inherits. */
    public ModelSpec spec() {
        return plain;
    }

    /** Fits it with the best of a few small orders, since a t means little until the residuals are roughly white. */
    public Optional<FittedModel> fit(ModelEstimator estimator) {
        Optional<FittedModel> fitted = best(plain, estimator);
        // A regressor that is a straight line leaves no room for a drift.
        return onlyAddsDrift ? fitted : fitted.or(() -> best(plain.withDrift(false), estimator));
    }

    private Optional<FittedModel> best(ModelSpec base, ModelEstimator estimator) {
        return Stream.of(base, withOrders(base, 0, 0), withOrders(base, 0, 1), withOrders(base, 1, 0))
                .distinct()
                .flatMap(spec -> fitted(spec, estimator).stream())
                .min(Comparator.comparingDouble(fit -> fit.criteria().bic()));
    }

    private Optional<FittedModel> fitted(ModelSpec spec, ModelEstimator estimator) {
        try {
            return Optional.of(estimator.fit(model.series(), spec))
                    .filter(fit -> Double.isFinite(fit.criteria().bic()));
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    /** On days and hours two differences would carry a passing slope far ahead, so the seasons are fixed there. */
    private static boolean isFrequent(FittedModel model) {
        return model.series()
                .timeline()
                .filter(dates -> dates.frequency().isShorterThan(Frequency.MONTHLY))
                .isPresent();
    }

    private static ModelSpec withSeasonalDifference(ModelSpec spec) {
        return withOrder(withOrder(spec, ArmaFactor.SAR, 0), ArmaFactor.SMA, 1)
                .withDifferences(spec.differences(), 1)
                .minus(Regressor.seasonal());
    }

    private static ModelSpec withOrders(ModelSpec spec, int ar, int ma) {
        return withOrder(withOrder(spec, ArmaFactor.AR, ar), ArmaFactor.MA, ma);
    }

    /** What was fixed in the old polynomial would mean something else in the new one. */
    private static ModelSpec withOrder(ModelSpec spec, ArmaFactor factor, int order) {
        ModelSpec freed = spec;
        for (int term = 1; term <= spec.order(factor); term++) {
            freed = freed.withFree(factor.coefficientName(term));
        }
        return freed.withOrder(factor, order);
    }
}
