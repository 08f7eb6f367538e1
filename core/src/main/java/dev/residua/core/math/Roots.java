package dev.residua.core.math;

import org.apache.commons.math3.complex.Complex;

/**
 * The roots of a polynomial, by Aberth's simultaneous iteration. Commons Math's Laguerre solver cycles on some of the
 * polynomials that fits produce.
 */
final class Roots {
    private static final int MAX_SWEEPS = 200;
    private static final double ACCURACY = 1e-15;

    private Roots() {}

    /** Returns the roots of zⁿ + c₁zⁿ⁻¹ + … + cₙ, which are the reciprocals of those of 1 + c₁B + … + cₙBⁿ. */
    static Complex[] inverse(double[] polynomial) {
        int degree = polynomial.length - 1;
        while (degree > 0 && polynomial[degree] == 0) {
            degree--;
        }
        Complex[] roots = new Complex[degree];
        double radius = Math.pow(Math.abs(polynomial[degree]), 1.0 / degree);
        for (int i = 0; i < degree; i++) {
            // The offset breaks the symmetry about the real axis, which the iteration would keep.
            double angle = 2 * Math.PI * i / degree + 0.4;
            roots[i] = new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
        }
        boolean moving = true;
        for (int sweep = 0; sweep < MAX_SWEEPS && moving; sweep++) {
            moving = false;
            for (int i = 0; i < degree; i++) {
                Complex step = correction(polynomial, roots, i);
                roots[i] = roots[i].subtract(step);
                moving |= squaredModulus(step) > ACCURACY * ACCURACY * squaredModulus(roots[i]);
            }
        }
        return roots;
    }

    private static Complex correction(double[] polynomial, Complex[] roots, int index) {
        Complex z = roots[index];
        Complex value = Complex.ONE;
        Complex slope = Complex.ZERO;
        Complex repulsion = Complex.ZERO;
        for (int j = 0; j < roots.length; j++) {
            slope = slope.multiply(z).add(value);
            value = value.multiply(z).add(polynomial[j + 1]);
            repulsion =
                    j == index ? repulsion : repulsion.add(z.subtract(roots[j]).reciprocal());
        }
        Complex step = value.divide(slope.subtract(value.multiply(repulsion)));
        return step.isNaN() || step.isInfinite() ? Complex.ZERO : step;
    }

    private static double squaredModulus(Complex z) {
        return z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
    }
}
