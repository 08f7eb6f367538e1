package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How often each step of the week has a row, and so at which of them a series is shut. A stretch is shut if it is empty,
 * or nearly so, too often for the chance of a gap elsewhere to explain it.
 */
final class Attendance {
    private static final int DAYS = 7;
    /** A step that has a row at most this often, beside the fullest step, has only strays. */
    private static final double RARE = 0.2;
    /** A step that has a row at least this often is a regular one. */
    private static final double REGULAR = 0.6;
    /** Rows in three of the last four weeks are a new habit, however rare before. */
    private static final int LAST_WEEKS = 0b1111;

    /** The chance that is run of taking gaps for a day of rest, which five weeks must be able to show. */
    private static final double RISK_OF_DAYS = 0.02;
    /** The same for hours. Real nights are so long that they pass any such limit. */
    private static final double RISK_OF_HOURS = 0.0001;

    private final int perDay;
    private final int[] rows;
    private final int[] turns;
    private final int[] latest;
    private final double fullest;

    /** Takes rising times that are whole steps apart, and a step that divides the day. */
    Attendance(long[] seconds, long step) {
        perDay = (int) (DAY / step);
        rows = new int[DAYS * perDay];
        turns = new int[rows.length];
        latest = new int[rows.length];
        int next = 0;
        for (long time = seconds[0]; next < seconds.length; time += step) {
            int cell = cell(time, step);
            int present = time == seconds[next] ? 1 : 0;
            rows[cell] += present;
            turns[cell]++;
            latest[cell] = (latest[cell] << 1 | present) & LAST_WEEKS;
            next += present;
        }
        fullest = IntStream.range(0, rows.length).mapToDouble(this::share).max().orElseThrow();
    }

    /** The number of a time's step within the week. */
    static int cell(long time, long step) {
        return (int) (Math.floorMod(time - Clock.FIRST_MONDAY, Step.WEEK) / step);
    }

    private double share(int cell) {
        return rows[cell] / Math.max(1.0, turns[cell]);
    }

    /** The number of times that Saturday or Sunday has passed, if neither ever has a row; otherwise 0. */
    int emptyWeekendDays() {
        int saturday = 5 * perDay;
        boolean isEmpty = Arrays.stream(rows, saturday, rows.length).allMatch(count -> count == 0);
        return isEmpty ? turns[saturday] + turns[saturday + perDay] : 0;
    }

    /**
     * Returns whether each step of the week is open.
     *
     * @param showsWeeks whether there are enough weeks to tell the days apart
     * @param allowsStrays whether a step with a few rows may be shut
     * @param shutsWeekend whether Saturday and Sunday are shut in any case
     */
    boolean[] open(boolean showsWeeks, boolean allowsStrays, boolean shutsWeekend) {
        IntPredicate isQuiet = cell -> rows[cell] == 0 || (allowsStrays && hasOnlyStrays(cell));
        boolean[] quietDay = each(DAYS, day -> ofDay(day).allMatch(isQuiet));
        boolean[] quietTime = each(perDay, time -> atTime(time).allMatch(isQuiet) && !isNewHabit(time));
        IntPredicate isBusy = cell -> !quietDay[cell / perDay] && !quietTime[cell % perDay];
        double busyTurns = sum(turns, isBusy);
        double logMiss = Math.log((busyTurns - sum(rows, isBusy) + 1) / (busyTurns + 2));
        IntToDoubleFunction logChance =
                cell -> (turns[cell] - rows[cell]) * logMiss + rows[cell] * Math.log(Math.max(1, turns[cell]));

        boolean[] shutDay = unlikelyRuns(
                each(DAYS, day -> showsWeeks && quietDay[day]),
                day -> ofDay(day)
                        .filter(cell -> !quietTime[cell % perDay])
                        .mapToDouble(logChance)
                        .sum());
        shutDay[DAYS - 2] |= shutsWeekend;
        shutDay[DAYS - 1] |= shutsWeekend;
        IntPredicate onBusyDay = cell -> !quietDay[cell / perDay];
        boolean[] shutTime = unlikelyRuns(
                each(
                        perDay,
                        time -> quietTime[time]
                                && atTime(time)
                                                .filter(onBusyDay)
                                                .map(cell -> turns[cell])
                                                .sum()
                                        >= 2),
                time -> atTime(time).filter(onBusyDay).mapToDouble(logChance).sum());
        IntPredicate isShut = cell -> shutDay[cell / perDay] || shutTime[cell % perDay];

        // What is left are the hours that only some of the days keep, such as the afternoon beside a short Saturday.
        boolean[] regularTime = each(perDay, time -> atTime(time).anyMatch(cell -> share(cell) >= REGULAR * fullest));
        boolean[] shutCell = unlikelyRuns(
                each(
                        rows.length,
                        cell -> showsWeeks && !isShut.test(cell) && isQuiet.test(cell) && regularTime[cell % perDay]),
                logChance);
        return each(rows.length, cell -> !isShut.test(cell) && !shutCell[cell]);
    }

    private boolean hasOnlyStrays(int cell) {
        boolean isRare = share(cell) <= RARE * fullest || (rows[cell] == 1 && turns[cell] >= 4);
        return isRare && Integer.bitCount(latest[cell]) < 3;
    }

    /** A time of day comes round daily, so three days of the last week show a change sooner than three weeks do. */
    private boolean isNewHabit(int time) {
        return atTime(time).map(cell -> latest[cell] & 1).sum() >= 3;
    }

    /** Keeps the runs of candidates, going round the end, that are unlikely to come about anywhere by chance. */
    private static boolean[] unlikelyRuns(boolean[] candidates, IntToDoubleFunction logChance) {
        int size = candidates.length;
        double risk = size == DAYS ? RISK_OF_DAYS : RISK_OF_HOURS;
        boolean[] kept = new boolean[size];
        for (int first = 0; first < size; first++) {
            if (candidates[first] && !candidates[(first + size - 1) % size]) {
                int[] run = IntStream.iterate(first, i -> candidates[i], i -> (i + 1) % size)
                        .toArray();
                boolean isUnlikely = Arrays.stream(run).mapToDouble(logChance).sum() < Math.log(risk / size);
                Arrays.stream(run).forEach(i -> kept[i] = isUnlikely);
            }
        }
        return kept;
    }

    private IntStream ofDay(int day) {
        return IntStream.range(day * perDay, (day + 1) * perDay);
    }

    private IntStream atTime(int time) {
        return IntStream.range(0, DAYS).map(day -> day * perDay + time);
    }

    private static double sum(int[] counts, IntPredicate cells) {
        return IntStream.range(0, counts.length)
                .filter(cells)
                .mapToDouble(cell -> counts[cell])
                .sum();
    }

    private static boolean[] each(int size, IntPredicate test) {
        boolean[] results = new boolean[size];
        for (int i = 0; i < size; i++) {
            results[i] = test.test(i);
        }
        return results;
    }
}
