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
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A result that is ready to be written in any {@link Format}. It can be a diagnosis, the steps that improved a model,
 * or the summary of another analysis.
 *
 * <p>This example prints the report on a model of a {@code TimeSeries} named {@code series}, and saves it as a web
 * page:
 *
 * <pre>{@code
 * Diagnosis diagnosis = Diagnostics.discover().run(series, ModelSpec.parse("(0 1 1)(0 1 1) log"));
 * Report report = Report.of(diagnosis).withTitle("Air passengers");
 * System.out.print(report.toText());
 * Files.writeString(Path.of("passengers.html"), report.toHtml());
 * }</pre>
 *
 * <p>The output depends only on the result and the settings, and its lines end in {@code \n}. The wording and layout of
 * text, Markdown and HTML may change between releases, so programs should read the JSON. A report is immutable, and
 * each {@code with…} method returns a changed copy.
 *
 * @since 1.0
 */
public final class Report {
    private static final int MOST_LINES_IN_BRIEF = 70;

    private final Subject subject;
    private final Settings settings;

    private Report(Subject subject, Settings settings) {
        this.subject = subject;
        this.settings = settings;
    }

    /**
     * Creates the report of a diagnosis.
     *
     * @param diagnosis the diagnosis of a model, of residuals or of a backtest
     * @return a report with the default settings
     */
    public static Report of(Diagnosis diagnosis) {
        return of(
                diagnosis.backtests().isEmpty()
                        ? new DiagnosisSubject(diagnosis)
                        : new BacktestSubject(diagnosis, Optional.empty()));
    }

    /**
     * Creates the report of the best of several forecasters, with the table that ranks them. In CSV it is only that
     * table.
     *
     * @param best the diagnosis of the best forecaster's backtest
     * @param ranking the table that compares all the forecasters
     * @return a report with the default settings
     * @throws IllegalArgumentException unless the diagnosis is of a backtest
     * @since 1.2.0
     */
    public static Report of(Diagnosis best, Table ranking) {
        checkArgument(!best.backtests().isEmpty(), "only backtests are ranked");
        return of(new BacktestSubject(best, Optional.of(ranking)));
    }

    /**
     * Creates the report of the steps to a better model, followed by the diagnosis of that model.
     *
     * @param improvement the result of {@code Diagnostics.improve}
     * @return a report with the default settings
     */
    public static Report of(Improvement improvement) {
        return of(new ImprovementSubject(improvement));
    }

    /**
     * Creates the report of another analysis, such as a comparison or a forecast.
     *
     * @param summary the conclusion, tables and charts of that analysis
     * @return a report with the default settings
     */
    public static Report of(Summary summary) {
        return of(new SummarySubject(summary));
    }

    private static Report of(Subject subject) {
        return new Report(subject, new Settings());
    }

    /**
     * Chooses between the short report and the full one, as {@code --all} does. In full, text and Markdown have every
     * check, table and chart, the smaller faults and how the model was chosen. JSON then has the data of the charts.
     *
     * @param allChecks true for the full report; the default is false
     * @return the changed report
     */
    public Report withAllChecks(boolean allChecks) {
        return with(copy -> copy.allChecks = allChecks);
    }

    /**
     * Names your program's option for the {@linkplain #withAllChecks full report}. Where a short report leaves
     * something out, it then tells its reader to add that option.
     *
     * @param option such as {@code --all}; without one, the report only says that a full one exists
     * @return the changed report
     * @since 1.2.0
     */
    public Report withFullReportOption(String option) {
        return with(copy -> copy.fullOption = requireNonNull(option));
    }

    /**
     * Sets whether the text has ANSI colours, for a terminal.
     *
     * @param colour true for colours; the default is false
     * @return the changed report
     */
    public Report withColour(boolean colour) {
        return with(copy -> copy.colour = colour);
    }

    /**
     * Adds remarks that the reader must see. They follow the verdict. CSV leaves them out.
     *
     * @param notes whole sentences, which come after any that were added before
     * @return the changed report
     */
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
     * Returns the report of a summary or an improvement with the command that its reader is likely to want next. Other
     * reports ignore it, as their advice has {@linkplain #withCommands commands of its own}.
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
     * Sets the notes on what was skipped or assumed when the series was read. They come before the other notes, and
     * unlike those they are also listed in the table of a {@linkplain BatchWriter batch}. CSV leaves them out.
     *
     * @param inputNotes clauses without a full stop, as a reader of files gives them; they replace any earlier ones
     * @return the changed report
     * @since 1.2.0
     */
    public Report withInputNotes(List<String> inputNotes) {
        return with(copy -> copy.inputNotes = List.copyOf(inputNotes));
    }

    /**
     * Sets the heading, which is otherwise the title of the series. JSON and CSV have no heading.
     *
     * @param title the heading, or empty text for the default
     * @return the changed report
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

    /**
     * Writes the report for a terminal.
     *
     * @return plain text, which is short unless {@link #withAllChecks} asked for everything
     */
    public String toText() {
        return render(Format.TEXT);
    }

    /**
     * Writes the report for a page that renders Markdown.
     *
     * @return the content of the text report, as Markdown
     */
    public String toMarkdown() {
        return render(Format.MARKDOWN);
    }

    /**
     * Writes the report for another program. The resource {@code report.schema.json} beside this class describes its
     * fields.
     *
     * @return one indented JSON object
     */
    public String toJson() {
        return render(Format.JSON);
    }

    /**
     * Writes the main table: the checks of a diagnosis, the steps of an improvement, or the first table of a summary.
     *
     * @return comma-separated values with a header
     */
    public String toCsv() {
        return render(Format.CSV);
    }

    /**
     * Writes the report for a browser, with its charts.
     *
     * @return one page, which needs no other file and no network
     */
    public String toHtml() {
        return render(Format.HTML);
    }

    /**
     * Writes the report to a stream or a buffer.
     *
     * @param format the format to write
     * @param out the destination, which is neither flushed nor closed
     * @throws IOException if the destination throws it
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

    private Document outline(Detail detail) throws IOException {
        Document document = titled(subject().outline(detail, shownNotes()));
        if (detail == Detail.BRIEF) {
            for (Supplier<Document> shorter : subject().shorterOutlines(shownNotes())) {
                if (TextRenderer.lines(document) <= MOST_LINES_IN_BRIEF) {
                    break;
                }
                document = titled(shorter.get());
            }
        }
        return document;
    }

    private Document titled(Document own) {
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
        return subject.with(
                new Guidance(settings.commands::commandFor, settings.reasons, settings.nextStep, settings.fullOption));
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
        private String fullOption = "";
        /** Empty for the title of the series. */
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
            copy.fullOption = fullOption;
            copy.title = title;
            return copy;
        }
    }
}
