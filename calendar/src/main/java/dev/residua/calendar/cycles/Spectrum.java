package dev.residua.calendar.cycles;

import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The periodogram of some values on a fine grid. Frequencies are in turns an observation. */
final class Spectrum {
    /** The grid is at least this much finer than the Fourier frequencies, so that little of a peak is missed. */
    private static final int OVERSAMPLING = 4;

    private static final int REFINING_STEPS = 16;
    private static final int NEIGHBOURS_A_SIDE = 8;

    private final double[] values;
    private final int size;
    private final double[] power;

    private Spectrum(double[] values) {
        this.values = values;
        size = gridSize(values.length);
        power = periodogram(values, 0, size);
    }

    static Spectrum of(double[] values) {
        return new Spectrum(values);
    }

    double highestPeak(double from, double to) {
        int best = band(from, to)
                .reduce((one, other) -> power[other] > power[one] ? other : one)
                .orElseThrow();
        return topOfPeak(values, (double) best / size, 1);
    }

    double meanPower(double from, double to) {
        return band(from, to).mapToDouble(k -> power[k]).average().orElse(0);
    }

    double summedPower(double frequency, int harmonics) {
        return IntStream.rangeClosed(1, harmonics)
                .mapToDouble(harmonic -> power[nearest(harmonic * frequency)])
                .sum();
    }

    /** Returns the power at a frequency over the noise around it, which other lines nearby hardly raise. */
    double heightOfLine(double frequency) {
        double noise = typicalPower(IntStream.rangeClosed(-NEIGHBOURS_A_SIDE, NEIGHBOURS_A_SIDE)
                .filter(steps -> steps != 0)
                .map(steps -> nearest(frequency + (double) steps / values.length))
                .filter(k -> k > 0 && k < power.length));
        return power[nearest(frequency)] / noise;
    }

    /** The power of noise is exponential, so its median is ln 2 times its mean. */
    private double typicalPower(IntStream points) {
        double[] sorted = points.mapToDouble(k -> power[k]).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2] / Math.log(2);
    }

    private int nearest(double frequency) {
        return (int) Math.round(frequency * size);
    }

    private IntStream band(double from, double to) {
        return IntStream.rangeClosed((int) (from * size), Math.min((int) (to * size), size / 2));
    }

    static int gridSize(int span) {
        return Integer.highestOneBit(OVERSAMPLING * span - 1) * 2;
    }

    /** Climbs the summed power of some harmonics, and moves the last by at most a quarter of a Fourier step. */
    static double topOfPeak(double[] values, double near, int harmonics) {
        double best = near;
        double step = 1.0 / (OVERSAMPLING * values.length) / harmonics;
        for (int i = 0; i < REFINING_STEPS; i++) {
            best += power(values, best + step, harmonics) > power(values, best - step, harmonics)
                    ? step / 2
                    : -step / 2;
            step /= 2;
        }
        return best;
    }

    private static double power(double[] values, double frequency, int harmonics) {
        return IntStream.rangeClosed(1, harmonics)
                .mapToDouble(harmonic -> power(values, harmonic * frequency))
                .sum();
    }

    private static double power(double[] residuals, double frequency) {
        // Horner's rule, with a turn by the frequency as the variable.
        double cos = Math.cos(2 * Math.PI * frequency);
        double sin = Math.sin(2 * Math.PI * frequency);
        double even = 0;
        double odd = 0;
        for (double residual : residuals) {
            double turned = even * cos - odd * sin;
            odd = odd * cos + even * sin;
            even = turned + residual;
        }
        return squaredModulus(even, odd);
    }

    /** The even and the odd values are the two parts of one transform of half the size, and are then told apart. */
    static double[] periodogram(double[] residuals, int from, int size) {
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
}
