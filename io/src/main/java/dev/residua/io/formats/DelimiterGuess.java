package dev.residua.io.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.NumberText;
import dev.residua.io.dialect.Delimiter;
import java.util.ArrayList;
import java.util.List;

/** Picks the delimiter under which most of the text reads as numbers and dates. */
final class DelimiterGuess {
    private static final int CELLS_JUDGED = 50;

    private DelimiterGuess() {}

    /** With {@code decimalGiven}, lines such as 12,5 are one number unless a header or a counter says otherwise. */
    static Delimiter from(List<String> lines, boolean decimalGiven) {
        Delimiter best = Delimiter.NONE;
        long bestScore = 0;
        for (Delimiter candidate : Delimiter.values()) {
            long score = candidate == Delimiter.NONE ? 0 : score(lines, candidate);
            // Spaces also occur inside cells, so they must score twice as high as any other delimiter.
            boolean wins = candidate == Delimiter.SPACE
                    ? score > 2 * bestScore && !headerRulesOutSpaces(lines, best)
                    : score > bestScore;
            if (wins) {
                best = candidate;
                bestScore = score;
            }
        }
        if (best == Delimiter.COMMA && startsWithCounter(lines, Delimiter.SPACE)) {
            return Delimiter.SPACE;
        }
        if (best == Delimiter.NONE || score(lines, Delimiter.NONE) < bestScore) {
            return best;
        }
        return best == Delimiter.COMMA || best == Delimiter.SPACE ? splitOrWhole(lines, best, decimalGiven) : best;
    }

    /** Under the header week,sales the line "Week 1,56" holds a label and 56, and not a word and 1.56. */
    private static boolean headerRulesOutSpaces(List<String> lines, Delimiter other) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        int width = other == Delimiter.NONE ? 1 : split(filled.get(0), other).size();
        return width > 1
                && split(filled.get(0), Delimiter.SPACE).size() == 1
                && filled.stream().allMatch(line -> split(line, other).size() == width);
    }

    private static long score(List<String> lines, Delimiter delimiter) {
        long score = 0;
        for (String line : lines) {
            if (delimiter != Delimiter.NONE && line.indexOf(Separators.of(delimiter)) < 0) {
                continue;
            }
            List<String> cells = split(line, delimiter);
            for (int i = 0; i < cells.size() && (cells.size() > 1 || delimiter == Delimiter.NONE); i++) {
                String cell = cells.get(i);
                // Months in other languages are not yet known as such, and the spaces in them must not win.
                boolean isData =
                        Cells.kind(cell).isData() || (delimiter != Delimiter.NONE && DateText.hasDateShape(cell));
                score += isData ? cell.length() : 0;
            }
        }
        return score;
    }

    private static boolean startsWithCounter(List<String> lines, Delimiter delimiter) {
        List<String> firstCells = new ArrayList<>();
        for (String line : lines) {
            List<String> cells = line.indexOf(Separators.of(delimiter)) < 0 ? List.of() : split(line, delimiter);
            if (cells.size() > 1 && Cells.kind(cells.get(0)).isData()) {
                firstCells.add(cells.get(0));
            }
        }
        return 2 * firstCells.size() > lines.size() && NumberText.isCounter(firstCells);
    }

    /** Settles lines such as 1,112 and 12,5, which read both as one number and as two. */
    private static Delimiter splitOrWhole(List<String> lines, Delimiter delimiter, boolean decimalGiven) {
        if (startsWithCounter(lines, delimiter)) {
            return delimiter;
        }
        List<String> header = List.of();
        String example = "";
        boolean allSplit = true;
        for (String line : lines) {
            List<String> cells = split(line, delimiter);
            if (!cells.isEmpty() && Cells.kind(cells.get(0)).isData()) {
                allSplit &= cells.size() > 1;
                example = example.isEmpty() ? line : example;
            } else if (example.isEmpty() && !line.isBlank()) {
                header = cells;
            }
        }
        if (!allSplit || header.size() == 1) {
            return Delimiter.NONE;
        }
        if (header.size() > 1 && (delimiter == Delimiter.COMMA || !decimalGiven)) {
            return delimiter;
        }
        if (decimalGiven) {
            return Delimiter.NONE;
        }
        throw new ResiduaException(Cells.quote(example) + " may be one number or several columns; give "
                + (delimiter == Delimiter.COMMA
                        ? "--decimal comma, --decimal point or --delimiter comma"
                        : "--delimiter none or --delimiter space"));
    }

    /** A rough split, which unlike the real parser takes any line, however it is quoted. */
    private static List<String> split(String line, Delimiter delimiter) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length() && cells.size() < CELLS_JUDGED; i++) {
            char c = i < line.length() ? line.charAt(i) : Separators.of(delimiter);
            quoted ^= c == '"';
            boolean separates = c == Separators.of(delimiter) || (delimiter == Delimiter.SPACE && c == '\t');
            if (separates && (!quoted || i == line.length())) {
                String cell = Cells.clean(line.substring(start, i).replace("\"", ""));
                if (delimiter != Delimiter.SPACE || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = i + 1;
            }
        }
        return cells;
    }
}
