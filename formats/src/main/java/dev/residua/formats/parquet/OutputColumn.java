package dev.residua.formats.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.plain.BooleanPlainValuesWriter;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/** One column that is being written. It sees all of its cells first, which settles its type. */
final class OutputColumn {
    private static final int FIRST_BUFFER = 1 << 10;
    private static final int LARGEST_BUFFER = 1 << 20;

    final String name;
    private final ValuesWriter levels = new RunLengthBitPackingHybridValuesWriter(
            1, FIRST_BUFFER, LARGEST_BUFFER, HeapByteBufferAllocator.getInstance());
    private final ValuesWriter plain =
            new PlainValuesWriter(FIRST_BUFFER, LARGEST_BUFFER, HeapByteBufferAllocator.getInstance());
    private final ValuesWriter flags = new BooleanPlainValuesWriter();
    private @Nullable Type seen;

    OutputColumn(String name) {
        this.name = name;
    }

    /** Widens the type to hold the cell: whole numbers to doubles, and anything else that is mixed to text. */
    void see(@Nullable Object cell) {
        if (cell == null) {
            return;
        }
        Type own = typeOf(cell);
        if (seen == null || seen == own) {
            seen = own;
        } else {
            seen = isNumeric(seen) && isNumeric(own) ? Type.DOUBLE : Type.BYTE_ARRAY;
        }
    }

    private static Type typeOf(Object cell) {
        if (cell instanceof Long || cell instanceof Integer) {
            return Type.INT64;
        }
        if (cell instanceof Number) {
            return Type.DOUBLE;
        }
        return cell instanceof Boolean ? Type.BOOLEAN : Type.BYTE_ARRAY;
    }

    private static boolean isNumeric(Type type) {
        return type == Type.INT64 || type == Type.DOUBLE;
    }

    Type type() {
        return seen == null ? Type.BYTE_ARRAY : seen;
    }

    SchemaElement element() {
        SchemaElement element =
                new SchemaElement(name).setType(type()).setRepetition_type(FieldRepetitionType.OPTIONAL);
        return type() == Type.BYTE_ARRAY
                ? element.setConverted_type(ConvertedType.UTF8).setLogicalType(LogicalType.STRING(new StringType()))
                : element;
    }

    void add(@Nullable Object cell) {
        levels.writeInteger(cell == null ? 0 : 1);
        if (cell == null) {
            return;
        }
        switch (type()) {
            case INT64 -> plain.writeLong(((Number) cell).longValue());
            case DOUBLE -> plain.writeDouble(((Number) cell).doubleValue());
            case BOOLEAN -> flags.writeBoolean((Boolean) cell);
            default -> plain.writeBytes(Binary.fromString(cell.toString()));
        }
    }

    /** Returns the cells that were added since the last call, as the body of a page. */
    byte[] takePage() throws IOException {
        ValuesWriter values = type() == Type.BOOLEAN ? flags : plain;
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        BytesInput.concat(levels.getBytes(), values.getBytes()).writeAllTo(page);
        levels.reset();
        values.reset();
        return page.toByteArray();
    }
}
