package dev.residua.calendar.holidays;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.Window;
import dev.residua.calendar.regions.DaysOff;
import dev.residua.calendar.regions.Region;
import dev.residua.calendar.regressors.DatedEffect;
import dev.residua.calendar.regressors.DayOfMonthProvider;
import dev.residua.calendar.regressors.EventProvider;
import dev.residua.calendar.regressors.Holidays;
import dev.residua.calendar.regressors.MonthEndProvider;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The calendar rules that are tried on a grid of dates. They are worked out once, for all replicates and refits. */
final class Candidates {
    private static final LoadingCache<DayGrid, Candidates> KNOWN =
            CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(32).build(CacheLoader.from(Candidates::new));

    /** From the Thursday before Carnival to Corpus Christi. */
    private static final Window AROUND_EASTER = new Window(-52, 60);

    private static final List<Window> NEARBY_DAYS =
            List.of(Window.of(-2), Window.of(-1), Window.of(0), Window.of(1), Window.of(2));
    private static final List<Window> NEARBY_WEEKS = List.of(Window.of(-7), Window.of(7));
    /** A festival must have moved through its range before it can be told from the seasons. */
    private static final int FEWEST_DAYS_FOR_FESTIVALS = 2 * 365;

    private static final int FEWEST_DAYS_FOR_WEEKS_OF_YEAR = 3 * 364;

    final DayGrid grid;
    /** Months have none, since a holiday on a fixed date is part of their seasons. */
    final List<RegionDays> countries;

    final List<Marked> dates;
    /** The festivals and other days that have a name, but for the month of Ramadan. */
    final List<Marked> named;
    /** The observations in which those fall, and the days next to them. They tell no country from another. */
    final int[] namedDays;

    final Windows festivals;
    final Windows weeksOfYear;
    private final Map<Region, List<Marked>> parts = new ConcurrentHashMap<>();

    private Candidates(DayGrid grid) {
        this.grid = grid;
        countries = DayGrid.isMonthlyOrLonger(grid.timeline())
                ? List.of()
                : Region.completeCountries().stream()
                        .map(country -> new RegionDays(country, grid))
                        .filter(days -> days.all.length >= DayScores.FEWEST_DAYS)
                        .toList();
        dates = grid.isCoarse() ? List.of() : marked(recurringDates(), DayScores.FEWEST_DAYS);
        List<DatedEffect> withNames = Arrays.stream(Festival.values())
                .filter(festival -> festival != Festival.RAMADAN && !countries.isEmpty())
                .map(festival -> Holidays.around(festival, festival.duration()))
                .toList();
        named = grid.isCoarse() ? List.of() : marked(withNames, 2);
        namedDays = grid.indices(withNames.stream()
                .flatMap(effect -> effect.spans(grid).stream())
                .map(span -> grid.isCoarse() ? span : new Span(span.first() - 1, span.last() + 1))
                .toList());
        long days = grid.day(grid.length()) - grid.day(0);
        festivals = days < FEWEST_DAYS_FOR_FESTIVALS ? Windows.NONE : Windows.aroundFestivals(grid);
        boolean weekly = grid.isCoarse() && !DayGrid.isMonthlyOrLonger(grid.timeline());
        weeksOfYear = weekly && days >= FEWEST_DAYS_FOR_WEEKS_OF_YEAR ? Windows.throughTheYear(grid) : Windows.NONE;
    }

    static Candidates of(DayGrid grid) {
        return KNOWN.getUnchecked(grid);
    }

    /** Returns the ways in which a region's single holidays, and the days near them, may differ from the rest. */
    List<Marked> partsOf(Region region) {
        return parts.computeIfAbsent(region, key -> {
            List<DatedEffect> effects = new ArrayList<>(List.of(Holidays.weekend(region)));
            if (!grid.isCoarse()) {
                effects.addAll(List.of(Holidays.before(region), Holidays.after(region)));
            }
            for (String holiday : DaysOff.of(region, grid).keys()) {
                effects.add(Holidays.one(region, holiday));
                for (Window window : grid.isCoarse() ? NEARBY_WEEKS : NEARBY_DAYS) {
                    effects.add(Holidays.around(region, holiday, window));
                }
            }
            return marked(effects, 2);
        });
    }

    private List<DatedEffect> recurringDates() {
        List<DatedEffect> effects = new ArrayList<>();
        for (int days = 1; days <= 3; days++) {
            effects.addAll(List.of(MonthEndProvider.of(days, false), MonthEndProvider.of(days, true)));
        }
        IntStream.rangeClosed(1, 31).forEach(day -> effects.add(DayOfMonthProvider.of(Window.of(day))));
        if (grid.day(grid.length()) - grid.day(0) < FEWEST_DAYS_FOR_FESTIVALS) {
            return effects;
        }
        for (Month month : Month.values()) {
            for (int day = 1; day <= month.maxLength(); day++) {
                effects.add(EventProvider.yearly(MonthDay.of(month, day)));
            }
            for (DayOfWeek weekday : DayOfWeek.values()) {
                IntStream.of(1, 2, 3, 4, -1).forEach(week -> effects.add(EventProvider.yearly(month, weekday, week)));
            }
        }
        IntStream.rangeClosed(AROUND_EASTER.from(), AROUND_EASTER.to())
                .forEach(day -> effects.add(Holidays.around(Festival.EASTER, Window.of(day))));
        return effects;
    }

    /** Rules that mark the same days count once, under the first name. */
    private List<Marked> marked(List<DatedEffect> effects, int fewest) {
        Set<String> seen = new HashSet<>();
        return effects.stream()
                .map(effect -> new Marked(effect, grid.indices(effect.spans(grid))))
                .filter(each -> each.days.length >= fewest && seen.add(Arrays.toString(each.days)))
                .toList();
    }

    /** A rule, and the days of the grid that it marks. */
    @SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
    record Marked(DatedEffect effect, int[] days) {}
}
