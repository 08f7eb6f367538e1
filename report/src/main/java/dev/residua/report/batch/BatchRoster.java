package dev.residua.report.batch;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import dev.residua.core.exhibit.Numbers;
import dev.residua.report.batch.BatchTable.Failure;
import dev.residua.report.batch.BatchTable.Ranking;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Action;
import dev.residua.report.document.Block.Options;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Roster;
import dev.residua.report.document.Roster.Group;
import dev.residua.report.document.Roster.Member;
import dev.residua.report.document.Tone;
import dev.residua.report.document.Words;
import dev.residua.report.subject.BatchRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Lays out the series of a batch for its page, with the failed ones last. */
final class BatchRoster {
    private static final Badge NOT_CHECKED = new Badge("not checked", Tone.NEUTRAL);
    private static final Badge FAILED = new Badge("not analysed", Tone.BAD);

    private final Ranking ranking;
    private final List<Failure> failures;
    private final Portraits portraits;
    private final List<Group> groups = new ArrayList<>();
    /** A word may come in several tones. Its group takes the worst, which comes first. */
    private final List<String> statuses = new ArrayList<>();

    private final List<BitSet> sharers = new ArrayList<>();

    BatchRoster(Ranking ranking, List<Failure> failures, List<Shared> shared, Portraits portraits) {
        this.ranking = ranking;
        this.failures = failures;
        this.portraits = portraits;
        List<Badge> all = new ArrayList<>();
        ranking.rows().forEach(row -> all.add(status(row)));
        failures.forEach(failure -> all.add(FAILED));
        Multiset<String> counts = LinkedHashMultiset.create();
        all.forEach(status -> counts.add(status.word()));
        for (Badge status : all) {
            if (!statuses.contains(status.word())) {
                statuses.add(status.word());
                groups.add(new Group(status, counts.count(status.word())));
            }
        }
        for (Shared each : shared) {
            BitSet positions = new BitSet();
            each.members().forEach(member -> positions.set(member.position()));
            sharers.add(positions);
            groups.add(new Group(
                    new Badge(each.label(), Tone.PLAIN), each.members().size()));
        }
    }

    Roster roster(String guide) {
        int analysed = ranking.rows().size();
        String opening = analysed > Portraits.MOST_IN_FULL
                ? " Open a series by its name. The first " + Portraits.MOST_IN_FULL
                        + " have their full charts. For those of another, add --series NAME to your command."
                : " Open a series by its name to see its charts.";
        return new Roster(
                (guide + opening).strip(),
                ranking.hasPValues(),
                groups,
                BatchTable.view(
                        analysed + failures.size(),
                        i -> i < analysed ? member(i) : member(failures.get(i - analysed))));
    }

    private Member member(int rank) {
        BatchRow row = ranking.rows().get(rank);
        int position = ranking.positions().get(rank);
        List<Integer> memberOf =
                new ArrayList<>(List.of(statuses.indexOf(status(row).word())));
        for (int i = 0; i < sharers.size(); i++) {
            if (sharers.get(i).get(position)) {
                memberOf.add(statuses.size() + i);
            }
        }
        List<Block> details = new ArrayList<>(portraits.inFull(position).orElse(List.of()));
        if (!row.options().isEmpty() && !hasCommand(details)) {
            details.add(Paragraph.of("Options for this series:"));
            details.add(new Options(row.options()));
        }
        details.add(Paragraph.aside("n = " + row.n() + (row.model().isEmpty() ? "" : "; model " + row.model())));
        return new Member(
                row.series(),
                portraits.sketch(position),
                status(row),
                Cell.of(row.pValue(), Numbers::probability),
                Cell.of(ranking.rates().get(rank), Numbers::probability),
                Words.capitalised(row.cause()),
                (row.finding() + (row.lostChecks().isEmpty() ? "" : " Lost checks: " + row.lostChecks() + ".")).strip(),
                memberOf,
                details);
    }

    private static boolean hasCommand(List<Block> details) {
        return details.stream()
                .flatMap(block -> block instanceof Action action ? action.children().stream() : Stream.of(block))
                .anyMatch(Options.class::isInstance);
    }

    private Member member(Failure failure) {
        List<Integer> memberOf = List.of(statuses.indexOf(FAILED.word()));
        return new Member(
                failure.series(), "", FAILED, Cell.EMPTY, Cell.EMPTY, "", failure.error(), memberOf, List.of());
    }

    private static Badge status(BatchRow row) {
        return row.status().word().isEmpty() ? NOT_CHECKED : row.status();
    }
}
