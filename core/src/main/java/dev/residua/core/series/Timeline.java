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
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Evenly spaced dates from a start, without an end. Times of day may have one offset from UTC, but no time zone.
 * Immutable.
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

    private final Frequency frequency;
    private final LocalDateTime start;
    private final int step;
    private final WorkingWeek week;
    private final @Nullable ZoneOffset offset;

    private Timeline(
            Frequency frequency, LocalDateTime start, int step, WorkingWeek week, @Nullable ZoneOffset offset) {
        this.week = week;
        this.offset = offset;
        this.frequency = frequency;
        this.start = start;
        this.step = step;
    }

    /**
     * Returns the timeline whose index 0 is the year, quarter, month, day or instant that holds {@code start}.
     *
     * @throws ResiduaException if business days start at a weekend
     */
    public static Timeline of(Frequency frequency, LocalDateTime start) {
        if (frequency == Frequency.BUSINESS_DAILY && !WorkingWeek.MONDAY_TO_FRIDAY.has(start.getDayOfWeek())) {
            throw new ResiduaException("business days cannot start on " + start.toLocalDate() + ", a weekend day");
        }
        WorkingWeek week = frequency == Frequency.BUSINESS_DAILY ? WorkingWeek.MONDAY_TO_FRIDAY : WorkingWeek.EVERY_DAY;
        return new Timeline(frequency, floor(frequency, start), 1, week, null);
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
        return new Timeline(Frequency.BUSINESS_DAILY, start.atStartOfDay(), 1, WorkingWeek.of(workingDays), null);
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
        return new Timeline(frequency, start, step, week, offset);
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
        return new Timeline(frequency, start, step, week, offset);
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
     * Returns the days of the week that the timeline runs through: all seven, unless it has business days.
     *
     * @since 1.1
     */
    public Set<DayOfWeek> daysOfWeek() {
        return week.asSet();
    }

    /** Returns the calendar unit. */
    public Frequency frequency() {
        return frequency;
    }

    /** Returns the number of units between observations. */
    public int step() {
        return step;
    }

    /** Returns the number of observations in the usual seasonal cycle, or 1 where the step does not divide it. */
    public int naturalPeriod() {
        int cycle = frequency == Frequency.BUSINESS_DAILY ? week.length() : frequency.cycle();
        return cycle % step == 0 ? cycle / step : 1;
    }

    /** Returns when the observation at {@code index} begins. */
    public LocalDateTime dateTime(int index) {
        long units = (long) index * step;
        return switch (frequency) {
            case YEARLY -> start.plusYears(units);
            case QUARTERLY -> start.plusMonths(3 * units);
            case MONTHLY -> start.plusMonths(units);
            case WEEKLY -> start.plusWeeks(units);
            case DAILY -> start.plusDays(units);
            case BUSINESS_DAILY -> week.plus(start, units);
            case HOURLY -> start.plusHours(units);
            case MINUTELY -> start.plusMinutes(units);
            case SECONDLY -> start.plusSeconds(units);
        };
    }

    /** Returns the date at {@code index} in the form that its {@link Frequency} states. */
    public String label(int index) {
        LocalDateTime time = dateTime(index);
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
            LocalDateTime wanted = floor(frequency, parse(label));
            long units = unitsSinceOrigin(wanted) - unitsSinceOrigin(start);
            return Math.abs(units) <= FARTHEST_UNITS
                            && dateTime((int) (units / step)).equals(wanted)
                    ? OptionalInt.of((int) (units / step))
                    : OptionalInt.empty();
        } catch (DateTimeException notADate) {
            return OptionalInt.empty();
        }
    }

    /**
     * Returns the number of steps from Monday 1 January of the year 1 to the observation at {@code index}. It follows
     * from the date alone, so it gives a cycle the same phase in every window of a series.
     *
     * @since 1.1
     */
    public long ordinal(int index) {
        return Math.floorDiv(unitsSinceOrigin(start), step) + index;
    }

    private long unitsSinceOrigin(LocalDateTime time) {
        long months = 12L * (time.getYear() - 1) + time.getMonthValue() - 1;
        long seconds = time.toEpochSecond(ZoneOffset.UTC) - ORIGIN_SECOND;
        long days = Math.floorDiv(seconds, SECONDS_A_DAY);
        return switch (frequency) {
            case YEARLY -> time.getYear() - 1L;
            case QUARTERLY -> Math.floorDiv(months, 3);
            case MONTHLY -> months;
            case WEEKLY -> Math.floorDiv(days, 7);
            case DAILY -> days;
            case BUSINESS_DAILY -> week.length() * Math.floorDiv(days, 7) + week.daysBefore(time.getDayOfWeek());
            case HOURLY -> Math.floorDiv(seconds, 3600);
            case MINUTELY -> Math.floorDiv(seconds, 60);
            case SECONDLY -> seconds;
        };
    }

    Timeline from(int index) {
        return new Timeline(frequency, dateTime(index), step, week, offset);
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
        if (frequency.isShorterThan(stated)) {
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
                        && week.equals(that.week)
                        && Objects.equals(offset, that.offset));
    }

    @Override
    public int hashCode() {
        return 31 * start.hashCode() + frequency.ordinal();
    }

    @Override
    public String toString() {
        return frequency.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " from " + label(0);
    }
}
