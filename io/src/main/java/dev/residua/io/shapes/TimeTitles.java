package dev.residua.io.shapes;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.CompactDate;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.DateText.Stamp;
import dev.residua.io.cells.Grain;
import dev.residua.io.cells.Marks;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.time.TimeNames;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Times, and parts of a year, as they are written over a column or beside a row. */
final class TimeTitles {
    /** A year as it is, or as programs make a name of it: X1960, YR1960, 1960 [YR1960]. */
    private static final Pattern YEAR = Pattern.compile("(?:[XYF]|YR|FY|CY)?[ _]?([12]\\d{3})(?:\\.0+| \\[.*])?");

    private static final List<String> INITIALS = List.of("J F M A M J J A S O N D".split(" "));

    private TimeTitles() {}

    /** The year in the cell, or null. */
    static @Nullable String year(String cell) {
        Matcher year = cell.length() < 4 ? null : YEAR.matcher(Marks.withoutFootnote(cell));
        return year != null && year.matches() && NumberText.isYear(year.group(1)) ? year.group(1) : null;
    }

    /** The whole time in the cell, or null. */
    static @Nullable String time(String cell) {
        String year = year(cell);
        String text = Marks.withoutFootnote(cell.startsWith("X") ? cell.substring(1) : cell);
        if (year != null || NumberText.isNumber(text)) {
            return year != null
                    ? year
                    : CompactDate.isDateOrMonth(text) || text.matches("(19|20)\\d\\d\\.(0[1-9]|1[0-2])") ? text : null;
        }
        return DateText.isDate(text) ? text : null;
    }

    /** The month, quarter, half or week in the cell, in a form that may follow a year, or null. */
    static @Nullable String part(String cell) {
        String text = Marks.withoutFootnote(cell);
        Stamp start = NumberText.isNumber(text) ? null : start(text);
        return start != null && start.grain() != Grain.DAY ? text : null;
    }

    /** When a part begins, in a year that has 53 weeks. */
    static @Nullable Stamp start(String part) {
        return DateText.parse("2004 " + part, DateOrder.DMY);
    }

    /**
     * The parts of the finest grain among the cells, by their positions; sums of quarters and of the year are left out.
     * Empty unless they are distinct and cover most of a year. Bare numbers count if they are just 1 to 12, or if the
     * title says what they number.
     */
    static Map<Integer, String> parts(List<String> cells, String title) {
        int initials = Collections.indexOfSubList(cells, INITIALS);
        if (initials >= 0) {
            Map<Integer, String> months = new LinkedHashMap<>();
            IntStream.range(0, INITIALS.size()).forEach(month -> months.put(initials + month, "M" + (month + 1)));
            return months;
        }
        Map<Grain, Map<Integer, String>> byGrain = new EnumMap<>(Grain.class);
        String prefix = prefixOfNumbers(cells, title.toLowerCase(Locale.ROOT));
        for (int i = 0; i < cells.size(); i++) {
            String part =
                    part(prefix != null && NumberText.isWhole(cells.get(i)) ? prefix + cells.get(i) : cells.get(i));
            Stamp start = part == null ? null : start(part);
            if (part != null && start != null) {
                byGrain.computeIfAbsent(start.grain(), any -> new LinkedHashMap<>())
                        .put(i, part);
            }
        }
        for (Grain grain : List.of(Grain.WEEK, Grain.MONTH, Grain.QUARTER)) {
            Map<Integer, String> parts = byGrain.getOrDefault(grain, Map.of());
            if (parts.size() >= (grain == Grain.WEEK ? 40 : grain == Grain.MONTH ? 9 : 4)) {
                return parts;
            }
        }
        return Map.of();
    }

    private static @Nullable String prefixOfNumbers(List<String> cells, String title) {
        if (title.startsWith("week") || title.startsWith("q")) {
            return title.substring(0, 1);
        }
        List<Long> numbers = cells.stream()
                .filter(NumberText::isWhole)
                .map(Long::valueOf)
                .distinct()
                .toList();
        boolean isOneToTwelve =
                numbers.size() == 12 && numbers.stream().allMatch(number -> number >= 1 && number <= 12);
        return isOneToTwelve || TimeNames.isMonth(title) ? "M" : null;
    }

    /** Whether most cells of a column that hold something pass the test. */
    static boolean mostly(List<Row> rows, int column, Predicate<String> test) {
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** The rows below a header that have a number to the right of the labels. */
    static List<Row> body(List<Row> sample, int header, int labels) {
        return sample.subList(header + 1, sample.size()).stream()
                .filter(row -> row.cells().stream().skip(labels).anyMatch(cell -> Cells.kind(cell) == Kind.NUMBER))
                .toList();
    }
}
