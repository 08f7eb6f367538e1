package dev.residua.report.batch;

import dev.residua.core.math.Tails;
import dev.residua.core.series.Timeline;
import dev.residua.report.batch.Shared.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the dates at which more series have an outlier than if each series' outliers fell at random among its own dates.
 * The count at a date is then a sum of unlike coin tosses, whose upper tail a Poisson count with the same mean bounds.
 */
final class SharedDates {
    /** Outliers are not found equally easily at every date, which a large batch would otherwise notice. */
    private static final int FEWEST_TIMES_CHANCE = 3;

    private final Map<List<Object>, Axis> axes = new LinkedHashMap<>();

    /**
     * Takes a series that was searched from index {@code from} up to but excluding {@code to}.
     *
     * @param rate the chance of an outlier at any one of those dates
     */
    void add(Member series, Timeline dates, int from, int to, Collection<Integer> outliers, double rate) {
        Axis axis = axes.computeIfAbsent(
                List.of(
                        dates.frequency(),
                        dates.step(),
                        dates.daysOfWeek(),
                        dates.openingHours(),
                        dates.retailCalendar()),
                key -> new Axis());
        axis.changes.merge(dates.ordinal(from), new Cover(1, rate), Cover::plus);
        axis.changes.merge(dates.ordinal(to), new Cover(-1, -rate), Cover::plus);
        for (int index : outliers) {
            axis.hits
                    .computeIfAbsent(dates.ordinal(index), key -> new Hit(dates.label(index), new ArrayList<>()))
                    .members()
                    .add(series);
        }
    }

    List<Shared> find() {
        long datesTested = axes.values().stream().mapToLong(Axis::datesCovered).sum();
        List<Shared> found = new ArrayList<>();
        for (Axis axis : axes.values()) {
            NavigableMap<Long, Cover> covers = axis.covers();
            axis.hits.forEach((ordinal, hit) -> {
                Cover cover = covers.floorEntry(ordinal).getValue();
                int count = hit.members().size();
                if (count > 1
                        && count >= FEWEST_TIMES_CHANCE * cover.expected()
                        && poissonTail(count, cover.expected()) * datesTested <= Shared.FALSE_ALARM_RATE) {
                    String text = count + " of the " + cover.series() + " series that cover " + hit.label()
                            + " have an unusual value or a shift at that date.";
                    found.add(new Shared(
                            "date", hit.label(), "Outliers at " + hit.label(), text, hit.members(), cover.expected()));
                }
            });
        }
        return found;
    }

    /** Returns the chance of at least {@code count}. It is only compared with a limit far above the rounding error. */
    private static double poissonTail(int count, double mean) {
        return 1 - Tails.chiSquared(2 * mean, 2.0 * count);
    }

    /** The series that have the same kind of dates. Its size grows with the dates, and not with the series. */
    private static final class Axis {
        private final TreeMap<Long, Cover> changes = new TreeMap<>();
        private final TreeMap<Long, Hit> hits = new TreeMap<>();

        /** Returns what holds from each date on at which a series starts or ends. */
        NavigableMap<Long, Cover> covers() {
            TreeMap<Long, Cover> covers = new TreeMap<>();
            Cover sum = new Cover(0, 0);
            for (Map.Entry<Long, Cover> change : changes.entrySet()) {
                sum = sum.plus(change.getValue());
                covers.put(change.getKey(), sum);
            }
            return covers;
        }

        long datesCovered() {
            NavigableMap<Long, Cover> covers = covers();
            return covers.entrySet().stream()
                    .filter(cover -> cover.getValue().series() > 0)
                    .mapToLong(cover -> covers.higherKey(cover.getKey()) - cover.getKey())
                    .sum();
        }
    }

    private record Cover(int series, double expected) {
        Cover plus(Cover other) {
            return new Cover(series + other.series, expected + other.expected);
        }
    }

    private record Hit(String label, List<Member> members) {}
}
