package dev.residua.core;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import java.util.List;

/** Stand-ins for the plugins that propose regressors. Both use score tests at the model's coefficients. */
final class ProposingChecks {
    /** The covariate that {@link #COVARIATE} tries. */
    static final String PRICE = "price";

    static final DiagnosticCheck COVARIATE = Checks.of(
            Checks.info("covariate")
                    .needs(InputLevel.MODEL)
                    .role(Role.DEPENDENCE)
                    .proposesRegressors(),
            context -> covariate(context.model().orElseThrow()));

    /** Proposes the one additive outlier or level shift that has the largest t. */
    static final DiagnosticCheck OUTLIER = Checks.of(
            Checks.info("outlier").needs(InputLevel.MODEL).proposesOutliers(),
            context -> outlier(context.model().orElseThrow()));

    /** Far above the usual value, so that no series here gets an outlier by chance. */
    private static final double CRITICAL_T = 5;

    private ProposingChecks() {}

    private static CheckResult.Builder covariate(FittedModel model) {
        Regressor price = Regressor.column(PRICE);
        if (model.series().covariate(PRICE).isEmpty()
                || model.spec().regressors().contains(price)) {
            return CheckResult.builder("Nothing is left to try.").pValue(1);
        }
        double[] column = model.filter().whiten(model.series().covariate(PRICE).orElseThrow());
        double t = LeastSquares.dot(column, model.filter().whiten(model.regressionErrors()))
                / Math.sqrt(model.sigma2() * LeastSquares.dot(column, column));
        return CheckResult.builder("The price was tried.")
                .pValue(Tails.twoSidedNormal(t))
                .remedy(Remedy.of(Cause.CALENDAR, "Add the price.")
                        .withModel(model.spec().plus(price))
                        .withGain(t * t / 2, 1, 1));
    }

    private static CheckResult.Builder outlier(FittedModel model) {
        Outlier largest = largestOutlier(model);
        double t = largest.tValue();
        if (Math.abs(t) < CRITICAL_T) {
            return CheckResult.builder("There is no outlier.").pValue(1);
        }
        int candidates = 2 * model.series().length();
        Regressor term = Regressor.outlier(largest.type(), model.series().label(largest.index()));
        return CheckResult.builder("There is an outlier.")
                .pValue(candidates * Tails.twoSidedNormal(t))
                .outlier(largest)
                .remedy(Remedy.of(Cause.OUTLIER, "Add the outlier.")
                        .withModel(model.spec().plus(term))
                        .withGain(t * t / 2, 1, candidates));
    }

    private static Outlier largestOutlier(FittedModel model) {
        double[] scores = model.filter().whitenTransposed(model.filter().whiten(model.regressionErrors()));
        double[] tailSums = scores.clone();
        for (int t = scores.length - 2; t >= 0; t--) {
            tailSums[t] += tailSums[t + 1];
        }
        List<OutlierType> types = List.of(OutlierType.AO, OutlierType.LS);
        double[][] products = {scores, tailSums};
        double[][] precisions = model.filter().stepPrecisions(0, 1);
        Outlier largest = Outlier.of(OutlierType.AO, 0, 0, 0);
        for (int type = 0; type < types.size(); type++) {
            for (int index = 1; index < scores.length - 1; index++) {
                double estimate = products[type][index] / precisions[type][index];
                double t = estimate * Math.sqrt(precisions[type][index] / model.sigma2());
                if (Math.abs(t) > Math.abs(largest.tValue())) {
                    largest = Outlier.of(types.get(type), index, estimate, t);
                }
            }
        }
        return largest;
    }
}
