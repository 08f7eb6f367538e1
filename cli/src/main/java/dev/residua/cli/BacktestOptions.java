package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.forecast.RollingOrigins;
import dev.residua.io.BacktestReader;
import dev.residua.io.SeriesReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The columns of a table of forecasts, and the origins from which a series is forecast. */
final class BacktestOptions {
    @Option(names = "--actual", paramLabel = "NAME", description = "In a table: the column of actual values.")
    @Nullable
    String actual;

    @Option(
            names = "--forecast",
            paramLabel = "NAME",
            description = "In a table: the column of forecasts, or a comma list with a column for each model.")
    List<String> forecasts = new ArrayList<>();

    @Option(
            names = "--origin",
            paramLabel = "NAME",
            description = "In a table: the column of origins, the date of the last value that each forecast could use.")
    @Nullable
    String origin;

    @Option(names = "--lower", paramLabel = "NAME", description = "In a table: the column of lower bounds.")
    @Nullable
    String lower;

    @Option(names = "--upper", paramLabel = "NAME", description = "In a table: the column of upper bounds.")
    @Nullable
    String upper;

    @Option(
            names = "--level",
            paramLabel = "PERCENT",
            description = "In a table: the coverage of its intervals (default: 80). For a series: a comma list of"
                    + " coverages (default: 80,95).")
    @Nullable
    String levels;

    @Option(
            names = "--horizon",
            paramLabel = "H",
            description =
                    "How many steps ahead the forecasts look. The default is 1 in a table without origins, and for a"
                            + " series one seasonal cycle but at least 4.")
    @Nullable
    Integer horizon;

    @Option(
            names = "--origins",
            paramLabel = "N",
            description = "For a series: the number of origins (default: up to 36, all in its second half).")
    @Nullable
    Integer origins;

    @Option(names = "--step", paramLabel = "N", description = "For a series: the steps between origins (default: 1).")
    @Nullable
    Integer step;

    BacktestReader reader(SeriesReader series) {
        if ((lower == null) != (upper == null)) {
            throw new ResiduaException("--lower and --upper go together");
        }
        BacktestReader reader = BacktestReader.of(series).withForecasts(forecasts.toArray(String[]::new));
        reader = actual == null ? reader : reader.withActual(actual);
        reader = origin == null ? reader : reader.withOrigin(origin);
        reader = lower == null || upper == null ? reader : reader.withBounds(lower, upper);
        reader = horizon == null ? reader : reader.withHorizon(horizon);
        return levels == null ? reader : reader.withCoverage(coverages(levels)[0]);
    }

    RollingOrigins rollingOrigins() {
        RollingOrigins rolling = RollingOrigins.withDefaults();
        rolling = horizon == null ? rolling : rolling.withHorizon(horizon);
        rolling = origins == null ? rolling : rolling.withCount(origins);
        rolling = step == null ? rolling : rolling.withStep(step);
        return levels == null ? rolling : rolling.withCoverages(coverages(levels));
    }

    /** Returns the options that were given, and make sense only for a series. */
    List<String> onlyForSeries() {
        List<String> given = new ArrayList<>();
        if (origins != null) {
            given.add("--origins");
        }
        if (step != null) {
            given.add("--step");
        }
        if (levels != null && levels.contains(",")) {
            given.add("a list in --level");
        }
        return given;
    }

    private static double[] coverages(String levels) {
        if (!levels.matches("[1-9]\\d(\\.\\d{1,6})?(,[1-9]\\d(\\.\\d{1,6})?){0,9}")) {
            throw new ResiduaException("--level takes percentages from 10 to below 100, like 80, not '" + levels + "'");
        }
        return Arrays.stream(levels.split(","))
                .mapToDouble(level -> new BigDecimal(level).movePointLeft(2).doubleValue())
                .toArray();
    }
}
