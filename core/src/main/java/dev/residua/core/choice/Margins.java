package dev.residua.core.choice;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.model.Variance;
import dev.residua.core.score.Doubts;
import dev.residua.core.score.Policy;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a change of model must lead by. The score tells how two models predict the next value. The margins add what is known
 * of other series: that defaults are seldom beaten, and that some models claim too much about the far future.
 */
final class Margins {
    /** No lead makes up for this, and two of them still cancel. */
    private static final double BARRED = 1e9;

    private Margins() {}

    static double of(Pace pace, FittedModel before, FittedModel after) {
        double margin = ofScaleAndDifferences(pace, before, after) + ofShocks(after.spec()) - ofShocks(before.spec());
        return areDifferencedAlike(before.spec(), after.spec()) ? margin + ofOrders(after) - ofOrders(before) : margin;
    }

    static double ofScaleAndDifferences(Pace pace, FittedModel before, FittedModel after) {
        double margin = ofTransform(before, after)
                + ofSlope(pace, after)
                - ofSlope(pace, before)
                + ofDatedChanges(before, after);
        return areDifferencedAlike(before.spec(), after.spec())
                ? margin
                : margin + ofDifferences(pace, after, before) - ofDifferences(pace, before, after);
    }

    private static boolean areDifferencedAlike(ModelSpec one, ModelSpec other) {
        return one.differences() == other.differences() && one.seasonalDifferences() == other.seasonalDifferences();
    }

    /** Returns what counts against a model's differences beside those of a rival. One regular difference is the default. */
    private static double ofDifferences(Pace pace, FittedModel model, FittedModel rival) {
        ModelSpec spec = model.spec();
        if (spec.differences() > 0) {
            return Policy.CLEAR * (spec.differences() - 1);
        }
        int shifts = Differences.shifts(spec, rival.spec()).size();
        if (spec.seasonalDifferences() == 0 && spec.hasDrift()) {
            // A straight line takes the growth as fixed too, with nothing to spare in its intervals.
            return Policy.VERY_STRONG;
        }
        // A difference that its own MA term undoes has no claim to a margin, unless it was hiding level shifts.
        if (rival.spec().differences() > 0 && Doubts.hasRootNearOne(rival, ArmaFactor.MA) && shifts == 0) {
            return 0;
        }
        if (spec.seasonalDifferences() == 0) {
            return AfterLags.explainTheLevel(model) ? 0 : Policy.FIXED_LEVEL;
        }
        // Alone, a seasonal difference takes the yearly growth as fixed, and each shift that this needs speaks against
        // it.
        return pace.carriesSlopes() ? Policy.VERY_STRONG * (1 + shifts) : 0;
    }

    /** Returns why a model is never taken, however well it predicts the next value. */
    static Optional<String> bar(Pace pace, FittedModel model) {
        int differences = differences(model.spec());
        if (differences + (model.spec().hasMean() ? 1 : 0) > 2) {
            return Optional.of("the forecasts would rise or fall ever more steeply");
        }
        return !pace.carriesSlopes() && (differences > 1 || Doubts.carriesSlope(model))
                ? Optional.of("it would project a recent rise or fall far into the future")
                : Optional.empty();
    }

    private static double ofSlope(Pace pace, FittedModel model) {
        if (bar(pace, model).isPresent()) {
            return BARRED;
        }
        return !pace.carriesSlopes() && model.spec().hasDrift()
                ? Policy.priceOfTerm(model.effectiveObservations()) - 2 + Policy.VERY_STRONG
                : 0;
    }

    /** Two differences already follow a new slope or new seasons. A regressor for such a change fixes it for all time. */
    private static double ofDatedChanges(FittedModel before, FittedModel after) {
        long added = after.spec().regressors().stream()
                .filter(each -> each.kind() == Regressor.Kind.CONTRIBUTED
                        && each.covariates().isEmpty()
                        && each.onset(after.series()).isPresent())
                .filter(each -> !before.spec().regressors().contains(each))
                .count();
        return differences(before.spec()) > 1 ? added * Policy.OVERWHELMING : 0;
    }

