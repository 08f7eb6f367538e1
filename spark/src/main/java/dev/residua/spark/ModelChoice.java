package dev.residua.spark;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.OrderSearch;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The model to fit or to search from, in a form that can be sent to executors. Whatever can hold a column's name is
 * kept apart from the notation, in which a column called {@code log} or {@code a,b} would mean something else.
 */
record ModelChoice(
        String notation, List<String> regressors, List<String> columns, Map<String, Double> fixed, Search search)
        implements Serializable {

    static ModelChoice of(ModelSpec spec, Search search) {
        ModelSpec bare = spec.withRegressors(List.of());
        for (String name : spec.fixed().keySet()) {
            bare = bare.withFree(name);
        }
        // The notation omits a mean that is the default, but a search changes the differences and so the default.
        boolean meanIsStated = spec.withDifferences(0, 0).hasMean()
                == spec.withDifferences(1, 0).hasMean();
        String mean = spec.hasMean() ? " mean" : " no-mean";
        return new ModelChoice(
                bare + (meanIsStated ? mean : ""),
                spec.regressors().stream().map(Regressor::name).toList(),
                spec.regressors().stream()
                        .filter(regressor -> regressor.kind() == Regressor.Kind.COLUMN)
                        .map(Regressor::name)
                        .toList(),
                new LinkedHashMap<>(spec.fixed()),
                search);
    }

    FittedModel fit(TimeSeries series, ModelEstimator estimator) {
        OrderSearch orders = OrderSearch.of(estimator).withThreads(1);
        return switch (search) {
            case NONE -> estimator.fit(series, spec());
            case ORDERS -> orders.withBase(spec()).run(series).best();
            case ORDERS_AND_TRANSFORM -> orders.withAutoTransform().run(series).best();
        };
    }

    ModelSpec spec() {
        ModelSpec spec = ModelSpec.parse(notation)
                .withRegressors(regressors.stream()
                        .map(name -> columns.contains(name) ? Regressor.column(name) : Regressor.parse(name))
                        .toList());
        for (Map.Entry<String, Double> held : fixed.entrySet()) {
            spec = spec.withFixed(held.getKey(), held.getValue());
        }
        return spec;
    }

    /** What is chosen for each series. */
    enum Search {
        NONE,
        ORDERS,
        ORDERS_AND_TRANSFORM
    }
}
