package dev.residua.arima;

import dev.residua.core.math.Polynomials;
import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;

/** Makes a moving average invertible without changing its autocorrelations. */
final class MirrorRoots {
    private static final int MAX_EVALUATIONS = 100_000;

    private MirrorRoots() {}

    /** Returns the polynomial whose roots inside the unit circle are replaced by their reciprocals. */
    static double[] outward(double[] polynomial) {
        int degree = polynomial.length - 1;
        while (degree > 0 && polynomial[degree] == 0) {
            degree--;
        }
        if (degree == 1) {
            return linear(polynomial[1]);
        }
        return degree == 2 ? quadratic(polynomial[1], polynomial[2]) : general(Arrays.copyOf(polynomial, degree + 1));
    }

    private static double[] linear(double theta) {
        return new double[] {1, Math.abs(theta) > 1 ? 1 / theta : theta};
    }

    private static double[] quadratic(double first, double second) {
        double discriminant = first * first - 4 * second;
        if (discriminant < 0) {
            return second > 1 ? new double[] {1, first / second, 1 / second} : new double[] {1, first, second};
        }
        double larger = (first + Math.copySign(Math.sqrt(discriminant), first)) / 2;
        return Polynomials.multiply(linear(larger), linear(second / larger));
    }

    private static double[] general(double[] polynomial) {
        Complex[] product = new Complex[polynomial.length];
        Arrays.fill(product, Complex.ZERO);
        product[0] = Complex.ONE;
        for (Complex root : new LaguerreSolver(1e-15, 1e-15, 0).solveAllComplex(polynomial, 0.1, MAX_EVALUATIONS)) {
            Complex inverse = root.abs() < 1 ? root.conjugate() : root.reciprocal();
            for (int lag = product.length - 1; lag > 0; lag--) {
                product[lag] = product[lag].subtract(inverse.multiply(product[lag - 1]));
            }
        }
        return Arrays.stream(product).mapToDouble(Complex::getReal).toArray();
    }
}
