package dev.residua.cli;

import dev.residua.core.exhibit.Summary;
import dev.residua.report.Report;
import java.util.List;

/** The report on one series, and whether its verdict meets --fail-on. */
record Outcome(Report report, boolean meetsFailOn) {
    static Outcome of(Summary summary, List<String> notes) {
        return new Outcome(Report.of(summary).withNotes(notes), false);
    }
}
