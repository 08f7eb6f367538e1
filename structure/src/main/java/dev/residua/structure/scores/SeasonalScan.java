package dev.residua.structure.scores;

import dev.residua.core.check.CheckContext;
import java.util.Arrays;

/**
 * The F statistic for a new seasonal pattern from each date on, beside a fixed one.
 *
 * <p>Whitened waves of different seasonal frequencies are all but orthogonal, so each is tested by itself, as one complex
 * column, and the results are added. The scores come from one backward pass of the exact filter, and their variances from
 * running sums of the π weights. All dates thus cost O(n) for each frequency.
 */
public final class SeasonalScan {
    /** A long cycle is tested by its slowest waves. */
    private static final int MAX_HARMONICS = 12;

    /** Residuals are cut off at this many standard deviations, or one outlier would pass for a new pattern. */
    private static final double LIMIT = 3;

    private static final double OWN_SHARE = 1e-6;
    private static final double MAX_SHARE = 0.999;

    private final int period;
    private final int length;
    private final int[] starts;
    private final double[] pi;
    private final double[] scores;
    private final double[] explained;
    private final int effects;
    private final int freedom;
    private double squares;

    /** Takes the indices of the series at which the new pattern may start, in rising order. */
    public SeasonalScan(CheckContext context, int[] starts) {
        Linearised model = Linearised.of(context);
        this.starts = starts;
        period = context.residuals().period();
        length = model.series().length();
        pi = model.piWeights();
        double[] limited = new double[length];
        boolean differenced = context.model()
                .filter(fit -> fit.spec().seasonalDifferences() > 0)
                .isPresent();
        double[] standardized = context.standardized();
        if (!differenced) {
            subtractSeasonalMeans(standardized, model.indices());
        }
        for (int i = 0; i < standardized.length; i++) {
            double value = standardized[i] > LIMIT ? LIMIT : standardized[i] < -LIMIT ? -LIMIT : standardized[i];
            limited[model.indices()[i]] = value;
            squares += value * value;
        }
        scores = context.model()
                .map(fit -> fit.filter().whitenTransposed(limited))
                .orElse(limited);
        explained = new double[starts.length];
        int harmonics = Math.min(period / 2, MAX_HARMONICS);
        effects = Math.min(period - 1, 2 * harmonics);
        double[] cosines = new double[period];
        double[] sines = new double[period];
        Arrays.setAll(cosines, season -> Math.cos(2 * Math.PI * season / period));
        Arrays.setAll(sines, season -> Math.sin(2 * Math.PI * season / period));
        Wave wave = new Wave(length);
        for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
            wave.fill(harmonic, cosines, sines, scores, pi);
            add(harmonic, wave);
        }
        freedom = context.n() - 1 - context.residuals().fittedParameters() - (differenced ? 1 : 2) * effects;
    }

    public int effects() {
        return effects;
    }

    public int freedom() {
        return freedom;
    }

    /** Returns whether a fixed pattern leaves enough to test. */
    public boolean isTestable() {
        return freedom >= 4 && squares > OWN_SHARE * length;
    }

    /** Returns the statistic for each start. */
    public double[] fisher() {
        double[] statistics = new double[starts.length];
        for (int i = 0; i < starts.length; i++) {
            double share = Math.min(MAX_SHARE, explained[i] / squares);
            statistics[i] = share / (1 - share) * freedom / effects;
        }
        return statistics;
    }

    /** A strong fixed pattern that the model lacks would otherwise leak in at any start within a cycle. */
    private void subtractSeasonalMeans(double[] residuals, int[] indices) {
        double[] sums = new double[period];
        int[] counts = new int[period];
        for (int i = 0; i < residuals.length; i++) {
            sums[indices[i] % period] += residuals[i];
            counts[indices[i] % period]++;
        }
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] -= sums[indices[i] % period] / counts[indices[i] % period];
        }
    }

    private void add(int harmonic, Wave wave) {
        double columns = 2 * harmonic == period ? 1 : 2;
        double wholeRe = wave.scoreRe[length];
        double wholeIm = wave.scoreIm[length];
        double whole = wave.energy[length];
        squares -= columns * (wholeRe * wholeRe + wholeIm * wholeIm) / whole;
        for (int i = 0; i < starts.length; i++) {
            int start = starts[i];
            int rest = length - start;
            // The overlap with the fixed wave takes that wave's trace as level after the start, where it has settled.
            double lateRe = (wave.traceRe[length] - wave.traceRe[start]) / rest;
            double lateIm = (wave.traceIm[length] - wave.traceIm[start]) / rest;
            double overlapRe = wave.traceRe[rest] * lateRe + wave.traceIm[rest] * lateIm;
            double overlapIm = wave.traceRe[rest] * lateIm - wave.traceIm[rest] * lateRe;
            double re = wholeRe - wave.scoreRe[start] - (overlapRe * wholeRe - overlapIm * wholeIm) / whole;
            double im = wholeIm - wave.scoreIm[start] - (overlapRe * wholeIm + overlapIm * wholeRe) / whole;
            double variance = wave.energy[rest] - (overlapRe * overlapRe + overlapIm * overlapIm) / whole;
            explained[i] += variance > OWN_SHARE * whole ? columns * (re * re + im * im) / variance : 0;
        }
    }

    /** Running sums for one frequency; element t covers the indices before t. */
    private static final class Wave {
        final double[] scoreRe;
        final double[] scoreIm;

        /** The trace is what a wave that starts at index 0 leaves in the residuals, with its own turning taken out. */
        final double[] traceRe;

        final double[] traceIm;
        final double[] energy;

        Wave(int length) {
            scoreRe = new double[length + 1];
            scoreIm = new double[length + 1];
            traceRe = new double[length + 1];
            traceIm = new double[length + 1];
            energy = new double[length + 1];
        }

        void fill(int harmonic, double[] cosines, double[] sines, double[] scores, double[] pi) {
            double re = 0;
            double im = 0;
            double sumRe = 0;
            double sumIm = 0;
            double sumScoreRe = 0;
            double sumScoreIm = 0;
            double sumEnergy = 0;
            for (int t = 0, phase = 0; t < scores.length; t++) {
                re += pi[t] * cosines[phase];
                im -= pi[t] * sines[phase];
                sumScoreRe += scores[t] * cosines[phase];
                sumScoreIm -= scores[t] * sines[phase];
                sumRe += re;
                sumIm += im;
                sumEnergy += re * re + im * im;
                scoreRe[t + 1] = sumScoreRe;
                scoreIm[t + 1] = sumScoreIm;
                traceRe[t + 1] = sumRe;
                traceIm[t + 1] = sumIm;
                energy[t + 1] = sumEnergy;
                phase += phase + harmonic < cosines.length ? harmonic : harmonic - cosines.length;
            }
        }
    }
}
