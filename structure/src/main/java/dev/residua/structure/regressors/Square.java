package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;

/** {@code square[price]}: the column times itself. Beside the column it makes the effect a parabola. */
public final class Square extends OfColumn {
    static final String KEYWORD = "square";

    public Square(Regressor column) {
        super(KEYWORD, column, "");
    }

    @Override
    double[] computed(double[] values, TimeSeries series) {
        return Arrays.stream(values).map(value -> value * value).toArray();
    }
}
