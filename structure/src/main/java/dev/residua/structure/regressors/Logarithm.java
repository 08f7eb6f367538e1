package dev.residua.structure.regressors;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;

/** {@code log[price]}: the natural logarithm of the column. */
public final class Logarithm extends OfColumn {
    static final String KEYWORD = "log";

    public Logarithm(Regressor column) {
        super(KEYWORD, column, "");
    }

    @Override
    double[] computed(double[] values, TimeSeries series) {
        double[] logs = new double[values.length];
        for (int t = 0; t < logs.length; t++) {
            boolean isGap = t < series.length() && Double.isNaN(series.value(t));
            if (values[t] > 0) {
                logs[t] = Math.log(values[t]);
            } else if (!isGap) {
                throw new ResiduaException("the regressor " + name() + " needs values above 0, but '" + source()
                        + "' is " + Numbers.format(values[t]) + " at " + series.describe(t));
            }
        }
        return logs;
    }
}
