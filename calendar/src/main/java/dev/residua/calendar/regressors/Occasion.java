package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.Window;
import dev.residua.core.model.Meaning;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;

/**
 * Marked days, under the name that a report gives them.
 *
 * @param whole the name of one run of them, such as "Diwali"
 * @param each the name of a day in such a run, such as "each day of Diwali"
 */
record Occasion(String whole, String each, List<Span> spans) {
    private static final double ROUNDING = 1e-9;

    static Occasion of(String name, List<Span> spans) {
        boolean lastsDays = spans.stream().anyMatch(span -> span.length() > 1);
        return new Occasion(name, lastsDays ? "each day of " + name : name, spans);
    }

    /** Takes a plural name, such as "the last 3 days of a month". */
    static Occasion ofDays(String days, List<Span> spans) {
        return new Occasion(days, "each of " + days, spans);
    }

    static Occasion of(Festival festival, Window window, DayGrid grid) {
        List<Span> spans = festival.around(grid, window);
        return window.equals(festival.duration())
                ? of(festival.title(), spans)
                : around(festival.titleOfItsDate(), window, spans);
    }

    static Occasion around(String holiday, Window window, List<Span> spans) {
        int days = window.to() - window.from() + 1;
        if (days == 1) {
            return of(day(window.from(), holiday), spans);
        }
        if (window.to() == -1 || window.from() == 1) {
            return ofDays("the " + days + " days " + (window.to() == -1 ? "before " : "after ") + holiday, spans);
        }
        if (window.to() == 0 || window.from() == 0) {
            return ofDays("the " + days + " days " + (window.to() == 0 ? "up to " : "from ") + holiday, spans);
        }
        return ofDays("the " + days + " days from " + day(window.from(), holiday), spans);
    }

    /** An effect that grows through a window is stated for its last day, where it is largest. */
    static Occasion rising(Festival festival, Window window, DayGrid grid) {
        Occasion days = around(festival.titleOfItsDate(), window, festival.around(grid, window));
        String last = window.to() <= 0
                ? "the peak of the " + (window.to() - window.from() + 1) + "-day build-up to " + festival.title()
                : "the last of " + days.whole;
        return new Occasion(days.whole, last, days.spans);
    }

    private static String day(int offset, String holiday) {
        if (offset == 0) {
            return holiday;
        }
        int days = Math.abs(offset);
        return "the " + (days == 1 ? "" : ordinal(days) + " ") + (offset < 0 ? "day before " : "day after ") + holiday;
    }

    private static String ordinal(int number) {
        int lastDigit = number / 10 % 10 == 1 ? 0 : number % 10;
        return number
                + switch (lastDigit) {
                    case 1 -> "st";
                    case 2 -> "nd";
                    case 3 -> "rd";
                    default -> "th";
                };
    }

    /** A week or a month may hold only a share of the run. The effect is then stated for the largest share. */
    Meaning meaning(DayGrid grid, double[] column) {
        boolean isEverWhole = Arrays.stream(column).anyMatch(share -> Math.abs(share - 1) < ROUNDING);
        double stated = isEverWhole ? 1 : Arrays.stream(column).max().orElse(0);
        String name = each;
        if (grid.isCoarse()) {
            String period = period(grid.timeline());
            if (isEverWhole) {
                name = "a " + period + " with " + whole;
            } else {
                name = "the " + period + (stated < 1 ? " with the largest part of " : " that most often has ") + whole;
            }
        }
        return Meaning.occasion(name, t -> stated > 0 && Math.abs(column[t] - stated) < ROUNDING);
    }

    private static String period(Timeline dates) {
        if (dates.step() > 1 || dates.retailCalendar().isPresent()) {
            return "period";
        }
        return switch (dates.frequency()) {
            case YEARLY -> "year";
            case QUARTERLY -> "quarter";
            case MONTHLY -> "month";
            default -> "week";
        };
    }
}
