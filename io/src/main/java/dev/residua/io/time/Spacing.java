package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Infers the timeline of distinct times that are on one clock. */
final class Spacing {
    private static final int WEEK = 7;
    /** The fewest days between monthly dates: dates moved to business days can be closer than 28. */
    private static final int SHORTEST_MONTH = 25;
    /** Fewer rows than this may be a whole number of weeks or quarters apart by chance. */
    private static final int FEWEST_TELLING_ROWS = 8;
    /** Scattered times of day show their grid only if it is as round as this, in seconds. */
    private static final int ROUND_STEP = 300;

    private final Times times;
    private final TimeRules rules;
    private final int[] order;
    private final long[] seconds;

    private Spacing(Times times) {
        this.times = times;
        rules = times.rules;
        order = times.order();
        seconds = times.seconds(order);
    }

    static Axis axis(Times times) {
        Spacing spacing = new Spacing(times);
        spacing.requireDistinct();
        Axis own;
        try {
            own = spacing.own();
        } catch (TimeFault uneven) {
            Axis followed = spacing.followed();
            if (followed == null) {
                throw uneven;
            }
            return followed;
        }
        // A batch that is filled may still hold a complete series of another frequency.
        boolean isSettled = times.rules.isOfModel(own.timeline)
                || (times.rules.fills()
                        && own.length() == spacing.order.length
                        && own.length() >= FEWEST_TELLING_ROWS
                        && !spacing.hasUnitOfModel(own));
        Axis followed = isSettled ? null : spacing.followed();
        return followed == null ? own : followed;
    }

    private boolean hasUnitOfModel(Axis own) {
        Timeline calendar = rules.calendar();
        return calendar != null && own.timeline != null && Step.of(calendar).isAsLongAs(Step.of(own.timeline));
    }

    private void requireDistinct() {
        for (int i = 1; i < seconds.length; i++) {
            if (seconds[i] == seconds[i - 1]) {
                throw times.repeated(order[i - 1], order[i], Clock.text(seconds[i]));
            }
        }
    }

    private Axis own() {
        Step stated = rules.step();
        if (stated != null && stated.count() > 1 && !stated.hasTimesOfDay()) {
            return on(timeline(stated), rules.fills());
        }
        if (!rules.fills()) {
            return inferred();
        }
        try {
            Axis axis = inferred();
            if (stated == null || (axis.timeline != null && stated.isAsLongAs(Step.of(axis.timeline)))) {
                return axis;
            }
        } catch (TimeFault tooSparse) {
            return on(timeline(stated == null ? scatteredStep(tooSparse) : stated), true);
        }
        return on(timeline(stated), true);
    }

    /** The step of times that skip most of their grid. */
    private Step scatteredStep(TimeFault otherwise) {
        long[] days = Clock.map(seconds, Clock::day);
        long step = Clock.commonStep(seconds);
        if (Clock.shortestStep(days) == 0) {
            if (step % ROUND_STEP != 0 && step != Clock.usualStep(seconds)) {
                throw otherwise;
            }
            return Step.ofSeconds(step);
        }
        boolean isTelling = days.length >= FEWEST_TELLING_ROWS;
        boolean isMonthly =
                Arrays.stream(days).map(Spacing::dayOfMonth).distinct().count() == 1
                        || Arrays.stream(days).allMatch(day -> dayOfMonth(day + 1) == 1);
        if (isMonthly) {
            long months = Clock.commonStep(Clock.map(seconds, Clock::month));
            return Step.ofMonths(months % 12 == 0 ? 12 : months % 3 == 0 && isTelling ? 3 : 1);
        }
        return Step.ofSeconds(isTelling && Clock.commonStep(days) % WEEK == 0 ? Step.WEEK : DAY);
    }

    private static long dayOfMonth(long day) {
        return LocalDate.ofEpochDay(day).getDayOfMonth();
    }

    private Axis inferred() {
        if (seconds.length == 1) {
            Axis axis = new Axis(times, order, new long[1], null, false);
            axis.onlyDay = seconds[0] % DAY == 0 ? timeline(Step.ofSeconds(DAY)) : null;
            return axis;
        }
        Drift eves = Drift.ofMidnights(seconds);
        if (eves != null) {
            return new Spacing(times.with(order, eves.snapped()))
                    .inferred()
                    .noting("the times at 23:00 were read as the next day's midnight, since a shift for summer time"
                            + " explains them");
        }
        long[] days = Clock.map(seconds, Clock::day);
        if (Clock.shortestStep(days) == 0) {
            Drift drift = Drift.find(seconds);
            return drift == null
                    ? scheduled(Clock.commonStep(seconds))
                    : new Spacing(times.with(order, drift.snapped())).inferred().noting(drift.note());
        }
        long step = Clock.commonStep(days);
        if (Clock.shortestStep(days) >= SHORTEST_MONTH && (step != 4 * WEEK || days.length == 2)) {
            long[] months = Clock.map(seconds, Clock::month);
            Timeline retail = step % WEEK == 0 ? RetailPeriods.find(days, months, rules.title()) : null;
            if (retail != null) {
                return on(retail, false).noting(RetailPeriods.note(retail, days));
            }
            if (Clock.shortestStep(months) > 0) {
                return regular(Step.ofMonths(Clock.commonStep(months)), months, Clock.commonStep(months));
            }
        }
        if (step > 1) {
            return regular(Step.ofSeconds(step * DAY), days, step);
        }
        long[] weeks = weeks(days);
        // The 1st, 11th and 21st of each month never share a week either.
        boolean isWeekApart = days.length < FEWEST_TELLING_ROWS || Clock.usualStep(days) <= WEEK + 1;
        if (Clock.shortestStep(weeks) > 0 && days.length > 2 && isWeekApart) {
            return regular(Step.ofSeconds(Step.WEEK), weeks, 1)
                    .noting("the dates fall on varying weekdays, one in each week; they were taken as weekly");
        }
        return scheduled(DAY);
    }

