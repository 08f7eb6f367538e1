package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Words;
import dev.residua.io.layout.Covariate;
import dev.residua.io.time.Axis;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of one series along its axis, while they are trimmed to what can be modelled. */
final class Grid {
    private static final int FEWEST_WEEKEND_DAYS = 4;
    private static final int FEWEST_WORKING_DAYS = 4;
    private static final Set<DayOfWeek> MONDAY_TO_FRIDAY = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

    private @Nullable Timeline timeline;
    private final int undatedPeriod;
    private double[] values;
    private final Map<String, double[]> covariates = new LinkedHashMap<>();
    private final Map<String, Covariate> origins = new HashMap<>();

    Grid(Axis axis, double[] values) {
        timeline = axis.timeline;
        undatedPeriod = axis.undatedPeriod();
        this.values = values;
    }

    void addCovariate(String name, double[] column, Covariate origin) {
        covariates.put(name, column);
        origins.put(name, origin);
    }

    /** Days of the week that never have a value are days of rest, and the others business days. */
    void dropEmptyWeekends(Consumer<String> notes) {
        Timeline days = timeline;
        if (days == null || days.frequency() != Frequency.DAILY || days.step() != 1) {
            return;
        }
        DayOfWeek firstDay = days.dateTime(0).getDayOfWeek();
        Set<DayOfWeek> open = EnumSet.noneOf(DayOfWeek.class);
        IntStream.range(0, values.length)
                .filter(day -> !Double.isNaN(values[day]))
                .forEach(day -> open.add(firstDay.plus(day)));
        if (MONDAY_TO_FRIDAY.containsAll(open)) {
            open.addAll(MONDAY_TO_FRIDAY);
        }
        IntPredicate isOpen = day -> open.contains(firstDay.plus(day));
        long daysOfRest = IntStream.range(firstValue(), length(values, 0))
                .filter(isOpen.negate())
                .count();
        // A weekend day with only a stray value leaves it open whether that is a working day.
        boolean hasStrayDay = open.stream()
                .filter(day -> !MONDAY_TO_FRIDAY.contains(day))
                .anyMatch(day -> isMostlyEmpty(Math.floorMod(day.ordinal() - firstDay.ordinal(), 7)));
        if (hasStrayDay || open.size() < FEWEST_WORKING_DAYS || daysOfRest < FEWEST_WEEKEND_DAYS) {
            return;
        }
        int[] kept = IntStream.range(0, values.length).filter(isOpen).toArray();
        timeline = Timeline.businessDays(days.dateTime(kept[0]).toLocalDate(), open);
        values = pick(values, kept);
        covariates.replaceAll((name, column) -> pick(column, kept));
        notes.accept(describe(open));
    }

    private boolean isMostlyEmpty(int firstOfWeekday) {
        int end = length(values, 0);
        return IntStream.iterate(firstOfWeekday, day -> day < end, day -> day + 7)
                        .map(day -> Double.isNaN(values[day]) ? 1 : -1)
                        .sum()
                > 0;
    }

    private static String describe(Set<DayOfWeek> open) {
        String closed = Arrays.stream(DayOfWeek.values())
                .filter(day -> !open.contains(day))
                .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(Collectors.joining(" or "));
        return "no " + closed + " has a value, so the series was read as "
                + (open.equals(MONDAY_TO_FRIDAY) ? "Monday to Friday" : "a working week of " + open.size() + " days");
    }

    static double[] pick(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }

    boolean isEmpty() {
        return firstValue() == values.length;
    }

    private int firstValue() {
        return firstKnown(values);
    }

    private static int firstKnown(double[] column) {
        int first = 0;
        while (first < column.length && Double.isNaN(column[first])) {
            first++;
        }
        return first;
    }

    /** The series up to its last value, and from where every regressor has begun. */
    TimeSeries toSeries(boolean fromFirstValue, Consumer<String> notes) {
        int length = length(values, 0);
        TimeSeries series = TimeSeries.of(length == values.length ? values : Arrays.copyOf(values, length));
        series = timeline == null ? series.withPeriod(undatedPeriod) : series.withTimeline(timeline);
        int start = firstValue();
        String latest = null;
        for (Map.Entry<String, double[]> covariate : covariates.entrySet()) {
            Covariate origin = Objects.requireNonNull(origins.get(covariate.getKey()));
            double[] column = lagged(covariate.getValue(), origin.lag());
            series = series.withCovariate(covariate.getKey(), Arrays.copyOf(column, length(column, length)));
            if (firstKnown(column) > start && origin.delaysStart()) {
                start = firstKnown(column);
                latest = covariate.getKey();
            }
        }
        if (latest == null) {
            return fromFirstValue && start > 0 ? series.slice(start, length) : series;
        }
        if (start >= length) {
            throw new ResiduaException(
                    "the regressor " + Cells.quote(latest) + " has no value where the series has one");
        }
        notes.accept("skipped " + Words.count(start, "leading row") + ", since " + Cells.quote(latest)
                + " has no value before " + series.describe(start));
        return series.slice(start, length);
    }

    private static double[] lagged(double[] column, int lag) {
        double[] shifted = new double[column.length + lag];
        Arrays.fill(shifted, 0, lag, Double.NaN);
        System.arraycopy(column, 0, shifted, lag, column.length);
        return shifted;
    }

    /** The length without trailing gaps. */
    private static int length(double[] column, int shortest) {
        int length = column.length;
        while (length > shortest && Double.isNaN(column[length - 1])) {
            length--;
        }
        return length;
    }
}
