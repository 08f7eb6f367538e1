package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A covariate of the series or, for categories, those named {@code name[category]}. Where it has a hole, the
 * observation becomes a gap. If its name is that of a {@link Lag}, it is made from the column that is lagged.
 */
final class UserColumn extends Regressor {
    private final @Nullable Lag lag;

    UserColumn(String name) {
        super(name, Kind.COLUMN);
        lag = Lag.parse(name).orElse(null);
    }

    @Override
    public List<String> covariates() {
        return List.of(Lag.bracketed(name()).map(Lag::column).orElse(name()));
    }

    @Override
    public List<String> warnings(TimeSeries series) {
        return lag == null ? List.of() : lag.warning(series).stream().toList();
    }

    @Override
    TimeSeries prepare(TimeSeries series) {
        TimeSeries prepared = lag == null ? series : lag.prepare(series);
        for (String covariate : coefficientNames(prepared)) {
            double[] column = prepared.covariate(covariate).orElse(new double[0]);
            prepared = prepared.withGapsAt(t -> t < column.length && Double.isNaN(column[t]));
        }
        return prepared;
    }

    private TimeSeries withLag(TimeSeries series) {
        return lag == null || series.covariateNames().stream().anyMatch(this::hasCoefficient)
                ? series
                : lag.addedTo(series);
    }

    @Override
    public List<String> coefficientNames(TimeSeries series) {
        List<String> own = withLag(series).covariateNames().stream()
                .filter(this::hasCoefficient)
                .toList();
        return own.isEmpty() || own.contains(name()) ? List.of(name()) : own;
    }

    @Override
    boolean hasCoefficient(String coefficient) {
        return coefficient.equals(name()) || (coefficient.startsWith(name() + "[") && coefficient.endsWith("]"));
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        TimeSeries whole = withLag(series);
        if (Lag.bracketed(name()).isPresent() && whole.covariateNames().stream().noneMatch(this::hasCoefficient)) {
            throw new ResiduaException("the regressor " + name() + " needs the column '"
                    + covariates().get(0) + "', which the series lacks");
        }
        return coefficientNames(whole).stream()
                .map(covariate -> column(covariate, whole, length))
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
                if (lag != null && !lag.sources(series).isEmpty()) {
                    throw lag.lacking(series, t);
                }
                throw new ResiduaException("the regressor '" + name() + "' has no value at " + series.describe(t)
                        + (isFuture ? ", which the forecast needs" : ""));
            }
        }
        return column;
    }
}
