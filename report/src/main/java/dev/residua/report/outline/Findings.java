package dev.residua.report.outline;

import dev.residua.core.Advice;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Status;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Action;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Options;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a diagnosis objects to, told once for each cause however many checks noticed it. */
public final class Findings {
    /** Strong findings all get the smallest p-value that simulation can give, so asymptotic ones break the tie. */
    private static final Comparator<CheckOutcome> STRONGEST_FIRST = Comparator.comparingDouble(
                    (CheckOutcome check) -> check.adjustedPValue().orElse(1))
            .thenComparingDouble(check -> check.result().pValue().orElse(1));

    private final Diagnosis diagnosis;
    private final List<CheckOutcome> failed;

    public Findings(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
        this.failed = diagnosis.checks().stream()
                .filter(check -> check.status() == Status.FAIL)
                .sorted(STRONGEST_FIRST)
                .toList();
    }

    /** Returns the advice that answers the verdict. Where it objects, a hint that gains much is part of the answer. */
    public List<Advice> remedies() {
        return diagnosis.advice().stream()
                .filter(each -> !each.explains().isEmpty()
                        || (!failed.isEmpty()
                                && each.gain()
                                        .filter(gain -> !gain.isNegligible())
                                        .isPresent()))
                .toList();
    }

    /** Returns the check that best shows the likeliest cause. */
    public Optional<CheckOutcome> mainEvidence() {
        return remedies().stream()
                .findFirst()
                .flatMap(advice -> diagnosis.check(advice.checkId()))
                .or(() -> failed.stream().findFirst());
    }

    Section causes(Detail detail) {
        List<Block> blocks = new ArrayList<>();

        for (Advice advice : remedies()) {
            List<CheckOutcome> explained = failed.stream()
                    .filter(check -> advice.explains().contains(check.info().id()))
                    .sorted(Comparator.comparing(check -> !check.info().id().equals(advice.checkId())))
                    .toList();

            List<Block> children = new ArrayList<>(options(advice));
            children.addAll(evidence(
                    explained.isEmpty()
                            ? diagnosis.check(advice.checkId()).stream().toList()
                            : explained));
            blocks.add(new Action(
                    blocks.size() + 1,
                    Words.capitalised(Words.cause(advice)),
                    withGain(advice),
                    children,
                    detail == Detail.PAGE ? FaultCharts.of(advice, diagnosis) : List.of()));
        }
        return new Section("What is wrong, and what to do", blocks);
    }

    /** Returns advice that the verdict does not call for and, if asked, the warnings that come without any. */
    Section hints(boolean withBareWarnings) {
        List<Advice> hints = new ArrayList<>(diagnosis.advice());
        hints.removeAll(remedies());
        List<Block> blocks = new ArrayList<>();
        for (Advice hint : hints) {
            blocks.add(Entry.of(Badge.of(Status.WARN), hint.checkId(), withGain(hint))
                    .with(options(hint)));
        }
        for (CheckOutcome check : diagnosis.checks()) {
            String id = check.info().id();

            if (withBareWarnings && check.status() == Status.WARN && !Badge.isChance(check) && !isAdvised(check)) {
                blocks.add(Entry.of(Badge.of(check), id, check.result().finding()));
            }
        }
        return new Section("Worth a look, outside the verdict", blocks);
    }

    private boolean isAdvised(CheckOutcome check) {
        return check.result().remedies().stream()
                .anyMatch(remedy -> diagnosis.advice().stream()
                        .anyMatch(advice -> advice.causeId().equals(remedy.causeId())));
    }

    Section problems() {
        Badge error = Badge.of(Status.ERROR);
        List<Block> blocks = new ArrayList<>();
        diagnosis.checks().stream()
                .filter(check -> check.status() == Status.ERROR)
                .forEach(check -> blocks.add(
                        Entry.of(error, check.info().id(), check.result().finding())));
        diagnosis.problems().forEach(problem -> blocks.add(Entry.of(error, "", problem)));
        return new Section("Plugin problems", blocks);
    }

    /** A term that is dropped is not meant to lower the error, so only the JSON says that it does not. */
    private static String withGain(Advice advice) {
        return advice.text()
                + advice.gain()
                        .filter(gain -> advice.cause() != Cause.NEEDLESS_TERM)
                        .map(gain -> " " + gain.text())
                        .orElse("");
    }

    static List<Block> options(Advice advice) {
        return advice.options().<Block>map(Options::new).stream().toList();
    }

    private static List<Block> evidence(List<CheckOutcome> checks) {

        CheckOutcome first = checks.get(0);
        String p = first.adjustedPValue().isPresent()
                ? Words.probability("adjusted p", first.adjustedPValue().orElseThrow())
                : "";
        Block shown = Entry.of(
                        Badge.of(first), first.info().id(), first.result().finding())
                .backedBy(p);
        if (checks.size() == 1) {
            return List.of(shown);
        }
        String others = checks.stream().skip(1).map(check -> check.info().id()).collect(Collectors.joining(", "));
        return List.of(shown, Paragraph.aside("Failing for the same reason: " + others + "."));
    }
}
