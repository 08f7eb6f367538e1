package dev.residua.cli;

import dev.residua.core.ModelChoice;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.report.Report;
import java.util.List;
import java.util.stream.Stream;

/**
 * The model for one series.
 *
 * @param origin the model as it was before any --then
 * @param notes what the reader must know about it
 * @param reasons how it was chosen, for a reader who asks
 */
record Chosen(FittedModel model, ModelSpec origin, List<String> notes, List<String> reasons) {
    Chosen(FittedModel model, List<String> notes) {
        this(model, model.spec(), notes, List.of());
    }

    /** Adds what a choice has to say to the notes and reasons that there are already. */
    Chosen(ModelChoice choice, List<String> notes, List<String> reasons) {
        this(
                choice.model(),
                choice.model().spec(),
                joined(notes.stream(), choice.cautions().stream()),
                joined(
                        reasons.stream(),
                        choice.notes().stream()
                                .filter(note -> !choice.cautions().contains(note))));
    }

    Chosen with(FittedModel other) {
        return new Chosen(other, origin, notes, reasons);
    }

    Chosen noting(String note) {
        return new Chosen(model, origin, joined(notes.stream(), Stream.of(note)), reasons);
    }

    Chosen explained(String reason) {
        return new Chosen(model, origin, notes, joined(reasons.stream(), Stream.of(reason)));
    }

    /** Returns the model that a change made of this one, with what is said about both. */
    Chosen changedTo(Chosen later) {
        return new Chosen(
                later.model,
                origin,
                joined(notes.stream(), later.notes.stream()),
                joined(reasons.stream(), later.reasons.stream()));
    }

    Report annotate(Report report) {
        return report.withNotes(notes).withReasons(reasons);
    }

    private static List<String> joined(Stream<String> first, Stream<String> second) {
        return Stream.concat(first, second).distinct().toList();
    }
}
