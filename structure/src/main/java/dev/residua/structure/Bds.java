package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import java.util.Arrays;

/**
 * The BDS test of independence, in two dimensions: are two residuals that lie close together followed by two that do?
 *
 * <p>Close means within 1.5 standard deviations. Comparing all pairs takes time, so the check runs on request, and on the
 * last 2,000 residuals. Gaps are closed. It also reacts to ARCH, so an objection means only {@code caution}.
 *
 * @since 1.1
 */
public final class Bds implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("bds", "BDS test of independence")
            .nullHypothesis("The residuals are independent, and not merely uncorrelated.")
            .explanation("Asks whether similar residuals are followed by similar ones. It reacts to almost any"
                    + " dependence and does not say which: see arch-lm for the variance, and threshold for the mean.")
            .citation("Brock, Dechert, Scheinkman and LeBaron (1996)")
            .role(Role.ASSUMPTION)
            .minimumResiduals(50)
            .weight(0.05)
            .onRequestOnly()
            .build();

    private static final int MAX_LENGTH = 2000;
    private static final double DISTANCE = 1.5;
    private static final double[] CHARTED_DISTANCES = {0.5, 1, DISTANCE, 2};
    private static final double LEAST_SPREAD = 1e-9;

    /** Creates the check. */
    public Bds() {}

    /** Returns the check. It has no options. */
    public static Bds withDefaults() {
        return new Bds();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        return Math.abs(statistic(latest(context), DISTANCE));
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        double[] residuals = latest(context);
        double z = statistic(residuals, DISTANCE);
        if (Double.isNaN(z)) {
            return CheckResult.skipped("The residuals take too few distinct values.");
        }
        double[] statistics = Arrays.stream(CHARTED_DISTANCES)
                .map(distance -> statistic(residuals, distance))
                .toArray();
        return CheckResult.builder("Similar residuals are followed by similar ones " + (z > 0 ? "more" : "less")
                        + " often than by chance, with z = " + Numbers.fixed(z, 1) + ".")
                .statistic(z)
                .pValue(Tails.twoSidedNormal(z))
                .chart(Chart.builder("bds", "BDS statistic at each distance")
                        .guide("For independent residuals the bars stay between about −2 and 2.")
                        .axes("Distance, in standard deviations", "z")
                        .layer(Layer.bars("z", CHARTED_DISTANCES, statistics))
                        .build())
                .remedy(Remedy.of(
                        "nonlinearity",
                        Stage.DYNAMICS,
                        "The residuals depend on one another in a way that is not linear. If their variance is steady,"
                                + " they need a threshold or bilinear model, which Residua does not fit."))
                .build();
    }

    private static double[] latest(CheckContext context) {
        return Arrays.copyOfRange(context.standardized(), Math.max(0, context.n() - MAX_LENGTH), context.n());
    }

    private static double statistic(double[] x, double distance) {
        int n = x.length - 1;
        int[] neighbours = new int[n];
        double stayClose = 0;
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                if (Math.abs(x[i] - x[j]) <= distance) {
                    neighbours[i]++;
                    neighbours[j]++;
                    stayClose += Math.abs(x[i + 1] - x[j + 1]) <= distance ? 2 : 0;
                }
            }
        }
        double pairs = (double) n * (n - 1);
        double close = 0;
        double triples = 0;
        for (int count : neighbours) {
            close += count / pairs;
            triples += count * (count - 1.0) / pairs / (n - 2);
        }
        double spread = 2 * Math.abs(triples - close * close);
        return spread > LEAST_SPREAD ? Math.sqrt(n) * (stayClose / pairs - close * close) / spread : Double.NaN;
    }
}
