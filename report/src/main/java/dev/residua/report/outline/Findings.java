package dev.residua.report.outline;

import dev.residua.core.Advice;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Status;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Action;
import dev.residua.report.document.Block.Entry;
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
    private final Room room;
    private final List<CheckOutcome> failed;

    public Findings(Diagnosis diagnosis) {
        this(diagnosis, Room.AMPLE);
    }

    Findings(Diagnosis diagnosis, Room room) {
        this.diagnosis = diagnosis;
        this.room = room;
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

    /** Returns the advice that matters, as far as a brief report has room for it. A failure of unknown size matters. */
    List<Advice> foremost() {
        return diagnosis.advice().stream()
                .filter(advice -> answersCaveat(advice)
                        || advice.gain()
                                .map(gain -> !gain.isNegligible())
                                .orElse(!advice.explains().isEmpty()))
                .limit(room.actions())
                .toList();
    }

    /** Returns the advice that is known to gain less. */
    List<Advice> lesser() {
        List<Advice> rest = new ArrayList<>(diagnosis.advice());
        rest.removeAll(foremost());
        rest.removeAll(hints());
        return rest;
    }

    /** Returns the advice that the verdict does not call for, and whose gain could not be measured. */
    private List<Advice> hints() {
        return diagnosis.advice().stream()
                .filter(advice -> advice.gain().isEmpty() && advice.explains().isEmpty() && !answersCaveat(advice))
                .toList();
    }

    private boolean answersCaveat(Advice advice) {
        return diagnosis
                .check(advice.checkId())
                .flatMap(check -> check.result().measure(Measure.CAVEAT))
                .isPresent();
    }

    /** Each piece keeps its number in the diagnosis, by which JSON and the R and Python packages know it. */
    List<Block> actions(List<Advice> advice, Detail detail, Guidance guidance) {
        List<Block> blocks = new ArrayList<>();
        for (Advice each : advice) {
            List<Block> children = new ArrayList<>(guidance.toPaste(each));
            children.addAll(evidence(each, detail));
            blocks.add(new Action(
                    diagnosis.advice().indexOf(each) + 1,
                    Words.capitalised(Words.cause(each)),
                    withGain(each),
                    children,
                    detail == Detail.PAGE ? FaultCharts.of(each, diagnosis) : List.of()));
        }
        return blocks;
    }

    /** Returns the hints and, if asked, the warnings that come without advice. A caveat has followed the verdict already. */
    Section warnings(boolean withoutAdviceToo, Guidance guidance) {
        List<Block> blocks = new ArrayList<>();
        for (Advice hint : hints()) {
            blocks.add(
                    Entry.of(Badge.of(Status.WARN), hint.checkId(), hint.text()).with(guidance.toPaste(hint)));
        }
        diagnosis.checks().stream()
                .filter(check -> withoutAdviceToo && check.status() == Status.WARN)
                .filter(check -> !Badge.isChance(check) && !isAdvised(check))
                .filter(check -> check.result().measure(Measure.CAVEAT).isEmpty())
                .forEach(check -> blocks.add(Entry.of(
                        Badge.of(check), check.info().id(), check.result().finding())));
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

    private List<Block> evidence(Advice advice, Detail detail) {
        List<CheckOutcome> explained = failed.stream()
                .filter(check -> advice.explains().contains(check.info().id()))
                .sorted(Comparator.comparing(check -> !check.info().id().equals(advice.checkId())))
                .toList();
        CheckOutcome first =
                explained.isEmpty() ? diagnosis.check(advice.checkId()).orElseThrow() : explained.get(0);
        // Advice that was measured says itself what is wrong. Other advice may make no sense without the finding.
        if (detail == Detail.BRIEF
                && (advice.gain().isPresent()
                        || advice.text().startsWith(first.result().finding()))) {
            return List.of(Paragraph.aside(source(first.info().id(), explained.size())));
        }
        String p = first.adjustedPValue().isPresent()
                ? Words.probability("adjusted p", first.adjustedPValue().orElseThrow())
                : "";
        Block shown = Entry.of(
                        Badge.of(first), first.info().id(), first.result().finding())
                .backedBy(p);
        if (explained.size() <= 1) {
            return List.of(shown);
        }
        String others = detail == Detail.BRIEF
                ? Words.count(explained.size() - 1, "other check")
                : explained.stream().skip(1).map(check -> check.info().id()).collect(Collectors.joining(", "));
        return List.of(shown, Paragraph.aside("The same fault is behind the failure of " + others + "."));
    }

    private static String source(String id, int failures) {
        return switch (failures) {
            case 0 -> "Suggested by the check " + id + ". It is not part of the verdict.";
            case 1 -> "Found by the check " + id + ".";
            default -> "Found by " + id + " and " + Words.count(failures - 1, "other check") + ".";
        };
    }
}
