package dev.residua.whiteness;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.Polynomials;
import java.util.Arrays;

/** X-13's spectrum: that of a Yule-Walker AR(30), in decibels, at 61 frequencies from 0 to 1/2. */
final class AutoregressiveSpectrum {
    static final int ORDER = 30;
    static final int STEPS_PER_CYCLE = 120;
    /** Where the two trading-day frequencies of a monthly series lie on the grid. */
    static final int FIRST_TRADING_DAY = 42;

    static final int SECOND_TRADING_DAY = 52;

    private static final double STARS_IN_RANGE = 52;

    final double[] frequencies = new double[STEPS_PER_CYCLE / 2 + 1];
    final double[] decibels = new double[frequencies.length];
    final double median;
    final double range;

    /** Takes autocorrelations up to {@link #ORDER} and the standard deviation that goes with them. */
    AutoregressiveSpectrum(double[] autocorrelations, double deviation, boolean monthly) {
        Arrays.setAll(frequencies, j -> (double) j / STEPS_PER_CYCLE);
        for (int side = -1; monthly && side <= 1; side++) {
            frequencies[FIRST_TRADING_DAY + side] = 0.3482 + (double) side / STEPS_PER_CYCLE;
            frequencies[SECOND_TRADING_DAY + side] = 0.432 + (double) side / STEPS_PER_CYCLE;
        }
        double[] partials = Arrays.copyOfRange(Autocorrelations.partial(autocorrelations), 1, ORDER + 1);
        double[] ar = Polynomials.fromPartialAutocorrelations(partials);
        double unexplained = 1;
        for (double partial : partials) {
            unexplained *= 1 - partial * partial;
        }
        for (int j = 0; j < decibels.length; j++) {
            decibels[j] =
                    20 * Math.log10(deviation) + 10 * Math.log10(unexplained / squaredModulus(ar, frequencies[j]));
        }
        double[] sorted = decibels.clone();
        Arrays.sort(sorted);
        median = sorted[sorted.length / 2];
        range = sorted[sorted.length - 1] - sorted[0];
    }

    /** Returns how far a point rises above the higher of its neighbours, in 52nds of the range; 0 if it is no peak. */
    double stars(int j) {
        double rise = decibels[j] - Math.max(decibels[j - 1], decibels[j + 1]);
        return rise > 0 ? STARS_IN_RANGE * rise / range : 0;
    }

    private static double squaredModulus(double[] polynomial, double frequency) {
        double cos = Math.cos(2 * Math.PI * frequency);
        double sin = Math.sin(2 * Math.PI * frequency);
        double real = 0;
        double imaginary = 0;
        for (int i = polynomial.length - 1; i >= 0; i--) {
            double next = real * cos - imaginary * sin + polynomial[i];
            imaginary = real * sin + imaginary * cos;
            real = next;
        }
        return real * real + imaginary * imaginary;
    }
}
