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
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import java.util.Arrays;

/**
 * The F test for a straight line in time, with the ARMA coefficients free to move. The p-value allows for the spurious
 * trends of persistent series. It is skipped for a differenced model, where {@code zero-mean} tests for a drift.
 *
 * @since 1.1
 */
public final class OmittedTrend implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("omitted-trend", "Omitted trend")
            .nullHypothesis("The series has no straight-line trend.")
            .explanation("Tries adding a straight-line trend to the model. An AR term can hide a trend from the"
                    + " residuals, yet its forecasts still fall back to the mean. If it objects, add --drift, or"
                    + " difference the series if the trend is unlikely to hold.")
            .citation("Dickey and Fuller (1981)")
            .weight(1.5)
            .build();

    /** Set by simulating AR models without a trend. */
    static final double SMALL_SAMPLE_BIAS = 6;

    /** Creates the check. */
    public OmittedTrend() {}

    /** Returns the check. It has no options. */
    public static OmittedTrend withDefaults() {
        return new OmittedTrend();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        if (hasTrend(context)) {
            return Double.NaN;
        }
        Linearised model = Linearised.of(context);
        return model.remainder().isTestable()
                ? model.remainder().fisher(model.line()) / model.inflation(SMALL_SAMPLE_BIAS)
                : Double.NaN;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        if (hasTrend(context)) {
            return CheckResult.skipped("The model has a drift or a difference, which already allows for a trend.");
        }
        Linearised model = Linearised.of(context);
        Remainder remainder = model.remainder();
        if (!remainder.isTestable()) {
            return Family.nothingLeft();
        }
        double[] line = model.line();
        double f = remainder.fisher(line);
        boolean rises = LeastSquares.dot(remainder.values(), line) > 0;
        String direction = rises ? "upward" : "downward";
        Remedy remedy = Remedy.of(
                        "omitted-trend",
                        Stage.DYNAMICS,
                        "Add a straight-line trend, as the series trends " + direction + " and the model does not.")
                .withGain(remainder.gain(f), 1, 1);
        return CheckResult.builder("A straight-line trend added to the model slopes " + direction + ", with t = "
                        + Numbers.fixed(rises ? Math.sqrt(f) : -Math.sqrt(f), 1) + ".")
                .statistic(f)
                .degreesOfFreedom(1)
                .pValue(Tails.fisher(discrepancy(context), 1, remainder.freedom()))
                .chart(chart(context, model))
                .remedy(Family.changing(context, remedy, Family::withLine))
                .build();
    }

    private static boolean hasTrend(CheckContext context) {
        return context.model()
                .filter(model -> model.spec().isDifferenced()
                        || model.freeCoefficientNames().contains("drift"))
                .isPresent();
    }

    private static Chart chart(CheckContext context, Linearised model) {
        double[] times = model.times();
        double[] values =
                model.lagged(context.model().map(FittedModel::regressionErrors).orElseGet(model.series()::values), 0);
        double[] ones = new double[times.length];
        Arrays.fill(ones, 1);
        double[] fit = LeastSquares.of(ones, times).coefficients(values);
        double[] line = Arrays.stream(times).map(t -> fit[0] + fit[1] * t).toArray();
        return Chart.builder("trend", "The series without its mean and regressors")
                .guide("Without a trend the straight line is about level.")
                .overTime("Deviation")
                .layer(Layer.line("Deviation", times, values))
                .layer(Layer.reference("Straight line", times, line))
                .build();
    }
}
