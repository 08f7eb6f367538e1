package dev.residua.outliers;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The precision that a series' gaps take from an outlier at each date. It depends on the ARMA coefficients alone, so
 * all the scans at those share it. Daily series have a gap at every holiday, which makes it the costliest part.
 */
final class GapLosses {
    private final Shapes shapes;
    private final List<double[]> known = new ArrayList<>();
    private final Map<OutlierType, double[]> byType = new EnumMap<>(OutlierType.class);

    GapLosses(Shapes shapes) {
        this.shapes = shapes;
        TimeSeries series = shapes.series();
        int n = series.length();
        ArimaFilter complete = ArimaFilter.of(shapes.process(), new double[n]);
        double[][] gaps = IntStream.range(0, n)
                .filter(t -> Double.isNaN(series.value(t)))
                .mapToObj(t -> complete.whiten(Precision.impulse(t, n)))
                .toArray(double[][]::new);
        LeastSquares fit = LeastSquares.of(gaps);
        for (int j = 0; j < gaps.length; j++) {
            known.add(Precision.reversed(complete.whitenTransposed(fit.orthonormalColumn(j))));
        }
    }

    /** Returns a copy of the changes in precision, none above 0, from the last date to the first. */
    synchronized double[] of(OutlierType type) {
        return byType.computeIfAbsent(
                        type, key -> Precision.less(new double[shapes.series().length()], known, shapes, type))
                .clone();
    }
}
