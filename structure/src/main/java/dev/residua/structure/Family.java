package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the checks of this plugin have in common. */
final class Family {
    private static final int MINIMUM_RESIDUALS = 20;

    private Family() {}

    static CheckInfo.Builder check(String id, String title) {
        return CheckInfo.builder(id, "structure", title)
                .minimumResiduals(MINIMUM_RESIDUALS)
                .role(Role.DEPENDENCE);
    }

    static CheckResult nothingLeft() {
        return CheckResult.skipped("The residuals are too few or too small to test another effect.");
    }

    static Optional<ModelSpec> spec(CheckContext context) {
        return context.model().map(FittedModel::spec);
    }

    /** Returns the remedy with the changed model, where there is a model to change. */
    static Remedy changing(CheckContext context, Remedy remedy, UnaryOperator<ModelSpec> change) {
        return spec(context).map(change).map(remedy::withModel).orElse(remedy);
    }

    /** Returns the model with an estimated straight line, as far as its differences leave any of one. */
    static ModelSpec withLine(ModelSpec spec) {
        return switch (spec.differences() + spec.seasonalDifferences()) {
            case 0 ->
                (spec.hasMean() ? spec : spec.withDefaultMean()).withDrift(true).withFree("drift");
            case 1 -> spec.hasMean() ? spec : spec.withDrift(true).withFree("drift");
            default -> spec;
        };
    }

    /** Returns whether there is a model, and the series from an index on is long enough to check it again. */
    static boolean canStartAt(CheckContext context, int index) {
        return context.model()
                .filter(model -> {
                    TimeSeries series = model.series();
                    int lost = series.observedCount() - model.effectiveObservations();
                    int left = series.slice(index, series.length()).observedCount() - lost;
                    int cycles = model.spec().isSeasonal() ? 2 * series.period() : 0;
                    return left >= Math.max(Math.max(MINIMUM_RESIDUALS, cycles), 3 * model.parameterCount());
                })
                .isPresent();
    }

    /** Returns the chart of a statistic at each index at which a break was tried, with the strongest marked. */
    static Chart breakChart(
            String id,
            String title,
            TimeSeries series,
            int[] starts,
            double[] statistics,
            int strongest,
            double critical) {
        return Chart.builder(id, title)
                .guide("The curve should stay below the critical value. A peak above it dates a change.")
                .overTime("F")
                .layer(Layer.line(
                        "F statistic", Arrays.stream(starts).asDoubleStream().toArray(), statistics))
                .layer(Layer.reference(
                        "Critical value",
                        new double[] {starts[0], starts[starts.length - 1]},
                        new double[] {critical, critical}))
                .marker(strongest, series.label(strongest))
                .build();
    }
}
