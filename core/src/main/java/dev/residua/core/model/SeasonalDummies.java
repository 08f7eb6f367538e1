package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Each season against the last. Seasons are those of {@link TimeSeries#season}. */
final class SeasonalDummies extends Regressor {
    private static final int MAX_PERIOD = 366;

    SeasonalDummies() {
        super("seasonal", Kind.SEASONAL);
    }

    @Override
    public List<String> coefficientNames(TimeSeries series) {
        if (series.period() < 2 || series.period() > MAX_PERIOD) {
            throw new ResiduaException("the regressor seasonal needs a period from 2 to " + MAX_PERIOD
                    + ", but the series has period " + series.period());
        }
        return IntStream.range(1, series.period())
                .mapToObj(season -> "season" + season)
                .toList();
    }

    @Override
    boolean hasCoefficient(String coefficient) {
        return coefficient.matches("season\\d+");
    }

    @Override
    Optional<Implied> implied(TimeSeries series) {
        return Optional.of(new Implied("season" + series.period(), -1));
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        int period = series.period();
        int first = series.season(0);
        double[][] columns = new double[period - 1][length];
        for (int t = 0; t < length; t++) {
            int season = (first + t) % period;
            if (season < period - 1) {
                columns[season][t] = 1;
            } else {
                for (double[] column : columns) {
                    column[t] = -1;
                }
            }
        }
        return columns;
    }
}
