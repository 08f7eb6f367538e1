package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import dev.residua.structure.scores.Linearised;
import java.util.Arrays;

/**
 * The score test for a fractional difference d &gt; 0. Its column is Σa<sub>t−k</sub>/k over 100 lags, taken beside the
 * model's own and studentised. It is one-sided; {@code roots} looks for a difference too many.
 *
 * @since 1.1
 */
public final class LongMemory implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("long-memory", "Long memory")
            .nullHypothesis("The autocorrelations die out as fast as the model says.")
            .explanation("Looks for many small positive autocorrelations that fade too slowly for AR and MA terms."
                    + " They matter little one step ahead, but make distant forecasts and the mean seem more certain"
                    + " than they are. Level shifts and trends look the same, so rule those out first.")
            .citation("Robinson (1994); Breitung and Hassler (2002)")
            .minimumResiduals(50)
            .weight(0.5)
            .build();

    private static final int LAGS = 100;

    /** Creates the check. */
    public LongMemory() {}

    /** Returns the check. It has no options. */
    public static LongMemory withDefaults() {
        return new LongMemory();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        Linearised model = Linearised.of(context);
        return model.remainder().isTestable() ? model.remainder().studentised(column(model)) : Double.NaN;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Linearised model = Linearised.of(context);
        if (!model.remainder().isTestable()) {
            return Family.nothingLeft();
        }
        double z = discrepancy(context);
        return CheckResult.builder("The evidence that correlations fade more slowly than the model allows is z = "
                        + Numbers.fixed(z, 1) + ".")
                .statistic(z)
                .pValue(Tails.normal(z))
                .chart(chart(context))
                .remedy(Remedy.of(
                                "long-memory",
                                Stage.DYNAMICS,
                                "Past values keep their influence for longer than the model allows. Try one more AR"
                                        + " term together with one more MA term, or a difference. The exact repair is"
                                        + " a fractionally differenced model (ARFIMA), which Residua does not fit.")
                        .withGain(z > 0 ? model.remainder().gain(column(model)) : 0, 1, 1))
                .build();
    }

    private static double[] column(Linearised model) {
        double[] weights = new double[LAGS + 1];
        Arrays.setAll(weights, lag -> lag == 0 ? 0 : 1.0 / lag);
        return model.filteredShocks(weights);
    }

    private static Chart chart(CheckContext context) {
        int lags = Math.min(LAGS, context.n() / 4);
        double[] sums = Arrays.copyOfRange(context.autocorrelations(lags), 1, lags + 1);
        for (int i = 1; i < lags; i++) {
            sums[i] += sums[i - 1];
        }
        double[] x = Layer.sequence(1, lags);
        double[] upper =
                Arrays.stream(x).map(lag -> 2 * Math.sqrt(lag / context.n())).toArray();
        return Chart.builder("summed-autocorrelations", "Autocorrelations, summed up to each lag")
                .guide("With short memory the sum levels off inside the band. With long memory it keeps rising.")
                .axes("Lag", "Sum")
                .layer(Layer.band(
                        "Two standard errors",
                        x,
                        Arrays.stream(upper).map(y -> -y).toArray(),
                        upper))
                .layer(Layer.line("Sum", x, sums))
                .build();
    }
}
