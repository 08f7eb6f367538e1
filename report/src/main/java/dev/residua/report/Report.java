package dev.residua.report;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.Diagnosis;
import dev.residua.core.Improvement;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.report.csv.CsvRenderer;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document;
import dev.residua.report.html.HtmlRenderer;
import dev.residua.report.json.JsonObject;
import dev.residua.report.json.JsonRenderer;
import dev.residua.report.subject.BacktestSubject;
import dev.residua.report.subject.DiagnosisSubject;
import dev.residua.report.subject.ImprovementSubject;
import dev.residua.report.subject.Subject;
import dev.residua.report.subject.SummarySubject;
import dev.residua.report.text.MarkdownRenderer;
import dev.residua.report.text.TextRenderer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A result, ready to be written in any {@link Format}. Immutable. Output depends on nothing but the result and these
 * settings, and lines end in {@code \n}.
 *
 * <pre>{@code
 * System.out.print(Report.of(diagnosis).toText());
 * }</pre>
 *
 * @since 1.0
 */
public final class Report {
    private final Subject subject;
    private final boolean allChecks;
    private final boolean colour;
    private final List<String> notes;
    private final List<String> inputNotes;
    /** Empty for the name of the series. */
    private final String title;

    private Report(
            Subject subject,
            boolean allChecks,
            boolean colour,
            List<String> notes,
            List<String> inputNotes,
            String title) {
        this.subject = subject;
        this.allChecks = allChecks;
        this.colour = colour;
        this.notes = notes;
        this.inputNotes = inputNotes;
        this.title = title;
    }

    /** Returns the report of a diagnosis, be it of a model, of residuals or of a backtest. */
    public static Report of(Diagnosis diagnosis) {
        return of(
                diagnosis.backtests().isEmpty()
                        ? new DiagnosisSubject(diagnosis)
                        : new BacktestSubject(diagnosis, Optional.empty()));
    }

    /**
     * Returns the report of the best of several forecasters, with the table that ranks them. CSV has only that table.
     *
     * @throws IllegalArgumentException unless the diagnosis is of a backtest
     * @since 1.2.0
     */
    public static Report of(Diagnosis best, Table ranking) {
        checkArgument(!best.backtests().isEmpty(), "only backtests are ranked");
        return of(new BacktestSubject(best, Optional.of(ranking)));
    }

    /** Returns the report of the steps to a better model, with that model's diagnosis. */
    public static Report of(Improvement improvement) {
        return of(new ImprovementSubject(improvement));
    }

    /** Returns the report of another analysis, such as a comparison or a forecast. */
    public static Report of(Summary summary) {
        return of(new SummarySubject(summary));
    }

    private static Report of(Subject subject) {
        return new Report(subject, false, false, List.of(), List.of(), "");
    }

    /** Returns this report with every check, table and chart in text and Markdown, and the charts' data in JSON. */
    public Report withAllChecks(boolean allChecks) {
        return new Report(subject, allChecks, colour, notes, inputNotes, title);
    }

    /** Returns this report with or without ANSI colours in text; by default without. */
    public Report withColour(boolean colour) {
        return new Report(subject, allChecks, colour, notes, inputNotes, title);
    }

    /** Returns this report with more remarks for the reader, such as how the model was chosen. CSV leaves them out. */
    public Report withNotes(List<String> notes) {
        List<String> all =
                Stream.concat(this.notes.stream(), List.copyOf(notes).stream()).toList();
        return new Report(subject, allChecks, colour, all, inputNotes, title);
    }

    /**
     * Returns this report with what was skipped or assumed in reading its series, in place of any such notes that it has.
     * They come before its other notes, and unlike those they are listed in the table of a {@linkplain BatchWriter batch}.
     * CSV leaves them out.
     *
     * @param inputNotes clauses without a full stop, as a reader of files gives them
     * @since 1.2.0
     */
    public Report withInputNotes(List<String> inputNotes) {
        return new Report(subject, allChecks, colour, notes, List.copyOf(inputNotes), title);
    }

    /**
     * Returns this report with a heading in place of the series' name. JSON and CSV have no heading.
     *
     * @since 1.1
     */
    public Report withTitle(String title) {
        return new Report(subject, allChecks, colour, notes, inputNotes, title);
    }

    /** Returns the report as plain text. */
    public String toText() {
        return render(Format.TEXT);
    }

    /** Returns the report as Markdown. */
    public String toMarkdown() {
        return render(Format.MARKDOWN);
    }

    /** Returns the report as one JSON object. The resource {@code report.schema.json} beside this class describes it. */
    public String toJson() {
        return render(Format.JSON);
    }

    /** Returns the main table: a diagnosis's checks, an improvement's steps, or a summary's first table. */
    public String toCsv() {
        return render(Format.CSV);
    }

    /** Returns the report as one page that needs no other file and no network. */
    public String toHtml() {
        return render(Format.HTML);
    }

    /**
     * Appends the report to {@code out}, which is neither flushed nor closed.
     *
     * @throws IOException if {@code out} throws it
     */
    public void write(Format format, Appendable out) throws IOException {
        Detail detail = allChecks ? Detail.FULL : Detail.BRIEF;
        switch (format) {
            case TEXT -> TextRenderer.write(outline(detail), colour, out);
            case MARKDOWN -> MarkdownRenderer.write(outline(detail), out);
            case JSON -> JsonRenderer.writeIndented(subject.json(true, allChecks, allNotes()), out);
            case CSV -> CsvRenderer.write(subject.mainTable(), out);
            case HTML -> HtmlRenderer.write(outline(Detail.PAGE), out);
        }
    }

    private Document outline(Detail detail) {
        Document own = subject.outline(detail, allNotes());
        return title.isEmpty() ? own : new Document(title, own.subtitle(), own.banner(), own.sections());
    }

    private List<String> allNotes() {
        return Stream.concat(asSentences(inputNotes).stream(), notes.stream()).toList();
    }

    static List<String> asSentences(List<String> inputNotes) {
        return inputNotes.stream()
                .map(note -> "Input: " + note + (note.endsWith(".") ? "" : "."))
                .toList();
    }

    List<String> notes() {
        return notes;
    }

    List<String> inputNotes() {
        return inputNotes;
    }

    Subject subject() {
        return subject;
    }

    JsonObject batchLine() {
        return subject.json(allChecks, allChecks, allNotes());
    }

    private String render(Format format) {
        StringBuilder text = new StringBuilder();
        try {
            write(format, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
