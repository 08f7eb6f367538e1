package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A fitted model with time running backward, whose forecasts are backcasts. A Gaussian ARIMA process has the same
 * coefficients in both directions, so only the values and the regressors' columns are turned round. A changing variance
 * and heavy tails do not reverse so, and are fitted again to the backward errors.
 */
final class ReversedModel {
    private ReversedModel() {}

    /**
     * Returns the model that can forecast so many steps before the first value that is present.
     *
     * @throws ResiduaException if a regressor is not known that early
     */
    static FittedModel of(FittedModel model, int steps) {
        if (model.spec().isRunningTotal() || !model.spec().closures().isEmpty()) {
            throw new ResiduaException("there are no backcasts for a running total, or for a series with closed times");
        }
        TimeSeries series = model.series();
        int first = Origins.leadingGaps(series);
        TimeSeries reversed = TimeSeries.of(
                        reversed(series.slice(first, series.length()).values()))
                .withPeriod(series.period());
        // The names that the reversed model has for this one's coefficients.
        Map<String, String> names = new LinkedHashMap<>();
        model.spec()
                .coefficientNames(series)
                .subList(0, model.process().coefficientCount())
                .forEach(name -> names.put(name, name));
        List<Regressor> columns = new ArrayList<>();
        for (Regressor term : model.spec().regressionTerms()) {
            double[][] own = EarlierColumns.of(term, model, first - steps);
            for (int j = 0; j < own.length; j++) {
                String name = "x" + (columns.size() + 1);
                names.put(term.coefficientNames(series).get(j), name);
                columns.add(Regressor.column(name));
                reversed = reversed.withCovariate(name, reversed(own[j]));
            }
        }
        FittedModel.Builder builder = FittedModel.builder(reversed, spec(model, columns, names));
        names.forEach((name, renamed) ->
                builder.coefficient(renamed, model.estimate(name).orElseThrow()));
        List<String> free = model.freeCoefficientNames();
        return builder.sigma2(model.sigma2())
                .covariance(() -> free.stream()
                        .map(row -> free.stream()
                                .mapToDouble(
                                        column -> model.covariance(row, column).orElse(Double.NaN))
                                .toArray())
                        .toArray(double[][]::new))
                .build();
    }

    private static ModelSpec spec(FittedModel model, List<Regressor> columns, Map<String, String> names) {
        ModelSpec spec = model.spec();
        for (String name : model.spec().fixed().keySet()) {
            spec = spec.withFree(name);
        }
        spec = spec.withMean(false).withDrift(false).withRegressors(columns).withVariance(variance(model));
        for (Map.Entry<String, Double> held : model.spec().fixed().entrySet()) {
            String renamed = names.get(held.getKey());
            spec = renamed == null ? spec : spec.withFixed(renamed, held.getValue());
        }
        return spec;
    }

    /** Going backward, a break shows first in the value before its date. */
    private static Variance variance(FittedModel model) {
        if (model.variance().kind() != Variance.Kind.BREAK) {
            return model.variance();
        }
        TimeSeries series = model.series();
        String[] positions = model.variance().dates().stream()
                .mapToInt(date -> series.locate(date).orElseThrow())
                .filter(index -> index > Origins.leadingGaps(series) && index < series.length())
                .mapToObj(index -> Integer.toString(series.length() - index + 1))
                .toArray(String[]::new);
        return positions.length == 0 ? Variance.constant() : Variance.breaks(positions);
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(t -> values[values.length - 1 - t])
                .toArray();
    }
}
