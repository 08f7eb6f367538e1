package dev.residua.core.choice;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Chooses the transform. Each scale is given its own outliers, so that a few wild values cannot decide. */
final class Transforms {
    /** Strong evidence on Kass and Raftery's (1995) scale. */
    private static final double STRONG = 6;

    /** With a larger share of zeros, leaving them out of a comparison would bias it. */
    private static final double MOST_ZEROS = 0.05;

    private final Fits fits;
    private final TimeSeries series;
    private final RegressorSearch search;

    Transforms(Fits fits, RegressorSearch search) {
        this.fits = fits;
        this.series = fits.series();
        this.search = search;
    }

    /** Takes logs if they clearly lower AICC. */
    Decision logsOrNone(Draft draft) {
        if (Arrays.stream(series.values()).anyMatch(value -> value <= 0)) {
            return new Decision(on(Transform.none(), draft).orElse(draft), "No transform: logs need values above 0.");
        }
        Optional<Draft> plain = on(Transform.none(), draft);
        Optional<Draft> logs = on(Transform.log(), draft);
        if (plain.isEmpty() || logs.isEmpty()) {
            return new Decision(draft, "The series could not be fitted on both scales to compare them.");
        }
        double gain = Rivalry.aiccLead(logs.get().model(), plain.get().model());
        String evidence =
                " the AICC of " + search.bare(plain.get().spec()) + " by " + Numbers.fixed(Math.abs(gain), 1) + ".";
        return gain >= Comparability.CLEAR_DIFFERENCE
                ? new Decision(logs.get(), "Logs are taken: they lower" + evidence)
                : new Decision(plain.get(), "No transform: logs " + (gain < 0 ? "raise" : "barely lower") + evidence);
    }

    /**
     * Logs even out the spread, but also make a forecast grow exponentially. The faster the growth, the more that claims,
     * so logs must then beat the square root by 1 for each per cent of growth in a cycle. A fixed drift claims
     * more than the slope of a seasonally differenced model, which adapts, so its margin may go higher.
     */
    Decision logsRootOrNone(Draft draft) {
        Decision decision = logsOrNone(draft);
        if (!decision.draft().spec().transform().equals(Transform.log())) {
            return rootsBesideZeros(draft).orElse(decision);
        }
        FittedModel logs = decision.draft().model();
        double margin = Math.min(
                logs.spec().seasonalDifferences() > 0 ? Comparability.CLEAR_DIFFERENCE : STRONG,
                100 * growthPerCycle(logs));
        // The two scales are so close that a marginal outlier on one would decide, so both get the regressors of the
        // logs.
        return (margin > 0
                        ? fits.near(logs, logs.spec().withTransform(Transform.sqrt()))
                        : Optional.<FittedModel>empty())
                .filter(root -> Rivalry.leadOn(outsideUpheavals(logs), logs, root) < margin)
                .flatMap(root -> on(Transform.sqrt(), draft))
                .map(
                        root -> new Decision(
                                root,
                                "Square roots are taken: the spread grows with the level, but the growth is not clearly exponential."))
                .orElse(decision);
    }

    /** Counts with a few zeros have no logs, but their spread grows with their level all the same. */
    private Optional<Decision> rootsBesideZeros(Draft draft) {
        long zeros = Arrays.stream(series.values()).filter(value -> value == 0).count();
        if (zeros == 0 || zeros > MOST_ZEROS * series.observedCount()) {
            return Optional.empty();
        }
        return on(Transform.sqrt(), draft)
                .flatMap(roots -> on(Transform.none(), draft)
                        .map(plain -> Rivalry.leadOn(t -> series.value(t) > 0, roots.model(), plain.model()))
                        .filter(lead -> lead >= STRONG)
                        .map(lead -> new Decision(
                                roots,
                                "Square roots are taken: the series has zeros, and on its other values they lower BIC by "
                                        + Numbers.fixed(lead, 1) + ".")));
    }

    /** No regressor has the exact shape of a slump, and which scale suits its shape says nothing of the rest. */
    private IntPredicate outsideUpheavals(FittedModel model) {
        int[] onsets = model.spec().regressors().stream()
                .filter(each -> each.outlierType()
                        .filter(type -> type != OutlierType.AO)
                        .isPresent())
                .filter(each -> Math.abs(model.estimate(each.name()).orElseThrow())
                        > RegressorSearch.GROSS * Math.sqrt(model.sigma2()))
                .mapToInt(each -> each.onset(series).orElseThrow())
                .toArray();
        return t -> Arrays.stream(onsets).noneMatch(onset -> t >= onset && t <= onset + 2 * series.period());
    }

    private Optional<Draft> on(Transform transform, Draft draft) {
        return search.beside(draft.spec().withTransform(transform));
    }

    /** Goes from the first cycle to the last, with outliers and other regressors taken out and the drift left in. */
    private double growthPerCycle(FittedModel logs) {
        double drift = logs.estimate("drift").orElse(0);
        double[] errors = logs.regressionErrors();
        int[] seen = IntStream.range(0, errors.length)
                .filter(t -> !Double.isNaN(errors[t]))
                .toArray();
        int cycle = Math.min(series.period(), seen.length / 2);
        double rise = 0;
        double time = 0;
        for (int i = 0; i < cycle; i++) {
            int late = seen[seen.length - cycle + i];
            rise += errors[late] - errors[seen[i]];
            time += late - seen[i];
        }
        return series.period() * (rise / time + drift);
    }
}
