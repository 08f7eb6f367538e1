package dev.residua.structure.regressors;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Meaning;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;

/** {@code slope[2008-09]}: 0 before the date, then 1, 2, 3 and so on. Its coefficient is the change of slope. */
public final class Slope extends FromDate {
    static final String KEYWORD = "slope";

    public Slope(String when) {
        super(KEYWORD, when);
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        double start = start(series);
        double[] column = new double[length];
        Arrays.setAll(column, t -> Math.max(0, t - start + 1));
        return new double[][] {column};
    }

    @Override
    public List<Meaning> meanings(TimeSeries series) {
        return List.of(Meaning.growth());
    }
}
