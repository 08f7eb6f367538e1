package dev.residua.whiteness;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The squared modulus of a series' discrete Fourier transform, for any length. */
final class Periodogram {
    /** Up to here the direct recursion, which the compiler vectorises, beats three padded fast transforms. */
    private static final int MAX_DIRECT_LENGTH = 1000;

    private Periodogram() {}

    /** Returns the ordinates at j/n cycles a step, for j from 1 to below n/2. */
    static double[] of(double[] x) {
        int count = (x.length - 1) / 2;
        return x.length <= MAX_DIRECT_LENGTH ? goertzel(x, count) : bluestein(x, count);
    }

    private static double[] goertzel(double[] x, int count) {
        double[] twiceCos = new double[count];
        double step = 2 * Math.cos(2 * Math.PI / x.length);
        for (int j = 0; j < count; j++) {
            twiceCos[j] = j == 0 ? step : step * twiceCos[j - 1] - (j == 1 ? 2 : twiceCos[j - 2]);
        }
        double[] last = new double[count];
        double[] before = new double[count];
        // Two steps share one pass; a zero at the end changes no modulus.
        for (int t = 0; t < x.length; t += 2) {
            advance(twiceCos, last, before, x[t], t + 1 < x.length ? x[t + 1] : 0);
        }
        for (int j = 0; j < count; j++) {
            last[j] = Math.max(0, last[j] * last[j] + before[j] * (before[j] - twiceCos[j] * last[j]));
        }
        return last;
    }

    private static void advance(double[] twiceCos, double[] last, double[] before, double first, double second) {
        for (int j = 0; j < twiceCos.length; j++) {
            double between = first - before[j] + twiceCos[j] * last[j];
            last[j] = second - last[j] + twiceCos[j] * between;
            before[j] = between;
        }
    }

    /** Writes the transform as a convolution with a chirp, whose length can be a power of two. */
    private static double[] bluestein(double[] x, int count) {
        int n = x.length;
        int size = 2 * Integer.highestOneBit(n + count);
        double[][] signal = new double[2][size];
        double[][] chirp = new double[2][size];
        for (int t = 0; t < n; t++) {
            double angle = Math.PI * (double) ((long) t * t % (2L * n)) / n;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            signal[0][t] = x[t] * cos;
            signal[1][t] = -x[t] * sin;
            chirp[0][(size - t) % size] = cos;
            chirp[1][(size - t) % size] = sin;
            if (t <= count) {
                chirp[0][t] = cos;
                chirp[1][t] = sin;
            }
        }
        FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.FORWARD);
        FastFourierTransformer.transformInPlace(chirp, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int j = 0; j < size; j++) {
            double real = signal[0][j] * chirp[0][j] - signal[1][j] * chirp[1][j];
            signal[1][j] = signal[0][j] * chirp[1][j] + signal[1][j] * chirp[0][j];
            signal[0][j] = real;
        }
        FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] ordinates = new double[count];
        Arrays.setAll(ordinates, j -> signal[0][j + 1] * signal[0][j + 1] + signal[1][j + 1] * signal[1][j + 1]);
        return ordinates;
    }
}
