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
        return topOfPeak(values, (double) best / size);
    }

    double meanPower(double from, double to) {
        return band(from, to).mapToDouble(k -> power[k]).average().orElse(0);
    }

    private IntStream band(double from, double to) {
        return IntStream.rangeClosed((int) (from * size), Math.min((int) (to * size), size / 2));
    }

    static int gridSize(int span) {
        return Integer.highestOneBit(OVERSAMPLING * span - 1) * 2;
    }

    /** Climbs the periodogram from a frequency, by at most a quarter of a Fourier step. */
    static double topOfPeak(double[] values, double near) {
        double best = near;
        double step = 1.0 / (OVERSAMPLING * values.length);
        for (int i = 0; i < REFINING_STEPS; i++) {
            best += power(values, best + step) > power(values, best - step) ? step / 2 : -step / 2;
            step /= 2;
        }
        return best;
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
