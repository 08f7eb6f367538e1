package dev.residua.structure;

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
import dev.residua.structure.regressors.Lag;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Tests the residuals against each of the user's regressors, from 2 steps ahead to 6 steps back. Each shifted column is
 * whitened by the model and gets an F test beside the model's own. The p-value is Bonferroni's, with half of α for the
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
                .flatMap(regressor -> regressor.covariates().stream())
                .distinct()
                .toList();
        if (covariates.isEmpty() || !Linearised.of(context).remainder().isTestable()) {
            return List.of();
        }
        Linearised model = Linearised.of(context);
        Remainder remainder = model.remainder();
        List<Shift> shifts = new ArrayList<>();
        for (String covariate : covariates) {
            double[] values = fitted.series().covariate(covariate).orElseThrow();
            for (int steps : STEPS) {
                double[] column = model.whitened(
                        Lag.shifted(values, steps, fitted.series().length()));
                double f = remainder.fisher(column);
                int candidates = covariates.size() * (steps == 1 ? 2 : 2 * (STEPS.length - 1));
                double t = Math.copySign(Math.sqrt(f), LeastSquares.dot(column, remainder.values()));
                shifts.add(new Shift(
                        covariate, steps, t, candidates, candidates * Tails.fisher(f, 1, remainder.freedom())));
            }
        }
        return shifts;
    }

    private static CheckResult report(CheckContext context, List<Shift> shifts, Shift best) {
        double f = best.t() * best.t();
        double[] statistics = shifts.stream()
                .filter(shift -> shift.covariate().equals(best.covariate()))
                .mapToDouble(Shift::t)
                .toArray();
        return CheckResult.builder("The residuals are closest to " + best.describe() + ", with t = "
                        + Numbers.fixed(best.t(), 1) + ".")
                .statistic(best.t())
                .pValue(Math.min(1, best.pValue()))
                .value("lag", best.steps())
                .chart(Chart.builder("regressor-lags", "Residuals against " + best.covariate() + " at each lag")
                        .guide("If no lag is missing, the bars stay between about −2.5 and 2.5.")
                        .axes("Lag; negative is a lead", "t")
                        .layer(Layer.bars(
                                "t", Arrays.stream(STEPS).asDoubleStream().toArray(), statistics))
                        .build())
                .remedy(remedy(context, best)
                        .withGain(Linearised.of(context).remainder().gain(f), 1, best.candidates()))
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
                spec -> spec.plus(new Lag(best.covariate(), best.steps())));
    }

    /** One regressor at one lag, with a p-value that allows for the others. */
    private record Shift(String covariate, int steps, double t, int candidates, double pValue) {
        String describe() {
            return covariate + " " + Math.abs(steps) + (Math.abs(steps) == 1 ? " step" : " steps")
                    + (steps < 0 ? " later" : " earlier");
        }
    }
}
