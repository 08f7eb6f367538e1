package dev.residua.report.effects;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.report.document.Words;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;

/** The dates and lengths of time of a series, as a sentence has them. */
record Dates(TimeSeries series) {
    private static final int MONTHS = 12;

    /** Returns such as "February 1983", "18 March 2020" or "observation 29". */
    String name(int index) {
        Timeline dates = series.timeline().orElse(null);
        if (dates == null) {
            return "observation " + (index + 1);
        }
        LocalDateTime time = dates.dateTime(index);
        String month = Words.capitalised(Words.of(time.getMonth())) + " " + time.getYear();
        String day = time.getDayOfMonth() + " " + month;
        if (dates.retailCalendar().isPresent()) {
            return "the period of " + day;
        }
        return switch (dates.frequency()) {
            case YEARLY -> Integer.toString(time.getYear());
            case QUARTERLY -> "Q" + time.get(IsoFields.QUARTER_OF_YEAR) + " " + time.getYear();
            case MONTHLY -> month;
            case WEEKLY -> "the week of " + day;
            case DAILY, BUSINESS_DAILY -> day;
            case HOURLY, MINUTELY, SECONDLY -> time.toLocalTime() + " on " + day;
        };
    }

    /** Returns the name after "in", "on" or "at". */
    String when(int index) {
        String preposition = series.timeline()
                .map(dates -> switch (dates.frequency()) {
                    case YEARLY, QUARTERLY, MONTHLY, WEEKLY -> "in ";
                    case DAILY, BUSINESS_DAILY -> "on ";
                    case HOURLY, MINUTELY, SECONDLY -> "at ";
                })
                .orElse("at ");
        return preposition + name(index);
    }

    /** Returns what one observation is called, such as "month". */
    String step() {
        return series.timeline()
                .filter(dates -> dates.step() == 1 && dates.retailCalendar().isEmpty())
                .map(dates -> noun(dates.frequency()))
                .orElse("step");
    }

    /**
     * Returns the longest of a year, a week and a day that the series holds twice, or else one observation. A stretch
     * of so many observations must hold it once, so that a few weeks' growth is not blown up to a year's.
     */
    Span unitOfGrowth(int stretch) {
        for (ChronoUnit unit : List.of(ChronoUnit.YEARS, ChronoUnit.WEEKS, ChronoUnit.DAYS)) {
            Optional<Span> span = span(unit)
                    .filter(each -> each.steps >= 1 && 2 * each.steps <= series.length() && each.steps <= stretch);
            if (span.isPresent()) {
                return span.get();
            }
        }
        return new Span(step(), 1);
    }

    private Optional<Span> span(ChronoUnit unit) {
        String noun = unit == ChronoUnit.YEARS ? "year" : unit == ChronoUnit.WEEKS ? "week" : "day";
        return series.timeline().map(dates -> {
            double seconds = Duration.between(dates.dateTime(0), dates.dateTime(series.length()))
                    .toSeconds();
            double steps = series.length() * (double) unit.getDuration().toSeconds() / seconds;
            // Months differ in length, but a year still has exactly twelve.
            boolean isWhole = steps < MONTHS + 1 && Math.abs(steps / Math.rint(steps) - 1) < 0.01;
            return new Span(noun, isWhole ? Math.rint(steps) : steps);
        });
    }

    private static String noun(Frequency frequency) {
        return switch (frequency) {
            case YEARLY -> "year";
            case QUARTERLY -> "quarter";
            case MONTHLY -> "month";
            case WEEKLY -> "week";
            case DAILY -> "day";
            case BUSINESS_DAILY -> "working day";
            case HOURLY -> "hour";
            case MINUTELY -> "minute";
            case SECONDLY -> "second";
        };
    }

    /** A length of time, and the number of observations in it. */
    record Span(String noun, double steps) {
        /** Returns such as " a year". */
        String each() {
            return (noun.equals("hour") ? " an " : " a ") + noun;
        }
    }
}
