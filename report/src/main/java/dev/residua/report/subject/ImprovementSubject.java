package dev.residua.report.subject;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.Improvement;
import dev.residua.core.Verdict;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Action;
import dev.residua.report.document.Block.Options;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document;
import dev.residua.report.document.Document.Banner;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Words;
import dev.residua.report.json.CommonJson;
import dev.residua.report.json.DiagnosisJson;
import dev.residua.report.json.JsonObject;
import dev.residua.report.outline.Abridged;
import dev.residua.report.outline.DiagnosisOutline;
import dev.residua.report.outline.FaultCharts;
import dev.residua.report.outline.Guidance;
import dev.residua.report.outline.Guidance.NextStep;
import dev.residua.report.outline.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The steps to a better model as the subject of a report. */
public record ImprovementSubject(Improvement improvement, Guidance guidance) implements Subject {
    private static final String STEPS = "What was changed";
    private static final String OPTIMISM =
            "The final model was chosen by looking at these data, so its p-values are optimistic.";

    public ImprovementSubject(Improvement improvement) {
        this(improvement, Guidance.NONE);
    }

    @Override
    public Subject with(Guidance guidance) {
        return new ImprovementSubject(improvement, guidance);
    }

    @Override
    public Document outline(Detail detail, List<String> notes) {
        return outline(detail, notes, Room.AMPLE, steps(detail));
    }

    /** What is left to do matters more than how the model was reached, so the steps are the first to be shortened. */
    @Override
    public List<Supplier<Document>> shorterOutlines(List<String> notes) {
        return DiagnosisOutline.rooms(improvement.result()).stream()
                .<Supplier<Document>>map(room -> () -> outline(Detail.BRIEF, notes, room, stepsByName()))
                .toList();
    }

    private Document outline(Detail detail, List<String> notes, Room room, Section steps) {
        Diagnosis result = improvement.result();
        List<Section> sections =
                new DiagnosisOutline(result, detail, guidance, room).sections(notes, List.of(steps, toPaste()));
        Banner verdict = DiagnosisOutline.banner(result);
        Banner banner = result.verdict().pValue().isEmpty()
                ? verdict
                : new Banner(verdict.badge(), improvement.conclusion() + " " + verdict.text(), verdict.evidence());
        return new Document(
                result.series().title(), Words.extent(result.series().asRecorded(), "observation"), banner, sections);
    }

    @Override
    public JsonObject json(boolean checksTables, boolean charts, List<String> notes) {
        Diagnosis result = improvement.result();
        DiagnosisJson json = new DiagnosisJson(result, checksTables, charts, guidance::commandFor);
        JsonObject search = new JsonObject()
                .put("conclusion", improvement.conclusion())
                .put("options", options())
                .put("command", command())
                .put("caveat", caveat())
                .put("initial", stage(improvement.initial()))
                .putEach(
                        "steps",
                        improvement.steps(),
                        step -> stage(step.diagnosis())
                                .put("advice", json.advice(step.advice()))
                                .put("evidence", step.evidence()));
        JsonObject start =
                CommonJson.start("improvement", result.series(), notes).put("improvement", search);
        return json.addTo(start);
    }

    @Override
    public Grid mainTable() {
        Table.Builder table = Table.builder("steps", "");
        Stream.of("series", "step", "model", "aicc", "verdict", "pValue", "change", "evidence", "options", "lostChecks")
                .forEach(key -> table.column(key, key));
        table.column("command", "command");
        addRow(table, 0, improvement.initial(), "", "");
        int number = 0;
        for (Improvement.Step step : improvement.steps()) {
            addRow(table, ++number, step.diagnosis(), step.advice().text(), step.evidence());
        }
        return Grid.of(table.build());
    }

    @Override
    public BatchRow batchRow() {
        BatchRow row = new DiagnosisSubject(improvement.result()).batchRow();
        return row.explained(row.cause(), improvement.conclusion(), options());
    }

