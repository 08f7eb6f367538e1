package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.Window;
import dev.residua.calendar.regions.DaysOff;
import dev.residua.calendar.regions.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Names the days that a region's holiday regressors mark. */
record RegionOccasions(Region region, DayGrid grid) {
    private static final Pattern TAKES_ARTICLE =
            Pattern.compile("United |Netherlands|Philippines|Bahamas|Islands|Republic|Territory|Exchange|Isle ");

    List<Occasion> all() {
        return grid.isCoarse() ? List.of(day()) : List.of(day(), before(), after());
    }

    Occasion day() {
        return Occasion.of(anyHoliday(), days().onWorkingDays());
    }

    Occasion before() {
        return Occasion.of("the working day before " + anyHoliday(), days().before());
    }

    Occasion after() {
        return Occasion.of("the working day after " + anyHoliday(), days().after());
    }

    Occasion weekend() {
        return Occasion.of(anyHoliday() + " that falls at a weekend", days().atWeekends());
    }

    /** A day off in place of the holiday is named apart, since other regressors mark only the date itself. */
    List<Occasion> one(String key) {
        String name = region.nameOf(key, grid.years());
        List<Span> moved = days().inPlaceOf(key);
        List<Span> own = new ArrayList<>(days().takenBy(key));
        own.removeAll(moved);
        return List.of(Occasion.of(name, own), Occasion.of("a day off in place of " + name, moved));
    }

    List<Occasion> around(String key, Window window) {
        return List.of(Occasion.around(region.nameOf(key, grid.years()), window, days().around(key, window)));
    }

    private String anyHoliday() {
        String place = region.title().replaceFirst("^(United States|United Kingdom) of .*", "$1");
        return "a public holiday in " + (TAKES_ARTICLE.matcher(place).find() ? "the " : "") + place;
    }

    private DaysOff days() {
        return DaysOff.of(region, grid);
    }
}
