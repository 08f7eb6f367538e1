package dev.residua.io.layout;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Marks;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The cells that the user says stand for a missing value. */
public final class MissingCodes {
    private final Set<String> texts = new HashSet<>();
    private final double[] numbers;
    private final boolean allowsGuessing;

    public MissingCodes(List<String> codes) {
        numbers = new double[codes.size()];
        for (int i = 0; i < numbers.length; i++) {
            String code = Cells.clean(codes.get(i));
            texts.add(code);
            numbers[i] = TimeColumn.number(code);
        }
        allowsGuessing = !texts.remove("none");
    }

    /** Whether the cell is missing by its text: one of the codes, or a usual sign for no value. */
    public boolean marks(String cell) {
        return Cells.isMissing(cell) || Marks.isAbsent(cell) || (!texts.isEmpty() && texts.contains(cell));
    }

    /** Whether the value is a code, however it was written: -999.0 matches -999. */
    public boolean includes(double value) {
        for (double number : numbers) {
            if (number == value) {
                return true;
            }
        }
        return false;
    }

    public boolean allowsGuessing() {
        return allowsGuessing;
    }
}
