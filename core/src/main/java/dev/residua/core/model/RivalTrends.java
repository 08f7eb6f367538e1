package dev.residua.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Widens a projection for a level or slope that the model takes as fixed, and that the data cannot tell from a wandering
 * one. A rival has one more difference, nearly undone by a factor 1 − θB, so it follows the level or slope of the last
 * 1/(1 − θ) observations or so. The model and its rivals are weighted by how well they predict the same observations,
 * and their squared errors about the model's own forecasts are averaged.
 */
final class RivalTrends {
    /** The rivals remember a half, a quarter, an eighth and a sixteenth of the series: θ = exp(−pace/n). */
    private static final double[] PACES = {2, 4, 8, 16};

    /** The model's prior weight where each rival has 1, which gives it a third. Set on half of the M3 and tourism series. */
    private static final double OWN_PRIOR = 2;

    private RivalTrends() {}

    /** Takes the projection to widen, and the one that has σ² and the ARMA coefficients as known, as the rivals have. */
    static Projection addTo(Projection estimated, Projection known, FittedModel model) {
        // With two differences, the level and the slope both wander already.
        if (model.spec().differences() + model.spec().seasonalDifferences() > 1) {
            return estimated;
        }
        int horizon = known.means.length;
        List<Rival> rivals =
                Arrays.stream(PACES).mapToObj(pace -> rival(model, pace, known)).toList();
        double[] logWeights = new double[rivals.size() + 1];
        Arrays.setAll(logWeights, k -> k < rivals.size() ? rivals.get(k).logLikelihoodRatio : Math.log(OWN_PRIOR));
        if (!Arrays.stream(logWeights).allMatch(Double::isFinite)) {
            return estimated;
        }
        double[] weights = Weights.fromLogs(logWeights);
        double[] variances = estimated.variances.clone();
        List<double[]> loadings = new ArrayList<>(estimated.loadings);
        double[] wandering = new double[horizon];
        for (int k = 0; k < rivals.size(); k++) {
            Rival rival = rivals.get(k);
            double[] loading = new double[horizon];
            for (int i = 0; i < horizon; i++) {
                loading[i] = Math.sqrt(weights[k]) * (rival.means[i] - known.means[i]);
                double added = weights[k] * Math.max(0, rival.variances[i] - known.variances[i]);
                wandering[i] += added;
                variances[i] += loading[i] * loading[i] + added;
            }
            loadings.add(loading);
        }
        // A level that has wandered stays away, so in a path this error must not cancel between steps as shocks do.
        loadings.add(Arrays.stream(wandering).map(Math::sqrt).toArray());
        return new Projection(estimated.means, variances, loadings, estimated.logPrecision);
    }

    /** Keeps the model's coefficients, and estimates σ² again. */
    private static Rival rival(FittedModel model, double pace, Projection known) {
        int n = model.series().length();
        int horizon = known.means.length;
        ArimaProcess process =
                model.process().withNearlyUndoneDifference(Math.exp(-pace / model.effectiveObservations()));
        double[] errors = Projection.withUnknownFuture(model, horizon);
        ArimaFilter filter = ArimaFilter.of(process, errors);
        double[] residuals = filter.whiten(errors);
        double[] ownResiduals = model.filter().whiten(model.regressionErrors());
        // Standardising keeps a wild stretch from deciding, where the variance changes.
        double[] deviations = model.shockDeviations();
        double squares = 0;
        double ownSquares = 0;
        double logDeterminantRatio = 0;
        for (int t = 0; t < n; t++) {
            if (filter.hasResidual(t)) {
                squares += Math.pow(residuals[t] / deviations[t], 2);
                ownSquares += Math.pow(ownResiduals[t] / deviations[t], 2);
                logDeterminantRatio +=
                        Math.log(filter.relativeVariance(t) / model.filter().relativeVariance(t));
            }
        }
        double varianceRatio = squares / ownSquares;
        double[] predictions = filter.predict(errors);
        double[] effect = model.regressionEffect(errors.length);
        double[] means = new double[horizon];
        Arrays.setAll(means, i -> predictions[n + i] + effect[n + i]);
        double[] variances = Projection.ofErrors(model, process, filter, horizon);
        Arrays.setAll(variances, i -> varianceRatio * variances[i]);
        return new Rival(
                -(filter.residualCount() * Math.log(varianceRatio) + logDeterminantRatio) / 2, means, variances);
    }

    private static final class Rival {
        private final double logLikelihoodRatio;
        private final double[] means;
        private final double[] variances;

        Rival(double logLikelihoodRatio, double[] means, double[] variances) {
            this.logLikelihoodRatio = logLikelihoodRatio;
            this.means = means;
            this.variances = variances;
        }
    }
}
