package dev.residua.io.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.Delimiter;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A text file of separated cells. */
public final class DelimitedTable implements Table {
    /** A line added after the last. If it does not come back as a row of its own, an open quote has swallowed it. */
    private static final String END = "\uffff";

    private static final int HEAD_CHARACTERS = 1 << 16;

    private final InputFile file;
    private final Delimiter delimiter;
    private final boolean padsQuotes;

    public DelimitedTable(InputFile file, @Nullable Delimiter given, boolean decimalGiven) throws IOException {
        this.file = file;
        List<String> lines = firstLines(file);
        this.delimiter = given != null ? given : DelimiterGuess.from(lines, decimalGiven);
        this.padsQuotes = delimiter != Delimiter.SPACE && padsQuotes(lines, Separators.of(delimiter));
    }

    private static boolean padsQuotes(List<String> lines, char delimiter) {
        for (String line : lines) {
            if (line.contains(delimiter + " \"") || line.contains("\" " + delimiter) || line.endsWith("\" ")) {
                return true;
            }
        }
        return false;
    }

    private static List<String> firstLines(InputFile file) throws IOException {
        StringBuilder head = new StringBuilder();
        try (Reader text = file.text()) {
            char[] buffer = new char[HEAD_CHARACTERS];
            int lineEnds = 0;
            int count = 0;
            while (count >= 0 && lineEnds < SAMPLE_ROWS && head.length() < 2 * Limits.LINE_CHARACTERS) {
                head.append(buffer, 0, count);
                for (int i = 0; i < count; i++) {
                    lineEnds += buffer[i] == '\n' || buffer[i] == '\r' ? 1 : 0;
                }
                count = text.read(buffer);
            }
        }
        return head.toString()
                .lines()
                .filter(line -> !line.startsWith("# ") && !line.equals("#"))
                .limit(SAMPLE_ROWS / 2)
                .toList();
    }

    @Override
    public Delimiter delimiter() {
        return delimiter;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        long line = 0;
        try (TextDecoder text = file.text();
                CsvReader<CsvRecord> records = parser(new Terminated(text, delimiter == Delimiter.SPACE))) {
            for (CsvRecord record : records) {
                line = record.getStartingLineNumber();
                String last = record.getField(record.getFieldCount() - 1);
                if (last.equals(END)) {
                    return;
                }
                if (last.endsWith(END)) {
                    throw new ResiduaException("line " + line + ": a quotation mark is never closed");
                }
                if (!visitor.test(new Row(line, cells(record)))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw explain(e, line + 1);
        }
    }

    private CsvReader<CsvRecord> parser(Reader text) {
        CsvRecordHandler handler = CsvRecordHandler.builder()
                .maxFields(delimiter == Delimiter.SPACE ? Limits.LINE_CHARACTERS : Limits.COLUMNS)
                .maxFieldSize(Limits.LINE_CHARACTERS)
                .maxRecordSize(Limits.LINE_CHARACTERS)
                .build();
        return CsvReader.builder()
                .fieldSeparator(Separators.of(delimiter))
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(padsQuotes)
                .maxBufferSize(2 * Limits.LINE_CHARACTERS)
                .build(handler, text);
    }

    private static ResiduaException explain(CsvParseException failure, long line) {
        if (failure.getCause() instanceof ResiduaException refusal) {
            return refusal;
        }
        String cause = String.valueOf((failure.getCause() == null ? failure : failure.getCause()).getMessage());
        if (cause.contains("quote") && !cause.contains("buffer")) {
            return new ResiduaException("line " + line + ": text follows a closing quotation mark");
        }
        return cause.endsWith("fields")
                ? Limits.exceeded("line " + line, Limits.COLUMNS, "columns")
                : Limits.exceeded(
                        "line " + line, Limits.LINE_CHARACTERS, "characters, or leaves a quotation mark open");
    }

    private List<String> cells(CsvRecord record) {
        if (record.getFieldCount() == 1 && record.getField(0).isEmpty()) {
            // Empty lines never get here, so this is "", which is how pandas writes a gap in a lone column.
            return List.of("NA");
        }
        List<String> cells = new ArrayList<>(Math.min(record.getFieldCount(), Limits.COLUMNS));
        for (int i = 0; i < record.getFieldCount(); i++) {
            String cell = Cells.clean(record.getField(i));
            if (delimiter != Delimiter.SPACE || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** Appends the end line, and turns tabs into spaces where any white space separates. */
    private static final class Terminated extends FilterReader {
        private final Reader end = new StringReader("\n" + END);
        private final boolean tabsAsSpaces;
        private long line = 1;
        private int words;
        private char previous = ' ';
        private boolean quoted;

        Terminated(Reader text, boolean tabsAsSpaces) {
            super(text);
            this.tabsAsSpaces = tabsAsSpaces;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            for (int i = offset; i < offset + count; i++) {
                if (target[i] == END.charAt(0) || (tabsAsSpaces && target[i] == '\t')) {
                    target[i] = ' ';
                }
                if (tabsAsSpaces) {
                    countWords(target[i]);
                }
            }
            return count >= 0 ? count : end.read(target, offset, length);
        }

        /** The parser takes each space of a run for a column, so its own limit cannot apply. */
        private void countWords(char c) {
            if (c == '\n' || c == '\r') {
                line += c == '\n' && previous == '\r' ? 0 : 1;
                words = 0;
                quoted = false;
            } else if (c != ' ' && previous <= ' ' && !quoted && ++words > Limits.COLUMNS) {
                throw Limits.exceeded("line " + line, Limits.COLUMNS, "columns");
            }
            quoted ^= c == '"';
            previous = c;
        }
    }
}
