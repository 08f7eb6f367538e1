package dev.residua.report.batch;

import dev.residua.core.Diagnosis;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.outline.BacktestCharts;
import dev.residua.report.outline.SeriesCharts;
import dev.residua.report.subject.BacktestSubject;
import dev.residua.report.subject.DiagnosisSubject;
import dev.residua.report.subject.ImprovementSubject;
import dev.residua.report.subject.Subject;
import dev.residua.report.subject.SummarySubject;
import java.util.Optional;

/** What a batch takes from each kind of result, beyond its row. */
final class Subjects {
    private Subjects() {}

    /** Returns the diagnosis, which every subject but a summary has. */
    static Optional<Diagnosis> diagnosis(Subject subject) {
        if (subject instanceof DiagnosisSubject checked) {
            return Optional.of(checked.diagnosis());
        }
        if (subject instanceof ImprovementSubject improved) {
            return Optional.of(improved.improvement().result());
        }
        return subject instanceof BacktestSubject backtest ? Optional.of(backtest.diagnosis()) : Optional.empty();
    }

    /** Returns a chart of the series that is simple enough to be read at the size of a word. */
    static Figure smallChart(Subject subject) {
        if (subject instanceof SummarySubject result) {
            return SeriesCharts.within(result.summary())
                    .orElseGet(() -> SeriesCharts.plain(result.summary().series()));
        }
        Diagnosis diagnosis = diagnosis(subject).orElseThrow();
        return diagnosis.backtests().isEmpty()
                ? SeriesCharts.withOutliers(diagnosis)
                : BacktestCharts.latest(diagnosis.backtests().get(0));
    }
}
