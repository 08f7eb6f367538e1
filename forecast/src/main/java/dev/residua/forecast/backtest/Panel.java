package dev.residua.forecast.backtest;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The forecasts of one series or of many, on one axis of time, numbered in order of their origins. */
final class Panel {
    private final List<Backtest> backtests;
    private final long[] starts;
    private final double[] scales;
    private final int[] seriesOf;
    private final int[] rowOf;
    private final int[] lastKnown;

    Panel(List<Backtest> backtests) {
        this.backtests = backtests;
        starts = backtests.stream().mapToLong(each -> start(each.actual())).toArray();
        scales = Scales.of(backtests);
        int[] firsts = new int[backtests.size() + 1];
        for (int s = 0; s < backtests.size(); s++) {
            firsts[s + 1] = firsts[s] + backtests.get(s).size();
        }
        int size = firsts[backtests.size()];
        int[] owners = new int[size];
        for (int s = 0; s < backtests.size(); s++) {
            Arrays.fill(owners, firsts[s], firsts[s + 1], s);
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(
                        i -> starts[owners[i]] + backtests.get(owners[i]).origin(i - firsts[owners[i]])))
                .mapToInt(i -> i)
                .toArray();
        seriesOf = Arrays.stream(order).map(i -> owners[i]).toArray();
        rowOf = Arrays.stream(order).map(i -> i - firsts[owners[i]]).toArray();
        int[] places = new int[size];
        for (int i = 0; i < size; i++) {
            places[order[i]] = i;
        }
        lastKnown = new int[size];
        for (int s = 0; s < backtests.size(); s++) {
            Backtest backtest = backtests.get(s);
            int[] known = lastKnownRows(backtest);
            for (int row = 0; row < backtest.size(); row++) {
                int last = known[backtest.origin(row)];
                lastKnown[places[firsts[s] + row]] = last < 0 ? -1 : places[firsts[s] + last];
            }
        }
    }

    /** Runs a test on the context's forecasts, unless they are of series that share no axis of time. */
    static CheckResult test(CheckContext context, Function<Panel, CheckResult> test) {
        return shareAnAxis(context.backtests())
                ? test.apply(context.shared(Panel.class, Panel.class, () -> new Panel(context.backtests())))
                : CheckResult.skipped("The series differ in frequency, so they cannot be pooled.");
    }

    static boolean shareAnAxis(List<Backtest> backtests) {
        return backtests.stream()
                        .map(each -> each.actual()
                                .timeline()
                                .map(dates -> List.of(dates.frequency(), dates.step(), dates.daysOfWeek())))
                        .distinct()
                        .count()
                == 1;
    }

    /** Series without dates are taken to end together, which is the cautious guess. */
    private static long start(TimeSeries series) {
        return series.timeline().map(dates -> dates.ordinal(0)).orElse((long) -series.length());
    }

    /** For each time, the freshest forecast of the latest value that had been forecast and seen by then, or −1. */
    private static int[] lastKnownRows(Backtest backtest) {
        int[] known = new int[backtest.actual().length()];
        Arrays.fill(known, -1);
        for (int row = 0; row < backtest.size(); row++) {
            known[backtest.origin(row) + backtest.horizon(row)] = row;
        }
        for (int t = 1; t < known.length; t++) {
            known[t] = known[t] < 0 ? known[t - 1] : known[t];
        }
        return known;
    }

    int size() {
        return rowOf.length;
    }

    boolean isPool() {
        return backtests.size() > 1;
    }

    List<Backtest> backtests() {
        return backtests;
    }

    int[] where(IntPredicate wanted) {
        return IntStream.range(0, size()).filter(wanted).toArray();
    }

    int series(int i) {
        return seriesOf[i];
    }

    Backtest backtest(int i) {
        return backtests.get(seriesOf[i]);
    }

    /** Returns a forecast's row in its own backtest. */
    int row(int i) {
        return rowOf[i];
    }

    long origin(int i) {
        return starts[seriesOf[i]] + backtest(i).origin(rowOf[i]);
    }

    int horizon(int i) {
        return backtest(i).horizon(rowOf[i]);
    }

    double forecast(int i) {
        return backtest(i).forecast(rowOf[i]);
    }

    double outcome(int i) {
        return backtest(i).outcome(rowOf[i]);
    }

    double error(int i) {
        return backtest(i).error(rowOf[i]);
    }

    /** Returns the unit in which a forecast's series is measured beside the others. */
    double scale(int i) {
        return scales[seriesOf[i]];
    }

    /** Returns an error on a scale that roughly suits every series and horizon. */
    double scaledError(int i) {
        return error(i) / (scale(i) * Math.sqrt(horizon(i)));
    }

    /** Returns the forecast whose error was the last to be known at this one's origin, or −1. */
    int lastKnown(int i) {
        return lastKnown[i];
    }

    /** Returns why the point forecasts cannot be tested, if they cannot. */
    Optional<String> tooLittleVariation() {
        if (IntStream.range(0, size()).allMatch(i -> error(i) == 0)) {
            return Optional.of("Every forecast is exactly right, so there are no errors to test.");
        }
        long zeros = 0;
        long others = 0;
        for (Backtest backtest : backtests) {
            int[] times = IntStream.range(0, backtest.size())
                    .map(row -> backtest.origin(row) + backtest.horizon(row))
                    .distinct()
                    .toArray();
            long own = Arrays.stream(times)
                    .filter(t -> backtest.actual().value(t) == 0)
                    .count();
            zeros += own;
            others += times.length - own;
        }
        // A run of zeros makes sound forecasts of a rare demand look steadily too high.
        int fewestOthers = 15;
        return zeros > others && others < fewestOthers
                ? Optional.of("Most actual values are zero, and the " + others + " others are too few for a test.")
                : Optional.empty();
    }

    static double mean(int[] rows, IntToDoubleFunction value) {
        double sum = 0;
        for (int i : rows) {
            sum += value.applyAsDouble(i);
        }
        return sum / rows.length;
    }
}
