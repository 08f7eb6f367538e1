package dev.residua.report;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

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
import dev.residua.report.outline.Guidance;
import dev.residua.report.outline.Guidance.NextStep;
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
import java.util.function.Consumer;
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
    private final Settings settings;

    private Report(Subject subject, Settings settings) {
        this.subject = subject;
        this.settings = settings;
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
        return new Report(subject, new Settings());
    }

    /**
     * Returns this report in full. Text and Markdown then have every check, table and chart, the smaller faults and how the
     * model was chosen, and JSON has the charts' data.
     */
    public Report withAllChecks(boolean allChecks) {
        return with(copy -> copy.allChecks = allChecks);
    }

    /** Returns this report with or without ANSI colours in text; by default without. */
    public Report withColour(boolean colour) {
        return with(copy -> copy.colour = colour);
    }

    /** Returns this report with more remarks that the reader must see. They follow the verdict. CSV leaves them out. */
    public Report withNotes(List<String> notes) {
        return with(copy -> copy.notes = joined(settings.notes, notes));
    }

    /**
     * Returns this report with more remarks on how its model was chosen. Text and Markdown show them only {@linkplain
     * #withAllChecks in full}, HTML has them behind a fold, and JSON lists them after the other notes.
     *
     * @param reasons whole sentences, such as the notes of a {@code ModelChoice} other than its cautions
     * @return the changed report
     * @since 1.2.0
     */
    public Report withReasons(List<String> reasons) {
        return with(copy -> copy.reasons = joined(settings.reasons, reasons));
    }

    /**
     * Returns this report with a whole command for each piece of advice, where it would otherwise show only the options
     * that change the model. JSON and CSV keep those options, and have the command beside them.
     *
     * @param commands writes the command for a model
     * @return the changed report
     * @since 1.2.0
     */
    public Report withCommands(CommandWriter commands) {
        return with(copy -> copy.commands = requireNonNull(commands));
    }

    /**
     * Returns the report of a summary with the command that its reader is likely to want next. Other reports ignore it, as
     * their advice has {@linkplain #withCommands commands of its own}.
     *
     * @param purpose a sentence that says what the command does
     * @param command the command, on one line
     * @return the changed report
     * @since 1.2.0
     */
    public Report withNextStep(String purpose, String command) {
        NextStep step = new NextStep(requireNonNull(purpose), requireNonNull(command));
        return with(copy -> copy.nextStep = Optional.of(step));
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
        return with(copy -> copy.inputNotes = List.copyOf(inputNotes));
    }

    /**
     * Returns this report with a heading in place of the series' name. JSON and CSV have no heading.
     *
     * @since 1.1
     */
    public Report withTitle(String title) {
        return with(copy -> copy.title = title);
    }

    private Report with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Report(subject, copy);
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
        Detail detail = settings.allChecks ? Detail.FULL : Detail.BRIEF;
        switch (format) {
            case TEXT -> TextRenderer.write(outline(detail), settings.colour, out);
            case MARKDOWN -> MarkdownRenderer.write(outline(detail), out);
            case JSON -> JsonRenderer.writeIndented(json(true), out);
            case CSV -> CsvRenderer.write(subject().mainTable(), out);
            case HTML -> HtmlRenderer.write(outline(Detail.PAGE), out);
        }
    }

    private Document outline(Detail detail) {
        Document own = subject().outline(detail, shownNotes());
        return settings.title.isEmpty()
                ? own
                : new Document(settings.title, own.subtitle(), own.banner(), own.sections());
    }

    private JsonObject json(boolean checksTables) {
        return subject().json(checksTables, settings.allChecks, joined(shownNotes(), settings.reasons));
    }

    private List<String> shownNotes() {
        return joined(asSentences(settings.inputNotes), settings.notes);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), List.copyOf(second).stream()).toList();
    }

    static List<String> asSentences(List<String> inputNotes) {
        return inputNotes.stream()
                .map(note -> "Input: " + note + (note.endsWith(".") ? "" : "."))
                .toList();
    }

    List<String> notes() {
        return settings.notes;
    }

    List<String> inputNotes() {
        return settings.inputNotes;
    }

    Subject subject() {
        return subject.with(new Guidance(settings.commands::commandFor, settings.reasons, settings.nextStep));
    }

    JsonObject batchLine() {
        return json(settings.allChecks);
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

    /** Changed only before it is stored in a report's final field, which makes it safe to share. */
    private static final class Settings {
        private boolean allChecks;
        private boolean colour;
        private List<String> notes = List.of();
        private List<String> inputNotes = List.of();
        private List<String> reasons = List.of();
        private CommandWriter commands = (model, span) -> Optional.empty();
        private Optional<NextStep> nextStep = Optional.empty();
        /** Empty for the name of the series. */
        private String title = "";

        private Settings copy() {
            Settings copy = new Settings();
            copy.allChecks = allChecks;
            copy.colour = colour;
            copy.notes = notes;
            copy.inputNotes = inputNotes;
            copy.reasons = reasons;
            copy.commands = commands;
            copy.nextStep = nextStep;
            copy.title = title;
            return copy;
        }
    }
}
