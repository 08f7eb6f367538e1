package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.Cycle;
import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.Window;
import dev.residua.calendar.regions.DaysOff;
import dev.residua.calendar.regions.Region;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * {@code holidays[US]} and its parts. Which columns there are never depends on the span of the series, so one effect
 * serves all of a region's days off, those that the series has not yet met included. A single holiday's regressor beside
 * it says how that one differs.
 */
public final class Holidays extends DatedEffect {
    static final String KEYWORD = "holidays";

    /** Within a day off, the morning and evening peaks move; two harmonics can follow that. */
    private static final int PROFILE_HARMONICS = 2;

    private final Region region;
    private final boolean isDaysOff;
    private final boolean withNeighbours;

    private Holidays(
            Region region,
            String part,
            Function<DaysOff, List<Span>> rule,
            Function<RegionOccasions, List<Occasion>> names) {
        super(
                KEYWORD,
                region + (part.isEmpty() ? "" : ":" + part),
                grid -> rule.apply(DaysOff.of(region, grid)),
                grid -> names.apply(new RegionOccasions(region, grid)));
        this.region = region;
        withNeighbours = part.isEmpty();
        isDaysOff = withNeighbours || part.equals("day");
    }

    /** The days off, and the working days before and after them. */
    public static Holidays all(Region region) {
        return new Holidays(region, "", DaysOff::onWorkingDays, RegionOccasions::all);
    }

    public static Holidays day(Region region) {
        return new Holidays(region, "day", DaysOff::onWorkingDays, names -> List.of(names.day()));
    }

    public static Holidays before(Region region) {
        return new Holidays(region, "before", DaysOff::before, names -> List.of(names.before()));
    }

    public static Holidays after(Region region) {
        return new Holidays(region, "after", DaysOff::after, names -> List.of(names.after()));
    }

    public static Holidays weekend(Region region) {
        return new Holidays(region, "weekend", DaysOff::atWeekends, names -> List.of(names.weekend()));
    }

    public static Holidays one(Region region, String key) {
        return new Holidays(region, key, days -> days.takenBy(key), names -> names.one(key));
    }

    public static Holidays around(Region region, String key, Window window) {
        return new Holidays(
                region, key + ":" + window, days -> days.around(key, window), names -> names.around(key, window));
    }

    public static DatedEffect around(Festival festival, Window window) {
        String arguments = festival.key() + (window.equals(festival.duration()) ? "" : ":" + window);
        return new DatedEffect(
                KEYWORD,
                arguments,
                grid -> festival.around(grid, window),
                grid -> List.of(Occasion.of(festival, window, grid)));
    }

    /** Returns one effect for the own days of several festivals, as in {@code holidays[good-friday+christmas]}. */
    public static DatedEffect together(List<Festival> festivals) {
        return new DatedEffect(
                KEYWORD,
                festivals.stream().map(Festival::key).collect(Collectors.joining("+")),
                grid -> festivals.stream()
                        .flatMap(festival -> festival.around(grid, festival.duration()).stream())
                        .distinct()
                        .toList(),
                grid -> festivals.stream()
                        .map(festival -> Occasion.of(festival, festival.duration(), grid))
                        .toList());
    }

    /** Returns the regions whose holidays a model has. */
    public static List<Region> regionsIn(ModelSpec spec) {
        return spec.regressors().stream()
                .filter(Holidays.class::isInstance)
                .map(each -> ((Holidays) each).region)
                .distinct()
                .toList();
    }

    @Override
    public List<String> warnings(TimeSeries series) {
        return region.warnings(
                dates(series).dateTime(0).getYear(),
                dates(series).dateTime(series.length()).getYear());
    }

    @Override
    public List<String> coefficientNames(TimeSeries series) {
        List<String> names = new ArrayList<>(List.of(name()));
        profile(series)
                .ifPresent(profile -> profile.coefficientNames(series)
                        .forEach(wave ->
                                names.add(name() + wave.substring(profile.name().length()))));
        if (hasNeighbours(series)) {
            names.addAll(List.of(name() + ".before", name() + ".after"));
        }
        return names;
    }

    @Override
    public double[][] columns(TimeSeries series, int length) {
        DayGrid grid = DayGrid.of(dates(series), length);
        double[] marked = grid.column(spans(grid));
        List<double[]> columns = new ArrayList<>(List.of(marked));
        profile(series).stream()
                .flatMap(profile -> profile.columnsByHarmonic(series, length).values().stream())
                .flatMap(List::stream)
                .forEach(wave -> {
                    Arrays.setAll(wave, t -> wave[t] * marked[t]);
                    columns.add(wave);
                });
        if (hasNeighbours(series)) {
            DaysOff days = DaysOff.of(region, grid);
            columns.addAll(List.of(grid.column(days.before()), grid.column(days.after())));
        }
        return columns.toArray(double[][]::new);
    }

    /** In a week or a month, the neighbours mostly fall in the same observation as their holiday. */
    private boolean hasNeighbours(TimeSeries series) {
        return withNeighbours && !DayGrid.isCoarse(dates(series));
    }

    private Optional<Fourier> profile(TimeSeries series) {
        int harmonics = isDaysOff && DayGrid.hasTimesOfDay(dates(series))
                ? (int) Math.min(PROFILE_HARMONICS, Cycle.DAY.length(series) / 2)
                : 0;
        return harmonics == 0 ? Optional.empty() : Optional.of(new Fourier(Cycle.DAY, harmonics));
    }
}
