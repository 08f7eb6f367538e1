package dev.residua.structure;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Lag;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tests the residuals against each of the user's regressors, from 2 steps ahead to 6 steps back. Each shifted column is
 * whitened by the model and gets an F test beside the model's own, on the observations at which it is known. The p-value is Bonferroni's, with half of α for the
 * first lags.
 *
 * @since 1.1
 */
public final class RegressorLags implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("regressor-lags", "Leads and lags of the regressors")
            .nullHypothesis("The regressors act only at the lags that the model has.")
            .explanation("Advertising, prices and rain often act with a delay. This tries each of your regressors a few"
                    + " steps earlier and later. Add a lag that matters as lag[COLUMN:STEPS]. If a later value matters,"
                    + " the dates are misaligned, or the series drives the regressor.")
            .citation("Box and Jenkins (1976)")
            .needs(InputLevel.MODEL)
            .weight(3)
            .build();

    /** Negative steps look ahead. */
    private static final int[] STEPS = {-2, -1, 1, 2, 3, 4, 5, 6};

    /** Creates the check. */
    public RegressorLags() {}

    /** Returns the check. It has no options. */
    public static RegressorLags withDefaults() {
        return new RegressorLags();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        return strongest(shifts(context))
                .map(shift -> -Math.log(Math.max(Double.MIN_NORMAL, shift.pValue())))
                .orElse(Double.NaN);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        List<Shift> shifts = shifts(context);
        return strongest(shifts)
                .map(best -> report(context, shifts, best))
                .orElseGet(() -> CheckResult.skipped("Needs a column of your own among the regressors."));
    }

    private static Optional<Shift> strongest(List<Shift> shifts) {
        return shifts.stream()
                .min(Comparator.comparingDouble(Shift::pValue).thenComparingDouble(shift -> -Math.abs(shift.t())));
    }

    private static List<Shift> shifts(CheckContext context) {
        FittedModel fitted = context.model().orElseThrow();
        List<String> covariates = fitted.spec().regressors().stream()
                .flatMap(regressor -> sources(regressor, fitted.series()))
                .filter(fitted.series().covariateNames()::contains)
                .distinct()
                .toList();
        if (covariates.isEmpty() || !Linearised.of(context).remainder().isTestable()) {
            return List.of();
        }
        // Columns usually lack the same rows, and so share the work on those that are left.
        Map<List<Integer>, Optional<Linearised>> narrowed = new HashMap<>();
        List<Shift> shifts = new ArrayList<>();
        for (String covariate : covariates) {
            double[] values = fitted.series().covariate(covariate).orElseThrow();
            for (int steps : STEPS) {
                double[] shifted = new double[fitted.series().length()];
                Arrays.setAll(
                        shifted, t -> t - steps >= 0 && t - steps < values.length ? values[t - steps] : Double.NaN);
                List<Integer> unknown = IntStream.range(0, shifted.length)
                        .filter(t -> Double.isNaN(shifted[t])
                                && !Double.isNaN(fitted.series().value(t)))
                        .boxed()
                        .toList();
                int candidates = covariates.size() * (steps == 1 ? 2 : 2 * (STEPS.length - 1));
                narrowed.computeIfAbsent(unknown, rows -> without(rows, context))
                        .ifPresent(model -> shifts.add(test(model, shifted, covariate, steps, candidates)));
            }
        }
        return shifts;
    }

    /** The further lags of a lagged column count from the column itself. */
    private static Stream<String> sources(Regressor regressor, TimeSeries series) {
        return Lag.in(regressor)
                .map(Lag::column)
                .filter(series.covariateNames()::contains)
                .map(Stream::of)
                .orElseGet(regressor.covariates()::stream);
    }

    /** Returns the model, with its coefficients, on all but some observations; nothing if too few are left. */
    private static Optional<Linearised> without(List<Integer> rows, CheckContext context) {
        if (rows.isEmpty()) {
            return Optional.of(Linearised.of(context));
        }
        FittedModel fitted = context.model().orElseThrow();
        double[] values = fitted.series().values();
        rows.forEach(row -> values[row] = Double.NaN);
        try {
            return Optional.of(fitted.applyTo(fitted.series().withValues(values)))
                    .filter(model -> model.series().length() == values.length)
                    .map(model -> Linearised.of(CheckContext.of(model)))
                    .filter(model -> model.remainder().isTestable());
        } catch (ResiduaException tooFewAreLeft) {
            return Optional.empty();
        }
    }

    private static Shift test(Linearised model, double[] shifted, String covariate, int steps, int candidates) {
        Remainder remainder = model.remainder();
        // The filter passes over the gaps, whatever number stands there.
        double[] column = model.whitened(Arrays.stream(shifted)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray());
        double f = remainder.fisher(column);
        double t = Math.copySign(Math.sqrt(f), LeastSquares.dot(column, remainder.values()));
        return new Shift(
                covariate,
                steps,
                t,
                remainder.gain(f),
                candidates,
                candidates * Tails.fisher(f, 1, remainder.freedom()));
    }

    private static CheckResult report(CheckContext context, List<Shift> shifts, Shift best) {
        List<Shift> own = shifts.stream()
                .filter(shift -> shift.covariate().equals(best.covariate()))
                .toList();
        return CheckResult.builder("The residuals are closest to " + best.describe() + ", with t = "
                        + Numbers.fixed(best.t(), 1) + ".")
                .statistic(best.t())
                .pValue(Math.min(1, best.pValue()))
                .value("lag", best.steps())
                .chart(Chart.builder("regressor-lags", "Residuals against " + best.covariate() + " at each lag")
                        .guide("If no lag is missing, the bars stay between about −2.5 and 2.5.")
                        .axes("Lag; negative is a lead", "t")
                        .layer(Layer.bars(
                                "t",
                                own.stream().mapToDouble(Shift::steps).toArray(),
                                own.stream().mapToDouble(Shift::t).toArray()))
                        .build())
                .remedy(remedy(context, best).withGain(best.gain(), 1, best.candidates()))
                .build();
    }

    private static Remedy remedy(CheckContext context, Shift best) {
        String cause = "regressor-timing";
        if (best.steps() < 0) {
            return Remedy.of(
                    cause,
                    Stage.REGRESSION,
                    "The series foretells " + best.describe() + ". Check that their dates line up. If they do, the"
                            + " series drives the regressor, which takes a vector autoregression; Residua fits none.");
        }
        return Family.changing(
                context,
                Remedy.of(cause, Stage.REGRESSION, "Add " + best.describe() + ", as it acts with a delay."),
                spec -> spec.plus(
                        Regressor.column(Lag.of(best.covariate(), best.steps()).name())));
    }

    /** One regressor at one lag, with a p-value that allows for the others. */
    private record Shift(String covariate, int steps, double t, double gain, int candidates, double pValue) {
        String describe() {
            return covariate + " " + Math.abs(steps) + (Math.abs(steps) == 1 ? " step" : " steps")
                    + (steps < 0 ? " later" : " earlier");
        }
    }
}