    /** Counts weeks from Monday, or from Thursday if a holiday moves a date between Sunday and Monday. */
    private long[] weeks(long[] days) {
        long[] weeks = Clock.map(seconds, Clock::week);
        boolean mayBeMoved = days.length >= FEWEST_TELLING_ROWS && Clock.usualStep(days) == WEEK;
        return Clock.shortestStep(weeks) == 0 && mayBeMoved
                ? Clock.map(seconds, time -> Clock.week(time - 3L * DAY))
                : weeks;
    }

    /** Lays out days or times of day, without those at which the series is shut. */
    private Axis scheduled(long step) {
        long[] ticks = step == DAY ? Clock.map(seconds, time -> Clock.day(time) * DAY) : seconds;
        Schedule schedule = Schedule.ofRows(ticks, step, rules);
        if (schedule == null) {
            return regular(Step.ofSeconds(step), ticks, step);
        }
        Axis axis = on(schedule.timeline(), false);
        return schedule.hasTimesOfDay() ? axis.noting(schedule.note()) : axis;
    }

    private Axis regular(Step step, long[] ticks, long ticksPerStep) {
        if (step.count() > Integer.MAX_VALUE) {
            throw Axis.unevenlySpaced(times, order[0], order[1]);
        }
        return new Axis(
                times, order, Clock.map(ticks, tick -> (tick - ticks[0]) / ticksPerStep), timeline(step), false);
    }

    private Timeline timeline(Step step) {
        Timeline timeline = step.timeline(Clock.dateTime(seconds[0]));
        return times.hasOffsets && step.hasTimesOfDay()
                ? timeline.withOffset(ZoneOffset.ofTotalSeconds(times.offsets[order[0]]))
                : timeline;
    }

    private OptionalInt[] places(Timeline calendar) {
        return Arrays.stream(seconds)
                .mapToObj(time -> calendar.indexAt(Clock.dateTime(time)))
                .toArray(OptionalInt[]::new);
    }

    /** Lays the rows on a calendar, and leaves out those at times that it lacks. */
    private Axis on(Timeline calendar, boolean maySkipMost) {
        OptionalInt[] places = places(calendar);
        int[] kept = IntStream.range(0, order.length)
                .filter(i -> places[i].isPresent())
                .toArray();
        if (kept.length == 0 || (rules.fills() && kept.length < order.length)) {
            throw Axis.unevenlySpaced(times, order[0], order[order.length - 1]);
        }
        int first = places[kept[0]].getAsInt();
        Axis axis = new Axis(
                times,
                Arrays.stream(kept).map(i -> order[i]).toArray(),
                Arrays.stream(kept)
                        .mapToLong(i -> (long) places[i].getAsInt() - first)
                        .toArray(),
                calendar.from(first),
                maySkipMost);
        long[] strays = IntStream.range(0, order.length)
                .filter(i -> places[i].isEmpty() && !times.blank.get(order[i]))
                .mapToLong(i -> seconds[i])
                .toArray();
        return strays.length == 0 ? axis : axis.noting(Schedule.noteOnStrays(strays, calendar));
    }

    /** The rows on the model's calendar, or null if there is none or they do not keep to it. */
    private @Nullable Axis followed() {
        Timeline calendar = rules.calendar();
        if (calendar == null) {
            return null;
        }
        Step step = Step.of(calendar);
        if (rules.step() != null && !rules.step().isAsLongAs(step)) {
            return null;
        }
        if (!step.hasTimesOfDay()) {
            boolean needsModel = rules.fills()
                    || calendar.retailCalendar().isPresent()
                    || calendar.frequency().isShorterThan(Frequency.WEEKLY);
            return needsModel ? fittedTo(calendar) : null;
        }
        if (times.hasOffsets != calendar.offset().isPresent()) {
            return null;
        }
        Times local = calendar.offset()
                .map(offset -> times.atOffset(offset.getTotalSeconds()))
                .orElse(times);
        Drift drift = Drift.around(local.seconds(order), step.seconds(), Clock.seconds(calendar.dateTime(0)));
        Axis axis = new Spacing(drift == null ? local : local.with(order, drift.snapped())).fittedTo(calendar);
        return axis == null || drift == null ? axis : axis.noting(drift.note());
    }

    private @Nullable Axis fittedTo(Timeline calendar) {
        long[] places = Arrays.stream(places(calendar))
                .flatMapToInt(OptionalInt::stream)
                .asLongStream()
                .toArray();
        long shortest = Clock.shortestStep(places);
        boolean hasItsStep = shortest == 1 || (shortest > 0 && (places.length <= 2 || rules.fills()));
        if (!hasItsStep || order.length - places.length > Math.max(1, Schedule.MOST_STRAYS * order.length)) {
            return null;
        }
        try {
            Axis axis = on(calendar, rules.fills());
            return calendar.retailCalendar().isEmpty() || RetailPeriods.fits(calendar, Clock.map(seconds, Clock::day))
                    ? axis
                    : null;
        } catch (TimeFault uneven) {
            return null;
        }
    }
}
