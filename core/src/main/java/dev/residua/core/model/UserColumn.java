package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.List;

/**
 * A covariate of the series or, for categories, those named {@code name[category]}. It may be missing only where the
 * series is.
 */
final class UserColumn extends Regressor {
    UserColumn(String name) {
        super(name, Kind.COLUMN);
    }

    @Override
    public List<String> coefficientNames(TimeSeries series) {
        List<String> own =
                series.covariateNames().stream().filter(this::hasCoefficient).toList();
        return own.isEmpty() || own.contains(name()) ? List.of(name()) : own;
    }

    @Override
    boolean hasCoefficient(String coefficient) {
        return coefficient.equals(name()) || (coefficient.startsWith(name() + "[") && coefficient.endsWith("]"));
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        return coefficientNames(series).stream()
                .map(covariate -> column(covariate, series, length))
                .toArray(double[][]::new);
    }

    private double[] column(String covariate, TimeSeries series, int length) {
        double[] given = series.covariate(covariate)
                .orElseThrow(() -> new ResiduaException("unknown regressor '" + name() + "': use td, td1, leap-year,"
                        + " easter[8], seasonal, an outlier like LS1983-02, or a column"
                        + (series.covariateNames().isEmpty()
                                ? ""
                                : " (" + String.join(", ", series.covariateNames()) + ")")
                        + (name().endsWith("]") ? "; if a plugin provides it, that plugin is not loaded" : "")));
        double[] column = new double[length];
        for (int t = 0; t < length; t++) {
            boolean isFuture = t >= series.length();
            if (t < given.length && !Double.isNaN(given[t])) {
                column[t] = given[t];
            } else if (isFuture || !Double.isNaN(series.value(t))) {
                throw new ResiduaException("the regressor '" + name() + "' has no value at " + series.describe(t)
                        + (isFuture ? ", which the forecast needs" : ""));
            }
        }
        return column;
    }
}
