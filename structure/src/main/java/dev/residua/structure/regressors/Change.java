package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.OptionalInt;

/** {@code change[price:2008-09]}: 0 before the date, then the column. Its coefficient is the change in the column's effect. */
public final class Change extends OfColumn {
    static final String KEYWORD = "change";

    private final String when;

    public Change(Regressor source, String when) {
        super(KEYWORD, source, ":" + when);
        this.when = when;
    }

    @Override
    public OptionalInt onset(TimeSeries series) {
        return OptionalInt.of(FromDate.locate(this, when, series));
    }

    @Override
    double[] computed(double[] values, TimeSeries series) {
        int start = FromDate.locate(this, when, series);
        double[] late = new double[values.length];
        Arrays.setAll(late, t -> t < start ? 0 : values[t]);
        return late;
    }
}
