package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Polynomials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The moments of a model's future on the transformed scale. Element i belongs to step i + 1. */
final class Projection {
    final double[] means;
    final double[] variances;
    /** How the means move with each of some independent errors of estimation, by one standard deviation. */
    final List<double[]> loadings;

    /** ln |X′V⁻¹X|: the more precise the regression, the less of the likelihood is left once it is integrated out. */
    final double logPrecision;

    Projection(double[] means, double[] variances, List<double[]> loadings, double logPrecision) {
        this.logPrecision = logPrecision;
        this.means = means;
        this.variances = variances;
        this.loadings = loadings;
    }

    /** Takes σ² and the ARMA coefficients as known, and the regression coefficients as estimated. */
    static Projection of(FittedModel model, int horizon) {
        return of(model, model.process(), horizon);
    }

    /** Does the same with other ARMA coefficients, and all else as it was estimated. */
    static Projection of(FittedModel model, ArimaProcess process, int horizon) {
        int n = model.series().length();
        double[] errors = withUnknownFuture(model, horizon);
        ArimaFilter filter = ArimaFilter.of(process, errors);
        double[] predictions = filter.predict(errors);
        double[] effect = model.regressionEffect(errors.length);
        List<double[]> whitened = new ArrayList<>();
        List<double[]> unforeseen = new ArrayList<>();
        model.forEachFreeColumn(n + horizon, (name, column) -> {
            double[] missed = predictionErrors(filter, column);
            unforeseen.add(Arrays.copyOfRange(missed, n, missed.length));
            for (int t = 0; t < missed.length; t++) {
                missed[t] = filter.hasResidual(t) ? missed[t] * filter.weight(t) : 0;
            }
            whitened.add(missed);
        });
        Triangle precision = new Triangle(whitened.toArray(new double[0][]));
        List<double[]> loadings = regressionLoadings(precision, unforeseen, Math.sqrt(model.sigma2()), horizon);
        double[] ofErrors = ofErrors(model, process, filter, horizon);
        double[] means = new double[horizon];
        double[] variances = new double[horizon];
        boolean[] closed = model.spec().closedTimes(model.series(), n + horizon);
        for (int i = 0; i < horizon; i++) {
            if (Double.isInfinite(filter.relativeVariance(n + i)) && !closed[n + i]) {
                throw new ResiduaException(
                        "cannot forecast " + model.series().describe(n + i) + ": its season was never observed");
            }
            means[i] = predictions[n + i] + effect[n + i];
            variances[i] = ofErrors[i];
            for (double[] loading : loadings) {
                variances[i] += loading[i] * loading[i];
            }
        }
        return new Projection(means, variances, loadings, precision.logDeterminant());
    }

    /** Returns the variances that the regression errors have, by a filter whose future is one long gap. */
    static double[] ofErrors(FittedModel model, ArimaProcess process, ArimaFilter filter, int horizon) {
        int n = model.series().length();
        double[] variances = new double[horizon];
        // Only a closed season is unknown here. Its forecast is replaced by 0, and any finite variance keeps the sums
        // finite.
        Arrays.setAll(
                variances,
                i -> model.sigma2()
                        * (Double.isFinite(filter.relativeVariance(n + i)) ? filter.relativeVariance(n + i) : 1));
        if (model.shockModel().isPresent()) {
            double[] psi = process.psiWeights(horizon);
            double[] changing = ofShocks(model, process, horizon);
            double constant = 0;
            for (int i = 0; i < horizon; i++) {
                constant += psi[i] * psi[i];
                variances[i] *= changing[i] / constant;
            }
        }
        return variances;
    }

    /** Returns the variances, over σ², that the future shocks alone bring: Σ ψⱼ² times the variance j steps earlier. */
    static double[] ofShocks(FittedModel model, ArimaProcess process, int horizon) {
        int n = model.series().length();
        double[] expected = Arrays.copyOfRange(model.shockModel().orElseThrow().variances(n + horizon), n, n + horizon);
        return Polynomials.apply(
                Arrays.stream(process.psiWeights(horizon)).map(psi -> psi * psi).toArray(), expected);
    }

    /** Returns the regression errors followed by the future, which to a filter is one long gap. */
    static double[] withUnknownFuture(FittedModel model, int horizon) {
        int n = model.series().length();
        double[] errors = Arrays.copyOf(model.regressionErrors(), n + horizon);
        Arrays.fill(errors, n, errors.length, Double.NaN);
        return errors;
    }

    private static double[] predictionErrors(ArimaFilter filter, double[] column) {
        double[] errors = filter.predict(column);
        for (int t = 0; t < errors.length; t++) {
            errors[t] = column[t] - errors[t];
        }
        return errors;
    }

    /**
     * The coefficients of the orthonormalised columns have independent errors of variance σ². They move a forecast by the
     * part of each column's future that the filter does not foresee.
     */
    private static List<double[]> regressionLoadings(
            Triangle precision, List<double[]> unforeseen, double sigma, int horizon) {
        double[][] loadings = new double[unforeseen.size()][horizon];
        double[] step = new double[loadings.length];
        for (int i = 0; i < horizon; i++) {
            for (int j = 0; j < step.length; j++) {
                step[j] = unforeseen.get(j)[i];
            }
            precision.solveTransposed(step);
            for (int j = 0; j < step.length; j++) {
                loadings[j][i] = sigma * step[j];
            }
        }
        return List.of(loadings);
    }
}
