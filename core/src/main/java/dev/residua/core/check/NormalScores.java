package dev.residua.core.check;

import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.Residuals;
import java.util.Arrays;

/** Carries residuals from a model's stated distribution over to the normal one, keeping each one's tail probability. */
final class NormalScores {
    private NormalScores() {}

    static Residuals of(FittedModel model) {
        Residuals residuals = model.residuals();
        double[] values = residuals.asSeries().values();
        double sigma = Math.sqrt(model.sigma2());
        if (model.spec().shocks() == Shocks.T) {
            double df = model.estimate("df").orElseThrow();
            // The residuals of a constant variance are not standardised, and the t's scale need not be their root mean
            // square.
            double deviation = model.variance().kind() == Variance.Kind.CONSTANT ? model.shockDeviations()[0] : sigma;
            double scale = deviation * Math.sqrt((df - 2) / df);
            StudentScores scores = new StudentScores(df);
            for (int t : residuals.observedIndices()) {
                values[t] = sigma * scores.of(values[t] / scale);
            }
        } else {
            double[] sorted = Arrays.stream(residuals.observed()).sorted().toArray();
            for (int t : residuals.observedIndices()) {
                values[t] =
                        sigma * Tails.normalQuantile((Arrays.binarySearch(sorted, values[t]) + 0.5) / sorted.length);
            }
        }
        return residuals.withValues(values);
    }
}
