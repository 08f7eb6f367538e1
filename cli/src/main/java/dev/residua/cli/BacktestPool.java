package dev.residua.cli;

import dev.residua.core.series.Backtest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps a batch's backtests for the pooled verdict, in bounded memory: beyond a limit, only every second series, and so on. */
final class BacktestPool {
    private static final long MOST_FORECASTS = 500_000;

    private final long limit;
    private List<List<Backtest>> kept = new ArrayList<>();
    private List<String> models = List.of();
    private long seen;
    private long unlike;
    private long stride = 1;
    private long load;

    BacktestPool() {
        this(MOST_FORECASTS);
    }

    BacktestPool(long limit) {
        this.limit = limit;
    }

    /** Takes the backtests of one series. */
    void add(List<Backtest> backtests) {
        List<String> own = backtests.stream().map(Backtest::model).toList();
        if (own.size() > models.size()) {
            // The series so far lacked a model, and the models can be ranked only on series that have them all.
            unlike += seen;
            seen = 0;
            stride = 1;
            load = 0;
            kept.clear();
            models = own;
        }
        if (!own.equals(models)) {
            unlike++;
        } else if (seen++ % stride == 0) {
            kept.add(backtests);
            load += weight(backtests);
        }
        while (load > limit && kept.size() > 2) {
            List<List<Backtest>> all = kept;
            kept = new ArrayList<>(IntStream.range(0, all.size())
                    .filter(i -> i % 2 == 0)
                    .mapToObj(all::get)
                    .toList());
            load = kept.stream().mapToLong(BacktestPool::weight).sum();
            stride *= 2;
        }
    }

    /** A long series with few forecasts takes memory too, about a quarter of a forecast's for each value. */
    private static long weight(List<Backtest> backtests) {
        return Math.max(
                backtests.stream().mapToLong(Backtest::size).sum(),
                backtests.get(0).actual().length() / 4);
    }

    boolean hasSeveralSeries() {
        return kept.size() > 1;
    }

    List<Backtest> backtests() {
        return kept.stream().flatMap(List::stream).toList();
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (stride > 1) {
            notes.add("To save memory, the pooled verdict rests on one series in " + stride + ": " + kept.size()
                    + " of " + seen + ".");
        }
        if (unlike > 0) {
            notes.add("The pooled verdict leaves out " + unlike + " series that not every model forecast.");
        }
        return notes;
    }
}
