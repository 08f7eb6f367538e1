package dev.residua.outliers;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.residua.core.series.TimeSeries;
import dev.residua.outliers.Episode.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * Tests whether events fall in the same slots of a cycle more often than they would at independent, random dates.
 *
 * <p>Let λ(h) be the expected number of slots that h or more events fall in. The chance that j slots do so, each with
 * events of its own, is at most λ(h)ʲ/j!. That bound is taken for the fullest slot, as for a December peak, and for the
 * number of slots that repeat at all, as for a list of holidays. The p-value is twice the smaller.
 *
 * @param repeats the slots that the p-value rests on, the fullest first
 */
record Recurrence(Cycle cycle, List<Repeat> repeats, double pValue) {
    /** The events that fall in one slot, each with its first outlier there. */
    record Repeat(List<Episode> episodes, List<Patch> patches) {
        int count() {
            return episodes.size();
        }
    }

    static Recurrence of(Cycle cycle, List<Episode> episodes, TimeSeries series) {
        List<Repeat> repeats = repeats(cycle, episodes, series);
        if (repeats.isEmpty()) {
            return new Recurrence(cycle, repeats, 1);
        }
        double[] chances = chances(cycle, episodes, series);
        double ofFullest =
                expectedSlots(chances, episodes.size(), repeats.get(0).count());
        double ofAll = Math.exp(repeats.size() * Math.log(expectedSlots(chances, episodes.size(), 2))
                - Gamma.logGamma(repeats.size() + 1.0));
        List<Repeat> notable = ofAll < ofFullest
                ? repeats
                : repeats.stream()
                        .filter(each -> each.count() == repeats.get(0).count())
                        .toList();
        return new Recurrence(cycle, notable, Math.min(1, 2 * Math.min(ofFullest, ofAll)));
    }

    /** Returns the chance of {@code least} or more successes. */
    static double binomialTail(int trials, double chance, int least) {
        return least > trials ? 0 : Beta.regularizedBeta(chance, least, trials - least + 1.0);
    }

    /** Returns the name of each slot that repeats. */
    List<String> names(TimeSeries series) {
        return repeats.stream().map(repeat -> name(repeat, series)).toList();
    }

    /** Returns the name of the slot in which an event repeats others, if it does. */
    Optional<String> nameFor(Episode episode, TimeSeries series) {
        return repeats.stream()
                .filter(repeat -> repeat.episodes.contains(episode))
                .findFirst()
                .map(repeat -> name(repeat, series));
    }

    private String name(Repeat repeat, TimeSeries series) {
        return cycle.name(series, repeat.patches.get(0).index());
    }

    /** Takes the fullest slot and sets its events aside, until no slot repeats. So no event is counted twice. */
    private static List<Repeat> repeats(Cycle cycle, List<Episode> episodes, TimeSeries series) {
        List<Repeat> repeats = new ArrayList<>();
        List<Episode> left = new ArrayList<>(episodes);
        while (!left.isEmpty()) {
            Repeat fullest = fullest(cycle, left, series);
            if (fullest.count() < 2) {
                break;
            }
            repeats.add(fullest);
            left.removeAll(new HashSet<>(fullest.episodes));
        }
        return repeats;
    }

    private static Repeat fullest(Cycle cycle, List<Episode> episodes, TimeSeries series) {
        Map<Integer, Map<Episode, Patch>> bySlot = new TreeMap<>();
        for (Episode episode : episodes) {
            for (Patch patch : episode.patches()) {
                cycle.slots(series, patch.index())
                        .forEach(slot -> bySlot.computeIfAbsent(slot, key -> new LinkedHashMap<>())
                                .putIfAbsent(episode, patch));
            }
        }
        return bySlot.values().stream()
                .map(members -> oncePerTurn(cycle, members, series))
                .max(Comparator.comparingInt(Repeat::count))
                .orElseThrow();
    }

    /** Two events in the hours of one Monday are no sign that Mondays differ. */
    private static Repeat oncePerTurn(Cycle cycle, Map<Episode, Patch> members, TimeSeries series) {
        Set<Long> turns = new HashSet<>();
        Repeat repeat = new Repeat(new ArrayList<>(), new ArrayList<>());
        members.forEach((episode, patch) -> {
            if (turns.add(cycle.turn(series, patch.index()))) {
                repeat.episodes.add(episode);
                repeat.patches.add(patch);
            }
        });
        return repeat;
    }

    /** Returns each slot's chance of an average event: its share of the observations, times the slots that an event touches. */
    private static double[] chances(Cycle cycle, List<Episode> episodes, TimeSeries series) {
        Multiset<Integer> observed = HashMultiset.create();
        IntStream.range(0, series.length())
                .filter(t -> !Double.isNaN(series.value(t)))
                .flatMap(t -> cycle.slots(series, t))
                .forEach(observed::add);
        double touched = episodes.stream()
                .mapToLong(episode -> episode.patches().stream()
                        .flatMapToInt(patch -> cycle.slots(series, patch.index()))
                        .distinct()
                        .count())
                .average()
                .orElseThrow();
        return observed.entrySet().stream()
                .mapToDouble(slot -> Math.min(1, touched * slot.getCount() / observed.size()))
                .sorted()
                .toArray();
    }

    private static double expectedSlots(double[] chances, int events, int least) {
        double expected = 0;
        for (double chance : chances) {
            expected += binomialTail(events, chance, least);
        }
        return expected;
    }
}
