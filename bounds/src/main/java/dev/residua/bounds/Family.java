package dev.residua.bounds;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What the checks of this family have in common. Each is skipped unless its own evidence is strong, so that none takes any
 * of the verdict's error rate on an ordinary series.
 */
final class Family {
    /** A wrong claim that a time is closed forecasts 0 with no interval, so it takes this p-value after the search. */
    static final double STRONG = 0.001;

    /** So large that a finding survives the adjustment for all the other checks. */
    private static final double WEIGHT = 100;

    private Family() {}

    static CheckInfo.Builder describe(String id, String title) {
        return CheckInfo.builder(id, "bounds", title)
                .needs(InputLevel.MODEL)
                .minimumResiduals(3)
                .role(Role.DEPENDENCE)
                .weight(WEIGHT)
                .judgesSpecification()
                .proposesValues();
    }

    static FittedModel model(CheckContext context) {
        return context.model().orElseThrow();
    }

    /** Returns what a sentence calls the values that the model describes. */
    static String noun(FittedModel model) {
        return model.spec().isRunningTotal() ? "increments" : "values";
    }

    static double[] observed(TimeSeries series) {
        return Arrays.stream(series.values()).filter(Double::isFinite).toArray();
    }

    static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(t -> values[t] - values[t - 1])
                .toArray();
    }

    /** Returns half the mean square of the steps: a variance that a wandering level hardly inflates. */
    static OptionalDouble localVariance(double[] values) {
        return Arrays.stream(steps(values)).map(step -> step * step / 2).average();
    }

    /** Returns the log of the chance that none of {@code marked} values, placed at random among {@code all}, hits {@code spared} places. */
    static double logChanceOfMissing(int all, int marked, int spared) {
        double sum = 0;
        for (int i = 0; i < spared; i++) {
            sum += Math.log((double) (all - marked - i) / (all - i));
        }
        return sum;
    }

    /** Draws the values, with those at some indices marked. */
    static Chart marking(Chart.Builder chart, TimeSeries series, String name, IntPredicate isMarked) {
        TimeSeries recorded = series.asRecorded();
        double[] marked = IntStream.range(0, series.length())
                .filter(isMarked)
                .asDoubleStream()
                .toArray();
        return chart.overTime(series.name())
                .layer(Layer.line("Observed", Layer.sequence(0, series.length()), recorded.values()))
                .layer(Layer.points(
                        name,
                        marked,
                        Arrays.stream(marked).map(t -> recorded.value((int) t)).toArray()))
                .build();
    }
}
