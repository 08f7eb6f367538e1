package dev.residua.report.outline;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.report.document.Block.Figure;
import java.util.List;

/** Picks the chart that shows the fault that a piece of advice repairs. */
final class FaultCharts {
    private FaultCharts() {}

    static List<Figure> of(Advice advice, Diagnosis diagnosis) {
        return diagnosis.check(advice.checkId()).stream()
                .flatMap(check -> check.result().charts().stream())
                .limit(1)
                .map(chart -> new Figure(chart, diagnosis.series()))
                .toList();
    }
}
