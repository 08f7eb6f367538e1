package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Ljung and Box's (1978) portmanteau test: Q = n(n + 2)Σr<sub>k</sub>²/(n − k) over lags 1 to L, which is χ² with L
 * less the number of free ARMA coefficients. With gaps, n − k becomes the number of pairs at lag k.
 *
 * <p>The table {@code by-lag} repeats the test at every lag up to L, and {@code failing-lags} lists those that reject,
 * as X-13 does.
 *
 * @since 1.0
 */
public final class LjungBox extends LaggedCheck {
    private static final CheckInfo INFO = CheckInfo.builder("ljung-box", "whiteness", "Ljung-Box test")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("Adds up the squared autocorrelations of the residuals, to ask whether they are too large as"
                    + " a group. A small p-value means that the model has left a pattern that could be predicted: find"
                    + " the lag in the chart of residual-acf and add a term for it. The table repeats the test at each"
                    + " lag. Each row includes the lags before it, so one large autocorrelation can make all later"
                    + " lags fail.")
            .citation("Ljung and Box (1978)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .gives(Measure.REJECTED_LAGS)
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public LjungBox() {}

    private LjungBox(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static LjungBox withDefaults() {
        return new LjungBox();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public LjungBox withLags(int lags) {
        return new LjungBox(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        double[] q = Portmanteau.ljungBoxTerms(context.autocorrelations(lags), context);
        int[] pairs = context.pairs(lags);
        int freedom = -context.residuals().fittedParameters();
        double[] p = new double[lags];
        Table.Builder table = Table.builder("by-lag", "Ljung-Box test at each lag")
                .guide("Most p-values should be above the significance level.")
                .column("lag", "Lag")
                .column("statistic", "Q")
                .column("df", "df")
                .column("pValue", "p-value");
        for (int lag = 1; lag <= lags; lag++) {
            q[lag] += q[lag - 1];
            freedom += pairs[lag] > 0 ? 1 : 0;
            p[lag - 1] = Portmanteau.pValue(q[lag], freedom);
            table.row(lag, q[lag], freedom > 0 ? freedom : null, p[lag - 1]);
        }
        List<Integer> failing = IntStream.rangeClosed(1, lags)
                .filter(lag -> p[lag - 1] <= context.alpha())
                .boxed()
                .toList();
        return Portmanteau.result(q[lags], lags, context)
                .measure(Measure.REJECTED_LAGS, failing)
                .table(table.build())
                .table(failingLags(failing, context.residuals().period()))
                .chart(chart(p, context.alpha()))
                .build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        return Portmanteau.ljungBox(context.autocorrelations(lags), context);
    }

    private static Chart chart(double[] p, double alpha) {
        return Chart.builder("ljung-box-p-values", "Ljung-Box p-values by lag")
                .guide("Points should stay above the dashed line.")
                .axes("Lag", "p-value")
                .layer(Layer.reference("Significance level", new double[] {1, p.length}, new double[] {alpha, alpha}))
                .layer(Layer.points("p-value", Layer.sequence(1, p.length), p))
                .build();
    }

    private static Table failingLags(List<Integer> failing, int period) {
        List<Integer> seasonal =
                failing.stream().filter(lag -> period > 1 && lag % period == 0).toList();
        return Table.builder("failing-lags", "Lags at which the Ljung-Box test rejects")
                .guide("Few lags should fail, and no seasonal one.")
                .column("count", "Count")
                .column("lags", "Lags")
                .column("seasonalLags", "Seasonal lags")
                .row(failing.size(), Numbers.ranges(failing), Numbers.ranges(seasonal))
                .build();
    }
}
