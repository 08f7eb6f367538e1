package dev.residua.core.model;

import dev.residua.core.math.Polynomials;
import dev.residua.core.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The inverse of a root of one factor, in B or for a seasonal factor in Bˢ. It lies within the unit circle, and a
 * complex one stands for its conjugate too. Immutable.
 *
 * @since 1.2.0
 */
public final class Root {
    /** A double root is found only to about half the digits. */
    private static final double OFF_THE_AXIS = 1e-6;

    private final ArmaFactor factor;
    private final double real;
    private final double imaginary;

    private Root(ArmaFactor factor, double real, double imaginary) {
        this.factor = factor;
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Returns the inverse roots of a factor, the nearest to the unit circle first. */
    public static List<Root> of(ArimaProcess process, ArmaFactor factor) {
        double[] polynomial = factor.polynomial(process.coefficients(factor));
        int degree = polynomial.length - 1;
        while (polynomial[degree] == 0) {
            degree--;
        }
        if (degree < 2) {
            return degree == 0 ? List.of() : List.of(new Root(factor, -polynomial[1], 0));
        }
        List<Root> roots = degree == 2 ? ofQuadratic(factor, polynomial) : ofHigherDegree(factor, polynomial);
        return roots.stream()
                .sorted(Comparator.comparingDouble(Root::modulus).reversed())
                .toList();
    }

    /** The usual case, which needs no iteration. */
    private static List<Root> ofQuadratic(ArmaFactor factor, double[] polynomial) {
        double middle = -polynomial[1] / 2;
        double discriminant = middle * middle - polynomial[2];
        if (discriminant < 0) {
            return List.of(new Root(factor, middle, Math.sqrt(-discriminant)));
        }
        double larger = middle + Math.copySign(Math.sqrt(discriminant), middle);
        return List.of(new Root(factor, larger, 0), new Root(factor, polynomial[2] / larger, 0));
    }

    /** Rounding takes real roots slightly off the axis, so a root is complex only with a partner on the other side. */
    private static List<Root> ofHigherDegree(ArmaFactor factor, double[] polynomial) {
        double[][] all = Polynomials.inverseRoots(polynomial);
        Arrays.sort(all, Comparator.comparingDouble(root -> -root[1]));
        List<Root> roots = new ArrayList<>();
        int last = all.length - 1;
        for (int i = 0; i <= last; i++) {
            boolean complex = all[i][1] > OFF_THE_AXIS && all[last][1] < -OFF_THE_AXIS;
            roots.add(new Root(factor, all[i][0], complex ? all[i][1] : 0));
            last -= complex ? 1 : 0;
        }
        return roots;
    }

    /** Returns the factor that has this root. */
    public ArmaFactor factor() {
        return factor;
    }

    /** Returns the real part. */
    public double real() {
        return real;
    }

    /** Returns the imaginary part, which is never negative. */
    public double imaginary() {
        return imaginary;
    }

    /**
     * Returns the distance to another inverse root; an AR and an MA root cancel at 0. Towards 1 it is stretched by 1/(1 − ab),
     * since 0.99 against 0.9 is a slowly moving level and far from no effect at all.
     */
    public double distanceTo(Root other) {
        double plain = Math.hypot(real - other.real, imaginary - other.imaginary);
        return isPositive() && other.isPositive() ? plain / Math.max(plain + 1e-12, 1 - real * other.real) : plain;
    }

    /** Returns the distance from 0. */
    public double modulus() {
        return Math.hypot(real, imaginary);
    }

    /** Returns whether it stands for a pair, and so for a cycle. */
    public boolean isComplex() {
        return imaginary > 0;
    }

    /** Returns whether it lies towards 1, where a factor turns into a difference. */
    public boolean isPositive() {
        return !isComplex() && real > 0;
    }

    @Override
    public String toString() {
        return Decimals.fixed(real, 2) + (isComplex() ? " ± " + Decimals.fixed(imaginary, 2) + "i" : "");
    }
}
