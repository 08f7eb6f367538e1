package dev.residua.calendar.holidays;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.gls.Evidence;
import dev.residua.calendar.regions.Region;
import dev.residua.core.math.Tails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides whether the country that matches best may be named, and whether one of its subdivisions may. */
final class CountryChoice {
    private static final double LEVEL = 0.05;
    private static final double LEAST_Z = 2.5;
    /** If fewer days than this show no effect, that says little against a country. */
    private static final int FEWEST_DAYS_TO_REFUTE = 5;
    /** A contender has at least this share of the best country's evidence, in the logarithm of p. */
    private static final double CONTENDING_SHARE = 0.6;

    private final HolidayScan scan;
    private final RegionDays country;

    CountryChoice(HolidayScan scan, RegionDays country) {
        this.scan = scan;
        this.country = country;
    }

    boolean mayBeNamed() {
        if (scan.present.stream().anyMatch(country.region::isInSameCountryAs)) {
            return false;
        }
        // What is left beside one country's holidays, around Christmas say, is a holiday in many others.
        if (!scan.present.isEmpty() && !country.mostStandOut(scan.scores)) {
            return false;
        }
        return hasDaysOfItsOwn() && scan.candidates.countries.stream().allMatch(this::standsApartFrom);
    }

    /** Takes a subdivision if its own days off act as the country's do, allowing for how many were tried. */
    Region narrowed() {
        double sign = Math.signum(scan.scores.z(country.all, 1));
        Region best = country.region;
        double largest = 0;
        Set<String> tried = new HashSet<>();
        for (Region subdivision : country.region.subdivisions()) {
            RegionDays days = new RegionDays(subdivision, scan.candidates.grid);
            int[] own = days.beyond(country);
            double z = own.length > 0 && tried.add(Arrays.toString(own)) ? sign * scan.scores.z(own, 2) : 0;
            if (z > largest && subdivision.isComplete() && days.improvesOn(country, scan.scores)) {
                largest = z;
                best = subdivision;
            }
        }
        return largest > 0 && tried.size() * Tails.normal(largest) <= LEVEL ? best : country.region;
    }

    /**
     * Returns the country's days off that have names and act as the rest do. Together they may show an effect that none
     * shows alone.
     */
    List<Festival> namedDaysOff() {
        double sign = Math.signum(scan.scores.z(country.all, 1));
        DayGrid grid = scan.candidates.grid;
        List<Festival> kept = new ArrayList<>();
        for (Festival festival : Festival.values()) {
            int[] days = grid.indices(festival.around(grid, festival.duration()));
            int shared = country.all.length - country.without(days).all.length;
            // Easter's days off have names of their own.
            if (festival != Festival.EASTER && 2 * shared >= days.length && sign * scan.scores.z(days, 1) > LEAST_Z) {
                kept.add(festival);
            }
        }
        return kept;
    }

    /**
     * Christmas and Easter say nothing of the country, so its other days must pay for the search among countries. And any
     * one recurring date is a holiday somewhere, so they must also stand without their strongest, if enough are left.
     */
    private boolean hasDaysOfItsOwn() {
        RegionDays own = country.without(scan.candidates.namedDays);
        int countries = scan.candidates.grid.isCoarse() ? scan.candidates.countries.size() : contenders();
        if (Evidence.bestOf(countries, own.pValue(scan.scores)) > LEVEL) {
            return false;
        }
        RegionDays others = own.withoutStrongest(scan.scores);
        // A week holds a holiday of half the world's countries, so there the others must pay for the search too.
        return scan.candidates.grid.isCoarse()
                ? Evidence.bestOf(countries, others.pValue(scan.scores)) <= LEVEL
                : others.all.length < FEWEST_DAYS_TO_REFUTE || others.pValue(scan.scores) <= LEVEL;
    }

    /** Counts the countries that match nearly as well, of which lucky days could have put any first. */
    private int contenders() {
        double bar = Math.pow(Math.max(country.pValue(scan.scores), Double.MIN_NORMAL), CONTENDING_SHARE);
        return (int) scan.candidates.countries.stream()
                .filter(rival -> rival.pValue(scan.scores) <= bar)
                .count();
    }

    /** The days that a rival lacks must be supported. If it lacks one at most, it must have further days, which did not help it. */
    private boolean standsApartFrom(RegionDays rival) {
        if (rival.region.equals(country.region)) {
            return true;
        }
        RegionDays apart = country.without(rival.all);
        return apart.all.length < 2 ? rival.without(country.all).all.length >= 2 : apart.pValue(scan.scores) <= LEVEL;
    }
}
