package dev.residua.formats.parquet;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, unpacked one at a time. */
final class Pages implements PageReader {
    private static final int HEADER_BUFFER = 256;
    /** What an entry of a dictionary of texts takes in memory, besides its characters. */
    private static final int TEXT_ENTRY_BYTES = 48;

    private final SeekableByteChannel file;
    private final ColumnMetaData chunk;
    private final Allowance allowance;
    private long position;
    private long heldPage;

    Pages(SeekableByteChannel file, ColumnMetaData chunk, Allowance allowance) {
        this.file = file;
        this.chunk = chunk;
        this.allowance = allowance;
        long dictionary = chunk.getDictionary_page_offset();
        position =
                dictionary > 0 && dictionary < chunk.getData_page_offset() ? dictionary : chunk.getData_page_offset();
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getNum_values();
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        try {
            long start = position;
            PageHeader header = header();
            if (header.getType() != PageType.DICTIONARY_PAGE) {
                position = start;
                return null;
            }
            DictionaryPageHeader dictionary = header.getDictionary_page_header();
            int entries = dictionary.getNum_values();
            if (entries < 0 || entries > header.getUncompressed_page_size()) {
                throw Damage.of("a dictionary has more entries than bytes");
            }
            boolean isText = chunk.getType().name().endsWith("BYTE_ARRAY");
            allowance.hold(header.getUncompressed_page_size() + (isText ? (long) TEXT_ENTRY_BYTES * entries : 0));
            return new DictionaryPage(body(header, 0, chunk.getCodec()), entries, encoding(dictionary.getEncoding()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public DataPage readPage() {
        try {
            PageHeader header = header();
            return header.getType() == PageType.DATA_PAGE_V2 ? secondVersion(header) : firstVersion(header);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataPage firstVersion(PageHeader header) throws IOException {
        DataPageHeader page = header.getData_page_header();
        return new DataPageV1(
                body(header, 0, chunk.getCodec()),
                page.getNum_values(),
                header.getUncompressed_page_size(),
                null,
                encoding(page.getRepetition_level_encoding()),
                encoding(page.getDefinition_level_encoding()),
                encoding(page.getEncoding()));
    }

    /** Here the levels, which say where the nulls are, come first and are not compressed. */
    private DataPage secondVersion(PageHeader header) throws IOException {
        DataPageHeaderV2 page = header.getData_page_header_v2();
        int levels = Math.addExact(page.getRepetition_levels_byte_length(), page.getDefinition_levels_byte_length());
        if (levels > header.getCompressed_page_size()) {
            throw Damage.of("a page is shorter than it says");
        }
        holdPage(header);
        BytesInput repetitions = BytesInput.from(bytes(page.getRepetition_levels_byte_length()));
        BytesInput definitions = BytesInput.from(bytes(page.getDefinition_levels_byte_length()));
        return DataPageV2.uncompressed(
                page.getNum_rows(),
                page.getNum_nulls(),
                page.getNum_values(),
                repetitions,
                definitions,
                encoding(page.getEncoding()),
                body(header, levels, page.isIs_compressed() ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED),
                null);
    }

    private PageHeader header() throws IOException {
        // Left open, since closing it would close the file.
        CountingInputStream in = new CountingInputStream(
                new BufferedInputStream(Channels.newInputStream(file.position(position)), HEADER_BUFFER));
        PageHeader header = Util.readPageHeader(in);
        position += in.getCount();
        if (header.getCompressed_page_size() > file.size() - position || header.getUncompressed_page_size() < 0) {
            throw Damage.of("a page runs past its end");
        }
        return header;
    }

    private void holdPage(PageHeader header) {
        long size = Math.max(header.getUncompressed_page_size(), header.getCompressed_page_size());
        allowance.hold(size - heldPage);
        heldPage = size;
    }

    private BytesInput body(PageHeader header, int alreadyRead, CompressionCodec codec) throws IOException {
        holdPage(header);
        allowance.unpackPage(header.getUncompressed_page_size());
        byte[] packed = bytes(header.getCompressed_page_size() - alreadyRead);
        return BytesInput.from(Codecs.unpack(codec, packed, header.getUncompressed_page_size() - alreadyRead));
    }

    private byte[] bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        ByteStreams.readFully(Channels.newInputStream(file.position(position)), bytes);
        position += count;
        return bytes;
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stated) {
        return Encoding.valueOf(stated.name());
    }
}
