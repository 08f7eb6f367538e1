package dev.residua.forecast.backtest;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Tests whether past forecasts were too high or too low on average. */
public final class ForecastBias implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("forecast-bias", "forecast", "Bias of past forecasts")
            .nullHypothesis("At every horizon the errors are zero on average.")
            .explanation("Asks whether the forecasts of a backtest were too high or too low on average, at the"
                    + " shortest horizon, at the near horizons or at the far ones. If the errors are skewed, it is"
                    + " enough that either their mean or their median is near zero. If it objects, add an offset or"
                    + " apply a factor, as the report says.")
            .citation("Ibragimov and Müller (2010), t-statistic based correlation and heterogeneity robust inference")
            .needs(InputLevel.BACKTEST)
            .minimumResiduals(2)
            .role(Role.DEPENDENCE)
            .build();

    /** In normal samples the mean less the median has this standard deviation, in standard errors of the mean. */
    private static final double MEAN_LESS_MEDIAN = Math.sqrt(Math.PI / 2 - 1);

    /** An offset suits one series, and a factor suits series of many sizes. The other must leave this share of its loss. */
    private static final double CLEARLY_LESS = 0.98;

    /** About how many checks share α, which the smallest visible bias must allow for. */
    private static final int RIVAL_TESTS = 4;

    private record Finding(Horizons horizons, Blocks blocks, Blocks.Mean mean) {}

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Panel.test(context, panel -> test(panel, context.alpha()));
    }

    private static CheckResult test(Panel panel, double alpha) {
        int[] all = panel.where(i -> true);
        Optional<String> obstacle = panel.tooLittleVariation();
        Evidence<Finding> evidence = new Evidence<>();
        List<Horizons> bands = obstacle.isPresent() ? List.of() : Horizons.tested(panel, all);
        for (int band = 0; band < bands.size(); band++) {
            Blocks blocks = new Blocks(panel, bands.get(band).rows());
            if (blocks.areEnough()) {
                Blocks.Mean mean = blocks.persistentMean(panel::scaledError);
                evidence.add(
                        pValue(panel, blocks, mean), Horizons.weight(band), new Finding(bands.get(band), blocks, mean));
            }
        }
        List<Horizons> ranges = Horizons.shown(panel, all);
        Correction offset = offset(panel, ranges);
        Correction factor = factor(panel, ranges);
        boolean byFactor = Arrays.stream(all).allMatch(i -> panel.forecast(i) >= 0 && panel.outcome(i) >= 0)
                && factor.totalLoss() < (panel.isPool() ? 1 / CLEARLY_LESS : CLEARLY_LESS) * offset.totalLoss();
        Correction remedy = byFactor ? factor : offset;
        Optional<Finding> strongest = evidence.strongest();
        CheckResult.Builder result = CheckResult.builder(strongest
                        .map(found -> describe(panel, found, alpha, evidence.pValue() > alpha))
                        .orElse(obstacle.orElse(Evidence.TOO_FEW)))
                .pValue(evidence.pValue());
        strongest.ifPresent(found -> result.statistic(found.mean.t())
                .degreesOfFreedom(found.mean.degreesOfFreedom())
                .value("visibleBias", visibleBias(panel, found, alpha))
                .remedy(Remedy.of(
                                "bias",
                                Stage.DYNAMICS,
                                byFactor
                                        ? "Multiply each forecast by " + remedy.inWords("factor", 4) + "."
                                        : "Add to each forecast "
                                                + remedy.inWords(panel.isPool() ? "offset" : "mean error", 3) + ".")
                        .withLaterGain(1 - Math.sqrt(remedy.laterRatio()))));
        return exhibit(panel, ranges, remedy, byFactor, result).build();
    }

    /** A median is as sound a forecast as a mean, so skewed errors must be off by both measures. */
    private static double pValue(Panel panel, Blocks blocks, Blocks.Mean mean) {
        int[] rows = blocks.rows();
        double[] errors =
                Arrays.stream(rows).mapToDouble(panel::scaledError).sorted().toArray();
        double median = (errors[rows.length / 2] + errors[(rows.length - 1) / 2]) / 2;
        double deviation = Math.sqrt(Panel.mean(rows, i -> Math.pow(panel.scaledError(i) - mean.value(), 2)));
        if (deviation == 0) {
            // Errors that are all alike say no more than their signs do.
            return mean.value() == 0 ? 1 : Math.pow(2, 1 - blocks.count());
        }
        if (Math.abs(mean.value() - median) < 2 * MEAN_LESS_MEDIAN * deviation / Math.sqrt(rows.length)) {
            return mean.pValue();
        }
        double side = Math.signum(mean.value());
        Blocks voters = new Blocks(panel, withoutSoundZeros(panel, rows));
        if (!voters.areEnough()) {
            return 1;
        }
        // An error of exactly zero speaks for the forecast, since the median of counts is often exactly right.
        Blocks.Mean majority = voters.persistentMean(i -> side * panel.error(i) > 0 ? 1 : -1);
        return Math.max(mean.pValue(), Math.min(1, 2 * majority.oneSided(1)));
    }

    /** Forecasts of zero that mostly came true, as at closed times, would outvote any bias of the others. */
    private static int[] withoutSoundZeros(Panel panel, int[] rows) {
        int[] zeros = Arrays.stream(rows).filter(i -> panel.forecast(i) == 0).toArray();
        return Panel.mean(zeros, i -> panel.outcome(i) == 0 ? 1 : 0) >= 0.5
                ? Arrays.stream(rows).filter(i -> panel.forecast(i) != 0).toArray()
                : rows;
    }

    /** Returns the bias that would be found four times in five, as a share of the root mean squared error. */
    private static double visibleBias(Panel panel, Finding found, double alpha) {
        double df = found.mean.degreesOfFreedom();
        double reach = Tails.studentQuantile(1 - alpha / (2 * RIVAL_TESTS), df) + Tails.studentQuantile(0.8, df);
        return reach * found.mean.standardError() / rootMeanSquare(found.blocks.rows(), panel::scaledError);
    }

    private static String describe(Panel panel, Finding found, double alpha, boolean passes) {
        int[] rows = found.blocks.rows();
        double size = Math.abs(found.mean.value()) / rootMeanSquare(rows, panel::scaledError);
        if (!(size > 0)) {
            return "At " + found.horizons + " the errors are zero on average.";
        }
        double inUnits = Panel.mean(rows, panel::error);
        String direction = (panel.isPool() ? found.mean.value() : inUnits) > 0 ? "too low" : "too high";
        String amount = panel.isPool() ? "" : Numbers.format(Math.abs(inUnits), 3) + ", or ";
        String limit = passes
                ? " The test could miss a bias of less than " + percent(visibleBias(panel, found, alpha))
                        + " of that error."
                : "";
        return "At " + found.horizons + " the forecasts are " + direction + " by " + amount + percent(size)
                + " of the typical error." + limit;
    }

    private static Correction offset(Panel panel, List<Horizons> ranges) {
        return new Correction(
                panel,
                ranges,
                rows -> Panel.mean(rows, i -> panel.error(i) * weight(panel, i))
                        / Panel.mean(rows, i -> weight(panel, i)),
                0,
                (i, offset) -> Math.pow((panel.error(i) - offset) / panel.scale(i), 2));
    }

    private static double weight(Panel panel, int i) {
        return Math.pow(panel.scale(0) / panel.scale(i), 2);
    }

    private static Correction factor(Panel panel, List<Horizons> ranges) {
        return new Correction(
                panel,
                ranges,
                rows -> Panel.mean(rows, i -> panel.outcome(i) / panel.scale(i))
                        / Panel.mean(rows, i -> panel.forecast(i) / panel.scale(i)),
                1,
                (i, factor) -> Math.pow((panel.outcome(i) - factor * panel.forecast(i)) / panel.scale(i), 2));
    }

    private static CheckResult.Builder exhibit(
            Panel panel, List<Horizons> ranges, Correction remedy, boolean byFactor, CheckResult.Builder result) {
        Table.Builder table = Table.builder("error-by-horizon", "Error by horizon")
                .guide("An error is the actual value minus the forecast.")
                .column("horizon", "Horizon")
                .column("forecasts", "Forecasts")
                .column("meanError", "Mean error")
                .column("mae", "MAE")
                .column("rmse", "RMSE")
                .column(byFactor ? "factor" : "offset", byFactor ? "Factor" : "Offset");
        // For one series the offset is the mean error.
        boolean isNews = byFactor || panel.isPool();
        double[] means = new double[ranges.size()];
        double[] sizes = new double[ranges.size()];
        for (int k = 0; k < ranges.size(); k++) {
            int[] rows = ranges.get(k).rows();
            means[k] = Panel.mean(rows, panel::error);
            sizes[k] = rootMeanSquare(rows, panel::error);
            double absolute = Panel.mean(rows, i -> Math.abs(panel.error(i)));
            table.row(
                    ranges.get(k).label(),
                    rows.length,
                    means[k],
                    absolute,
                    sizes[k],
                    isNews ? remedy.value(k) : Double.NaN);
        }
        double[] x = Horizons.middles(ranges);
        return result.table(table.build())
                .chart(Chart.builder("error-by-horizon", "Error by horizon")
                        .guide("The mean error of sound forecasts stays near zero.")
                        .axes("horizon", "error")
                        .layer(Layer.reference("", x, new double[x.length]))
                        .layer(Layer.line("root mean squared error", x, sizes))
                        .layer(Layer.line("mean error", x, means))
                        .build());
    }

    private static double rootMeanSquare(int[] rows, IntToDoubleFunction value) {
        return Math.sqrt(Panel.mean(rows, i -> Math.pow(value.applyAsDouble(i), 2)));
    }

    static String percent(double share) {
        return Numbers.fixed(100 * share, 0) + "%";
    }
}
