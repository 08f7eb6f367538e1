package dev.residua.forecast.backtest;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Backtest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ranks models by their absolute errors on the forecasts that all of them made. */
public final class Standings {
    /**
     * One model's place.
     *
     * @param model its index among those given
     * @param relative its error over the best model's, with each series in its own unit
     * @param pValue that of its being as good as every other, allowing for their number; {@code NaN} if untested
     */
    public record Place(int model, int forecasts, double mae, double rmse, double relative, double pValue) {}

    private Standings() {}

    /** Takes for each model its backtests of the same series, in the same order. Returns the best first. */
    public static List<Place> of(List<List<Backtest>> models) {
        Panel panel = new Panel(models.get(0));
        double[][] errors = models.stream().map(model -> errors(panel, model)).toArray(double[][]::new);
        int[] shared = panel.where(i -> Arrays.stream(errors).noneMatch(model -> Double.isNaN(model[i])));
        if (shared.length == 0) {
            throw new ResiduaException("the models have no forecast in common, so they cannot be ranked");
        }
        // A unit that all the models make together favours none of them.
        double[] units = new double[panel.backtests().size()];
        int[] counts = new int[units.length];
        for (int i : shared) {
            counts[panel.series(i)]++;
            for (double[] model : errors) {
                units[panel.series(i)] += Math.abs(model[i]);
            }
        }
        Arrays.setAll(units, s -> units[s] > 0 ? units[s] / counts[s] : 1);
        double[][] losses = Arrays.stream(errors)
                .map(model -> IntStream.range(0, model.length)
                        .mapToDouble(i -> Math.abs(model[i]) / units[panel.series(i)])
                        .toArray())
                .toArray(double[][]::new);
        double[] means = Arrays.stream(losses)
                .mapToDouble(loss -> Panel.mean(shared, i -> loss[i]))
                .toArray();
        double best = Arrays.stream(means).min().orElseThrow();
        Blocks blocks = new Blocks(panel, shared);
        boolean canTest = models.size() > 1 && blocks.areEnough() && Panel.shareAnAxis(panel.backtests());
        List<Place> places = new ArrayList<>();
        for (int m = 0; m < models.size(); m++) {
            double[] own = errors[m];
            places.add(new Place(
                    m,
                    shared.length,
                    Panel.mean(shared, i -> Math.abs(own[i])),
                    Math.sqrt(Panel.mean(shared, i -> own[i] * own[i])),
                    means[m] == best ? 1 : means[m] / best,
                    canTest ? pValue(blocks, losses, m) : Double.NaN));
        }
        places.sort(Comparator.comparingDouble(place -> means[place.model]));
        return places;
    }

    /** Each rival gets an equal share of the error rate, so a best model is left out with a chance of at most α. */
    private static double pValue(Blocks blocks, double[][] losses, int model) {
        double least = 1;
        for (double[] rival : losses) {
            Blocks.Mean excess = blocks.persistentMean(i -> losses[model][i] - rival[i]);
            if (excess.value() > 0) {
                least = Math.min(least, (losses.length - 1) * excess.oneSided(1));
            }
        }
        return least;
    }

    /** Returns a model's errors in the order of the panel, with {@code NaN} where it made no such forecast. */
    private static double[] errors(Panel panel, List<Backtest> model) {
        List<double[]> bySeries = new ArrayList<>();
        for (int s = 0; s < model.size(); s++) {
            Backtest own = model.get(s);
            Backtest first = panel.backtests().get(s);
            Map<List<Integer>, Double> errors = new HashMap<>();
            for (int row = 0; row < own.size(); row++) {
                errors.put(List.of(own.origin(row), own.horizon(row)), own.error(row));
            }
            bySeries.add(IntStream.range(0, first.size())
                    .mapToDouble(row -> errors.getOrDefault(List.of(first.origin(row), first.horizon(row)), Double.NaN))
                    .toArray());
        }
        return IntStream.range(0, panel.size())
                .mapToDouble(i -> bySeries.get(panel.series(i))[panel.row(i)])
                .toArray();
    }
}
