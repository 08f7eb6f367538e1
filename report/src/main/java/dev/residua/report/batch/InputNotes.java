package dev.residua.report.batch;

import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Grid.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What was assumed in reading the series of a batch: each note once, with the series that it concerns. */
final class InputNotes {
    private final Map<String, List<String>> seriesByNote = new LinkedHashMap<>();
    private long seriesCount;

    /** Takes every series, with notes or without. */
    void add(String series, List<String> notes) {
        seriesCount++;
        notes.stream()
                .distinct()
                .forEach(note -> seriesByNote
                        .computeIfAbsent(note, first -> new ArrayList<>())
                        .add(series));
    }

    Section section() {
        List<List<Cell>> rows = new ArrayList<>();
        seriesByNote.forEach((note, series) -> {
            boolean concernsAll = series.size() == seriesCount && seriesCount > 1;
            rows.add(List.of(Cell.of(concernsAll ? "(all)" : String.join(", ", series)), Cell.of(note)));
        });
        Grid table = new Grid("", "", List.of(Column.text("series", "Series"), Column.text("note", "Note")), rows);
        return new Section("How the input was read", rows.isEmpty() ? List.of() : List.of(table));
    }
}
