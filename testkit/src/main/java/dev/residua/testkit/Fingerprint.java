package dev.residua.testkit;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Everything that can be read from a result or a context, as values that compare with {@code equals}. */
final class Fingerprint {
    private Fingerprint() {}

    static List<Object> of(CheckResult result, int n) {
        List<Object> parts = new ArrayList<>(List.of(
                result.finding(),
                result.status(0.05),
                result.statistic(),
                result.degreesOfFreedom(),
                result.pValue(),
                result.values(),
                result.outliers().size()));
        result.tables().forEach(table -> parts.add(table.rows()));
        for (Chart chart : result.charts()) {
            for (Layer layer : chart.layers()) {
                parts.add(hashes(layer.x(), layer.y(), layer.upper()));
            }
        }
        result.remedies().forEach(remedy -> parts.add(List.of(remedy.text(), remedy.model(), remedy.support(n))));
        return parts;
    }

    static List<Integer> of(CheckContext context) {
        return hashes(
                context.residuals().values(),
                context.standardized(),
                context.sortedStandardized(),
                context.model().map(model -> model.series().values()).orElse(new double[0]));
    }

    private static List<Integer> hashes(double[]... arrays) {
        return Arrays.stream(arrays).map(Arrays::hashCode).toList();
    }
}
