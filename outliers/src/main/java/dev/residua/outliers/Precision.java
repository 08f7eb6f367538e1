package dev.residua.outliers;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.OutlierType;
import java.util.ArrayList;
import java.util.List;

/** The {@link GrossPrecision} of an outlier at every date, less what the regressors of a fit already explain. */
final class Precision {
    /** A column with a smaller share of its precision left is one that the model already has. */
    private static final double EXPLAINED = 1e-8;

    private final Background background;
    private final GrossPrecision gross;
    private final double[][] left = new double[OutlierType.values().length][];

    Precision(Regression fit) {
        background = fit.background;
        gross = background.precision.get();
        for (OutlierType type : background.types()) {
            left[type.ordinal()] = gross.of(type);
        }
        Basis basis = gross.isExact ? fit.basis() : basisIgnoringGaps(fit);
        basis.forEach(unit -> add(unit, -1));
    }

    private Precision(Precision other) {
        background = other.background;
        gross = other.gross;
        for (OutlierType type : background.types()) {
            left[type.ordinal()] = other.left[type.ordinal()].clone();
        }
    }

    /** Returns the precisions once the regressors span one whitened direction more, or one less. */
    Precision changed(double[] unit, boolean isAdded) {
        Precision changed = new Precision(this);
        changed.add(unit, isAdded ? -1 : 1);
        return changed;
    }

    /** Returns the precisions from the last date to the first; zero where an outlier cannot be estimated. */
    double[] of(OutlierType type) {
        double[] precisions = left[type.ordinal()].clone();
        double[] sizes = gross.sizes(type);
        for (int j = 0; j < precisions.length; j++) {
            precisions[j] = precisions[j] > EXPLAINED * sizes[j] ? precisions[j] : 0;
        }
        return precisions;
    }

    private void add(double[] unit, int sign) {
        double[] trace = GrossPrecision.reversed(gross.filter.whitenTransposed(unit));
        for (OutlierType type : background.types()) {
            background.shapes.addSquares(type, trace, sign, left[type.ordinal()]);
        }
    }

    private Basis basisIgnoringGaps(Regression fit) {
        List<double[]> columns = new ArrayList<>();
        for (double[] own : background.columns.values()) {
            double[] column = own.clone();
            for (int t = 0; t < column.length; t++) {
                column[t] = Double.isNaN(column[t]) ? 0 : column[t];
            }
            columns.add(column);
        }
        fit.events.forEach(event -> columns.add(background.shapes.column(event)));
        LeastSquares whitened = LeastSquares.of(gross.filter.whitenAll(columns.toArray(double[][]::new)));
        return new Basis(whitened, columns.size());
    }
}