    private static int differences(ModelSpec spec) {
        return spec.differences() + spec.seasonalDifferences();
    }

    /** The default is one MA term for each kind of difference. */
    private static double ofOrders(FittedModel model) {
        ModelSpec spec = model.spec();
        boolean regularDefault =
                spec.differences() > 0 && spec.order(ArmaFactor.AR) == 0 && spec.order(ArmaFactor.MA) == 1;
        boolean seasonalDefault =
                spec.seasonalDifferences() > 0 && spec.order(ArmaFactor.SAR) == 0 && spec.order(ArmaFactor.SMA) == 1;

        boolean doubtful =
                Doubts.about(model).isPresent() || (!regularDefault && Doubts.rebuildsOtherDifferences(model));
        return (regularDefault ? 0 : Policy.STRONG)
                + (seasonalDefault ? 0 : Policy.STRONG)
                + (doubtful ? Policy.VERY_STRONG : 0);
    }

    private static double ofShocks(ModelSpec spec) {
        return (spec.variance().kind() == Variance.Kind.CONSTANT ? 0 : Policy.STRONG)
                + (spec.shocks() == Shocks.NORMAL ? 0 : Policy.STRONG);
    }

    private static double ofTransform(FittedModel before, FittedModel after) {
        Transform from = before.spec().transform();
        Transform to = after.spec().transform();
        if (from.equals(to)) {
            return 0;
        }
        if (from.equals(Transform.log()) && to.equals(Transform.sqrt())) {
            return -ofExponentialGrowth(before);
        }
        if (from.equals(Transform.sqrt()) && to.equals(Transform.log())) {
            return ofExponentialGrowth(after);
        }
        return againstNone(to) - againstNone(from);
    }

    /** Logs are the usual transform, and X-13 too takes them on a lead of 2. */
    private static double againstNone(Transform transform) {
        if (transform.equals(Transform.none())) {
            return 0;
        }
        return transform.equals(Transform.log()) ? Policy.CLEAR : Policy.STRONG;
    }

    /**
     * Logs even out the spread, but also make a forecast grow exponentially. The faster the growth, the more that claims,
     * so logs must then beat the square root by 1 for each per cent of growth in a cycle. A fixed drift claims more than the
     * slope of a seasonally differenced model, which adapts, so its margin may go higher. Without growth the usual transform stands.
     */
    private static double ofExponentialGrowth(FittedModel logs) {
        // Where the series has come near zero, logs can fit well and still give intervals that explode.
        if (logs.spec().isDifferenced()
                && Differences.spread(logs, Policy.longRange(logs.series())) > Policy.EXPLOSIVE_SPREAD) {
            return Policy.OVERWHELMING;
        }
        double most = logs.spec().seasonalDifferences() > 0 ? Policy.CLEAR : Policy.STRONG;
        double percent = 100 * growthPerCycle(logs);
        return percent > 0 ? Math.min(most, percent) : Policy.CLEAR - Policy.STRONG;
    }

    /** Goes from the first cycle to the last, with outliers and other regressors taken out and the drift left in. */
    private static double growthPerCycle(FittedModel logs) {
        double drift = logs.estimate("drift").orElse(0);
        double[] errors = logs.regressionErrors();
        int[] seen = IntStream.range(0, errors.length)
                .filter(t -> !Double.isNaN(errors[t]))
                .toArray();
        int cycle = Math.min(logs.series().period(), seen.length / 2);
        double rise = 0;
        double time = 0;
        for (int i = 0; i < cycle; i++) {
            int late = seen[seen.length - cycle + i];
            rise += errors[late] - errors[seen[i]];
            time += late - seen[i];
        }
        return logs.series().period() * (rise / time + drift);
    }
}
