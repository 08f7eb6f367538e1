package dev.residua.io.x13;

import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.Rivals;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the {@code automdl} spec says. Residua's own choice stands unless the spec sets other limits than X-13's defaults. */
final class AutomdlSpec {
    private final int[] maxOrder;
    private final int[] maxDifferences;
    private final boolean statesDifferences;
    private final boolean mixed;
    private final boolean checksMean;

    AutomdlSpec(Block block) {
        maxOrder = pair(block, "maxorder", 4, 2);
        // X-13 ignores diff beside maxdiff.
        statesDifferences =
                block.get("diff").isPresent() && block.get("maxdiff").isEmpty();
        maxDifferences = pair(block, statesDifferences ? "diff" : "maxdiff", 2, 1);
        mixed = block.get("mixed").map(Argument::isYes).orElse(true);
        checksMean = block.get("checkmu").map(Argument::isYes).orElse(true);
    }

    /** Returns a regular and a seasonal number; by default 2 and 1. */
    private static int[] pair(Block block, String name, int... most) {
        int[] pair = {2, 1};
        block.get(name).ifPresent(given -> {
            if (given.items().size() != 2
                    || !String.join(",", given.items()).matches("[0-" + most[0] + "]?,[0-" + most[1] + "]?")) {
                throw given.fault("takes two numbers, of at most " + most[0] + " and " + most[1]);
            }
            for (int i = 0; i < 2; i++) {
                pair[i] = given.items().get(i).isEmpty()
                        ? pair[i]
                        : Integer.parseInt(given.items().get(i));
            }
        });
        return pair;
    }

    /** Returns the model with its orders chosen, and with a mean or a drift if it should have {@code const}. */
    ModelSpec choose(TimeSeries series, ModelSpec start, Diagnostics diagnostics) {
        boolean meanIsOpen = checksMean && !start.hasMean();
        ModelRequest request = ModelRequest.of(meanIsOpen ? start.withDefaultMean() : start.withMean(start.hasMean()))
                .choosing(ModelRequest.Part.ORDERS);
        ModelSpec own = diagnostics
                .choose(series, meanIsOpen ? request.choosing(ModelRequest.Part.DRIFT) : request)
                .model()
                .spec();
        int seasonalLimit = series.period() > 1 ? maxDifferences[1] : 0;
        ModelSpec differenced = statesDifferences
                ? own.withDifferences(maxDifferences[0], seasonalLimit)
                : own.withDifferences(
                        Math.min(own.differences(), maxDifferences[0]),
                        Math.min(own.seasonalDifferences(), seasonalLimit));
        boolean sameDifferences = own.differences() == differenced.differences()
                && own.seasonalDifferences() == differenced.seasonalDifferences();
        if (sameDifferences && maxOrder[0] == 2 && maxOrder[1] == 1 && allows(own, series)) {
            return own;
        }
        List<ModelSpec> grid =
                new ArrayList<>(List.of(differenced.withDrift(false).withMean(start.hasMean())));
        if (meanIsOpen) {
            grid.add(grid.get(0).withMean(true));
        }
        // As in X-13, the seasonal orders are settled first, and then the regular ones, by BIC.
        List<ModelSpec> plain = grid.stream()
                .map(spec ->
                        spec.withOrder(ArmaFactor.AR, Math.min(3, maxOrder[0])).withOrder(ArmaFactor.MA, 0))
                .toList();
        ModelSpec seasonal = best(plain, ArmaFactor.SAR, ArmaFactor.SMA, series, diagnostics);
        List<ModelSpec> means =
                grid.stream().map(spec -> seasonal.withMean(spec.hasMean())).toList();
        ModelSpec regular = best(means, ArmaFactor.AR, ArmaFactor.MA, series, diagnostics);
        return best(List.of(regular), ArmaFactor.SAR, ArmaFactor.SMA, series, diagnostics);
    }

    private ModelSpec best(
            List<ModelSpec> bases, ArmaFactor ar, ArmaFactor ma, TimeSeries series, Diagnostics diagnostics) {
        List<ModelSpec> grid = new ArrayList<>();
        int most = limit(ar, series);
        for (ModelSpec base : bases) {
            for (int p = 0; p <= most; p++) {
                for (int q = 0; q <= (mixed || p == 0 ? most : 0); q++) {
                    grid.add(base.withOrder(ar, p).withOrder(ma, q));
                }
            }
        }
        return Rivals.byBic(series, diagnostics.estimator())
                .plus(grid)
                .ranked()
                .get(0)
                .spec();
    }

    private int limit(ArmaFactor factor, TimeSeries series) {
        return !factor.isSeasonal() ? maxOrder[0] : series.period() > 1 ? maxOrder[1] : 0;
    }

    private boolean allows(ModelSpec spec, TimeSeries series) {
        boolean isMixed = spec.order(ArmaFactor.AR) * spec.order(ArmaFactor.MA)
                        + spec.order(ArmaFactor.SAR) * spec.order(ArmaFactor.SMA)
                > 0;
        return (mixed || !isMixed)
                && Arrays.stream(ArmaFactor.values()).allMatch(factor -> spec.order(factor) <= limit(factor, series));
    }
}
