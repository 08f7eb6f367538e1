package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.io.table.Sheet;
import dev.residua.io.table.TableFormat;
import dev.residua.report.RowSink;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The rows of the results, held in a temporary file, since a column's type is known only after the last of them. */
final class HeldTable extends Writer implements RowSink, Sheet {
    private static final int EMPTY = 0;
    private static final int WHOLE = 1;
    private static final int NUMBER = 2;
    private static final int FLAG = 3;
    private static final int TEXT = 4;

    private final TableFormat format;
    private final Path file;
    private final DataOutputStream held;
    private long rows;

    HeldTable(String formatName) throws IOException {
        format = ServiceLoader.load(TableFormat.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(installed -> installed.name().equals(formatName))
                .findFirst()
                .orElseThrow(() -> new ResiduaException("writing " + formatName + " needs the module residua-formats"));
        file = Files.createTempFile("residua", ".rows");
        file.toFile().deleteOnExit();
        held = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    @Override
    public void addRow(List<@Nullable Object> cells) throws IOException {
        rows++;
        held.writeInt(cells.size());
        for (Object cell : cells) {
            if (cell == null) {
                held.write(EMPTY);
            } else if (cell instanceof Long whole) {
                held.write(WHOLE);
                held.writeLong(whole);
            } else if (cell instanceof Number number) {
                held.write(NUMBER);
                held.writeDouble(number.doubleValue());
            } else if (cell instanceof Boolean flag) {
                held.write(FLAG);
                held.writeBoolean(flag);
            } else {
                byte[] text = cell.toString().getBytes(StandardCharsets.UTF_8);
                held.write(TEXT);
                held.writeInt(text.length);
                held.write(text);
            }
        }
    }

    @Override
    public void scan(RowVisitor visitor) throws IOException {
        held.flush();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            boolean more = true;
            for (long row = 1; row <= rows && more; row++) {
                List<@Nullable Object> cells = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    cells.add(cell(in));
                }
                more = visitor.visit(row, cells);
            }
        }
    }

    private static @Nullable Object cell(DataInputStream in) throws IOException {
        return switch (in.readByte()) {
            case WHOLE -> in.readLong();
            case NUMBER -> in.readDouble();
            case FLAG -> in.readBoolean();
            case TEXT -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            default -> null;
        };
    }

    void writeTo(Path target) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
            format.write(this, out);
        }
    }

    @Override
    public void write(char[] text, int from, int count) {
        throw new ResiduaException("these results are not a table, and cannot be written as " + format.name());
    }

    @Override
    public void flush() {}

    @Override
    public void close() throws IOException {
        try {
            held.close();
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
