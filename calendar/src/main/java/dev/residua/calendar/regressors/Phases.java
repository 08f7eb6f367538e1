package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.Cycle;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;

/** Puts the parts of a cycle into words, such as "on Fridays" or "in late December". */
final class Phases {
    private static final double ROUNDING = 1e-9;
    private static final int MONTHS = 12;
    private static final List<String> THIRDS_OF_MONTH = List.of("in early ", "in mid-", "in late ");

    private Phases() {}

    static List<Meaning> of(Cycle cycle, TimeSeries series) {
        double length = cycle.length(series);
        if (Math.abs(length - series.period()) < ROUNDING) {
            return Regressor.seasonal().meanings(series);
        }
        if (!cycle.needsDates()) {
            return List.of(ofLength(length, series));
        }
        Timeline dates = series.timeline().orElseThrow();
        return List.of(Meaning.cycle(cycle.name(), t -> words(cycle, length, dates.dateTime(t))));
    }

    private static String words(Cycle cycle, double length, LocalDateTime time) {
        if (cycle.equals(Cycle.DAY)) {
            return "at " + time.toLocalTime();
        }
        if (cycle.equals(Cycle.WEEK)) {
            return "on " + word(time.getDayOfWeek()) + "s";
        }
        if (cycle.equals(Cycle.MONTH)) {
            return "on day " + time.getDayOfMonth() + " of the month";
        }
        String third = THIRDS_OF_MONTH.get(Math.min(2, (time.getDayOfMonth() - 1) / 10));
        return (length > MONTHS + ROUNDING ? third : "in ") + word(time.getMonth());
    }

    /** Such a cycle has no names for its parts, so each is called by its date in the latest turn. */
    private static Meaning ofLength(double length, TimeSeries series) {
        int last = series.length() - 1;
        String repeats = " and every " + Numbers.format(length) + " observations before";
        return Meaning.cycle(Numbers.format(length) + "-step cycle", t -> {
            int latest = last - (int) ((last - t) % length);
            return (series.timeline().isPresent() ? "around " : "around observation ") + series.label(latest) + repeats;
        });
    }

    static String word(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
