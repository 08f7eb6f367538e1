package dev.residua.core.shocks;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A variance for each season, shrunk toward one that is common or changes smoothly. The log-variances are a sum of waves,
 * whose k-th has a normal prior of variance τ²/kᵖ; the data choose τ² and whether p is 0 or 2. Many seasons share the
 * first waves in place of having a coefficient each.
 */
public final class Seasons {
    private static final int MOST_SEPARATE = 24;
    /** Two weeks' worth, so that a week of hours has the first two waves of its day. */
    private static final int MOST_WAVES = 14;

    private static final double[] PRIOR_VARIANCES = {0.0001, 0.0005, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2
    };

    private final TimeSeries series;
    private final int period;
    /** By wave, cosine then sine, and by season. */
    private final double[][] waves;

    private Seasons(TimeSeries series) {
        this.series = series;
        period = series.period();
        waves = new double[period <= MOST_SEPARATE ? period - 1 : Math.min(period - 1, 2 * MOST_WAVES)][period];
        for (int j = 0; j < waves.length; j++) {
            double step = 2 * Math.PI * order(j) / period;
            boolean cosine = j % 2 == 0;
            Arrays.setAll(waves[j], season -> cosine ? Math.cos(step * season) : Math.sin(step * season));
        }
    }

    public static VarianceForm of(TimeSeries series, double[] squares) {
        Seasons seasons = new Seasons(series);
        double[] precisions = seasons.priorPrecisions(squares);
        return series.period() <= MOST_SEPARATE ? seasons.separate(precisions) : seasons.smooth(precisions);
    }

    private static int order(int wave) {
        return wave / 2 + 1;
    }

    /** Takes the prior under which the waves' rough estimates, from their scores, are likeliest. */
    private double[] priorPrecisions(double[] squares) {
        double[] surprises = new double[period];
        double[] counts = new double[period];
        int first = series.season(0);
        for (int t = 0; t < squares.length; t++) {
            if (!Double.isNaN(squares[t])) {
                int season = (first + t) % period;
                surprises[season] += (squares[t] - 1) / 2;
                counts[season]++;
            }
        }
        double[] scores = new double[waves.length];
        double[] information = new double[waves.length];
        for (int j = 0; j < waves.length; j++) {
            scores[j] = LeastSquares.dot(waves[j], surprises);
            for (int season = 0; season < period; season++) {
                information[j] += counts[season] * waves[j][season] * waves[j][season] / 2;
            }
        }
        double[] best = {};
        double most = Double.NEGATIVE_INFINITY;
        for (int decay = 0; decay <= 2; decay += 2) {
            for (double variance : PRIOR_VARIANCES) {
                double[] precisions = new double[waves.length];
                double evidence = 0;
                double determinant = 1;
                for (int j = 0; j < waves.length; j++) {
                    precisions[j] = (decay == 0 ? 1 : order(j) * order(j)) / variance;
                    evidence += scores[j] * scores[j] / (information[j] + precisions[j]);
                    determinant *= 1 + information[j] / precisions[j];
                }
                evidence -= Math.log(determinant);
                if (evidence > most) {
                    most = evidence;
                    best = precisions;
                }
            }
        }
        return best;
    }

    private LogLinear separate(double[] precisions) {
        double[][] prior = new double[period][period];
        for (int j = 0; j < waves.length; j++) {
            double weight = precisions[j] / Math.pow(LeastSquares.dot(waves[j], waves[j]), 2);
            for (int row = 0; row < period; row++) {
                for (int column = 0; column < period; column++) {
                    prior[row][column] += weight * waves[j][row] * waves[j][column];
                }
            }
        }
        int first = series.season(0);
        return new LogLinear(
                IntStream.rangeClosed(1, period)
                        .mapToObj(season -> LogLinear.LEVEL + ".season" + season)
                        .toList(),
                IntStream.range(0, period)
                        .<IntToDoubleFunction>mapToObj(season -> t -> (first + t) % period == season ? 1 : 0)
                        .toList(),
                period,
                prior,
                series.length(),
                t -> t % period);
    }

    private LogLinear smooth(double[] precisions) {
        List<String> names = new ArrayList<>(List.of(LogLinear.LEVEL));
        List<IntToDoubleFunction> columns = new ArrayList<>(List.of(t -> 1));
        double[][] prior = new double[waves.length + 1][waves.length + 1];
        int first = series.season(0);
        for (int j = 0; j < waves.length; j++) {
            double[] wave = waves[j];
            names.add(LogLinear.LEVEL + (j % 2 == 0 ? ".cos" : ".sin") + order(j));
            columns.add(t -> wave[(first + t) % period]);
            prior[j + 1][j + 1] = precisions[j];
        }
        return new LogLinear(List.copyOf(names), columns, 1, prior, series.length(), t -> t % period);
    }
}
