package dev.residua.report.batch;

import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts the one verdict on all the series of a batch before their rows. */
public record PooledVerdict(Subject pool, List<String> notes) {
    public Document before(Document batch, Detail detail) {
        Document own = pool.outline(detail == Detail.FULL ? Detail.BRIEF : detail, notes);
        // On a page the pool's charts and tables are screens long, so the series come before them.
        List<Section> sections = own.sections().stream()
                .takeWhile(section ->
                        detail != Detail.PAGE || section.blocks().stream().noneMatch(Figure.class::isInstance))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Section> rest =
                own.sections().subList(sections.size(), own.sections().size());
        if (detail != Detail.PAGE) {
            sections.add(new Section(
                    "Series by series", List.of(Paragraph.of(batch.banner().text()))));
        }
        sections.addAll(batch.sections());
        sections.addAll(rest);
        if (detail == Detail.BRIEF) {
            // A long table pushes the verdict off the screen.
            Block again =
                    Entry.of(own.banner().badge(), "all series", own.banner().text());
            sections.add(new Section("", List.of(again)));
        }
        return new Document(own.title(), own.subtitle(), own.banner(), sections);
    }

    /** Returns the pool's row, with the columns of a batch. */
    public Grid row() {
        BatchTable table = new BatchTable();
        table.add(pool, List.of());
        return table.withFailures();
    }
}
