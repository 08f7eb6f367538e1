package dev.residua.bounds;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Closure;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places of one cycle, or rows with one value of a column, at which the values are 0.
 *
 * @param closures each with the words that name it in a sentence
 * @param zeros how many zeros they hold
 * @param openings how many other values they hold, as when a shop opens on the Sunday before Christmas
 * @param others how many values lie elsewhere
 * @param otherZeros how many of those are 0 too
 */
record ShutTimes(Map<Closure, String> closures, int zeros, int openings, int others, int otherZeros, double pValue) {
    /** A column with more values measures something, and is no flag. */
    private static final int MOST_FLAG_VALUES = 3;
    /** Values of one place that follow one another, as the days of a month do, are one event and no pattern. */
    private static final int FEWEST_VISITS = 2;
    /** So many ways to sort the times share the error rate. */
    private static final int WAYS = 6;
    /** The share of a shut place's values that may be openings, and of the other values that may then be 0. */
    private static final double RARE = 0.1;

    /** Returns those that hold the most zeros, among the ones that are too many for chance. */
    static Optional<ShutTimes> in(TimeSeries series) {
        if (!ZeroRun.hasZeros(series)) {
            return Optional.empty();
        }
        int[] seen = IntStream.range(0, series.length())
                .filter(t -> !Double.isNaN(series.value(t)))
                .toArray();
        return Stream.concat(
                        series.covariateNames().stream().flatMap(column -> flagged(series, seen, column)),
                        Seasons.of(series).stream()
                                .flatMap(seasons -> Stream.of(0.0, RARE)
                                        .flatMap(open -> recurring(series, seen, seasons, open).stream())))
                .filter(found -> found.pValue() <= Family.STRONG)
                // Among many zeros, a place that is seldom anything else is only a quiet one.
                .filter(found -> found.openings() == 0 || found.otherZeros() <= RARE * found.others())
                .reduce((best, next) -> next.zeros() > best.zeros() ? next : best);
    }

    private static Stream<ShutTimes> flagged(TimeSeries series, int[] seen, String column) {
        double[] flags = Arrays.copyOf(series.covariate(column).orElseThrow(), series.length());
        double[] kinds =
                Arrays.stream(seen).mapToDouble(t -> flags[t]).distinct().toArray();
        if (kinds.length > MOST_FLAG_VALUES) {
            return Stream.empty();
        }
        return Arrays.stream(kinds).filter(Double::isFinite).boxed().flatMap(kind -> {
            int[] rows = Arrays.stream(seen).filter(t -> flags[t] == kind).toArray();
            return areZero(series, rows) && rows.length < seen.length
                    ? Stream.of(tested(
                            series,
                            seen,
                            Map.of(Closure.where(column, kind), "where " + column + " is " + Numbers.format(kind)),
                            rows,
                            Math.log(kinds.length)))
                    : Stream.empty();
        });
    }

