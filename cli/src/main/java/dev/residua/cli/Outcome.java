package dev.residua.cli;

import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.FittedModel;
import dev.residua.report.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report on one series, whether its verdict meets --fail-on, and the model that --save would keep. */
record Outcome(Report report, boolean meetsFailOn, @Nullable FittedModel model) {
    static Outcome of(Summary summary, List<String> notes) {
        return new Outcome(
                Report.of(summary).withNotes(notes), false, summary.model().orElse(null));
    }
}
