package dev.residua.cli;

import com.google.common.base.Ascii;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.residua.core.ResiduaException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a file of events: a date, a name and an optional window on each line. Each name becomes one of the calendar
 * plugin's regressors, which holds its dates in its own name, so that the model no longer needs the file.
 */
final class EventFile {
    private static final Pattern WINDOW = Pattern.compile("([+-]?\\d{1,3})(?:\\.\\.([+-]?\\d{1,3}))?");
    private static final int MOST_BYTES = 1 << 20;
    private static final int LONGEST_QUOTED = 40;

    private final Path file;
    private final Map<String, SortedSet<String>> datesByName = new LinkedHashMap<>();

    private EventFile(Path file) {
        this.file = file;
    }

    /** Returns the regressors as text, such as {@code event[sale:2024-03-01+2024-09-06..2024-09-08]}. */
    static List<String> regressors(Path file) {
        EventFile events = new EventFile(file);
        events.read();
        return events.datesByName.entrySet().stream()
                .map(event -> "event[" + event.getKey() + ":" + String.join("+", event.getValue()) + "]")
                .toList();
    }

    private void read() {
        String text = text();
        String first = text.strip().lines().findFirst().orElse("");
        char separator = first.contains("\t") ? '\t' : first.contains(";") && !first.contains(",") ? ';' : ',';
        try {
            List<CsvRecord> rows = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .filter(row -> !String.join("", row.getFields()).isBlank())
                    .toList();
            boolean hasHeader =
                    !rows.isEmpty() && rows.get(0).getField(0).chars().noneMatch(Character::isDigit);
            rows.stream().skip(hasHeader ? 1 : 0).forEach(this::add);
        } catch (CsvParseException damaged) {
            throw new ResiduaException("the events in " + file + " cannot be read as CSV", damaged);
        }
        if (datesByName.isEmpty()) {
            throw new ResiduaException(file + " has no events: give a date and a name on each line");
        }
    }

    private String text() {
        try (var stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new ResiduaException("the file of events " + file + " is larger than 1 MB");
            }
            return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException failure) {
            String reason = failure instanceof NoSuchFileException ? "there is no such file" : failure.getMessage();
            throw new ResiduaException("cannot read the events in " + file + ": " + reason, failure);
        }
    }

    private void add(CsvRecord row) {
        List<String> cells = row.getFields().stream().map(String::strip).toList();
        if (cells.size() < 2 || cells.size() > 3) {
            throw fault(row, "give a date, a name and an optional window, like 2024-03-01,sale,-1..2");
        }
        LocalDate date = date(row, cells.get(0));
        // A regressor's name may hold no space or punctuation of the model's notation.
        String name = cells.get(1).replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-").replaceAll("^-|-$", "");
        if (name.isEmpty()) {
            throw fault(row, "the event needs a name with a letter or a digit in it");
        }
        String window = cells.size() == 3 && !cells.get(2).isEmpty() ? cells.get(2) : "0";
        datesByName.computeIfAbsent(name, key -> new TreeSet<>()).add(days(row, date, window));
    }

    private LocalDate date(CsvRecord row, String cell) {
        try {
            return LocalDate.parse(cell);
        } catch (DateTimeParseException notADate) {
            throw fault(row, quote(cell) + " is not a date like 2024-03-01");
        }
    }

    private String days(CsvRecord row, LocalDate date, String window) {
        Matcher ends = WINDOW.matcher(window);
        if (!ends.matches()) {
            throw fault(row, quote(window) + " is not a window: write days from the date, like -1..2");
        }
        LocalDate first = date.plusDays(Integer.parseInt(ends.group(1)));
        LocalDate last = ends.group(2) == null ? first : date.plusDays(Integer.parseInt(ends.group(2)));
        if (last.isBefore(first)) {
            throw fault(row, "the window " + window + " ends before it begins");
        }
        return first.equals(last) ? first.toString() : first + ".." + last;
    }

    private static String quote(String cell) {
        return "'" + Ascii.truncate(cell.replaceAll("\\p{C}", "?"), LONGEST_QUOTED, "…") + "'";
    }

    private ResiduaException fault(CsvRecord row, String problem) {
        return new ResiduaException("line " + row.getStartingLineNumber() + " of " + file + ": " + problem);
    }
}
