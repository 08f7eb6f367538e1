package dev.residua.io.formats;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.table.Sheet;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sheet, with each of its cells as text that reads in only one way. */
final class ProvidedTable implements Table {
    /** Below this, a double holds every whole number exactly. */
    private static final double LARGEST_WHOLE = 1e15;

    private final Sheet sheet;
    private final MergedCells merged;

    ProvidedTable(Sheet sheet, MergedCells merged) {
        this.sheet = sheet;
        this.merged = merged;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        MergedCells.Filling filling = merged.fromTheTop();
        sheet.scan((number, cells) -> visitor.test(filling.fill(row(number, cells))));
    }

    private Row row(long number, List<? extends @Nullable Object> cells) {
        if (cells.size() > Limits.COLUMNS) {
            throw Limits.exceeded("row " + number, Limits.COLUMNS, "columns");
        }
        List<String> texts = new ArrayList<>(cells.size());
        long characters = 0;
        for (Object cell : cells) {
            String text = text(cell);
            characters += text.length();
            if (characters > Limits.LINE_CHARACTERS) {
                throw Limits.exceeded("row " + number, Limits.LINE_CHARACTERS, "characters");
            }
            texts.add(text);
        }
        // Under a known header, an empty row of one cell is a missing value and not a blank line.
        return new Row(number, sheet.startsWithHeader() && texts.equals(List.of("")) ? List.of("NA") : texts);
    }

    private static String text(@Nullable Object cell) {
        if (cell == null) {
            return "";
        }
        if (cell instanceof Number number) {
            return NumberText.withClearPoint(digits(number));
        }
        if (cell instanceof LocalDateTime time && time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return time.toLocalDate().toString();
        }
        return Cells.clean(cell.toString());
    }

    /** A year or a key that is stored as a double must not gain a ".0", nor a time in seconds an exponent. */
    private static String digits(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal.stripTrailingZeros().toPlainString();
        }
        double value = number.doubleValue();
        boolean isWhole = value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
        return isWhole ? Long.toString((long) value) : number.toString();
    }

    @Override
    public @Nullable Delimiter delimiter() {
        return null;
    }

    @Override
    public boolean startsWithHeader() {
        return sheet.startsWithHeader();
    }

    @Override
    public void noteFindings(Consumer<String> notes) {
        sheet.notes().forEach(notes);
    }
}
