import org.jspecify.annotations.NullMarked;

/** Checks that the variance of the residuals is constant. */
@NullMarked
module dev.residua.heteroscedasticity {
    requires transitive dev.residua.core;

    exports dev.residua.heteroscedasticity;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.heteroscedasticity.VarianceTrend,
            dev.residua.heteroscedasticity.VarianceLevel,
            dev.residua.heteroscedasticity.BoxCox,
            dev.residua.heteroscedasticity.ArchLm,
            dev.residua.heteroscedasticity.VarianceBreak,
            dev.residua.heteroscedasticity.CusumOfSquares,
            dev.residua.heteroscedasticity.SeasonalVariance;
}
