package dev.residua.spark;

import dev.residua.core.ResiduaException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import org.apache.spark.sql.Row;

/** One row of {@link InputColumns#select}, without its keys. */
final class Observation {
    /** Rows of one time go by their values, so that no sum depends on the order in which they arrived. */
    static final Comparator<Observation> IN_ORDER = Comparator.comparingLong(Observation::time)
            .thenComparing((one, other) -> Arrays.compare(one.values, other.values));

    private final long time;
    private final double[] values;

    Observation(Row row, int keyCount) {
        if (row.isNullAt(keyCount)) {
            throw new ResiduaException("a row has no time");
        }
        time = row.get(keyCount) instanceof LocalDateTime date
                ? date.toEpochSecond(ZoneOffset.UTC)
                : row.getLong(keyCount);
        int first = keyCount + 1;
        values = new double[row.size() - first];
        Arrays.setAll(values, j -> row.isNullAt(first + j) ? Double.NaN : row.getDouble(first + j));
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
