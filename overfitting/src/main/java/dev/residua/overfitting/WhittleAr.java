package dev.residua.overfitting;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LaggedRegression;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ArmaFactor;
import dev.residua.overfitting.terms.Overfit;
import dev.residua.overfitting.terms.Scores;
import java.util.OptionalInt;

/**
 * Whittle's test: does a long autoregression fit better than the model?
 *
 * <p>The statistic is n ln(σ²/σ²ᵣ), χ² with r − k degrees of freedom, k being the number of estimated ARMA coefficients and
 * σ²ᵣ the variance left when the regular AR factor is lengthened to order r by least squares. The other factors stay, so the
 * models are nested. Source: Whittle (1952), as in Hipel and McLeod (1994), equation 7.2.1.
 *
 * @since 1.0
 */
public final class WhittleAr implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "whittle-ar", "overfitting", "Whittle's long autoregression")
            .nullHypothesis("A long autoregression fits no better than the model.")
            .explanation("A long autoregression can imitate almost any linear dependence. If it leaves clearly less"
                    + " variance than the model does, the model is missing a pattern: see the residuals'"
                    + " autocorrelations for the lags, and add terms there.")
            .citation("Whittle (1952), Biometrika 39, 309-318")
            .needs(InputLevel.MODEL)
            .minimumResiduals(20)
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .option("order", "The order of the autoregression, 1 to 200; by default 25, or n/4 if that is less.")
            .build();

    private static final int DEFAULT_ORDER = 25;
    private static final int MAX_ORDER = 200;

    private final OptionalInt order;

    /** Creates the check with its defaults. */
    public WhittleAr() {
        this(OptionalInt.empty());
    }

    private WhittleAr(OptionalInt order) {
        this.order = order;
    }

    /** Returns the check with order 25, or n/4 if that is less. */
    public static WhittleAr withDefaults() {
        return new WhittleAr();
    }

    /**
     * Returns the check with another order.
     *
     * @throws ResiduaException unless it is from 1 to 200
     */
    public WhittleAr withOrder(int order) {
        if (order < 1 || order > MAX_ORDER) {
            throw OptionValue.of("order", Integer.toString(order)).invalid("from 1 to " + MAX_ORDER);
        }
        return new WhittleAr(OptionalInt.of(order));
    }

    @Override
    public DiagnosticCheck withOption(OptionValue option) {
        if (option.name().equals("order")) {
            return withOrder(option.asInt());
        }
        throw option.unknown();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        int r = order(context);
        double[] ar = context.model().orElseThrow().process().coefficients(ArmaFactor.AR);
        if (r <= Math.max(ar.length, context.residuals().fittedParameters()) || 2 * r > context.n()) {
            return Double.NaN;
        }
        double[] residuals = context.scaled();
        Scores.centre(residuals, context.n());
        // The series as the AR factor receives it, from which that factor gives back the residuals exactly.
        double[] beforeAr = Polynomials.applyInverse(ArmaFactor.AR.polynomial(ar), residuals);
        double left = LeastSquares.dot(beforeAr, beforeAr)
                * (1 - LaggedRegression.of(beforeAr, 0, r).partialRSquared());
        return Math.max(0, context.n() * Math.log(LeastSquares.dot(residuals, residuals) / left));
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        int r = order(context);
        int df = r - context.residuals().fittedParameters();
        double statistic = discrepancy(context);
        if (!Double.isFinite(statistic)) {
            return CheckResult.skipped(
                    "The order of the autoregression, " + r + ", must exceed the model's AR order and its number of"
                            + " ARMA coefficients, and be at most half the number of residuals.");
        }
        int n = context.n();

        CheckResult.Builder result = CheckResult.builder("An autoregression of order " + r + " leaves "
                        + Numbers.fixed(-100 * Math.expm1(-statistic / n), 0) + "% less variance than the model, where"
                        + " chance would give "
                        + Numbers.fixed(-100 * Math.expm1(-(double) df / n), 0) + "%.")
                .statistic(statistic)
                .degreesOfFreedom(df)
                .pValue(Tails.chiSquared(statistic, df))
                .value("order", r);
        // A far lag is beyond the reach of the next terms' scores, so it is often this test that notices it.
        result.remedy(Overfit.atLargestAutocorrelation(context)
                .filter(overfit -> overfit.isCredible(context.alpha()) && overfit.aiccChange() < 0)
                .map(Overfit::remedy)
                .orElseGet(() -> Remedy.of(
                        Cause.ARMA_TERM, "Try higher AR or MA orders: a long autoregression fits the series better.")));
        return result.build();
    }

    private int order(CheckContext context) {
        return order.orElse(Math.min(DEFAULT_ORDER, context.n() / 4));
    }
}
