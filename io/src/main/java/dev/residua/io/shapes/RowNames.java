package dev.residua.io.shapes;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.NumberText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds which labels tell the rows of a table apart, where each row is a series. */
final class RowNames {
    private final List<Set<String>> seen = new ArrayList<>();
    private final BitSet repeating = new BitSet();
    private List<String> first = List.of();
    private final BitSet varying = new BitSet();
    private long rows;

    void add(List<String> labels) {
        if (rows++ == 0) {
            first = labels;
            labels.forEach(any -> seen.add(new HashSet<>()));
        }
        for (int column = 0; column < labels.size(); column++) {
            String label = labels.get(column);
            varying.set(column, varying.get(column) || !label.equals(first.get(column)));
            if (!repeating.get(column) && (label.isEmpty() || !seen.get(column).add(label))) {
                repeating.set(column);
                seen.get(column).clear();
            }
        }
    }

    long rows() {
        return rows;
    }

    /** The label of the first row that was asked for, in lower case, or else its first that is not a number. */
    String firstName(Set<String> wanted) {
        return first.stream()
                .filter(label -> wanted.isEmpty()
                        ? Cells.kind(label) == Kind.TEXT
                        : wanted.contains(label.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse("value");
    }

    /** The first column that differs in every row, words before numbers; failing that, all that vary. */
    List<Integer> key() {
        List<Integer> unique = IntStream.range(0, first.size())
                .filter(column -> !repeating.get(column))
                .boxed()
                .toList();
        if (unique.isEmpty()) {
            return varying.isEmpty() ? List.of(0) : varying.stream().boxed().toList();
        }
        return List.of(unique.stream()
                .filter(column -> !NumberText.isNumber(first.get(column)))
                .findFirst()
                .orElse(unique.get(0)));
    }
}
