package dev.residua.overfitting;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The inverse of a root of one factor, in B or for a seasonal factor in Bˢ. It lies within the unit circle, and a
 * complex one stands for its conjugate too.
 */
record Root(ArmaFactor factor, double real, double imaginary) {
    /** Returns the inverse roots of a factor, the nearest to the unit circle first. */
    static List<Root> of(ArimaProcess process, ArmaFactor factor) {
        double[] polynomial = factor.polynomial(process.coefficients(factor));
        int degree = polynomial.length - 1;
        while (polynomial[degree] == 0) {
            degree--;
        }
        if (degree < 2) {
            return degree == 0 ? List.of() : List.of(new Root(factor, -polynomial[1], 0));
        }
        List<Root> roots = degree == 2 ? ofQuadratic(factor, polynomial) : ofCompanion(factor, polynomial, degree);
        return roots.stream()
                .sorted(Comparator.comparingDouble(Root::modulus).reversed())
                .toList();
    }

    /** The usual case, which spares a short run the loading of the linear algebra. */
    private static List<Root> ofQuadratic(ArmaFactor factor, double[] polynomial) {
        double middle = -polynomial[1] / 2;
        double discriminant = middle * middle - polynomial[2];
        if (discriminant < 0) {
            return List.of(new Root(factor, middle, Math.sqrt(-discriminant)));
        }
        double larger = middle + Math.copySign(Math.sqrt(discriminant), middle);
        return List.of(new Root(factor, larger, 0), new Root(factor, polynomial[2] / larger, 0));
    }

    private static List<Root> ofCompanion(ArmaFactor factor, double[] polynomial, int degree) {
        double[][] companion = new double[degree][degree];
        for (int i = 0; i < degree; i++) {
            companion[0][i] = -polynomial[i + 1];
            if (i > 0) {
                companion[i][i - 1] = 1;
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(companion));
        return IntStream.range(0, degree)
                .filter(i -> eigen.getImagEigenvalue(i) >= 0)
                .mapToObj(i -> new Root(factor, eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
                .toList();
    }

    double modulus() {
        return Math.hypot(real, imaginary);
    }

    boolean isComplex() {
        return imaginary > 0;
    }

    /** Returns whether it lies towards 1, where a factor turns into a difference. */
    boolean isPositive() {
        return !isComplex() && real > 0;
    }

    @Override
    public String toString() {
        return Numbers.fixed(real, 2) + (isComplex() ? " ± " + Numbers.fixed(imaginary, 2) + "i" : "");
    }
}
