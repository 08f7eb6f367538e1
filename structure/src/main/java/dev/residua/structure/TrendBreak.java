package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.math.Tails;
import dev.residua.structure.regressors.Slope;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import dev.residua.structure.scores.Searches;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The sup-F test for a change in the slope of the trend, which in a differenced model is a change of drift. A straight
 * line is always fitted beside it, and no break is sought in the first or last 15% of the series. The p-value is for the
 * best of 16 dates; the statistic and the date come from a finer search.
 *
 * @since 1.1
 */
public final class TrendBreak implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("trend-break", "Change of trend")
            .nullHypothesis("The trend, or drift, has one slope throughout.")
            .explanation(
                    "Tries a bend in the trend at each date. If growth has sped up or slowed down, one slope for"
                            + " the whole series sends the forecasts off in the wrong direction. Add the regressor slope[DATE].")
            .citation("Andrews (1993)")
            .weight(0.75)
            .build();

    private static final int TESTED_DATES = 16;
    private static final int SEARCHED_DATES = 500;
    private static final int MARGIN = 3;

    /** Set by simulating AR models without a break. */
    private static final double SMALL_SAMPLE_BIAS = 9;

    /** Creates the check. */
    public TrendBreak() {}

    /** Returns the check. It has no options. */
    public static TrendBreak withDefaults() {
        return new TrendBreak();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        Bends bends = new Bends(Linearised.of(context));
        return bends.remainder.isTestable() ? bends.tested() : Double.NaN;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Linearised model = Linearised.of(context);
        Bends bends = new Bends(model);
        Remainder remainder = bends.remainder;
        if (!remainder.isTestable()) {
            return Family.nothingLeft();
        }
        int[] starts = bends.starts(SEARCHED_DATES);
        double[] statistics = bends.fisher(starts);
        int start = starts[Searches.best(statistics)];
        double f = Searches.largest(statistics);
        String change = (LeastSquares.dot(remainder.values(), bends.column(start)) > 0 ? "up" : "down") + " at "
                + model.series().describe(start);
        List<double[]> directions = Arrays.stream(bends.starts(TESTED_DATES))
                .mapToObj(each -> remainder.unit(bends.column(each)))
                .toList();
        DoubleUnaryOperator pValue =
                level -> Searches.pValue(Tails.fisher(level, 1, remainder.freedom()), level, directions);
        double critical = Searches.criticalValue(pValue, context.alpha()) * model.inflation(SMALL_SAMPLE_BIAS);
        double[] gains = Arrays.stream(statistics).map(remainder::gain).toArray();
        return CheckResult.builder(
                        "The likeliest bend in the trend is " + change + ", with F = " + Numbers.fixed(f, 1) + ".")
                .statistic(f)
                .pValue(pValue.applyAsDouble(bends.tested()))
                .value("position", start + 1)
                .chart(Family.breakChart(
                        "trend-break",
                        "Evidence for a change of slope at each date",
                        model.series(),
                        starts,
                        statistics,
                        start,
                        critical))
                .remedy(remedy(context, start, change, gains))
                .build();
    }

    private static Remedy remedy(CheckContext context, int start, String change, double[] gains) {
        Linearised model = Linearised.of(context);
        boolean addsLine = Family.spec(context)
                .filter(spec -> !Family.withLine(spec).equals(spec))
                .isPresent();
        // The new line's gain is counted net of its parameter, as that one is not searched for.
        double ofLine = addsLine ? lineGain(context, model) - Math.log(context.n()) / 2 : 0;
        Remedy remedy = Remedy.of(
                        "trend-break", Stage.DYNAMICS, "Add a change of slope, as the trend bends " + change + ".")
                .withGain(Searches.largest(gains) + ofLine, 1, Searches.candidates(gains));
        return Family.changing(
                context,
                remedy,
                spec -> Family.withLine(spec).plus(new Slope(model.series().label(start))));
    }

    /** In a differenced model the line is the mean of the residuals, which the remainder has already lost. */
    private static double lineGain(CheckContext context, Linearised model) {
        double bias = context.mean() / context.standardDeviation();
        return Family.spec(context).orElseThrow().isDifferenced()
                ? context.n() * Math.log1p(bias * bias) / 2
                : model.remainder().gain(model.line());
    }

    /** The columns of a bend at any date. Each is the same trace, moved, so none has to be filtered. */
    private static final class Bends {
        final Remainder remainder;
        private final Linearised model;
        private final double[] trace;

        Bends(Linearised model) {
            this.model = model;
            remainder = model.remainder().beside(model.line());
            trace = Polynomials.applyInverse(new double[] {1, -2, 1}, model.piWeights());
        }

        double tested() {
            return Searches.largest(fisher(starts(TESTED_DATES))) / model.inflation(SMALL_SAMPLE_BIAS);
        }

        int[] starts(int most) {
            int[] starts = Searches.breaks(model.indices().length, MARGIN, most);
            Arrays.setAll(starts, i -> model.indices()[starts[i]]);
            return starts;
        }

        double[] column(int start) {
            return model.lagged(trace, start);
        }

        double[] fisher(int[] starts) {
            double[] statistics = new double[starts.length];
            Arrays.setAll(statistics, i -> remainder.fisher(column(starts[i])));
            return statistics;
        }
    }
}
