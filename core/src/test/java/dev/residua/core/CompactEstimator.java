package dev.residua.core;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Fits a regression with ARIMA errors by exact maximum likelihood, since core's tests cannot use {@code residua-arima}.
 * It climbs once, from zero. Regression coefficients may be fixed, and ARMA coefficients may not.
 */
final class CompactEstimator implements ModelEstimator {
    private static final double LARGEST_PARTIAL = 0.999;
    private static final double STEP = 1e-6;
    private static final int MOST_ITERATIONS = 30;

    @Override
    public FittedModel fit(TimeSeries series, ModelSpec spec) {
        FittedModel.Builder model = FittedModel.builder(series, spec);
        Likelihood likelihood = new Likelihood(series, spec);
        ArimaProcess process = likelihood.process(likelihood.maximum());
        for (ArmaFactor factor : ArmaFactor.values()) {
            double[] coefficients = process.coefficients(factor);
            for (int i = 0; i < coefficients.length; i++) {
                model.coefficient(factor.coefficientName(i + 1), coefficients[i]);
            }
        }
        ArimaFilter filter = ArimaFilter.of(process, likelihood.values);
        double[] effects = likelihood.regression(filter).coefficients(filter.whiten(likelihood.values));
        for (int j = 0; j < effects.length; j++) {
            model.coefficient(likelihood.names.get(j), effects[j]);
        }
        return model.build();
    }

    /** The likelihood, concentrated to a sum of squares in the angles of the partial autocorrelations. */
    private static final class Likelihood {
        private final ModelSpec spec;
        private final ArimaProcess shape;
        private final double[] values;
        private final List<String> names = new ArrayList<>();
        private final List<double[]> columns = new ArrayList<>();

        Likelihood(TimeSeries series, ModelSpec spec) {
            this.spec = spec;
            shape = ArimaProcess.of(spec, series.period());
            values = spec.transform().apply(series);
            for (Regressor term : spec.regressionTerms()) {
                double[][] own = term.columns(series, series.length(), shape);
                List<String> ownNames = term.coefficientNames(series);
                for (int j = 0; j < own.length; j++) {
                    add(ownNames.get(j), own[j]);
                }
            }
        }

        private void add(String name, double[] column) {
            Double fixed = spec.fixed().get(name);
            if (fixed == null) {
                names.add(name);
                columns.add(column);
            } else {
                Arrays.setAll(values, t -> values[t] - fixed * column[t]);
            }
        }

        double[] maximum() {
            double[] start = new double[shape.coefficientCount()];
            if (start.length == 0) {
                return start;
            }
            return new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-5)
                    .withInitialStepBoundFactor(0.5)
                    .optimize(new LeastSquaresBuilder()
                            .model(this::residuals, this::slopes)
                            .target(new double[values.length])
                            .start(start)
                            .lazyEvaluation(true)
                            .checker((iteration, before, now) -> iteration >= MOST_ITERATIONS)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(Integer.MAX_VALUE)
                            .build())
                    .getPoint()
                    .toArray();
        }

        ArimaProcess process(double[] angles) {
            double[] coefficients = new double[angles.length];
            int next = 0;
            for (ArmaFactor factor : ArmaFactor.values()) {
                double[] partials = Arrays.stream(angles, next, next + spec.order(factor))
                        .map(angle -> LARGEST_PARTIAL * Math.sin(angle))
                        .toArray();
                double[] polynomial = Polynomials.fromPartialAutocorrelations(partials);
                for (int lag = 1; lag <= partials.length; lag++) {
                    coefficients[next++] = factor.isAutoregressive() ? -polynomial[lag] : polynomial[lag];
                }
            }
            return shape.withCoefficients(coefficients);
        }

        LeastSquares regression(ArimaFilter filter) {
            return LeastSquares.of(filter.whitenAll(columns.toArray(double[][]::new)));
        }

        private double[] residuals(double[] angles) {
            ArimaFilter filter = ArimaFilter.of(process(angles), values);
            double scale = Math.exp(filter.logDeterminant() / (2 * filter.residualCount()));
            return Arrays.stream(regression(filter).residuals(filter.whiten(values)))
                    .map(residual -> scale * residual)
                    .toArray();
        }

        private double[][] slopes(double[] angles) {
            double[] here = residuals(angles);
            RealMatrix slopes = MatrixUtils.createRealMatrix(here.length, angles.length);
            for (int j = 0; j < angles.length; j++) {
                double[] moved = angles.clone();
                moved[j] += STEP;
                double[] there = residuals(moved);
                Arrays.setAll(there, t -> (there[t] - here[t]) / STEP);
                slopes.setColumn(j, there);
            }
            return slopes.getData();
        }
    }
}
