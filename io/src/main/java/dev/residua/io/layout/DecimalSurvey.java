package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.NumberText;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a file's decimal mark from all of its numbers, since one cell such as 1,234 can mean two things. */
public final class DecimalSurvey {
    private static final int CLEAR_MAJORITY = 3;
    /** Fewer distinct numbers than this may be a code, a latitude or footnotes such as 1,2, whose marks say little. */
    private static final int VARIED = 10;

    private long onlyWithPoint;
    private long onlyWithComma;
    private long doubtfulCells;
    private double largestWhole;
    private double largestDoubtful;
    private String doubtful = "";
    private long doubtfulLine;

    public void add(String cell, long line) {
        if (isClearlyWithPoint(cell)) {
            onlyWithPoint++;
            return;
        }
        if (Cells.isMissing(cell)) {
            return;
        }
        double withPoint = NumberText.parse(cell, DecimalMark.POINT);
        double withComma = NumberText.parse(cell, DecimalMark.COMMA);
        if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
            onlyWithPoint += Double.isNaN(withPoint) ? 0 : 1;
            onlyWithComma += Double.isNaN(withComma) ? 0 : 1;
        } else if (withPoint == withComma) {
            largestWhole = Math.abs(withPoint) < 1000 ? Math.max(largestWhole, Math.abs(withPoint)) : largestWhole;
        } else {
            doubtfulCells++;
            largestDoubtful = Math.max(largestDoubtful, Math.min(Math.abs(withPoint), Math.abs(withComma)));
            if (doubtful.isEmpty()) {
                doubtful = cell;
                doubtfulLine = line;
            }
        }
    }

    private static boolean isClearlyWithPoint(String cell) {
        int point = cell.indexOf('.');
        return point >= 0 && point != cell.length() - 4 && NumberText.isPlain(cell);
    }

    /** The cells of a table that are not being read. */
    public interface Others {
        void forEach(Consumer<String> action) throws IOException;
    }

    /** The numbers that are read decide if they can, then the table's other numbers, and last the habits of its format. */
    public DecimalMark decide(@Nullable Delimiter delimiter, Others others, Consumer<String> notes) throws IOException {
        if (clearCells() > 0 || doubtful.isEmpty()) {
            return onlyWithComma > onlyWithPoint ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        // 987 beside 1.234 suggests that 1.234 is 1234. A 2 beside it does not, since 2 and 1.234 are alike in size.
        boolean suggestsThousands = largestWhole > 2 * largestDoubtful;
        boolean hasComma = doubtful.indexOf(',') >= 0;
        if (delimiter == Delimiter.SEMICOLON && hasComma && !suggestsThousands) {
            // Such a file hardly ever groups thousands with commas, while it often has codes such as 1.1.
            return announce(DecimalMark.COMMA, notes);
        }
        DecimalMark habit = habit(delimiter, hasComma, suggestsThousands);
        DecimalSurvey rest = new DecimalSurvey();
        Set<String> telling = new HashSet<>();
        others.forEach(cell -> {
            long before = rest.clearCells();
            rest.add(cell, 0);
            if (rest.clearCells() > before && telling.size() < VARIED) {
                telling.add(cell);
            }
        });
        DecimalMark shown = telling.isEmpty() ? habit : rest.clearMajority();
        boolean isVaried = telling.size() == VARIED || (telling.size() > 1 && 2L * telling.size() > doubtfulCells);
        if (shown != null && (shown == habit || isVaried)) {
            return shown == DecimalMark.POINT && shown == habit && !hasComma ? shown : announce(shown, notes);
        }
        throw new ResiduaException("line " + doubtfulLine + ": " + Cells.quote(doubtful)
                + " may have decimals or a thousands separator; give --decimal point or --decimal comma");
    }

    private long clearCells() {
        return onlyWithPoint + onlyWithComma;
    }

    private @Nullable DecimalMark clearMajority() {
        if (onlyWithComma > CLEAR_MAJORITY * onlyWithPoint) {
            return DecimalMark.COMMA;
        }
        return onlyWithPoint > CLEAR_MAJORITY * onlyWithComma ? DecimalMark.POINT : null;
    }

    /** The mark that a file of this kind usually has, or null if it has either. */
    private static @Nullable DecimalMark habit(
            @Nullable Delimiter delimiter, boolean hasComma, boolean suggestsThousands) {
        if (delimiter == Delimiter.SEMICOLON) {
            return !hasComma && suggestsThousands ? DecimalMark.COMMA : null;
        }
        boolean isPoint = hasComma ? delimiter == Delimiter.COMMA : !suggestsThousands;
        return isPoint ? DecimalMark.POINT : null;
    }

    private DecimalMark announce(DecimalMark decimal, Consumer<String> notes) {
        notes.accept("read " + Cells.quote(doubtful) + " as "
                + BigDecimal.valueOf(NumberText.parse(doubtful, decimal))
                        .stripTrailingZeros()
                        .toPlainString()
                + "; if that is wrong, give --decimal " + (decimal == DecimalMark.POINT ? "comma" : "point"));
        return decimal;
    }
}
