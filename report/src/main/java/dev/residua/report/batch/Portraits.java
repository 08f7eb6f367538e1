package dev.residua.report.batch;

import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Action;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Block.Options;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.html.Sketch;
import dev.residua.report.html.Thinning;
import dev.residua.report.subject.BatchRow;
import dev.residua.report.subject.Subject;
import dev.residua.report.subject.SummarySubject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The pictures of a batch's page. Every series has a sketch. Only the worst also keep the top of their own page, so
 * that memory and the size of the page grow slowly with the batch.
 */
public final class Portraits {
    static final int MOST_IN_FULL = 100;

    private static final int MOST_ADVICE = 3;
    private static final int LONGEST_TABLE = 36;
    /** A chart is thinned to this many stretches. */
    private static final int RUNS = 200;

    private final List<String> sketches = new ArrayList<>();
    private final Map<Integer, List<Block>> inFull = new HashMap<>();
    private final TreeSet<Ranked> worst = new TreeSet<>(
            Comparator.comparing(Ranked::row, BatchTable.WORST_FIRST).thenComparingInt(Ranked::position));

    public void add(Subject subject) {
        Ranked added = new Ranked(subject.batchRow(), sketches.size());
        sketches.add(Sketch.of(Subjects.smallChart(subject)));
        worst.add(added);
        if (worst.size() > MOST_IN_FULL) {
            Ranked best = worst.last();
            worst.remove(best);
            inFull.remove(best.position());
        }
        if (worst.contains(added)) {
            inFull.put(added.position(), topOfPage(subject));
        }
    }

    String sketch(int position) {
        return sketches.get(position);
    }

    Optional<List<Block>> inFull(int position) {
        return Optional.ofNullable(inFull.get(position));
    }

    private static List<Block> topOfPage(Subject subject) {
        List<Section> open = subject.outline(Detail.PAGE, List.of()).sections().stream()
                .filter(section -> !section.folded())
                .toList();
        List<Block> kept = new ArrayList<>();
        open.stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Figure.class::isInstance)
                .findFirst()
                .ifPresent(figure -> kept.add(Thinning.of((Figure) figure, RUNS)));
        for (Section section : open) {
            List<Action> actions = section.blocks().stream()
                    .filter(Action.class::isInstance)
                    .map(Action.class::cast)
                    .toList();
            if (!actions.isEmpty()) {
                String part = " (the first " + MOST_ADVICE + " of " + actions.size() + ")";
                kept.add(Paragraph.of(section.title() + (actions.size() > MOST_ADVICE ? part : "") + ":"));
                actions.stream().limit(MOST_ADVICE).map(Portraits::thinned).forEach(kept::add);
            } else if (section.blocks().stream().anyMatch(Options.class::isInstance)) {
                kept.addAll(section.blocks());
            }
        }
        if (subject instanceof SummarySubject result
                && !result.summary().tables().isEmpty()) {
            Grid table = subject.mainTable();
            if (table.rows().size() <= LONGEST_TABLE) {
                kept.add(table.keeping(column -> true));
            }
        }
        return kept;
    }

    private static Action thinned(Action action) {
        List<Figure> charts =
                action.charts().stream().map(chart -> Thinning.of(chart, RUNS)).toList();
        return new Action(action.number(), action.label(), action.text(), action.children(), charts);
    }

    private record Ranked(BatchRow row, int position) {}
}
