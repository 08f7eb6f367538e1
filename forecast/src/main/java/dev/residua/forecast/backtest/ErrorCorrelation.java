package dev.residua.forecast.backtest;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Tests whether an error could have been foreseen from the last one that was known at its origin. */
public final class ErrorCorrelation implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "error-correlation", "forecast", "Correlation of past forecast errors")
            .nullHypothesis("A forecast's error is not correlated with the latest error that was known when the"
                    + " forecast was made.")
            .explanation("A sound forecaster uses all that it knows, so its latest error says nothing about its next."
                    + " Forecasts that overlap in time have related errors, which is not a fault. So each error is"
                    + " compared only with the latest one that was known when the forecast was made. If it objects,"
                    + " correct each forecast by a share of that error, or give the forecaster the latest values.")
            .citation("Mincer and Zarnowitz (1969), The evaluation of economic forecasts")
            .needs(InputLevel.BACKTEST)
            .minimumResiduals(2)
            .role(Role.DEPENDENCE)
            .build();

    /** Known errors are cut off at this many median deviations, so that one wild value cannot hide a pattern. */
    private static final double CUT_OFF = 3;

    private record Finding(Horizons horizons, Blocks.Mean mean) {}

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Panel.test(
                context,
                panel -> panel.tooLittleVariation().map(CheckResult::skipped).orElseGet(() -> test(panel)));
    }

    private static CheckResult test(Panel panel) {
        int[] informed = panel.where(i -> panel.lastKnown(i) >= 0);
        Evidence<Finding> evidence = new Evidence<>();
        List<Horizons> bands = Horizons.tested(panel, informed);
        for (int band = 0; band < bands.size(); band++) {
            Blocks blocks = new Blocks(panel, bands.get(band).rows());
            if (blocks.areEnough()) {
                double[] signals = signals(panel, blocks.rows());
                Blocks.Mean mean = blocks.mean(i -> signals[i] * panel.scaledError(i));
                evidence.add(mean.pValue(), Horizons.weight(band), new Finding(bands.get(band), mean));
            }
        }
        Optional<Finding> strongest = evidence.strongest();
        if (strongest.isEmpty()) {
            return CheckResult.skipped(Evidence.TOO_FEW);
        }
        Finding found = strongest.get();
        IntToDoubleFunction known = i -> panel.error(panel.lastKnown(i)) / panel.scale(i);
        IntToDoubleFunction error = i -> panel.error(i) / panel.scale(i);
        List<Horizons> ranges = Horizons.shown(panel, informed);
        Correction share = new Correction(
                panel,
                ranges,
                rows -> product(rows, known, error) / product(rows, known, known),
                0,
                (i, part) -> Math.pow(error.applyAsDouble(i) - part * known.applyAsDouble(i), 2));
        Table.Builder table = Table.builder("correlation-by-horizon", "Correlation with the last known error")
                .column("horizon", "Horizon")
                .column("correlation", "Correlation")
                .column("share", "Share of it to add");
        for (int k = 0; k < ranges.size(); k++) {
            table.row(ranges.get(k).label(), correlation(ranges.get(k).rows(), known, error), share.value(k));
        }
        return CheckResult.builder("At " + found.horizons + " the errors have a correlation of "
                        + Numbers.fixed(correlation(found.horizons.rows(), known, error), 2)
                        + " with the latest error that was known when the forecast was made.")
                .statistic(found.mean.t())
                .degreesOfFreedom(found.mean.degreesOfFreedom())
                .pValue(evidence.pValue())
                .table(table.build())
                .remedy(Remedy.of(
                                "predictable-errors",
                                Stage.DYNAMICS,
                                "Add to each forecast the last known error (actual minus forecast) times "
                                        + share.inWords("share", 2) + ".")
                        .withLaterGain(1 - Math.sqrt(share.laterRatio())))
                .build();
    }

    /**
     * Returns each row's last known error, less the mean of those known so far. That keeps a bias from passing for
     * correlation, and unlike the mean of all it uses nothing that came after the origin.
     */
    private static double[] signals(Panel panel, int[] rows) {
        double[] known = Arrays.stream(rows)
                .mapToDouble(i -> panel.scaledError(panel.lastKnown(i)))
                .toArray();
        double centre = median(known);
        double spread =
                median(Arrays.stream(known).map(x -> Math.abs(x - centre)).toArray());
        double limit = spread > 0 ? CUT_OFF * spread : Double.POSITIVE_INFINITY;
        Arrays.setAll(known, k -> Math.max(-limit, Math.min(limit, known[k] - centre)));
        double[] signals = new double[panel.size()];
        double sum = 0;
        int seen = 0;
        for (int k = 0; k < rows.length; k++) {
            while (seen < rows.length && panel.origin(rows[seen]) <= panel.origin(rows[k])) {
                sum += known[seen++];
            }
            signals[rows[k]] = known[k] - sum / seen;
        }
        return signals;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double product(int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        return Panel.mean(rows, i -> x.applyAsDouble(i) * y.applyAsDouble(i));
    }

    private static double correlation(int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        double meanX = Panel.mean(rows, x);
        double meanY = Panel.mean(rows, y);
        IntToDoubleFunction dx = i -> x.applyAsDouble(i) - meanX;
        IntToDoubleFunction dy = i -> y.applyAsDouble(i) - meanY;
        double spread = Math.sqrt(product(rows, dx, dx) * product(rows, dy, dy));
        return spread > 0 ? product(rows, dx, dy) / spread : 0;
    }
}
