package dev.residua.whiteness;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Friedman's rank test for a stable seasonal pattern, on the last whole cycles as in X-13. With R<sub>j</sub> the sum
 * over b cycles of season j's rank within its cycle, the statistic is 12Σ(R<sub>j</sub> − b(s + 1)/2)²/(bs(s + 1)),
 * which is χ²(s − 1). Ties get mid-ranks and the usual correction, and a cycle with a gap is left out.
 *
 * @since 1.0
 */
public final class Friedman implements DiagnosticCheck {
    private static final int CYCLES = 3;
    /** Up to here, comparing every pair of seasons is quicker than sorting. */
    private static final int MAX_PERIOD_TO_COUNT = 32;

    private static final CheckInfo INFO = CheckInfo.builder("friedman", "whiteness", "Friedman test for seasonality")
            .nullHypothesis("No season tends to have higher residuals than another.")
            .explanation("Ranks the residuals within each year, or other cycle, and asks whether the same seasons"
                    + " keep coming out on top. As it uses ranks, outliers hardly affect it. If it objects, a"
                    + " fixed seasonal pattern is left: add seasonal regressors or a seasonal difference.")
            .citation("Friedman (1937); U.S. Census Bureau, X-13ARIMA-SEATS")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .suitsForecastErrors()
            .build();

    /** Creates the check. */
    public Friedman() {}

    /** Returns the check with its default settings. */
    public static Friedman withDefaults() {
        return new Friedman();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Seasons.skipUnless(CYCLES, context).orElseGet(() -> test(context));
    }

    @Override
    public double discrepancy(CheckContext context) {
        return Seasons.skipUnless(CYCLES, context).isPresent() ? Double.NaN : statistic(context);
    }

    private static CheckResult test(CheckContext context) {
        double statistic = statistic(context);
        if (Double.isNaN(statistic)) {
            return CheckResult.skipped(
                    "Needs " + CYCLES + " whole cycles that have no gaps, and whose residuals are" + " not all equal.");
        }
        int period = context.residuals().period();
        double p = Tails.chiSquared(statistic, period - 1);
        CheckResult.Builder result = CheckResult.builder("Ranking the residuals of the " + period
                        + " seasons within each cycle gives a statistic of "
                        + Numbers.format(statistic) + ", where chance gives about " + (period - 1) + ".")
                .statistic(statistic)
                .degreesOfFreedom(period - 1)
                .pValue(p);
        if (TermRemedy.mayObject(p, context)) {
            fixedPattern(context).ifPresent(result::remedy);
        }
        return TermRemedy.offerAt(period, p, context, result).build();
    }

    private static double statistic(CheckContext context) {
        double[] e = context.residuals().values();
        int period = context.residuals().period();
        double[] sums = new double[period];
        double squares = 0;
        int cycles = 0;
        for (int start = e.length % period; start < e.length; start += period) {
            double[] cycle = Arrays.copyOfRange(e, start, start + period);
            if (!context.residuals().hasGaps() || Arrays.stream(cycle).noneMatch(Double::isNaN)) {
                double[] ranks = centredRanks(cycle);
                for (int season = 0; season < period; season++) {
                    sums[season] += ranks[season];
                }
                squares += LeastSquares.dot(ranks, ranks);
                cycles++;
            }
        }
        return cycles < CYCLES ? Double.NaN : (period - 1) * LeastSquares.dot(sums, sums) / squares;
    }

    private static double[] centredRanks(double[] cycle) {
        if (cycle.length > MAX_PERIOD_TO_COUNT) {
            // Adding 0 turns −0 into 0, which would otherwise not tie with it.
            double[] values = Arrays.stream(cycle).map(value -> value + 0.0).toArray();
            return Arrays.stream(new NaturalRanking().rank(values))
                    .map(rank -> rank - (cycle.length + 1) / 2.0)
                    .toArray();
        }
        double[] ranks = new double[cycle.length];
        for (int i = 0; i < cycle.length; i++) {
            long balance = 0;
            for (double other : cycle) {
                // Sign bits in place of comparisons, whose outcome no processor can predict.
                balance += (Double.doubleToRawLongBits(other - cycle[i] + 0.0) >>> 63)
                        - (Double.doubleToRawLongBits(cycle[i] - other + 0.0) >>> 63);
            }
            ranks[i] = 0.5 * (double) balance;
        }
        return ranks;
    }

    /** Suggests seasonal means, unless the model has them already or differences them away. */
    private static Optional<Remedy> fixedPattern(CheckContext context) {
        Optional<ModelSpec> spec = context.model().map(FittedModel::spec);
        if (spec.filter(s -> s.seasonalDifferences() > 0 || s.regressors().contains(Regressor.seasonal()))
                .isPresent()) {
            return Optional.empty();
        }
        double[] e = Centred.of(context).values;
        int period = context.residuals().period();
        double[] sums = new double[period];
        for (int t = 0; t < e.length; t++) {
            sums[t % period] += e[t];
        }
        double rSquared = LeastSquares.dot(sums, sums) * period / context.n() / context.n();
        Remedy remedy = Remedy.of(
                        Cause.SEASONAL_TERM,
                        "Add seasonal regressors, as the same seasons are high or low in every cycle.")
                .withGain(LagScore.gain(rSquared, context.n()), period - 1, 1);
        return Optional.of(
                spec.map(s -> remedy.withModel(s.plus(Regressor.seasonal()))).orElse(remedy));
    }
}
