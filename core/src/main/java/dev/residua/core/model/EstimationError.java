package dev.residua.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Widens a projection for what was estimated. The ARMA coefficients are moved one standard error either way along each
 * independent direction. That shows how far the means scatter, and how much larger the variance is on average: an MA
 * root estimated at 1, say, promises more certainty than its neighbours do.
 */
final class EstimationError {
    private static final int MAX_HALVINGS = 12;

    private EstimationError() {}

    /** Returns the number of residuals less that of the estimated coefficients. */
    static int degreesOfFreedom(FittedModel model) {
        return Math.max(
                1, model.residuals().count() - model.freeCoefficientNames().size());
    }

    static Projection addTo(Projection known, FittedModel model) {
        int horizon = known.means.length;
        List<String> names = model.spec()
                .coefficientNames(model.series())
                .subList(0, model.process().coefficientCount());
        double[] estimates = names.stream()
                .mapToDouble(name -> model.estimate(name).orElseThrow())
                .toArray();

        double[] scatter = new double[horizon];
        double[] curvature = new double[horizon];
        List<double[]> loadings = new ArrayList<>(known.loadings);
        for (double[] direction : directions(model, names)) {
            Projection up = Projection.of(model, moved(model.process(), estimates, direction, 1), horizon);
            Projection down = Projection.of(model, moved(model.process(), estimates, direction, -1), horizon);
            // Fitting a mean or drift biases the estimates toward less persistence. Restricted likelihood undoes that.
            double weight = 1 / (1 + Math.exp((up.logPrecision - down.logPrecision) / 2));
            double[] loading = new double[horizon];
            for (int i = 0; i < horizon; i++) {
                scatter[i] += weight * Math.pow(up.means[i] - known.means[i], 2)
                        + (1 - weight) * Math.pow(down.means[i] - known.means[i], 2);
                curvature[i] += weight * up.variances[i] + (1 - weight) * down.variances[i] - known.variances[i];
                loading[i] = (up.means[i] - down.means[i]) / 2;
            }
            loadings.add(loading);
        }
        double unbiasing = (double) model.residuals().count() / degreesOfFreedom(model);
        double[] variances = FutureOutliers.variances(model, horizon);
        Arrays.setAll(
                variances,
                i -> variances[i] + unbiasing * (known.variances[i] + scatter[i] + Math.max(0, curvature[i])));
        return new Projection(known.means, variances, loadings, known.logPrecision);
    }

    /** Halves the step until the process is stationary and invertible; on the boundary it does not move. */
    private static ArimaProcess moved(ArimaProcess process, double[] estimates, double[] direction, double sign) {
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double length = Math.scalb(sign, -halvings);
            double[] coefficients = new double[estimates.length];
            Arrays.setAll(coefficients, j -> estimates[j] + length * direction[j]);
            ArimaProcess other = process.withCoefficients(coefficients);
            if (Arrays.stream(ArmaFactor.values())
                    .allMatch(factor -> other.hasRootsOutside(factor, factor.isAutoregressive() ? 1.0001 : 0.999))) {
                return other;
            }
        }
        return process;
    }

    /**
     * Returns the columns of the Cholesky factor of the ARMA coefficients' covariance. An unknown covariance counts as
     * zero, and an unknown variance as 1/n, which is that of a coefficient in white noise.
     */
    private static List<double[]> directions(FittedModel model, List<String> names) {
        List<double[]> columns = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            if (model.spec().fixed().containsKey(names.get(j))) {
                continue;
            }
            double[] column = new double[names.size()];
            for (int i = j; i < column.length; i++) {
                column[i] = model.covariance(names.get(i), names.get(j))
                        .orElse(i == j ? 1.0 / model.effectiveObservations() : 0);
                for (double[] earlier : columns) {
                    column[i] -= earlier[i] * earlier[j];
                }
            }
            if (column[j] > 0) {
                double pivot = Math.sqrt(column[j]);
                Arrays.setAll(column, i -> column[i] / pivot);
                columns.add(column);
            }
        }
        return columns;
    }
}
