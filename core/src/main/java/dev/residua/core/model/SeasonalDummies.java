package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Each season against the last. Seasons are those of {@link TimeSeries#season}, less any that the model takes as closed. */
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
        int[] open = openSeasons(series);
        return Arrays.stream(open, 0, open.length - 1)
                .mapToObj(SeasonalDummies::nameOf)
                .toList();
    }

    /** The names are those of the latest turn, since a week's date moves from year to year. */
    @Override
    public List<Meaning> meanings(TimeSeries series) {
        int last = series.length() - 1;
        IntFunction<String> season = t -> series.seasonName(last - Math.floorMod(last - t, series.period()));
        String sample = season.apply(last);
        if (sample.startsWith("season ")) {
            return List.of(Meaning.cycle(series.period() + "-step cycle", t -> "in " + season.apply(t)));
        }
        if (sample.contains("days")) {
            return List.of(Meaning.cycle("week", t -> "on " + season.apply(t)));
        }
        if (series.timeline().orElseThrow().frequency().isShorterThan(Frequency.DAILY)) {
            String turn = sample.contains(":") ? "day" : sample.startsWith("minute") ? "hour" : "minute";
            return List.of(Meaning.cycle(turn, t -> "at " + season.apply(t)));
        }
        return List.of(Meaning.cycle("year", t -> "in " + season.apply(t)));
    }

    private static String nameOf(int season) {
        return "season" + (season + 1);
    }

    /** A season is closed if values were recorded in it, and all were left out. */
    private static int[] openSeasons(TimeSeries series) {
        int period = series.period();
        TimeSeries recorded = series.asRecorded();
        if (recorded.equals(series)) {
            return IntStream.range(0, period).toArray();
        }
        boolean[] hasRecord = new boolean[period];
        boolean[] hasValue = new boolean[period];
        int first = series.season(0);
        for (int t = 0; t < series.length(); t++) {
            hasRecord[(first + t) % period] |= !Double.isNaN(recorded.value(t));
            hasValue[(first + t) % period] |= !Double.isNaN(series.value(t));
        }
        int[] open = IntStream.range(0, period)
                .filter(season -> hasValue[season] || !hasRecord[season])
                .toArray();
        return open.length < 2 ? IntStream.range(0, period).toArray() : open;
    }

    @Override
    boolean hasCoefficient(String coefficient) {
        return coefficient.matches("season\\d+");
    }

    @Override
    Optional<Implied> implied(TimeSeries series) {
        int[] open = openSeasons(series);
        return Optional.of(new Implied(nameOf(open[open.length - 1]), -1));
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        int period = series.period();
        int first = series.season(0);
        int[] open = openSeasons(series);
        double[][] columns = new double[open.length - 1][length];
        for (int t = 0; t < length; t++) {
            int place = Arrays.binarySearch(open, (first + t) % period);
            if (place >= 0 && place < columns.length) {
                columns[place][t] = 1;
            } else if (place == columns.length) {
                for (double[] column : columns) {
                    column[t] = -1;
                }
            }
        }
        return columns;
    }
}
