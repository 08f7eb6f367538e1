package dev.residua.structure.lags;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the lags of one column that have the lowest BIC, with a decay or without. It starts at the lag that the
 * cross-correlations point to, and walks to better neighbours. All are fitted to the same observations.
 */
public final class LagSearch {
    /** How far beyond the lags that it starts from the search may go. Each step costs every model an observation. */
    private static final int MOST_FURTHER_LAGS = 4;

    /** A few seconds, in the units of {@link ModelSpec#fitCost}. */
    private static final double WORK = 1e8;

    private static final int FEWEST_FITS = 6;

    /** What a higher AR order adds is seldom large enough to pass for the lags of a column. */
    private static final int STAND_IN_ORDER = 2;

    private final FittedModel model;
    private final ModelEstimator estimator;
    private final int lastLag;
    private final FittedModel base;
    private final Map<ModelSpec, Optional<FittedModel>> fits = new HashMap<>();

    private LagSearch(FittedModel model, ModelEstimator estimator, int lastLag, boolean isWhite) {
        this.model = model;
        this.estimator = estimator;
        this.lastLag = lastLag;
        double[] values = model.series().values();
        Arrays.fill(values, 0, Math.min(values.length, lastLag), Double.NaN);
        ModelSpec plain = withoutOutliersUpTo(lastLag, model.spec(), model.series())
                .withVariance(Variance.constant())
                .withShocks(Shocks.NORMAL);
        base = estimator.refit(
                model.series().withValues(values), isWhite ? plain : withStandInTerms(plain, model.series()), model);
    }

    /**
     * Returns the best lags near one, unless too few observations are left to compare any.
     *
     * @param isWhite whether the model's residuals are; if not, AR terms stand in for what its errors lack
     */
    public static Optional<Found> around(
            int lag, String column, FittedModel model, ModelEstimator estimator, boolean isWhite) {
        List<LagShape> starts = new ArrayList<>();
        for (boolean isAlone : new boolean[] {false, true}) {
            starts.add(new LagShape(column, lag, lag, false, isAlone));
            starts.add(new LagShape(column, lag, lag, true, isAlone));
        }
        starts.add(new LagShape(column, lag + 1, lag + 1, false, false));
        for (Regressor term : model.spec().regressors()) {
            LagShape.lagOf(term, column).ifPresent(own -> starts.add(new LagShape(column, own, own, true, false)));
            LagShape.functionOf(term, column)
                    .ifPresent(own -> starts.add(new LagShape(column, own.firstLag(), own.lastLag(), true, false)));
        }
        int further = Math.min(MOST_FURTHER_LAGS, model.effectiveObservations() / 20);
        int lastLag = starts.stream().mapToInt(LagShape::last).max().orElseThrow() + further;
        try {
            return new LagSearch(model, estimator, lastLag, isWhite).best(starts);
        } catch (ResiduaException tooFewAreLeft) {
            return Optional.empty();
        }
    }

    /** Returns the model with one more lag: this one or, if it has that already, the next. */
    public static ModelSpec withOneMore(int lag, String column, FittedModel model) {
        ModelSpec larger = new LagShape(column, lag, lag, false, false).appliedTo(model.spec(), model.series());
        return larger.equals(model.spec())
                ? withOneMore(lag + 1, column, model)
                : withoutOutliersUpTo(lag, larger, model.series());
    }

    /** An outlier in the first rows goes with them, when the lags leave those out. */
    private static ModelSpec withoutOutliersUpTo(int lag, ModelSpec spec, TimeSeries series) {
        ModelSpec rest = spec;
        for (Regressor term : spec.regressors()) {
            boolean isLost = term.kind() == Regressor.Kind.OUTLIER
                    && lag > 0
                    && term.onset(series).orElseThrow() <= lag;
            rest = isLost ? rest.minus(term) : rest;
        }
        return rest;
    }

    /** The lags of a smooth or seasonal column could otherwise gain by imitating the terms that the errors lack. */
    private static ModelSpec withStandInTerms(ModelSpec spec, TimeSeries series) {
        ModelSpec larger = spec.withOrder(ArmaFactor.AR, Math.max(STAND_IN_ORDER, spec.order(ArmaFactor.AR)));
        boolean lacksSeasons = !spec.isSeasonal() && series.period() > 1 && series.length() > 4 * series.period();
        return lacksSeasons ? larger.withOrder(ArmaFactor.SAR, 1) : larger;
    }

    /** The strongest lag need not be the first, so a poor start may yet lead to the best shape. */
    private Optional<Found> best(List<LagShape> starts) {
        List<LagShape> firsts = starts.stream()
                .filter(shape -> fit(shape).isPresent())
                .sorted(Comparator.comparingDouble(this::cost))
                .toList();
        return lowest(firsts.stream().map(this::walk)).map(this::describe);
    }

    private LagShape walk(LagShape from) {
        return lowest(from.neighbours())
                .filter(next -> cost(next) < cost(from))
                .map(this::walk)
                .orElse(from);
    }

    private Optional<LagShape> lowest(Stream<LagShape> shapes) {
        return shapes.filter(shape -> fit(shape).isPresent()).min(Comparator.comparingDouble(this::cost));
    }

    private double cost(LagShape shape) {
        return fit(shape).orElseThrow().criteria().bic();
    }

    private Optional<FittedModel> fit(LagShape shape) {
        ModelSpec spec = shape.appliedTo(base.spec(), base.series());
        boolean isAffordable =
                fits.size() < Math.max(FEWEST_FITS, WORK / base.spec().fitCost(base.series()));
        if (shape.last() > lastLag || spec.equals(base.spec()) || !(isAffordable || fits.containsKey(spec))) {
            return Optional.empty();
        }
        return fits.computeIfAbsent(spec, this::refit);
    }

    private Optional<FittedModel> refit(ModelSpec spec) {
        try {
            return Optional.of(estimator.refit(base.series(), spec, base)).filter(this::decaysSteadily);
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    /** An effect that changes its sign at each step is seldom real, and free lags can follow the start of one. */
    private boolean decaysSteadily(FittedModel fitted) {
        return TransferFunction.in(fitted.spec()).stream()
                .filter(function -> !base.spec().regressors().contains(function))
                .allMatch(function -> fitted.estimate(function.decayName()).orElseThrow() > 0);
    }

    private Found describe(LagShape shape) {
        FittedModel fitted = fit(shape).orElseThrow();
        return new Found(
                withoutOutliersUpTo(shape.last(), shape.appliedTo(model.spec(), model.series()), model.series()),
                fitted.logLikelihood() - base.logLikelihood(),
                fitted.parameterCount() - base.parameterCount(),
                cost(shape) < base.criteria().bic());
    }

    /**
     * The model with the best lags.
     *
     * @param gain the rise in log-likelihood
     * @param parameters how many more it has
     * @param isBetter whether its BIC is below that of the model as it was
     */
    public record Found(ModelSpec spec, double gain, int parameters, boolean isBetter) {}
}
