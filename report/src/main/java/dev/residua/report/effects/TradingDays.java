package dev.residua.report.effects;

import dev.residua.core.series.Timeline;
import dev.residua.report.document.Words;
import dev.residua.report.effects.Effect.Topic;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The sentences for the calendar effects of months and quarters: trading days, leap years and Easter. */
record TradingDays(Reading reading) {
    /** The column of {@code td1} gains 1 for the weekday, and 5/2 for the weekend day that it replaces. */
    private static final double WEEKDAY_FOR_WEEKEND_DAY = 3.5;

    List<Effect> effects() {
        List<Effect> effects = new ArrayList<>();
        for (Term term : reading.terms()) {
            List<Effect> own = switch (term.kind()) {
                case TRADING_DAY -> term.coefficients().size() == 1 ? List.of(weekdays(term)) : eachDay(term);
                case LEAP_YEAR -> List.of(leapYear(term));
                case EASTER -> List.of(easter(term));
                default -> List.of();
            };
            own.forEach(effect -> effects.add(effect.from(List.of(term))));
        }
        return effects;
    }

    private Effect weekdays(Term term) {
        return effect(
                reading.contrast().plus(term.regressor().name(), WEEKDAY_FOR_WEEKEND_DAY),
                "trading days",
                "a " + period(),
                " for each weekday that it has in place of a weekend day");
    }

    /** The seven effects sum to zero, so each compares its day with the average one. */
    private List<Effect> eachDay(Term term) {
        List<Effect> days = new ArrayList<>();
        boolean mayBeChance = true;
        for (DayOfWeek day : DayOfWeek.values()) {
            Contrast contrast = reading.contrast();
            if (day == DayOfWeek.SUNDAY) {
                term.coefficients().forEach(name -> contrast.plus(name, -1));
            } else {
                contrast.plus(term.coefficients().get(day.getValue() - 1), 1);
            }
            mayBeChance &= contrast.estimate().mayBeChanceAmong(DayOfWeek.values().length);
            String extra = "an extra " + Words.capitalised(Words.of(day));
            days.add(effect(contrast, extra, "a " + period(), " with " + extra + " than with an average day"));
        }
        days.sort(Comparator.comparingDouble(day -> -day.size().value()));
        if (mayBeChance) {
            Effect highest = days.get(0);
            String sentence = "The effect of trading days cannot be told from chance. The highest day is "
                    + highest.size().amount() + " above average.";
            return List.of(Effect.unclear(Topic.CALENDAR, sentence, highest.size(), highest.weight()));
        }
        for (int i = 1; i < days.size() - 1; i++) {
            days.set(i, days.get(i).asDetail());
        }
        return days;
    }

    private Effect leapYear(Term term) {
        Contrast contrast = reading.contrast().plus(term.regressor().name(), 1);
        if (reading.series().timeline().flatMap(Timeline::retailCalendar).isPresent()) {
            return effect(contrast, "a 53rd week", "a period", " if it holds a 53rd week");
        }
        return effect(contrast, "a leap year", period().equals("month") ? "February" : "Q1", " in a leap year");
    }

    private Effect easter(Term term) {
        String name = term.regressor().name();
        int days = Integer.parseInt(name.substring(name.indexOf('[') + 1, name.length() - 1));
        String before = (days == 1 ? "the day" : "the " + days + " days") + " before Easter";
        return effect(reading.contrast().plus(name, 1), before, "a " + period(), " if it holds " + before);
    }

    private Effect effect(Contrast contrast, String cause, String subject, String condition) {
        Estimate estimate = contrast.estimate();
        Size size = reading.scale().change(estimate);
        String sentence = subject + " is " + size.higherOrLower() + condition + size.interval() + ".";
        return Effect.of(Topic.CALENDAR, estimate, size, "the effect of " + cause, sentence);
    }

    private String period() {
        String step = reading.dates().step();
        return step.equals("step") ? "period" : step;
    }
}
