package dev.residua.report.batch;

import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Options;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Tone;
import dev.residua.report.subject.BatchRow;
import dev.residua.report.subject.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Keeps the commands for the few worst series of a batch, since a table has no room for one in each row. */
final class WorstCommands {
    private static final int MOST = 3;

    private final List<Advised> worst = new ArrayList<>();

    private record Advised(BatchRow row, String command) {}

    void offer(BatchRow row, Subject subject) {
        if (worst.size() == MOST
                && BatchTable.WORST_FIRST.compare(row, worst.get(MOST - 1).row()) >= 0) {
            return;
        }
        subject.batchCommand().ifPresent(command -> worst.add(new Advised(row, command)));
        worst.sort(Comparator.comparing(Advised::row, BatchTable.WORST_FIRST));
        worst.subList(Math.min(MOST, worst.size()), worst.size()).clear();
    }

    boolean isEmpty() {
        return worst.isEmpty();
    }

    Section section() {
        List<Block> blocks = new ArrayList<>();
        for (Advised each : worst) {
            Badge number = new Badge(blocks.size() + 1 + ".", Tone.PLAIN);
            blocks.add(Entry.of(number, each.row().series(), each.row().cause())
                    .with(List.of(new Options(each.command()))));
        }
        if (!worst.isEmpty()) {
            blocks.add(Paragraph.aside("To see the advice for any other series, add --series and its name."));
        }
        return new Section("What to do about the worst series", blocks);
    }
}
