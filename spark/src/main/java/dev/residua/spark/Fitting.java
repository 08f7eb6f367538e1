package dev.residua.spark;

import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.IdleColumns;
import dev.residua.core.model.Lag;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.OrderSearch;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How each series gets its model, in a form that can be sent to executors.
 *
 * @param notation what is stated about the model
 * @param columns the columns of the table that its regressors and closed times need
 * @param lags the names of those that are lags
 * @param open the parts to choose
 * @param byAicc whether the orders are those of the lowest AICC, in place of the automatic ones
 */
record Fitting(String notation, List<String> columns, List<String> lags, List<ModelRequest.Part> open, boolean byAicc)
        implements Serializable {
    static Fitting of(ModelRequest request, boolean byAicc) {
        return new Fitting(
                request.spec().toString(),
                Stream.concat(
                                request.spec().regressors().stream()
                                        .flatMap(regressor -> regressor.covariates().stream()),
                                request.spec().closures().stream().flatMap(closure -> closure.column().stream()))
                        .distinct()
                        .toList(),
                request.spec().regressors().stream()
                        .flatMap(regressor -> Lag.in(regressor.underlying()).stream())
                        .map(Lag::name)
                        .distinct()
                        .toList(),
                Arrays.stream(ModelRequest.Part.values())
                        .filter(request::isOpen)
                        .toList(),
                byAicc);
    }

    /** A name like {@code price_lag2} that the table lacks is read from the column {@code price}. */
    Fitting readingFrom(List<String> table) {
        List<String> sources = columns.stream()
                .map(name -> table.contains(name)
                        ? name
                        : Lag.parse(name).map(Lag::column).orElse(name))
                .distinct()
                .toList();
        return new Fitting(notation, sources, lags, open, byAicc);
    }

    /** Returns what is stated about the model, as this series can have it. */
    ModelSpec stated(TimeSeries series, Diagnostics diagnostics, Consumer<String> notes) {
        ModelSpec stated = ModelSpec.parse(notation, diagnostics.catalog().regressorProviders());
        return IdleColumns.dropFrom(stated, series, notes);
    }

    boolean choosesOrders() {
        return byAicc || open.contains(ModelRequest.Part.ORDERS);
    }

    FittedModel fit(TimeSeries series, Diagnostics diagnostics, Consumer<String> notes) {
        ModelSpec spec = stated(series, diagnostics, notes);
        if (byAicc) {
            return OrderSearch.of(diagnostics.estimator())
                    .withThreads(1)
                    .withBase(spec)
                    .run(series)
                    .best();
        }
        ModelRequest request = ModelRequest.of(spec);
        for (ModelRequest.Part part : open) {
            request = request.choosing(part);
        }
        return diagnostics.choose(series, request).model();
    }
}
