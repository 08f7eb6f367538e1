import org.jspecify.annotations.NullMarked;

/** Finds outliers and level shifts, and measures their influence. */
@NullMarked
module dev.residua.outliers {
    requires transitive dev.residua.core;
    requires com.google.common;
    requires commons.math3;
    requires static org.jspecify;

    exports dev.residua.outliers;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.outliers.OutlierSearch,
            dev.residua.outliers.BonferroniResidual,
            dev.residua.outliers.Influence,
            dev.residua.outliers.Patchwork;
}
