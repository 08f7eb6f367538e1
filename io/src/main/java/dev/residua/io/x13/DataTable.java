package dev.residua.io.x13;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The numbers of a spec's {@code data} or {@code file}: a row for each date, and one column or several. */
record DataTable(Argument source, int first, int width, List<Double> cells) {
    static final int MOST_CELLS = 2_000_000;

    static DataTable of(Block block, Path spec, Dates dates, int defaultStart, int width) {
        Optional<Argument> data = block.get("data");
        if (data.isPresent() == block.get("file").isPresent()) {
            throw block.fault("needs either data or file");
        }
        int start = block.get("start")
                .map(given -> dates.parse(given.text(), given))
                .orElse(defaultStart);
        DataTable table = data.map(given -> new DataTable(given, start, width, numbers(given.words(), given)))
                .orElseGet(() -> ofFile(block, spec, dates, start, width));
        if (table.cells.isEmpty() || table.cells.size() % width != 0) {
            throw table.source.fault("has " + table.cells.size() + " numbers, but needs " + width + " for each date");
        }
        return table;
    }

    Range range() {
        return new Range(first, first + cells.size() / width - 1);
    }

    /** Returns a column from the start of a range to its own end, which lets it serve forecasts. */
    double[] column(int column, Range needed, Dates dates) {
        if (!range().contains(needed.first()) || !range().contains(needed.last())) {
            throw source.fault("must cover " + dates.format(needed.first()) + " to " + dates.format(needed.last())
                    + ", but runs from " + dates.format(first) + " to " + dates.format(range().last()));
        }
        return IntStream.rangeClosed(needed.first(), range().last())
                .mapToDouble(date -> cells.get((date - first) * width + column))
                .toArray();
    }

    private static DataTable ofFile(Block block, Path spec, Dates dates, int start, int width) {
        Argument file = block.get("file").orElseThrow();
        String format =
                block.get("format").map(given -> given.word().replace(" ", "")).orElse("free");
        List<String> lines = lines(file, spec);
        if (format.endsWith("comma")) {
            lines = lines.stream().map(line -> line.replace(',', '.')).toList();
        }
        return switch (format) {
            case "free", "freecomma" ->
                new DataTable(file, start, width, numbers(words(String.join(" ", lines)), file));
            case "datevalue", "datevaluecomma", "x13save", "x12save" ->
                dated(file, lines, format.endsWith("save"), dates, width).startingAt(start, block, dates);
            case "tramo" -> tramo(file, lines, dates, width);
            default -> {
                FixedWidthData data = new FixedWidthData(block, dates, lines);
                yield FixedWidthData.hasDates(format)
                        ? data.byLayout().startingAt(start, block, dates)
                        : data.byFortran(start, width);
            }
        };
    }

    /** Where the file has dates, a stated start must be its first. */
    private DataTable startingAt(int start, Block block, Dates dates) {
        if (block.get("start").isPresent() && start != first) {
            throw block.get("start").orElseThrow().fault("is not the first date of the file, " + dates.format(first));
        }
        return this;
    }

    private static List<String> lines(Argument file, Path spec) {
        try {
            return SpecText.read(SpecText.resolve(file.text(), spec))
                    .replace("\u001A", "")
                    .lines()
                    .toList();
        } catch (NoSuchFileException | InvalidPathException e) {
            throw file.fault("names " + file.text() + ", which does not exist");
        } catch (IOException e) {
            throw file.fault("cannot be read: " + e.getMessage());
        }
    }

    /** A line has a year, a period and the values, after which nothing is read. In a saved table, two lines of headings come first and 195105 is one word. */
    private static DataTable dated(Argument file, List<String> lines, boolean saved, Dates dates, int width) {
        List<Double> cells = new ArrayList<>();
        int first = 0;
        for (int i = saved ? 2 : 0; i < lines.size(); i++) {
            List<String> words = words(saved ? lines.get(i).replaceFirst("^\\s*(\\d{4})", "$1 ") : lines.get(i));
            if (words.isEmpty()) {
                continue;
            }
            if (words.size() < width + 2) {
                throw file.fault("needs a year, a period and " + (width == 1 ? "a value" : width + " values")
                        + " on its line " + (i + 1));
            }
            int date = dates.parse(dates.fullYear(words.get(0)) + "." + words.get(1), file);
            first = cells.isEmpty() ? date : first;
            int expected = first + cells.size() / width;
            if (date != expected) {
                throw file.fault("has " + dates.format(date) + " on its line " + (i + 1) + ", where "
                        + dates.format(expected) + " belongs at period " + dates.period());
            }
            cells.addAll(numbers(words.subList(2, 2 + width), file));
        }
        return new DataTable(file, first, width, cells);
    }

    /** A title, then the count, year, period and frequency, then the values. */
    private static DataTable tramo(Argument file, List<String> lines, Dates dates, int width) {
        List<String> words = words(String.join(" ", lines.stream().skip(1).toList()));
        if (words.size() < 4
                || file.number(words.get(3)) != dates.period()
                || file.number(words.get(0)) * width != words.size() - 4) {
            throw file.fault(
                    "needs a second line with the count of its values, a year, a period and " + dates.period());
        }
        return new DataTable(
                file,
                dates.parse(words.get(1) + "." + words.get(2), file),
                width,
                numbers(words.subList(4, words.size()), file));
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[\\s\\p{Z},]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static List<Double> numbers(List<String> words, Argument source) {
        return words.stream().map(source::number).toList();
    }
}
