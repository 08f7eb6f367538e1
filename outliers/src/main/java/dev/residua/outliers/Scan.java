package dev.residua.outliers;

import dev.residua.core.check.Outlier;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Optional;

/**
 * The exact t of one more outlier, for every type and date, at fixed ARMA coefficients and in O(n·r).
 *
 * <p>With e the residuals, the score of a column x is x′W′e. One backward pass gives W′e, and running an outlier's
 * shape over it from the end gives the scores at all dates. {@link Precision} gives their variances.
 */
final class Scan {
    /** Drops that are closer than this, relatively, differ by rounding alone. */
    static final double TIE = 1e-9;

    /** Keeps t finite where an outlier leaves less than can be computed by subtraction. */
    private static final double LEAST_SHARE_LEFT = 1e-14;

    private final Regression fit;
    private final List<OutlierType> types;
    private final int last;
    // By type, and from the last date to the first.
    private final double[][] scores = new double[OutlierType.values().length][];
    private final double[][] precisions = new double[scores.length][];

    Scan(Regression fit) {
        this.fit = fit;
        Background background = fit.background;
        TimeSeries series = background.series();
        types = background.types();
        last = series.length() - 1;
        double[] transposed = GrossPrecision.reversed(background.filter.whitenTransposed(fit.residuals));
        Precision precision = fit.precision();
        for (OutlierType type : types) {
            scores[type.ordinal()] = background.shapes.apply(type, transposed);
            precisions[type.ordinal()] = precision.of(type);
            for (int t = 0; t <= last; t++) {
                // The observations that fix the starting levels have no shock of their own.
                if (type == OutlierType.IO ? !background.filter.hasResidual(t) : Double.isNaN(series.value(t))) {
                    exclude(type, t);
                }
            }
        }
        background.model().ifPresent(this::excludeFixedOutliers);
    }

    /** Returns the outlier that explains most. */
    Optional<Event> strongest() {
        Event best = null;
        for (OutlierType type : types) {
            Event event = strongest(type, 0, last).orElse(null);
            if (event != null && (best == null || merit(event) > (1 + TIE) * merit(best))) {
                best = event;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the outlier of a type that explains most between two dates, both included. */
    Optional<Event> strongest(OutlierType type, int from, int to) {
        if (fit.background.noise.isPresent()) {
            return strongestIn(fit.background.noise.get(), type, Math.max(from, 0), Math.min(to, last));
        }
        double[] score = scores[type.ordinal()];
        double[] precision = precisions[type.ordinal()];
        double most = 0;
        int best = -1;
        for (int j = last - Math.max(from, 0); j >= Math.max(last - to, 0); j--) {
            if (precision[j] > 0 && score[j] * score[j] > most * precision[j]) {
                most = (1 + TIE) * score[j] * score[j] / precision[j];
                best = j;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(new Event(type, last - best));
    }

    private Optional<Event> strongestIn(LocalNoise noise, OutlierType type, int from, int to) {
        Event best = null;
        double most = 0;
        for (int index = from; index <= to; index++) {
            Event event = new Event(type, index);
            double variance = varianceWith(event);
            if (noise.standardised(event, Math.sqrt(drop(event) / variance), fit.background.unit * Math.sqrt(variance))
                            > most
                    && strength(event) > most) {
                most = (1 + TIE) * strength(event);
                best = event;
            }
        }
        return Optional.ofNullable(best);
    }

    private double merit(Event event) {
        return fit.background.noise.isPresent() ? Math.pow(strength(event), 2) : drop(event);
    }

    /** Returns the type that explains most at a date. */
    Event strongestAt(int index) {
        Event best = new Event(types.get(0), index);
        for (OutlierType type : types) {
            Event event = new Event(type, index);
            best = drop(event) > (1 + TIE) * drop(best) ? event : best;
        }
        return best;
    }

    /** Returns by how much an outlier would lower the sum of squares; zero if it cannot be estimated. */
    double drop(Event event) {
        return precision(event) > 0 ? score(event) * score(event) / precision(event) : 0;
    }

    /** Returns |t|, with σ estimated as if the outlier were in the model. */
    double strength(Event event) {
        return fit.restated(event, Math.sqrt(drop(event) / varianceWith(event)), varianceWith(event));
    }

    /** Returns how much worse one outlier fits than another, on the scale of χ² with one degree of freedom. */
    double shortfall(Event worse, Event better) {
        return (drop(better) - drop(worse)) / varianceWith(better);
    }

    /** Returns the size and t of an outlier that can be estimated. */
    Outlier estimate(Event event) {
        double size = fit.background.unit * (score(event) / precision(event));
        return Outlier.of(event.type(), event.index(), size, Math.copySign(strength(event), size));
    }

    private double varianceWith(Event event) {
        double left = Math.max(fit.squares - drop(event), LEAST_SHARE_LEFT * fit.squares);
        return left / (fit.degreesOfFreedom() - 1);
    }

    private double score(Event event) {
        return scores[event.type().ordinal()][last - event.index()];
    }

    private double precision(Event event) {
        return precisions[event.type().ordinal()][last - event.index()];
    }

    /** An outlier whose size the user has fixed is not among the regressors, yet cannot be added again. */
    private void excludeFixedOutliers(FittedModel model) {
        for (Regressor regressor : model.spec().regressors()) {
            if (model.spec().fixed().containsKey(regressor.name())) {
                regressor
                        .outlierType()
                        .filter(types::contains)
                        .ifPresent(type ->
                                exclude(type, regressor.onset(model.series()).orElseThrow()));
            }
        }
    }

    private void exclude(OutlierType type, int index) {
        if (index >= 0 && index <= last) {
            precisions[type.ordinal()][last - index] = 0;
        }
    }
}
