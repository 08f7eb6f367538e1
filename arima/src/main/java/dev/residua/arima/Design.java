package dev.residua.arima;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The response and the free regression columns, prepared for a whitener.
 *
 * <p>The response has its fixed effects and an ordinary least-squares fit taken out and is scaled to unit size, so
 * nothing that follows depends on the data's units or level.
 */
final class Design {
    private final TimeSeries series;
    private final ModelSpec spec;
    private final ArimaProcess shape;
    private final CoefficientSpace space;
    private final Whitener whitener;
    private final List<String> names = new ArrayList<>();
    /** Innovational outliers and transfer functions, whose columns change with the ARMA coefficients or a decay. */
    private final List<Regressor> dynamic = new ArrayList<>();

    private final double[][] columns;
    private final double[] removed;
    private final double scale;

    Design(TimeSeries series, ModelSpec spec, CoefficientSpace space, Whitener whitener, double[] transformed) {
        this.series = series;
        this.spec = spec;
        this.space = space;
        shape = ArimaProcess.of(spec, series.period());
        this.whitener = whitener;
        double[] response = whitener.prepare(transformed);
        DesignRules.requireVariation(spec, transformed, whitener, response);
        List<Column> free = new ArrayList<>();
        for (Regressor term : spec.regressionTerms()) {
            add(term, response, free);
        }
        double[][] differenced = new double[free.size() + 1][];
        differenced[0] = whitener.difference(response);
        for (int j = 0; j < free.size(); j++) {
            differenced[j + 1] = free.get(j).differenced();
        }
        removed = new NormalEquations()
                .solve(differenced)
                .orElseGet(() -> DesignRules.requireIndependent(
                                names, Arrays.copyOfRange(differenced, 1, differenced.length))
                        .coefficients(differenced[0]));
        for (int j = 0; j < removed.length; j++) {
            removed[j] = isDynamic(names.get(j)) ? 0 : removed[j];
            Vectors.subtract(response, removed[j], free.get(j).prepared());
        }
        scale = DesignRules.requireRemainder(transformed, whitener.difference(response));
        Vectors.scale(response, 1 / scale);
        columns = new double[differenced.length][];
        Arrays.setAll(columns, j -> j == 0 ? response : free.get(j - 1).prepared());
    }

    /** Returns the names of the free regression coefficients. */
    List<String> names() {
        return names;
    }

    /** Returns whether the columns change with the optimiser's coefficients. */
    boolean isDynamic() {
        return !dynamic.isEmpty();
    }

    /** Returns how many of the data's units make one of the response's. */
    double scale() {
        return scale;
    }

    /** Returns regression coefficients of the scaled response in the data's own terms. */
    double[] restore(double[] coefficients) {
        double[] restored = new double[coefficients.length];
        Arrays.setAll(restored, j -> removed[j] + scale * coefficients[j]);
        return restored;
    }

    /** Returns the response, then the columns. The caller must not change them. */
    double[][] at(double[] coefficients) {
        if (dynamic.isEmpty()) {
            return columns;
        }
        double[][] current = columns.clone();
        current[0] = columns[0].clone();
        for (Regressor term : dynamic) {
            levels(term, coefficients).forEach((name, levels) -> {
                double[] column = whitener.prepare(levels);
                Double fixed = spec.fixed().get(name);
                if (fixed == null) {
                    current[names.indexOf(name) + 1] = column;
                } else {
                    Vectors.subtract(current[0], fixed / scale, column);
                }
            });
        }
        return current;
    }

    /** Returns a term's columns by the names of their coefficients. A decay has none. */
    private Map<String, double[]> levels(Regressor term, double[] coefficients) {
        double[][] levels = term instanceof TransferFunction function
                ? function.columns(series, series.length(), decay(function, coefficients))
                : term.columns(series, series.length(), shape.withCoefficients(space.arma(coefficients)));
        List<String> termNames = term.coefficientNames(series);
        Map<String, double[]> byName = new LinkedHashMap<>();
        for (int j = 0; j < levels.length; j++) {
            byName.put(termNames.get(j), levels[j]);
        }
        if (term instanceof TransferFunction function) {
            byName.remove(function.decayName());
        }
        return byName;
    }

    private double decay(TransferFunction function, double[] coefficients) {
        Double fixed = spec.fixed().get(function.decayName());
        return fixed == null ? coefficients[space.indexOf(function.decayName())] : fixed;
    }

    private void add(Regressor term, double[] response, List<Column> free) {
        boolean changes = term instanceof TransferFunction function
                ? !spec.fixed().containsKey(function.decayName())
                : term.outlierType().filter(OutlierType.IO::equals).isPresent();
        if (changes) {
            dynamic.add(term);
        }
        levels(term, space.origin()).forEach((name, levels) -> {
            double[] column = whitener.prepare(levels);
            Double fixed = spec.fixed().get(name);
            if (fixed == null) {
                double[] differenced = whitener.difference(column);
                DesignRules.requireEffect(series, term, levels, differenced);
                names.add(name);
                free.add(new Column(column, differenced));
            } else if (!changes) {
                Vectors.subtract(response, fixed, column);
            }
        });
        if (changes && term instanceof TransferFunction function) {
            DesignRules.requireAftermath(series, function);
        }
    }

    private boolean isDynamic(String name) {
        for (Regressor term : dynamic) {
            if (term.coefficientNames(series).contains(name)) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
    private record Column(double[] prepared, double[] differenced) {}
}
