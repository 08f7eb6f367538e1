package dev.residua.io.x13;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Map;

/** A model, and the series with the covariates that it needs. */
public record Draft(TimeSeries series, ModelSpec spec) {
    Draft plus(Term term) {
        TimeSeries wider = series;
        for (Map.Entry<String, double[]> column : term.columns().entrySet()) {
            wider = wider.withCovariate(column.getKey(), column.getValue());
        }
        return new Draft(wider, spec.plus(term.regressors().toArray(Regressor[]::new)));
    }

    /** Adds a term of one column, with its coefficient fixed. */
    Draft holding(Term term, double coefficient) {
        Draft larger = plus(term);
        return new Draft(
                larger.series, larger.spec.withFixed(term.coefficients().get(0), coefficient));
    }
}
