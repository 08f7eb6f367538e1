package dev.residua.report.outline;

import dev.residua.core.Advice;
import dev.residua.core.Calibration;
import dev.residua.core.Diagnosis;
import dev.residua.core.Plugin;
import dev.residua.core.Verdict;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Banner;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Decides what the report of a diagnosis shows. It answers in this order: can I use this model, what should I do, and what
 * does it say about my data. The rest is left out of a brief report, and is behind folds on a page.
 */
public final class DiagnosisOutline {
    /** A run of at most this many checks shows their tables and charts, since the user picked them by name. */
    private static final int MOST_SHOWN_IN_FULL = 3;

    private static final int MOST_LISTED = 10;
    static final Section FAMILIES_IN_FOLDS = new Section(
            "All the checks", List.of(Paragraph.aside("Each family of checks opens to its findings and charts.")));

    private final Diagnosis diagnosis;
    private final Detail detail;
    private final Guidance guidance;
    private final Room room;
    private final Findings findings;

    public DiagnosisOutline(Diagnosis diagnosis, Detail detail, Guidance guidance, Room room) {
        this.diagnosis = diagnosis;
        this.detail = detail;
        this.guidance = guidance;
        this.room = room;
        this.findings = new Findings(diagnosis, room);
    }

    /** Returns the rooms to try if a brief report is too long. One who picked a few checks is shown all that they found. */
    public static List<Room> rooms(Diagnosis diagnosis) {
        return diagnosis.checks().size() <= MOST_LISTED ? List.of() : List.of(Room.values());
    }

