package dev.residua.outliers;

import dev.residua.core.math.LeastSquares;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Orthonormal columns: those of a factorisation, which are shared and not copied, and any added since. Immutable. */
final class Basis {
    private final LeastSquares factorised;
    private final int factorisedCount;
    private final List<double[]> added;

    Basis(LeastSquares factorised, int factorisedCount) {
        this(factorised, factorisedCount, List.of());
    }

    private Basis(LeastSquares factorised, int factorisedCount, List<double[]> added) {
        this.factorised = factorised;
        this.factorisedCount = factorisedCount;
        this.added = added;
    }

    /** Takes a unit vector that is orthogonal to all of these. */
    Basis plus(double[] unit) {
        List<double[]> more = new ArrayList<>(added);
        more.add(unit);
        return new Basis(factorised, factorisedCount, more);
    }

    /** Returns what these leave unexplained of a column. */
    double[] remainder(double[] column) {
        double[] rest = factorised.residuals(column);
        for (double[] unit : added) {
            Regression.add(rest, -LeastSquares.dot(rest, unit), unit);
        }
        return rest;
    }

    void forEach(Consumer<double[]> action) {
        for (int j = 0; j < factorisedCount; j++) {
            action.accept(factorised.orthonormalColumn(j));
        }
        added.forEach(action);
    }
}
