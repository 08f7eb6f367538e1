import org.jspecify.annotations.NullMarked;

/** Checks that one linear model holds for the whole series, in every season and at every level. */
@NullMarked
module dev.residua.structure {
    requires transitive dev.residua.core;

    exports dev.residua.structure;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.structure.CoefficientStability,
            dev.residua.structure.OmittedTrend,
            dev.residua.structure.TrendBreak,
            dev.residua.structure.SeasonalStability,
            dev.residua.structure.PeriodicCorrelation,
            dev.residua.structure.Threshold,
            dev.residua.structure.Bds,
            dev.residua.structure.LongMemory,
            dev.residua.structure.RegressorLags,
            dev.residua.structure.RegressorShape,
            dev.residua.structure.SpuriousRegression,
            dev.residua.structure.OmittedColumn;
    provides dev.residua.core.model.RegressorProvider with
            dev.residua.structure.regressors.SlopeProvider,
            dev.residua.structure.regressors.SeasonalShiftProvider,
            dev.residua.structure.regressors.SquareProvider,
            dev.residua.structure.regressors.LogarithmProvider,
            dev.residua.structure.regressors.KnotProvider,
            dev.residua.structure.regressors.ChangeProvider,
            dev.residua.structure.regressors.LagProvider,
            dev.residua.structure.regressors.TransferProvider;
}
