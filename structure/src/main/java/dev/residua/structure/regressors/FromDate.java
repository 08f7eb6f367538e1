package dev.residua.structure.regressors;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.OptionalInt;

/** An effect that starts at a date, or at a 1-based position. */
abstract class FromDate extends Regressor {
    static final String WHEN = "\\d[\\dQTZ:+-]*";

    private final String when;

    FromDate(String keyword, String when) {
        super(keyword, when);
        if (!when.matches(WHEN)) {
            throw new ResiduaException(name() + " needs a date or a position, as in " + keyword + "[2008-09]");
        }
        this.when = when;
    }

    @Override
    public final OptionalInt onset(TimeSeries series) {
        return OptionalInt.of(start(series));
    }

    /** Returns the index of the first observation that it affects; negative before the series. */
    final int start(TimeSeries series) {
        return locate(this, when, series);
    }

    static int locate(Regressor regressor, String when, TimeSeries series) {
        return series.locate(when)
                .orElseThrow(() -> new ResiduaException("the regressor " + regressor + " needs a date within the"
                        + " series, which runs from "
                        + series.label(0) + " to " + series.label(series.length() - 1)));
    }
}
