package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.core.series.OpeningHours;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Words;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The working days or the opening hours of a series, and the rows that stray from them. */
public final class Schedule {
    /** The share of the rows that may be left out as strays. */
    static final double MOST_STRAYS = 0.05;

    /** A day of the week must be absent this often before it counts as a day of rest. */
    private static final int FEWEST_WEEKS = 4;
    /** Empty rows say more than absent ones: this many days of them are enough. */
    private static final int FEWEST_EMPTY_DAYS = 4;
    /** An hour on each working day has a row at one step in 34. */
    private static final int MOST_STEPS_PER_ROW = 40;

    private static final Set<DayOfWeek> MONDAY_TO_FRIDAY = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

    private final long[] seconds;
    private final long step;
    private final boolean[] open;

    private Schedule(long[] seconds, long step, boolean[] open) {
        this.seconds = seconds;
        this.step = step;
        this.open = open;
    }

    /** Takes the rising times of rows, which are whole steps apart. Returns null if nothing is shut. */
    static @Nullable Schedule ofRows(long[] seconds, long step, TimeRules rules) {
        if (!mayBeShut(seconds, step)) {
            return null;
        }
        Attendance attendance = new Attendance(seconds, step);
        // Rows that will be filled around are scattered, and a few may well miss the weekend.
        boolean shutsWeekend = !rules.fills() && attendance.emptyWeekendDays() > 0;
        return find(seconds, step, attendance, weeks(seconds) >= FEWEST_WEEKS, !rules.fills(), shutsWeekend, rules);
    }

    /** The same for the times that have a value, among rows that were laid out already. */
    public static @Nullable Schedule ofValues(Timeline timeline, double[] values, TimeRules rules) {
        long step = Step.of(timeline).seconds();
        if (step == 0 || step > DAY || Arrays.stream(values).noneMatch(Double::isNaN)) {
            return null;
        }
        long[] seconds = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .mapToLong(t -> Clock.seconds(timeline.dateTime(t)))
                .toArray();
        if (!mayBeShut(seconds, step)) {
            return null;
        }
        Attendance attendance = new Attendance(seconds, step);
        boolean shutsWeekend = attendance.emptyWeekendDays() >= FEWEST_EMPTY_DAYS;
        // Values at dawn that only summer has are no strays, as the file keeps a row for them all year.
        Schedule found =
                find(seconds, step, attendance, weeks(seconds) >= FEWEST_WEEKS, step == DAY, shutsWeekend, rules);
        long perWeek = timeline.openingHours()
                .map(hours -> (long) hours.perWeek())
                .orElse(timeline.daysOfWeek().size() * (DAY / step));
        return found != null && found.perWeek() < perWeek ? found : null;
    }

    private static boolean mayBeShut(long[] seconds, long step) {
        if (seconds.length < 2 || DAY % step != 0) {
            return false;
        }
        long steps = (seconds[seconds.length - 1] - seconds[0]) / step + 1;
        boolean hasThreeDays = Clock.day(seconds[seconds.length - 1]) - Clock.day(seconds[0]) >= 2;
        return steps > seconds.length
                && steps <= (long) MOST_STEPS_PER_ROW * seconds.length
                && hasThreeDays
                && (step == DAY || Clock.usualStep(seconds) == step);
    }

    private static long weeks(long[] seconds) {
        return Clock.week(seconds[seconds.length - 1]) - Clock.week(seconds[0]);
    }

    private static @Nullable Schedule find(
            long[] seconds,
            long step,
            Attendance attendance,
            boolean showsWeeks,
            boolean allowsStrays,
            boolean shutsWeekend,
            TimeRules rules) {
        Schedule found = new Schedule(seconds, step, attendance.open(showsWeeks, allowsStrays, shutsWeekend));
        if (found.strays().length > MOST_STRAYS * seconds.length) {
            found = new Schedule(seconds, step, attendance.open(showsWeeks, false, shutsWeekend));
        }
        boolean shutsSome = found.perWeek() > 1 && found.perWeek() < found.open.length;
        return shutsSome && !found.isOverruledBy(rules.period()) ? found : null;
    }

    /** A stated period of seven days or of 24 hours asks for the whole calendar, if the rows fill half of it. */
    private boolean isOverruledBy(@Nullable Integer period) {
        long steps = (seconds[seconds.length - 1] - seconds[0]) / step;
        return period != null
                && (period == open.length || (hasTimesOfDay() && period == DAY / step))
                && period != timeline().naturalPeriod()
                && steps < 2L * seconds.length;
    }

    private long perWeek() {
        return IntStream.range(0, open.length).filter(cell -> open[cell]).count();
    }

