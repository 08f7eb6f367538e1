package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.Roles;
import dev.residua.io.time.TimeFault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One series of a file, not yet laid on its time axis. That step may fail, and may run on any thread. */
public final class PendingSeries {
    private final RowGroup rows;
    private final int index;
    private final Plan plan;
    /** A value for {@code --by} that ends the repeats of times, or empty. */
    private final String betterKey;

    private final Frame frame;

    PendingSeries(RowGroup rows, int index, Plan plan, String betterKey) {
        this(rows, index, plan, betterKey, Frame.NONE);
    }

    private PendingSeries(RowGroup rows, int index, Plan plan, String betterKey, Frame frame) {
        this.frame = frame;
        this.rows = rows;
        this.index = index;
        this.plan = plan;
        this.betterKey = betterKey;
    }

    PendingSeries within(Frame other) {
        return new PendingSeries(rows, index, plan, betterKey, other);
    }

    /** These rows, to be laid on the calendar of an earlier series if they keep to it. */
    public PendingSeries following(TimeSeries past) {
        return within(new Frame(past, frame.end()));
    }

    /** The key of a long file, the column of a wide one, or both. */
    public String name() {
        Roles roles = plan.roles();
        int column = roles.values.get(index);
        boolean isOnlyUntitled =
                !roles.severalValues && plan.columns().titles().get(column).isEmpty();
        String title = isOnlyUntitled ? "value" : plan.columns().name(column);
        if (roles.keys.isEmpty()) {
            return title;
        }
        String key = rows.key.isEmpty() ? "(no name)" : rows.key;
        return roles.severalValues ? key + "/" + title : key;
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** Builds the series, telling {@code notes} what was reordered or filled in. {@code known} is an earlier reading. */
    public TimeSeries read(@Nullable TimeSeries known, Consumer<String> notes) {
        List<String> held = new ArrayList<>();
        try {
            TimeSeries series = build(known, held::add);
            held.forEach(notes);
            return series;
        } catch (TimeFault fault) {
            throw new ResiduaException(fault.getMessage() + new TimeAdvice(rows, index, plan).on(fault, betterKey));
        }
    }

    boolean isReadable() {
        try {
            return build(null, note -> {}).length() > 0;
        } catch (TimeFault | ResiduaException fails) {
            return false;
        }
    }

    private TimeSeries build(@Nullable TimeSeries known, Consumer<String> notes) {
        return builder(notes).build(index, name(), known);
    }

    SeriesBuilder builder(Consumer<String> notes) {
        return new SeriesBuilder(rows, plan, plan.options(), frame, notes);
    }

    int index() {
        return index;
    }
}
