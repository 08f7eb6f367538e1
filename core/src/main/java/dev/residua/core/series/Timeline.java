package dev.residua.core.series;

import dev.residua.core.ResiduaException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Evenly spaced dates from a start, without an end. They may skip days of rest and shut hours, or follow a retail
 * calendar. Times of day may have one offset from UTC, but no time zone. Immutable.
 *
 * @since 1.0
 */
public final class Timeline {
    private static final Pattern YEAR_AND_PART = Pattern.compile("(\\d{4})(?:-?[Qq]([1-4])|-(\\d{1,2}))?");
    private static final Pattern EARLY_YEAR = Pattern.compile("\\d{1,3}");
    private static final Pattern WITH_OFFSET = Pattern.compile(".*T.*[Z+-].*");
    private static final int FARTHEST_UNITS = 1 << 30;
    private static final int SECONDS_A_DAY = 86_400;
    private static final long ORIGIN_SECOND = LocalDate.of(1, 1, 1).toEpochDay() * SECONDS_A_DAY;

    private static final int LONGEST_PERIOD = 10_000;
    private static final Set<DayOfWeek> EVERY_DAY = Collections.unmodifiableSet(EnumSet.allOf(DayOfWeek.class));

    private final Frequency frequency;
    private final LocalDateTime start;
    private final int step;
    /** Of business days too, each of which is one observation at midnight. */
    private final @Nullable OpeningHours hours;

    private final @Nullable RetailCalendar retail;
    private final @Nullable ZoneOffset offset;

    private Timeline(
            Frequency frequency,
            LocalDateTime start,
            int step,
            @Nullable OpeningHours hours,
            @Nullable RetailCalendar retail,
            @Nullable ZoneOffset offset) {
        this.frequency = frequency;
        this.start = start;
        this.step = step;
        this.hours = hours;
        this.retail = retail;
        this.offset = offset;
    }

    /**
     * Returns the timeline whose index 0 is the year, quarter, month, day or instant that holds {@code start}.
     *
     * @throws ResiduaException if business days start at a weekend
     */
    public static Timeline of(Frequency frequency, LocalDateTime start) {
        if (frequency != Frequency.BUSINESS_DAILY) {
            return new Timeline(frequency, floor(frequency, start), 1, null, null, null);
        }
        Set<DayOfWeek> weekdays = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        if (!weekdays.contains(start.getDayOfWeek())) {
            throw new ResiduaException("business days cannot start on " + start.toLocalDate() + ", a weekend day");
        }
        return businessDays(start.toLocalDate(), weekdays);
    }

    /**
     * Returns the timeline of business days for any working week, such as Sunday to Thursday.
     *
     * @throws ResiduaException unless the start is one of the working days
     * @since 1.1
     */
    public static Timeline businessDays(LocalDate start, Set<DayOfWeek> workingDays) {
        if (!workingDays.contains(start.getDayOfWeek())) {
            throw new ResiduaException("business days cannot start on " + start + ", which is not a working day");
        }
        return new Timeline(
                Frequency.BUSINESS_DAILY, start.atStartOfDay(), 1, OpeningHours.wholeDays(workingDays), null, null);
    }

    /**
     * Returns the timeline of a retail calendar whose index 0 is the period that holds {@code start}. Its frequency is
     * quarterly if the year has four periods, and otherwise monthly. Its labels are days.
     *
     * @since 1.2.0
     */
    public static Timeline retail(RetailCalendar calendar, LocalDate start) {
        Frequency frequency = calendar.weeks().size() == 4 ? Frequency.QUARTERLY : Frequency.MONTHLY;
        return new Timeline(
                frequency, calendar.start(calendar.periodOf(start)).atStartOfDay(), 1, null, calendar, null);
    }

    /** Returns the monthly timeline that starts in the given month, 1 to 12. */
    public static Timeline monthly(int year, int month) {
        return of(Frequency.MONTHLY, LocalDate.of(year, month, 1).atStartOfDay());
    }

    /** Returns the quarterly timeline that starts in the given quarter, 1 to 4. */
    public static Timeline quarterly(int year, int quarter) {
        return of(Frequency.QUARTERLY, LocalDate.of(year, 3 * quarter, 1).atStartOfDay());
    }

    /** Returns a timeline with {@code step} units between observations, such as 30 minutes. */
    public Timeline withStep(int step) {
        if (step < 1) {
            throw new ResiduaException("the step between dates must be at least 1, not " + step);
        }
        if (step != this.step && (retail != null || openingHours().isPresent())) {
            throw new ResiduaException("the step of retail periods or of opening hours cannot be changed");
        }
        return new Timeline(frequency, start, step, hours, retail, offset);
    }

    /**
     * Returns this timeline with observations only in these hours. The last of one day is then followed by the first of
     * the next day that is open. The step remains the time between observations while it is open.
     *
     * @throws ResiduaException unless the unit is an hour or less, and the start is one of the times
     * @since 1.2.0
     */
    public Timeline withOpeningHours(OpeningHours hours) {
        if (!frequency.isShorterThan(Frequency.DAILY)) {
            throw new ResiduaException("only times of day can have opening hours, and these dates are " + this);
        }
        if (!hours.has(start)) {
            throw new ResiduaException("the times cannot start at " + start + ", which is outside the opening hours");
        }
        return new Timeline(frequency, start, step, hours, null, offset);
    }

