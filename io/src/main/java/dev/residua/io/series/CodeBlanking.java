package dev.residua.io.series;

import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Words;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.TimeColumn.Form;
import dev.residua.io.time.Axis;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns guessed codes for a missing value into gaps, except where a value is there to be judged. A wild new value looks
 * just like a code, and a guess would hide what the judging is for.
 */
final class CodeBlanking {
    /** X-13 writes this in its year-period-value files, however near the data that is. */
    private static final double CODE_OF_X13 = -99_999;

    private final Axis axis;
    private final Plan plan;
    private final @Nullable TimeSeries known;
    private final Consumer<String> notes;
    /** Undated rows can be placed against the known values only if both start alike. */
    private final boolean startsWithKnown;

    /** {@code known} is what an earlier reading of the series gave, or null. */
    CodeBlanking(Axis axis, Plan plan, double[] values, @Nullable TimeSeries known, Consumer<String> notes) {
        this.axis = axis;
        this.plan = plan;
        this.known = known;
        this.notes = notes;
        startsWithKnown = known != null && axis.timeline == null && startsWith(values, known);
    }

    private boolean startsWith(double[] values, TimeSeries past) {
        return Arrays.stream(axis.rowsInOrder())
                .filter(row -> axis.slot(row) < past.length() && !Double.isNaN(past.value(axis.slot(row))))
                .limit(3)
                .allMatch(row -> values[row] == past.value(axis.slot(row)));
    }

    void blankValues(double[] values) {
        Set<Double> codes = codes(values, "");
        if (codes.isEmpty()) {
            return;
        }
        TimeSeries past = known;
        // A sum or a mean does not show which of its rows were codes.
        boolean isCombined = plan.options().aggregation != null;
        IntPredicate isJudged = past == null
                ? loneAtTheEnd(values, codes)
                : row -> isAfter(past, row) || (!isCombined && hasValue(past, row));
        blank(values, codes, isJudged, "");
    }

    /** A gap in a regressor would leave the new value beside it unjudged. {@code where} names the column in notes. */
    void blankCovariate(double[] values, String where) {
        TimeSeries past = known;
        blank(values, codes(values, where), row -> past != null && isAfter(past, row), where);
    }

    private Set<Double> codes(double[] values, String where) {
        if (!plan.missing().allowsGuessing()) {
            return Set.of();
        }
        if (!hasLayoutOfX13() || count(values, CODE_OF_X13) == 0) {
            return CodeGuess.codes(values, where, notes);
        }
        double[] others =
                Arrays.stream(values).filter(value -> value != CODE_OF_X13).toArray();
        Set<Double> codes = new TreeSet<>(CodeGuess.codes(others, where, notes));
        codes.add(CODE_OF_X13);
        return codes;
    }

    private boolean hasLayoutOfX13() {
        return plan.roles().time.form() == Form.YEAR_AND_PERIOD
                && !plan.layout().hasHeader();
    }

    /** A code that recurs is the file's habit, as where it pads the rest of a year. One in the newest row alone is not. */
    private IntPredicate loneAtTheEnd(double[] values, Set<Double> codes) {
        Set<Double> habits = new TreeSet<>(codes);
        habits.removeIf(code -> count(values, code) == 1);
        int newest = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]) && !habits.contains(values[row]))
                .map(axis::slot)
                .max()
                .orElse(-1);
        return row -> axis.slot(row) == newest && !habits.contains(values[row]);
    }

    private static long count(double[] values, double code) {
        return Arrays.stream(values).filter(value -> value == code).count();
    }

    /** A row that cannot be placed counts as new, unless its date lies before the end, as a day of rest may. */
    private boolean isAfter(TimeSeries past, int row) {
        OptionalInt index = indexIn(past, row);
        if (index.isPresent()) {
            return index.getAsInt() >= past.length();
        }
        Timeline dates = axis.timeline;
        Timeline old = past.timeline().orElse(null);
        return dates == null || old == null || dates.dateTime(axis.slot(row)).isAfter(old.dateTime(past.length() - 1));
    }

    private boolean hasValue(TimeSeries past, int row) {
        int index = indexIn(past, row).orElse(-1);
        return index >= 0 && !Double.isNaN(past.value(index));
    }

    private OptionalInt indexIn(TimeSeries past, int row) {
        Timeline dates = axis.timeline;
        if (dates != null) {
            return past.locate(dates.label(axis.slot(row)));
        }
        return startsWithKnown ? OptionalInt.of(axis.slot(row)) : OptionalInt.empty();
    }

    private void blank(double[] values, Set<Double> codes, IntPredicate isJudged, String where) {
        for (double code : codes) {
            int blanked = 0;
            int kept = 0;
            for (int row = 0; row < values.length; row++) {
                if (values[row] == code && isJudged.test(row)) {
                    kept++;
                } else if (values[row] == code) {
                    values[row] = Double.NaN;
                    blanked++;
                }
            }
            note(code, where, blanked, kept);
        }
    }

    private void note(double code, String where, int blanked, int kept) {
        String text = Words.number(code);
        if (blanked > 0 && code == CODE_OF_X13 && hasLayoutOfX13()) {
            notes.accept(text + where + " was read as X-13's code for a missing value");
        } else if (blanked > 0) {
            notes.accept(text + where + " lies far from the other values, and was read as a code for a missing value ("
                    + Words.count(blanked, "time") + "); --missing none keeps it");
        }
        if (kept > 0) {
            notes.accept(text + where + " looks like a code for a missing value, but was kept where it is new or"
                    + " revised, as it may be real (" + Words.count(kept, "time") + "); if it is a code, give"
                    + " --missing=" + text);
        }
    }
}
