package dev.residua.structure.scores;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;

/**
 * The augmented Dickey-Fuller t of some values about their mean. On the errors of a regression it is Engle and Granger's.
 *
 * @param t the further below 0, the more surely the values return to their mean; {@code NaN} if they hardly vary
 * @param lags the number of earlier changes in the regression, chosen by AIC from at most ∛(n − 1)
 * @param rows the number of changes that the regression explains
 */
public record UnitRoot(double t, int lags, int rows) {
    /** MacKinnon's (2010) points for 1 to 7 series and a constant, as polynomials in 1/rows. */
    private static final double[][] ONE_PER_CENT = {
        {-3.43035, -6.5393, -16.786},
        {-3.89644, -10.9519, -22.527},
        {-4.29374, -14.4354, -33.195},
        {-4.64332, -18.1031, -37.972},
        {-4.95756, -21.8883, -45.142},
        {-5.24568, -25.6688, -57.737},
        {-5.51233, -29.5760, -69.398}
    };

    private static final double[][] TEN_PER_CENT = {
        {-2.56677, -1.5384, -2.809},
        {-3.04445, -4.2412, -2.720},
        {-3.45218, -6.2143, -3.718},
        {-3.81020, -8.3931, -4.137},
        {-4.13157, -10.7417, -3.784},
        {-4.42501, -13.1875, -5.104},
        {-4.69648, -15.7315, -6.922}
    };

    private static final int FEWEST_VALUES = 10;

    /** Keeps an exact line or step, whose changes the regression explains in full, from giving a t of rounding errors. */
    private static final double LEAST_SHARE_LEFT = 1e-12;

    /** Gaps are closed, which leaves a random walk a random walk. */
    public static UnitRoot of(double[] withGaps) {
        double[] values = Remainder.centredUnit(
                Arrays.stream(withGaps).filter(Double::isFinite).toArray());
        if (values.length < FEWEST_VALUES || LeastSquares.dot(values, values) == 0) {
            return new UnitRoot(Double.NaN, 0, values.length);
        }
        int lags = lagsByAic(values, (int) Math.cbrt(values.length - 1));
        double[][] columns = columns(values, lags);
        double[] changes = changes(values, lags, 0);
        LeastSquares fit = LeastSquares.of(columns);
        double[] left = fit.residuals(changes);
        double variance = Math.max(LEAST_SHARE_LEFT, LeastSquares.dot(left, left)) / (left.length - fit.rank());
        double t = fit.coefficients(changes)[0] / Math.sqrt(variance * fit.unscaledCovariance()[0][0]);
        return new UnitRoot(t, lags, left.length);
    }

    /** Returns the t that the errors of a regression among so many unrelated random walks fall below once in 100. */
    public double onePerCentPoint(int walks) {
        return point(ONE_PER_CENT, walks);
    }

    /** Returns the t that they fall below once in 10. */
    public double tenPerCentPoint(int walks) {
        return point(TEN_PER_CENT, walks);
    }

    /** Beyond the table each walk adds as much as the last one did, which errs on the strict side. */
    private double point(double[][] table, int walks) {
        int last = table.length;
        if (walks > last) {
            return point(table, last) + (walks - last) * (point(table, last) - point(table, last - 1));
        }
        double[] terms = table[walks - 1];
        return terms[0] + (terms[1] + terms[2] / rows) / rows;
    }

    /** Every number of lags is judged on the same rows. */
    private static int lagsByAic(double[] values, int most) {
        double[] changes = changes(values, most, 0);
        LeastSquares nested = LeastSquares.of(columns(values, most));
        double squares = LeastSquares.dot(changes, changes);
        double[] merits = new double[most + 1];
        for (int lags = 0; lags <= most; lags++) {
            squares -= Math.pow(LeastSquares.dot(changes, nested.orthonormalColumn(lags)), 2);
            merits[lags] = -changes.length * Math.log(Math.max(LEAST_SHARE_LEFT, squares)) - 2 * lags;
        }
        return Searches.best(merits);
    }

    private static double[][] columns(double[] values, int lags) {
        double[][] columns = new double[lags + 1][];
        columns[0] = Arrays.copyOfRange(values, lags, values.length - 1);
        for (int lag = 1; lag <= lags; lag++) {
            columns[lag] = changes(values, lags, lag);
        }
        return columns;
    }

    private static double[] changes(double[] values, int skipped, int lag) {
        double[] changes = new double[values.length - 1 - skipped];
        for (int i = 0; i < changes.length; i++) {
            changes[i] = values[i + skipped + 1 - lag] - values[i + skipped - lag];
        }
        return changes;
    }
}
