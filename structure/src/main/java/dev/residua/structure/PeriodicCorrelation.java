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
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Searches;
import dev.residua.structure.scores.SeasonalCorrelations;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tests whether the dependence on the step before differs between seasons, after McLeod (1994).
 *
 * <p>In each season the residuals are correlated with what the model carries over from one step before. The statistic is
 * the χ² for equal correlations, by Fisher's transform, reduced where ARCH makes them vary more. With over four seasons,
 * half of α goes to a correlation that rises and falls once a cycle.
 *
 * @since 1.1
 */
public final class PeriodicCorrelation implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("periodic-correlation", "Periodic correlation")
            .nullHypothesis("A value depends on the one before it in the same way in every season.")
            .explanation("Asks whether a value follows the one before it more closely in some seasons than in others."
                    + " For example, Monday may follow Sunday less closely than Tuesday follows Monday. Such"
                    + " differences cancel in the usual tests, so this one looks at each season separately. The repair"
                    + " is a periodic autoregression.")
            .citation("McLeod (1994)")
            .weight(0.75)
            .build();

    private static final int LEAST_CYCLES = 5;

    /** Creates the check. */
    public PeriodicCorrelation() {}

    /** Returns the check. It has no options. */
    public static PeriodicCorrelation withDefaults() {
        return new PeriodicCorrelation();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        return correlations(context)
                .map(found -> -Math.log(Math.max(Double.MIN_NORMAL, found.pValue())))
                .orElse(Double.NaN);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return correlations(context)
                .map(found -> report(context, found))
                .orElseGet(() -> CheckResult.skipped(
                        "Needs seasons, and residuals that vary within them for " + LEAST_CYCLES + " cycles."));
    }

    private static Optional<SeasonalCorrelations> correlations(CheckContext context) {
        int period = context.residuals().period();
        if (period < 2 || context.n() < LEAST_CYCLES * period) {
            return Optional.empty();
        }
        return Optional.of(new SeasonalCorrelations(Linearised.of(context))).filter(found -> found.contrasts() > 0);
    }

    private static CheckResult report(CheckContext context, SeasonalCorrelations found) {
        TimeSeries series = Linearised.of(context).series();
        double[] r = found.correlations();
        List<Integer> rising = IntStream.range(0, r.length)
                .filter(season -> !Double.isNaN(r[season]))
                .boxed()
                .sorted(Comparator.comparingDouble(season -> r[season]))
                .toList();
        int low = rising.get(0);
        int high = rising.get(rising.size() - 1);
        double gain = Math.max(
                Searches.pooledGain(found.chiSquared(), found.contrasts()),
                Searches.pooledGain(found.smoothChiSquared(), 2));
        return CheckResult.builder("The correlation of a residual with the one before it ranges from "
                        + Numbers.fixed(r[low], 2)
                        + " for " + name(series, low) + " to " + Numbers.fixed(r[high], 2) + " for "
                        + name(series, high) + ".")
                .statistic(found.chiSquared())
                .degreesOfFreedom(found.contrasts())
                .pValue(found.pValue())
                .chart(chart(context, r))
                .remedy(Remedy.of(
                                "periodic-correlation",
                                Stage.DYNAMICS,
                                "Values follow the one before more closely for " + name(series, high) + " than for "
                                        + name(series, low) + ". This needs a model with AR coefficients for each"
                                        + " season (a periodic autoregression), which Residua does not fit.")
                        .withGain(gain, 1, 1))
                .build();
    }

    private static String name(TimeSeries series, int season) {
        return series.seasonName(Math.floorMod(season - series.season(0), series.period()));
    }

    private static Chart chart(CheckContext context, double[] correlations) {
        int period = correlations.length;
        double limit =
                Math.tanh(Tails.normalQuantile(1 - context.alpha() / 2) / Math.sqrt((double) context.n() / period - 3));
        return Chart.builder("periodic-correlation", "Correlation with the step before, by season")
                .guide("If all seasons behave alike, nearly every bar ends inside the band.")
                .axes("Season", "Correlation")
                .layer(Layer.band(
                        "Band for one season",
                        new double[] {0.5, period + 0.5},
                        new double[] {-limit, -limit},
                        new double[] {limit, limit}))
                .layer(Layer.bars("Correlation", Layer.sequence(1, period), correlations))
                .build();
    }
}