    public static Banner banner(Diagnosis diagnosis) {
        Verdict verdict = diagnosis.verdict();
        if (verdict.pValue().isEmpty()) {
            return new Banner(
                    Badge.of(verdict),
                    "No check that can judge the model was run, so it may or may not be adequate." + lost(verdict),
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
        return new Banner(Badge.of(verdict), verdict.meaning() + prospect(diagnosis), evidence);
    }

    static String lost(Verdict verdict) {
        return verdict.lostChecks().isEmpty()
                ? ""
                : " These checks broke down and gave no result: " + String.join(", ", verdict.lostChecks()) + ".";
    }

    /** Says how much is at stake, where the first advice can be followed and its gain was measured. */
    private static String prospect(Diagnosis diagnosis) {
        return diagnosis.advice().stream()
                .limit(1)
                .filter(first ->
                        diagnosis.verdict().isMaterial() && first.options().isPresent())
                .flatMap(first -> first.gain().stream())
                .flatMapToDouble(gain -> gain.overall().stream())
                .filter(share -> share >= 0.01)
                .mapToObj(share ->
                        " One change would improve the forecasts by about " + Numbers.fixed(100 * share, 0) + "%.")
                .findFirst()
                .orElse("");
    }

    /**
     * Returns all that follows the banner.
     *
     * @param history the sections that tell how an improved model was reached, which come before the advice that is left
     */
    public List<Section> sections(List<String> notes, List<Section> history) {
        List<Section> sections = new ArrayList<>();
        List<Block> charts = detail == Detail.PAGE ? SeriesCharts.of(diagnosis) : List.of();
        int opening = Math.min(1, charts.size());
        sections.add(new Section("", charts.subList(0, opening)));
        sections.add(Caveats.of(diagnosis, notes));
        sections.add(findings.problems());
        sections.addAll(history);

        sections.add(whatToDo());
        sections.add(findings.warnings(detail == Detail.PAGE || !listsEveryCheck(), guidance));
        if (detail != Detail.BRIEF) {
            sections.add(
                    new Section("Smaller faults", findings.actions(findings.lesser(), detail, guidance)).behindFold());
        }

        if (showsOutliers()) {
            sections.add(FoundOutliers.of(diagnosis, detail));
        }
        sections.addAll(EffectsOutline.of(diagnosis, detail, guidance));
        diagnosis.model().ifPresent(model -> sections.addAll(aboutModel(model)));

        if (detail != Detail.BRIEF) {
            sections.add(guidance.reasonsSection());
        }
        if (detail == Detail.PAGE) {
            sections.add(new Section("More charts over time", charts.subList(opening, charts.size())).behindFold());
            sections.add(new Section("Residuals by the calendar", CalendarCharts.of(diagnosis)).behindFold());
        }
        sections.addAll(checks());
        sections.add(detail == Detail.BRIEF ? closing() : method(diagnosis, detail));
        return sections;
    }

    private Section whatToDo() {
        List<Advice> foremost = findings.foremost();
        List<Block> blocks = new ArrayList<>(findings.actions(foremost, detail, guidance));
        if (foremost.stream().flatMap(advice -> advice.options().stream()).count() > 1) {
            blocks.add(Paragraph.aside("Make one change at a time, since the first may cure the other faults too."));
        }
        return new Section(diagnosis.verdict().isMaterial() ? "What to do" : "What you could still do", blocks);
    }

    /** Where the advice is about other faults, the outliers may be their symptoms, so a brief report only counts them. */
    private boolean showsOutliers() {
        List<Advice> foremost = findings.foremost();
        boolean matter = foremost.isEmpty() || foremost.stream().anyMatch(advice -> advice.cause() == Cause.OUTLIER);
        return listsEveryCheck() || (matter && room.holdsExhibits());
    }

    private List<Section> aboutModel(FittedModel model) {
        List<Section> sections = new ArrayList<>();
        if (detail == Detail.PAGE) {
            sections.add(new Section("Charts of the effects", EffectCharts.of(model)).behindFold());
        }
        sections.add(CommonSections.model(model, detail));
        return sections;
    }

    private boolean listsEveryCheck() {
        return detail != Detail.BRIEF || diagnosis.checks().size() <= MOST_LISTED;
    }

    private List<Section> checks() {
        if (!listsEveryCheck()) {
            return room.holdsExhibits() ? List.of(chartsOfFaults()) : List.of();
        }
        CheckList checks = new CheckList(diagnosis);
        int count = diagnosis.checks().size();
        List<Section> sections = new ArrayList<>();
        if (count > MOST_LISTED) {
            // On a page the fold of each family has its tally.
            sections.add(detail == Detail.PAGE ? FAMILIES_IN_FOLDS : checks.families());
        }
        checks.everyCheck(detail == Detail.BRIEF && count <= MOST_SHOWN_IN_FULL ? Detail.FULL : detail)
                .forEach(family -> sections.add(count > MOST_LISTED ? family.behindFold() : family));
        return sections;
    }

    /** Without a model there is nothing else to look at, so the featured charts of the checks that fail are drawn. */
    private Section chartsOfFaults() {
        return new Section(
                "",
                diagnosis.checks().stream()
                        .filter(check -> diagnosis.model().isEmpty() && check.status() == Status.FAIL)
                        .flatMap(check -> check.result().charts().stream())
                        .filter(Chart::isFeatured)
                        .<Block>map(chart -> new Figure(chart, diagnosis.series()))
                        .toList());
    }

    /** Says what a brief report leaves out, and how the p-values were found unless it was by a full simulation. */
    private Section closing() {
        List<Block> blocks = new ArrayList<>();
        if (listsEveryCheck()) {
            blocks.addAll(onChance(diagnosis));
        }
        Calibration calibration = diagnosis.calibration();
        if (diagnosis.verdict().pValue().isPresent()
                && (calibration.method() == Calibration.Method.ASYMPTOTIC || calibration.failedRefits() > 0)) {
            blocks.add(Paragraph.aside(calibration.description()));
        }
        List<String> omitted = new ArrayList<>();
        int lesser = findings.lesser().size();
        if (lesser > 0) {
            omitted.add(Words.count(lesser, "smaller fault"));
        }
        if (!showsOutliers() && !diagnosis.outliers().isEmpty()) {
            omitted.add(Words.count(diagnosis.outliers().size(), "possible outlier"));
        }
        if (!listsEveryCheck()) {
            omitted.add("all " + diagnosis.checks().size() + " checks");
        }
        if (!guidance.reasons().isEmpty()) {
            omitted.add("how the model was chosen");
        }
        if (!omitted.isEmpty()) {
            blocks.add(guidance.lastLine(Words.listed(omitted)));
        }
        return new Section("", blocks);
    }

    static Section method(Diagnosis diagnosis, Detail detail) {
        List<Block> blocks = new ArrayList<>(onChance(diagnosis));
        if (diagnosis.verdict().pValue().isPresent()) {
            blocks.add(Paragraph.aside(diagnosis.calibration().description()));
        }
        if (detail != Detail.BRIEF) {
            blocks.add(Paragraph.aside(plugins(diagnosis)));
        }
        return new Section(detail == Detail.PAGE ? "Method" : "", blocks);
    }

    private static List<Block> onChance(Diagnosis diagnosis) {
        return diagnosis.checks().stream().anyMatch(Badge::isChance)
                ? List.of(Paragraph.aside("“Chance” marks a small p-value that is to be expected among so many tests."))
                : List.of();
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
