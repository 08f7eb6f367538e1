package dev.residua.report;

import static com.google.common.base.Preconditions.checkState;

import dev.residua.report.batch.BatchTable;
import dev.residua.report.batch.JoinedTables;
import dev.residua.report.batch.PooledVerdict;
import dev.residua.report.batch.Portraits;
import dev.residua.report.batch.SharedFindings;
import dev.residua.report.csv.CsvRenderer;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document;
import dev.residua.report.document.Grid;
import dev.residua.report.html.HtmlRenderer;
import dev.residua.report.json.CommonJson;
import dev.residua.report.json.JsonObject;
import dev.residua.report.json.JsonRenderer;
import dev.residua.report.subject.BacktestSubject;
import dev.residua.report.subject.SummarySubject;
import dev.residua.report.text.MarkdownRenderer;
import dev.residua.report.text.TextRenderer;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the reports of many series, all of one kind, and keeps at most one short row of each. For HTML it also
 * keeps a sketch of each series, and the charts of the hundred worst. Not thread-safe.
 *
 * <p>JSON is one object a line, written as each series is added; so is the CSV of summaries, which joins their main
 * tables unless they state a concern. Everything else is one table, worst first, that {@link #finish()} writes. The
 * report on a pool of backtests is no row of that table, and is shown before it. Text, Markdown and HTML also say what
 * the series share beyond chance, such as outliers at one date.
 *
 * @since 1.0
 */
public final class BatchWriter {
    private final Format format;
    private final Appendable out;
    private final BatchTable table = new BatchTable();
    private final SharedFindings shared = new SharedFindings();
    private final Portraits portraits = new Portraits();
    private @Nullable JoinedTables joined;
    private @Nullable PooledVerdict pooled;
    private String title = "";
    private boolean colour;
    private boolean finished;

    private BatchWriter(Format format, Appendable out) {
        this.format = format;
        this.out = out;
    }

    /** Starts a batch that is appended to {@code out}, which is neither flushed nor closed. */
    public static BatchWriter of(Format format, Appendable out) {
        return new BatchWriter(format, out);
    }

    /** Turns ANSI colours in text on or off, and returns this writer; by default they are off. */
    public BatchWriter colour(boolean colour) {
        this.colour = colour;
        return this;
    }

    /**
     * Gives the batch a heading, such as the name of its file. JSON and CSV have no heading.
     *
     * @param title the heading
     * @return this writer
     * @since 1.2.0
     */
    public BatchWriter title(String title) {
        this.title = title;
        return this;
    }

    /**
     * Adds the next series. Its JSON has the checks' tables and charts only {@linkplain Report#withAllChecks on request}.
     *
     * @throws IOException if the output throws it
     * @throws IllegalStateException if the batch is finished
     */
    public void add(Report report) throws IOException {
        checkOpen();
        if (format == Format.JSON) {
            JsonRenderer.writeLine(jsonLine(report), out);
        } else if (report.subject() instanceof BacktestSubject backtest && backtest.isPool()) {
            pooled = new PooledVerdict(backtest, report.notes());
        } else if (format == Format.CSV
                && report.subject() instanceof SummarySubject summary
                && summary.summary().concern().isEmpty()) {
            Grid main = summary.mainTable();
            if (joined == null) {
                joined = new JoinedTables(main.columns(), table.failures(), out);
            }
            joined.add(summary.summary().series().name(), main);
        } else {
            table.add(report.subject(), report.inputNotes());
            if (format != Format.CSV) {
                shared.add(report.subject());
            }
            if (format == Format.HTML) {
                portraits.add(report.subject());
            }
        }
    }

    /** Only backtests end with a line that sums up the batch, so only their JSON can say what the series share. */
    private JsonObject jsonLine(Report report) {
        if (report.subject() instanceof BacktestSubject backtest) {
            if (backtest.isPool()) {
                return shared.addTo(report.batchLine());
            }
            shared.add(backtest);
        }
        return report.batchLine();
    }

    /**
     * Adds the next series as one that could not be analysed, with the reason.
     *
     * @throws IOException if the output throws it
     * @throws IllegalStateException if the batch is finished
     */
    public void addFailure(String seriesName, String error) throws IOException {
        addFailure(seriesName, error, List.of());
    }

    /**
     * As {@link #addFailure(String, String)}, with {@linkplain Report#withInputNotes notes on how the series was read},
     * which may explain the failure.
     *
     * @throws IOException if the output throws it
     * @throws IllegalStateException if the batch is finished
     * @since 1.2.0
     */
    public void addFailure(String seriesName, String error, List<String> inputNotes) throws IOException {
        checkOpen();
        if (format == Format.JSON) {
            JsonRenderer.writeLine(CommonJson.failure(seriesName, error, Report.asSentences(inputNotes)), out);
        } else if (joined != null) {
            joined.add(new BatchTable.Failure(seriesName, error));
        } else {
            table.add(new BatchTable.Failure(seriesName, error), inputNotes);
        }
    }

    /**
     * Writes whatever had to wait for the last series.
     *
     * @throws IOException if the output throws it
     * @throws IllegalStateException if the batch is finished already
     */
    public void finish() throws IOException {
        checkOpen();
        finished = true;
        if (format == Format.TEXT) {
            TextRenderer.write(outline(Detail.BRIEF), colour, out);
        } else if (format == Format.MARKDOWN) {
            MarkdownRenderer.write(outline(Detail.FULL), out);
        } else if (format == Format.HTML) {
            HtmlRenderer.write(outline(Detail.PAGE), out);
        } else if (format == Format.CSV && joined == null) {
            if (pooled == null) {
                CsvRenderer.write(table.withFailures(), out);
            } else {
                CsvRenderer.write(pooled.row(), out);
                CsvRenderer.writeRows(table.withFailures().rows(), out);
            }
        }
    }

    private Document outline(Detail detail) {
        Document batch = detail == Detail.PAGE ? table.page(shared, portraits) : table.outline(detail, shared);
        Document whole = pooled == null ? batch : pooled.before(batch, detail);
        return title.isEmpty() ? whole : new Document(title, whole.subtitle(), whole.banner(), whole.sections());
    }

    private void checkOpen() {
        checkState(!finished, "the batch is finished");
    }
}
