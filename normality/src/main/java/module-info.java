import org.jspecify.annotations.NullMarked;

/** Checks that the residuals are Gaussian. */
@NullMarked
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module dev.residua.normality {
    requires transitive dev.residua.core;
    requires commons.math3;

    exports dev.residua.normality;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.normality.Skewness,
            dev.residua.normality.Kurtosis,
            dev.residua.normality.Geary,
            dev.residua.normality.ShapiroWilk,
            dev.residua.normality.JarqueBera,
            dev.residua.normality.DagostinoD,
            dev.residua.normality.AndersonDarling,
            dev.residua.normality.BlomCorrelation,
            dev.residua.normality.NormalPlot,
            dev.residua.normality.Lilliefors,
            dev.residua.normality.DagostinoPearson,
            dev.residua.normality.DoornikHansen;
}
