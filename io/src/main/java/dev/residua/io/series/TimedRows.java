package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.layout.Covariate;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.time.Axis;
import dev.residua.io.time.DatedTimes;
import dev.residua.io.time.TimeFault;
import dev.residua.io.time.Times;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Lays out rows that are in memory, just as those of a file. */
public final class TimedRows {
    private TimedRows() {}

    public static TimeSeries place(
            List<LocalDateTime> times,
            TimeSeries rows,
            @Nullable TimeSeries model,
            ReadOptions options,
            Consumer<String> notes) {
        int size = rows.length();
        if (times.size() != size || rows.observedCount() == 0) {
            throw new ResiduaException(
                    times.size() == size
                            ? "no row has a value"
                            : times.size() + " times cannot date " + size + " rows");
        }
        double[] seconds = times.stream()
                .mapToDouble(time -> (double) time.toEpochSecond(ZoneOffset.UTC))
                .toArray();
        Times given = new Times(
                seconds, new int[size], false, LongStream.rangeClosed(1, size).toArray(), "");
        Axis axis;
        try {
            axis = DatedTimes.axis(given.of(rows.values(), SeriesBuilder.rules("", options, model)));
        } catch (TimeFault fault) {
            throw new ResiduaException(String.valueOf(fault.getMessage()).replace("line", "row"), fault);
        }
        Grid grid = new Grid(axis, rows.values(), options, null, notes);
        for (String name : rows.covariateNames()) {
            double[] column = rows.covariate(name).orElseThrow();
            if (column.length != size) {
                throw new ResiduaException("the column '" + name + "' needs one value for each row");
            }
            grid.addCovariate(name, column, new Covariate(name, 0, 0, true));
        }
        if (grid.isEmpty()) {
            throw new ResiduaException("the rows cover no whole period");
        }
        return grid.toSeries().withName(rows.name());
    }
}
