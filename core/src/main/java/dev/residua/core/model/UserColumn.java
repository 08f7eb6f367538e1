package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;

/** A covariate of the series. It may be missing only where the series is. */
final class UserColumn extends Regressor {
    UserColumn(String name) {
        super(name, Kind.COLUMN);
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        double[] given = series.covariate(name())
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
        return new double[][] {column};
    }
}
