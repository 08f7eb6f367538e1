package dev.residua.io.json;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.formats.InputFile;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The longest list of a JSON document as a table, however deep it lies. A row's line is the number of its record. */
public final class JsonTable implements Table {
    /** The lists at each path. A path has several where it leads through an array, as of series. */
    private final Map<String, List<Records>> lists = new LinkedHashMap<>();

    private final List<Records> chosen;
    private final Set<String> titles = new LinkedHashSet<>();
    private final boolean isGrid;

    public JsonTable(InputFile file, @Nullable String wanted, Consumer<String> notes) throws IOException {
        collect(JsonTree.read(file), null, "", Map.of());
        if (lists.isEmpty()) {
            throw new ResiduaException("the JSON holds no list of records or of values");
        }
        List<String> paths = List.copyOf(lists.keySet());
        String path = wanted != null
                ? paths.get(Names.require(paths, wanted, "list", "the JSON"))
                : Collections.max(paths, Comparator.comparingLong(this::weight));
        chosen = withDistantColumns(path);
        Records first = chosen.get(0);
        if (wanted == null) {
            noteRivals(path, notes);
        }
        for (Records records : chosen) {
            records.scan(cells -> {
                titles.addAll(cells.keySet());
                if (titles.size() > Limits.COLUMNS) {
                    throw Limits.exceeded("the JSON", Limits.COLUMNS, "columns");
                }
                return true;
            });
        }
        if ((long) titles.size() * rows(path) > 10L * Limits.JSON_VALUES) {
            throw new ResiduaException(
                    "the records of the JSON have too few field names in common to be read as a table");
        }
        isGrid = first.labels().isEmpty() && titles.stream().allMatch(title -> title.matches("column \\d+"));
    }

    private void collect(Node node, @Nullable Node owner, String path, Map<String, String> labels) {
        if (node.isList() && !isWrapper(node)) {
            if (lists.size() == Limits.COLUMNS) {
                throw Limits.exceeded("the JSON", Limits.COLUMNS, "lists");
            }
            lists.computeIfAbsent(path, any -> new ArrayList<>()).add(new Records(node, owner, labels));
            return;
        }
        for (int i = 0; i < node.size(); i++) {
            if (node.children().get(i) instanceof Node child) {
                if (node.isList()) {
                    collect(child, null, path, node.size() == 1 ? labels : labelled(labels, node, i, child));
                } else {
                    String key = node.keys().get(i);
                    collect(child, node, path.isEmpty() ? key : path + "." + key, labels);
                }
            }
        }
    }

    /** Whether the items hold the data instead of being its rows: some item has a list with a date or a number for each time. */
    private static boolean isWrapper(Node node) {
        return node.children().stream()
                .anyMatch(item -> item instanceof Node child
                        && (child.isObject()
                                ? holdsSeries(child)
                                : child.size() > node.size() && child.children().get(0) instanceof Node));
    }

    private static boolean holdsSeries(Node object) {
        return object.children().stream()
                .anyMatch(value -> value instanceof Node child
                        && ((child.isList() && child.size() > 3)
                                ? hasNumber(child.children().get(child.size() / 2))
                                : holdsSeries(child)));
    }

    private static boolean hasNumber(Object value) {
        return value instanceof Node node
                ? node.children().stream().anyMatch(JsonTable::hasNumber)
                : Cells.kind(value.toString()) != Kind.TEXT;
    }

    /** Adds an item's own texts, which name the series in it, or else its key or its number. */
    private static Map<String, String> labelled(Map<String, String> outer, Node list, int index, Node item) {
        Map<String, String> labels = new LinkedHashMap<>(outer);
        for (int i = 0; i < item.keys().size(); i++) {
            if (item.children().get(i) instanceof String text && Cells.kind(text) == Kind.TEXT) {
                labels.put(item.keys().get(i), text);
            }
        }
        boolean hasPeers =
                list.children().get(index == 0 ? 1 : 0) instanceof Node other && other.isObject() == item.isObject();
        if (labels.size() == outer.size() && hasPeers) {
            labels.put("series", "series " + (list.isObject() ? list.keys().get(index) : Integer.toString(index + 1)));
        }
        return labels;
    }

    /** A lone list of plain values takes as further columns the lists of its length that lie elsewhere. */
    private List<Records> withDistantColumns(String path) {
        Records own = at(path).get(0);
        Map<String, Node> alike = new LinkedHashMap<>();
        lists.forEach((other, found) -> {
            Node list = found.get(0).list();
            if (found.size() == 1
                    && list.isFlat()
                    && !list.isObject()
                    && list.size() == own.list().size()) {
                alike.put(other, list);
            }
        });
        if (!alike.containsKey(path)
                || alike.keySet().stream()
                                .filter(other -> own.hasColumn(at(other).get(0)))
                                .count()
                        > 1) {
            return at(path);
        }
        List<String> names = alike.keySet().stream()
                .map(other -> other.substring(other.lastIndexOf('.') + 1))
                .toList();
        boolean areDistinct = Set.copyOf(names).size() == names.size();
        Node owner = new Node(areDistinct ? names : List.copyOf(alike.keySet()), List.copyOf(alike.values()));
        return List.of(new Records(own.list(), owner, own.labels()));
    }

    private List<Records> at(String path) {
        return lists.getOrDefault(path, List.of());
    }

    private long rows(String path) {
        return at(path).stream().mapToLong(records -> records.list().size()).sum();
    }

    /** Among lists of one length, that of records outweighs those of plain values, which become its columns. */
    private long weight(String path) {
        return 2 * rows(path) + (at(path).get(0).list().isFlat() ? 0 : 1);
    }

    private void noteRivals(String path, Consumer<String> notes) {
        Records first = chosen.get(0);
        List<String> rivals = lists.keySet().stream()
                .filter(other -> !other.equals(path) && rows(other) > 3 && 4 * rows(other) >= rows(path))
                .filter(other -> !first.hasColumn(at(other).get(0)))
                .toList();
        if (!rivals.isEmpty()) {
            notes.accept("read the list " + Cells.quote(path) + " and not " + Names.list(rivals)
                    + "; --sheet picks another");
        }
    }

    /** Lists in an array of named series are read as a batch, as they would otherwise run together. */
    @Override
    public ReadOptions complete(ReadOptions given) {
        if (chosen.size() == 1 || given.by != null || chosen.get(0).labels().isEmpty()) {
            return given;
        }
        Set<String> labels = chosen.get(0).labels().keySet();
        ReadOptions options = given.copy();
        options.by = labels.stream()
                .filter(label -> chosen.stream()
                                .map(records -> records.labels().get(label))
                                .distinct()
                                .count()
                        == chosen.size())
                .findFirst()
                .orElse(String.join(",", labels));
        return options;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        long[] number = {0};
        boolean more = isGrid || visitor.test(new Row(0, List.copyOf(titles)));
        for (int i = 0; more && i < chosen.size(); i++) {
            more = chosen.get(i)
                    .scan(cells -> visitor.test(new Row(
                            ++number[0],
                            titles.stream()
                                    .map(title -> cells.getOrDefault(title, "NA"))
                                    .toList())));
        }
    }

    /** An array of arrays is like a sheet: its first row may or may not be a header. */
    @Override
    public boolean startsWithHeader() {
        return !isGrid;
    }

    @Override
    public @Nullable Delimiter delimiter() {
        return null;
    }
}
