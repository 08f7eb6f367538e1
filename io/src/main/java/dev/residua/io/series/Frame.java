package dev.residua.io.series;

import dev.residua.core.series.TimeSeries;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What a series takes from outside its own rows.
 *
 * @param model a series whose calendar it keeps to if it can: a saved model's, or the fullest of a batch that is filled
 * @param end the start of the newest period that the whole file covers, up to which the series is filled
 */
record Frame(@Nullable TimeSeries model, @Nullable LocalDateTime end) {
    static final Frame NONE = new Frame(null, null);
}
