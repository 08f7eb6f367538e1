package dev.residua.bounds;

import dev.residua.core.model.Closure;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * One way to sort the times of a series into places that come back.
 *
 * @param place gives an index its place, so that places next to each other in time are next to each other in order
 * @param name gives an index the name of its place, as {@link Closure} reads it
 * @param words does the same for a sentence
 * @param ofOne how a sentence names one place, with those words in place of {@code %s}
 * @param coarser the ways whose places are each made of several of these, as a weekday is of hours of the week
 */
record Seasons(
        IntUnaryOperator place,
        IntFunction<String> name,
        IntFunction<String> words,
        String ofOne,
        List<Seasons> coarser) {
    private static final int MINUTES_A_DAY = 24 * 60;

    /** Returns the ways that suit a series, those with the fewest places first. */
    static List<Seasons> of(TimeSeries series) {
        List<Seasons> all = new ArrayList<>();
        series.timeline().ifPresent(dates -> all.addAll(ofCalendar(dates, series.length())));
        if (series.period() > 1) {
            all.add(new Seasons(
                    series::season,
                    t -> "season" + (series.season(t) + 1),
                    t -> "season " + (series.season(t) + 1) + dayOfWeekly(series, t),
                    "in %s",
                    List.of()));
        }
        return all;
    }

    /** The number of a weekly season is not that of any calendar's week. */
    private static String dayOfWeekly(TimeSeries series, int index) {
        return series.timeline()
                .filter(dates -> dates.frequency() == Frequency.WEEKLY)
                .map(dates -> " (as on " + series.label(index) + ")")
                .orElse("");
    }

    private static List<Seasons> ofCalendar(Timeline dates, int length) {
        LocalDateTime[] times =
                IntStream.range(0, length).mapToObj(dates::dateTime).toArray(LocalDateTime[]::new);
        Frequency frequency = dates.frequency();
        List<Seasons> all = new ArrayList<>();
        if (frequency.isShorterThan(Frequency.WEEKLY)) {
            all.add(by(
                    times, "EEE", "EEEE", "on %ss", time -> time.getDayOfWeek().getValue()));
        }
        if (frequency.isShorterThan(Frequency.DAILY)) {
            all.add(by(times, "HH:mm", "HH:mm", "at %s", time -> time.get(ChronoField.MINUTE_OF_DAY)));
            Seasons ofWeek = by(
                    times,
                    "EEEHH:mm",
                    "EEEE HH:mm",
                    "on %s",
                    time -> time.getDayOfWeek().getValue() * MINUTES_A_DAY + time.get(ChronoField.MINUTE_OF_DAY));
            all.add(new Seasons(ofWeek.place, ofWeek.name, ofWeek.words, ofWeek.ofOne, List.copyOf(all)));
        }
        if (frequency.isShorterThan(Frequency.QUARTERLY)) {
            all.add(by(times, "MMM", "MMMM", "in %s", LocalDateTime::getMonthValue));
        }
        if (frequency == Frequency.QUARTERLY) {
            all.add(by(times, "'Q'Q", "'Q'Q", "in %s", LocalDateTime::getMonthValue));
        }
        if (frequency.isShorterThan(Frequency.WEEKLY)) {
            all.add(by(times, "MMMd", "d MMMM", "on %s", time -> 31 * time.getMonthValue() + time.getDayOfMonth()));
        }
        return all;
    }

    private static Seasons by(
            LocalDateTime[] times,
            String pattern,
            String longPattern,
            String ofOne,
            ToIntFunction<LocalDateTime> place) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        DateTimeFormatter inWords = DateTimeFormatter.ofPattern(longPattern, Locale.US);
        return new Seasons(
                t -> place.applyAsInt(times[t]),
                t -> format.format(times[t]),
                t -> inWords.format(times[t]),
                ofOne,
                List.of());
    }

    /** Returns the places from that of one index to that of another, with their words. */
    Map.Entry<Closure, String> range(int first, int last) {
        return Map.entry(
                Closure.parse(name.apply(first) + "-" + name.apply(last)),
                first == last
                        ? ofOne.replace("%s", words.apply(first))
                        : "from " + words.apply(first) + " to " + words.apply(last));
    }
}
