package dev.residua.calendar.cycles;

import dev.residua.calendar.dates.Cycle;
import dev.residua.core.check.CheckContext;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The search for a cycle of unknown length. Each peak of the periodogram is set against its neighbours (Hannan 1961), so
 * the broad hump of a missing AR term does not count. The p-value allows for the search by the expected number of peaks
 * as high (Davies 1987).
 *
 * @param frequency in turns an observation
 * @param ratio the peak over the mean of its neighbours
 */
public record HiddenCycle(double frequency, double ratio, double pValue) {
    private static final int FEWEST_RESIDUALS = 48;
    private static final int FEWEST_TURNS = 4;
    /** The grid is at least this much finer than the Fourier frequencies, so that little of a peak is missed. */
    private static final int OVERSAMPLING = 4;

    private static final int FEWEST_NEIGHBOURS = 12;
    private static final int MOST_NEIGHBOURS = 40;
    private static final int REFINING_STEPS = 16;

    static Optional<HiddenCycle> search(CheckContext context, double[] residuals, List<ImpliedCycle> implied) {
        int span = residuals.length - context.residuals().offset();
        if (context.n() < FEWEST_RESIDUALS) {
            return Optional.empty();
        }
        int size = Integer.highestOneBit(OVERSAMPLING * span - 1) * 2;
        double[] power = periodogram(residuals, residuals.length - span, size);
        double spacing = (double) size / span;
        BitSet known = KnownFrequencies.onGrid(context, implied, size, spacing);
        int neighbours = Math.max(FEWEST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, span / 8));
        int searched = 0;
        int best = 0;
        double ratio = 0;
        for (int k = (int) Math.ceil(FEWEST_TURNS * spacing); k < size / 2.0 - spacing; k++) {
            if (!known.get(k)) {
                searched++;
                double height = power[k] > power[k - 1] && power[k] >= power[k + 1]
                        ? power[k] / background(power, k, spacing, neighbours)
                        : 0;
                if (height > ratio) {
                    ratio = height;
                    best = k;
                }
            }
        }
        if (best == 0 || !Double.isFinite(ratio)) {
            return Optional.empty();
        }
        double peaks = searched
                / spacing
                * Math.sqrt(Math.PI / 3 * ratio)
                * Math.pow(1 + ratio / neighbours, 0.5 - neighbours);
        return Optional.of(new HiddenCycle((double) best / size, ratio, -Math.expm1(-peaks)));
    }

    /** Finds the top of the peak, and keeps as many digits as hold the phase to a hundredth of a turn over the series. */
    Cycle refine(double[] residuals) {
        int n = residuals.length;
        double best = frequency;
        double step = 1.0 / (OVERSAMPLING * n);
        for (int i = 0; i < REFINING_STEPS; i++) {
            best += power(residuals, best + step) > power(residuals, best - step) ? step / 2 : -step / 2;
            step /= 2;
        }
        int digits = 1;
        BigDecimal length;
        do {
            length = BigDecimal.valueOf(1 / best).round(new MathContext(++digits));
        } while (Math.abs(1 / length.doubleValue() - best) * n > 0.01);
        return Cycle.of(length);
    }

    private static double power(double[] residuals, double frequency) {
        double even = 0;
        double odd = 0;
        for (int t = 0; t < residuals.length; t++) {
            even += residuals[t] * Math.cos(2 * Math.PI * frequency * t);
            odd += residuals[t] * Math.sin(2 * Math.PI * frequency * t);
        }
        return squaredModulus(even, odd);
    }

    /** The even and the odd values are the two parts of one transform of half the size, and are then told apart. */
    private static double[] periodogram(double[] residuals, int from, int size) {
        int half = size / 2;
        double[][] signal = new double[2][half];
        for (int t = 0; t < residuals.length - from; t++) {
            signal[t & 1][t >> 1] = residuals[from + t];
        }
        FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.FORWARD);
        double[] re = signal[0];
        double[] im = signal[1];
        double[] power = new double[half + 1];
        double stepCos = Math.cos(Math.PI / half);
        double stepSin = Math.sin(Math.PI / half);
        double cos = 1;
        double sin = 0;
        for (int k = 0; k <= half / 2; k++) {
            int mirror = (half - k) & (half - 1);
            double evenRe = re[k] + re[mirror];
            double evenIm = im[k] - im[mirror];
            double oddRe = im[k] + im[mirror];
            double oddIm = re[mirror] - re[k];
            double turnedRe = cos * oddRe + sin * oddIm;
            double turnedIm = cos * oddIm - sin * oddRe;
            power[k] = squaredModulus(evenRe + turnedRe, evenIm + turnedIm) / 4;
            power[half - k] = squaredModulus(evenRe - turnedRe, evenIm - turnedIm) / 4;
            double nextCos = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = nextCos;
        }
        return power;
    }

    private static double squaredModulus(double re, double im) {
        return re * re + im * im;
    }

    /** The neighbours lie whole Fourier steps from the peak, where they are independent and it leaks nothing. */
    private static double background(double[] power, int peak, double spacing, int neighbours) {
        int roomBelow = (int) (peak / spacing) - 1;
        int roomAbove = (int) ((power.length - 1 - peak) / spacing - 0.5);
        int below = Math.min(roomBelow, Math.max(neighbours / 2, neighbours - roomAbove));
        double sum = 0;
        for (int j = -below; j <= neighbours - below; j++) {
            sum += j == 0 ? 0 : power[(int) (peak + j * spacing + 0.5)];
        }
        return sum / neighbours;
    }
}
