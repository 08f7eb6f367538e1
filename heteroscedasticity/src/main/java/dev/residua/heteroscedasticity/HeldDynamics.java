package dev.residua.heteroscedasticity;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Map;

/** Fits a model on other scales with its ARMA coefficients and decays held. Its regressors are whitened and factorised once. */
final class HeldDynamics {
    private final FittedModel model;
    private final TimeSeries series;
    private final List<String> names;
    private final LeastSquares regression;

    /** Takes the model, and its series in any unit. */
    HeldDynamics(FittedModel model, TimeSeries series) {
        this.model = model;
        this.series = series;
        Map<String, double[]> columns = model.freeRegressionColumns();
        columns.keySet().removeIf(TransferFunction::isDecay);
        names = List.copyOf(columns.keySet());
        // In place, since a long series has room for few copies of its columns.
        columns.replaceAll((name, column) -> model.filter().whiten(column));
        regression = LeastSquares.of(columns.values().toArray(double[][]::new));
    }

    FittedModel fit(Transform transform) {
        double[] effects = regression.coefficients(model.filter().whiten(transform.apply(series)));
        FittedModel.Builder other = FittedModel.builder(series, model.spec().withTransform(transform));
        for (String name : model.freeCoefficientNames()) {
            other.coefficient(
                    name,
                    names.contains(name)
                            ? effects[names.indexOf(name)]
                            : model.estimate(name).orElseThrow());
        }
        return other.build();
    }
}
