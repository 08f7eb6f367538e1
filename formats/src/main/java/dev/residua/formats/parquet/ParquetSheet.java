package dev.residua.formats.parquet;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;

import dev.residua.core.ResiduaException;
import dev.residua.formats.parquet.Schema.Column;
import dev.residua.io.table.Sheet;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file, under the names of its columns. Only one page of each column is in memory. */
final class ParquetSheet implements Sheet {
    private static final int MOST_NAMED = 10;
    private static final int ROW_TEXT_BYTES = 4 << 20;
    /** The values are asked for one by one, so nothing is converted. */
    private static final PrimitiveConverter UNUSED = new PrimitiveConverter() {};

    private final Path path;
    private final FileMetaData footer;
    private final Schema schema;

    ParquetSheet(Path path) throws IOException {
        this.path = path;
        footer = Footer.read(path);
        schema = Damage.guard(
                "its list of columns", () -> new Schema(footer.getSchema(), ArrowZone.of(footer), new Periods(footer)));
        if (schema.columns.isEmpty()) {
            throw new ResiduaException("the Parquet file has no column with one value a row; unnest its lists first");
        }
        double rows = footer.getRow_groups().stream()
                .mapToDouble(group -> Math.max(0, group.getNum_rows()))
                .sum();
        if (rows * schema.columns.size() * Allowance.VALUE_BYTES > Allowance.UNPACKED_BYTES) {
            throw Allowance.tooLargeUnpacked();
        }
    }

    @Override
    public boolean startsWithHeader() {
        return true;
    }

    @Override
    public void scan(RowVisitor visitor) throws IOException {
        if (!visitor.visit(0, schema.columns.stream().map(Column::name).toList())) {
            return;
        }
        Allowance allowance = new Allowance();
        long number = 0;
        try (SeekableByteChannel file = Files.newByteChannel(path)) {
            for (RowGroup group : footer.getRow_groups()) {
                if (group.getNum_rows() <= 0) {
                    continue;
                }
                allowance.releaseAll();
                List<ColumnReader> readers = Damage.guard("a row group", () -> readers(file, group, allowance));
                for (long row = 0; row < group.getNum_rows(); row++) {
                    if (!visitor.visit(++number, Damage.guard("a page", () -> nextRow(readers, allowance)))) {
                        return;
                    }
                }
            }
        }
    }

    private List<ColumnReader> readers(SeekableByteChannel file, RowGroup group, Allowance allowance) {
        List<ColumnReader> readers = new ArrayList<>();
        for (Column column : schema.columns) {
            ColumnChunk chunk = group.getColumns().get(column.chunk());
            if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
                throw Damage.of("it only describes other files; name one of those");
            }
            if (chunk.getMeta_data().getNum_values() != group.getNum_rows()) {
                throw Damage.of("its columns differ in length");
            }
            Pages pages = new Pages(file, chunk.getMeta_data(), allowance);
            readers.add(new ColumnReaderImpl(column.descriptor(), pages, UNUSED, null));
        }
        return readers;
    }

    private List<@Nullable Object> nextRow(List<ColumnReader> readers, Allowance allowance) {
        List<@Nullable Object> cells = new ArrayList<>(readers.size());
        long textBytes = 0;
        for (int i = 0; i < readers.size(); i++) {
            Column column = schema.columns.get(i);
            ColumnReader reader = readers.get(i);
            boolean isNull =
                    reader.getCurrentDefinitionLevel() < column.descriptor().getMaxDefinitionLevel();
            if (!isNull && column.descriptor().getPrimitiveType().getPrimitiveTypeName() == BINARY) {
                textBytes += reader.getBinary().length();
            }
            if (textBytes > ROW_TEXT_BYTES) {
                throw new ResiduaException(
                        "a row of the Parquet file is over the limit of " + (ROW_TEXT_BYTES >> 20) + " MB of text");
            }
            Object cell = isNull ? null : column.value().apply(reader);
            cells.add(cell);
            reader.consume();
        }
        allowance.unpackValues((long) Allowance.VALUE_BYTES * cells.size() + textBytes);
        return cells;
    }

    @Override
    public List<String> notes() {
        if (schema.leftOut.isEmpty()) {
            return List.of();
        }
        List<String> names = schema.leftOut.stream().limit(MOST_NAMED).toList();
        return List.of("left out the columns that hold lists, maps or raw bytes: '" + String.join("', '", names) + "'"
                + (schema.leftOut.size() > MOST_NAMED ? " and more" : ""));
    }
}
