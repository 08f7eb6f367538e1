package dev.residua.calendar.holidays;

import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.dates.Window;
import dev.residua.calendar.regressors.BuildUp;
import dev.residua.calendar.regressors.DatedEffect;
import dev.residua.calendar.regressors.EventProvider;
import dev.residua.calendar.regressors.Holidays;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A run of high or low days that comes every year.
 *
 * @param festival what the window is counted from; without one, from 1 January
 * @param rising whether it builds up, which only that of a festival may
 */
record Peak(Optional<Festival> festival, int from, int to, boolean rising) {
    /** A longer run is a season, which Fourier terms follow. */
    static final int LONGEST = 42;

    private static final int SHORTEST_RISE = 4;
    private static final int[] STEPS = {-7, -2, -1, 1, 2, 7};
    private static final LocalDate START_OF_COMMON_YEAR = LocalDate.of(2001, 1, 1);

    static Peak of(Festival festival, Window window, boolean rising) {
        return new Peak(Optional.of(festival), window.from(), window.to(), rising);
    }

    static Peak ofDaysOfYear(int from, int length) {
        return new Peak(Optional.empty(), from, from + length - 1, false);
    }

    DatedEffect effect() {
        if (festival.isEmpty()) {
            return EventProvider.yearly(dayOfYear(from), dayOfYear(to));
        }
        Window window = new Window(from, to);
        return rising ? new BuildUp(festival.get(), window) : Holidays.around(festival.get(), window);
    }

    /** Returns the peaks that differ a little from this one, in an end or in shape. */
    List<Peak> variants() {
        List<Peak> variants = new ArrayList<>();
        for (int step : STEPS) {
            variants.add(new Peak(festival, from + step, to, rising));
            variants.add(new Peak(festival, from, to + step, rising));
            variants.add(new Peak(festival, from + step, to + step, rising));
        }
        int third = (to - from + 1) / 3;
        variants.add(new Peak(festival, from, to, !rising));
        variants.add(new Peak(festival, rising ? from + third : from - third, to, !rising));
        return variants.stream().filter(Peak::isAllowed).toList();
    }

    /** Returns what often comes with a peak: the week before it, the lull after it, and a last day of its own. */
    List<Peak> companions() {
        return List.of(flat(from - 7, from - 1), flat(to + 1, to + 7), flat(to + 1, to + 2), flat(to, to)).stream()
                .filter(Peak::isAllowed)
                .toList();
    }

    private Peak flat(int first, int last) {
        return new Peak(festival, first, last, false);
    }

    private boolean isAllowed() {
        int length = to - from + 1;
        if (length < (rising ? SHORTEST_RISE : 1) || length > LONGEST) {
            return false;
        }
        return festival.isPresent() ? -LONGEST <= from && to <= LONGEST : !rising;
    }

    private static MonthDay dayOfYear(int daysFromFirst) {
        return MonthDay.from(START_OF_COMMON_YEAR.plusDays(Math.floorMod(daysFromFirst, 365)));
    }
}
