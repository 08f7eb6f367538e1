package dev.residua.normality;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Blom's normal scores for one sample size, and the Shapiro-Wilk weights that Royston derives from them. */
final class NormalScores {
    private static final int MOST_REMEMBERED = 20_000;

    /** Calibration asks for one size a thousand times. Each slot keeps the latest of the sizes that map to it. */
    private static final AtomicReferenceArray<@Nullable NormalScores> RECENT = new AtomicReferenceArray<>(31);

    private final double[] scores;
    private final double[] weights;

    private NormalScores(int n) {
        scores = new double[n];
        for (int i = 0; i < n / 2; i++) {
            scores[i] = Tails.normalQuantile(position(i, n));
            scores[n - 1 - i] = -scores[i];
        }
        double length = Math.sqrt(LeastSquares.dot(scores, scores));
        Arrays.setAll(scores, i -> scores[i] / length);
        weights = roystonWeights(scores);
    }

    static NormalScores of(int n) {
        if (n > MOST_REMEMBERED) {
            return new NormalScores(n);
        }
        int slot = n % RECENT.length();
        NormalScores known = RECENT.get(slot);
        if (known == null || known.scores.length != n) {
            known = new NormalScores(n);
            RECENT.set(slot, known);
        }
        return known;
    }

    /** Returns Blom's plotting position of a 0-based rank. */
    static double position(int rank, int n) {
        return (rank + 0.625) / (n + 0.25);
    }

    double correlation(double[] sortedStandardized) {
        return correlation(scores, sortedStandardized);
    }

    double weightedCorrelation(double[] sortedStandardized) {
        return correlation(weights, sortedStandardized);
    }

    private static double correlation(double[] unit, double[] standardized) {
        return Math.min(1, LeastSquares.dot(unit, standardized) / Math.sqrt(unit.length));
    }

    /** Corrects the two outer scores at each end, and rescales the rest to keep a length of 1. */
    private static double[] roystonWeights(double[] scores) {
        int n = scores.length;
        double u = 1 / Math.sqrt(n);
        double last = Horner.at(u, scores[n - 1], 0.221157, -0.147981, -2.071190, 4.434685, -2.706056);
        double next = Horner.at(u, scores[n - 2], 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        double rescale =
                Math.sqrt((0.5 - last * last - next * next) / (0.5 - scores[0] * scores[0] - scores[1] * scores[1]));
        double[] weights = new double[n];
        Arrays.setAll(weights, i -> rescale * scores[i]);
        weights[0] = -last;
        weights[1] = -next;
        weights[n - 2] = next;
        weights[n - 1] = last;
        return weights;
    }
}
