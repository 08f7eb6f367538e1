package dev.residua.arima;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;

/** Makes a moving average invertible without changing its autocorrelations. */
final class MirrorRoots {
    private MirrorRoots() {}

    /** Returns the polynomial whose roots inside the unit circle are replaced by their reciprocals. */
    static double[] outward(double[] polynomial) {
        return switch (polynomial.length - 1) {
            case 1 -> linear(polynomial[1]);
            case 2 -> quadratic(polynomial[1], polynomial[2]);
            default -> general(polynomial);
        };
    }

    private static double[] linear(double theta) {
        return new double[] {1, Math.abs(theta) > 1 ? 1 / theta : theta};
    }

    private static double[] quadratic(double first, double second) {
        if (second <= 1 && Math.abs(first) <= 1 + second) {
            return new double[] {1, first, second};
        }
        double discriminant = first * first - 4 * second;
        if (discriminant < 0) {
            return new double[] {1, first / second, 1 / second};
        }
        double larger = (first + Math.copySign(Math.sqrt(discriminant), first)) / 2;
        return Polynomials.multiply(linear(larger), linear(second / larger));
    }

    private static double[] general(double[] polynomial) {
        double[][] roots = Polynomials.inverseRoots(polynomial);
        for (double[] root : roots) {
            double squaredModulus = Math.max(1, LeastSquares.dot(root, root));
            root[0] /= squaredModulus;
            root[1] /= squaredModulus;
        }
        return Polynomials.fromInverseRoots(roots);
    }
}
