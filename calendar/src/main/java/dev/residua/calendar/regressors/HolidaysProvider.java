package dev.residua.calendar.regressors;

import com.google.common.base.Splitter;
import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.dates.Window;
import dev.residua.calendar.regions.Region;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads {@code holidays[REGION]}, {@code holidays[REGION:PART]}, {@code [REGION:HOLIDAY:WINDOW]} and {@code [FESTIVAL:WINDOW:rising]}. */
public final class HolidaysProvider implements RegressorProvider {
    /** The years in which the name of a holiday is looked for, the likeliest first. */
    private static final int LATEST_YEAR = 2030;

    private static final int EARLIEST_YEAR = 1900;

    /** Creates the provider. */
    public HolidaysProvider() {}

    @Override
    public String keyword() {
        return Holidays.KEYWORD;
    }

    @Override
    public String description() {
        return "holidays[US]: public holidays; also [AU-VIC], [US:thanksgiving:1], [christmas], [diwali:-10..0:rising]";
    }

    @Override
    public Regressor parse(String arguments) {
        List<String> parts = Splitter.on(':').splitToList(arguments);
        if (parts.get(0).contains("+")) {
            return Holidays.together(Splitter.on('+')
                    .splitToStream(arguments)
                    .map(HolidaysProvider::festival)
                    .toList());
        }
        Optional<Festival> festival = Festival.named(parts.get(0));
        if (festival.isPresent() && parts.size() == 3 && parts.get(2).equals(BuildUp.SHAPE)) {
            return new BuildUp(festival.get(), window(parts.get(1)));
        }
        if (parts.size() > (festival.isPresent() ? 2 : 3)) {
            throw new ResiduaException("cannot read holidays[" + arguments
                    + "]: write it like holidays[US], holidays[US:thanksgiving:1], holidays[christmas:-14..-1] or"
                    + " holidays[diwali:-10..0:rising]");
        }
        if (festival.isPresent()) {
            return Holidays.around(
                    festival.get(), parts.size() == 1 ? festival.get().duration() : window(parts.get(1)));
        }
        Region region = Region.of(parts.get(0));
        if (parts.size() == 3) {
            return Holidays.around(region, known(region, parts.get(1)), window(parts.get(2)));
        }
        return parts.size() == 1 ? Holidays.all(region) : part(region, parts.get(1));
    }

    private static Festival festival(String key) {
        return Festival.named(key)
                .orElseThrow(() -> new ResiduaException("cannot join '" + key + "' to other holidays: only named days,"
                        + " without a window, can be joined by +. They are " + Festival.keys()));
    }

    private static Regressor part(Region region, String name) {
        return switch (name) {
            case "day" -> Holidays.day(region);
            case "before" -> Holidays.before(region);
            case "after" -> Holidays.after(region);
            case "weekend" -> Holidays.weekend(region);
            default -> Holidays.one(region, known(region, name));
        };
    }

    private static String known(Region region, String key) {
        Set<String> keys = new LinkedHashSet<>();
        for (int year = LATEST_YEAR; year >= EARLIEST_YEAR; year--) {
            region.holidays(year).forEach(holiday -> keys.add(holiday.key()));
            if (keys.contains(key)
                    || region.otherDays(year).stream().anyMatch(day -> day.key().equals(key))) {
                return key;
            }
        }
        throw new ResiduaException(region + " has no holiday '" + key + "'. It has " + String.join(", ", keys)
                + "; without a window, day, before, after and weekend stand for all of them");
    }

    private static Window window(String text) {
        return Window.parse(text)
                .orElseThrow(() -> new ResiduaException("cannot read the window '" + text + "' of a holiday: write"
                        + " days from its date, at most " + Window.REACH + " either way, like 1 or -7..-1"));
    }
}
