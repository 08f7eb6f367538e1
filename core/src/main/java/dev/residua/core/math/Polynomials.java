package dev.residua.core.math;

import java.util.Arrays;

/**
 * Polynomials in the backshift operator B. Element i is the coefficient of B<sup>i</sup>, and element 0 is 1.
 *
 * @since 1.0
 */
public final class Polynomials {
    private static final int DENSE = 16;

    private Polynomials() {}

    /** Returns 1 + sign·(c₁B<sup>step</sup> + c₂B<sup>2·step</sup> + …). */
    public static double[] of(double[] coefficients, int sign, int step) {
        double[] polynomial = new double[coefficients.length * step + 1];
        polynomial[0] = 1;
        for (int i = 0; i < coefficients.length; i++) {
            polynomial[(i + 1) * step] = sign * coefficients[i];
        }
        return polynomial;
    }

    /** Returns the product. */
    public static double[] multiply(double[] left, double[] right) {
        return apply(left, Arrays.copyOf(right, left.length + right.length - 1));
    }

    /** Returns p(B)x, as long as x, taking earlier values as zero. Zero coefficients cost nothing. */
    public static double[] apply(double[] polynomial, double[] x) {
        if (polynomial.length > DENSE && 2 * lags(polynomial).length > polynomial.length) {
            return applyDense(polynomial, x);
        }
        double[] result = new double[x.length];
        for (int lag = 0; lag < polynomial.length; lag++) {
            double coefficient = polynomial[lag];
            if (coefficient != 0) {
                for (int t = lag; t < x.length; t++) {
                    result[t] += coefficient * x[t - lag];
                }
            }
        }
        return result;
    }

    /** Four sums share each coefficient, and none is stored until it is complete. */
    private static double[] applyDense(double[] polynomial, double[] x) {
        double[] padded = new double[x.length + 6];
        System.arraycopy(x, 0, padded, 3, x.length);
        double[] result = new double[x.length + 3];
        for (int t = 0; t < x.length; t += 4) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            int reach = Math.min(polynomial.length, t + 4);
            for (int lag = 0; lag < reach; lag++) {
                double coefficient = polynomial[lag];
                first += coefficient * padded[t + 3 - lag];
                second += coefficient * padded[t + 4 - lag];
                third += coefficient * padded[t + 5 - lag];
                fourth += coefficient * padded[t + 6 - lag];
            }
            result[t] = first;
            result[t + 1] = second;
            result[t + 2] = third;
            result[t + 3] = fourth;
        }
        return Arrays.copyOf(result, x.length);
    }

    /** Returns x / p(B), as long as x, taking earlier values as zero. Zero coefficients cost nothing. */
    public static double[] applyInverse(double[] polynomial, double[] x) {
        // A zero coefficient must not carry a NaN along.
        if (polynomial.length > 1 && polynomial.length <= 3 && polynomial[1] != 0) {
            return applyShortInverse(polynomial, x);
        }
        int[] lags = lags(polynomial);
        double[] result = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            double value = x[t];
            for (int i = 0; i < lags.length && lags[i] <= t; i++) {
                value -= polynomial[lags[i]] * result[t - lags[i]];
            }
            result[t] = flushed(value);
        }
        return result;
    }

    private static double[] applyShortInverse(double[] polynomial, double[] x) {
        double first = polynomial[1];
        double second = polynomial.length > 2 ? polynomial[2] : 0;
        double[] result = new double[x.length];
        double last = 0;
        double earlier = 0;
        for (int t = 0; t < x.length; t++) {
            double value = flushed(x[t] - second * earlier - first * last);
            earlier = last;
            last = value;
            result[t] = value;
        }
        return result;
    }

    /** A decaying response would otherwise end in subnormal numbers, which are very slow. */
    private static double flushed(double value) {
        return Math.abs(value) < Double.MIN_NORMAL ? 0 : value;
    }

    /** Returns the first {@code count} coefficients of the power series of a ratio. */
    public static double[] expand(double[] numerator, double[] denominator, int count) {
        return applyInverse(denominator, Arrays.copyOf(numerator, count));
    }

    /** Returns, in rising order, the positive lags whose coefficient is not zero. */
    public static int[] lags(double[] polynomial) {
        int[] lags = new int[polynomial.length];
        int count = 0;
        for (int lag = 1; lag < polynomial.length; lag++) {
            if (polynomial[lag] != 0) {
                lags[count++] = lag;
            }
        }
        return Arrays.copyOf(lags, count);
    }

    /** Returns whether every root has a modulus above {@code radius}, by the Schur-Cohn test. */
    public static boolean hasRootsOutside(double[] polynomial, double radius) {
        double[] scaled = polynomial.clone();
        double power = 1;
        for (int i = 1; i < scaled.length; i++) {
            power *= radius;
            scaled[i] *= power;
        }
        for (double partial : toPartialAutocorrelations(scaled)) {
            if (!(Math.abs(partial) < 1)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the reciprocals of the roots, each as its real and imaginary part. A stable one has a modulus below 1. */
    public static double[][] inverseRoots(double[] polynomial) {
        return Arrays.stream(Roots.inverse(polynomial))
                .map(root -> new double[] {root.getReal(), root.getImaginary()})
                .toArray(double[][]::new);
    }

    /** Returns the polynomial with these inverse roots, among which complex ones come in conjugate pairs. */
    public static double[] fromInverseRoots(double[][] roots) {
        double[] real = new double[roots.length + 1];
        double[] imaginary = new double[real.length];
        real[0] = 1;
        for (double[] root : roots) {
            for (int lag = roots.length; lag > 0; lag--) {
                real[lag] -= root[0] * real[lag - 1] - root[1] * imaginary[lag - 1];
                imaginary[lag] -= root[0] * imaginary[lag - 1] + root[1] * real[lag - 1];
            }
        }
        return real;
    }

    /** Returns the partial autocorrelations, lag 1 first, of the process with this autoregressive polynomial. */
    public static double[] toPartialAutocorrelations(double[] polynomial) {
        double[] c = polynomial.clone();
        double[] partials = new double[c.length - 1];
        for (int order = partials.length; order > 0; order--) {
            double partial = -c[order];
            partials[order - 1] = partial;
            if (partial != 0) {
                reflect(c, order, partial, 1 / ((1 - partial) * (1 + partial)));
            }
        }
        return partials;
    }

    /** Returns the autoregressive polynomial of the process with these partial autocorrelations, lag 1 first. */
    public static double[] fromPartialAutocorrelations(double[] partials) {
        double[] c = new double[partials.length + 1];
        c[0] = 1;
        for (int order = 1; order <= partials.length; order++) {
            raiseOrder(c, order, partials[order - 1]);
        }
        return c;
    }

    /** One step of Levinson's recursion, in place. */
    static void raiseOrder(double[] c, int order, double partial) {
        if (partial != 0) {
            reflect(c, order, -partial, 1);
            c[order] = -partial;
        }
    }

    private static void reflect(double[] c, int order, double weight, double scale) {
        for (int low = 1, high = order - 1; low <= high; low++, high--) {
            double first = c[low];
            double second = c[high];
            c[low] = (first + weight * second) * scale;
            c[high] = (second + weight * first) * scale;
        }
    }
}
