package dev.residua.report.batch;

import dev.residua.core.exhibit.Summary;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Document.Section;
import dev.residua.report.subject.Subject;
import dev.residua.report.subject.SummarySubject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Keeps the first chart of the few series of a batch that give most concern. */
final class WorstCharts {
    private static final int MOST = 6;
    private static final Comparator<SummarySubject> WORST_FIRST = Comparator.comparing(
                    (SummarySubject each) -> each.batchRow().status().tone())
            .thenComparingDouble(each -> each.batchRow().pValue().orElse(1));

    private final List<SummarySubject> worst = new ArrayList<>();

    void offer(Subject subject) {
        if (subject instanceof SummarySubject judged
                && judged.summary().concern().orElse(Summary.Concern.NONE) != Summary.Concern.NONE
                && !judged.summary().charts().isEmpty()) {
            worst.add(judged);
            worst.sort(WORST_FIRST);
            if (worst.size() > MOST) {
                worst.remove(MOST);
            }
        }
    }

    Section section() {
        List<Block> blocks = new ArrayList<>();
        for (SummarySubject each : worst) {
            blocks.add(new Figure(each.summary().charts().get(0), each.summary().series()));
        }
        return new Section("The worst series", blocks);
    }
}
