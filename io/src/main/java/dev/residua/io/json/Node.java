package dev.residua.io.json;

import dev.residua.io.cells.DateText;
import dev.residua.io.cells.NumberText;
import java.util.List;

/**
 * An object or an array. A child is a node or, for any other value, its text.
 *
 * @param keys the names of an object's children; empty for an array
 */
record Node(List<String> keys, List<Object> children) {
    int size() {
        return children.size();
    }

    boolean isObject() {
        return !keys.isEmpty();
    }

    /** Whether the children are like rows: those of an array, or of an object whose names are dates or numbers. */
    boolean isList() {
        return size() > 0 && keys.stream().allMatch(key -> NumberText.isWhole(key) || DateText.isDate(key));
    }

    boolean isFlat() {
        return children.stream().allMatch(String.class::isInstance);
    }
}
