package dev.residua.formats.parquet;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/** The columns of a file that have one plain value a row. A field of a struct is a column such as {@code shop.id}. */
final class Schema {
    private static final int DEEPEST = 50;
    /** What pandas calls an index that has no name. */
    private static final String UNNAMED_INDEX = "__index_level_0__";

    /** @param chunk the position of its values in each row group */
    record Column(String name, int chunk, ColumnDescriptor descriptor, Function<ColumnReader, Object> value) {}

    final List<Column> columns = new ArrayList<>();
    final Set<String> leftOut = new LinkedHashSet<>();

    private final Iterator<SchemaElement> elements;
    private final ZoneId zone;
    private final Periods periods;
    private final String indexName;
    private int chunks;

    /** The elements are a tree, each followed by its children. Instants are shown on the clock of the zone. */
    Schema(List<SchemaElement> tree, ZoneId zone, Periods periods) {
        this.zone = zone;
        this.periods = periods;
        indexName = tree.stream().anyMatch(element -> element.getName().equalsIgnoreCase("index"))
                ? UNNAMED_INDEX
                : "index";
        elements = tree.iterator();
        addChildren(elements.next(), "", 0, 0, false);
    }

    private void addChildren(SchemaElement group, String path, int depth, int optionals, boolean inList) {
        if (depth > DEEPEST) {
            throw Damage.of("its columns are nested too deeply");
        }
        for (int child = 0; child < group.getNum_children(); child++) {
            SchemaElement element = elements.next();
            boolean repeats = inList || element.getRepetition_type() == FieldRepetitionType.REPEATED;
            // The inner levels of a list have names that its writer made up.
            String name = path.isEmpty() ? element.getName() : repeats ? path : path + "." + element.getName();
            int level = optionals + (element.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0);
            if (element.getNum_children() > 0 || !element.isSetType()) {
                addChildren(element, name, depth + 1, level, repeats);
            } else {
                add(element, name, level, repeats);
            }
        }
    }

    private void add(SchemaElement leaf, String name, int level, boolean repeats) {
        int chunk = chunks++;
        Function<ColumnReader, Object> period = periods.of(name);
        Function<ColumnReader, Object> value = repeats ? null : period != null ? period : Values.of(leaf, zone);
        if (value == null) {
            leftOut.add(name);
            return;
        }
        PrimitiveTypeName storage = leaf.getType() == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(leaf.getType().name());
        PrimitiveType type = new PrimitiveType(Repetition.OPTIONAL, storage, leaf.getType_length(), name);
        columns.add(new Column(
                name.equals(UNNAMED_INDEX) ? indexName : name,
                chunk,
                new ColumnDescriptor(new String[] {name}, type, 0, level),
                value));
    }
}
