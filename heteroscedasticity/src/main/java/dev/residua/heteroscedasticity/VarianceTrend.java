package dev.residua.heteroscedasticity;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.model.Variance;

/**
 * McLeod's test for a variance that grows or shrinks with time: σ²(t) = σ² exp(χ(t − t̄)), fitted by maximum
 * likelihood (Hipel and McLeod 1994, section 7.5.2).
 *
 * <p>The statistic is χ over its standard error, which is standard normal; the values {@code chi} and {@code
 * standardError} give both. Calibration uses the score statistic of the same model.
 *
 * @since 1.0
 */
public final class VarianceTrend implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("variance-trend", "heteroscedasticity", "Trend in variance")
            .nullHypothesis("The variance of the residuals does not change with time.")
            .explanation("Asks whether the residuals grow or shrink steadily from the start of the series to its end."
                    + " If so, the forecast intervals, which assume one variance throughout, are too narrow or too"
                    + " wide. If the series grows too, logs or square roots usually cure it. Otherwise let the"
                    + " variance change, with --variance.")
            .citation("McLeod (1974); Hipel and McLeod (1994), section 7.5.2")
            .role(Role.ASSUMPTION)
            .weight(0.75)
            .minimumResiduals(12)
            .build();

    /** Creates the check. */
    public VarianceTrend() {}

    /** Returns the check with its default settings. */
    public static VarianceTrend withDefaults() {
        return new VarianceTrend();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        LogLinearVariance model = model(context);
        int[] indices = Squares.of(context).indices;
        int span = indices[indices.length - 1] - indices[0];
        return model.estimate()
                .map(fit -> Remedies.offer(
                        fit.result("From start to end, the size of the errors " + fit.change(span)),
                        context,
                        Variance.Kind.TREND,
                        Remedy.of(
                                Cause.CHANGING_VARIANCE,
                                "The variance " + (fit.chi() > 0 ? "grows" : "shrinks")
                                        + " over time. Fit the model to the recent data only.")))
                .orElseGet(() ->
                        CheckResult.skipped("Too many residuals are zero for a change in variance to be estimated."));
    }

    @Override
    public double discrepancy(CheckContext context) {
        return model(context).score();
    }

    private static LogLinearVariance model(CheckContext context) {
        Squares squares = Squares.of(context);
        double[] time = new double[squares.indices.length];
        for (int i = 0; i < time.length; i++) {
            time[i] = squares.indices[i];
        }
        return new LogLinearVariance(squares.values, time);
    }
}
