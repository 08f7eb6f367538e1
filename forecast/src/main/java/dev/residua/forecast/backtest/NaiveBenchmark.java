package dev.residua.forecast.backtest;

import static dev.residua.forecast.backtest.ForecastBias.percent;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** Sets past forecasts against the last known value, and against the last one of the same season. */
public final class NaiveBenchmark implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "naive-benchmark", "forecast", "Skill against naive forecasts")
            .nullHypothesis("The forecasts are no worse than the naive and the seasonal naive ones.")
            .explanation("The naive forecast repeats the last known value, and the seasonal naive one repeats the last"
                    + " value of the same season. Skill is the share by which a backtest's mean absolute error is"
                    + " below theirs. It warns if the forecasts are worse than either by more than chance would"
                    + " explain.")
            .citation("Diebold and Mariano (1995), Comparing predictive accuracy")
            .needs(InputLevel.BACKTEST)
            .minimumResiduals(2)
            .role(Role.ADVISORY)
            .build();

    /** The mean is that of the forecasts' absolute errors less the benchmark's. */
    private record Contest(String benchmark, int forecasts, double skill, Optional<Blocks.Mean> mean) {
        double pValueOfLosing() {
            return mean.map(excess -> excess.oneSided(1)).orElse(Double.NaN);
        }
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Panel.test(context, panel -> test(panel, context.alpha()));
    }

    private static CheckResult test(Panel panel, double alpha) {
        List<Contest> contests = new ArrayList<>();
        contest(panel, "naive", i -> repeated(panel, i, 1)).ifPresent(contests::add);
        contest(panel, "seasonal naive", i -> {
                    int period = panel.backtest(i).actual().period();
                    return period > 1 ? repeated(panel, i, period) : Double.NaN;
                })
                .ifPresent(contests::add);
        if (contests.isEmpty()) {
            return CheckResult.skipped(
                    "The values at the origins are unknown or never change, so there is no benchmark.");
        }
        Table.Builder table = Table.builder("benchmarks", "Against naive forecasts")
                .guide("Skill is the fall in the mean absolute error. A small p-value means that the difference is"
                        + " more than chance.")
                .column("benchmark", "Benchmark")
                .column("forecasts", "Forecasts")
                .column("skill", "Skill")
                .column("statistic", "Diebold-Mariano t")
                .column("pValue", "p");
        contests.forEach(each -> table.row(
                each.benchmark,
                each.forecasts,
                each.skill,
                each.mean.map(Blocks.Mean::t),
                each.mean.map(Blocks.Mean::pValue)));
        Contest hardest = contests.stream()
                .min(Comparator.comparingDouble(Contest::skill))
                .orElseThrow();
        CheckResult.Builder result = CheckResult.builder(contests.stream()
                        .map(each -> percent(Math.abs(each.skill)) + (each.skill < 0 ? " above" : " below")
                                + " that of the " + each.benchmark + " forecast")
                        .collect(Collectors.joining(", and ", "The mean absolute error is ", ".")))
                .value("skill", hardest.skill)
                .table(table.build());
        double p = Math.min(1, contests.size() * hardest.pValueOfLosing());
        hardest.mean.ifPresent(mean -> result.statistic(mean.t())
                .degreesOfFreedom(mean.degreesOfFreedom())
                .pValue(p)
                .warnIf(p <= alpha));
        return result.build();
    }

    /** Returns the last value at the origin that lies a whole number of periods before the one forecast. */
    private static double repeated(Panel panel, int i, int period) {
        TimeSeries actual = panel.backtest(i).actual();
        int index = panel.backtest(i).origin(panel.row(i)) - Math.floorMod(-panel.horizon(i), period);
        return index < 0 ? Double.NaN : actual.value(index);
    }

    private static Optional<Contest> contest(Panel panel, String name, IntToDoubleFunction benchmark) {
        int[] rows = panel.where(i -> !Double.isNaN(benchmark.applyAsDouble(i)));
        IntToDoubleFunction own = i -> Math.abs(panel.error(i)) / panel.scale(i);
        IntToDoubleFunction theirs = i -> Math.abs(panel.outcome(i) - benchmark.applyAsDouble(i)) / panel.scale(i);
        double skill = 1 - Panel.mean(rows, own) / Panel.mean(rows, theirs);
        if (!Double.isFinite(skill)) {
            return Optional.empty();
        }
        Optional<Blocks.Mean> excess = Optional.of(new Blocks(panel, rows))
                .filter(Blocks::areEnough)
                .map(blocks -> blocks.persistentMean(i -> own.applyAsDouble(i) - theirs.applyAsDouble(i)));
        return Optional.of(new Contest(name, rows.length, skill, excess));
    }
}
