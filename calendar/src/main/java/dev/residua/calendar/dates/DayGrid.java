package dev.residua.calendar.dates;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The days that each observation of a timeline covers. Immutable, and shared by all the series with those dates. */
public final class DayGrid {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2170;
    private static final int DAYS_KEPT = 2_000_000;
    private static final LoadingCache<Map.Entry<Timeline, Integer>, DayGrid> KNOWN = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(DAYS_KEPT)
            .weigher((Map.Entry<Timeline, Integer> key, DayGrid grid) -> grid.length())
            .build(CacheLoader.from(key -> new DayGrid(key.getKey(), key.getValue())));

    private final Timeline timeline;
    private final boolean coarse;
    /** The first day of each observation, and of the one after the last. */
    private final long[] days;

    private DayGrid(Timeline timeline, int length) {
        this.timeline = timeline;
        coarse = isCoarse(timeline);
        days = new long[length + 1];
        Arrays.setAll(days, t -> timeline.dateTime(t).toLocalDate().toEpochDay());
    }

    public static DayGrid of(Timeline timeline, int length) {
        return KNOWN.getUnchecked(Map.entry(timeline, length));
    }

    /** Returns whether an observation covers several days. */
    public static boolean isCoarse(Timeline timeline) {
        return Frequency.DAILY.isShorterThan(timeline.frequency()) || (!hasTimesOfDay(timeline) && timeline.step() > 1);
    }

    public static boolean hasTimesOfDay(Timeline timeline) {
        return timeline.frequency().isShorterThan(Frequency.DAILY);
    }

    /** Returns whether an observation covers a month or more. */
    public static boolean isMonthlyOrLonger(Timeline timeline) {
        return !timeline.frequency().isShorterThan(Frequency.MONTHLY);
    }

    public Timeline timeline() {
        return timeline;
    }

    public boolean isCoarse() {
        return coarse;
    }

    public int length() {
        return days.length - 1;
    }

    /** Returns the first day of an observation. */
    public long day(int index) {
        return days[index];
    }

    /** Returns the years in which a date can lie whose window touches the grid. */
    public IntStream years() {
        return IntStream.rangeClosed(
                LocalDate.ofEpochDay(days[0] - Window.REACH).getYear(),
                LocalDate.ofEpochDay(days[length()] + Window.REACH).getYear());
    }

    /** Returns the months of {@link #years}. */
    public Stream<YearMonth> months() {
        return years().boxed().flatMap(year -> Arrays.stream(Month.values()).map(month -> YearMonth.of(year, month)));
    }

    /** Returns whether the grid lies within the years for which the Islamic calendar, and so every holiday, is known. */
    public boolean hasKnownHolidays() {
        return timeline.dateTime(0).getYear() >= FIRST_YEAR
                && timeline.dateTime(length()).getYear() <= LAST_YEAR;
    }

    public IntStream holidayYears() {
        if (!hasKnownHolidays()) {
            throw new ResiduaException("holidays are known from " + FIRST_YEAR + " to " + LAST_YEAR
                    + ", but the dates run from " + timeline.label(0) + " to " + timeline.label(length() - 1));
        }
        return years();
    }

    /** Returns 1 on the days of the spans or, where an observation covers several days, its share of each span. */
    public double[] column(Collection<Span> spans) {
        double[] column = new double[length()];
        for (Span span : spans) {
            for (int t = firstReaching(span.first()); t < column.length && days[t] <= span.last(); t++) {
                long shared = Math.min(end(t), span.last() + 1) - Math.max(days[t], span.first());
                column[t] = coarse ? column[t] + (double) shared / span.length() : 1;
            }
        }
        return column;
    }

    /** Does the same for an effect that grows evenly, and so is 1 on the last day of each span. */
    public double[] risingColumn(Collection<Span> spans) {
        double[] column = new double[length()];
        for (Span span : spans) {
            for (int t = firstReaching(span.first()); t < column.length && days[t] <= span.last(); t++) {
                long before = Math.max(days[t], span.first()) - span.first();
                long through = Math.min(end(t), span.last() + 1) - span.first();
                column[t] += coarse
                        ? (through * (through + 1.0) - before * (before + 1.0))
                                / (span.length() * (span.length() + 1.0))
                        : (double) through / span.length();
            }
        }
        return column;
    }

    /** Returns the observations that the spans touch, in order. */
    public int[] indices(Collection<Span> spans) {
        BitSet touched = new BitSet();
        for (Span span : spans) {
            for (int t = firstReaching(span.first()); t < length() && days[t] <= span.last(); t++) {
                touched.set(t);
            }
        }
        return touched.stream().toArray();
    }

    private long end(int index) {
        return coarse ? days[index + 1] : days[index] + 1;
    }

    private int firstReaching(long day) {
        int low = 0;
        int high = length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end(middle) > day) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
