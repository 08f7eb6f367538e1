package dev.residua.report.subject;

import dev.residua.core.Verdict;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document;
import dev.residua.report.document.Document.Banner;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Tone;
import dev.residua.report.document.Words;
import dev.residua.report.json.CommonJson;
import dev.residua.report.json.JsonObject;
import dev.residua.report.outline.Caveats;
import dev.residua.report.outline.CommonSections;
import dev.residua.report.outline.EffectsOutline;
import dev.residua.report.outline.Guidance;
import dev.residua.report.outline.SeriesCharts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Any other analysis as the subject of a report. */
public record SummarySubject(Summary summary, Guidance guidance) implements Subject {
    public SummarySubject(Summary summary) {
        this(summary, Guidance.NONE);
    }

    @Override
    public Subject with(Guidance guidance) {
        return new SummarySubject(summary, guidance);
    }

    @Override
    public Document outline(Detail detail, List<String> notes) {
        TimeSeries series = summary.series();
        Section charts = new Section(
                "",
                summary.charts().stream()
                        .filter(chart -> detail != Detail.BRIEF || chart.isFeatured())
                        .<Block>map(chart -> new Figure(chart, series))
                        .toList());
        List<Section> sections = new ArrayList<>();
        // A page opens with the series. Charts of anything else follow the tables.
        boolean chartsFirst =
                detail == Detail.PAGE && SeriesCharts.within(summary).isPresent();
        if (chartsFirst) {
            sections.add(charts);
        } else if (detail == Detail.PAGE) {
            sections.add(new Section("", List.of(SeriesCharts.opening(summary))));
        }
        sections.add(Caveats.of(summary.model().map(FittedModel::warnings).orElse(List.of()), notes));
        sections.add(guidance.nextStepSection());
        summary.tables()
                .forEach(table ->
                        sections.add(new Section("", List.of(Grid.of(table).keeping(column -> true)))));
        if (!chartsFirst) {
            sections.add(charts);
        }
        sections.add(new Section(
                "", summary.notes().stream().<Block>map(Paragraph::aside).toList()));
        if (detail != Detail.BRIEF) {
            summary.model().ifPresent(model -> sections.add(EffectsOutline.aside(model)));
        }
        summary.model().ifPresent(model -> sections.add(CommonSections.model(model, detail)));
        if (detail != Detail.BRIEF) {
            sections.add(guidance.reasonsSection());
        } else if (!guidance.reasons().isEmpty()) {
            sections.add(new Section("", List.of(guidance.lastLine("how the model was chosen"))));
        }
        Banner banner = new Banner(badge(), summary.conclusion(), "");
        return new Document(series.title(), Words.extent(series.asRecorded(), "observation"), banner, sections);
    }

    /** The tables are the result itself, so they are never left out. */
    @Override
    public JsonObject json(boolean checksTables, boolean charts, List<String> notes) {
        List<String> allNotes =
                Stream.concat(notes.stream(), summary.notes().stream()).toList();
        return CommonJson.start(summary.kind(), summary.series(), allNotes)
                .put("title", summary.title())
                .put("conclusion", summary.conclusion())
                .put("command", guidance.nextStep().map(Guidance.NextStep::command))
                .put("model", summary.model().map(CommonJson::model))
                .put("values", JsonObject.of(summary.values()))
                .putEach("tables", summary.tables(), CommonJson::table)
                .putAny("charts", charts ? summary.charts() : List.of(), CommonJson::chart);
    }

    @Override
    public Grid mainTable() {
        if (!summary.tables().isEmpty()) {
            return Grid.of(summary.tables().get(0));
        }
        Table.Builder values =
                Table.builder("values", "").column("name", "name").column("value", "value");
        values.row("conclusion", summary.conclusion());
        summary.values().forEach((name, value) -> values.row(name, value));
        return Grid.of(values.build());
    }

    @Override
    public BatchRow batchRow() {
        // A judgement is read for its finding, which a long model would push off the screen.
        BatchRow row = BatchRow.of(
                        summary.series(),
                        summary.model().filter(model -> summary.concern().isEmpty()))
                .explained("", summary.conclusion(), "");
        OptionalDouble pValue =
                summary.values().get("pValue") instanceof Double p ? OptionalDouble.of(p) : OptionalDouble.empty();
        return row.judged(summary.concern().isPresent() ? badge() : verdict(), pValue);
    }

    /** A summary whose model was checked has the values {@code verdict} and {@code material}. */
    private Badge verdict() {
        return Arrays.stream(Verdict.Level.values())
                .filter(level -> Words.of(level).equals(summary.values().get("verdict")))
                .map(level -> Badge.of(level, !Objects.equals(summary.values().get("material"), false)))
                .findFirst()
                .orElse(Badge.NONE);
    }

    private Badge badge() {
        Tone tone = summary.concern()
                .map(concern -> switch (concern) {
                    case NONE -> Tone.GOOD;
                    case SOME -> Tone.DOUBTFUL;
                    case GRAVE -> Tone.BAD;
                })
                .orElse(Tone.PLAIN);
        return new Badge(summary.title(), tone);
    }

    @Override
    public List<String> batchRemarks() {
        return summary.concern().isPresent()
                ? summary.notes()
                : List.of("CSV and JSON give each series' table in full.");
    }
}
