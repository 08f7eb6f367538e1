package dev.residua.core.check;

import java.util.Locale;

/**
 * What is wrong with a model, as against the symptoms that checks see. Later releases may add causes.
 *
 * @since 1.0
 */
public enum Cause {
    /** The values need another transform. */
    TRANSFORM(Stage.TRANSFORM),
    /** There are outliers or level shifts. */
    OUTLIER(Stage.REGRESSION),
    /** A trading-day or holiday effect is missing. */
    CALENDAR(Stage.REGRESSION),
    /** There is one difference too few or too many. */
    DIFFERENCING(Stage.DIFFERENCING),
    /** A mean or drift is missing. */
    MEAN(Stage.DYNAMICS),
    /** A non-seasonal AR or MA term is missing. */
    ARMA_TERM(Stage.DYNAMICS),
    /** A seasonal term is missing. */
    SEASONAL_TERM(Stage.DYNAMICS),
    /** The variance differs over time or between seasons. */
    CHANGING_VARIANCE(Stage.SHOCKS),
    /** Large shocks come in runs, as in ARCH. */
    VOLATILITY_CLUSTERING(Stage.SHOCKS),
    /** The shocks are skewed or have tails unlike the normal's. */
    NON_NORMAL(Stage.SHOCKS),
    /** The model has a term that it does not need. */
    NEEDLESS_TERM(Stage.PRUNING),
    /** Something else, which {@link Remedy#causeId()} may name. */
    OTHER(Stage.DYNAMICS);

    private final Stage stage;

    Cause(Stage stage) {
        this.stage = stage;
    }

    Stage stage() {
        return stage;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
