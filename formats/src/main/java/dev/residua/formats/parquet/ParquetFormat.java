package dev.residua.formats.parquet;

import dev.residua.io.table.Sheet;
import dev.residua.io.table.TableFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Apache Parquet. */
public final class ParquetFormat implements TableFormat {
    static final String MAGIC = "PAR1";
    static final String ENCRYPTED_MAGIC = "PARE";

    /** For the service loader. */
    public ParquetFormat() {}

    @Override
    public String name() {
        return "parquet";
    }

    /** A header such as PARENT begins like the format, but text never goes on as a page or a footer does. */
    @Override
    public boolean recognises(byte[] start) {
        String bytes = new String(start, StandardCharsets.ISO_8859_1);
        return (bytes.startsWith(MAGIC) || bytes.startsWith(ENCRYPTED_MAGIC)) && bytes.indexOf('\0') >= 0;
    }

    @Override
    public List<Sheet> read(Path file) throws IOException {
        return List.of(new ParquetSheet(file));
    }

    @Override
    public void write(Sheet table, OutputStream out) throws IOException {
        new ParquetOutput(out).write(table);
    }
}
