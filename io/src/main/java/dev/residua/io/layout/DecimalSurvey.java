package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.NumberText;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a file's decimal mark from all of its numbers, since one cell such as 1,234 can mean two things. */
public final class DecimalSurvey {
    private static final int CLEAR_MAJORITY = 3;

    private long onlyWithPoint;
    private long onlyWithComma;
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
        if (onlyWithPoint + onlyWithComma > 0 || doubtful.isEmpty()) {
            return onlyWithComma > onlyWithPoint ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        // 987 beside 1.234 suggests that 1.234 is 1234. A 2 beside it does not, since 2 and 1.234 are alike in size.
        boolean suggestsThousands = largestWhole > 2 * largestDoubtful;
        boolean hasComma = doubtful.indexOf(',') >= 0;
        if (delimiter == Delimiter.SEMICOLON && hasComma && !suggestsThousands) {
            // Such a file hardly ever groups thousands with commas, while it often has codes such as 1.1.
            return announce(DecimalMark.COMMA, "point", notes);
        }
        DecimalSurvey rest = new DecimalSurvey();
        others.forEach(cell -> rest.add(cell, 0));
        if (rest.onlyWithComma > CLEAR_MAJORITY * rest.onlyWithPoint) {
            return announce(DecimalMark.COMMA, "point", notes);
        }
        if (rest.onlyWithPoint > CLEAR_MAJORITY * rest.onlyWithComma) {
            return hasComma || suggestsThousands ? announce(DecimalMark.POINT, "comma", notes) : DecimalMark.POINT;
        }
        if (rest.onlyWithPoint + rest.onlyWithComma == 0) {
            if (!hasComma && !suggestsThousands && delimiter != Delimiter.SEMICOLON) {
                return DecimalMark.POINT;
            }
            if (hasComma && delimiter == Delimiter.COMMA) {
                return announce(DecimalMark.POINT, "comma", notes);
            }
            if (delimiter == Delimiter.SEMICOLON && !hasComma && suggestsThousands) {
                return announce(DecimalMark.COMMA, "point", notes);
            }
        }
        throw new ResiduaException("line " + doubtfulLine + ": " + Cells.quote(doubtful)
                + " may have decimals or a thousands separator; give --decimal point or --decimal comma");
    }

    private DecimalMark announce(DecimalMark decimal, String other, Consumer<String> notes) {
        notes.accept("read " + Cells.quote(doubtful) + " as "
                + BigDecimal.valueOf(NumberText.parse(doubtful, decimal))
                        .stripTrailingZeros()
                        .toPlainString()
                + "; if that is wrong, give --decimal " + other);
        return decimal;
    }
}
