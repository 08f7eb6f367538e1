package dev.residua.io.x13;

import dev.residua.io.x13.FortranFormat.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a data file whose numbers lie in fixed columns: by a Fortran format, or in one of the layouts of X-11. */
final class FixedWidthData {
    /** For months and for quarters. A is the series' label, I the year, and # stands for {@code precision}. */
    private static final Map<String, List<String>> LAYOUTS = Map.of(
            "1r", List.of("(12f6.#,i2,a6)", "(4(12x,f6.#),i2,a6)"),
            "2r", List.of("(6f12.#,/,6f12.#,i2,a6)", "(4f12.#,24x,i2,a6)"),
            "1l", List.of("(a6,i2,12f6.#)", "(a6,i2,4(12x,f6.#))"),
            "2l", List.of("(a6,i2,6f12.#,/,8x,6f12.#)", "(a6,i2,4f12.#)"),
            "2l2", List.of("(a8,i4,6f11.#,/,12x,6f11.#)", "(a8,i4,4f11.#)"),
            "cs", List.of("(a8,i2,10x,12e16.10)", "(a8,i2,10x,12e16.10)"),
            "cs2", List.of("(a8,i4,12x,12e16.10)", "(a8,i4,12x,12e16.10)"));

    private static final int YEARS_TRIMMED = 2;

    private final Block block;
    private final Argument file;
    private final Argument format;
    private final Dates dates;
    private final List<String> lines;

    FixedWidthData(Block block, Dates dates, List<String> lines) {
        this.block = block;
        this.dates = dates;
        file = block.get("file").orElseThrow();
        format = block.get("format").orElseThrow();
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isBlank()) {
            end--;
        }
        this.lines = lines.subList(0, end);
    }

    static boolean hasDates(String format) {
        return !layouts(format).isEmpty();
    }

    private static List<String> layouts(String format) {
        return LAYOUTS.getOrDefault(format.replace(" ", "").replace("cansim", "cs"), List.of());
    }

    /** The start is the date of the first number that is not trimmed away. */
    DataTable byFortran(int start, int width) {
        List<Field> fields = new FortranFormat(format.text(), format)
                .read(lines, false).stream().flatMap(List::stream).toList();
        if (!fields.stream().allMatch(Field::isNumber)) {
            throw format.fault("has an A or I field, but every field is read as a number; pass over text with X");
        }
        List<Double> cells = fields.stream().map(field -> field.value(file)).toList();
        if (block.words("trimzero").contains("span") && leadingZeros(cells, true) > 0) {
            throw block.get("trimzero").orElseThrow().unsupported();
        }
        return new DataTable(file, start, width, trimmed(cells));
    }

    /** A file may hold several series, each with its label on every year's lines. */
    DataTable byLayout() {
        if (block.name().equals("regression") || !dates.hasCalendar()) {
            throw format.fault("is one of X-11's, which hold a monthly or quarterly series and no regressors");
        }
        int precision = block.get("precision").map(given -> given.whole(0, 5)).orElse(0);
        String layout = layouts(format.word()).get(dates.period() == 12 ? 0 : 1);
        String name = block.get("name")
                .orElseThrow(() -> format.fault("needs name, the label of the series in the file"))
                .text();
        String label = name.substring(0, Math.min(name.length(), layout.contains("a6") ? 6 : 8))
                .strip();
        List<Double> cells = new ArrayList<>();
        int first = 0;
        for (List<Field> record :
                new FortranFormat(layout.replace("#", Integer.toString(precision)), format).read(lines, true)) {
            List<Field> keys =
                    record.stream().filter(field -> !field.isNumber()).toList();
            int labelAt = layout.startsWith("(a") ? 0 : 1;
            if (keys.size() == 2 && keys.get(labelAt).text().equals(label)) {
                int date = dates.parse(dates.fullYear(keys.get(1 - labelAt).text()) + ".1", file);
                first = cells.isEmpty() ? date : first;
                if (date != first + cells.size()) {
                    throw file.fault("has " + dates.format(date) + " of " + label + " where "
                            + dates.format(first + cells.size()) + " belongs");
                }
                record.stream().filter(Field::isNumber).forEach(field -> cells.add(field.value(file)));
            } else if (!cells.isEmpty()) {
                break;
            }
        }
        if (cells.isEmpty()) {
            throw file.fault("has no series with the label '" + label + "' in the format " + format.word());
        }
        return new DataTable(file, first + leadingZeros(cells, trims(0)), 1, trimmed(cells));
    }

    /** Zeros, and so blanks, fill up the first and the last line. */
    private List<Double> trimmed(List<Double> cells) {
        int from = leadingZeros(cells, trims(0));
        int to = cells.size();
        int earliest = trims(1) ? Math.max(from, to - YEARS_TRIMMED * dates.period()) : to;
        while (to > earliest && cells.get(to - 1) == 0) {
            to--;
        }
        return cells.subList(from, to);
    }

    /** With {@code trimzero = span}, an end that the span states needs no trimming. */
    private boolean trims(int end) {
        List<String> span = block.get("span").map(Argument::items).orElse(List.of());
        boolean isStated = span.size() == 2 && !span.get(end).isEmpty();
        return !block.name().equals("regression")
                && !block.words("trimzero").contains("no")
                && !(isStated && block.words("trimzero").contains("span"));
    }

    private static int leadingZeros(List<Double> cells, boolean counted) {
        return counted ? (int) cells.stream().takeWhile(cell -> cell == 0).count() : 0;
    }
}
