package dev.residua.structure.regressors;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;

/** {@code seasonal-shift[2008-09]}: from the date on, a change in each season's effect. The changes sum to zero. */
public final class SeasonalShift extends FromDate {
    static final String KEYWORD = "seasonal-shift";

    public SeasonalShift(String when) {
        super(KEYWORD, when);
    }

    @Override
    public List<String> coefficientNames(TimeSeries series) {
        if (series.period() < 2) {
            throw new ResiduaException("the regressor " + name() + " needs seasons, but the series has period 1");
        }
        return Regressor.seasonal().coefficientNames(series).stream()
                .map(season -> name() + "." + season)
                .toList();
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        int start = Math.max(0, Math.min(length, start(series)));
        double[][] columns = Regressor.seasonal().columns(series, length, process);
        for (double[] column : columns) {
            Arrays.fill(column, 0, start, 0);
        }
        return columns;
    }

    @Override
    public List<Meaning> meanings(TimeSeries series) {
        return Regressor.seasonal().meanings(series);
    }
}
