package dev.residua.calendar.holidays;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.gls.Evidence;
import dev.residua.calendar.regions.DaysOff;
import dev.residua.calendar.regions.Region;
import dev.residua.core.math.Tails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Where a region's days off fall in a grid, holiday by holiday. No day counts twice. */
final class RegionDays {
    final Region region;
    final int[] all;
    private final int reach;
    private final List<int[]> byHoliday;

    RegionDays(Region region, DayGrid grid) {
        this(region, grid.isCoarse() ? 0 : 1, byHoliday(region, grid));
    }

    private RegionDays(Region region, int reach, List<int[]> byHoliday) {
        this.region = region;
        this.reach = reach;
        this.byHoliday = byHoliday;
        all = byHoliday.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    }

    private static List<int[]> byHoliday(Region region, DayGrid grid) {
        List<int[]> byHoliday = new ArrayList<>();
        DaysOff days = DaysOff.of(region, grid);
        BitSet taken = new BitSet();
        for (String key : days.keys()) {
            int[] own = Arrays.stream(grid.indices(days.takenBy(key)))
                    .filter(day -> !taken.get(day))
                    .toArray();
            if (own.length > 0) {
                Arrays.stream(own).forEach(taken::set);
                byHoliday.add(own);
            }
        }
        return byHoliday;
    }

    /** Takes the better of two tests: that all the holidays act alike, and that each acts in its own way. */
    double pValue(DayScores scores) {
        double alike = Tails.twoSidedNormal(scores.z(all, 2));
        return Evidence.bestOf(2, Math.min(alike, eachOwnWay(scores)));
    }

    /** Leaves out some days, which must be in order. */
    RegionDays without(int[] others) {
        List<int[]> left = byHoliday.stream()
                .map(days -> Arrays.stream(days)
                        .filter(day -> Arrays.binarySearch(others, day) < 0)
                        .toArray())
                .filter(days -> days.length > 0)
                .toList();
        return new RegionDays(region, reach, left);
    }

    RegionDays withoutStrongest(DayScores scores) {
        return without(Collections.max(byHoliday, Comparator.comparingDouble(days -> Math.abs(scores.z(days, 1)))));
    }

    /** Returns whether more than half of the holidays are two standard errors from 0. */
    boolean mostStandOut(DayScores scores) {
        return 2
                        * byHoliday.stream()
                                .filter(days -> Math.abs(scores.z(days, 1)) > 2)
                                .count()
                > byHoliday.size();
    }

    /**
     * Returns whether the further holidays of a subdivision act as its country's do. It takes two, since one alone, such
     * as Good Friday, may be kept anywhere.
     */
    boolean improvesOn(RegionDays country, DayScores scores) {
        double sign = Math.signum(scores.z(country.all, 1));
        long alike = byHoliday.stream()
                .map(days ->
                        Arrays.stream(days).filter(day -> !country.reaches(day)).toArray())
                .filter(days -> sign * scores.z(days, 1) > 1.5)
                .count();
        return alike >= 2 && sign * scores.z(all, 1) > sign * scores.z(country.all, 1);
    }

    /** Returns the days that another region does not reach. */
    int[] beyond(RegionDays other) {
        return Arrays.stream(all).filter(day -> !other.reaches(day)).toArray();
    }

    /** The eve of a holiday, or the day after, is quiet whether or not some state has it off too. */
    private boolean reaches(int day) {
        return IntStream.rangeClosed(day - reach, day + reach).anyMatch(near -> Arrays.binarySearch(all, near) >= 0);
    }

    private double eachOwnWay(DayScores scores) {
        double squares = 0;
        int recurring = 0;
        for (int[] days : byHoliday) {
            double z = scores.z(days, 2);
            squares += z * z;
            recurring += z == 0 ? 0 : 1;
        }
        return recurring == 0 ? 1 : Tails.chiSquared(squares, recurring);
    }
}
