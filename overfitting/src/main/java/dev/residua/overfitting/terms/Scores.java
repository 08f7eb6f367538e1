package dev.residua.overfitting.terms;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import java.util.Arrays;
import java.util.List;

/**
 * Score tests for one more ARMA term, which need no refit.
 *
 * <p>The residuals a change with a coefficient at lag k of the factor f as Bᵏa/f(B). With z that column less its
 * regression on those of the fitted coefficients, the statistic is (Σaz)²/Σa²z². The denominator keeps it χ² with one
 * degree of freedom when the shocks are uncorrelated but not independent.
 */
public final class Scores {
    /** What is left of a column that the fitted ones explain, as when a coefficient is 0, is rounding error. */
    private static final double DEGENERATE_SHARE_OF_SQUARES = 1e-14;

    private final int period;
    private final double[] residuals;
    private final int[] gaps;
    private final double[][] filtered;
    private final LeastSquares fitted;

    public Scores(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        period = model.series().period();
        residuals = context.scaled();
        gaps = centre(residuals, context.n());
        ArmaFactor[] factors = ArmaFactor.values();
        filtered = new double[factors.length][];
        for (ArmaFactor factor : factors) {
            double[] coefficients = model.process().coefficients(factor);
            double[] polynomial =
                    Polynomials.of(coefficients, factor.isAutoregressive() ? -1 : 1, factor.isSeasonal() ? period : 1);
            filtered[factor.ordinal()] =
                    coefficients.length == 0 ? residuals : Polynomials.applyInverse(polynomial, residuals);
        }
        List<Term> free = Terms.free(model.spec());
        double[][] columns = new double[free.size()][];
        Arrays.setAll(columns, j -> column(free.get(j)));
        fitted = LeastSquares.of(columns);
    }

    /** Takes the mean out of {@code count} values, puts zero in the gaps between them, and returns where those are. */
    public static int[] centre(double[] values, int count) {
        int[] gaps = new int[values.length - count];
        int next = 0;
        double sum = 0;
        for (int t = 0; t < values.length; t++) {
            if (Double.isNaN(values[t])) {
                gaps[next++] = t;
            } else {
                sum += values[t];
            }
        }
        double mean = sum / count;
        for (int t = 0; t < values.length; t++) {
            values[t] = Double.isNaN(values[t]) ? 0 : values[t] - mean;
        }
        return gaps;
    }

    /** Returns the statistic, or 0 for a term that the fitted ones can imitate. */
    public double of(Term term) {
        double[] column = column(term);
        double[] own = fitted.residuals(column);
        if (LeastSquares.dot(own, own) <= DEGENERATE_SHARE_OF_SQUARES * LeastSquares.dot(column, column)) {
            return 0;
        }
        double sum = 0;
        double squares = 0;
        for (int t = 0; t < own.length; t++) {
            double product = residuals[t] * own[t];
            sum += product;
            squares += product * product;
        }
        return squares > 0 ? sum * sum / squares : 0;
    }

    private double[] column(Term term) {
        double[] column = new double[residuals.length];
        int lag = Math.min(term.lag(period), column.length);
        System.arraycopy(filtered[term.factor().ordinal()], 0, column, lag, column.length - lag);
        for (int gap : gaps) {
            column[gap] = 0;
        }
        return column;
    }
}
