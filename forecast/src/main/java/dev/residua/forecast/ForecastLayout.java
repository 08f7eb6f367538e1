package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.TimeSeries;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a report on forecasts shows, whether a model or an exact pattern made them.
 *
 * @param paths the number of simulated paths to list
 * @param means whether the points are means, and not medians
 * @param total what the forecasts are added up over, if they are
 * @param back the number of backcasts
 * @param runningTotal whether the series is one, so that totals are of what it gains
 */
record ForecastLayout(
        int paths, long seed, boolean means, @Nullable TotalPeriod total, int back, boolean runningTotal) {
    static final ForecastLayout PLAIN = new ForecastLayout(0, 1, false, null, 0, false);

    private static final int MAX_PATHS = 10_000;
    private static final int MAX_BACK = 10_000;
    private static final int FEWEST_PAST_VALUES_SHOWN = 36;

    ForecastLayout {
        if (paths < 0 || paths > MAX_PATHS) {
            throw new ResiduaException("the number of paths must be from 0 to " + MAX_PATHS + ", not " + paths);
        }
        if (back < 0 || back > MAX_BACK) {
            throw new ResiduaException("the number of backcasts must be from 0 to " + MAX_BACK + ", not " + back);
        }
    }

    ForecastLayout withPaths(int count, long otherSeed) {
        return new ForecastLayout(count, otherSeed, means, total, back, runningTotal);
    }

    ForecastLayout withMeans() {
        return new ForecastLayout(paths, seed, true, total, back, runningTotal);
    }

    ForecastLayout withTotals(TotalPeriod period) {
        return new ForecastLayout(paths, seed, means, period, back, runningTotal);
    }

    ForecastLayout withBackcasts(int steps) {
        return new ForecastLayout(paths, seed, means, total, steps, runningTotal);
    }

    ForecastLayout ofRunningTotal() {
        return new ForecastLayout(paths, seed, means, total, back, true);
    }

    /** Takes the forecasts, and what gives so many backcasts. Totals come first, as they are then what was asked for. */
    Summary.Builder summary(
            TimeSeries series, ForecastSheet ahead, IntFunction<ForecastSheet> backcasts, String warning) {
        Summary.Builder summary =
                Summary.builder("forecast", "Forecast", series).value("horizon", ahead.horizon());
        StringJoiner conclusion = new StringJoiner(" ");
        double[][] drawn = ahead.paths(paths, seed);
        Optional<TotalSheet> totals = Optional.ofNullable(total).map(period -> new TotalSheet(ahead, period, this));
        conclusion.add(totals.map(TotalSheet::conclusion).orElseGet(ahead::conclusion));
        totals.ifPresent(sheet -> {
            summary.table(sheet.table(drawn));
            sheet.chart().ifPresent(summary::chart);
            sheet.addNotes(summary);
        });
        summary.chart(chart(ahead, drawn));

        Table.Builder steps = Table.builder("forecasts", back == 0 ? "Forecasts" : "Backcasts and forecasts")
                .column("time", "Time")
                .column("step", "Step");
        ahead.addColumns(steps, "Forecast", paths);
        if (back > 0) {
            ForecastSheet behind = backcasts.apply(back);
            // Another seed, or each path would run back on the very shocks that carry it forward.
            double[][] earlier = behind.paths(paths, ~seed);
            behind.addRows(steps, earlier);
            conclusion.add(behind.conclusion());
            summary.value("back", back).chart(chart(behind, earlier));
        }
        ahead.addRows(steps, drawn);
        return summary.table(steps.build())
                .conclusion(conclusion.add(warning).toString().strip());
    }

    private static Chart chart(ForecastSheet sheet, double[][] drawn) {
        TimeSeries past = sheet.past();
        int wanted = Math.max(FEWEST_PAST_VALUES_SHOWN, 4 * Math.max(sheet.horizon(), past.period()));
        return sheet.chart(Math.min(past.length(), wanted), drawn);
    }
}