    @Override
    public List<String> batchRemarks() {
        List<String> remarks = new DiagnosisSubject(improvement.result()).batchRemarks();
        return improvement.steps().isEmpty()
                ? remarks
                : Stream.concat(
                                Stream.of(
                                        "The models were chosen by looking at these data, so their p-values are optimistic."),
                                remarks.stream())
                        .toList();
    }

    private String options() {
        return improvement.model().spec().toOptions();
    }

    private Optional<String> caveat() {
        return improvement.steps().isEmpty() ? Optional.empty() : Optional.of(OPTIMISM);
    }

    private Optional<String> command() {
        return guidance.commandFor(improvement.model().spec());
    }

    private Section toPaste() {
        return command()
                .map(command -> guidance.nextStep().orElse(new NextStep("This command fits it.", command)))
                .map(step -> new Section(
                        "How to use the final model",
                        List.of(Paragraph.of(step.purpose()), new Options(step.command()))))
                .orElseGet(() -> new Section("Options for the final model", List.of(new Options(options()))));
    }

    private Section steps(Detail detail) {
        List<Block> blocks = new ArrayList<>();
        if (!improvement.steps().isEmpty()) {
            blocks.add(Paragraph.of("The starting model was " + outcome(improvement.initial(), detail)));
        }
        Diagnosis before = improvement.initial();
        for (Improvement.Step step : improvement.steps()) {
            Advice advice = step.advice();
            blocks.add(new Action(
                    blocks.size(),
                    Words.capitalised(Words.cause(advice)),
                    advice.text() + " " + step.evidence(),
                    List.of(Paragraph.aside("The model was then " + outcome(step.diagnosis(), detail))),
                    detail == Detail.PAGE ? FaultCharts.of(advice, before) : List.of()));
            before = step.diagnosis();
        }
        caveat().map(Paragraph::of).ifPresent(blocks::add);
        return new Section(STEPS, blocks);
    }

    private Section stepsByName() {
        List<String> faults = improvement.steps().stream()
                .map(step -> Words.cause(step.advice()))
                .distinct()
                .toList();
        if (faults.isEmpty()) {
            return new Section(STEPS, List.of());
        }
        String text = "The starting model was " + outcome(improvement.initial(), Detail.BRIEF)
                + " The changes dealt with: " + String.join("; ", faults) + ". " + guidance.inFull("each change");
        return new Section(STEPS, List.of(Paragraph.of(text), Paragraph.of(OPTIMISM)));
    }

    /** Completes a sentence about a model on the way. A brief report spells out only the final one. */
    private static String outcome(Diagnosis diagnosis, Detail detail) {
        Verdict verdict = diagnosis.verdict();
        String judged = verdict.pValue().isEmpty()
                ? "not judged"
                : "rated “" + Words.of(verdict.level()) + "” ("
                        + Words.probability("p", verdict.pValue().orElseThrow()) + ")";
        return detail == Detail.BRIEF
                ? judged + "."
                : Abridged.model(diagnosis.model().orElseThrow().spec()) + ", and was " + judged + ".";
    }

    private static JsonObject stage(Diagnosis diagnosis) {
        return new JsonObject()
                .put("model", DiagnosisJson.model(diagnosis))
                .put("verdict", DiagnosisJson.verdict(diagnosis));
    }

    private void addRow(Table.Builder table, int number, Diagnosis diagnosis, String change, String evidence) {
        FittedModel model = diagnosis.model().orElseThrow();
        Verdict verdict = diagnosis.verdict();
        table.row(
                diagnosis.series().name(),
                number,
                model.spec(),
                model.criteria().aicc(),
                Badge.of(verdict).word(),
                verdict.pValue(),
                change,
                evidence,
                model.spec().toOptions(),
                DiagnosisSubject.lostChecks(diagnosis),
                guidance.commandFor(model.spec()));
    }
}
