package dev.residua.heteroscedasticity;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;

/**
 * Bartlett's (1937) test that the s seasons have one variance, about a mean of zero: Σn<sub>j</sub>
 * ln(v/v<sub>j</sub>)/C, where v<sub>j</sub> is the mean square of the n<sub>j</sub> residuals of season j, v that of
 * all, and C = 1 + (Σ1/n<sub>j</sub> − 1/n)/(3(s − 1)). It is χ²(s − 1).
 *
 * @since 1.0
 */
public final class SeasonalVariance implements DiagnosticCheck {
    private static final int MIN_CYCLES = 3;
    private static final CheckInfo INFO = CheckInfo.builder(
                    "seasonal-variance", "heteroscedasticity", "Variance by season")
            .nullHypothesis("The residuals have the same variance in every season.")
            .explanation("Asks whether some seasons are harder to predict than others, as winter months are in"
                    + " building work. If so, the forecast intervals are too narrow in those seasons and too"
                    + " wide in the rest. A holiday that moves between months, or one outlier, can be the cause."
                    + " Otherwise give each season its own variance.")
            .citation("Bartlett (1937)")
            .role(Role.ASSUMPTION)
            .weight(0.1)
            .build();

    /** Creates the check. */
    public SeasonalVariance() {}

    /** Returns the check with its default settings. */
    public static SeasonalVariance withDefaults() {
        return new SeasonalVariance();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        int period = context.residuals().period();
        if (period == 1) {
            return CheckResult.skipped("The series has no seasonal period.");
        }
        Seasons seasons = new Seasons(context);
        if (Double.isNaN(seasons.likelihoodRatio)) {
            return CheckResult.skipped("Needs " + MIN_CYCLES + " residuals in every season, not all of them zero.");
        }
        TimeSeries series = context.residuals().asSeries();
        Table.Builder table = Table.builder("by-season", "Spread of the residuals by season")
                .guide("Each season's spread should be near 1, the overall spread.")
                .column("season", "Season")
                .column("first", "First")
                .column("count", "Residuals")
                .column("relativeSpread", "Relative spread");
        int widest = 0;
        for (int season = 0; season < period; season++) {
            table.row(
                    series.seasonName(season),
                    series.label(season),
                    seasons.counts[season],
                    Math.sqrt(seasons.variances[season]));
            widest = seasons.variances[season] > seasons.variances[widest] ? season : widest;
        }
        String where = series.seasonName(widest);
        CheckResult.Builder result = CheckResult.builder("The errors are largest for " + where + ", at "
                        + Numbers.fixed(Math.sqrt(seasons.variances[widest]), 2) + " times their overall size.")
                .statistic(seasons.statistic)
                .degreesOfFreedom(period - 1)
                .pValue(Tails.chiSquared(seasons.statistic, period - 1))
                .table(table.build())
                .chart(chart(seasons, series, widest));
        return Remedies.offer(
                result,
                context,
                Variance.Kind.SEASONAL,
                Remedy.of(
                        Cause.CHANGING_VARIANCE,
                        "The size of the errors differs between seasons, and is largest for " + where + "."));
    }

    private static Chart chart(Seasons seasons, TimeSeries series, int widest) {
        int period = seasons.variances.length;
        double[] spreads = new double[period];
        for (int first = 0; first < period; first++) {
            spreads[series.season(first)] = Math.sqrt(seasons.variances[first]);
        }
        return Chart.builder("spread-by-season", "Size of the errors by season")
                .guide("Every bar should end near the line, which is the overall size.")
                .axes("Season", "Relative size")
                .layer(Layer.bars("Size in the season", Layer.sequence(1, period), spreads))
                .layer(Layer.reference("Overall size", new double[] {0.5, period + 0.5}, new double[] {1, 1}))
                .marker(series.season(widest) + 1, series.seasonName(widest))
                .build();
    }

    @Override
    public double discrepancy(CheckContext context) {
        return context.residuals().period() == 1 ? Double.NaN : new Seasons(context).statistic;
    }

    /** The mean square of each season, counted from the start of the series, over the overall one. */
    private static final class Seasons {
        private final int[] counts;
        private final double[] variances;
        private final double likelihoodRatio;
        private final double statistic;

        Seasons(CheckContext context) {
            int period = context.residuals().period();
            Squares squares = Squares.of(context);
            counts = new int[period];
            variances = new double[period];
            for (int i = 0; i < squares.values.length; i++) {
                int season = squares.indices[i] % period;
                counts[season]++;
                variances[season] += squares.values[i];
            }
            double ratio = 0;
            double reciprocals = -1.0 / context.n();
            for (int season = 0; season < period; season++) {
                variances[season] /= counts[season];
                boolean usable = counts[season] >= MIN_CYCLES && variances[season] > Squares.NEGLIGIBLE;
                ratio -= usable ? counts[season] * Math.log(variances[season]) : Double.NaN;
                reciprocals += 1.0 / counts[season];
            }
            likelihoodRatio = Math.max(0, ratio);
            statistic = likelihoodRatio / (1 + reciprocals / (3 * (period - 1)));
        }
    }
}
