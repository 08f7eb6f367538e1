package dev.residua.core.check;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what a fitted variance does, and to model it. */
final class VarianceWords {
    private VarianceWords() {}

    static String of(FittedModel model) {
        double[] deviations = model.shockDeviations();
        TimeSeries series = model.series();
        int first = model.residuals().offset();
        int last = deviations.length - 1;
        return switch (model.variance().kind()) {
            case CONSTANT -> "The variance is constant.";
            case GARCH ->
                "Large errors come in runs. Model the variance with GARCH, so that intervals widen after a large error"
                        + " and narrow in calm times.";
            case TREND ->
                "From start to end, the size of the errors " + change(deviations[last] / deviations[first])
                        + ". Give the variance a trend, so that the intervals match the recent errors.";
            case SEASONAL -> {
                DoubleSummaryStatistics range = Arrays.stream(deviations).summaryStatistics();
                int widest = IntStream.rangeClosed(0, last)
                        .filter(t -> deviations[t] == range.getMax())
                        .findFirst()
                        .orElse(0);
                yield "The size of the errors differs between seasons by a factor of "
                        + Numbers.format(range.getMax() / range.getMin(), 2) + ", and is largest for "
                        + series.seasonName(widest) + ". Give each season its own variance.";
            }
            case BREAK ->
                "The size of the errors "
                        + model.variance().dates().stream()
                                .map(date -> series.locate(date).orElseThrow())
                                .map(index -> change(deviations[index] / deviations[index - 1]) + " at "
                                        + series.describe(index))
                                .collect(Collectors.joining(", and "))
                        + ". Let the variance change there, so that the intervals match the recent errors.";
        };
    }

    private static String change(double ratio) {
        return (ratio >= 1 ? "rises" : "falls") + " by a factor of " + Numbers.format(Math.max(ratio, 1 / ratio), 2);
    }
}
