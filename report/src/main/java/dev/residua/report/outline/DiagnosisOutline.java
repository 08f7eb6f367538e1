package dev.residua.report.outline;

import dev.residua.core.Diagnosis;
import dev.residua.core.Plugin;
import dev.residua.core.Verdict;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Banner;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Decides what the report of a diagnosis shows, and in which order. */
public final class DiagnosisOutline {
    /** A run of at most this many checks shows their tables and charts, since the user picked them by name. */
    private static final int MOST_SHOWN_IN_FULL = 3;

    private static final int MOST_LISTED = 10;
    private static final int MOST_OUTLIERS_IN_BRIEF = 8;

    private final Diagnosis diagnosis;
    private final Detail detail;

    public DiagnosisOutline(Diagnosis diagnosis, Detail detail) {
        this.diagnosis = diagnosis;
        this.detail = detail == Detail.BRIEF && diagnosis.checks().size() <= MOST_SHOWN_IN_FULL ? Detail.FULL : detail;
    }

    public static Banner banner(Diagnosis diagnosis) {
        Verdict verdict = diagnosis.verdict();
        if (verdict.pValue().isEmpty()) {
            String lost = verdict.lostChecks().isEmpty()
                    ? ""
                    : " Lost to a failure: " + String.join(", ", verdict.lostChecks()) + ".";
            return new Banner(
                    Badge.of(verdict),
                    "No check that can judge the model was run, so it may or may not be adequate." + lost,
                    diagnosis.checks().stream()
                            .filter(check -> check.info().role() != Role.ADVISORY
                                    && check.result().isSkipped())
                            .findFirst()
                            .map(check ->
                                    check.info().id() + ": " + check.result().finding())
                            .orElse(""));
        }
        long tests = diagnosis.checks().stream()
                .filter(check -> check.adjustedPValue().isPresent())
                .count();
        String evidence = Words.probability("p", verdict.pValue().orElseThrow())
                + (tests == 1 ? " from 1 test" : " for " + tests + " tests together")
                + "; the threshold is " + Numbers.format(diagnosis.alpha()) + ".";
        return new Banner(Badge.of(verdict), verdict.meaning(), evidence);
    }

    public List<Section> sections() {
        boolean listsEveryCheck = detail != Detail.BRIEF || diagnosis.checks().size() <= MOST_LISTED;
        Findings findings = new Findings(diagnosis);
        CheckList checks = new CheckList(diagnosis);
        List<Section> sections = new ArrayList<>();
        if (detail == Detail.PAGE) {
            sections.addAll(List.of(findings.causes(detail), findings.hints(true), findings.problems(), checks.families()));
            sections.add(new Section("Over time", SeriesCharts.of(diagnosis)));
            sections.add(new Section("By the calendar", CalendarCharts.of(diagnosis)));
            sections.add(outliers());
            diagnosis
                    .model()
                    .ifPresent(model -> sections.add(new Section("Regression effects", EffectCharts.of(model))));
            Caveats.modelSection(diagnosis).ifPresent(sections::add);
        } else {
            Caveats.modelSection(diagnosis).ifPresent(sections::add);
            if (diagnosis.checks().size() > MOST_LISTED) {
                sections.add(checks.families());
            }
            sections.addAll(
                    List.of(findings.causes(detail), findings.hints(!listsEveryCheck), findings.problems(), outliers()));
        }
        if (listsEveryCheck) {
            checks.everyCheck(detail).forEach(family -> sections.add(family.behindFold()));
        }
        if (detail == Detail.BRIEF) {
            sections.add(featuredCharts());
        }
        sections.add(provenance(listsEveryCheck));
        return sections;
    }

    private Section outliers() {
        List<Outlier> all = diagnosis.outliers();
        if (all.isEmpty()) {
            return new Section("", List.of());
        }
        List<Outlier> shown = detail != Detail.BRIEF
                ? all
                : all.stream()
                        .sorted(Comparator.comparingDouble(outlier -> -Math.abs(outlier.tValue())))
                        .limit(MOST_OUTLIERS_IN_BRIEF)
                        .sorted(Comparator.comparingInt(Outlier::index))
                        .toList();
        TimeSeries series = diagnosis.series();
        Table.Builder table = Table.builder("outliers", "")
                .column("type", "Type")
                .column("time", "Date")
                .column("index", "Position")
                .column("estimate", "Size")
                .column("tValue", "t");
        for (Outlier outlier : shown) {
            table.row(
                    Words.outlier(outlier.type()),
                    series.timeline().map(dates -> dates.label(outlier.index())),
                    outlier.index() + 1,
                    outlier.estimate(),
                    outlier.tValue());
        }
        String title = shown.size() == all.size()
                ? "Outliers found"
                : "Outliers found: the " + shown.size() + " clearest of " + all.size();
        return new Section(title, List.of(Grid.of(table.build()).keeping(column -> true)));
    }

    private Section featuredCharts() {
        return new Section(
                "",
                diagnosis.checks().stream()
                        .flatMap(check -> check.result().charts().stream())
                        .filter(Chart::isFeatured)
                        .<Block>map(chart -> new Figure(chart, diagnosis.series()))
                        .toList());
    }

    private Section provenance(boolean listsEveryCheck) {
        List<Block> blocks = new ArrayList<>();
        if (listsEveryCheck && diagnosis.checks().stream().anyMatch(Badge::isChance)) {
            blocks.add(Paragraph.aside("“Chance” marks a small p-value that is to be expected among so many tests."));
        }
        if (diagnosis.verdict().pValue().isPresent()) {
            blocks.add(Paragraph.aside(diagnosis.calibration().description()));
        }
        blocks.add(Paragraph.aside(plugins(diagnosis)));
        return new Section(detail == Detail.PAGE ? "Method" : "", blocks);
    }

    public static String plugins(Diagnosis diagnosis) {
        Map<String, StringJoiner> names = new LinkedHashMap<>();
        for (Plugin plugin : diagnosis.plugins()) {
            names.computeIfAbsent(
                            plugin.version().orElse("no version"),
                            version -> new StringJoiner(", ", "", " (" + version + ")"))
                    .add(plugin.name());
        }
        return names.isEmpty()
                ? "No plugin supplied a check."
                : names.values().stream()
                        .map(StringJoiner::toString)
                        .collect(Collectors.joining("; ", "Plugins: ", "."));
    }
}
