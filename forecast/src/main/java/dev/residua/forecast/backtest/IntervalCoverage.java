package dev.residua.forecast.backtest;

import static dev.residua.forecast.backtest.ForecastBias.percent;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tests whether past intervals held as many values as they stated, and whether their misses came in runs. */
public final class IntervalCoverage implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "interval-coverage", "forecast", "Coverage of past intervals")
            .nullHypothesis(
                    "At every horizon an interval misses as often as it states, whether or not the last one missed.")
            .explanation(
                    "Counts how often the actual value of a backtest fell outside the interval. Too many misses mean"
                            + " intervals that are too narrow, and too few mean ones that are too wide; the report gives a factor"
                            + " for the width. Misses that follow each other mean that the width does not follow the recent errors.")
            .citation("Christoffersen (1998), Evaluating interval forecasts")
            .needs(InputLevel.BACKTEST)
            .minimumResiduals(2)
            .role(Role.ASSUMPTION)
            .build();

    /** Each with its share of the error rate. Narrow intervals do most harm, and are the commonest fault. */
    private enum Fault {
        NARROW(0.6),
        WIDE(0.25),
        CLUSTERS(0.15);

        final double weight;

        Fault(double weight) {
            this.weight = weight;
        }
    }

    private record Finding(Fault fault, Interval interval, Horizons horizons, Misses misses) {}

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Panel.test(context, IntervalCoverage::test);
    }

    private static CheckResult test(Panel panel) {
        double[] probabilities = panel.backtests().get(0).probabilities();
        if (!panel.backtests().stream().allMatch(each -> Arrays.equals(each.probabilities(), probabilities))) {
            return CheckResult.skipped("The series have intervals of different levels, so they cannot be pooled.");
        }
        List<Interval> intervals = Interval.tested(panel, probabilities).stream()
                .filter(interval -> panel.where(interval::isGiven).length > 0)
                .toList();
        if (intervals.isEmpty()) {
            return CheckResult.skipped("The forecasts have no intervals.");
        }
        Evidence<Finding> evidence = new Evidence<>();
        intervals.forEach(interval -> gather(panel, interval, evidence));
        Optional<Finding> strongest = evidence.strongest();
        CheckResult.Builder result = CheckResult.builder(
                        strongest.map(IntervalCoverage::describe).orElse(Evidence.TOO_FEW))
                .pValue(evidence.pValue());
        strongest.ifPresent(found -> result.statistic(CoverageExhibits.coverage(found.interval, found.horizons.rows()))
                .value("level", found.interval.level())
                .remedy(remedy(panel, found)));
        return CoverageExhibits.addTo(result, panel, intervals).build();
    }

    private static void gather(Panel panel, Interval interval, Evidence<Finding> evidence) {
        List<Horizons> bands = Horizons.tested(panel, panel.where(interval::isGiven));
        for (int band = 0; band < bands.size(); band++) {
            Blocks blocks = new Blocks(panel, bands.get(band).rows());
            if (!blocks.areEnough()) {
                continue;
            }
            Misses misses = new Misses(panel, interval, blocks);
            for (Fault fault : Fault.values()) {
                double p = switch (fault) {
                    case NARROW -> misses.pValueOfTooMany();
                    case WIDE -> misses.pValueOfTooFew();
                    case CLUSTERS -> band == 0 ? misses.pValueOfClusters() : Double.NaN;
                };
                evidence.add(
                        p, fault.weight * Horizons.weight(band), new Finding(fault, interval, bands.get(band), misses));
            }
        }
    }

    private static String describe(Finding found) {
        Interval interval = found.interval;
        int[] rows = found.horizons.rows();
        String held = "At " + found.horizons + " the " + interval.percent() + "% intervals held "
                + percent(CoverageExhibits.coverage(interval, rows)) + " of " + rows.length + " values";
        if (found.fault == Fault.WIDE && Double.isFinite(interval.factor(rows)) && interval.factor(rows) < 1) {
            return held + ", and " + Numbers.format(interval.factor(rows), 2)
                    + " of their width would have been enough.";
        }
        return found.fault == Fault.CLUSTERS && found.misses.after(false).length > 0
                ? held + ": " + percent(CoverageExhibits.coverage(interval, found.misses.after(true)))
                        + " after a miss, and "
                        + percent(CoverageExhibits.coverage(interval, found.misses.after(false)))
                        + " otherwise."
                : held + ".";
    }

    private static Remedy remedy(Panel panel, Finding found) {
        if (found.fault == Fault.CLUSTERS) {
            return Remedy.of(
                    Cause.VOLATILITY_CLUSTERING,
                    "Misses come in runs. Let the width of the intervals follow the size of the recent errors.");
        }
        Interval interval = found.interval;
        Correction width = new Correction(
                panel, Horizons.shown(panel, panel.where(interval::isGiven)), interval::factor, 1, interval::loss);
        return Remedy.of(
                        found.fault == Fault.NARROW ? "narrow-intervals" : "wide-intervals",
                        Stage.SHOCKS,
                        "Multiply the distance from each forecast to its " + interval.percent() + "% bounds by "
                                + width.inWords("factor", 2) + ".")
                .withLaterGain(1 - width.laterRatio());
    }
}
