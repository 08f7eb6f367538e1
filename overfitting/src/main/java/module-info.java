import org.jspecify.annotations.NullMarked;

/** Checks for missing and needless terms, the comparison of models, and the search for orders. */
@NullMarked
module dev.residua.overfitting {
    requires transitive dev.residua.core;
    requires com.google.common;

    exports dev.residua.overfitting;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.overfitting.OverfitNeighbours,
            dev.residua.overfitting.WhittleAr,
            dev.residua.overfitting.CoefficientSignificance,
            dev.residua.overfitting.RegressorGroups,
            dev.residua.overfitting.ParameterRedundancy,
            dev.residua.overfitting.Roots,
            dev.residua.overfitting.OmittedCalendar;
}
