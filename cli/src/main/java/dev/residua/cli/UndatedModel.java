package dev.residua.cli;

import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;

/** Lets another program save a model without knowing how Residua reads and labels dates. */
final class UndatedModel {
    private UndatedModel() {}

    /** Gives a model without dates those of a series that begins with all its values. Any other is returned as it is. */
    static FittedModel datedBy(TimeSeries series, FittedModel model) {
        TimeSeries fitted = model.series();
        if (fitted.timeline().isPresent()
                || series.timeline().isEmpty()
                || model.spec().modelsShocks()) {
            return model;
        }
        // The reader begins a series at its first value.
        TimeSeries whole = series.withLeadingGaps(Math.max(0, leadingGaps(fitted) - leadingGaps(series)));
        if (whole.length() < fitted.length()
                || !Arrays.equals(
                        fitted.values(), whole.slice(0, fitted.length()).values())) {
            return model;
        }
        // Period 1 is all that a program can say of a model without a seasonal part.
        TimeSeries dated = fitted.withTimeline(whole.timeline().orElseThrow())
                .withPeriod(fitted.period() == 1 ? series.period() : fitted.period());
        FittedModel.Builder builder = FittedModel.builder(dated, model.spec());
        for (String name : model.spec().coefficientNames(fitted)) {
            builder.coefficient(name, model.estimate(name).orElseThrow());
        }
        return builder.covariance(() -> covariance(model))
                .sigma2(model.sigma2())
                .converged(model.converged())
                .build();
    }

    private static int leadingGaps(TimeSeries series) {
        return (int) Arrays.stream(series.values()).takeWhile(Double::isNaN).count();
    }

    private static double[][] covariance(FittedModel model) {
        List<String> free = model.freeCoefficientNames();
        return free.stream()
                .map(row -> free.stream()
                        .mapToDouble(column -> model.covariance(row, column).orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
    }
}
