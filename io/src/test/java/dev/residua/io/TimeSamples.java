package dev.residua.io;

import dev.residua.core.series.TimeSeries;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Files whose rows are at given times, and hold their own numbers from 10 on. */
final class TimeSamples {
    static final LocalDateTime MONDAY = LocalDateTime.of(2024, 1, 1, 0, 0);

    private TimeSamples() {}

    static List<LocalDateTime> every(int minutes, int days, Predicate<LocalDateTime> isOpen) {
        return IntStream.range(0, days * 1440 / minutes)
                .mapToObj(i -> MONDAY.plusMinutes((long) i * minutes))
                .filter(isOpen)
                .toList();
    }

    static boolean isWeekday(LocalDateTime time) {
        return time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
    }

    static boolean between(LocalDateTime time, int firstHour, int lastHour) {
        return time.getHour() >= firstHour && time.getHour() <= lastHour;
    }

    static String file(List<?> times) {
        return file("date", times);
    }

    static String file(String title, List<?> times) {
        return title + ",x\n" + Reading.lines(times.size(), i -> times.get(i) + "," + (10 + i));
    }

    static double[] numbers(int count) {
        return IntStream.range(10, 10 + count).asDoubleStream().toArray();
    }

    static String next(TimeSeries series) {
        return series.label(series.length());
    }
}
