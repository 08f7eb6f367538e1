package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.List;

/** How a model's shocks respond to its free ARMA coefficients: the directions that fitting takes out of residuals. */
final class Sensitivities {
    private Sensitivities() {}

    /**
     * Returns, up to sign, the derivative of the shocks by each free coefficient: the shocks delayed by the coefficient's
     * lag and divided by its polynomial. Without a model there are no columns.
     */
    static double[][] of(double[] shocks, CheckContext context) {
        if (context.model().isEmpty()) {
            return new double[0][];
        }
        FittedModel model = context.model().orElseThrow();
        List<double[]> columns = new ArrayList<>();
        for (ArmaFactor factor : ArmaFactor.values()) {
            double[] coefficients = model.process().coefficients(factor);
            if (coefficients.length == 0) {
                continue;
            }
            int step = factor.isSeasonal() ? model.process().period() : 1;
            double[] divided = Polynomials.applyInverse(
                    Polynomials.of(coefficients, factor.isAutoregressive() ? -1 : 1, step), shocks);
            for (int order = 1; order <= coefficients.length; order++) {
                if (isFree(model.spec(), factor, order)) {
                    columns.add(Centred.delay(divided, order * step));
                }
            }
        }
        return columns.toArray(new double[0][]);
    }

    /** Returns the columns for the context's own residuals. */
    static double[][] ofResiduals(CheckContext context) {
        Centred residuals = Centred.of(context);
        double[][] columns = of(residuals.values, context);
        for (double[] column : columns) {
            residuals.clearGaps(column);
        }
        return columns;
    }

    /** Returns the columns of McLeod's matrix X, the response to one unit shock; element k belongs to lag k. */
    static double[][] ofImpulse(int maxLag, CheckContext context) {
        double[] impulse = new double[maxLag + 1];
        impulse[0] = 1;
        return of(impulse, context);
    }

    static boolean isFree(ModelSpec spec, ArmaFactor factor, int order) {
        return order <= spec.order(factor)
                && (spec.fixed().isEmpty() || !spec.fixed().containsKey(factor.coefficientName(order)));
    }
}