    /**
     * Returns the opening hours, if times of day skip any.
     *
     * @since 1.2.0
     */
    public Optional<OpeningHours> openingHours() {
        return frequency == Frequency.BUSINESS_DAILY ? Optional.empty() : Optional.ofNullable(hours);
    }

    /**
     * Returns the retail calendar, if the dates follow one.
     *
     * @since 1.2.0
     */
    public Optional<RetailCalendar> retailCalendar() {
        return Optional.ofNullable(retail);
    }

    /**
     * Returns this timeline with its clock stated to be at an offset from UTC, which the labels then show.
     *
     * @throws ResiduaException unless the unit is an hour or less
     * @since 1.1
     */
    public Timeline withOffset(ZoneOffset offset) {
        if (!frequency.isShorterThan(Frequency.DAILY)) {
            throw new ResiduaException("only times of day can have an offset from UTC, and these dates are " + this);
        }
        return new Timeline(frequency, start, step, hours, retail, offset);
    }

    /**
     * Returns the clock's offset from UTC, if it is known.
     *
     * @since 1.1
     */
    public Optional<ZoneOffset> offset() {
        return Optional.ofNullable(offset);
    }

    /**
     * Returns the days of the week that the timeline runs through: all seven, unless it has business days or opening
     * hours.
     *
     * @since 1.1
     */
    public Set<DayOfWeek> daysOfWeek() {
        return hours == null ? EVERY_DAY : hours.days();
    }

    /** Returns the calendar unit. */
    public Frequency frequency() {
        return frequency;
    }

    /** Returns the number of units between observations. */
    public int step() {
        return step;
    }

    /**
     * Returns the number of observations in the usual seasonal cycle, or 1 where the step does not divide it. For times of
     * day that cycle is the day, or the week if the opening hours differ between days. For seconds it is the minute, if a
     * day has more than 10,000 of them.
     */
    public int naturalPeriod() {
        if (retail != null) {
            return retail.weeks().size();
        }
        if (hours != null && frequency != Frequency.BUSINESS_DAILY) {
            int round = hours.perDay().orElse(hours.perWeek());
            return round <= LONGEST_PERIOD ? round : 1;
        }
        boolean spansDay = frequency == Frequency.SECONDLY && SECONDS_A_DAY / step <= LONGEST_PERIOD;
        int cycle = hours != null ? hours.perWeek() : spansDay ? SECONDS_A_DAY : frequency.cycle();
        return cycle % step == 0 ? cycle / step : 1;
    }

    /** Opening hours count their own times as units, whatever the step between them. */
    private int unitsPerStep() {
        return hours == null || frequency == Frequency.BUSINESS_DAILY ? step : 1;
    }

    /** Returns when the observation at {@code index} begins. */
    public LocalDateTime dateTime(int index) {
        long units = (long) index * unitsPerStep();
        if (hours != null) {
            return hours.time(hours.countBefore(start) + units);
        }
        if (retail != null) {
            return retail.start(retail.periodOf(start.toLocalDate()) + units).atStartOfDay();
        }
        return switch (frequency) {
            case YEARLY -> start.plusYears(units);
            case QUARTERLY -> start.plusMonths(3 * units);
            case MONTHLY -> start.plusMonths(units);
            case WEEKLY -> start.plusWeeks(units);
            case DAILY, BUSINESS_DAILY -> start.plusDays(units);
            case HOURLY -> start.plusHours(units);
            case MINUTELY -> start.plusMinutes(units);
            case SECONDLY -> start.plusSeconds(units);
        };
    }

    /** Returns the time that the label at {@code index} shows. */
    LocalDateTime labelled(int index) {
        return retail != null && retail.labelsLastDays() ? dateTime(index + 1).minusDays(1) : dateTime(index);
    }

    /** Returns the date at {@code index} in the form that its {@link Frequency} states, or that of a retail period. */
    public String label(int index) {
        LocalDateTime time = labelled(index);
        if (retail != null) {
            return time.toLocalDate().toString();
        }
        return switch (frequency) {
            case YEARLY -> Integer.toString(time.getYear());
            case QUARTERLY -> time.getYear() + "-Q" + (time.getMonthValue() + 2) / 3;
            case MONTHLY -> YearMonth.from(time).toString();
            case WEEKLY, DAILY, BUSINESS_DAILY -> time.toLocalDate().toString();
            case HOURLY, MINUTELY, SECONDLY -> offset == null ? time.toString() : time.toString() + offset;
        };
    }

    /** Returns the index that has this label, or nothing if it is no date of the timeline. */
    public OptionalInt indexOf(String label) {
        OptionalInt index = signedIndexOf(label);
        return index.orElse(-1) < 0 ? OptionalInt.empty() : index;
    }

