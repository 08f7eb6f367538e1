package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The covariance of estimates that took the variance as constant when it was not: B·G′HG·B, where G holds the residuals'
 * derivatives, B is (G′G)⁻¹ and H has the fitted variances.
 */
final class RobustCovariance {
    private static final double DIFFERENCE = 1e-6;

    private RobustCovariance() {}

    static double[][] of(FittedModel model) {
        double[][] slopes = slopes(model);
        double[] deviations = model.shockDeviations();
        Triangle plain = new Triangle(slopes);
        for (double[] slope : slopes) {
            for (int t = 0; t < slope.length; t++) {
                slope[t] *= deviations[t];
            }
        }
        // G′HG is the sum of the squares of this triangle's rows, and B is applied to each.
        Triangle weighted = new Triangle(slopes);
        double[][] covariance = new double[slopes.length][slopes.length];
        for (int k = 0; k < slopes.length; k++) {
            double[] influence = weighted.row(k);
            plain.solveTransposed(influence);
            plain.solve(influence);
            for (int j = 0; j < slopes.length; j++) {
                for (int i = 0; i < slopes.length; i++) {
                    covariance[j][i] +=
                            plain.isIndependent(j) && plain.isIndependent(i) ? influence[j] * influence[i] : Double.NaN;
                }
            }
        }
        return covariance;
    }

    /** Returns by how much each residual falls with each free coefficient. */
    private static double[][] slopes(FittedModel model) {
        double[] errors = model.regressionErrors();
        double[] residuals = model.filter().whiten(errors);
        List<String> arma = model.spec()
                .coefficientNames(model.series())
                .subList(0, model.process().coefficientCount());
        List<double[]> slopes = new ArrayList<>();
        for (int j = 0; j < arma.size(); j++) {
            if (!model.spec().fixed().containsKey(arma.get(j))) {
                double[] moved = arma.stream()
                        .mapToDouble(name -> model.estimate(name).orElseThrow())
                        .toArray();
                double step = moved[j] > 0 ? -DIFFERENCE : DIFFERENCE;
                moved[j] += step;
                ArimaProcess beside = model.process().withCoefficients(moved);
                double[] changed = whitened(beside, errors).orElse(residuals);
                double[] slope = new double[errors.length];
                for (int t = 0; t < slope.length; t++) {
                    slope[t] = (residuals[t] - changed[t]) / step;
                }
                slopes.add(slope);
            }
        }
        model.forEachFreeColumn(
                errors.length, (name, column) -> slopes.add(model.filter().whiten(column)));
        return slopes.toArray(double[][]::new);
    }

    /** Empty at or too near a unit root, where the coefficient then gets no standard error. */
    private static Optional<double[]> whitened(ArimaProcess process, double[] errors) {
        if (!process.isStationary()) {
            return Optional.empty();
        }
        try {
            return Optional.of(ArimaFilter.of(process, errors).whiten(errors));
        } catch (ResiduaException tooNearUnitRoot) {
            return Optional.empty();
        }
    }
}
