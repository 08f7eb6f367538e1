package dev.residua.io.x13;

import dev.residua.core.model.Regressor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What one of X-13's regression variables comes to.
 *
 * @param coefficients the names that the values of {@code b} go to, in order
 * @param columns the covariates that stand in where no regressor of ours has the shape
 */
record Term(List<Regressor> regressors, List<String> coefficients, Map<String, double[]> columns) {
    /** Computed columns reach as far ahead as X-13 can forecast. */
    static final int FUTURE = 120;

    static Term of(Regressor regressor, SeriesSpec series) {
        return new Term(List.of(regressor), regressor.coefficientNames(series.values()), Map.of());
    }

    static Term column(String name, double[] values) {
        return new Term(List.of(Regressor.column(name)), List.of(name), Map.of(name, values));
    }

    static Term column(String name, SeriesSpec series, IntToDoubleFunction byDate) {
        return column(
                name,
                IntStream.rangeClosed(series.all().first(), series.all().last() + FUTURE)
                        .mapToDouble(byDate)
                        .toArray());
    }

    static Term join(List<Term> terms) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        terms.forEach(term -> columns.putAll(term.columns));
        return new Term(
                terms.stream().flatMap(term -> term.regressors.stream()).toList(),
                terms.stream().flatMap(term -> term.coefficients.stream()).toList(),
                columns);
    }

    /** Returns the term with further columns that are no part of it, for the models that release 1.1 saved. */
    Term beside(Term former) {
        return new Term(regressors, coefficients, join(List.of(this, former)).columns);
    }

    /** Returns the term left out of the model, but still counted in {@code b}. */
    Term dropped() {
        return new Term(List.of(), coefficients, Map.of());
    }
}
