package dev.residua.io.json;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.NumberText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list in a document, read as records.
 *
 * @param owner the object that holds the list, whose other lists of the same length are further columns
 * @param labels what tells the owner from others of its kind, as the name of a series does
 */
@SuppressWarnings("ReferenceEquality") // two columns may have equal content
record Records(Node list, @Nullable Node owner, Map<String, String> labels) {
    /** Gives each record's cells, by their titles, until the visitor returns false. */
    boolean scan(Predicate<Map<String, String>> visitor) {
        List<String> positions = positionTitles();
        Map<String, Node> columns = neighbours(
                other -> other == list || (isColumn(other) && !other.children().equals(positions)));
        Map<String, Map<String, Object>> byKey = new HashMap<>();
        if (owner == null) {
            columns.put("", list);
        }
        Set<String> keys = new LinkedHashSet<>();
        columns.forEach((title, column) -> {
            keys.addAll(column.keys());
            for (int i = 0; i < column.keys().size(); i++) {
                byKey.computeIfAbsent(title, any -> new HashMap<>())
                        .put(column.keys().get(i), column.children().get(i));
            }
        });
        List<String> rowKeys = List.copyOf(keys);
        String keyTitle = NumberText.isCounter(rowKeys) && rowKeys.get(0).length() < 4 ? "" : "time";
        for (int row = 0; row < Math.max(list.size(), rowKeys.size()); row++) {
            Map<String, String> cells = new LinkedHashMap<>(labels);
            if (list.isObject() && !keyTitle.isEmpty()) {
                cells.put(keyTitle, rowKeys.get(Math.min(row, rowKeys.size() - 1)));
            }
            for (Map.Entry<String, Node> column : columns.entrySet()) {
                Object value = list.isObject()
                        ? byKey.getOrDefault(column.getKey(), Map.of())
                                .getOrDefault(rowKeys.get(Math.min(row, rowKeys.size() - 1)), "NA")
                        : column.getValue().children().get(row);
                String title = column.getKey().isEmpty() ? "value" : column.getKey();
                flatten(value, value instanceof Node ? "" : title, positions, cells);
            }
            if (!visitor.test(cells)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the other list is read along with this one. */
    boolean hasColumn(Records other) {
        return isColumn(other.list) && !neighbours(node -> node == other.list).isEmpty();
    }

    private boolean isColumn(Node other) {
        return other.isFlat()
                && other.isList()
                && other.isObject() == list.isObject()
                && (list.isObject() || other.size() == list.size());
    }

    /** The titles for records that are arrays, from a neighbouring list with a word for each position. */
    private List<String> positionTitles() {
        if (list.children().get(0) instanceof Node first && !first.isObject()) {
            for (Node other : neighbours(node -> node.size() == first.size() && node.isFlat() && !node.isObject())
                    .values()) {
                List<String> words =
                        other.children().stream().map(String::valueOf).toList();
                if (words.stream().noneMatch(word -> Cells.kind(word).isData())) {
                    return words;
                }
            }
        }
        return List.of();
    }

    private Map<String, Node> neighbours(Predicate<Node> test) {
        Map<String, Node> found = new LinkedHashMap<>();
        for (int i = 0; owner != null && i < owner.size(); i++) {
            if (owner.children().get(i) instanceof Node other && test.test(other)) {
                found.put(owner.keys().get(i), other);
            }
        }
        return found;
    }

    private static void flatten(Object value, String title, List<String> positions, Map<String, String> cells) {
        if (!(value instanceof Node node)) {
            cells.put(title, value.toString());
            return;
        }
        for (int i = 0; i < node.size(); i++) {
            String part = node.isObject()
                    ? node.keys().get(i)
                    : i < positions.size() && title.isEmpty() ? positions.get(i) : "column " + (i + 1);
            flatten(node.children().get(i), title.isEmpty() ? part : title + "." + part, positions, cells);
        }
    }
}
