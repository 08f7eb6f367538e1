package dev.residua.formats.parquet;

import com.google.common.io.CountingOutputStream;
import com.google.common.primitives.Ints;
import dev.residua.io.table.Sheet;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Writes one table in the plainest form, which every reader knows: a page a column in each row group, with Snappy. */
final class ParquetOutput {
    static final int GROUP_ROWS = 50_000;

    private final CountingOutputStream out;
    private final List<OutputColumn> columns = new ArrayList<>();
    private final List<RowGroup> groups = new ArrayList<>();
    private int waitingRows;

    ParquetOutput(OutputStream out) {
        this.out = new CountingOutputStream(out);
    }

    void write(Sheet table) throws IOException {
        table.scan((number, names) -> {
            names.forEach(name -> columns.add(new OutputColumn(String.valueOf(name))));
            return false;
        });
        scanData(table, OutputColumn::see, () -> {});
        writeMagic();
        try {
            scanData(table, OutputColumn::add, this::endRow);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        endGroup();
        writeFooter();
    }

    private void scanData(Sheet table, BiConsumer<OutputColumn, @Nullable Object> eachCell, Runnable afterRow)
            throws IOException {
        boolean[] isHeader = {true};
        table.scan((number, cells) -> {
            if (!isHeader[0]) {
                for (int i = 0; i < columns.size(); i++) {
                    eachCell.accept(columns.get(i), i < cells.size() ? cells.get(i) : null);
                }
                afterRow.run();
            }
            isHeader[0] = false;
            return true;
        });
    }

    private void endRow() {
        try {
            if (++waitingRows == GROUP_ROWS) {
                endGroup();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void endGroup() throws IOException {
        if (waitingRows == 0) {
            return;
        }
        List<ColumnChunk> chunks = new ArrayList<>();
        long bytes = 0;
        for (OutputColumn column : columns) {
            ColumnMetaData chunk = writePage(column);
            chunks.add(new ColumnChunk().setFile_offset(0).setMeta_data(chunk));
            bytes += chunk.getTotal_uncompressed_size();
        }
        groups.add(new RowGroup(chunks, bytes, waitingRows));
        waitingRows = 0;
    }

    private ColumnMetaData writePage(OutputColumn column) throws IOException {
        byte[] page = column.takePage();
        byte[] packed = Codecs.snappy(page);
        long start = out.getCount();
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, page.length, packed.length)
                        .setData_page_header(
                                new DataPageHeader(waitingRows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                out);
        long headerBytes = out.getCount() - start;
        out.write(packed);
        return new ColumnMetaData(
                column.type(),
                List.of(Encoding.PLAIN, Encoding.RLE),
                List.of(column.name),
                CompressionCodec.SNAPPY,
                waitingRows,
                headerBytes + page.length,
                headerBytes + packed.length,
                start);
    }

    private void writeFooter() throws IOException {
        List<SchemaElement> schema = new ArrayList<>();
        schema.add(new SchemaElement("schema").setNum_children(columns.size()));
        columns.forEach(column -> schema.add(column.element()));
        long rows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
        long start = out.getCount();
        Util.writeFileMetaData(new FileMetaData(1, schema, rows, groups).setCreated_by("residua"), out);
        out.write(Ints.toByteArray(Integer.reverseBytes(Math.toIntExact(out.getCount() - start))));
        writeMagic();
    }

    private void writeMagic() throws IOException {
        out.write(ParquetFormat.MAGIC.getBytes(StandardCharsets.US_ASCII));
    }
}
