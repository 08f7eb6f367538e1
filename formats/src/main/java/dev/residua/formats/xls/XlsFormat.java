package dev.residua.formats.xls;

import dev.residua.io.table.Sheet;
import dev.residua.io.table.TableFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The workbooks of Excel 97 to 2003. */
public final class XlsFormat implements TableFormat {
    /** For the service loader. */
    public XlsFormat() {}

    @Override
    public String name() {
        return "xls";
    }

    @Override
    public boolean recognises(byte[] start) {
        return new String(start, StandardCharsets.ISO_8859_1).startsWith("\u00d0\u00cf\u0011\u00e0");
    }

    @Override
    public List<Sheet> read(Path file) throws IOException {
        return new Workbook(file).sheets();
    }
}
