package dev.residua.bounds;

import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Transform;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sets how often each value was seen against how often the model expects it. */
final class Frequencies {
    private static final int MOST_BARS = 30;

    private Frequencies() {}

    /** Describes a model of counts. The normality checks test its distribution, on the quantile residuals. */
    static CheckResult ofCounts(FittedModel model) {
        int[] scored = scored(model);
        IntToDoubleFunction atMost = count -> Arrays.stream(scored)
                .mapToDouble(t -> model.countAt(t).orElseThrow().atMost(count))
                .sum();
        long zeros =
                Arrays.stream(scored).filter(t -> model.series().value(t) == 0).count();
        return CheckResult.builder("The model of counts expects " + Numbers.fixed(atMost.applyAsDouble(0), 1)
                        + " zeros among " + scored.length + " values, and there are " + zeros + ".")
                .warnIf(false)
                .value("zeros", (double) zeros)
                .value("expectedZeros", atMost.applyAsDouble(0))
                .chart(chart(model, scored, atMost))
                .build();
    }

    static Chart againstNormal(FittedModel model) {
        int[] scored = scored(model);
        double[] predictions = model.residuals().fittedValues().orElseThrow();
        double[] deviations = model.shockDeviations();
        Transform transform = model.spec().transform();
        return chart(model, scored, count -> {
            double edge = count + 0.5;
            return IntStream.range(0, scored.length)
                    .mapToDouble(i -> transform.accepts(edge)
                            ? Tails.normal((predictions[i] - transform.apply(edge)) / deviations[scored[i]])
                            : edge < 0 ? 0 : 1)
                    .sum();
        });
    }

    private static int[] scored(FittedModel model) {
        return model.residuals().observedIndices();
    }

    /** Takes the number of values that are expected to be at most each whole number. The first bar is of those below 0. */
    private static Chart chart(FittedModel model, int[] scored, IntToDoubleFunction atMost) {
        double[] values = Arrays.stream(scored)
                .mapToDouble(t -> Math.rint(model.series().value(t)))
                .toArray();
        double largest = Arrays.stream(values).max().orElseThrow();
        int width = (int) Math.max(1, Math.ceil((largest + 1) / MOST_BARS));
        int bars = (int) (largest / width) + 2;
        double[] x = new double[bars];
        double[] seen = new double[bars];
        double[] expected = new double[bars];
        Arrays.stream(values).forEach(value -> seen[(int) (value / width) + 1]++);
        for (int i = 0; i < bars; i++) {
            x[i] = (i - 1.0) * width;
            expected[i] =
                    atMost.applyAsDouble(i * width - 1) - (i == 0 ? 0 : atMost.applyAsDouble((i - 1) * width - 1));
        }
        return Chart.builder("counts", "Counts seen and expected")
                .guide("The bars should reach about to the line, and the line should expect nothing below 0.")
                .axes("Value (the leftmost position stands for all values below 0)", "How often")
                .layer(Layer.bars("Seen", x, seen))
                .layer(Layer.line("Expected", x, expected))
                .build();
    }
}
