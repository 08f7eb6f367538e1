package dev.residua.structure.scores;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The correlation of the residuals with the model's past in each season, and how far those differ. */
public final class SeasonalCorrelations {
    /** Fisher's transform needs more than 3 pairs. */
    private static final int LEAST_PAIRS = 5;

    /** Values count for at most this many standard deviations, or two large ones in a row would decide a season. */
    private static final double LIMIT = 2;

    private static final double LEAST_VARIANCE = 1e-9;
    private static final double MAX_CORRELATION = 0.999;

    /** Up to this many seasons, a smooth wave says nearly all that they can. */
    private static final int FEW_SEASONS = 4;

    private final int period;
    private final int[] seasons;
    private final int[] counts;
    private final double[] correlations;

    /** For each season, the square root of the precision of Fisher's z; zero where it has no correlation. */
    private final double[] weights;

    private final double[] deviates;
    private final int used;

    public SeasonalCorrelations(Linearised model) {
        period = model.series().period();
        int first = model.series().season(0);
        seasons = new int[model.indices().length];
        counts = new int[period];
        for (int i = 0; i < seasons.length; i++) {
            seasons[i] = (first + model.indices()[i]) % period;
            counts[seasons[i]]++;
        }
        double[] now = standardisedBySeason(model.remainder().values());
        double[] before = standardisedBySeason(model.past());
        correlations = new double[period];
        weights = new double[period];
        double squares = 0;
        double expected = 0;
        for (int i = 0; i < seasons.length; i++) {
            double product = now[i] * before[i];
            correlations[seasons[i]] += product / counts[seasons[i]];
            squares += product * product;
            if (product != 0 && counts[seasons[i]] >= LEAST_PAIRS) {
                weights[seasons[i]] = Math.sqrt(counts[seasons[i]] - 3);
            }
        }
        deviates = new double[period];
        int seasonsUsed = 0;
        for (int season = 0; season < period; season++) {
            double r = Math.max(-MAX_CORRELATION, Math.min(MAX_CORRELATION, correlations[season]));
            deviates[season] = weights[season] * Math.log((1 + r) / (1 - r)) / 2;
            expected += counts[season] * (1 + 2 * r * r * (1 - 1.0 / counts[season]) - 2.0 / (counts[season] + 1));
            seasonsUsed += weights[season] > 0 ? 1 : 0;
        }
        used = seasonsUsed;
        // Under ARCH the products vary more than their correlations account for, and so do the correlations.
        double scale = 1 / Math.sqrt(Math.max(1, squares / expected));
        Arrays.setAll(deviates, season -> scale * deviates[season]);
    }

    /** Returns the number of contrasts between the seasons that have a correlation. */
    public int contrasts() {
        return used - 1;
    }

    /** Returns each season's correlation, or {@code NaN} where it has none. */
    public double[] correlations() {
        return IntStream.range(0, period)
                .mapToDouble(season -> weights[season] > 0 ? correlations[season] : Double.NaN)
                .toArray();
    }

    /** Returns χ² for any difference between the seasons. */
    public double chiSquared() {
        double[] contrasts = LeastSquares.of(weights).residuals(deviates);
        return LeastSquares.dot(contrasts, contrasts);
    }

    /** Returns χ², with 2 degrees of freedom, for a correlation that rises and falls once a cycle; 0 with few seasons. */
    public double smoothChiSquared() {
        if (used <= FEW_SEASONS) {
            return 0;
        }
        double[] cosine = new double[period];
        double[] sine = new double[period];
        Arrays.setAll(cosine, season -> weights[season] * Math.cos(2 * Math.PI * season / period));
        Arrays.setAll(sine, season -> weights[season] * Math.sin(2 * Math.PI * season / period));
        double[] rough = LeastSquares.of(weights, cosine, sine).residuals(deviates);
        return Math.max(0, chiSquared() - LeastSquares.dot(rough, rough));
    }

    /** Returns Bonferroni's p-value for the better of the two tests. */
    public double pValue() {
        double any = Tails.chiSquared(chiSquared(), contrasts());
        return used <= FEW_SEASONS ? any : Math.min(1, 2 * Math.min(any, Math.exp(-smoothChiSquared() / 2)));
    }

    private double[] standardisedBySeason(double[] column) {
        double[] means = new double[period];
        double[] scales = new double[period];
        double[] result = new double[column.length];
        for (int i = 0; i < column.length; i++) {
            means[seasons[i]] += column[i] / counts[seasons[i]];
        }
        for (int i = 0; i < column.length; i++) {
            result[i] = column[i] - means[seasons[i]];
        }
        double limit = LIMIT * Math.sqrt(LeastSquares.dot(result, result) / result.length);
        for (int i = 0; i < column.length; i++) {
            result[i] = result[i] > limit ? limit : result[i] < -limit ? -limit : result[i];
            scales[seasons[i]] += result[i] * result[i] / counts[seasons[i]];
        }
        Arrays.setAll(scales, season -> scales[season] > LEAST_VARIANCE ? 1 / Math.sqrt(scales[season]) : 0);
        for (int i = 0; i < column.length; i++) {
            result[i] *= scales[seasons[i]];
        }
        return result;
    }
}
