package dev.residua.core.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down adjustment, with weights. It holds whatever the dependence between the checks. */
final class Holm {
    private Holm() {}

    static double[] adjust(double[] pValues, double[] weights) {
        List<Integer> order = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i] / weights[i]))
                .toList();
        double remainingWeight = Arrays.stream(weights).sum();
        double[] adjusted = new double[pValues.length];
        double floor = 0;
        for (int i : order) {
            floor = Math.max(floor, Math.min(1, pValues[i] * Math.max(1, remainingWeight / weights[i])));
            adjusted[i] = floor;
            remainingWeight -= weights[i];
        }
        return adjusted;
    }
}
