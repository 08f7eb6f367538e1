package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.Map;

/**
 * Forecasts for steps 1 to h after the end of a series. Immutable.
 *
 * <p>Their variance is exact for the observed sample and includes the uncertainty of the regression coefficients, but
 * not that of the ARMA coefficients. Points and limits are transformed back as they are, so a point is a median.
 *
 * @since 1.0
 */
public final class Forecast {
    private static final int MAX_HORIZON = 10_000;

    private final FittedModel model;
    private final double[] means;
    private final double[] standardErrors;

    private Forecast(FittedModel model, double[] means, double[] standardErrors) {
        this.model = model;
        this.means = means;
        this.standardErrors = standardErrors;
    }

    static Forecast of(FittedModel model, int horizon) {
        if (horizon < 1 || horizon > MAX_HORIZON) {
            throw new ResiduaException("the horizon must be from 1 to " + MAX_HORIZON + ", not " + horizon);
        }
        int n = model.series().length();
        // To the filter, the future is one long gap.
        double[] errors = Arrays.copyOf(model.regressionErrors(), n + horizon);
        Arrays.fill(errors, n, errors.length, Double.NaN);
        ArimaFilter filter = ArimaFilter.of(model.process(), errors);
        double[] predictions = filter.predict(errors);
        double[] effect = model.regressionEffect(errors.length);
        double[] fromRegression = regressionVariances(model, filter, horizon);
        double[] means = new double[horizon];
        double[] standardErrors = new double[horizon];
        double sigma2 = model.sigma2();
        for (int i = 0; i < horizon; i++) {
            if (Double.isInfinite(filter.relativeVariance(n + i))) {
                throw new ResiduaException(
                        "cannot forecast " + model.series().describe(n + i) + ": its season was never observed");
            }
            means[i] = predictions[n + i] + effect[n + i];
            standardErrors[i] = Math.sqrt(sigma2 * (filter.relativeVariance(n + i) + fromRegression[i]));
        }
        return new Forecast(model, means, standardErrors);
    }

    private static double[] regressionVariances(FittedModel model, ArimaFilter filter, int horizon) {
        int n = model.series().length();
        Map<String, double[]> byName = model.regressionColumns(n + horizon);
        byName.keySet().removeAll(model.spec().fixed().keySet());
        double[][] columns = byName.values().toArray(double[][]::new);
        double[][] covariance = LeastSquares.of(
                        Arrays.stream(columns).map(filter::whiten).toArray(double[][]::new))
                .unscaledCovariance();
        double[][] predicted = Arrays.stream(columns).map(filter::predict).toArray(double[][]::new);
        double[] variances = new double[horizon];
        double[] surprise = new double[columns.length];
        for (int i = 0; i < horizon; i++) {
            for (int j = 0; j < columns.length; j++) {
                surprise[j] = columns[j][n + i] - predicted[j][n + i];
            }
            for (int j = 0; j < columns.length; j++) {
                variances[i] += surprise[j] * LeastSquares.dot(covariance[j], surprise);
            }
        }
        return variances;
    }

    /** Returns the model that made the forecasts. */
    public FittedModel model() {
        return model;
    }

    /** Returns the number of steps. */
    public int horizon() {
        return means.length;
    }

    /** Returns the date of a step, counted from 1, or without dates its position. */
    public String label(int step) {
        return model.series().label(model.series().length() + step - 1);
    }

    /** Returns the forecast on the original scale. */
    public double point(int step) {
        return model.spec().transform().invert(transformedMean(step));
    }

    /** Returns the lower limit, on the original scale, of the central interval with a coverage such as 0.95. */
    public double lower(int step, double coverage) {
        return model.spec().transform().invert(transformedMean(step) - halfWidth(step, coverage));
    }

    /** Returns the upper limit, which a negative Box-Cox power can make infinite. */
    public double upper(int step, double coverage) {
        return model.spec().transform().invert(transformedMean(step) + halfWidth(step, coverage));
    }

    /** Returns the forecast on the transformed scale. */
    public double transformedMean(int step) {
        return means[step - 1];
    }

    /** Returns the standard error on the transformed scale. */
    public double transformedStandardError(int step) {
        return standardErrors[step - 1];
    }

    private double halfWidth(int step, double coverage) {
        if (!(coverage > 0 && coverage < 1)) {
            throw new ResiduaException("an interval's coverage must be between 0 and 1, not " + coverage);
        }
        return Tails.normalQuantile((1 + coverage) / 2) * transformedStandardError(step);
    }
}