    private static Optional<ShutTimes> recurring(TimeSeries series, int[] seen, Seasons seasons, double mostOpenings) {
        List<int[]> places = Arrays.stream(seen)
                .boxed()
                .collect(Collectors.groupingBy(t -> seasons.place().applyAsInt(t), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        boolean[] shut = new boolean[places.size()];
        int size = shut.length;
        IntPredicate recurs = i -> openings(series, places.get(i)) <= mostOpenings * places.get(i).length
                && !hasReopened(series, places.get(i))
                && visits(places.get(i), seasons) >= FEWEST_VISITS;
        int count = 0;
        for (int i = 0; i < size; i++) {
            // A rare place, such as 29 February, is shut with its two neighbours.
            shut[i] = recurs.test(i)
                    || (areZero(series, places.get(i))
                            && recurs.test((i + 1) % size)
                            && recurs.test((i + size - 1) % size));
            count += shut[i] ? 1 : 0;
        }
        if (count == 0 || count == size) {
            return Optional.empty();
        }
        Map<Closure, String> ranges = ranges(shut, places, seasons);
        int[] rows = IntStream.range(0, size)
                .filter(i -> shut[i])
                .flatMap(i -> Arrays.stream(places.get(i)))
                .toArray();
        // One off-season that holds every zero could only have begun at another place.
        boolean isOneSpell =
                ranges.size() == 1 && rows.length - openings(series, rows) == seen.length - openings(series, seen);
        double logChoices = isOneSpell ? Math.log(size) : -Family.logChanceOfMissing(size, size - count, count);
        return Optional.of(tested(series, seen, fewest(ranges, shut, places, seasons), rows, logChoices));
    }

    /** Two openings in a row at the very end may be the new rule, and forecasting 0 for good would then be far off. */
    private static boolean hasReopened(TimeSeries series, int[] rows) {
        return openings(series, Arrays.copyOfRange(rows, Math.max(0, rows.length - 2), rows.length)) == 2;
    }

    private static boolean areZero(TimeSeries series, int[] rows) {
        return openings(series, rows) == 0;
    }

    private static int openings(TimeSeries series, int[] rows) {
        return (int) Arrays.stream(rows).filter(t -> series.value(t) != 0).count();
    }

    private static long visits(int[] rows, Seasons seasons) {
        IntUnaryOperator place = seasons.place();
        return Arrays.stream(rows)
                .filter(t -> t == 0 || place.applyAsInt(t - 1) != place.applyAsInt(t))
                .count();
    }

    /** Says "on Sundays and from 20:00 to 07:00" in place of a range for each night, wherever that takes fewer ranges. */
    private static Map<Closure, String> fewest(
            Map<Closure, String> plain, boolean[] shut, List<int[]> places, Seasons seasons) {
        Map<Closure, String> ranges = new LinkedHashMap<>();
        boolean[] left = shut.clone();
        for (Seasons coarser : seasons.coarser()) {
            List<List<Integer>> groups = List.copyOf(IntStream.range(0, shut.length)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> coarser.place().applyAsInt(places.get(i)[0]), TreeMap::new, Collectors.toList()))
                    .values());
            boolean[] whole = new boolean[groups.size()];
            for (int g = 0; g < whole.length; g++) {
                whole[g] = groups.get(g).stream().allMatch(i -> shut[i]);
                for (int i : groups.get(g)) {
                    left[i] &= !whole[g];
                }
            }
            ranges.putAll(ranges(
                    whole,
                    groups.stream().map(group -> places.get(group.get(0))).toList(),
                    coarser));
        }
        ranges.putAll(ranges(left, places, seasons));
        return ranges.size() < plain.size() ? ranges : plain;
    }

    /** Joins neighbouring places, over the end of the cycle too. */
    private static Map<Closure, String> ranges(boolean[] shut, List<int[]> places, Seasons seasons) {
        int size = shut.length;
        Map<Closure, String> ranges = new LinkedHashMap<>();
        for (int first = 0; first < size; first++) {
            if (shut[first] && !shut[(first + size - 1) % size]) {
                int last = first;
                while (shut[(last + 1) % size]) {
                    last = (last + 1) % size;
                }
                Map.Entry<Closure, String> range = seasons.range(places.get(first)[0], places.get(last)[0]);
                ranges.put(range.getKey(), range.getValue());
            }
        }
        return ranges;
    }

    /** Takes the log of the number of sets of places that could have turned up instead. */
    private static ShutTimes tested(
            TimeSeries series, int[] seen, Map<Closure, String> closures, int[] rows, double logChoices) {
        int nonZero = openings(series, seen);
        int openings = openings(series, rows);
        int zeros = rows.length - openings;
        int others = seen.length - rows.length;
        // The openings could have fallen on any of the rows.
        double logPlacings = -Family.logChanceOfMissing(rows.length, zeros, openings);
        double logChance =
                Family.logChanceOfMissing(seen.length, nonZero, zeros) + logPlacings + logChoices + Math.log(WAYS);
        return new ShutTimes(
                closures, zeros, openings, others, others - (nonZero - openings), Math.min(1, Math.exp(logChance)));
    }
}
