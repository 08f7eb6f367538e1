import org.jspecify.annotations.NullMarked;

/** Checks for dependence left in the residuals. */
@NullMarked
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module dev.residua.whiteness {
    requires transitive dev.residua.core;
    requires commons.math3;

    exports dev.residua.whiteness;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.whiteness.ResidualAcf,
            dev.residua.whiteness.ResidualPacf,
            dev.residua.whiteness.LjungBox,
            dev.residua.whiteness.BoxPierce,
            dev.residua.whiteness.LiMcLeod,
            dev.residua.whiteness.McLeodLi,
            dev.residua.whiteness.CumulativePeriodogram,
            dev.residua.whiteness.DurbinWatson,
            dev.residua.whiteness.Qs,
            dev.residua.whiteness.Friedman,
            dev.residua.whiteness.SpectrumPeaks,
            dev.residua.whiteness.ZeroMean,
            dev.residua.whiteness.Monti,
            dev.residua.whiteness.WeightedLjungBox,
            dev.residua.whiteness.GeneralizedVariance,
            dev.residua.whiteness.RobustPortmanteau,
            dev.residua.whiteness.BreuschGodfrey,
            dev.residua.whiteness.Runs,
            dev.residua.whiteness.TurningPoints;
}
