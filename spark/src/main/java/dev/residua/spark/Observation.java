package dev.residua.spark;

import dev.residua.core.ResiduaException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** One row of {@link InputColumns#select}, without its keys. */
final class Observation {
    /** Rows of one time go by their values, so that no sum depends on the order in which they arrived. */
    static final Comparator<Observation> IN_ORDER = Comparator.comparingLong(Observation::time)
            .thenComparing((one, other) -> Arrays.compare(one.values, other.values));

    private final long time;
    private final long localTime;
    private final boolean instant;
    private final double[] values;

    Observation(Row row, int keyCount) {
        Object cell = row.get(keyCount);
        instant = cell instanceof Row;
        time = seconds(cell instanceof Row readings ? readings.get(0) : cell);
        localTime = cell instanceof Row readings ? seconds(readings.get(1)) : time;
        int first = keyCount + 1;
        values = new double[row.size() - first];
        Arrays.setAll(values, j -> row.isNullAt(first + j) ? Double.NaN : row.getDouble(first + j));
    }

    private Observation(long time, double[] values) {
        this.time = time;
        this.values = values;
        localTime = time;
        instant = false;
    }

    private static long seconds(@Nullable Object time) {
        if (time == null) {
            throw new ResiduaException("a row has no time");
        }
        return time instanceof LocalDateTime date ? date.toEpochSecond(ZoneOffset.UTC) : (Long) time;
    }

    /** Whether the day of this row depends on a time zone. */
    boolean isInstant() {
        return instant;
    }

    /** Returns the row with the time that the clock of the Spark session showed. */
    Observation onLocalClock() {
        return new Observation(localTime, values);
    }

    boolean isAtMidnight() {
        return time % Duration.ofDays(1).toSeconds() == 0;
    }

    /** Returns a count, or seconds since 1970. */
    long time() {
        return time;
    }

    /** Returns the observation for column 0, and after it the regressors. */
    double value(int column) {
        return values[column];
    }
}
