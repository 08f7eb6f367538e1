package dev.residua.report.outline;

import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Table;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Banner;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides what the report of a backtest shows, and in which order. */
public record BacktestOutline(Diagnosis diagnosis, Optional<Table> ranking, Detail detail) {
    /** With fewer origins than this, even large faults often pass. */
    public static final int FEW_ORIGINS = 20;

    public Banner banner(int origins) {
        Banner usual = DiagnosisOutline.banner(diagnosis);
        if (diagnosis.verdict().pValue().isEmpty()) {
            return new Banner(
                    usual.badge(),
                    "These forecasts cannot be judged, so they may or may not be sound."
                            + DiagnosisOutline.lost(diagnosis.verdict()),
                    obstacle(diagnosis));
        }
        String caveat = origins < FEW_ORIGINS
                ? " With only " + Words.count(origins, "origin")
                        + (diagnosis.advice().isEmpty() ? ", large" : ", further") + " faults can pass unseen."
                : "";
        List<CheckOutcome> ofPoints = ownChecks().stream()
                .filter(check -> check.info().role() == Role.DEPENDENCE)
                .toList();
        if (!ofPoints.isEmpty()
                && ofPoints.stream().allMatch(check -> check.pValue().isEmpty())) {
            caveat += " The point forecasts could not be tested.";
        }
        return new Banner(usual.badge(), usual.text() + caveat, usual.evidence());
    }

    /** Returns why there is no verdict, in the words of the first check that would have had a say. */
    public static String obstacle(Diagnosis diagnosis) {
        return diagnosis.checks().stream()
                .filter(check -> check.info().weight() > 0)
                .map(check -> check.result().finding())
                .findFirst()
                .orElse("");
    }

    public List<Section> sections(List<String> notes) {
        Findings findings = new Findings(diagnosis);
        List<Section> sections = new ArrayList<>(List.of(
                CommonSections.notes(notes),
                findings.problems(),
                new Section("What to do", findings.actions(findings.remedies(), detail, Guidance.NONE)),
                hints()));
        List<Block> overTime = detail != Detail.BRIEF && diagnosis.backtests().size() == 1
                ? BacktestCharts.of(diagnosis.backtests().get(0))
                : List.of();
        int opening = detail == Detail.PAGE ? Math.min(1, overTime.size()) : 0;
        sections.add(0, new Section("", overTime.subList(0, opening)));
        ranking.ifPresent(table ->
                sections.add(new Section("", List.of(Grid.of(table).keeping(column -> true)))));
        sections.add(new Section("Over time", overTime.subList(opening, overTime.size())));
        if (detail == Detail.BRIEF) {
            sections.add(new Section("Checks", briefChecks()));
        }
        if (detail != Detail.FULL) {
            sections.add(new Section(detail == Detail.PAGE ? "By horizon" : "", exhibits()));
        }
        if (detail == Detail.FULL) {
            sections.addAll(new CheckList(diagnosis).everyCheck(detail));
        } else if (detail == Detail.PAGE) {
            sections.add(DiagnosisOutline.FAMILIES_IN_FOLDS);
            sections.addAll(withoutRepeats(new CheckList(diagnosis).everyCheck(detail)));
        }
        sections.add(DiagnosisOutline.method(diagnosis, detail));
        return sections;
    }

    /** A check of residuals may be new to the reader, so its title says what it looks for. */
    private Section hints() {
        return new Section(
                "Worth a look, outside the verdict",
                diagnosis.checks().stream()
                        .filter(check -> check.status() == Status.WARN && !Badge.isChance(check))
                        .<Block>map(check -> Entry.of(
                                Badge.of(check),
                                check.info().id(),
                                check.info().title() + ". " + check.result().finding()))
                        .toList());
    }

    private List<CheckOutcome> ownChecks() {
        return diagnosis.checks().stream()
                .filter(check -> check.info().needs() == InputLevel.BACKTEST)
                .toList();
    }

    private List<Block> briefChecks() {
        return ownChecks().stream()
                .<Block>map(check -> Entry.of(
                        Badge.of(check), check.info().id(), check.result().finding()))
                .toList();
    }

    /** A page has the charts, and the tables too. A terminal has the tables that the advice may refer to. */
    private List<Block> exhibits() {
        List<Block> blocks = new ArrayList<>();
        if (detail == Detail.PAGE) {
            ownChecks()
                    .forEach(check -> check.result()
                            .charts()
                            .forEach(chart -> blocks.add(new Figure(chart, diagnosis.series()))));
        }
        for (CheckOutcome check : ownChecks()) {
            boolean isAdvised = diagnosis.advice().stream()
                    .anyMatch(advice -> advice.checkId().equals(check.info().id()));
            if (isAdvised || !check.result().charts().isEmpty()) {
                check.result()
                        .tables()
                        .forEach(table -> blocks.add(Grid.of(table).keeping(column -> true)));
            }
        }
        return blocks;
    }

    /** The charts are shown already, and a pool has no use for the checks that run only on single series. */
    private List<Section> withoutRepeats(List<Section> sections) {
        Badge skipped = Badge.of(Status.SKIPPED);
        boolean isPool = diagnosis.backtests().size() > 1;
        return sections.stream()
                .filter(section -> !isPool
                        || !section.blocks().stream()
                                .allMatch(block -> block instanceof Entry entry
                                        && entry.badge().equals(skipped)))
                .map(section -> new Section(
                        section.title(),
                        section.blocks().stream()
                                .filter(block -> !(block instanceof Figure))
                                .toList(),
                        true))
                .toList();
    }
}
