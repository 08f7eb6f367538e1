package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.time.TimeFault;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calendar and the end of a batch that is to be filled. An item with three sales shows neither by itself, and
 * one that stopped selling has had zeros since.
 */
final class FrameSearch implements Consumer<PendingSeries> {
    private @Nullable TimeSeries fullest;
    private int mostRows;
    private @Nullable LocalDateTime partPeriod;
    private @Nullable LocalDateTime newest;

    @Override
    public void accept(PendingSeries pending) {
        SeriesBuilder builder = pending.builder(note -> {});
        TimeSeries series;
        try {
            series = builder.build(pending.index(), "", null);
        } catch (TimeFault | ResiduaException toldWhenItIsRead) {
            return;
        }
        Timeline dates = series.timeline().orElse(null);
        if (dates == null) {
            return;
        }
        LocalDateTime end = dates.dateTime(series.length() - 1);
        newest = newest == null || end.isAfter(newest) ? end : newest;
        if (pending.size() > mostRows) {
            mostRows = pending.size();
            fullest = series;
            partPeriod = builder.partPeriod();
        }
    }

    /** The fullest series shows best whether the file stops within its last period. */
    Frame frame() {
        return new Frame(fullest, newest != null && newest.equals(partPeriod) ? newest.minusSeconds(1) : newest);
    }
}
