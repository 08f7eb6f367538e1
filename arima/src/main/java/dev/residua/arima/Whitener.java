package dev.residua.arima;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;

/** Turns columns into uncorrelated ones at given ARMA coefficients. It may keep scratch space, so one thread only. */
interface Whitener {
    /** Returns an undifferenced column in the form that {@link #whiten} takes. */
    double[] prepare(double[] levels);

    /** Returns a prepared column differenced, with zero where there is no residual. */
    double[] difference(double[] prepared);

    /** Returns whether an element of a whitened column is a residual. */
    boolean hasResidual(int index);

    /** Fills {@code out}, and returns the log-determinant of the covariance; {@code NaN} if it cannot be computed. */
    double whiten(double[] coefficients, double[][] columns, double[][] out);

    /** Returns the fastest whitener for a model and a series with {@code NaN} at gaps. */
    static Whitener of(ModelSpec spec, ArimaProcess shape, double[] values) {
        if (spec.method() == EstimationMethod.CSS) {
            return new ConditionalWhitener(shape, values);
        }
        Residuals span = Residuals.of(values);
        if (span.hasGaps()) {
            return new GapWhitener(shape, values);
        }
        Whitener general = new FastWhitener(shape, span.offset(), span.offset() + span.count());
        int differenced = span.count() - shape.differencingPolynomial().length + 1;
        return ShortMaWhitener.suits(spec, shape.period(), differenced)
                ? new ShortMaWhitener(general, shape, differenced)
                : general;
    }
}