    private boolean isOpen(long time) {
        return open[Attendance.cell(time, step)];
    }

    private long[] strays() {
        return Arrays.stream(seconds).filter(time -> !isOpen(time)).toArray();
    }

    boolean hasTimesOfDay() {
        return step < DAY;
    }

    private Map<DayOfWeek, List<LocalTime>> times() {
        Map<DayOfWeek, List<LocalTime>> times = new EnumMap<>(DayOfWeek.class);
        long monday = Clock.FIRST_MONDAY + Math.floorMod(seconds[0], step);
        for (long time = monday; time < monday + Step.WEEK; time += step) {
            if (isOpen(time)) {
                LocalDateTime when = Clock.dateTime(time);
                times.computeIfAbsent(when.getDayOfWeek(), day -> new ArrayList<>())
                        .add(when.toLocalTime());
            }
        }
        return times;
    }

    /** Starts at the first row that keeps to it. Opening hours are local, so they have no offset from UTC. */
    public Timeline timeline() {
        LocalDateTime start = Clock.dateTime(
                Arrays.stream(seconds).filter(this::isOpen).findFirst().orElseThrow());
        return hasTimesOfDay()
                ? Step.ofSeconds(step).timeline(start).withOpeningHours(OpeningHours.of(times()))
                : Timeline.businessDays(start.toLocalDate(), times().keySet());
    }

    /** What was found, and what was left out for it. */
    public List<String> notes() {
        long[] strays = strays();
        if (strays.length == 0) {
            return List.of(note());
        }
        String leftOut = noteOnStrays(strays, timeline());
        return hasTimesOfDay() ? List.of(note(), leftOut) : List.of(leftOut);
    }

    String note() {
        Map<DayOfWeek, List<LocalTime>> times = times();
        if (!hasTimesOfDay()) {
            return "no " + join(EnumSet.complementOf(EnumSet.copyOf(times.keySet())), " or ")
                    + " has a value, so the series was read as " + week(times.keySet());
        }
        Map<String, Set<DayOfWeek>> alike = new LinkedHashMap<>();
        times.forEach((day, own) -> alike.computeIfAbsent(stretches(own), key -> EnumSet.noneOf(DayOfWeek.class))
                .add(day));
        OpeningHours hours = OpeningHours.of(times);
        return "the times keep to opening hours: "
                + alike.entrySet().stream()
                        .map(each -> each.getKey() + " " + days(each.getValue()))
                        .collect(Collectors.joining(", and "))
                + "; a "
                + (hours.perDay().isPresent()
                        ? "day is " + Words.count(hours.perDay().getAsInt(), "step")
                        : "week is " + Words.count(hours.perWeek(), "step"))
                + ", and forecasts skip the closed hours";
    }

    private String stretches(List<LocalTime> times) {
        List<String> stretches = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < times.size(); i++) {
            if (i + 1 == times.size() || !times.get(i).plusSeconds(step).equals(times.get(i + 1))) {
                stretches.add(i == first ? times.get(i).toString() : times.get(first) + " to " + times.get(i));
                first = i + 1;
            }
        }
        return stretches.size() > 3 ? times.size() + " times" : String.join(" and ", stretches);
    }

    static String noteOnStrays(long[] strays, Timeline timeline) {
        String first = (strays.length == 1 ? " (" : " (the first is ") + Clock.text(strays[0]) + ")";
        String rows = "left out " + Words.count(strays.length, "row");
        if (Step.of(timeline).hasTimesOfDay()) {
            return rows + " outside the usual times" + first;
        }
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        Arrays.stream(strays).forEach(time -> days.add(Clock.dateTime(time).getDayOfWeek()));
        return rows + " on a " + join(days, " or ") + first + ", since the series is otherwise "
                + week(timeline.daysOfWeek()) + "; --period 7 keeps every day of the week";
    }

    private static String week(Set<DayOfWeek> days) {
        return days.equals(MONDAY_TO_FRIDAY) ? "Monday to Friday" : "a working week of " + days.size() + " days";
    }

    private static String days(Set<DayOfWeek> days) {
        List<DayOfWeek> list = List.copyOf(days);
        DayOfWeek last = list.get(list.size() - 1);
        if (list.size() == DayOfWeek.values().length) {
            return "on every day";
        }
        boolean isRange = list.size() > 2 && last.ordinal() - list.get(0).ordinal() == list.size() - 1;
        return isRange ? "from " + join(EnumSet.of(list.get(0), last), " to ") : "on " + join(days, ", ");
    }

    private static String join(Set<DayOfWeek> days, String joint) {
        return days.stream()
                .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(Collectors.joining(joint));
    }
}
