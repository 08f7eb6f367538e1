package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Extends a regressor to the time before a series, for backcasts. */
final class EarlierColumns {
    /** Its first step has the ordinal 0, so a cycle has the phase on this clock that it has without dates. */
    private static final Timeline CLOCK_OF_POSITIONS = Timeline.of(Frequency.SECONDLY, LocalDateTime.of(1, 1, 1, 0, 0));

    private static final double ROUNDING = 1e-9;

    private EarlierColumns() {}

    /**
     * Returns the columns over the series, begun earlier if the index {@code firstWanted} is negative.
     *
     * @throws ResiduaException if the regressor is not known that early
     */
    static double[][] of(Regressor regressor, TimeSeries series, int firstWanted, ArimaProcess process) {
        return of(regressor, series, firstWanted, whole -> regressor.columns(whole, whole.length(), process));
    }

    /** Does the same for a term of a fitted model, which has a transfer function's decay. */
    static double[][] of(Regressor term, FittedModel model, int firstWanted) {
        if (term instanceof TransferFunction function) {
            double decay = model.estimate(function.decayName()).orElseThrow();
            return of(term, model.series(), firstWanted, whole -> function.columns(whole, whole.length(), decay));
        }
        return of(term, model.series(), firstWanted, model.process());
    }

    private static double[][] of(
            Regressor regressor, TimeSeries series, int firstWanted, Function<TimeSeries, double[][]> columns) {
        requireCovariates(regressor, series, firstWanted);
        int added = Math.max(0, -firstWanted);
        double[][] own = columns.apply(series);
        if (added == 0 || regressor.onset(series).orElse(-1) >= 0) {
            return Arrays.stream(own).map(column -> afterZeros(column, added)).toArray(double[][]::new);
        }
        TimeSeries dated = series.timeline().isPresent()
                ? series
                : series.withTimeline(CLOCK_OF_POSITIONS).withPeriod(series.period());
        double[][] longer = columns.apply(dated.withLeadingGaps(added));
        if (regressor.kind() == Regressor.Kind.DRIFT) {
            Arrays.setAll(longer[0], t -> longer[0][t] - added);
        }
        // The mean's column starts anew with the series, and the differences remove whatever that changes.
        if (regressor.kind() != Regressor.Kind.MEAN && !endsWith(longer, own)) {
            throw new ResiduaException(
                    "there are no backcasts, as the regressor " + regressor + " cannot be extended before the series");
        }
        return longer;
    }

    private static void requireCovariates(Regressor regressor, TimeSeries series, int firstWanted) {
        if (regressor.covariates().isEmpty()) {
            return;
        }
        // Only a plain column is sure to need no value from before the time that it explains.
        boolean isPlain = regressor.kind() == Regressor.Kind.COLUMN;
        for (int t = Origins.leadingGaps(series) - 1; t >= firstWanted; t--) {
            int index = t;
            boolean isKnown = isPlain
                    && index >= 0
                    && regressor.coefficientNames(series).stream()
                            .allMatch(name -> series.covariate(name)
                                    .filter(column -> !Double.isNaN(column[index]))
                                    .isPresent());
            if (!isKnown) {
                throw new ResiduaException("the regressor '" + regressor + "' has no value at "
                        + (series.timeline().isPresent() ? "" : "position ") + series.label(t)
                        + ", which the backcast needs");
            }
        }
    }

    private static double[] afterZeros(double[] column, int count) {
        double[] longer = new double[count + column.length];
        System.arraycopy(column, 0, longer, count, column.length);
        return longer;
    }

    private static boolean endsWith(double[][] longer, double[][] own) {
        return longer.length == own.length && IntStream.range(0, own.length).allMatch(j -> endsWith(longer[j], own[j]));
    }

    private static boolean endsWith(double[] longer, double[] own) {
        int added = longer.length - own.length;
        return IntStream.range(0, own.length)
                .allMatch(t -> Math.abs(longer[added + t] - own[t]) <= ROUNDING * (1 + Math.abs(own[t])));
    }
}
