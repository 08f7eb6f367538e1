package dev.residua.io.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.layout.ReadOptions;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** TRAMO's format: for each series a title, a line with its length, first year, first period and frequency, and values. */
public final class TramoTable implements Table {
    private static final Pattern DECLARATION =
            Pattern.compile("([1-9]\\d{0,6})[\\s,]+([12]\\d{3})[\\s,]+0?([1-9]\\d?)[\\s,]+(12|[12346])");
    private static final Pattern SEPARATOR = Pattern.compile("[ \t,]+");

    private final InputFile file;
    private final String firstTitle;
    private int seriesCount;

    private TramoTable(InputFile file, String firstTitle) {
        this.file = file;
        this.firstTitle = firstTitle;
    }

    /** Returns null if the file is of another kind. */
    public static @Nullable Table open(InputFile file) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Iterator<String> opening = file.opening().lines().iterator(); opening.hasNext() && lines.size() < 3; ) {
            String line = opening.next().strip();
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        if (lines.size() < 3
                || DECLARATION.matcher(lines.get(0)).matches()
                || !DECLARATION.matcher(lines.get(1)).matches()) {
            return null;
        }
        TramoTable table = new TramoTable(file, lines.get(0));
        try {
            table.scan(row -> true);
            return table;
        } catch (ResiduaException miscounted) {
            // A table of four columns can begin in the same way.
            if (values(lines.get(2)).size() == 4) {
                return null;
            }
            throw miscounted;
        }
    }

    @Override
    public ReadOptions complete(ReadOptions given) {
        given.requireNoColumns("TRAMO's format");
        ReadOptions options = given.forReshaped(1);
        options.by = seriesCount > 1 ? "1" : null;
        options.decimal = DecimalMark.POINT;
        options.missing =
                Stream.concat(given.missing.stream(), Stream.of("-99999")).toList();
        return options;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        boolean more = visitor.test(new Row(0, List.of("series", "date", firstTitle)));
        int count = 0;
        try (Lines lines = new Lines(file)) {
            for (String title = nextTitle(lines); more && title != null; title = nextTitle(lines)) {
                more = scanSeries(title, lines, visitor);
                seriesCount = Math.max(seriesCount, ++count);
            }
        }
    }

    private static List<String> values(String line) {
        return SEPARATOR.splitAsStream(line).filter(value -> !value.isEmpty()).toList();
    }

    /** Passes over the program's parameters, which stand between dollar signs after a series. */
    private static @Nullable String nextTitle(Lines lines) throws IOException {
        boolean inParameters = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!inParameters && !line.startsWith("$") && !line.startsWith("&")) {
                return line;
            }
            inParameters = !line.matches("(?is).*([$&](end)?|/)");
        }
        return null;
    }

    private static boolean scanSeries(String title, Lines lines, Predicate<Row> visitor) throws IOException {
        long titleLine = lines.number();
        Matcher declared = DECLARATION.matcher(Objects.requireNonNullElse(lines.next(), ""));
        if (!declared.matches() || Integer.parseInt(declared.group(3)) > Integer.parseInt(declared.group(4))) {
            throw new ResiduaException(
                    "line " + titleLine + ": " + Cells.quote(title)
                            + " is neither among the values that the file declares, in TRAMO's format, nor the title of a series");
        }
        String declares =
                "line " + lines.number() + " declares " + declared.group(1) + " values, in TRAMO's format, but ";
        int length = Integer.parseInt(declared.group(1));
        int months = 12 / Integer.parseInt(declared.group(4));
        YearMonth first = YearMonth.of(
                Integer.parseInt(declared.group(2)), 1 + months * (Integer.parseInt(declared.group(3)) - 1));
        int index = 0;
        while (index < length) {
            String line = lines.next();
            if (line == null || line.startsWith("$")) {
                throw new ResiduaException(declares + "only " + index + " follow");
            }
            for (String value : values(line)) {
                if (index == length) {
                    throw new ResiduaException(declares + "more follow");
                }
                String date = first.plusMonths((long) months * index++).toString();
                if (!visitor.test(new Row(lines.number(), List.of(title, date, value)))) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public boolean startsWithHeader() {
        return true;
    }

    @Override
    public @Nullable Delimiter delimiter() {
        return null;
    }
}
