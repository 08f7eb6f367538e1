package dev.residua.forecast.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The forecasts of a range of horizons, in order of origin. */
final class Horizons {
    private static final int MOST_SHOWN_SINGLY = 12;

    private final int from;
    private final int to;
    private final int[] rows;

    private Horizons(Panel panel, int[] rows) {
        this.rows = rows;
        from = Arrays.stream(rows).map(panel::horizon).min().orElseThrow();
        to = Arrays.stream(rows).map(panel::horizon).max().orElseThrow();
    }

    /** Splits rows for testing: the shortest horizon, which says most, then the near ones and the far ones. */
    static List<Horizons> tested(Panel panel, int[] rows) {
        if (rows.length == 0) {
            return List.of();
        }
        Horizons all = new Horizons(panel, rows);
        double middle = Math.sqrt((double) all.from * all.to);
        return split(panel, rows, horizon -> horizon == all.from ? 0 : horizon <= middle ? 1 : 2);
    }

    /** Returns the share of a check's error rate that goes to an element of {@link #tested}. */
    static double weight(int band) {
        return band == 0 ? 4 : 1;
    }

    /** Splits rows for tables and remedies: by horizon or, if there are many, into ranges that double. */
    static List<Horizons> shown(Panel panel, int[] rows) {
        boolean areFew = Arrays.stream(rows).map(panel::horizon).distinct().count() <= MOST_SHOWN_SINGLY;
        return split(panel, rows, horizon -> areFew ? horizon : -Integer.numberOfLeadingZeros(horizon - 1));
    }

    private static List<Horizons> split(Panel panel, int[] rows, IntUnaryOperator groupOfHorizon) {
        Map<Integer, IntStream.Builder> groups = new TreeMap<>();
        for (int i : rows) {
            groups.computeIfAbsent(groupOfHorizon.applyAsInt(panel.horizon(i)), group -> IntStream.builder())
                    .add(i);
        }
        List<Horizons> split = new ArrayList<>();
        groups.values()
                .forEach(group -> split.add(new Horizons(panel, group.build().toArray())));
        return split;
    }

    /** Returns the place of each range on a chart. */
    static double[] middles(List<Horizons> ranges) {
        return ranges.stream().mapToDouble(each -> (each.from + each.to) / 2.0).toArray();
    }

    int[] rows() {
        return rows;
    }

    /** Returns {@code 3} or {@code 5-8}. */
    String label() {
        return from == to ? Integer.toString(from) : from + "-" + to;
    }

    @Override
    public String toString() {
        return from == to ? "horizon " + from : "horizons " + from + " to " + to;
    }
}
