package dev.residua.io.time;

import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a series' times besides the times themselves.
 *
 * @param title that of the column, or of the last of several, in lower case
 * @param merges whether rows may share a time
 * @param step the frequency that was stated
 * @param fills whether the times without a row get values, and so may be any number
 * @param period the seasonal period that was stated
 * @param model a series whose calendar the rows keep to if they can, such as that of a saved model
 */
public record TimeRules(
        String title,
        boolean merges,
        @Nullable Step step,
        boolean fills,
        @Nullable Integer period,
        @Nullable TimeSeries model) {
    static final TimeRules NONE = new TimeRules("", false, null, false, null, null);

    @Nullable
    Timeline calendar() {
        return model == null ? null : model.timeline().orElse(null);
    }

    /** Whether a timeline is the model's calendar from some other start. */
    public boolean isOfModel(@Nullable Timeline timeline) {
        Timeline calendar = calendar();
        return calendar != null
                && timeline != null
                && calendar.indexAt(timeline.dateTime(0)).stream()
                        .anyMatch(first -> calendar.from(first).equals(timeline));
    }
}
