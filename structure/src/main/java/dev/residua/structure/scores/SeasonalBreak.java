package dev.residua.structure.scores;

import dev.residua.core.check.CheckContext;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;

/** The start of a new seasonal pattern, as an index of the series, with its F statistic. */
public record SeasonalBreak(int start, double fisher) {
    /** {@link SeasonalScan} is exact only at whole cycles, so the starts within a cycle of its best get a regression each. */
    public static SeasonalBreak near(CheckContext context, int[] starts, int rough) {
        Linearised model = Linearised.of(context);
        TimeSeries series = model.series();
        ArimaProcess noise = ArimaProcess.of(ModelSpec.arima(0, 0, 0), series.period());
        double[][] seasons = Regressor.seasonal().columns(series, series.length(), noise);
        double[] constant = new double[context.n()];
        Arrays.fill(constant, 1);
        Remainder fixed = Remainder.of(context.standardized(), List.of(constant));
        for (double[] season : seasons) {
            fixed = fixed.beside(model.whitened(season));
        }
        SeasonalBreak best = new SeasonalBreak(rough, 0);
        for (int start : starts) {
            if (Math.abs(start - rough) <= series.period()) {
                Remainder shifted = fixed;
                for (double[] season : seasons) {
                    Arrays.fill(season, 0, start, 0);
                    shifted = shifted.beside(model.whitened(season));
                }
                double fisher = fixed.fisherAgainst(shifted);
                best = fisher > best.fisher ? new SeasonalBreak(start, fisher) : best;
            }
        }
        return best;
    }
}
