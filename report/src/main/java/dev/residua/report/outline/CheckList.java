package dev.residua.report.outline;

import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Numbers;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Tone;
import dev.residua.report.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The checks of a diagnosis, a line for each family or an entry for each check. */
final class CheckList {
    private static final List<String> TALLY_ORDER =
            List.of("fail", "error", "warn", "pass", "chance", "info", "skipped");

    private final Diagnosis diagnosis;

    CheckList(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
    }

    Section families() {
        List<Block> blocks = new ArrayList<>();
        diagnosis
                .families()
                .forEach((family, status) -> blocks.add(
                        hasOnlySymptoms(family)
                                ? Entry.of(new Badge(Words.of(status), Tone.DOUBTFUL), family, tally(family))
                                        .backedBy("symptoms")
                                : Entry.of(Badge.of(status), family, tally(family))));
        if (diagnosis.families().keySet().stream().anyMatch(this::hasOnlySymptoms)) {
            blocks.add(Paragraph.aside(
                    "“Symptoms” marks a family that fails only because of a fault that another found."));
        }
        return new Section("Checks by family", blocks);
    }

    List<Section> everyCheck(Detail detail) {
        List<Section> sections = new ArrayList<>();
        for (String family : diagnosis.families().keySet()) {
            List<Block> blocks = new ArrayList<>();
            if (detail == Detail.PAGE) {
                members(family).forEach(check -> blocks.addAll(figures(check)));
            }
            members(family).forEach(check -> blocks.add(entry(check, detail)));
            sections.add(new Section(Words.capitalised(family), blocks));
        }
        return sections;
    }

    private List<CheckOutcome> members(String family) {
        return diagnosis.checks().stream()
                .filter(check -> check.info().family().equals(family))
                .toList();
    }

    /** Whether the family fails, but only through causes that other families found. */
    private boolean hasOnlySymptoms(String family) {
        List<String> ids =
                members(family).stream().map(check -> check.info().id()).toList();
        List<String> symptoms = diagnosis.advice().stream()
                .filter(advice -> !ids.contains(advice.checkId()))
                .flatMap(advice -> advice.explains().stream())
                .toList();
        return diagnosis.families().get(family) == Status.FAIL
                && members(family).stream()
                        .allMatch(check -> check.status() != Status.FAIL
                                || symptoms.contains(check.info().id()));
    }

    private String tally(String family) {
        Map<String, Long> counts = members(family).stream()
                .collect(Collectors.groupingBy(check -> Badge.of(check).word(), Collectors.counting()));
        return TALLY_ORDER.stream()
                .filter(counts::containsKey)
                .map(word -> counts.get(word) + " " + (word.equals("chance") ? "within chance" : word))
                .collect(Collectors.joining(", "));
    }

    private Entry entry(CheckOutcome check, Detail detail) {
        CheckInfo info = check.info();
        List<Block> children = new ArrayList<>();
        Optional<Block> numbers =
                Optional.of(numbers(check)).filter(text -> !text.isEmpty()).map(Paragraph::aside);
        if (detail == Detail.PAGE) {
            String about = info.title() + ". " + info.explanation();
            children.add(Paragraph.of(about.strip()));
            numbers.ifPresent(children::add);
            check.result().tables().forEach(table -> children.add(Grid.of(table)));
            children.add(Paragraph.aside((info.citation().isEmpty() ? "" : info.citation() + " · ") + check.plugin()));
            String p = check.pValue().isPresent()
                    ? Words.probability("p", check.pValue().orElseThrow())
                    : "";
            return Entry.of(Badge.of(check), info.id(), check.result().finding())
                    .backedBy(p)
                    .folding(children);
        }
        numbers.ifPresent(children::add);
        if (detail == Detail.FULL) {
            check.result().tables().forEach(table -> children.add(Grid.of(table)));
            children.addAll(figures(check));
        }
        return Entry.of(Badge.of(check), info.id(), check.result().finding()).with(children);
    }

    private List<Block> figures(CheckOutcome check) {
        return check.result().charts().stream()
                .<Block>map(chart -> new Figure(chart, diagnosis.series()))
                .toList();
    }

    private static String numbers(CheckOutcome check) {
        CheckResult result = check.result();
        StringJoiner text = new StringJoiner(", ");
        result.statistic().ifPresent(statistic -> text.add("statistic " + Numbers.format(statistic)));
        result.degreesOfFreedom().ifPresent(df -> text.add("df " + Numbers.format(df)));
        check.pValue().ifPresent(p -> text.add(Words.probability("p", p)));
        check.adjustedPValue().ifPresent(p -> text.add(Words.probability("adjusted", p)));
        if (!result.pValue().equals(check.pValue())) {
            result.pValue().ifPresent(p -> text.add(Words.probability("asymptotic", p)));
        }
        return text.toString();
    }
}
