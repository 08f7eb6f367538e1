package dev.residua.formats.parquet;

import dev.residua.core.ResiduaException;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;

/** Packs and unpacks pages, with no native code. */
final class Codecs {
    private Codecs() {}

    static byte[] unpack(CompressionCodec codec, byte[] packed, int size) throws IOException {
        if (codec == CompressionCodec.UNCOMPRESSED || size == 0) {
            return size == 0 ? new byte[0] : packed;
        }
        byte[] page = new byte[size];
        int unpacked = switch (codec) {
            case GZIP -> gunzip(packed, page);
            case SNAPPY -> unpack(new SnappyDecompressor(), packed, page);
            case ZSTD -> unpack(new ZstdDecompressor(), packed, page);
            case LZ4_RAW -> unpack(new Lz4Decompressor(), packed, page);
            default ->
                throw new ResiduaException("the Parquet file is compressed with " + codec
                        + ", which Residua does not read; write it with snappy, zstd or gzip");
        };
        if (unpacked != size) {
            throw Damage.of("a page is shorter than it says");
        }
        return page;
    }

    private static int unpack(Decompressor codec, byte[] packed, byte[] page) {
        return codec.decompress(packed, 0, packed.length, page, 0, page.length);
    }

    private static int gunzip(byte[] packed, byte[] page) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readNBytes(page, 0, page.length);
        }
    }

    static byte[] snappy(byte[] page) {
        SnappyCompressor codec = new SnappyCompressor();
        byte[] packed = new byte[codec.maxCompressedLength(page.length)];
        return Arrays.copyOf(packed, codec.compress(page, 0, page.length, packed, 0, packed.length));
    }
}
