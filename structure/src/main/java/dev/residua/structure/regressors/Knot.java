package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.math.BigDecimal;
import java.util.Arrays;

/** {@code knot[temperature:18]}: how far the column is above 18, and 0 below. Its coefficient is the change of slope. */
public final class Knot extends OfColumn {
    static final String KEYWORD = "knot";

    private final double level;

    public Knot(Regressor column, BigDecimal level) {
        super(KEYWORD, column, ":" + level.stripTrailingZeros().toPlainString());
        this.level = level.doubleValue();
    }

    public double level() {
        return level;
    }

    @Override
    double[] computed(double[] values, TimeSeries series) {
        return Arrays.stream(values).map(value -> Math.max(0, value - level)).toArray();
    }
}
