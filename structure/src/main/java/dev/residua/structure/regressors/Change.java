package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * {@code change[price:2008-09]}: 0 before the date, then the column. Its coefficient is the change in the column's effect.
 * In {@code change[price:2008-09@12]} it is the column less 12, so the old and the new line cross there and not at 0.
 */
public final class Change extends OfColumn {
    static final String KEYWORD = "change";

    private final String when;
    private final double pivot;

    public Change(Regressor source, String when, BigDecimal pivot) {
        super(
                KEYWORD,
                source,
                ":" + when
                        + (pivot.signum() == 0
                                ? ""
                                : "@" + pivot.stripTrailingZeros().toPlainString()));
        this.when = when;
        this.pivot = pivot.doubleValue();
    }

    @Override
    public OptionalInt onset(TimeSeries series) {
        return OptionalInt.of(FromDate.locate(this, when, series));
    }

    @Override
    double[] computed(double[] values, TimeSeries series) {
        int start = FromDate.locate(this, when, series);
        double[] late = new double[values.length];
        Arrays.setAll(late, t -> t < start ? 0 : values[t] - pivot);
        return late;
    }
}
