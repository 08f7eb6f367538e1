package dev.residua.spark;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ExactPattern;
import dev.residua.forecast.ForecastTable;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How each series is forecast, in a form that can be sent to executors.
 *
 * @param horizon null for one seasonal cycle
 * @param coverages empty for the usual two
 */
record Forecasting(@Nullable Integer horizon, List<Double> coverages, Set<Choice> choices) implements Serializable {
    private static final int SHORTEST_DEFAULT_HORIZON = 4;
    private static final int LONGEST_HORIZON = 10_000;

    /** A departure from the command's defaults. */
    enum Choice {
        NORMAL_INTERVALS,
        NEGATIVES,
        MEANS,
        MEDIANS,
        UNCHECKED
    }

    Forecasting {
        if (horizon != null && (horizon < 1 || horizon > LONGEST_HORIZON)) {
            throw new ResiduaException("the horizon must be from 1 to " + LONGEST_HORIZON + ", not " + horizon);
        }
        for (double coverage : coverages) {
            if (!(coverage > 0 && coverage < 1)) {
                throw new ResiduaException("a coverage must be above 0 and below 1, not " + coverage);
            }
        }
        coverages = coverages.isEmpty()
                ? List.of(0.8, 0.95)
                : coverages.stream().sorted().distinct().toList();
    }

    Summary run(TimeSeries rows, Fitting fitting, Diagnostics diagnostics, Consumer<String> notes) {
        TimeSeries series = upToLastValue(rows);
        int steps = horizon == null ? Math.max(SHORTEST_DEFAULT_HORIZON, series.period()) : horizon;
        double[] levels = coverages.stream().mapToDouble(Double::doubleValue).toArray();
        boolean floored = !choices.contains(Choice.NORMAL_INTERVALS) && !choices.contains(Choice.NEGATIVES);
        Optional<ExactPattern> exact = exactPattern(series, fitting, diagnostics);
        if (exact.isPresent()) {
            ExactPattern pattern = floored ? exact.get() : exact.get().withoutFloor();
            return (choices.contains(Choice.MEANS) ? pattern.withMeans() : pattern).toSummary(steps, levels);
        }
        FittedModel model = fitting.fit(series, diagnostics, notes);
        ForecastTable table = ForecastTable.of(model, steps).withCoverages(levels);
        table = choices.contains(Choice.NORMAL_INTERVALS) ? table : table.withEstimationError();
        table = floored ? table.withFloorAtZero() : table;
        table = choices.contains(Choice.MEANS) ? table.withMeans() : table;
        table = choices.contains(Choice.MEDIANS) ? table.withMedians() : table;
        table = choices.contains(Choice.UNCHECKED) ? table : table.withDiagnosis(diagnostics.run(model));
        return table.toSummary();
    }

    /** The later rows hold only the future of regressors, which a slice keeps. */
    private static TimeSeries upToLastValue(TimeSeries series) {
        int end = series.length();
        while (end > 1 && Double.isNaN(series.value(end - 1))) {
            end--;
        }
        return series.slice(0, end);
    }

    /** Returns the pattern that the series follows, unless a model was stated and can be fitted. */
    private static Optional<ExactPattern> exactPattern(TimeSeries series, Fitting fitting, Diagnostics diagnostics) {
        ModelSpec stated = fitting.stated(series, diagnostics, note -> {});
        if (!stated.fixed().isEmpty()) {
            // A pattern would ignore what is held.
            return Optional.empty();
        }
        boolean statesModel = !fitting.choosesOrders()
                || stated.isRunningTotal()
                || !stated.closures().isEmpty()
                || stated.shocks() == Shocks.COUNTS;
        return Stream.of(stated.transform(), Transform.none(), Transform.log())
                .distinct()
                .flatMap(scale -> ExactPattern.in(series, stated.withTransform(scale)).stream())
                .findFirst()
                .filter(pattern -> !statesModel || !leavesShocks(stated, series, diagnostics));
    }

    private static boolean leavesShocks(ModelSpec stated, TimeSeries series, Diagnostics diagnostics) {
        stated.validate(series);
        try {
            return diagnostics.estimator().fit(series, stated).sigma2() > 0;
        } catch (ResiduaException nothingLeftToModel) {
            return false;
        }
    }
}
