package dev.residua.io.time;

import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Local times in which an hour occurs twice, on the very night on which some time zone put its clocks back. */
final class SummerTime {
    private static final int HOUR = 3600;
    /** Tried first, since loading every zone takes a while. Others that change at the same moments give the same series. */
    private static final List<String> COMMON_ZONES =
            List.of("Europe/Berlin", "Europe/London", "Europe/Athens", "America/New_York", "Australia/Sydney");

    private final Times times;
    private final ZoneRules zone;
    /** How long after its start a row is stamped: 0, or the step where hours are named by their ends. */
    private final long lag;
    /** The rows that repeat the time of one before them. */
    private final BitSet repeats;

    private SummerTime(Times times, ZoneRules zone, long lag, BitSet repeats) {
        this.times = times;
        this.zone = zone;
        this.lag = lag;
        this.repeats = repeats;
    }

    /** Returns null unless a change of the clocks explains every repeated time. */
    static @Nullable SummerTime in(Times times) {
        if (IntStream.range(1, times.values.length).allMatch(row -> times.values[row] > times.values[row - 1])) {
            return null;
        }
        int[] order = times.order();
        long[] seconds = times.seconds(order);
        boolean runsBackwards = 2
                        * IntStream.range(1, order.length)
                                .filter(row -> times.values[row] < times.values[row - 1])
                                .count()
                > order.length;
        BitSet repeats = new BitSet();
        for (int i = 1; i < order.length; i++) {
            if (seconds[i] == seconds[i - 1]) {
                repeats.set(runsBackwards ? Math.min(order[i], order[i - 1]) : Math.max(order[i], order[i - 1]));
            }
        }
        long step = repeats.isEmpty() ? 0 : Clock.usualStep(seconds);
        if (step == 0 || step > HOUR) {
            return null;
        }
        return Stream.concat(
                        COMMON_ZONES.stream(),
                        ZoneId.getAvailableZoneIds().stream().sorted())
                .map(id -> ZoneId.of(id).getRules())
                .flatMap(zone -> Stream.of(0L, step).map(lag -> new SummerTime(times, zone, lag, repeats)))
                .filter(SummerTime::explainsTheRows)
                .findFirst()
                .orElse(null);
    }

    private LocalDateTime start(int row) {
        return Clock.dateTime((long) times.values[row] - lag);
    }

    private boolean explainsTheRows() {
        return repeats.stream().allMatch(row -> zone.getValidOffsets(start(row)).size() == 2)
                && IntStream.range(0, times.values.length).allMatch(row -> times.blank.get(row) || exists(row));
    }

    /** Some files keep an empty row for the hour that spring skips. */
    private boolean exists(int row) {
        return !zone.getValidOffsets(start(row)).isEmpty();
    }

    private int offset(int row) {
        ZoneOffsetTransition change = repeats.get(row) ? zone.getTransition(start(row)) : null;
        return (change == null ? zone.getOffset(start(row)) : change.getOffsetAfter()).getTotalSeconds();
    }

    /** Lays the rows out on the clock of the newest, or on that by which a model's series ended. */
    Axis axis(Function<Times, Axis> laying) {
        int[] rows =
                IntStream.range(0, times.values.length).filter(this::exists).toArray();
        double[] instants = new double[times.values.length];
        Arrays.setAll(instants, row -> times.values[row] - offset(row));
        int newest = Arrays.stream(rows)
                .reduce((a, b) -> instants[b] > instants[a] ? b : a)
                .orElseThrow();
        Timeline calendar = times.rules.calendar();
        TimeSeries model = times.rules.model();
        LocalDateTime at = calendar == null
                ? start(newest)
                : calendar.dateTime(Objects.requireNonNull(model).length() - 1).minusSeconds(lag);
        int clock = calendar == null ? offset(newest) : zone.getOffset(at).getTotalSeconds();
        Times even = times.with(instants).map(instant -> instant + clock);
        return laying.apply(even.only(rows))
                .among(rows, times.values.length)
                .noting(Clock.text((long) times.values[repeats.nextSetBit(0)])
                        + " occurs twice, as the clocks went back; both rows were kept, and all times are given on the"
                        + " clock of " + at.toLocalDate());
    }
}
