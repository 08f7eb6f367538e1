package dev.residua.cli;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ForecastTable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Forecast, with intervals, on the original scale.",
            "Without --order or --seasonal, a model is selected first. Rows that have no value yet supply the future of regressors."
        },
        footer = {
            "  residua forecast sales.csv --horizon 12",
            "  residua forecast sales.csv --horizon 6 --order 0,1,1 --regressors price --level 90 -o next.csv"
        })
final class ForecastCommand extends SeriesCommand {
    private static final int SHORTEST_DEFAULT_HORIZON = 4;
    private static final int LONGEST_HORIZON = 10_000;

    @Option(
            names = "--horizon",
            paramLabel = "H",
            description = "Steps ahead (default: one seasonal cycle and at least 4, or as far as regressors go).")
    @Nullable
    Integer horizon;

    @Option(
            names = "--level",
            paramLabel = "PERCENT",
            description = "A comma list of the intervals' coverages (default: 80,95).")
    String levels = "80,95";

    @Mixin
    ModelOptions model;

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        if (horizon != null && (horizon < 1 || horizon > LONGEST_HORIZON)) {
            throw new ResiduaException("--horizon must be from 1 to " + LONGEST_HORIZON + ", not " + horizon);
        }
        if (!levels.matches("[1-9]\\d(\\.\\d{1,6})?(,[1-9]\\d(\\.\\d{1,6})?){0,9}")) {
            throw new ResiduaException(
                    "--level takes percentages from 10 to below 100, like 80,95, not '" + levels + "'");
        }
        return diagnostics;
    }

    @Override
    List<Regressor> regressors() {
        return model.spec().regressors();
    }

    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        ModelChoice choice = ModelChoice.of(series, model, engine);
        int steps = horizon != null ? horizon : defaultHorizon(series);
        double[] coverages = Arrays.stream(levels.split(","))
                .mapToDouble(level -> new BigDecimal(level).movePointLeft(2).doubleValue())
                .toArray();
        return Outcome.of(
                ForecastTable.of(choice.model(), steps).withCoverages(coverages).toSummary(), choice.notes());
    }

    /** Stops where the future of the user's regressors does. If they have none, the forecast says what it lacks. */
    private static int defaultHorizon(TimeSeries series) {
        int steps = Math.max(SHORTEST_DEFAULT_HORIZON, series.period());
        for (String name : series.covariateNames()) {
            long known = Arrays.stream(series.covariate(name).orElseThrow())
                    .skip(series.length())
                    .takeWhile(Double::isFinite)
                    .count();
            steps = (int) Math.min(steps, Math.max(1, known));
        }
        return steps;
    }
}