    /** As {@link #indexOf}, but a date before the start has a negative index. */
    OptionalInt signedIndexOf(String label) {
        try {
            return indexAt(parse(label));
        } catch (DateTimeException notADate) {
            return OptionalInt.empty();
        }
    }

    /**
     * Returns the index of the observation that begins at a time, which is negative before the start, or nothing if none
     * does. Any time of a day stands for that day, and any day for its month, quarter, year or retail period.
     *
     * @since 1.2.0
     */
    public OptionalInt indexAt(LocalDateTime time) {
        LocalDateTime wanted = retail == null ? floor(frequency, time) : time;
        long units = unitsSinceOrigin(wanted) - unitsSinceOrigin(start);
        if (Math.abs(units) > FARTHEST_UNITS) {
            return OptionalInt.empty();
        }
        int index = (int) (units / unitsPerStep());
        return retail != null || dateTime(index).equals(wanted) ? OptionalInt.of(index) : OptionalInt.empty();
    }

    /**
     * Returns the number of steps from Monday 1 January of the year 1 to the observation at {@code index}. It follows
     * from the date alone, so it gives a cycle the same phase in every window of a series.
     *
     * @since 1.1
     */
    public long ordinal(int index) {
        return Math.floorDiv(unitsSinceOrigin(start), unitsPerStep()) + index;
    }

    private long unitsSinceOrigin(LocalDateTime time) {
        if (hours != null) {
            return hours.countBefore(time);
        }
        if (retail != null) {
            return retail.periodOf(time.toLocalDate());
        }
        long months = 12L * (time.getYear() - 1) + time.getMonthValue() - 1;
        long seconds = time.toEpochSecond(ZoneOffset.UTC) - ORIGIN_SECOND;
        long days = Math.floorDiv(seconds, SECONDS_A_DAY);
        return switch (frequency) {
            case YEARLY -> time.getYear() - 1L;
            case QUARTERLY -> Math.floorDiv(months, 3);
            case MONTHLY -> months;
            case WEEKLY -> Math.floorDiv(days, 7);
            case DAILY, BUSINESS_DAILY -> days;
            case HOURLY -> Math.floorDiv(seconds, 3600);
            case MINUTELY -> Math.floorDiv(seconds, 60);
            case SECONDLY -> seconds;
        };
    }

    /**
     * Returns the same dates with index 0 at what is now {@code index}, which may be negative.
     *
     * @since 1.2.0
     */
    public Timeline from(int index) {
        return new Timeline(frequency, dateTime(index), step, hours, retail, offset);
    }

    private LocalDateTime parse(String label) {
        // A year before 1000 looks like a position, so it counts as a year only from the start on.
        if (frequency == Frequency.YEARLY
                && EARLY_YEAR.matcher(label).matches()
                && Integer.parseInt(label) >= start.getYear()) {
            return LocalDate.of(Integer.parseInt(label), 1, 1).atStartOfDay();
        }
        if (offset != null && WITH_OFFSET.matcher(label).matches()) {
            return OffsetDateTime.parse(label).withOffsetSameInstant(offset).toLocalDateTime();
        }
        Matcher parts = YEAR_AND_PART.matcher(label);
        if (!parts.matches()) {
            return label.contains("T")
                    ? LocalDateTime.parse(label)
                    : LocalDate.parse(label).atStartOfDay();
        }
        String quarter = parts.group(2);
        String month = parts.group(3);
        Frequency stated = quarter != null ? Frequency.QUARTERLY : month != null ? Frequency.MONTHLY : Frequency.YEARLY;
        if (frequency.isShorterThan(stated) || retail != null) {
            throw new DateTimeException(label + " spans several observations");
        }
        int first = quarter != null ? 3 * Integer.parseInt(quarter) - 2 : month != null ? Integer.parseInt(month) : 1;
        return LocalDate.of(Integer.parseInt(parts.group(1)), first, 1).atStartOfDay();
    }

    private static LocalDateTime floor(Frequency frequency, LocalDateTime time) {
        LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
        return switch (frequency) {
            case YEARLY -> day.withDayOfYear(1);
            case QUARTERLY -> day.withDayOfMonth(1).withMonth((time.getMonthValue() - 1) / 3 * 3 + 1);
            case MONTHLY -> day.withDayOfMonth(1);
            case WEEKLY, DAILY, BUSINESS_DAILY -> day;
            case HOURLY, MINUTELY, SECONDLY -> time;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Timeline that
                        && frequency == that.frequency
                        && start.equals(that.start)
                        && step == that.step
                        && Objects.equals(hours, that.hours)
                        && Objects.equals(retail, that.retail)
                        && Objects.equals(offset, that.offset));
    }

    @Override
    public int hashCode() {
        return 31 * start.hashCode() + frequency.ordinal();
    }

    @Override
    public String toString() {
        String kind = retail != null
                ? retail.toString()
                : frequency.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return kind + " from " + label(0)
                + openingHours().map(open -> ", " + open).orElse("");
    }
}
